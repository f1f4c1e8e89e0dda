"""What the statics are asked to find in a stretch of a span."""

from enum import IntEnum


class Seek(IntEnum):
    MOMENT = 0
    """The greatest moment of the stretch's sign."""
    SHEAR = 1
    """The greatest shear where the moment has that sign."""
    CORNERS = 2
    """The pairs of N and M that can be the worst."""
    AXIAL = 3
    """The greatest compression."""
