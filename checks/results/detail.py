"""One member's share of an evaluation, read out of its arrays when it is asked for."""

import math
from functools import cached_property
from itertools import compress

import numpy as np

from ...codes.rule_sets.schema import CheckCase
from ...designs.model.design import Design
from ...designs.model.locations import Location
from ...working.json_numbers import tidy
from ..evaluation.marks import Mark
from ..evaluation.outcomes import Evaluation, Status
from ..evaluation.reader import Reader
from ..evaluation.stretches import Stretches
from .analysis import Analysis, Reaction
from .check_result import CheckResult
from .check_table import CheckTable, WorstInStretch


def known(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


class SharedReaders:
    """What the members of one evaluation share."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.reader = Reader(evaluation.evaluate)
        self.stretches = Stretches(evaluation)
        self.analysis = Analysis(evaluation.evaluate)
        self.table = CheckTable(evaluation, self.reader, self.stretches, self.analysis)

    @cached_property
    def columns(self) -> list[tuple[str, dict[int, WorstInStretch]]]:
        return [(name, self.table.column(name)) for name in self.evaluation.applicable]

    @cached_property
    def values(self) -> dict[str, list[float]]:
        """Those that the rule set exports and that any stretch has, by stretch."""
        found = {
            key: self.evaluation.evaluate.per_station(formula)[self.stretches.for_value(formula)]
            for key, formula in self.evaluation.rules.values.items()
        }
        return {key: each.tolist() for key, each in found.items() if np.isfinite(each).any()}


class Detail:
    """A station is an index into the evaluation's batch.

    Each location is a stretch of several stations. Each check is reported at the one where it is
    worst, and the station that is worst in bending stands for the stretch as a whole.
    """

    def __init__(self, design: Design, readers: SharedReaders, index: int) -> None:
        self.design, self.index, self._readers = design, index, readers
        self.evaluation, self.reader = readers.evaluation, readers.reader
        self.stretches, self.analysis = readers.stretches, readers.analysis
        self.rules, self.batch = self.evaluation.rules, self.evaluation.batch
        self.member = self.batch.member(index)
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
        if len(self.stations) < 2:
            return {}
        first: dict[object, int] = {}
        found = {}
        for i in self.stations:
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

    def locations_alike(self, station: int) -> tuple[str, ...]:
        """The id of a station's location, and those of its mirror images. An only one has none."""
        lead = self.standing_for(station)
        alike = [lead, *(twin for twin, first in self.twins.items() if first == lead)]
        return tuple(filter(None, (self.location(each).id for each in alike)))

    def value(self, name: str, station: int | None = None) -> float:
        """Any input or quantity of the rule set, by default at the governing location."""
        return self.reader.value(name, self.station if station is None else station)

    def values(self, station: int) -> dict[str, float]:
        """The values that the rule set exports, for this station's stretch."""
        stretch = self.batch.stretch.item(station)
        found = {key: tidy(each[stretch]) for key, each in self._readers.values.items()}
        return {key: value for key, value in found.items() if value is not None}

    @cached_property
    def reactions(self) -> tuple[Reaction, ...]:
        return self.analysis.reactions(self.first) if self._in_scope else ()

    @cached_property
    def checks(self) -> dict[tuple[int, str], CheckResult]:
        """By station and id, location by location. Those of the member as a whole come last."""
        result = self._readers.table.result
        return {(entry.station, name): result(name, entry) for name, entry in self._entries}

    @cached_property
    def _entries(self) -> list[tuple[str, WorstInStretch]]:
        columns, stretches = self._readers.columns, range(self._own.start, self._own.stop)
        found = [(name, own[i]) for i in stretches for name, own in columns if i in own]
        if not self._in_scope:
            status = (self.evaluation.outcome(name).status[each.station] for name, each in found)
            found = list(compress(found, (each == Status.OUT_OF_SCOPE for each in status)))
        if len(stretches) > 1:
            checks = self.rules.checks
            found.sort(key=lambda each: checks[each[0]].once)
        return found

    @cached_property
    def governing_key(self) -> tuple[int, str] | None:
        summary = self.evaluation.summary
        if (check := summary.check[self.index]) < 0:
            return None
        name = self.evaluation.checks[check]
        return self.worst(summary.station[self.index], name), name

    @cached_property
    def governing(self) -> CheckResult | None:
        if not self.governing_key:
            return None
        (station, name), table = self.governing_key, self._readers.table
        return table.result(name, table.column(name)[self.batch.stretch[station]])

    @cached_property
    def assumptions(self) -> dict[str, bool]:
        """Each note's id, and whether it makes a result provisional. Those that do come first."""
        marks = sorted(set[Mark]().union(*{entry.common.marks for _, entry in self._entries}))
        found = {mark.id: True for mark in marks if mark.kind == "assumed"}
        noted = [mark.id for mark in marks if mark.kind == "note"]
        if self._in_scope:
            noted += [name for name, holds in self.evaluation.notes.items() if holds[self.index]]
        return found | {name: False for name in noted if name not in found}

    def doubts(self, station: int, name: str) -> list[str]:
        """The ids of the assumptions that make one check provisional."""
        return [mark.id for mark in self._marks(station, name) if mark.kind == "assumed"]

    def doubts_of_all(self, status: str) -> list[str]:
        """The same for all the checks that have this status."""
        alike = (entry.common for _, entry in self._entries if entry.common.status == status)
        return [mark.id for each in alike for mark in each.marks if mark.kind == "assumed"]

    def case(self, station: int, name: str) -> CheckCase | None:
        """The case that a check took, unless missing input left that undecided."""
        chosen = self.evaluation.outcome(name).case[station]
        return self.rules.checks[name].cases[chosen] if chosen >= 0 else None

    def _marks(self, station: int, name: str) -> tuple[Mark, ...]:
        return self.evaluation.evaluate.register.read(self.evaluation.outcome(name).marks, station)
