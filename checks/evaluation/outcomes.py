"""Each check's status at each station, and each member's verdict, as arrays."""

from collections.abc import Iterable
from enum import IntEnum
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from ...codes.inputs.batch import Batch
from ...codes.language.tree import ARITHMETIC
from ...codes.rule_sets.rule_set import ACTIVE, RuleSet
from ...codes.rule_sets.schema import Check, CheckCase
from ...mechanics.arrays import Flags, Floats, Indices
from .evaluator import NO_CASE, UNDECIDED, Evaluator
from .marks import Bits, mark_of, only, union

Verdict = Literal["pass", "incomplete", "fail", "out-of-scope"]
VERDICTS: tuple[Verdict, ...] = ("pass", "incomplete", "fail", "out-of-scope")
_KINDS = ("stress", "requirement", "note")


class Status(IntEnum):
    """From PASS on, the worst status of a member is its verdict."""

    ABSENT = -3
    NOTE = -2
    NOT_REGULATED = -1
    PASS = 0
    NOT_CHECKED = 1
    FAIL = 2
    OUT_OF_SCOPE = 3

    @property
    def id(self) -> str:
        return self.name.lower().replace("_", "-")


_STATUSES = {status.id: status for status in Status}


class Outcome(NamedTuple):
    """One check at every station."""

    status: Indices
    case: Indices
    value: Floats
    limit: Floats
    utilisation: Floats
    met: Flags
    weight: Floats
    """The heaviest check of a member governs. A requirement that is met has no weight."""
    marks: Bits


class Summary(NamedTuple):
    """One element per member. `check` indexes `Evaluation.checks`, and is −1 if none governs."""

    verdict: Indices
    provisional: Flags
    utilisation: Floats
    check: Indices
    station: Indices


