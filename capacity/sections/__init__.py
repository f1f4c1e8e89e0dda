"""A section at failure, with the lines that let its equilibrium be tested by hand."""
