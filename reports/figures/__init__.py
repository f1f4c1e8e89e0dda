"""Figures, as plain shapes."""
