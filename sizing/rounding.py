"""Roots, minima and rounding."""

import math
from collections.abc import Callable

import numpy as np

from ..designs.notation.units import Measure
from ..mechanics.arrays import Floats

_POINTS, _ZOOMS = 400, 5
_NOISE = 1e-9


def first_root(function: Callable[[Floats], Floats], low: float, high: float) -> float | None:
    """The least x between two positive bounds from which `function` is not negative."""
    for _ in range(_ZOOMS):
        x = np.geomspace(low, high, _POINTS)
        with np.errstate(all="ignore"):
            reached = np.flatnonzero(function(x) >= 0)
        if not reached.size:
            return None
        low, high = x[max(reached[0] - 1, 0)], x[reached[0]]
    return float(high)


def lowest_point(function: Callable[[Floats], Floats], low: float, high: float) -> float | None:
    """Where `function` is least between two positive bounds. It is infinite where it is barred."""
    best = None
    for _ in range(_ZOOMS):
        x = np.geomspace(low, high, _POINTS)
        with np.errstate(all="ignore"):
            values = function(x)
        if not np.isfinite(values).any():
            break
        i = int(np.nanargmin(values))
        best, low, high = float(x[i]), x[max(i - 1, 0)], x[min(i + 1, _POINTS - 1)]
    return best


def round_up(value: float, step: float) -> float:
    return round(math.ceil(value / step - _NOISE) * step, 6)


def round_down(value: float, step: float) -> float:
    return round(math.floor(value / step + _NOISE) * step, 6)


def cm(length: float) -> Measure:
    return Measure(round(float(length), 6), "cm")
