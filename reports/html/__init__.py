"""Blocks as HTML, with MathML and inline SVG. There is no script, and nothing to fetch."""
