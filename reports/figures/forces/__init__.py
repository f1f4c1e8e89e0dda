"""Diagrams of the forces along a member."""
