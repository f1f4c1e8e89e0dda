"""One member under one regulation, as the methods see it, and what they answer."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ..checks.rating import Rating
from ..checks.results.detail import Detail
from ..checks.results.result import Result
from ..checks.results.trace import Trace
from ..codes.inputs.doubts import depth_is_judged
from ..codes.solvers.statics import SolvedGroup
from ..designs.along.reinforcement import bars_stop, changes_along
from ..designs.along.rows import Row
from ..designs.model.capacity import CapacityInputs
from ..designs.model.member import Member
from ..locales import Message
from ..mechanics.statics.continuous import Beams
from ..mechanics.statics.structure import MomentRule, Structure
from ..mechanics.ultimate.profile import Bar, Profile
from .critical_section import CriticalSection, ForcePair
from .loaded_beam import LoadedBeam
from .record.calculation import FailureCalculation
from .sections.at_failure import SectionAtFailure

QUANTITIES = "M", "N", "R", "b_ef", "y_0", "g", "p", "q", "lam", "live_factor"
"""What the methods read from a rule set."""


class NoFailureLoad(Exception):
    """The method gives no number for this member. `reason` is an id."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


@dataclass(frozen=True, slots=True)
class Reserve:
    """The load at failure and the permitted one, by the same keys and in the same proportions."""

    failure: dict[str, float]
    permitted: dict[str, float] = field(default_factory=dict)
    safety_factor: float | None = None
    load_factor: float | None = None
    """The total load at failure over the given one."""
    location: str | None = None
    given: dict[str, float] = field(default_factory=dict)
    """What `load_factor` compares `failure` with. Empty if the two are not in proportion."""
    live: float | None = None
    """If the live load alone has risen: its part of `given`, with no increase for shocks."""


class Specimen:
    """A member that is loaded to failure, on paper. `result` is its check at the given load."""

    def __init__(self, result: Result, rating: Rating) -> None:
        self.detail, self.rating, self.work = result.detail, rating, FailureCalculation()
        self.member: Member = result.detail.member
        self.inputs = self.member.capacity or CapacityInputs()
        self.bars_end = bars_stop(self.member)
        self.stations = [_weakest(self.detail, lead) for lead in self.detail.all_stations]
        self.drawn: SectionAtFailure | LoadedBeam | None = None
        """What the method leaves for the sheet to draw."""

    def value(self, name: str, *, permitted: bool = False) -> float:
        """A quantity of the member as a whole, under the given or the permitted load."""
        detail = self.rating.result.detail if permitted else self.detail
        return detail.value(name, detail.all_stations[0])

    def quote(self, name: str, symbol: str, unit: str, text: Message) -> None:
        """Writes a quantity of the rule set as `symbol`, with the lines that lead to it."""
        trace = Trace(self.detail.reader, self.stations[0])
        trace.name(name)
        self.work.adopt(trace.steps)
        if not trace.steps or trace.steps[-1].symbol != symbol:
            self.work.state(symbol, self.value(name), unit, text)
        if unit == "kg/cm":
            self.work.explain(lambda ground: ground.line_load(name))
        else:
            self.work.explain(lambda ground: ground.quoted(name, self.stations[0]))

    def loaded_beam(self) -> LoadedBeam:
        return LoadedBeam(self.member, *_exact_structure(self), self.sections)

    @cached_property
    def sections(self) -> list[CriticalSection]:
        """From left to right, loaded or not."""
        detail, rated, found = self.detail, self.rating.result.detail, []
        for i in self.stations:
            twin = i - detail.first + rated.first
            steel, given = detail.batch.station(i).steel, _forces(detail, i)
            if any(row.layer.height for row in steel):
                raise NoFailureLoad("rolled-steel")
            if any(row.unknown for row in steel):
                raise NoFailureLoad("unknown-steel")
            if depth_is_judged(detail.batch.station(i)):
                self.work.note("hoop-assumed", assumed=True)
            if not math.isfinite(sum(given)):
                raise NoFailureLoad("no-forces")
            permitted = _forces(rated, twin) if self.rating.loads else None
            profile, place = _profile(detail, i), _place(detail, i)
            found.append(CriticalSection(detail.location(i), i, profile, given, permitted, place))
        return found


def _weakest(detail: Detail, lead: int) -> int:
    """The station of a location whose moment is greatest against its steel in tension."""
    depth, sense = detail.member.section.full_depth, detail.location(lead).sense

    def demand(station: int) -> float:
        steel = _own_steel(detail, station)
        arms = ((row.area, row.depth if sense > 0 else depth - row.depth) for row in steel)
        supply = sum(area * arm for area, arm in arms if arm >= depth / 2)
        return float(f"{abs(detail.value('M', station)) / (supply or 1e-9):.9g}")

    return max(detail.stretch(lead), key=demand)


def _own_steel(detail: Detail, station: int) -> list[Row]:
    steel = detail.batch.station(station).reinforcement.after_bends()
    return [row for row in steel if row.source != "span" and row.area]


def _place(detail: Detail, station: int) -> tuple[int, float] | None:
    cut, place = detail.batch.cut(station), detail.analysis.place(station)
    if not (place and changes_along(detail.member) and len(cut.pieces) == 1):
        return None
    greatest = max(abs(detail.value("M", i)) for i in detail.stretch(station))
    if not cut.location.reversed and abs(detail.value("M", station)) >= greatest:
        return None
    span = cut.pieces[0].span
    return span, place.at - sum(detail.member.beam.spans[:span])


def _forces(detail: Detail, station: int) -> ForcePair:
    return ForcePair(detail.value("N", station), detail.value("M", station))


def _profile(detail: Detail, station: int) -> Profile:
    """A flange counts as far as the regulation lets it, and not at all where that is unknown."""
    section = detail.member.section
    depth, web = float(section.full_depth), float(section.web_width)
    width, line = detail.value("b_ef", station), detail.value("y_0", station)
    if math.isnan(width):
        width, line = web, depth / 2
    bars = tuple(
        Bar(float(row.area * min(width / (row.breadth or width), 1)), float(row.depth))
        for row in _own_steel(detail, station)
    )
    return Profile(depth, width, web, float(section.flange or 0), bars, line, section.outline_shape)


def _exact_structure(specimen: Specimen) -> tuple[SolvedGroup, Structure]:
    """The regulation's loads, but exact statics, and point loads that do not spread lengthwise."""
    if not (found := specimen.detail.analysis.solved_with(specimen.detail.first)):
        raise NoFailureLoad("no-forces")
    solved = found[0].only(found[1])
    heaviest = solved.given["point_factor"].max(axis=0)
    structure = replace(
        solved.elastic(point_factor=heaviest, spread=np.zeros(1)), method=MomentRule()
    )
    hinged = structure.scheme.hinged()
    if specimen.member.wall == "lime-mortar" and hinged != structure.scheme:
        specimen.work.note("no-fixity")
        beams = Beams(hinged, structure.lengths)
        structure = replace(structure, beams=beams, members=np.zeros(1, int))
    return solved, structure
