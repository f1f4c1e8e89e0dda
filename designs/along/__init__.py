"""A member along its length: the steel at each place, and the sections to check."""
