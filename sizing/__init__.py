"""The inverse job: dimensions and bars for given loads."""
