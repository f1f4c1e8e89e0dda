"""Whether the flange of a T-beam is a floor whose weight arrives with what the beam carries."""

import math

from ..notation.units import Kind
from .arrivals import Arrival, arrivals, without_arrivals
from .member import Member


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
    """None if it has a floor of its own, which a live load or a span mostly free of ribs shows."""
    ribs = [each for each in arrivals(member) if each.places and _brings_a_floor(each.source)]
    own = without_arrivals(member).loads if ribs else None
    if not own or own.live or any(patch.live for patch in own.patches):
        return []
    widths = {
        at: x.source.rib_spacing or x.source.section.full_width for x in ribs for at in x.places
    }
    return ribs if sum(widths.values()) >= sum(member.beam.spans) / 2 else []


def _brings_a_floor(member: Member) -> bool:
    slabs = any(each.width for each in arrivals(member))
    return member.type == "beam" and bool(member.section.flange or slabs)


def _solid_thickness(member: Member) -> float:
    if member.type == "slab":
        return 0 if member.is_rib else member.section.flange or member.section.full_depth
    slabs = [_solid_thickness(each.source) for each in _slabs_that_bring_its_floor(member)]
    return min(slabs, default=member.section.flange or 0)
