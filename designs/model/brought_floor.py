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


class _Piece(NamedTuple):
    """A stretch of a girder along which the floor does not change."""

    brought: Brought
    middle: float
    length: float
    has_a_rib: bool

    def lies_in(self, start: float, stop: float) -> bool:
        return start < self.middle < stop


def slabs_on(member: Member) -> list[Arrival]:
    return [each for each in arrivals(member) if each.width]


def ribs_on(member: Member) -> list[Arrival]:
    """The beams on it that bring a floor."""
    return [each for each in arrivals(member) if _is_rib(each.source)]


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
    """That of its slabs and ribs together, in the span where it is narrowest.

    Gaps do not count, nor the floor beside a support, which may rest on a rib over that support.
    """
    if not (floors := _rib_floors(member)):
        return brought_by(slabs_on(member))
    beside = _beside_supports(member, floors)
    pieces = [each for each in _pieces(member, floors) if each.has_a_rib]
    inner = [each for each in pieces if not any(each.lies_in(a, b) for a, b in beside)] or pieces
    spans = pairwise(member.beam.span_ends)
    found = (_narrowest([x for x in inner if x.lies_in(a, b)], b - a) for a, b in spans)
    return min(filter(None, found), default=brought_by(slabs_on(member)))


def ribs_leave_a_gap(member: Member) -> bool:
    """Whether their floors miss part of a span, even with one more rib over each support."""
    if not (floors := _rib_floors(member)):
        return False
    beside = _beside_supports(member, floors)
    bare = [each for each in _pieces(member, floors) if not each.has_a_rib]
    gaps = [each for each in bare if not any(each.lies_in(a, b) for a, b in beside)]
    return any(
        sum(each.length for each in gaps if each.lies_in(a, b)) > _spare(b - a)
        for a, b in pairwise(member.beam.span_ends)
    )


def lacks_a_rib(member: Member) -> bool:
    """Whether a girder on it, or its own as a frame, leaves the floor at a support to a rib that
    is not there. The rib that a main girder leaves it to is a girder."""
    if member.portal and any(_leaves_the_floor(member, at) for at in member.beam.span_ends):
        return True
    beams = [each for each in arrivals(member) if each.source.type == "beam"]
    places = {at for each in beams for at in each.places}
    together = [[each for each in beams if at in each.places] for at in places] or [beams]
    return any(map(_lack_a_rib_among_them, together))


def _lack_a_rib_among_them(beams: Sequence[Arrival]) -> bool:
    """They arrive at one place."""
    tiers = {_tier(each.source) for each in beams if _tier(each.source) or _is_rib(each.source)}
    return any(
        _leaves_the_floor(each.source, each.source.beam.span_ends[each.support - 1])
        for each in beams
        if each.support and _tier(each.source) - 1 not in tiers
    )


def _is_rib(beam: Member) -> bool:
    return beam.type == "beam" and bool(beam.section.flange or slabs_on(beam))


def _tier(beam: Member) -> int:
    """0 for a rib, 1 for a girder, and 2 for a main girder."""
    return max((2 if ribs_on(each.source) else 1 for each in ribs_on(beam)), default=0)


def _leaves_the_floor(girder: Member, at: float) -> bool:
    """Whether its ribs bring less floor beside the support `at` this place than further in."""
    if not (floors := _rib_floors(girder)):
        return False
    reach = _reach(floors)
    beside = [each for each in _pieces(girder, floors) if each.lies_in(at - reach, at + reach)]
    there = _narrowest(beside, sum(each.length for each in beside))
    return there is not None and there.width < _NEARLY_ALL * floor_brought(girder).width


def _pieces(girder: Member, floors: Sequence[_RibFloor]) -> list[_Piece]:
    ends, slabs = girder.beam.span_ends, slabs_on(girder)
    stretches = [*((x.start, x.stop) for x in floors), *_beside_supports(girder, floors)]
    cuts = {*ends, *(x for stretch in stretches for x in stretch if 0 < x < ends[-1])}
    pieces = []
    for start, stop in pairwise(sorted(cuts)):
        middle = (start + stop) / 2
        ribs = [each.rib for each in floors if each.start < middle < each.stop]
        pieces.append(_Piece(brought_by([*slabs, *ribs]), middle, stop - start, bool(ribs)))
    return pieces


def _narrowest(pieces: Sequence[_Piece], length: float) -> Brought | None:
    """The least floor on more than a tenth of this `length`, or else the widest."""
    found, passed = None, 0.0
    for each in sorted(pieces):
        found, passed = each.brought, passed + each.length
        if passed > _spare(length):
            break
    return found


def _spare(length: float) -> float:
    return (1 - _NEARLY_ALL) * length + 1e-6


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
    reach, beam = _reach(floors), girder.beam
    return [(beam.span_ends[i] - reach, beam.span_ends[i] + reach) for i in beam.scheme.supports]


def _reach(floors: Sequence[_RibFloor]) -> float:
    """How far the floor reaches from a rib, at the place where that is least."""
    places = {each.at for each in floors}
    return min(max(each.reach for each in floors if each.at == at) for at in places)
