"""Intervals that close in on a root or on a peak.

Each takes a fixed number of rounds, so its cost and its precision are known beforehand. None needs
a slope, so a kink or a jump does no harm.
"""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

import numpy as np

from ..arrays import Flags, Floats, Indices

_Tried = TypeVar("_Tried")


def bisect(falls_short: Callable[[float], bool], low: float, high: float, halvings: int) -> float:
    """The least x that does not fall short, overstated by at most (high − low) / 2^halvings.

    The ends are never tried. If everything between them falls short, the answer is `high`.
    """
    for _ in range(halvings):
        middle = (low + high) / 2
        if falls_short(middle):
            low = middle
        else:
            high = middle
    return high


class Brackets(NamedTuple):
    """One interval for each problem, with the function's values at its ends."""

    low: Floats
    high: Floats
    at_low: Floats
    at_high: Floats
    found: Flags
    """False where a round saw no change of sign. The interval then went on with its first part."""

    @property
    def root(self) -> Floats:
        """Where the straight line between the two ends is zero."""
        before, after = abs(self.at_low), abs(self.at_high)
        rise = np.maximum(before + after, np.finfo(float).tiny)
        return np.asarray(self.low + (self.high - self.low) * before / rise)


def narrow_to_root(
    function: Callable[[Floats], Floats], low: Floats, high: Floats, *, parts: int, rounds: int
) -> Brackets:
    """The first place in each interval at which `function` starts or stops being positive.

    A round cuts each interval into equal `parts`, and keeps the first in which the sign changes.
    `function` takes all the cuts at once, as (problems, parts + 1). In NumPy that costs little more
    than one point does, so a few such rounds are quicker than many halvings.
    """
    problem, found = np.arange(len(low)), np.ones(len(low), bool)
    for _ in range(rounds):
        cuts = np.linspace(low, high, parts + 1, axis=1)
        values = function(cuts)
        positive = values > 0
        changes = positive[:, :-1] != positive[:, 1:]
        found &= changes.any(axis=1)
        part = changes.argmax(axis=1)
        low, high = cuts[problem, part], cuts[problem, part + 1]
    return Brackets(low, high, values[problem, part], values[problem, part + 1], found)


def zoom_to_peak(
    attempt: Callable[[Floats], _Tried],
    height: Callable[[_Tried], Floats],
    low: Floats,
    high: Floats,
    *,
    points: int,
    rounds: int,
) -> tuple[_Tried, Indices]:
    """What `attempt` gave in the last round, and which of each problem's points is the highest.

    A round tries evenly spaced points, as (problems, points), and keeps the interval between the
    neighbours of the highest. That shrinks it to 2 / (points − 1) of its length. A `height` of NaN
    is lower than any other, so it is chosen only where there is nothing else.
    """
    problem = np.arange(len(low))
    for _ in range(rounds):
        places = np.linspace(low, high, points, axis=1)
        tried = attempt(places)
        highest = np.nan_to_num(height(tried), nan=-np.inf).argmax(axis=1)
        low = places[problem, np.maximum(highest - 1, 0)]
        high = places[problem, np.minimum(highest + 1, points - 1)]
    return tried, highest
