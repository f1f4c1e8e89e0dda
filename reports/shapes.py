"""What a figure is made of. Points, with y running up from the figure's lower left corner."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from .maths import Math

Point = tuple[float, float]
FIGURE_WIDTH = 500.0
BLACK, DARK, MID, LIGHT, PALE, WHITE = 0.0, 0.35, 0.6, 0.8, 0.93, 1.0
"""Greys only, so that a sheet reads the same when it is printed in black and white."""


class Path(NamedTuple):
    """A line through `points`. With a `fill` it is closed."""

    points: Sequence[Point]
    width: float = 0.5
    stroke: float | None = BLACK
    fill: float | None = None
    dash: tuple[float, ...] = ()


class Circle(NamedTuple):
    centre: Point
    radius: float
    fill: float = BLACK


class Label(NamedTuple):
    """Text whose middle stands at the height of `at`. It moves up or down to clear other labels."""

    at: Point
    text: str | Math
    anchor: Literal["start", "middle", "end"] = "middle"


Drawable = Path | Circle | Label


def rectangle(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
