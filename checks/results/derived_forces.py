"""The working of the forces that follow from what a design gives, or from what a column carries."""

from collections.abc import Callable

from ...codes.language.tree import Node
from ...designs.along.stations import Station
from ...designs.errors import printable
from ...designs.model.arrivals import arrivals, lift_above
from ...designs.model.carries import column_cases
from ...designs.notation.units import Measure
from ...locales import Message, msg
from ...working.simplify import filled, total

FORCES = "moment", "shear", "axial"
CARRIED = "carried_dead", "carried_live", "carried_dead_moment", "carried_live_moment"


def whole_force(name: str, station: Station, read: Callable[[str, None], Node]) -> Node | None:
    """None if it is given as it is."""
    member = station.member
    if member.forces and member.forces.per_width(name) is not None:
        width = read("b" if member.load_width == member.section.width else "a", None)
        return filled("f * b", f=read(f"{name}_per_width", None), b=width)
    if name == "moment" and member.forces and member.forces.eccentricity is not None:
        return filled("N * e", N=read("axial", None), e=read("eccentricity", None))
    return None


def carried(name: str, station: Station, given: Callable[[str, Measure, Message], Node]) -> Node:
    """The forces have the symbols of the table of loads."""
    arrived, live, terms = arrivals(station.member), "live" in name, []
    on = column_cases(arrived)[station.cut.case].live
    for i, each in enumerate(arrived):
        if not (amount := each.amount(each.reaction(live, on=i in on))):
            continue
        index = "g" if not live else "p" if i in on else "min"
        force = Node("name", name=f"P_{i + 1}_{index}", value=amount)
        if not name.endswith("moment"):
            terms.append(force)
        elif each.eccentricity:
            text = msg("Eccentricity of load {number}, towards the top", number=i + 1)
            terms.append(filled("P * e", P=force, e=given(f"e_{i + 1}", each.eccentricity, text)))
    return total(terms)


def lifted(station: Station, given: Callable[[str, Measure, Message], Node]) -> Node | None:
    if not (lift := lift_above(station.member)):
        return None
    source = msg("{member}, support {number}", member=printable(lift.member), number=lift.support)
    least = Measure.of(-lift.share * lift.dead, "kg")
    live = given("V_z_p", least, msg("Live, at its least: from {source}", source=source))
    dead = given("V_z_g", Measure.of(lift.dead, "kg"), msg("Dead: from {source}", source=source))
    return filled("-P / G", P=live, G=dead)
