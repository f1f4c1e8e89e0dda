"""What several kinds of sheet share."""
