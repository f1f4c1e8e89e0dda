"""Finds how far the loads of each member of a batch can be raised."""

from collections.abc import Sequence

import numpy as np

from ..codes.inputs.batch import Batch
from ..codes.rule_sets.rule_set import RuleSet
from ..mechanics.arrays import Flags, Floats
from .evaluation.outcomes import Evaluation, Status

LEAST_FACTOR = 1e-7
"""Stands for no load. It keeps the sign of a given moment, which zero would lose."""
_GROWTH = 4.0
_MOST_GROWTHS = 26
_MOST_SECANTS = 8
_WORTH_NARROWING = 2000
"""Stations, from which it pays to leave out the members that are done."""


class Trials:
    """Checks the members of a batch under their loads times a factor."""

    def __init__(self, rules: RuleSet, batch: Batch, wanted: Sequence[str] | None = None) -> None:
        self._rules, self._whole, self._wanted = rules, batch, wanted
        self._batch, self._members = batch, np.arange(len(batch.members))

    def __call__(self, factors: Floats, asked: Flags) -> tuple[Flags, Floats]:
        """For those `asked` about: whether each holds, and its utilisation.

        A member holds if no check fails or stops a rating.
        """
        self._narrow(asked)
        batch, rules = self._batch, self._rules
        evaluation = Evaluation(rules, batch.scaled(factors[self._members]), self._wanted)
        sound = evaluation.summary.verdict < Status.FAIL
        for name in (name for name in evaluation.checks if rules.checks[name].stops_rating):
            outcome = evaluation.outcome(name)
            stops = (outcome.status == Status.NOT_CHECKED) & np.isfinite(outcome.value)
            sound &= ~np.logical_or.reduceat(stops, batch.starts[:-1])
        holds, utilisation = np.zeros(len(factors), bool), np.full(len(factors), np.nan)
        holds[self._members], utilisation[self._members] = sound, evaluation.summary.utilisation
        return holds, utilisation

    def _narrow(self, asked: Flags) -> None:
        if asked[self._members].sum() < asked.sum():
            self._batch, self._members = self._whole, np.arange(len(asked))
        if len(self._batch) > _WORTH_NARROWING and asked.sum() < len(self._members) / 3:
            self._members = np.flatnonzero(asked)
            self._batch = Batch([self._whole.members[i] for i in self._members.tolist()])


class _Brackets:
    """For each member, the greatest factor known to hold and the two least known to fail."""

    def __init__(self, trials: Trials, count: int) -> None:
        self._trials = trials
        self.low, self.high = np.zeros(count), np.full(count, np.inf)
        self._utilisation = np.full(count, np.nan)
        # Until a second failure is known, the utilisation is taken to start from nothing.
        self._before = np.zeros((2, count))

    def test(self, factors: Floats, asked: Flags) -> None:
        holds, utilisation = self._trials(np.where(asked, factors, 1), asked)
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


def bracket(
    rules: RuleSet,
    batch: Batch,
    guess: Floats,
    tolerance: float,
    wanted: Sequence[str] | None = None,
) -> tuple[Floats, Floats]:
    """For each member, a factor at which it holds and one just above it at which it fails.

    The first is 0 if it fails with no load, and the second is infinite if nothing makes it fail.
    Stresses rise almost in proportion to the load, so a few secants find most members' limits.
    Bisection finds the rest, where a check fails at a step.
    """
    found = _Brackets(Trials(rules, batch, wanted), len(guess))
    for growths in range(1, _MOST_GROWTHS):
        if not (rising := np.isinf(found.high)).any():
            break
        found.test(guess * _GROWTH**growths, rising)
    least, secants = LEAST_FACTOR * guess, _MOST_SECANTS
    while True:
        low, high = found.low, found.high
        if not (
            wide := np.isfinite(high) & (high > np.maximum(low * (1 + tolerance), least))
        ).any():
            return low, high
        middle = np.maximum(np.sqrt(low * np.where(wide, high, 0)), high / _GROWTH)
        middle = np.where(low > 0, middle, least)
        # Aim just above the limit, and once a failure is that close, just below it.
        aim = np.minimum(found.secant() * (1 + tolerance / 4), high / (1 + 0.9 * tolerance))
        found.test(np.where((aim > np.maximum(low, least)) & (secants > 0), aim, middle), wide)
        secants -= 1
