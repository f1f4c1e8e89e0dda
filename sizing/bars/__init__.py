"""Real bars, stirrups and ties for a section of known size."""
