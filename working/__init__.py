"""One record of a calculation, for checks, sizing and capacity. It holds no language."""
