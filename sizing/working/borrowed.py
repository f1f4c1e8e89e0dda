"""Sizing states the forces, widths and limits that it reads from a check. Here each gets the
regulation's own lines in place of the bare number."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...checks.results.detail import Detail
from ...checks.results.statics.worked_statics import WorkedStatics
from ...checks.results.trace import Trace
from ...working.entries import Datum
from ...working.parts import Entry, Part
from ...working.steps import Step, renamed
from ..readings import STATED_AS, read_if_known


class Borrower:
    """`statics` gathers the load cases of the forces that are borrowed."""

    def __init__(self, detail: Detail, statics: WorkedStatics) -> None:
        self._detail, self._statics = detail, statics
        self._traces: dict[int, Trace] = {}

    @property
    def data(self) -> list[Datum]:
        """What the borrowed lines have read."""
        return [datum for trace in self._traces.values() for datum in trace.data]

    def derived(self, part: Part) -> Part:
        """Its formulas take the check's symbols, so that a quantity has one name on the sheet."""
        stations, names = self._stations(part), dict[str, str]()
        entries: list[Entry] = []
        for entry in part.entries:
            if not isinstance(entry, Step):
                entries.append(entry)
            elif entry.kind == "stated" and (found := self._reading(entry, stations)):
                name, station = found
                stations.insert(0, station)
                entries += self._lines(entry, name, station, names)
            else:
                entries.append(renamed(entry, names))
        return part._replace(entries=tuple(entries))

    def _stations(self, part: Part) -> list[int]:
        """Those of its location, beginning with the ones at which a check is made."""
        detail = self._detail
        checked = (station for station, _ in detail.checks)
        every = dict.fromkeys([*detail.stations, *checked, *detail.all_stations])
        return [i for i in every if not part.locations or detail.location(i).id in part.locations]

    def _reading(self, step: Step, stations: list[int]) -> tuple[str, int] | None:
        """An entry of the rule set, and a station at which it has the step's value."""
        for station in stations:
            for name in STATED_AS.get(step.symbol, ()):
                if math.isclose(read_if_known(self._detail, name, station), step.value):
                    return name, station
        return None

    def _lines(self, step: Step, name: str, station: int, names: dict[str, str]) -> Iterator[Step]:
        if station not in self._traces:
            self._traces[station] = self._statics.trace(station)
        trace = self._traces[station]
        printed = len(trace.steps)
        formula = trace.name(name)
        yield from trace.steps[printed:]
        if formula.op == "name":
            names[step.symbol] = formula.name
        else:
            yield replace(step, kind="formula", formula=formula) if formula.args else step
