"""The loads that a rating raises: a member's live loads, or else its given forces."""

from ..designs.model.member import Member
from ..designs.notation.units import Kind, Measure


def rated_loads(member: Member) -> dict[str, float]:
    """What rating scales, in kg and cm. The first is the one that is rounded."""
    if member.forces:
        order = ("axial", "moment") if member.type == "column" else ("moment", "axial")
        forces = {key: getattr(member.forces, key) for key in (*order, "shear")}
        return {key: float(force) for key, force in forces.items() if force}
    assert member.loads
    found: dict[str, float] = {}
    if live := member.loads.live:
        width = member.load_width
        if live.kind is Kind.STRESS:
            found = {"live_load_per_area": live, "live_load": live * (width or 0)}
        else:
            found = {"live_load": live} | ({"live_load_per_area": live / width} if width else {})
    loads = member.loads
    others = {
        "point_load": [point.live or 0.0 for point in loads.points],
        "patch_load": [member.per_length(patch.live) for patch in loads.patches],
        "axle_load": loads.vehicle.axles if loads.vehicle else (),
    }
    return found | {key: max(each) for key, each in others.items() if any(each)}


def with_a_load(member: Member) -> Member:
    """The member itself, or with a load to start from if it has none to scale."""
    if rated_loads(member):
        return member
    if member.loads:
        loads = member.loads.model_copy(update={"live": Measure(100, "kg/m")})
        return member.model_copy(update={"loads": loads})
    assert member.forces
    unit = {"axial": Measure(1, "t")} if member.type == "column" else {"moment": Measure(1, "t*m")}
    return member.model_copy(update={"forces": member.forces.model_copy(update=unit)})


def scaled(member: Member, factor: float) -> Member:
    if member.forces:
        forces = {key: force.times(factor) for key, force in member.forces if force}
        return member.model_copy(update={"forces": member.forces.model_copy(update=forces)})
    assert member.loads
    loads, vehicle = member.loads, member.loads.vehicle
    changes: dict[str, object] = {"live": loads.live and loads.live.times(factor)}
    if not loads.uniform:
        for key in "points", "patches":
            changes[key] = tuple(
                each.model_copy(update={"live": each.live and each.live.times(factor)})
                for each in getattr(loads, key)
            )
    if vehicle:
        axles = tuple(axle.times(factor) for axle in vehicle.axles)
        changes["vehicle"] = vehicle.model_copy(update={"axles": axles})
    return member.model_copy(update={"loads": loads.model_copy(update=changes)})
