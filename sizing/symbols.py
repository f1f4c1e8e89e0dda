"""The names in the working of a sizing."""

MONEY = "¤"
"""In a unit, it stands for the user's currency: `¤/m3`."""
