"""Of the stations in each stretch of a member, those that a result speaks of."""

from functools import cached_property

import numpy as np

from ...codes.language.tree import Node
from ...mechanics.arrays import Floats, Indices
from .outcomes import Evaluation, Status, first_greatest

SHEAR = "Q"
_DECIMALS = 11


class Stretches:
    """Each array has one station for each location of each member. Of equals, the first holds."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._batch = evaluation, evaluation.batch
        self._worst: dict[str, Indices] = {}

    def worst(self, check: str) -> Indices:
        if check not in self._worst:
            self._worst[check] = self.greatest(self._severity(check) + self._preference)
        return self._worst[check]

    @cached_property
    def bending(self) -> Indices:
        """Where the checks that read no shear force are worst. It stands for its stretch."""
        rules, severity = self._evaluation.rules, np.zeros(len(self._batch))
        for_moment = self._batch["most_shear"] == 0
        if for_moment.sum() == len(self._batch.stretch_starts):  # there is no choice
            return np.flatnonzero(for_moment)
        for name in self._evaluation.checks:
            check = rules.checks[name]
            values = (case.value for case in check.cases if case.value)
            if check.kind == "stress" and not check.once and not any(map(self.reads_shear, values)):
                severity = np.maximum(severity, _squashed(self._evaluation.outcome(name).weight))
        return self.greatest(np.where(for_moment, severity, -1))

    def for_value(self, formula: Node) -> Indices:
        """Where a value that the rule set exports is read."""
        if self.reads_shear(formula):
            return self._most_shear
        return self._deflecting if "deflects" in formula.names() else self.bending

    def reads_shear(self, formula: Node) -> bool:
        return SHEAR in self._evaluation.rules.reached_from(formula.names())

    def greatest(self, values: Floats) -> Indices:
        return first_greatest(values, self._batch.stretch_starts, self._batch.stretch)

    @cached_property
    def _preference(self) -> Floats:
        """Of equals, a check is reported where the stretch is worked out anyway."""
        preference = np.zeros(len(self._batch))
        preference[self.bending] = 10.0 ** -(_DECIMALS + 2)
        return preference

    @cached_property
    def _most_shear(self) -> Indices:
        shear = np.nan_to_num(self._evaluation.evaluate.per_station(SHEAR))
        return self.greatest(shear.round(6) + 1e-5 * self._batch["most_shear"])

    @cached_property
    def _deflecting(self) -> Indices:
        return self.greatest(self._batch["deflects"])

    def _severity(self, check: str) -> Floats:
        """By status, and then by utilisation. A failure with none is the worst of all."""
        outcome = self._evaluation.outcome(check)
        otherwise = np.where(outcome.status == Status.FAIL, np.inf, np.nan_to_num(outcome.value))
        size = np.where(np.isnan(outcome.utilisation), otherwise, outcome.utilisation)
        return np.asarray(2 * outcome.status + _squashed(size))


def _squashed(sizes: Floats) -> Floats:
    """In the same order, from 0 to 1, and without the noise of their last bits."""
    return np.asarray(1 - 1 / (1 + np.maximum(sizes, 0))).round(_DECIMALS)