class Evaluation:
    """A batch under one rule set. `wanted` narrows it to some of the checks."""

    def __init__(self, rules: RuleSet, batch: Batch, wanted: Iterable[str] | None = None) -> None:
        self.rules, self.batch = rules, batch
        self.evaluate = Evaluator(rules, batch)
        names = rules.checks if wanted is None else wanted
        self.checks = sorted(names, key=lambda name: _KINDS.index(rules.checks[name].kind))
        self._outcomes: dict[str, Outcome] = {}

    @cached_property
    def active(self) -> Flags:
        """A stretch is checked as a whole, or not at all."""
        batch = self.batch
        each = (self.evaluate.per_station(ACTIVE) != 0) | (batch["first"] == 1)
        return np.asarray(np.logical_or.reduceat(each, batch.stretch_starts)[batch.stretch])

    @cached_property
    def notes(self) -> dict[str, Flags]:
        """For each note that has a condition, the members for which it holds."""
        return {
            name: np.logical_or.reduceat(
                (abs(self.evaluate.per_station(note.when)) > 0) & self.active,
                self.batch.starts[:-1],
            )
            for name, note in self.rules.notes.items()
            if note.when
        }

    def outcome(self, name: str) -> Outcome:
        if name not in self._outcomes:
            with np.errstate(all="ignore"):
                self._outcomes[name] = self._outcome(name, self.rules.checks[name])
        return self._outcomes[name]

    def _outcome(self, name: str, check: Check) -> Outcome:
        evaluate, size = self.evaluate, len(self.batch)
        among = self.batch["first"] == 1 if check.once else self.active
        applies, marks = evaluate.choose([check.when], among)
        if (applies == NO_CASE).all():
            return self._absent
        case, case_marks = evaluate.choose([each.when for each in check.cases], applies == 0)
        case[applies == UNDECIDED] = UNDECIDED
        marks = union(marks, case_marks, evaluate.register.bits(mark_of(check, name)))
        found = Outcome(
            status=np.where(case == NO_CASE, Status.ABSENT, Status.NOT_CHECKED),
            case=case,
            value=np.full(size, np.nan),
            limit=np.full(size, np.nan),
            utilisation=np.full(size, np.nan),
            met=np.zeros(size, bool),
            weight=np.full(size, -1.0),
            marks=None,
        )
        if check.kind == "note":
            found.status[case == UNDECIDED] = Status.ABSENT
        for i, each in enumerate(check.cases):
            if (here := case == i).any():
                marks = union(marks, only(self._decide(found, here, check, each), here))
                if each.evidence == "assumed":
                    marks = union(marks, only(evaluate.register.bits(mark_of(each, name)), here))
        if (unknown := evaluate.register.unknown(marks)) is not None:
            # What fails without the unknown steel may hold with it.
            undecided = unknown.any(axis=0) & (found.status == Status.FAIL)
            found.status[undecided], found.weight[undecided] = Status.NOT_CHECKED, -1.0
            found.limit[undecided] = found.utilisation[undecided] = np.nan
        return found._replace(marks=marks)

    @cached_property
    def applicable(self) -> list[str]:
        """The checks that apply to any member."""
        return [name for name in self.checks if self.outcome(name) is not self._absent]

    @cached_property
    def _absent(self) -> Outcome:
        """Of a check that applies nowhere."""
        fields = Status.ABSENT.value, NO_CASE, np.nan, np.nan, np.nan, False, -1.0
        return Outcome._make([*(np.broadcast_to(each, len(self.batch)) for each in fields), None])

    def _decide(self, found: Outcome, here: Flags, check: Check, case: CheckCase) -> Bits:
        """Fill in the stations that took this case."""
        kind = case.kind or check.kind
        if case.status or not case.value:
            found.status[here] = _STATUSES[case.status or "not-checked"]
            found.weight[here] = np.inf if case.status == "fail" else -1.0
            return None
        value, marks = self.evaluate(case.value)
        limit, limit_marks = self.evaluate(case.bound) if case.bound else (np.asarray(np.nan), None)
        demand, supply = (limit, value) if case.least else (value, limit)
        met = (ARITHMETIC["<="](demand, supply) == 1) & (limit > 0)
        known = ~np.isnan(value + limit)
        ratio = np.where((supply > 0) & (limit > 0), demand / supply, np.nan)
        if kind == "note":
            status = np.where(np.isnan(value), Status.ABSENT, Status.NOTE)
            weight = np.asarray(-1.0)
        else:
            status = np.where(met, Status.PASS, np.where(known, Status.FAIL, Status.NOT_CHECKED))
            failing = np.where(np.isnan(ratio), np.inf, np.maximum(ratio, 1 + 1e-8))
            passing = np.clip(ratio, 0, 1) if kind == "stress" else -1.0
            weight = np.where(met, passing, np.where(known, failing, -1.0))
        np.copyto(found.status, status, where=here)
        np.copyto(found.value, value, where=here)
        np.copyto(found.limit, limit, where=here)
        np.copyto(found.utilisation, np.where(met, np.minimum(ratio, 1), ratio), where=here)
        np.copyto(found.met, met, where=here)
        np.copyto(found.weight, weight, where=here)
        return union(marks, limit_marks)

    @cached_property
    def summary(self) -> Summary:
        batch, size = self.batch, len(self.batch)
        worst, check = np.full(size, Status.ABSENT.value), np.full(size, -1)
        weight, utilisation = np.full(size, -1.0), np.full(size, np.nan)
        doubtful_pass, firm_fail = np.zeros(size, bool), np.zeros(size, bool)
        for i, name in enumerate(self.checks):
            if self.rules.checks[name].kind == "note":
                continue
            if (outcome := self.outcome(name)) is self._absent:
                continue
            worst = np.maximum(worst, outcome.status)
            heavier = outcome.weight > weight
            for kept, own in (
                (check, i),
                (weight, outcome.weight),
                (utilisation, outcome.utilisation),
            ):
                np.copyto(kept, own, where=heavier)
            assumed = self.evaluate.register.assumed(outcome.marks)
            doubtful_pass |= assumed & (outcome.status == Status.PASS)
            firm_fail |= ~assumed & (outcome.status == Status.FAIL)

        starts = batch.starts[:-1]
        verdict = np.maximum.reduceat(worst, starts)
        verdict[verdict < Status.PASS] = Status.NOT_CHECKED  # nothing was checked at all
        # Of mirror images the first governs, whatever their last bits say.
        station = first_greatest(weight.round(9), starts, batch.owner)
        in_scope = verdict != Status.OUT_OF_SCOPE
        provisional = in_scope & np.where(
            verdict == Status.FAIL,
            ~np.logical_or.reduceat(firm_fail, starts),
            np.logical_or.reduceat(doubtful_pass, starts),
        )
        return Summary(
            verdict,
            provisional,
            np.where(in_scope, utilisation[station], np.nan),
            np.where(in_scope, check[station], -1),
            station,
        )


def first_greatest(values: Floats, starts: Indices, run: Indices) -> Indices:
    """In each run of `values`, the index of the greatest. `run` numbers each element's."""
    most = np.maximum.reduceat(values, starts)[run]
    return np.minimum.reduceat(np.where(values == most, np.arange(len(run)), len(run)), starts)
