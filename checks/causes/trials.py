"""Checks members again with provisions of another regulation, many at a time."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from ...codes.inputs.batch import Batch
from ...mechanics.arrays import Floats, Indices
from ..evaluation.outcomes import VERDICTS, Evaluation, Status
from .cause import Cause, Exchanged, Standing, Taken
from .provisions import RuleEntry
from .substitution import Substitution, Swap
from .suspects import Suspects


class Standings:
    """Those of an evaluation's members."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._summary = evaluation.summary
        self._found: dict[int, Standing] = {}
        self._worst: dict[str, Floats] = {}

    def __getitem__(self, member: int) -> Standing:
        if member not in self._found:
            self._found[member] = self._standing(member)
        return self._found[member]

    def worst(self, check: str, member: int) -> float:
        """The greatest utilisation of one check, or −1 if it has no weight."""
        if check not in self.evaluation.checks:
            return -1.0
        if check not in self._worst:
            weight, starts = self.evaluation.outcome(check).weight, self.evaluation.batch.starts
            self._worst[check] = np.maximum.reduceat(weight, starts[:-1])
        return float(self._worst[check][member])

    def taken(self, provision: RuleEntry, member: int, place: int) -> Taken:
        evaluation = self.evaluation
        station = evaluation.batch.starts[member] + place
        if not provision.is_check:
            data, marks = evaluation.evaluate(provision.name)
        elif provision.name in evaluation.checks:
            outcome = evaluation.outcome(provision.name)
            data, marks = outcome.limit, outcome.marks
        else:
            return Taken(None, False)
        value = math.nan if data.ndim == 2 else float(data[station] if data.ndim else data)
        assumed = evaluation.evaluate.register.is_assumed(marks, station)
        return Taken(value if math.isfinite(value) else None, assumed)

    def _standing(self, member: int) -> Standing:
        summary = self._summary
        verdict = VERDICTS[summary.verdict[member]]
        place = int(summary.station[member] - self.evaluation.batch.starts[member])
        check = self.evaluation.checks[index] if (index := summary.check[member]) >= 0 else None
        utilisation = float(summary.utilisation[member])
        if math.isnan(utilisation):
            utilisation = math.inf if verdict == "fail" else 0.0
        governing = self.taken(RuleEntry(check, is_check=True), member, place) if check else None
        doubtful = bool(governing and governing.provisional)
        return Standing(verdict, utilisation, doubtful, check, place, int(self._unchecked[member]))

    @cached_property
    def _unchecked(self) -> Indices:
        evaluation = self.evaluation
        count = np.zeros(len(evaluation.batch), int)
        for name in evaluation.checks:
            if evaluation.rules.checks[name].kind != "note":
                count += evaluation.outcome(name).status == Status.NOT_CHECKED
        return np.asarray(np.add.reduceat(count, evaluation.batch.starts[:-1]))


class Trials:
    """Tries the provisions of one regulation in another, each for all the members that ask."""

    def __init__(self, own: Standings, other: Standings) -> None:
        self.own, self.other = own, other
        self._substitution = Substitution(own.evaluation, other.evaluation)
        self._suspects = Suspects(self._substitution)

    def narrowed(self, members: Sequence[int]) -> "Trials":
        """For these members alone, numbered anew."""
        whole = self.own.evaluation.batch
        if len(members) == len(whole.members):
            return self
        batch = Batch([whole.members[i] for i in members])
        sides = (Evaluation(each.evaluation.rules, batch) for each in (self.own, self.other))
        return Trials(*map(Standings, sides))

    def start(self, member: int) -> Cause:
        """With nothing exchanged yet."""
        codes = self.own.evaluation.rules.id, self.other.evaluation.rules.id
        return Cause(*codes, (), self.own[member], self.own[member], 0.0)

    def suspects(self, member: int, so_far: Cause) -> list[Swap]:
        """What else could make a difference to the check that governs now."""
        found = self._suspects.of(so_far.after.check) if so_far.after.check else {}
        return [swap for swap, where in found.items() if where[member] and not swap <= so_far.swap]

    def run(self, asked: Mapping[int, tuple[Cause, Sequence[Swap]]]) -> Iterator[tuple[int, Cause]]:
        """For each member, each of its swaps on top of what it has exchanged so far.

        A trial that leaves a check unmade proves nothing, and is left out.
        """
        askers: dict[Swap, list[int]] = {}
        for member, (so_far, swaps) in asked.items():
            for swap in swaps:
                askers.setdefault(so_far.swap | swap, []).append(member)
        for swap, members in askers.items():
            if evaluation := self._substitution.tried(swap, members):
                tried = Standings(evaluation)
                for member in members:
                    now = tried[member]
                    if now.check and now.unchecked <= self.own[member].unchecked:
                        yield member, self._cause(member, asked[member][0], swap, tried)

    def _cause(self, member: int, so_far: Cause, swap: Swap, tried: Standings) -> Cause:
        last = so_far.after
        places = {each.provision: each.place for each in so_far.exchanged}
        places |= dict.fromkeys(sorted(swap - so_far.swap), last.place)
        exchanged = tuple(
            Exchanged(each, at, self.own.taken(each, member, at), tried.taken(each, member, at))
            for each, at in places.items()
        )
        left = tried.worst(last.check or "", member)
        relief = last.utilisation - left if left < last.utilisation else 0.0
        return Cause(so_far.code, so_far.other, exchanged, so_far.before, tried[member], relief)
