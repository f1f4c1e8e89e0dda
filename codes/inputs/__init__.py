"""What a formula can read of a member."""
