"""Files as designs: YAML, JSON and schedules."""
