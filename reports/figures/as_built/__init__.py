"""A member as it is built: elevation, plan and sections."""
