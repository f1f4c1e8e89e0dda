"""A member given by its loads, with its elastic moments, dead and live apart."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..codes.solvers.statics import LoadCase, SolvedGroup
from ..designs.model.locations import Location
from ..designs.model.member import Member
from ..mechanics.arrays import Floats
from ..mechanics.beam import Beam
from ..mechanics.statics import envelope
from ..mechanics.statics.governing import NOISE
from ..mechanics.statics.structure import Structure
from ..mechanics.ultimate.spans import FreeSpan
from .critical_section import CriticalSection

_POINTS = 401


class SpanPoint(NamedTuple):
    """`x` runs from the span's left end. `sense` is the sign of the moment that is sought."""

    span: int
    x: float
    sense: int = 1
    weakest: bool = False
    """It is where a rising live load first brings the section's moment, found by trial."""


class ElasticMoments(NamedTuple):
    """The greatest elastic moments at a section, positive in the sense that it is built for."""

    dead: float
    live: float
    dead_at: SpanPoint
    live_at: SpanPoint


class LoadedBeam:
    def __init__(
        self,
        member: Member,
        solved: SolvedGroup,
        structure: Structure,
        sections: Sequence[CriticalSection],
    ) -> None:
        self._solved, self._structure = solved, structure
        scheme = structure.scheme
        self.beam = Beam(member.beam.spans, scheme.left, scheme.right)
        self.loads, self.count = member.loads, scheme.count
        self.kinks = [each.breaks().ravel() for each in structure.free]
        """In each span: its ends, and where a load starts or stops."""
        self.x = [np.union1d(np.linspace(0, each[-1], _POINTS), each) for each in self.kinks]
        self.spans = {
            i: FreeSpan(self.x[i], *self._one(envelope.free_moments(structure, i, self._shares(i))))
            for i in scheme.between_supports
        }
        """Those between two supports."""
        self.sections: list[CriticalSection] = [
            each for each in sections if self._takes_moment(each)
        ]

    def total(self, live: bool) -> float:
        loads = self._structure.loads
        return float(loads.force[loads.actions.is_dead != live].sum())

    def elastic(self, span: int, sense: int) -> tuple[Floats, Floats]:
        """The moments along a span: of the dead load, and of the worst case of live load."""
        return self._one(envelope.moments(self._structure, span, self._shares(span), sense))

    def worst_case(self, spot: SpanPoint, free: bool) -> tuple[LoadCase, int]:
        """The loads behind the elastic or the `free` moment there, and the reading of the ends."""
        loaded = self._structure.driven(spot.span)
        actions, found = loaded.loads.actions, []
        spans = [loaded.free[spot.span]] if free else loaded.elastic(spot.span)
        for reading, span in enumerate(spans):
            effects = actions.summed(spot.sense * span.moments(np.array([spot.x])))
            on = actions.harmful(effects - NOISE * abs(effects).max())
            totals = (effects * on).sum(axis=0)[:, 0]
            best = totals.argmax()
            case = self._solved.load_case(on[:, best, 0], loaded.loads.start[:, best, 0], True)
            found.append((totals[best], case, reading))
        return max(found, key=lambda each: each[0])[1:]

    def is_uniform(self, span: int) -> bool:
        """Whether the span carries g and p alone."""
        return bool(
            self.loads
            and not (self.loads.patches or self.loads.vehicle)
            and len(self.kinks[span]) == 2
        )

    @cached_property
    def moments(self) -> dict[Location, ElasticMoments]:
        return {each.location: self._moments(each) for each in self.sections}

    def first_to_reach(self, location: Location, moment: float) -> ElasticMoments:
        """The elastic moments at the point where a rising live load first brings `moment`."""
        anywhere = location.kind == "span" and not (location.reversed or self.place(location))
        if not (anywhere and self.moments[location].live):
            return self.moments[location]
        dead, live = self.elastic(location.index, 1)
        loaded = np.flatnonzero(live > 0)
        at = loaded[((moment - dead[loaded]) / live[loaded]).argmin()]
        spot = SpanPoint(location.index, float(self.x[location.index][at]), weakest=True)
        return ElasticMoments(float(dead[at]), float(live[at]), spot, spot)

    def place(self, location: Location) -> tuple[int, float] | None:
        return next(each.place for each in self.sections if each.location == location)

    def in_span(self, span: int) -> Location:
        return next(at for at in self.moments if at.kind == "span" and at.index == span)

    def is_root(self, support: int) -> bool:
        """Whether an overhang starts here."""
        return any(0 <= i < self.count and self.beam.overhangs(i) for i in (support - 1, support))

    def least_at_root(self, support: int) -> float:
        """The hogging that an overhang's dead load is sure to give."""
        span = min(support, self.count - 1)
        return 0 - float(self.elastic(span, 1)[0][0 if span == support else -1])

    def over_support(self, support: int) -> SpanPoint:
        span = min(support, self.count - 1)
        return SpanPoint(span, 0 if span == support else self.beam.spans[span])

    def least_at_middle(self, span: int) -> float:
        """The free moment that the dead load is sure to give."""
        lines = envelope.free_moments(self._structure, span, np.array([0.5]), -1)
        return float(self._one(lines)[0][0])

    def _shares(self, span: int) -> Floats:
        return np.asarray(self.x[span] / self.beam.spans[span])

    def _one(self, lines: envelope.Extreme) -> tuple[Floats, Floats]:
        """Without what is lost in the rounding of the whole load."""
        noise = NOISE * self._structure.all_load[0] * sum(self.beam.spans)
        dead, live = (np.where(abs(each[:, 0]) > noise, each[:, 0], 0) for each in lines)
        return dead, live

    def _takes_moment(self, section: CriticalSection) -> bool:
        location = section.location
        ends = {0: self.beam.left, self.count: self.beam.right}
        if location.kind == "span" and self.beam.overhangs(location.index):
            return bool(section.place)
        return location.kind == "span" or ends.get(location.index) != "simple"

    def _moments(self, section: CriticalSection) -> ElasticMoments:
        location = section.location
        if section.place:
            span, at = section.place
            lines = (location.sense * each for each in self.elastic(span, location.sense))
            of_dead, of_live = (float(np.interp(at, self.x[span], each)) for each in lines)
            spot = SpanPoint(span, at, location.sense)
            return ElasticMoments(of_dead, of_live, spot, spot)
        sense, span = location.sense, min(location.index, self.count - 1)
        dead, live = (sense * each for each in self.elastic(span, sense))
        x = self.x[span]
        if location.kind == "span" and not location.reversed:
            i, j = dead.argmax(), live.argmax()
        else:
            at = x[-1] / 2 if location.kind == "span" else x[-1] * (location.index - span)
            i = j = abs(x - at).argmin()
        spots = (SpanPoint(span, float(x[each]), sense) for each in (i, j))
        return ElasticMoments(float(dead[i]), float(live[j]), *spots)


def has_live_load(member: Member) -> bool:
    """A point load that stands on a support bends nothing, and so does not count."""
    if not member.loads:
        return False
    beam = member.beam
    held = [beam.left != "free", *[True] * (len(beam.spans) - 1), beam.right != "free"]
    supports = np.cumsum([0.0, *beam.spans])[held]
    points = (point.at for point in member.loads.points if point.live)
    loads = member.loads
    if (
        loads.live
        or any(patch.live for patch in loads.patches)
        or (loads.vehicle and any(loads.vehicle.axles))
    ):
        return True
    return any(not np.isclose(at, supports).any() for at in points)
