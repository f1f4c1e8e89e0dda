"""Reads the YAML of a regulation into a rule set, and refuses one that is unsound."""
