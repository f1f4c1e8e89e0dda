"""One member's share of an evaluation, read out of its arrays when it is asked for."""

import math
from functools import cached_property

from ..codes.schema import CheckCase
from ..designs.design import Design
from ..designs.places import Location
from ..mechanics.arrays import Indices
from .analysis import Analysis, Place, Reaction
from .check_result import CheckResult
from .marks import Mark
from .outcomes import Evaluation, Status
from .reader import Reader, reference
from .steps import tidy
from .stretches import Stretches

_UNDECIDED = CheckCase.model_construct()
_STATUSES = {each.value: each.id for each in Status} | {Status.OUT_OF_SCOPE.value: "not-regulated"}


def known(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


class Readers:
    """What the members of one evaluation share."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.reader = Reader(evaluation.evaluate)
        self.stretches = Stretches(evaluation)
        self.analysis = Analysis(evaluation.evaluate)

    @cached_property
    def value_stations(self) -> dict[str, Indices]:
        values = self.evaluation.rules.values
        return {key: self.stretches.for_value(formula) for key, formula in values.items()}


class Detail:
    """A station is an index into the evaluation's batch.

    Each location is a stretch of several stations. Each check is reported at the one where it is
    worst, and the station that is worst in bending stands for the stretch as a whole.
    """

    def __init__(self, design: Design, readers: Readers, index: int) -> None:
        self.design, self.index, self._readers = design, index, readers
        self.evaluation, self.reader = readers.evaluation, readers.reader
        self.stretches, self.analysis = readers.stretches, readers.analysis
        self.rules, self.batch = self.evaluation.rules, self.evaluation.batch
        self.member = self.batch.members[index]
        first, stop = self.batch.starts[index : index + 2].tolist()
        self._own = slice(self.batch.stretch[first], self.batch.stretch[stop - 1] + 1)
        self._every = range(first, stop)
        self._in_scope = self.evaluation.summary.verdict[index] != Status.OUT_OF_SCOPE

    @cached_property
    def all_stations(self) -> list[int]:
        """One for each location, checked or not."""
        return list(self.stretches.bending[self._own].tolist())

    @cached_property
    def stations(self) -> list[int]:
        """One for each location that was checked. A member out of scope has none."""
        return [i for i in self.all_stations if self._in_scope and self.evaluation.active[i]]

    @cached_property
    def station(self) -> int:
        """That of the governing location."""
        return self.standing_for(int(self.evaluation.summary.station[self.index]))

    @cached_property
    def first(self) -> int:
        """Where the checks of the member as a whole are made."""
        return next(i for i in self._every if self.batch.cut(i).first)

    def standing_for(self, station: int) -> int:
        """The station that stands for this one's stretch."""
        return int(self.stretches.bending[self.batch.stretch[station]])

    def stretch(self, station: int) -> list[int]:
        """Every station of this one's stretch."""
        return [i for i in self._every if self.batch.stretch[i] == self.batch.stretch[station]]

    def worst(self, station: int, name: str) -> int:
        """Where a check is worst in this station's stretch."""
        return int(self.stretches.worst(name)[self.batch.stretch[station]])

    def check(self, station: int, name: str) -> CheckResult | None:
        """As it is reported for this station's stretch."""
        if name not in self.evaluation.checks:
            return None
        return self.checks.get((self.worst(station, name), name))

    @cached_property
    def twins(self) -> dict[int, int]:
        """Each location that has the steel and the checks of an earlier one, with that one."""
        first: dict[object, int] = {}
        found = {}
        for i in self.stations if len(self.stations) > 1 else ():
            outcomes = tuple(
                (name, check.status, f"{check.value or 0:.6g}", check.limit)
                for (at, name), check in self.checks.items()
                if self.standing_for(at) == i and not self.rules.checks[name].once
            )
            layers = tuple(row.layer for row in self.batch.station(i).steel)
            key = self.location(i).kind, self.value("l", i), layers, outcomes
            if first.setdefault(key, i) != i and i != self.standing_for(self.first):
                found[i] = first[key]
        return found

    def location(self, station: int) -> Location:
        return self.batch.cut(station).location

    def value(self, name: str, station: int | None = None) -> float:
        """Any input or quantity of the rule set, by default at the governing location."""
        return self.reader.value(name, self.station if station is None else station)

    def values(self, station: int) -> dict[str, float]:
        """The values that the rule set exports, for this station's stretch."""
        stretch, where = self.batch.stretch[station], self._readers.value_stations
        formulas = self.rules.values.items()
        found = {key: tidy(self.reader.value(f, where[key][stretch])) for key, f in formulas}
        return {key: value for key, value in found.items() if value is not None}

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        return self.analysis.reactions(self.first) if self._in_scope else ()

    @cached_property
    def checks(self) -> dict[tuple[int, str], CheckResult]:
        """By station and id, location by location. Those of the member as a whole come last."""
        wanted = []
        for order, name in enumerate(self.evaluation.applicable):
            stations = self.stretches.worst(name)[self._own]
            last = len(stations) > 1 and self.rules.checks[name].once
            statuses = self.evaluation.outcome(name).status[stations].tolist()
            wanted += [
                (last, stretch, order, station, name)
                for stretch, (station, status) in enumerate(
                    zip(stations.tolist(), statuses, strict=True)
                )
                if status != Status.ABSENT and (self._in_scope or status == Status.OUT_OF_SCOPE)
            ]
        return {(station, name): self._check(station, name) for *_, station, name in sorted(wanted)}

    @cached_property
    def governing_key(self) -> tuple[int, str] | None:
        summary = self.evaluation.summary
        if (check := summary.check[self.index]) < 0:
            return None
        name = self.evaluation.checks[check]
        return self.worst(summary.station[self.index], name), name

    @cached_property
    def governing(self) -> CheckResult | None:
        return self._check(*self.governing_key) if self.governing_key else None

    @cached_property
    def assumptions(self) -> dict[str, bool]:
        """Each note's id, and whether it makes a result provisional. Those that do come first."""
        marks = sorted({mark for key in self.checks for mark in self._marks(*key)})
        found = {mark.id: True for mark in marks if mark.kind == "assumed"}
        noted = [mark.id for mark in marks if mark.kind == "note"]
        if self._in_scope:
            noted += [name for name, holds in self.evaluation.notes.items() if holds[self.index]]
        return found | {name: False for name in noted if name not in found}

    def doubts(self, station: int, name: str) -> list[str]:
        """The ids of the assumptions that make one check provisional."""
        return [mark.id for mark in self._marks(station, name) if mark.kind == "assumed"]

    def case(self, station: int, name: str) -> CheckCase | None:
        """The case that a check took, unless missing input left that undecided."""
        chosen = self.evaluation.outcome(name).case[station]
        return self.rules.checks[name].cases[chosen] if chosen >= 0 else None

    def place(self, station: int, name: str) -> tuple[Location | None, Place | None]:
        """Where a check is made, and under which loads."""
        check = self.rules.checks[name]
        if check.at:
            return self.analysis.pulling_support(station) or (None, None)
        if check.once:
            return None, None
        return self.location(station), None if check.kind == "note" else self.analysis.place(
            station
        )

    def _marks(self, station: int, name: str) -> tuple[Mark, ...]:
        return self.evaluation.evaluate.register.read(self.evaluation.outcome(name).marks, station)

    def _check(self, station: int, name: str) -> CheckResult:
        check, outcome = self.rules.checks[name], self.evaluation.outcome(name)
        chosen, status = outcome.case.item(station), _STATUSES[outcome.status.item(station)]
        case = check.cases[chosen] if chosen >= 0 else _UNDECIDED
        marks = self.evaluation.evaluate.register.read(outcome.marks, station)
        lacking = marks if status == "not-checked" else ()
        cites = case.cites or check.cites
        if cites:
            cited = self.reader.cited(cites, station)
        else:
            cited = reference(case if case.evidence else check)
        reasons = [mark.id for mark in lacking if mark.kind == "reason"]
        location, place = self.place(station, name)
        return CheckResult(
            id=name,
            status=status,
            value=known(outcome.value.item(station)),
            limit=known(outcome.limit.item(station)),
            unit=check.unit if case.unit is None else case.unit,
            utilisation=known(outcome.utilisation.item(station)) if status != "note" else None,
            clause=cited.clause,
            source=cited.source,
            provisional=any(mark.kind == "assumed" for mark in marks),
            location=location.id if location else None,
            kind=case.kind or check.kind,
            at_least=case.least is not None,
            met=outcome.met.item(station),
            missing=tuple([mark.id for mark in lacking if mark.kind == "missing"]),
            reason=reasons[0] if reasons else case.note,
            at=place.at if place else None,
            case=place.case.actions if place else None,
            axles=place.case.axles if place else (),
        )
