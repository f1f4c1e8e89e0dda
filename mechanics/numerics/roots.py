"""The first root and the lowest point of a function that takes a whole array at once.

Both lay a geometric grid over the range, and then a finer one over the cell that matters. That
needs no derivative and no guess, and copes with kinks and with stretches where there is no value.
"""

from collections.abc import Callable

import numpy as np

from ..arrays import Floats

_POINTS, _ZOOMS = 400, 5
"""Over a range of twenty powers of ten, they leave a root within 5e-12 of its value."""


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
