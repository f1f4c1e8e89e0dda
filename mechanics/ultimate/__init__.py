"""Sections and beams at failure."""
