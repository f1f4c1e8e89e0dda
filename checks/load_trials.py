"""Checks a batch again and again under other loads, for a search of its limits."""

from collections.abc import Sequence

import numpy as np

from ..codes.inputs.batch import Batch
from ..codes.rule_sets.rule_set import RuleSet
from ..mechanics.arrays import Flags, Floats
from .evaluation.outcomes import Evaluation, Status

_WORTH_NARROWING = 2000
"""Stations, from which it pays to leave out the members that are done."""


class LoadTrials:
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
