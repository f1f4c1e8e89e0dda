"""The keys of a design, and what makes a set of them consistent."""
