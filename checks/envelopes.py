"""A member's envelopes of moment and shear, and beside the moments what its bars can carry."""

from collections.abc import Callable, Iterator
from itertools import accumulate
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..codes.solvers.statics import SolvedGroup
from ..designs.along.reinforcement import changes_along
from ..mechanics.arrays import Floats
from ..mechanics.beam import Sense
from ..mechanics.statics import envelope
from ..mechanics.statics.structure import Structure
from . import limit_moments
from .results.detail import Detail
from .zones import Zone, zones

_STEPS = np.arange(41) / 40
_HAIR = 1e-7
"""Of a span: from a point load, where the shear jumps, or from the very end of a bar."""
_NOISE = 1e-5
"""Of a span's greatest moment. So little stands beside a hinge."""
_LEAST_REACH = 0.15
"""Of a span: top bars whose ends are not given are shown to run at least so far."""
_READ = "M", "N", "x_cut"

_Effect = Callable[[Structure, int, Floats, int], envelope.Extreme]
_AT_STEPS: WeakKeyDictionary[SolvedGroup, dict[object, Floats]] = WeakKeyDictionary()


class MomentLine(NamedTuple):
    """For one sign, as sizes: the greatest moment, and the `limit` (NaN if it is not known).

    A place stands more than once where either steps.
    """

    x: Floats
    moment: Floats
    limit: Floats

    @property
    def exceeded(self) -> bool:
        return bool((self.moment > self.limit * (1 + 1e-9)).any())


class ShearLine(NamedTuple):
    x: Floats
    greatest: Floats
    least: Floats

    def extreme(self, start: float, stop: float, sign: int) -> float:
        """The greatest (1) or least (−1) in the span between these places."""
        first = int(self.x.searchsorted(start * (1 + 1e-12), "right")) - 1
        within = slice(first, int(self.x.searchsorted(stop * (1 - 1e-12))) + 1)
        return float(self.greatest[within].max() if sign > 0 else self.least[within].min())


class ColumnLines(NamedTuple):
    """x runs up from the foot. `axial` is the greatest compression at the foot and at the head."""

    inner: MomentLine
    outer: MomentLine
    axial: tuple[float, float]


class Envelopes(NamedTuple):
    sagging: MomentLine
    hogging: MomentLine
    shear: ShearLine
    columns: tuple[ColumnLines, ...]

    @property
    def moment_lines(self) -> list[MomentLine]:
        """Sagging, hogging, and the inner and the outer face of each column."""
        faces = (line for column in self.columns for line in (column.inner, column.outer))
        return [self.sagging, self.hogging, *faces]


def envelopes(detail: Detail) -> Envelopes | None:
    """None for a member that is given by its forces, spans two ways, or was not analysed."""
    member = detail.member
    if not (member.loads and detail.stations) or member.cross_span:
        return None
    if not all(name in detail.rules.definitions for name in _READ):
        return None
    found = zones(detail)
    if not all(detail.analysis.solved_with(z.stations[0]) for each in found.values() for z in each):
        return None
    lengths = member.beam.spans
    origins = accumulate(lengths, initial=0.0)
    spans = [_Span(detail, found, i, *each) for i, each in enumerate(zip(origins, lengths))]  # noqa: B905
    columns = (
        [_Span(detail, found, i, 0, member.portal.height) for i in (1, 2)] if member.portal else []
    )
    sagging, hogging = (
        MomentLine(*np.hstack([span.moments(sense) for span in spans])) for sense in (1, -1)
    )
    return Envelopes(
        sagging,
        hogging,
        ShearLine(*np.hstack([span.shears() for span in spans])),
        tuple(column.as_column() for column in columns),
    )


