"""What the user describes: the design model, its units and its readers."""
