"""Lines that can be told apart in black and white, and their legend."""

from collections.abc import Sequence
from typing import NamedTuple

from ...shapes import BLACK, DARK, Point
from .sketch import LINE, Sketch, shortened, text_width

_SAMPLE = 16.0


class Pen(NamedTuple):
    width: float
    grey: float = BLACK
    dash: tuple[float, ...] = ()


_PENS = [
    Pen(1.1),
    Pen(0.9, dash=(5, 2)),
    Pen(1.0, dash=(1, 1.6)),
    Pen(0.9, dash=(6, 1.6, 1, 1.6)),
    Pen(0.6, DARK),
    Pen(1.8, 0.6, (3, 2)),
    Pen(1.8, 0.7),
]


def pen_of(number: int) -> Pen:
    return _PENS[number % len(_PENS)]


def legend(
    sketch: Sketch, entries: Sequence[tuple[Pen, list[str]]], at: Point, width: float
) -> None:
    """Each pen with the names that share it, from `at` to the right and down."""
    (left, y), x = at, at[0]
    for pen, names in entries:
        if x > left and x + _SAMPLE + 3 + text_width(", ".join(names)) > left + width:
            x, y = left, y - LINE
        sketch.line((x, y), (x + _SAMPLE, y), width=pen.width, grey=pen.grey, dash=pen.dash)
        x = indent = x + _SAMPLE + 3
        for i, name in enumerate(names, 1):
            text = shortened(name, left + width - indent) + ("," if i < len(names) else "")
            if x > indent and x + text_width(text) > left + width:
                x, y = indent, y - LINE
            sketch.label(text, (x, y, "start"), step=-LINE)
            x += text_width(text) + 3
        x += 6