class _Span:
    """One span, overhang or column. Its lines are arrays of (x, moment, limit) by places."""

    def __init__(
        self,
        detail: Detail,
        found: dict[tuple[int, Sense], list[Zone]],
        index: int,
        origin: float,
        length: float,
    ) -> None:
        self._detail, self._index, self._origin, self._length = detail, index, origin, length
        self._zones = {sense: found.get((index, sense), []) for sense in (1, -1)}
        self._first = (self._zones[1] or self._zones[-1])[0]
        self._alone: dict[SolvedGroup, Structure] = {}
        self._effects: dict[object, Floats] = {}
        self._shares, member = _STEPS, detail.member
        assert member.loads
        if not member.loads.uniform or member.portal or changes_along(member):
            breaks = self._structure(self._first).elastic(index)[0].breaks()[1:-1].ravel() / length
            edges = [x for each in self._zones.values() for z in each for x in (z.start, z.stop)]
            self._shares = np.unique(np.clip([*_STEPS, *edges, *breaks, *(breaks - _HAIR)], 0, 1))

    def shears(self) -> Floats:
        lines = (self._effect(envelope.shears, self._first, sense) for sense in (1, -1))
        return np.array([self._origin + self._length * self._shares, *lines])

    def moments(self, sense: int) -> Floats:
        own = self._zones[sense]
        if all(zone.is_point for zone in own):
            parts = [self._between_points(own) if sense < 0 and own else np.zeros((3, 0))]
        else:  # a single place shows only where it has a moment
            lines = ((zone, self._in_zone(zone)) for zone in own)
            parts = [line for zone, line in lines if not zone.is_point or line[1, 0] > 0]
        line = np.hstack([[[0], [0], [0]], *parts, [[1], [0], [0]]])
        # It starts and ends on the axis only if there is no line of this sign at that end.
        line = line[:, int(line[0, 1] == 0) : -1 if line[0, -2] == 1 else None]
        line[0] = self._origin + self._length * line[0]
        return line

    def as_column(self) -> ColumnLines:
        detail = self._detail
        stations = (i for each in self._zones.values() for zone in each for i in zone.stations)
        foot, head = sorted(i for i in stations if detail.location(i).kind == "column-axial")
        inner, outer = (MomentLine(*self.moments(sense)) for sense in (1, -1))
        return ColumnLines(inner, outer, (detail.value("N", foot), detail.value("N", head)))

    def _in_zone(self, zone: Zone) -> Floats:
        detail, sense, first = self._detail, zone.location.sense, zone.stations[0]
        peak, station = max((sense * detail.value("M", i), i) for i in zone.stations)
        if zone.is_point:
            shares, moments = np.array([zone.start]), np.array([max(peak, 0)])
        else:
            within = (self._shares >= zone.start) & (self._shares <= zone.stop)
            shares, moments = self._shares[within], self._sizes(zone, zone.by_rule)[within]
            at = (detail.value("x_cut", station) - self._origin) / self._length
            if peak > 0 and zone.start <= at <= zone.stop:  # the very peak that is checked
                i = int(shares.searchsorted(at))
                shares = np.concatenate([shares[:i], [at], shares[i:]])
                moments = np.concatenate([moments[:i], [peak], moments[i:]])
        if detail.value("bars_end", first) and not zone.is_point:
            places = self._origin + self._length * shares.clip(
                zone.start + _HAIR, zone.stop - _HAIR
            )
            stations = np.full(len(shares), first)
            limits = limit_moments.at_places(detail.evaluation, stations, places, moments)
        else:
            limit = limit_moments.at_stations(detail.evaluation)[station]
            limits = np.full(len(shares), limit)
        if detail.member.portal and peak > 0:
            limits = self._with_axial_force(zone, moments, limits)
        return np.array([shares, moments, limits])

    def _with_axial_force(self, zone: Zone, moments: Floats, limits: Floats) -> Floats:
        """The line to which the envelope can grow, if in each load case N grows with M."""
        used = limit_moments.utilisation(self._detail.evaluation)[zone.stations].max()
        shape = limits if (limits > 0).all() else np.ones_like(limits)
        return np.asarray(shape * (moments / shape).max() / (used or np.nan))

    def _between_points(self, points: list[Zone]) -> Floats:
        """Hogging where no bar's end is given. It is checked at the supports and at mid-span.

        A support's bars are taken to run as far as the span's own top bars do not suffice.
        """
        checked = {zone.start: self._in_zone(zone) for zone in points}
        middle = checked.get(0.5, np.array([[0.5], [0], [0]]))
        return np.hstack(list(self._halves(points, checked, middle)))

    def _halves(
        self, points: list[Zone], checked: dict[float, Floats], middle: Floats
    ) -> Iterator[Floats]:
        member, (_, at_middle, own) = self._detail.member, middle[:, 0]
        overhangs = member.beam.overhangs(self._index)
        for end in 0, 1:
            zone = next((each for each in points if each.start == end), None)
            if end and not overhangs:
                yield middle
            if overhangs and not zone:
                continue
            outwards = slice(None, None, -1 if end else 1)  # from the support
            away = abs(self._shares - end)[outwards]
            count = len(away) if overhangs else int(away.searchsorted(0.5 + _HAIR / 2))
            by_rule = bool(zone) and member.analysis == "frame"
            moments = self._sizes(zone or points[0], by_rule)[outwards][:count]
            line = np.array([self._shares[outwards][:count], moments, np.full(count, own)])
            if zone:
                _, at_support, limit = checked[end][:, 0]
                # An approximate rule may give less over the support than the elastic line has.
                line[1] = moments.clip(max=max(at_support, at_middle))
                needed = np.flatnonzero((line[1] > own) | (away[:count] < _LEAST_REACH) | overhangs)
                last = min(needed[-1] + 1, count - 1)
                reached = line[:, : last + 1].copy()
                reached[2] = np.where(reached[1] > limit, max(limit, own), limit)
                beyond = line[:, last:] if last < count - 1 else line[:, :0]
                line = np.hstack([checked[end], reached, beyond])
            yield line[:, outwards]

    def _sizes(self, zone: Zone, by_rule: bool) -> Floats:
        effect, sense = (
            envelope.moments if by_rule else envelope.elastic_moments,
            zone.location.sense,
        )
        sizes = sense * self._effect(effect, zone, sense)
        return np.where(sizes > _NOISE * abs(sizes).max(), sizes, 0)

    def _effect(self, effect: _Effect, zone: Zone, sense: int) -> Floats:
        """At all the shares, under the loads that the zone is checked for.

        At the even steps it is worked out once for all the members that were solved together.
        """
        solved, member = self._solved(zone)
        if self._shares is _STEPS:
            known, structure = _AT_STEPS.setdefault(solved, {}), solved.structure
        else:
            known, structure, member = self._effects, self._structure(zone), 0
        key = effect, id(solved), self._index, sense
        if key not in known:
            known[key] = effect(structure, self._index, self._shares, sense).whole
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
