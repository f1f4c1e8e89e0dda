"""The report of a check, in full or in brief, and its form on the terminal."""
