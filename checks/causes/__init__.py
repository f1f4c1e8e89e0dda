"""Why regulations differ on a member, found by putting the provisions of one in another."""
