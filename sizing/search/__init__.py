"""The search for the open dimensions, and the advice when there are none."""
