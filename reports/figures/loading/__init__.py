"""The static scheme, with all its loads or with one load case."""
