"""What each kind of sheet says."""
