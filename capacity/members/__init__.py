"""From the sections' moments at failure to the member's failure load."""
