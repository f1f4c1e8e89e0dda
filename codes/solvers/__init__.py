"""The mechanics that a formula can call."""
