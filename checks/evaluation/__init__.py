"""A rule set over many members at once, as arrays."""
