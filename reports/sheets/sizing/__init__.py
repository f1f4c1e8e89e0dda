"""The sheet of a sizing."""
