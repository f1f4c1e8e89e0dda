"""One member's share of an evaluation, read out of its arrays when it is asked for."""

import math
from functools import cached_property

from ..codes.schema import CheckCase
from ..designs.design import Design
from ..designs.places import Location
from .check_result import CheckResult
from .marks import Mark
from .outcomes import Evaluation, Status
from .reader import Reader, reference
from .steps import tidy

_UNDECIDED = CheckCase.model_construct()


def known(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


class Detail:
    """A station is an index into the evaluation's batch."""

    def __init__(self, design: Design, evaluation: Evaluation, reader: Reader, index: int) -> None:
        self.design = design
        self.evaluation, self.reader, self.index = evaluation, reader, index
        self.rules, self.batch = evaluation.rules, evaluation.batch
        self.member = self.batch.members[index]
        self.station = int(evaluation.summary.station[index])
        """The governing one."""
        self.all_stations = range(self.batch.starts[index], self.batch.starts[index + 1])
        """Checked or not."""
        self._in_scope = evaluation.summary.verdict[index] != Status.OUT_OF_SCOPE

    @cached_property
    def stations(self) -> list[int]:
        """Those that were checked. A member out of scope has none."""
        return [i for i in self.all_stations if self._in_scope and self.evaluation.active[i]]

    @cached_property
    def twins(self) -> dict[int, int]:
        """Each station that has the steel and the checks of an earlier one, with that one."""
        first: dict[object, int] = {}
        found = {}
        for i in self.stations if len(self.stations) > 1 else ():
            station = self.batch.stations[i]
            outcomes = tuple(
                (name, check.status, f"{check.value or 0:.6g}", check.limit)
                for (at, name), check in self.checks.items()
                if at == i and check.location
            )
            key = (
                station.location.kind,
                station.span,
                tuple(r.layer for r in station.steel),
                outcomes,
            )
            if first.setdefault(key, i) != i and not station.first:
                found[i] = first[key]
        return found

    def location(self, station: int) -> Location:
        return self.batch.stations[station].location

    def value(self, name: str, station: int | None = None) -> float:
        """Any input or quantity of the rule set, by default at the governing station."""
        return self.reader.value(name, self.station if station is None else station)

    def values(self, station: int) -> dict[str, float]:
        """The values that the rule set exports."""
        found = {key: tidy(self.reader.value(f, station)) for key, f in self.rules.values.items()}
        return {key: value for key, value in found.items() if value is not None}

    @cached_property
    def checks(self) -> dict[tuple[int, str], CheckResult]:
        """By station and id. Those of the member as a whole come last."""
        wanted = [
            (station, name)
            for station in self.stations or self.all_stations
            for name in self.evaluation.checks
            if (status := self.evaluation.outcome(name).status[station]) != Status.ABSENT
            and (self._in_scope or status == Status.OUT_OF_SCOPE)
        ]
        wanted.sort(key=lambda key: len(self.all_stations) > 1 and self.rules.checks[key[1]].once)
        return {key: self._check(*key) for key in wanted}

    @property
    def governing(self) -> CheckResult | None:
        check = self.evaluation.summary.check[self.index]
        return self.checks[self.station, self.evaluation.checks[check]] if check >= 0 else None

    @cached_property
    def assumptions(self) -> dict[str, bool]:
        """Each note's id, and whether it makes a result provisional. Those that do come first."""
        marks = {mark for key in self.checks for mark in self._marks(*key)}
        found = {
            mark.id: mark.kind == "assumed" for mark in sorted(marks) if mark.kind == "assumed"
        }
        noted = [mark.id for mark in sorted(marks) if mark.kind == "note"]
        noted += [
            name
            for name, note in self.rules.notes.items()
            if note.when and any(abs(self.reader.value(note.when, i)) > 0 for i in self.stations)
        ]
        return found | {name: False for name in noted if name not in found}

    def doubts(self, station: int, name: str) -> list[str]:
        """The ids of the assumptions that make one check provisional."""
        return [mark.id for mark in self._marks(station, name) if mark.kind == "assumed"]

    def case(self, station: int, name: str) -> CheckCase | None:
        """The case that a check took, unless missing input left that undecided."""
        chosen = self.evaluation.outcome(name).case[station]
        return self.rules.checks[name].cases[chosen] if chosen >= 0 else None

    def _marks(self, station: int, name: str) -> list[Mark]:
        return self.evaluation.evaluate.register.read(self.evaluation.outcome(name).marks, station)

    def _check(self, station: int, name: str) -> CheckResult:
        check, outcome = self.rules.checks[name], self.evaluation.outcome(name)
        case, marks = self.case(station, name) or _UNDECIDED, self._marks(station, name)
        status = Status(outcome.status[station])
        unchecked = status == Status.NOT_CHECKED
        cites = case.cites or check.cites
        if cites:
            cited = reference(self.reader.provision(cites, station))
        else:
            cited = reference(case if case.evidence else check)
        reasons = (mark.id for mark in marks if unchecked and mark.kind == "reason")
        return CheckResult(
            id=name,
            status=(Status.NOT_REGULATED if status == Status.OUT_OF_SCOPE else status).id,
            value=known(outcome.value[station]),
            limit=known(outcome.limit[station]),
            unit=check.unit if case.unit is None else case.unit,
            utilisation=known(outcome.utilisation[station]) if status != Status.NOTE else None,
            clause=cited.clause,
            source=cited.source,
            provisional=any(mark.kind == "assumed" for mark in marks),
            location=None if check.once else self.location(station).id,
            kind=case.kind or check.kind,
            at_least=case.least is not None,
            met=bool(outcome.met[station]),
            missing=tuple(mark.id for mark in marks if unchecked and mark.kind == "missing"),
            reason=next(reasons, case.note),
        )
