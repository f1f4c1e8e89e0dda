"""How much floor arrives on a beam with the slabs and ribs that it carries, and where."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from .arrivals import Arrival, arrivals
from .member import Member

_NEARLY_ALL = 0.9
"""Ribs are seldom spaced quite evenly."""


class Brought(NamedTuple):
    """A floor across a beam: its width, and on how many sides of the beam it lies."""

    width: float
    sides: float


class _RibFloor(NamedTuple):
    """The stretch of a girder whose floor rests on the rib `at` this place."""

    rib: Arrival
    at: float
    start: float
    stop: float

    @property
    def reach(self) -> float:
        return max(self.at - self.start, self.stop - self.at)


def slabs_on(member: Member) -> list[Arrival]:
    return [each for each in arrivals(member) if each.width]


def ribs_on(member: Member) -> list[Arrival]:
    """The beams on it that bring a floor."""
    beams = (each for each in arrivals(member) if each.source.type == "beam")
    return [each for each in beams if each.source.section.flange or slabs_on(each.source)]


def brought_by(floors: Sequence[Arrival]) -> Brought:
    """Each brings half of every span beside its support, and all of an overhang."""
    width = sides = 0.0
    for each in floors:
        if not (each.is_known and each.support):
            return Brought(math.inf, math.inf)
        beam = each.source.beam
        for i in beam.scheme.beside(each.support - 1):
            width += each.times * beam.spans[i] / (1 if beam.scheme.overhangs(i) else 2)
            sides += each.times
    return Brought(width, sides)


def floor_brought(member: Member) -> Brought:
    """That of its slabs and ribs together, at the rib where it is narrowest.

    Beside a support, one side's floor may rest on a rib over that support.
    """
    slabs, floors = slabs_on(member), _rib_floors(member)
    if not floors:
        return brought_by(slabs)
    beside = _beside_supports(member, floors)
    places = [each.at for each in floors]
    inner = [at for at in places if not any(a <= at <= b for a, b in beside)]
    ribs_at = ([x.rib for x in floors if x.start <= at <= x.stop] for at in inner or places)
    return min(brought_by([*slabs, *ribs]) for ribs in ribs_at)


def ribs_leave_a_gap(member: Member) -> bool:
    """Whether their floors miss part of a span, even with one more rib over each support."""
    if not (floors := _rib_floors(member)):
        return False
    stretches = [*_stretches(floors), *_beside_supports(member, floors)]
    spans = pairwise(member.beam.span_ends)
    return any(_covered(stretches, a, b) < _NEARLY_ALL * (b - a) for a, b in spans)


def lacks_a_rib(member: Member) -> bool:
    """Whether it carries no rib, but a girder whose own ribs leave the floor at that support."""
    if any(not ribs_on(each.source) for each in ribs_on(member)):
        return False
    return any(_leaves_the_floor_at_its_support(each) for each in arrivals(member))


def _leaves_the_floor_at_its_support(arrival: Arrival) -> bool:
    girder = arrival.source
    if not (arrival.support and (floors := _rib_floors(girder))):
        return False
    ends, reach = girder.beam.span_ends, min(each.reach for each in floors)
    at = ends[arrival.support - 1]
    start, stop = max(at - reach, 0), min(at + reach, ends[-1])
    return _covered(_stretches(floors), start, stop) < (stop - start) / 2


def _rib_floors(girder: Member) -> list[_RibFloor]:
    places = ((rib, float(at)) for rib in ribs_on(girder) for at in rib.places)
    return [_rib_floor(rib, at, girder.beam.span_ends[-1]) for rib, at in places]


def _rib_floor(arrival: Arrival, at: float, girder_length: float) -> _RibFloor:
    """That of an edge rib lies towards the girder's middle."""
    rib = arrival.source
    brought = _floor_on_rib(rib)
    width = rib.rib_spacing or brought.width or rib.section.full_width
    at_an_edge = rib.section.sides == 1 or min(at, girder_length - at) < width / 2
    if not at_an_edge or (brought.sides or rib.section.sides) >= 2:
        return _RibFloor(arrival, at, at - width / 2, at + width / 2)
    width = brought.width or width
    start = at if at < girder_length / 2 else at - width
    return _RibFloor(arrival, at, start, start + width)


def _floor_on_rib(rib: Member) -> Brought:
    """It looks no higher than the rib's own ribs, so staggered ones count as one side."""
    slabs, ribs = slabs_on(rib), ribs_on(rib)
    places = {at for each in ribs for at in each.places}
    floors = ([*slabs, *(each for each in ribs if at in each.places)] for at in places)
    return min(map(brought_by, floors), default=brought_by(slabs))


def _beside_supports(girder: Member, floors: Sequence[_RibFloor]) -> list[tuple[float, float]]:
    """What a rib over each support would bring straight to the member below."""
    reach, beam = min(each.reach for each in floors), girder.beam
    return [(beam.span_ends[i] - reach, beam.span_ends[i] + reach) for i in beam.scheme.supports]


def _stretches(floors: Sequence[_RibFloor]) -> list[tuple[float, float]]:
    return [(each.start, each.stop) for each in floors]


def _covered(stretches: Sequence[tuple[float, float]], start: float, stop: float) -> float:
    """The length from `start` to `stop` that lies in any of the stretches."""
    length, reached = 0.0, start
    for left, right in sorted(stretches):
        length += max(min(right, stop) - max(left, reached), 0)
        reached = max(reached, right)
    return length
