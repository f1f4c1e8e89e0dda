"""Whether the flange of a T-beam is a floor whose weight arrives with what the beam carries."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ..notation.units import Kind
from .arrivals import Arrival, arrivals, without_arrivals
from .member import Member

_NEARLY_ALL = 0.9
"""Ribs are seldom spaced quite evenly."""
_Floor = tuple[float, float]
"""That of a rib: its place along the girder, and its width."""


def slab_above(member: Member) -> float | None:
    """The least thickness of solid slab whose weight it carries in place of its flange."""
    if not member.section.flange:
        return None
    floors = _slabs_that_bring_its_floor(member) or _ribs_that_bring_its_floor(member)
    return min((_solid_thickness(each.source) for each in floors), default=None)


def slab_width_above(member: Member) -> float | None:
    """The width of floor that the slabs on it bring."""
    return _width_brought([each for each in arrivals(member) if each.width]) or None


def flange_covered(member: Member) -> float | None:
    """The width of the floor whose weight it carries in place of its flange.

    A floor on one side of the web stands for no more than that half of the flange.
    """
    shares = _shares_of_its_length(member)
    if not shares:
        return None
    width = sum(share * sum(_widths_brought(each)) * each.times for each, share in shares)
    sides = sum(share * len(_widths_brought(each)) * each.times for each, share in shares)
    if sides < _NEARLY_ALL * member.section.sides:
        return min(width, member.section.full_width / member.section.sides)
    return width


def presumes_end_ribs(member: Member) -> bool:
    """Whether its flange is covered only with ribs over its supports, which it does not carry."""
    ribs = [] if _slabs_that_bring_its_floor(member) else _ribs_that_bring_its_floor(member)
    return bool(ribs) and not _cover_every_span(_floors_of(ribs), member)


def _shares_of_its_length(member: Member) -> list[tuple[Arrival, float]]:
    """What brings its floor, each with the part of that floor's length that it brings."""
    if slabs := _slabs_that_bring_its_floor(member):
        return [(each, 1) for each in slabs]
    ribs = _ribs_that_bring_its_floor(member)
    length = _covered(_floors_of(ribs), -math.inf, math.inf)
    if math.isinf(length):
        return []
    return [(each, len(each.places) * _floor_width(each.source) / length) for each in ribs]


def _widths_brought(floor: Arrival) -> list[float]:
    """On each side of the support: half of a span, or all of an overhang."""
    if not (floor.is_known and floor.support):
        return [math.inf, math.inf]
    beam = floor.source.beam
    beside = beam.scheme.beside(floor.support - 1)
    return [beam.spans[i] / (1 if beam.scheme.overhangs(i) else 2) for i in beside]


def _width_brought(slabs: Sequence[Arrival]) -> float:
    return sum(each.times * sum(_widths_brought(each)) for each in slabs)


def _slabs_that_bring_its_floor(member: Member) -> list[Arrival]:
    """None if it has a floor of its own, which its own loads or a narrow slab show."""
    slabs, own = [each for each in arrivals(member) if each.width], without_arrivals(member)
    if not (slabs and own.loads) or (own.loads.live and own.loads.live.kind is Kind.STRESS):
        return []
    flange, dead = member.section.full_width, own.added_dead
    may_have_a_floor = own.loads.live or (dead and dead.kind is Kind.STRESS)
    needed = (member.rib_spacing or flange) if may_have_a_floor else flange / 2
    return slabs if round(_width_brought(slabs) - needed, 6) >= 0 else []


def _ribs_that_bring_its_floor(member: Member) -> list[Arrival]:
    """None if it has a floor of its own, which a live load or a gap between the ribs shows."""
    ribs = [each for each in arrivals(member) if each.places and _brings_a_floor(each.source)]
    own = without_arrivals(member).loads if ribs else None
    if not own or own.live or any(patch.live for patch in own.patches):
        return []
    floors = _floors_of(ribs)
    # A rib over a support brings its floor straight to what stands there.
    narrowest = min(width for _, width in floors)
    floors += [(member.beam.span_ends[i], narrowest) for i in member.beam.scheme.supports]
    return ribs if _cover_every_span(floors, member) else []


def _floors_of(ribs: Sequence[Arrival]) -> list[_Floor]:
    return [(float(at), _floor_width(each.source)) for each in ribs for at in each.places]


def _cover_every_span(floors: Sequence[_Floor], member: Member) -> bool:
    spans = pairwise(member.beam.span_ends)
    return all(_covered(floors, a, b) >= _NEARLY_ALL * (b - a) for a, b in spans)


def _floor_width(rib: Member) -> float:
    brought = _width_brought(_slabs_that_bring_its_floor(rib))
    return rib.rib_spacing or brought or rib.section.full_width


def _covered(floors: Sequence[_Floor], start: float, stop: float) -> float:
    """The length from `start` to `stop` that lies in any of the floors."""
    length, reached = 0.0, start
    for left, right in sorted((at - width / 2, at + width / 2) for at, width in floors):
        length += max(min(right, stop) - max(left, reached), 0)
        reached = max(reached, right)
    return length


def _brings_a_floor(member: Member) -> bool:
    slabs = any(each.width for each in arrivals(member))
    return member.type == "beam" and bool(member.section.flange or slabs)


def _solid_thickness(member: Member) -> float:
    if member.type == "slab":
        return 0 if member.is_rib else member.section.flange or member.section.full_depth
    slabs = [_solid_thickness(each.source) for each in _slabs_that_bring_its_floor(member)]
    return min(slabs, default=member.section.flange or 0)
