"""The greatest forces along one span, overhang or column, as the checks' statics give them."""

from collections.abc import Callable
from weakref import WeakKeyDictionary

import numpy as np

from ...codes.solvers.statics import SolvedGroup
from ...designs.along.reinforcement import changes_along
from ...mechanics.arrays import Floats
from ...mechanics.statics import envelope
from ...mechanics.statics.structure import Structure
from ..results.detail import Detail
from .zones import Zone

HAIR = 1e-7
"""Of a span: from a point load, where the shear jumps, or from the very end of a bar."""
_STEPS = np.arange(41) / 40
_NOISE = 1e-5
"""Of a span's greatest moment. So little stands beside a hinge."""

_Effect = Callable[[Structure, int, Floats, int], envelope.Extreme]
_AT_STEPS: WeakKeyDictionary[SolvedGroup, dict[object, Floats]] = WeakKeyDictionary()


class SpanForces:
    """At `shares` of its length: even steps, the edges of its `zones`, and the places of loads."""

    def __init__(self, detail: Detail, index: int, zones: list[Zone]) -> None:
        member = detail.member
        assert member.loads
        self.index, self.zones, self._detail = index, zones, detail
        self.origin, self.length = 0.0, member.portal.height if member.portal else 0.0
        if index < len(spans := member.beam.spans):
            self.origin, self.length = sum(spans[:index]), spans[index]
        self._alone: dict[SolvedGroup, Structure] = {}
        self._effects: dict[object, Floats] = {}
        self.shares = _STEPS
        if not member.loads.uniform or member.portal or changes_along(member):
            breaks = (
                self._structure(zones[0]).elastic(index)[0].breaks()[1:-1].ravel() / self.length
            )
            edges = [edge for zone in zones for edge in (zone.start, zone.stop)]
            self.shares = np.unique(np.clip([*_STEPS, *edges, *breaks, *(breaks - HAIR)], 0, 1))

    def places(self, shares: Floats) -> Floats:
        """From the member's left end, or from the foot of a column."""
        return self.origin + self.length * shares

    def shears(self) -> Floats:
        """Three rows: the places, and the greatest and the least shear."""
        zone = max(self.zones, key=lambda each: each.stop - each.start)
        lines = (self._effect(envelope.shears, zone, sense) for sense in (1, -1))
        return np.array([self.places(self.shares), *lines])

    def moments(self, zone: Zone, by_rule: bool) -> Floats:
        """At all the shares: the size of the greatest moment of the zone's sign."""
        sense = zone.location.sense
        effect = envelope.moments if by_rule else envelope.elastic_moments
        sizes = sense * self._effect(effect, zone, sense)
        return np.where(sizes > _NOISE * abs(sizes).max(), sizes, 0)

    def within(self, zone: Zone) -> tuple[Floats, Floats]:
        """Its own shares and moments. The very peak that is checked is one of them."""
        peak, station = zone.peak(self._detail)
        if zone.is_point:
            return np.array([zone.start]), np.array([peak])
        own = (self.shares >= zone.start) & (self.shares <= zone.stop)
        shares, moments = self.shares[own], self.moments(zone, zone.by_rule)[own]
        at = (self._detail.value("x_cut", station) - self.origin) / self.length
        if not (peak > 0 and zone.start <= at <= zone.stop):
            return shares, moments
        i = int(shares.searchsorted(at))
        return (
            np.concatenate([shares[:i], [at], shares[i:]]),
            np.concatenate([moments[:i], [peak], moments[i:]]),
        )

    def _effect(self, effect: _Effect, zone: Zone, sense: int) -> Floats:
        """Under the loads that the zone is checked for.

        At the even steps it is worked out once for all the members that were solved together.
        """
        solved, member = self._solved(zone)
        if self.shares is _STEPS:
            known, structure = _AT_STEPS.setdefault(solved, {}), solved.structure
        else:
            known, structure, member = self._effects, self._structure(zone), 0
        key = effect, id(solved), self.index, sense
        if key not in known:
            known[key] = effect(structure, self.index, self.shares, sense).whole
        return known[key][:, member]

    def _structure(self, zone: Zone) -> Structure:
        solved, member = self._solved(zone)
        if solved not in self._alone:
            self._alone[solved] = solved.only(member).structure
        return self._alone[solved]

    def _solved(self, zone: Zone) -> tuple[SolvedGroup, int]:
        found = self._detail.analysis.solved_with(zone.stations[0])
        assert found
        return found
