"""The load that each regulation permits."""
