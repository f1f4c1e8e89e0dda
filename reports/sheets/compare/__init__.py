"""The regulations side by side, and why they differ."""
