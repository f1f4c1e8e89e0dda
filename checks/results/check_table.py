"""Each check of each stretch, read out of its arrays a whole column at a time."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...codes.inputs.doubts import UNKNOWN_STEEL
from ...codes.rule_sets.schema import CheckCase, CheckKind
from ...designs.model.locations import Location
from ...mechanics.arrays import Floats
from ...working.steps import Reference
from ..evaluation.marks import Mark
from ..evaluation.outcomes import Evaluation, Status
from ..evaluation.reader import Reader, reference
from ..evaluation.stretches import Stretches
from .analysis import Analysis, LoadedPoint
from .check_result import CheckResult

_UNDECIDED = CheckCase.model_construct()


class CommonFields(NamedTuple):
    """What the results of a check share if they have the same case, status and marks."""

    status: str
    unit: str
    provisional: bool
    kind: CheckKind
    at_least: bool
    missing: tuple[str, ...]
    reason: str | None
    cites: str | None
    cited: Reference
    """Its own citation, which stands unless it `cites` a quantity."""
    marks: tuple[Mark, ...]


class WorstInStretch(NamedTuple):
    """A check where it is worst in one stretch."""

    station: int
    value: float | None
    limit: float | None
    utilisation: float | None
    met: bool
    common: CommonFields


class CheckTable:
    def __init__(
        self, evaluation: Evaluation, reader: Reader, stretches: Stretches, analysis: Analysis
    ) -> None:
        self._evaluation, self._reader = evaluation, reader
        self._stretches, self._analysis = stretches, analysis
        self._columns: dict[str, dict[int, WorstInStretch]] = {}

    def column(self, name: str) -> dict[int, WorstInStretch]:
        """By stretch, for those to which the check applies."""
        if name not in self._columns:
            self._columns[name] = dict(self._entries(name))
        return self._columns[name]

    def result(self, name: str, entry: WorstInStretch) -> CheckResult:
        station, value, limit, utilisation, met, found = entry
        check = self._evaluation.rules.checks[name]
        cited = self._reader.cited(found.cites, station) if found.cites else found.cited
        location: Location | None = None
        place: LoadedPoint | None = None
        if check.at:
            location, place = self._analysis.pulling_support(station) or (None, None)
        elif not check.once:
            location = self._evaluation.batch.cut(station).location
            place = None if check.kind == "note" else self._analysis.place(station)
        return CheckResult(
            id=name,
            status=found.status,
            value=value,
            limit=limit,
            unit=found.unit,
            utilisation=utilisation,
            clause=cited.clause,
            source=cited.source,
            provisional=found.provisional,
            location=location.id if location else None,
            kind=found.kind,
            at_least=found.at_least,
            met=met,
            missing=found.missing,
            reason=found.reason,
            at=place.at if place else None,
            case=place.case.actions if place else None,
            axles=place.case.axles if place else (),
        )

    def _entries(self, name: str) -> Iterator[tuple[int, WorstInStretch]]:
        outcome, worst = self._evaluation.outcome(name), self._stretches.worst(name)
        stretches = np.flatnonzero(outcome.status[worst] != Status.ABSENT)
        stations = worst[stretches]
        status = outcome.status[stations]
        bits: Iterable[NDArray[np.uint64]] = (
            []
            if outcome.marks is None
            else np.broadcast_to(outcome.marks, (len(outcome.marks), len(outcome.status)))
        )
        keys = list(
            zip(
                *(each[stations].tolist() for each in (outcome.status, outcome.case, *bits)),
                strict=True,
            )
        )
        shared = {
            key: self._common_fields(name, at)
            for key, at in dict(zip(keys, stations.tolist(), strict=True)).items()
        }
        utilisation = np.where(status == Status.NOTE, np.nan, outcome.utilisation[stations])
        numbers = map(_known, (outcome.value[stations], outcome.limit[stations], utilisation))
        rows = zip(
            stations.tolist(),
            *numbers,
            outcome.met[stations].tolist(),
            map(shared.get, keys),
            strict=True,
        )
        return zip(stretches.tolist(), map(WorstInStretch._make, rows), strict=True)

    def _common_fields(self, name: str, station: int) -> CommonFields:
        check, outcome = self._evaluation.rules.checks[name], self._evaluation.outcome(name)
        case = check.cases[outcome.case[station]] if outcome.case[station] >= 0 else _UNDECIDED
        status = Status(outcome.status[station])
        marks = self._evaluation.evaluate.register.read(outcome.marks, station)
        lacking = marks if status == Status.NOT_CHECKED else ()
        otherwise = UNKNOWN_STEEL if any(mark.kind == "unknown" for mark in lacking) else case.note
        return CommonFields(
            status=(Status.NOT_REGULATED if status == Status.OUT_OF_SCOPE else status).id,
            unit=check.unit if case.unit is None else case.unit,
            provisional=any(mark.kind == "assumed" for mark in marks),
            kind=case.kind or check.kind,
            at_least=case.least is not None,
            missing=tuple(mark.id for mark in lacking if mark.kind in ("missing", "unknown")),
            reason=next((mark.id for mark in lacking if mark.kind == "reason"), otherwise),
            cites=case.cites or check.cites,
            cited=reference(case if case.evidence else check),
            marks=marks,
        )


def _known(numbers: Floats) -> list[Any]:
    """With None for what is not."""
    found = numbers.astype(object)
    found[~np.isfinite(numbers)] = None
    return list(found.tolist())
