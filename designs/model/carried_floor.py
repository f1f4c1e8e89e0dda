"""Whether the flange of a T-beam is a floor whose weight arrives with what the beam carries."""

from ..notation.units import Kind
from .arrivals import Arrival, without_arrivals
from .brought_floor import brought_by, floor_brought, ribs_leave_a_gap, ribs_on, slabs_on
from .member import Member


def slab_above(member: Member) -> float | None:
    """The least thickness of solid slab whose weight it carries in place of its flange."""
    if not member.section.flange:
        return None
    floors = _slabs_that_bring_its_floor(member) or _ribs_that_bring_its_floor(member)
    return min((_solid_thickness(each.source) for each in floors), default=None)


def flange_covered(member: Member) -> float:
    """The width of flange that this floor stands for: on one side, at most half of a T's."""
    brought, section = floor_brought(member), member.section
    if brought.sides < section.sides:
        return min(brought.width, section.full_width / section.sides)
    return brought.width


def _slabs_that_bring_its_floor(member: Member) -> list[Arrival]:
    """None if it has a floor of its own, which its own loads or a narrow slab show."""
    slabs, own = slabs_on(member), without_arrivals(member)
    if not (slabs and own.loads) or (own.loads.live and own.loads.live.kind is Kind.STRESS):
        return []
    flange, dead = member.section.full_width, own.added_dead
    may_have_a_floor = own.loads.live or (dead and dead.kind is Kind.STRESS)
    needed = (member.rib_spacing or flange) if may_have_a_floor else flange / 2
    return slabs if round(brought_by(slabs).width - needed, 6) >= 0 else []


def _ribs_that_bring_its_floor(member: Member) -> list[Arrival]:
    """None if it has a floor of its own, which a live load or a gap between the ribs shows."""
    ribs = ribs_on(member)
    own = without_arrivals(member).loads if ribs else None
    if not own or own.live or any(patch.live for patch in own.patches):
        return []
    return [] if ribs_leave_a_gap(member) else ribs


def _solid_thickness(member: Member) -> float:
    if member.type == "slab":
        return 0 if member.is_rib else member.section.flange or member.section.full_depth
    slabs = [_solid_thickness(each.source) for each in _slabs_that_bring_its_floor(member)]
    return min(slabs, default=member.section.flange or 0)
