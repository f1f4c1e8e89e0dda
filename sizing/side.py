"""The two faces of a section that carry bars."""

from enum import Enum


class Side(Enum):
    TOP = "top"
    BOTTOM = "bottom"

    @property
    def opposite(self) -> "Side":
        return Side.BOTTOM if self is Side.TOP else Side.TOP

    @staticmethod
    def stretched_by(moment: float) -> "Side":
        """A sagging moment is positive, and stretches the bottom."""
        return Side.TOP if moment < 0 else Side.BOTTOM

    @staticmethod
    def nearer_to(depth: float, full_depth: float) -> "Side":
        return Side.TOP if depth < full_depth / 2 else Side.BOTTOM
