"""Finds how far the loads of each member of a batch can be raised."""

from collections.abc import Sequence

import numpy as np

from ..codes.batch import Batch
from ..codes.ruleset import RuleSet
from ..mechanics.arrays import Flags, Floats
from .outcomes import Evaluation, Status

LEAST_FACTOR = 1e-7
"""Stands for no load. It keeps the sign of a given moment, which zero would lose."""
_GROWTH = 4.0
_MOST_GROWTHS = 25


def holds(rules: RuleSet, batch: Batch, factors: Floats, wanted: Sequence[str] | None) -> Flags:
    """Whether each member, at its factor, is free of checks that fail or that stop a rating."""
    evaluation = Evaluation(rules, batch.scaled(factors), wanted)
    sound = evaluation.summary.verdict < Status.FAIL
    for name in (name for name in evaluation.checks if rules.checks[name].stops_rating):
        outcome = evaluation.outcome(name)
        stops = (outcome.status == Status.NOT_CHECKED) & np.isfinite(outcome.value)
        sound &= ~np.logical_or.reduceat(stops, batch.starts[:-1])
    return np.asarray(sound)


def bracket(
    rules: RuleSet,
    batch: Batch,
    guess: Floats,
    tolerance: float,
    wanted: Sequence[str] | None = None,
) -> tuple[Floats, Floats]:
    """For each member, a factor at which it holds and one just above it at which it fails.

    The first is 0 if it fails with no load, and the second is infinite if nothing makes it fail.
    """
    least = LEAST_FACTOR * guess
    sound = holds(rules, batch, least, wanted)
    low, high = np.where(sound, least, 0), np.where(sound, np.inf, least)
    trial = guess
    for _ in range(_MOST_GROWTHS):
        if not (rising := np.isinf(high)).any():
            break
        low, high = _narrowed(low, high, trial, rising, holds(rules, batch, trial, wanted))
        trial = np.where(rising, trial * _GROWTH, trial)
    while (wide := sound & np.isfinite(high) & (high > low * (1 + tolerance))).any():
        middle = np.maximum(np.sqrt(low * np.where(wide, high, 0)), high / _GROWTH)
        trial = np.where(wide, middle, least)
        low, high = _narrowed(low, high, trial, wide, holds(rules, batch, trial, wanted))
    return low, high


def _narrowed(
    low: Floats, high: Floats, trial: Floats, open_: Flags, held: Flags
) -> tuple[Floats, Floats]:
    return np.where(open_ & held, trial, low), np.where(open_ & ~held, trial, high)
