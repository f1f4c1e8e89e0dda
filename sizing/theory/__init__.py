"""The exact depth and steel of one section, by the formulas of the sources."""
