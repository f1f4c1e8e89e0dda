"""Curves on a pair of axes."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...locales import Language
from ..blocks import Figure
from ..maths import Math
from ..shapes import BLACK, FIGURE_WIDTH, PALE, Circle, Drawable, Label, Path, Point
from .drafting.pens import pen_of
from .drafting.sketch import shortened

_LEFT, _BOTTOM, _TOP = 55.0, 26.0, 16.0
_LEGEND_WIDTH = 150.0


class Curve(NamedTuple):
    """Each curve gets a pen of its own. One with a `name` stands in the legend."""

    x: Iterable[float]
    y: Iterable[float]
    name: str = ""
    filled: bool = False


class Spot(NamedTuple):
    x: float
    y: float
    text: str | Math


class _Axis:
    def __init__(self, values: list[float], start: float, end: float, zero: bool) -> None:
        shown = [*values, 0] if zero else values
        low, high = min(shown, default=0), max(shown, default=1)
        spread = (high - low) or abs(high) or 1
        power = 10.0 ** math.floor(math.log10(spread / 6))
        step = next(k * power for k in (1, 2, 5, 10, 20) if k * power >= spread / 6)
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        self.ticks = [i * step for i in range(first, max(last, first + 1) + 1)]
        self._start, self._scale = start, (end - start) / (self.ticks[-1] - self.ticks[0])

    def __call__(self, value: float) -> float:
        return self._start + (value - self.ticks[0]) * self._scale


def plot(
    caption: str,
    curves: Sequence[Curve],
    axes: tuple[str | Math, str | Math],
    words: Language,
    spots: Sequence[Spot] = (),
    *,
    height: float = 190,
    from_zero: tuple[bool, bool] = (True, True),
) -> Figure:
    """`axes` names x and y. Points that are not finite are left out."""
    lines = [
        [(float(x), float(y)) for x, y in zip(c.x, c.y, strict=True) if math.isfinite(x + y)]
        for c in curves
    ]
    points = [point for line in lines for point in line] + [(spot.x, spot.y) for spot in spots]
    right = FIGURE_WIDTH - (_LEGEND_WIDTH if any(curve.name for curve in curves) else 60)
    across = _Axis([x for x, _ in points], _LEFT, right, from_zero[0])
    up = _Axis([y for _, y in points], _BOTTOM, height - _TOP, from_zero[1])

    def place(line: list[Point]) -> list[Point]:
        return [(across(x), up(y)) for x, y in line]

    shapes: list[Drawable] = [
        Path(place(line), stroke=None, fill=PALE)
        for curve, line in zip(curves, lines, strict=True)
        if curve.filled and line
    ]
    for tick in across.ticks:
        x = across(tick)
        shapes += [
            _grid((x, _BOTTOM), (x, height - _TOP), tick),
            Label((x, 19), words.number(tick)),
        ]
    for tick in up.ticks:
        y = up(tick)
        shapes += [
            _grid((_LEFT, y), (right, y), tick),
            Label((_LEFT - 4, y), words.number(tick), "end"),
        ]
    shapes += [Label(((_LEFT + right) / 2, 6), axes[0]), Label((_LEFT, height - 5), axes[1])]
    level = height - _TOP - 4
    for i, (curve, line) in enumerate(zip(curves, lines, strict=True)):
        width, grey, dash = pen_of(i)
        shapes += [Path(place(line), width, grey, dash=dash)] if len(line) > 1 else []
        if curve.name:
            sample = [(right + 10, level), (right + 32, level)]
            shapes += [Path(sample, width, grey, dash=dash)]
            shapes += [
                Label((right + 36, level), shortened(curve.name, _LEGEND_WIDTH - 36), "start")
            ]
            level -= 12
    for spot in spots:
        x, y = across(spot.x), up(spot.y)
        shapes.append(Circle((x, y), 2.2))
        if len(spots) == 1 and any(curve.name for curve in curves):  # it would hide the curves
            shapes += [
                Circle((right + 21, level), 2.2),
                Label((right + 36, level), spot.text, "start"),
            ]
        else:
            shapes.append(Label((x + 5, y + 6), spot.text, "start"))
    return Figure(caption, height, tuple(shapes))


def _grid(start: Point, end: Point, tick: float) -> Path:
    return Path([start, end], 0.5, BLACK) if tick == 0 else Path([start, end], 0.25, 0.75)
