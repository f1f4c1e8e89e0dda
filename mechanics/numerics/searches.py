"""Searches in which each trial is dear, such as a whole check of a member."""

import heapq
from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

import numpy as np

from ..arrays import Flags, Floats

_LEAST_FACTOR = 1e-7
"""Stands for no load. It keeps the sign of a given moment, which zero would lose."""
_GROWTH = 4.0
_MOST_GROWTHS = 26
_MOST_SECANTS = 8

Trial = Callable[[Floats, Flags], tuple[Flags, Floats]]
"""Takes a factor for each item, and which are asked about. Gives whether each holds, and its
utilisation."""

_Point = TypeVar("_Point", bound=tuple[float, ...])


def greatest_factors(trial: Trial, guess: Floats, tolerance: float) -> tuple[Floats, Floats]:
    """For each item, a factor at which it holds and one just above it at which it fails.

    The first is 0 if it fails with no load, and the second is infinite if nothing makes it fail.
    Stresses rise almost in proportion to the load, so a few secants find most limits. Bisection
    finds the rest, where a check fails at a step.
    """
    found = _Brackets(trial, len(guess))
    for growths in range(1, _MOST_GROWTHS):
        rising = np.isinf(found.high)
        if not rising.any():
            break
        found.test(guess * _GROWTH**growths, rising)
    least, secants = _LEAST_FACTOR * guess, _MOST_SECANTS
    while True:
        low, high = found.low, found.high
        wide = np.isfinite(high) & (high > np.maximum(low * (1 + tolerance), least))
        if not wide.any():
            return low, high
        middle = np.maximum(np.sqrt(low * np.where(wide, high, 0)), high / _GROWTH)
        middle = np.where(low > 0, middle, least)
        # Aim just above the limit, and once a failure is that close, just below it.
        aim = np.minimum(found.secant() * (1 + tolerance / 4), high / (1 + 0.9 * tolerance))
        found.test(np.where((aim > np.maximum(low, least)) & (secants > 0), aim, middle), wide)
        secants -= 1


class _Brackets:
    """For each item, the greatest factor known to hold and the two least known to fail."""

    def __init__(self, trial: Trial, count: int) -> None:
        self._trial = trial
        self.low, self.high = np.zeros(count), np.full(count, np.inf)
        self._utilisation = np.full(count, np.nan)
        # Until a second failure is known, the utilisation is taken to start from nothing.
        self._before = np.zeros((2, count))

    def test(self, factors: Floats, asked: Flags) -> None:
        holds, utilisation = self._trial(np.where(asked, factors, 1), asked)
        fails = asked & ~holds
        again = fails & np.isfinite(self.high)
        self._before[:, again] = self.high[again], self._utilisation[again]
        self.high[fails], self._utilisation[fails] = factors[fails], utilisation[fails]
        self.low[asked & holds] = factors[asked & holds]

    def secant(self) -> Floats:
        """Where the utilisation would be 1, on the line through the last two failures."""
        factor, utilisation = self._before
        with np.errstate(all="ignore"):
            slope = (utilisation - self._utilisation) / (factor - self.high)
            return np.asarray(self.high - (self._utilisation - 1) / slope)


def fewest_steps(suffices: Callable[[int], bool], most: int) -> int | None:
    """The least whole number up to `most` that suffices, given that 0 does not.

    It takes ever longer strides to one that does, and then halves its way back.
    """
    low, high = 0, min(1, most)
    while not suffices(high):
        if high >= most:
            return None
        low, high = high, min(3 * high + 1, most)
    while high - low > 1:
        middle = (low + high) // 2
        if suffices(middle):
            high = middle
        else:
            low = middle
    return high


def lowest_bounds_first(
    starts: Iterable[_Point],
    neighbours: Callable[[_Point], Iterable[_Point]],
    bound: Callable[[_Point], float],
    best: Callable[[], float],
) -> Iterator[_Point]:
    """The points of a grid that may beat the `best` so far, the most promising first.

    `bound` is quick, and never above a point's true value. From each start the search walks down
    to a hollow of the bound, and then spreads to neighbours whose bound is below the best.
    """
    bounds: dict[_Point, float] = {}
    waiting: list[tuple[float, bool, _Point]] = []

    def reach(points: Iterable[_Point]) -> None:
        for point in points:
            if point not in bounds:
                bounds[point] = bound(point)
                heapq.heappush(waiting, (bounds[point], False, point))

    for lowest in starts:
        here = None
        while lowest != here:
            here, around = lowest, [lowest, *neighbours(lowest)]
            reach(around)
            lowest = min(around, key=bounds.__getitem__)
    while waiting and waiting[0][0] < best():
        its_bound, spread_from, point = heapq.heappop(waiting)
        if spread_from:
            yield point
        else:  # a neighbour may be more promising, so this point waits once more
            reach(neighbours(point))
            heapq.heappush(waiting, (its_bound, True, point))
