"""The loads that a rating raises: a member's live loads, or else its given forces."""

from ..designs.model.arrivals import arrivals, rated_floor_loads, with_arrivals, without_arrivals
from ..designs.model.loads import Loads
from ..designs.model.member import Member
from ..designs.notation.units import Kind, Measure

PER_AREA = "live_load_per_area"
_TRIAL_FORCE = 1000.0


def rated_loads(member: Member) -> dict[str, float]:
    """What rating scales, in kg and cm. The first is the one that is rounded."""
    if member.carries:
        return _with_carried(member)
    if member.forces:
        order = ("axial", "moment") if member.type == "column" else ("moment", "axial")
        forces = {key: member.force(key) for key in (*order, "shear")}
        return {key: float(force) for key, force in forces.items() if force}
    assert member.loads
    found: dict[str, float] = {}
    if live := member.loads.live:
        width = member.load_width
        if live.kind is Kind.STRESS:
            found = {PER_AREA: live, "live_load": live * (width or 0)}
        else:
            found = {"live_load": live} | ({PER_AREA: live / width} if width else {})
    return found | _partial(member, member.loads)


def _with_carried(member: Member) -> dict[str, float]:
    """Its load per area is that on the floors above, if they have only one. Point loads that come
    from that are not named beside it."""
    floors = rated_floor_loads([member])
    found: dict[str, float] = {PER_AREA: floors[0]} if len(floors) == 1 else {}
    if not member.loads:
        live = sum(each.amount(each.live) for each in arrivals(member))
        return found | ({"live_axial": live} if live else {})
    named = (without_arrivals(member).loads if found else None) or member.loads
    line = member.per_length(member.loads.live)
    return found | ({"live_load": line} if line else {}) | _partial(member, named)


def _partial(member: Member, loads: Loads) -> dict[str, float]:
    each = {
        "point_load": [point.live or 0.0 for point in loads.points],
        "patch_load": [member.per_length(patch.live) for patch in loads.patches],
        "axle_load": loads.vehicle.axles if loads.vehicle else (),
    }
    return {key: max(forces) for key, forces in each.items() if max(forces, default=0) > 0}


def with_a_load(member: Member) -> Member:
    """The member itself, or with a load to start from if it has none to scale."""
    if rated_loads(member):
        return member
    own, arrived = without_arrivals(member), arrivals(member)
    if own.loads:
        own = with_live_load(own, Measure(100, "kg/m"))
    elif arrived:
        arrived[0] = arrived[0].model_copy(update={"live": _TRIAL_FORCE})
    elif own.forces:
        unit = {"axial": Measure(1, "t")} if own.type == "column" else {"moment": Measure(1, "t*m")}
        own = own.model_copy(update={"forces": own.forces.model_copy(update=unit)})
    return with_arrivals(own, arrived) if arrived else own


def with_live_load(member: Member, live: Measure) -> Member:
    assert member.loads
    return member.model_copy(update={"loads": member.loads.model_copy(update={"live": live})})


def scaled(member: Member, factor: float) -> Member:
    if member.carries and (arrived := arrivals(member)):
        own = _own_scaled(without_arrivals(member), factor)
        return with_arrivals(own, [each.with_live_times(factor) for each in arrived])
    return _own_scaled(member, factor)


def _own_scaled(member: Member, factor: float) -> Member:
    if member.forces:
        return member.model_copy(update={"forces": member.forces.times(factor)})
    if not (loads := member.loads):
        return member
    changes: dict[str, object] = {"live": loads.live and loads.live.times(factor)}
    if not loads.uniform:
        for key in "points", "patches":
            changes[key] = tuple(
                each.model_copy(update={"live": each.live and each.live.times(factor)})
                for each in getattr(loads, key)
            )
    if vehicle := loads.vehicle:
        axles = tuple(axle.times(factor) for axle in vehicle.axles)
        changes["vehicle"] = vehicle.model_copy(update={"axles": axles})
    return member.model_copy(update={"loads": loads.model_copy(update=changes)})
