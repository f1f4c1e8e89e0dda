"""One member under one regulation, as the methods see it, and what they answer."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ...designs.capacity import CapacityInputs
from ...designs.member import Member
from ...designs.places import Location
from ...designs.rows import Row
from ...locales import Message
from ...mechanics.beam import Sense
from ...mechanics.ultimate.profile import Bar, Profile
from ..detail import Detail
from ..rating import Rating
from ..result import Result
from ..trace import Trace
from .notebook import Notebook

if TYPE_CHECKING:
    from .beam import LoadedBeam
    from .sections import Broken

QUANTITIES = "M", "N", "R", "b_ef", "y_0", "g", "p", "q", "lam"
"""What the methods read from a rule set."""


class NoFailureLoad(Exception):
    """The method gives no number for this member. `reason` is an id."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class Forces(NamedTuple):
    axial: float
    moment: float


@dataclass(frozen=True, slots=True)
class Critical:
    """A critical section, with its forces under the given and under the permitted load."""

    location: Location
    steel: tuple[Row, ...]
    profile: Profile
    given: Forces
    permitted: Forces | None

    @property
    def reference(self) -> Forces:
        """The forces that are raised to failure."""
        return self.permitted if self.permitted and any(self.permitted) else self.given

    @property
    def sense(self) -> Sense:
        """1 if it sags, and −1 if it hogs."""
        if self.location.kind == "section":
            return -1 if (self.given.moment or self.reference.moment) < 0 else 1
        return self.location.sense


@dataclass(frozen=True, slots=True)
class Reserve:
    """The load at failure and the permitted one, by the same keys and in the same proportions."""

    failure: dict[str, float]
    permitted: dict[str, float] = field(default_factory=dict)
    safety_factor: float | None = None
    load_factor: float | None = None
    """The whole load at failure over the given one."""
    location: str | None = None


class Case:
    """`result` is the check at the given load."""

    def __init__(self, result: Result, rating: Rating) -> None:
        self.detail, self.rating, self.book = result.detail, rating, Notebook()
        self.member: Member = result.detail.member
        self.inputs = self.member.capacity or CapacityInputs()
        self.stations = _most_bent(self.detail)
        self.subject: Broken | LoadedBeam | None = None
        """What the method leaves for the sheet to draw."""

    def value(self, name: str, *, permitted: bool = False) -> float:
        """A quantity of the member as a whole, under the given or the permitted load."""
        detail = self.rating.result.detail if permitted else self.detail
        return detail.value(name, detail.all_stations[0])

    def quote(self, name: str, symbol: str, unit: str, text: Message) -> None:
        """Writes a quantity of the rule set as `symbol`, with the lines that lead to it."""
        trace = Trace(self.detail.reader, self.stations[0])
        trace.name(name)
        self.book.adopt(trace.steps)
        if not trace.steps or trace.steps[-1].symbol != symbol:
            self.book.state(symbol, self.value(name), unit, text)

    @cached_property
    def sections(self) -> list[Critical]:
        """From left to right, loaded or not."""
        detail, rated, found = self.detail, self.rating.result.detail, []
        for i, twin in zip(self.stations, _most_bent(rated), strict=True):
            steel, given = detail.batch.station(i).steel, _forces(detail, i)
            if any(row.layer.height for row in steel):
                raise NoFailureLoad("rolled-steel")
            if not math.isfinite(sum(given)):
                raise NoFailureLoad("no-forces")
            permitted = _forces(rated, twin) if self.rating.loads else None
            found.append(Critical(detail.location(i), steel, _profile(detail, i), given, permitted))
        return found


def _most_bent(detail: Detail) -> list[int]:
    """The station of the greatest moment of each location."""
    return [
        max(detail.stretch(lead), key=lambda i: round(abs(detail.value("M", i)), 6))
        for lead in detail.all_stations
    ]


def _forces(detail: Detail, station: int) -> Forces:
    return Forces(detail.value("N", station), detail.value("M", station))


def _profile(detail: Detail, station: int) -> Profile:
    """A flange counts as far as the regulation lets it, and not at all where that is unknown."""
    section = detail.member.section
    depth, web = float(section.full_depth), float(section.web_width)
    width, line = detail.value("b_ef", station), detail.value("y_0", station)
    if math.isnan(width):
        width, line = web, depth / 2
    bars = tuple(
        Bar(float(row.area * min(width / (row.breadth or width), 1)), float(row.depth))
        for row in detail.batch.station(station).steel
        if row.source == "own"
    )
    return Profile(depth, width, web, float(section.flange or 0), bars, line, section.outline_shape)
