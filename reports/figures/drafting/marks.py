"""The conventional signs of a drawing: dimensions, arrows, supports and their numbers."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ....designs.notation.units import in_unit
from ....locales import Language
from ....mechanics.beam import End
from ... import maths
from ...maths import Math
from ...shapes import BLACK, DARK, LIGHT, WHITE, Point, rectangle
from .sketch import LINE, Sketch, text_width

AXIS = (5.0, 1.5, 1.0, 1.5)
DASHED = (2.2, 1.6)
SUPPORT_HEIGHT = 6.0


def metres(length: float, words: Language) -> str:
    return words.quantity(round(in_unit(length, "m"), 6), "m")


def equals(name: str, value: str, words: Language) -> Math:
    return maths.joined("=", [maths.symbol(name, words), maths.text(value)])


def dimension_line(sketch: Sketch, *points: Point) -> None:
    """With a stroke at each point."""
    sketch.line(points[0], points[-1], width=0.3)
    for x, y in points:
        sketch.line((x - 1.5, y - 1.5), (x + 1.5, y + 1.5), width=0.6)


def across(sketch: Sketch, xs: Sequence[float], y: float, texts: Sequence[str]) -> None:
    """A chain of horizontal dimensions. A text stands in its line, or under it if it is long."""
    dimension_line(sketch, *((x, y) for x in xs))
    for (left, right), text in zip(pairwise(xs), texts, strict=True):
        fits = text_width(text) + 6 < right - left
        sketch.label(text, ((left + right) / 2, y if fits else y - 7, "middle"), step=-LINE)


def upright(sketch: Sketch, x: float, low: float, high: float, text: str, side: int = -1) -> None:
    """A vertical dimension, with its text to the left (−1) or the right (1)."""
    dimension_line(sketch, (x, low), (x, high))
    sketch.label(text, (x + 3.5 * side, (low + high) / 2, "start" if side > 0 else "end"))


def arrow(sketch: Sketch, tail: Point, tip: Point, size: float = 4.5) -> None:
    """`size` is the length of its head."""
    length = math.dist(tail, tip) or 1
    dx, dy = ((back - front) * size / length for back, front in zip(tail, tip, strict=True))
    x, y = tip[0] + dx, tip[1] + dy
    sketch.line(tail, (x, y), width=size / 6)
    sketch.area([tip, (x - dy / 3, y + dx / 3), (x + dy / 3, y - dx / 3)], BLACK)


def support(sketch: Sketch, at: Point, end: End, outwards: int = 0) -> None:
    """Of a static scheme. A fixed end faces `outwards`: left (−1), right (1) or down (0)."""
    x, y = at
    if end == "simple":
        foot = y - SUPPORT_HEIGHT
        sketch.area([(x, y - 0.6), (x - 3.5, foot), (x + 3.5, foot)], WHITE, 0.6)
    elif end == "fixed" and outwards:
        sketch.area(rectangle(x, y - SUPPORT_HEIGHT, x + 4 * outwards, y + 6), LIGHT, 0.6)
    elif end == "fixed":
        sketch.area(rectangle(x - 6, y - 4, x + 6, y), LIGHT, 0.6)


def numbered(sketch: Sketch, at: Point, number: int) -> None:
    """A support's number stands in a circle, so that it is not read as a length."""
    if sketch.try_label(str(number), (*at, "middle")):
        sketch.circle(at, 5.4 if number < 10 else 7.0, WHITE)


def spans_and_numbers(
    sketch: Sketch,
    xs: Sequence[float],
    y: float,
    numbers: Sequence[int | None],
    lengths: Sequence[str],
) -> None:
    """The spans' dimensions, from one support's circle to the next."""
    dimension_line(sketch, *((x, y) for x in xs))
    for x, number in zip(xs, numbers, strict=True):
        if number:
            numbered(sketch, (x, y), number)
    for (left, right), text in zip(pairwise(xs), lengths, strict=True):
        fits = text_width(text) + 17 < right - left
        sketch.label(text, ((left + right) / 2, y if fits else y - 12, "middle"), step=-LINE)


def leader(sketch: Sketch, *points: Point) -> None:
    sketch.line(*points, width=0.25, grey=DARK)


def fitting(sketch: Sketch, left: float, right: float, y: float, *texts: str | Math) -> None:
    """The first of these texts that has room in a dimension line, if any has."""
    for text in texts:
        if text_width(text) + 4 < right - left:
            sketch.try_label(text, ((left + right) / 2, y, "middle"))
            return
