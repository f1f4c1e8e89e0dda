"""The sheet of a failure load."""
