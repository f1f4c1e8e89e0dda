"""Regulations as data: their YAML, its schema, the formula language and the loader."""
