"""A member given by its loads, with its elastic moments, dead and live apart."""

import math
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...codes.loading import envelope_of
from ...designs.member import Member
from ...designs.places import Location
from ...mechanics.envelope import Envelope, Method
from ...mechanics.ultimate.spans import FreeSpan, elastic, free_span
from .case import Case, Critical, NoFailureLoad, usual_sense


class Moments(NamedTuple):
    """The greatest elastic moments at a section, positive in the sense that it is built for."""

    dead: float
    live: float


class LoadedBeam:
    def __init__(self, case: Case) -> None:
        self.envelope = _envelope(case)
        self.beam, self.loads = self.envelope.beam, self.envelope.loads
        self.count = len(self.beam.spans)
        self.spans: dict[int, FreeSpan] = {
            i: free_span(self.envelope, i) for i in range(self.count) if not self.beam.overhangs(i)
        }
        """Those between two supports."""
        self.sections: list[Critical] = [
            each for each in case.sections if self._takes_moment(each.location)
        ]

    def total(self, live: bool) -> float:
        return sum(load.force for load in self.loads if load.live == live)

    @cached_property
    def moments(self) -> dict[Location, Moments]:
        return {each.location: self._moments(each.location) for each in self.sections}

    def first_to_reach(self, location: Location, moment: float) -> Moments:
        """The elastic moments at the point where a rising live load first brings `moment`."""
        if location.kind != "span" or location.reversed or not self.moments[location].live:
            return self.moments[location]
        dead, live = elastic(self.envelope, location.index, 1)
        loaded = np.flatnonzero(live > 0)
        at = loaded[((moment - dead[loaded]) / live[loaded]).argmin()]
        return Moments(float(dead[at]), float(live[at]))

    def in_span(self, span: int) -> Location:
        return next(at for at in self.moments if at.kind == "span" and at.index == span)

    def is_root(self, support: int) -> bool:
        """Whether an overhang starts here."""
        return any(0 <= i < self.count and self.beam.overhangs(i) for i in (support - 1, support))

    def _takes_moment(self, location: Location) -> bool:
        ends = {0: self.beam.left, self.count: self.beam.right}
        return location.kind == "span" or ends.get(location.index) != "simple"

    def _moments(self, location: Location) -> Moments:
        sense, span = usual_sense(location), min(location.index, self.count - 1)
        dead, live = (sense * each for each in elastic(self.envelope, span, sense))
        if location.kind == "span" and not location.reversed:
            return Moments(float(dead.max()), float(live.max()))
        x = self.envelope.x(span)
        at = x[-1] / 2 if location.kind == "span" else x[-1] * (location.index - span)
        nearest = abs(x - at).argmin()
        return Moments(float(dead[nearest]), float(live[nearest]))


def has_live_load(member: Member) -> bool:
    """A point load that stands on a support bends nothing, and so does not count."""
    if not member.loads:
        return False
    beam = member.beam
    held = [beam.left != "free", *[True] * (len(beam.spans) - 1), beam.right != "free"]
    supports = np.cumsum([0.0, *beam.spans])[held]
    points = (point.at for point in member.loads.points if point.live)
    return bool(member.loads.live) or any(not np.isclose(at, supports).any() for at in points)


def _envelope(case: Case) -> Envelope:
    """The regulation's loads, but exact statics, and point loads that do not spread lengthwise."""
    detail, member = case.detail, case.member
    call = next(call for call in detail.rules.solvers.values() if call.method == "beam")
    given = {
        key: max(detail.reader.value(formula, i) for i in case.stations)
        for key, formula in call.arguments.items()
    }
    if not all(math.isfinite(given[key]) for key in ("dead", "live", "point_factor")):
        raise NoFailureLoad("no-forces")
    given |= {"spread": 0, "reach": 0}
    envelope = replace(envelope_of(detail.batch.stations[case.stations[0]], given), method=Method())
    if member.wall == "lime-mortar" and (hinged := envelope.beam.hinged()) != envelope.beam:
        case.book.note("no-fixity")
        return replace(envelope, beam=hinged)
    return envelope
