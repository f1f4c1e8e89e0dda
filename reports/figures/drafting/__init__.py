"""What every drawing is made with: a sketch, its signs, its pens and its layout."""
