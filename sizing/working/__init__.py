"""A sizing as one calculation, from the loads to the check of the design."""
