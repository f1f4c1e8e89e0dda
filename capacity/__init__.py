"""Failure loads, set beside what each regulation permits. They never change a verdict."""
