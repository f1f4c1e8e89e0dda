"""Solves x = step(x) by repeating the step."""

from collections.abc import Callable

import numpy as np

from ..arrays import Floats

_SETTLED = 1e-12


def fixed_point(step: Callable[[Floats], Floats], start: Floats, most_rounds: int) -> Floats:
    """Each element's fixed point, or NaN if it still moves in the last round.

    Each round multiplies the error by the slope of `step`, which must therefore be well below 1.
    """
    value = start
    for _ in range(most_rounds):
        before, value = value, step(value)
        if np.array_equal(value, before):
            break
    return np.where(abs(value - before) <= _SETTLED * abs(value), value, np.nan)
