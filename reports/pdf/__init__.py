"""A sheet laid out on A4 pages."""
