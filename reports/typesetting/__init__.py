"""Text, mathematics and figures as boxes of known size, for the PDF and for SVG."""
