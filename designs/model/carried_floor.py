"""Whether the flange of a T-beam is a floor whose weight arrives with what the beam carries."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ..notation.units import Kind
from .arrivals import Arrival, arrivals, without_arrivals
from .member import Member

_NEARLY_ALL = 0.9
"""Ribs are seldom spaced quite evenly."""


def slab_above(member: Member) -> float | None:
    """The least thickness of solid slab whose weight it carries in place of its flange."""
    if not member.section.flange:
        return None
    floors = _slabs_that_bring_its_floor(member) or _ribs_that_bring_its_floor(member)
    return min((_solid_thickness(each.source) for each in floors), default=None)


def slab_width_above(member: Member) -> float | None:
    """The width of the slabs whose weight it carries in place of its flange."""
    return sum(map(_width_brought, _slabs_that_bring_its_floor(member))) or None


def _width_brought(slab: Arrival) -> float:
    """Half of each span beside the support, and all of an overhang."""
    if not (slab.is_known and slab.support):
        return math.inf
    beam = slab.source.beam
    beside = beam.scheme.beside(slab.support - 1)
    return slab.times * sum(beam.spans[i] / (1 if beam.scheme.overhangs(i) else 2) for i in beside)


def _slabs_that_bring_its_floor(member: Member) -> list[Arrival]:
    """None if it has a floor of its own, which its own loads or a narrow slab show."""
    slabs, own = [each for each in arrivals(member) if each.width], without_arrivals(member)
    if not (slabs and own.loads) or (own.loads.live and own.loads.live.kind is Kind.STRESS):
        return []
    flange, dead = member.section.full_width, own.added_dead
    may_have_a_floor = own.loads.live or (dead and dead.kind is Kind.STRESS)
    needed = (member.rib_spacing or flange) if may_have_a_floor else flange / 2
    return slabs if round(sum(map(_width_brought, slabs)) - needed, 6) >= 0 else []


def _ribs_that_bring_its_floor(member: Member) -> list[Arrival]:
    """None if it has a floor of its own, which a live load or a gap between the ribs shows."""
    ribs = [each for each in arrivals(member) if each.places and _brings_a_floor(each.source)]
    own = without_arrivals(member).loads if ribs else None
    if not own or own.live or any(patch.live for patch in own.patches):
        return []
    beam, ends = member.beam, member.beam.span_ends
    floors = [(float(at), _floor_width(each.source)) for each in ribs for at in each.places]
    # A rib over a support brings its floor straight to what stands there.
    narrowest = min(width for _, width in floors)
    floors += [(ends[i], narrowest) for i in beam.scheme.supports]
    stretches = sorted((at - width / 2, at + width / 2) for at, width in floors)
    covered = all(_covered(stretches, a, b) >= _NEARLY_ALL * (b - a) for a, b in pairwise(ends))
    return ribs if covered else []


def _floor_width(rib: Member) -> float:
    return rib.rib_spacing or slab_width_above(rib) or rib.section.full_width


def _covered(stretches: Sequence[tuple[float, float]], start: float, stop: float) -> float:
    """The length from `start` to `stop` that lies in any of the sorted stretches."""
    length, reached = 0.0, start
    for left, right in stretches:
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
