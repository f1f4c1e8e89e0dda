"""A diagram along an axis: of moments with their limits, or of shear."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np

from ....checks.envelopes.lines import MomentLine
from ....mechanics.arrays import Floats
from ...shapes import DARK, LIGHT, Point
from ..drafting.pens import Pen
from ..drafting.sketch import LINE, Anchor, Sketch

_STRAIGHT = 0.02
"""In square points. A corner that spans less is left out of a line."""


class Band:
    """Points to the cm `along` its axis, and to the unit of a value `across` it.

    The axis runs from `origin` to the right, or up if it is `upright`. A positive value lies above
    it or to its right, if `across` is positive.
    """

    def __init__(
        self, sketch: Sketch, origin: Point, along: float, across: float, upright: bool = False
    ) -> None:
        self._sketch, self._origin, self._upright = sketch, origin, upright
        self._along, self._across = along, across

    def at(self, x: float, value: float) -> Point:
        along, across = self._along * x, self._across * value
        right, up = (across, along) if self._upright else (along, across)
        return self._origin[0] + right, self._origin[1] + up

    def points(self, x: Floats, values: Floats) -> list[Point]:
        """From the axis and back to it, without the points that lie on straight stretches."""
        along = self._along * np.concatenate([x[:1], x, x[-1:]])
        across = self._across * np.concatenate([[0], values, [0]])
        step, rise = np.diff(along), np.diff(across)
        turns = abs(step[:-1] * rise[1:] - step[1:] * rise[:-1]) > _STRAIGHT
        kept = np.concatenate([[True], turns | (step[:-1] < 0.01) | (step[1:] < 0.01), [True]])
        kept[::4] |= np.concatenate([[False], rise != 0])[::4]  # a gentle curve keeps its shape
        right, up = (across, along) if self._upright else (along, across)
        right, up = right[kept] + self._origin[0], up[kept] + self._origin[1]
        return list(zip(right.tolist(), up.tolist(), strict=True))

    def area(self, x: Floats, values: Floats, fill: float = LIGHT) -> None:
        if values.any():
            self._sketch.area(self.points(x, values), fill, 0.4)

    def line(self, x: Floats, values: Floats, pen: Pen) -> None:
        """It is broken where a value is not known."""
        known = np.concatenate([[False], np.isfinite(values), [False]])
        edges = np.flatnonzero(known[1:] != known[:-1])
        for start, stop in zip(edges[::2], edges[1::2], strict=True):
            if values[start:stop].any():
                points = self.points(x[start:stop], values[start:stop])
                self._sketch.line(*points, width=pen.width, grey=pen.grey, dash=pen.dash)

    def axis(self, length: float) -> None:
        self._sketch.line(self.at(0, 0), self.at(length, 0), width=0.7)

    def moments(self, sign: int, lines: Sequence[MomentLine], pens: Sequence[Pen]) -> None:
        """One envelope and several limits. It is dark where it lies beyond any of them."""
        if beyond := [line for line in lines if line.exceeded]:
            self.area(lines[0].x, sign * lines[0].moment, DARK)
            x = np.concatenate([line.x for line in beyond])
            self._sketch.area(self.points(*_least(beyond, x, sign)), LIGHT)
        else:
            self.area(lines[0].x, sign * lines[0].moment)
        for line, pen in zip(lines, pens, strict=True):
            self.line(line.x, sign * line.limit, pen)

    def value(self, x: float, value: float, text: str, anchor: Anchor = "middle") -> None:
        """Across the axis from the diagram, where nothing else stands."""
        (left, level), way = self.at(x, 0), 1 if self._across * value > 0 else -1
        if self._upright:
            self._sketch.try_label(text, (left - 3 * way, level, "end" if way > 0 else "start"))
        else:
            inwards = {"start": 3, "middle": 0, "end": -3}[anchor]
            self._sketch.try_label(text, (left + inwards, level - 6.3 * way, anchor))

    def value_within(self, x: float, value: float, text: str) -> None:
        """Inside the diagram if it has room there, and else just beyond its edge."""
        (left, level), size = self.at(x, 0), abs(self._across * value)
        away = max(size / 2 - 1, 5.6) if size > LINE + 1 else size + 5.6
        self._sketch.try_label(
            text, (left, level + math.copysign(away, self._across * value), "middle")
        )


def _least(lines: list[MomentLine], x: Floats, sign: int) -> tuple[Floats, Floats]:
    """The part of the envelope that is within all the limits, on both sides of each step."""
    x = np.unique(x)
    hair = 1e-9 * x[-1]
    x = np.column_stack([x - hair, x + hair]).ravel()
    within = (np.interp(x, line.x, np.fmin(line.moment, line.limit)) for line in lines)
    return x, sign * np.min(list(within), axis=0)


def peaks(line: MomentLine, edges: Iterable[float], least: float) -> list[tuple[float, float]]:
    """The place and size of the greatest moment between each two edges, if it is above `least`."""
    found = []
    for start, stop in pairwise(edges):
        first, last = int(line.x.searchsorted(start)), int(line.x.searchsorted(stop, "right"))
        if first < last and line.moment[i := first + int(line.moment[first:last].argmax())] > least:
            found.append((line.x.item(i), line.moment.item(i)))
    return list(dict.fromkeys(found))
