"""The inputs of what rests on a member."""

import math
from collections.abc import Callable, Sequence

from ...designs.along.reinforcement import Reinforcement
from ...designs.model.arrivals import Arrival, arrivals, lift_above
from ...designs.model.brought_floor import floor_brought, lacks_a_rib, ribs_leave_a_gap
from ...designs.model.carried_floor import flange_covered, slab_above
from ...designs.model.carries import ColumnCase, column_cases
from ...designs.model.member import Member
from ...locales import N_
from .input import Input, has_key, of_key
from .lookup import Lookup


def _any(holds: Callable[[Arrival], object]) -> Input:
    def read(carries: Sequence[object] | None) -> bool:
        return any(holds(each) for each in carries or () if isinstance(each, Arrival))

    return Input(Lookup("carries", read))


def _on_column(read: Callable[[list[Arrival], ColumnCase], float]) -> Callable[[Member], object]:
    def in_each_case(member: Member) -> list[float]:
        if member.loads or not member.carries:
            return [math.nan]
        return [read(arrivals(member), case) for case in column_cases(member.carries)]

    return in_each_case


def _total(symbol: str, unit: str, text: str, *, live: bool) -> Input:
    """Of the forces that arrive, or of their moments."""

    def read(arrived: list[Arrival], case: ColumnCase) -> float:
        return sum(
            each.amount(each.reaction(live, on=i in case.live))
            * (1 if unit == "kg" else each.eccentricity or 0)
            for i, each in enumerate(arrived)
        )

    return Input(_on_column(read), text, symbol, unit, rated=live, derived=True, of="cases")


def _is_slab_with_partial_loads(arrival: Arrival) -> bool:
    return bool(arrival.width and arrival.source.loads and not arrival.source.loads.uniform)


def _floor_above(here: Reinforcement) -> float:
    loads = [each.heaviest_floor for each in arrivals(here.member)]
    return math.nan if any(map(math.isnan, loads)) else max(loads, default=0.0)


def _lift_above(here: Reinforcement) -> float:
    lift = lift_above(here.member)
    return lift.share if lift else 0.0


# fmt: off
CARRIED = {
    "carries": has_key("carries"),
    "carries_slab": _any(lambda each: each.width),
    "carries_forces": _any(lambda each: each.source.forces and not each.source.carries),
    "carries_slab_points": _any(_is_slab_with_partial_loads),
    "carries_fixed_end": _any(lambda each: each.is_fixed_end),
    "carries_unknown": _any(lambda each: each.gap == "unknown"),
    "carries_two_way": _any(lambda each: each.gap == "two-way"),
    "carries_pull": _any(lambda each: each.gap == "pulls"),
    "carries_concentrated": _any(lambda each: each.gap == "concentrated"),
    "carries_bent_member": _any(lambda each: each.keeps_a_moment),
    "carries_unknown_bars": _any(lambda each: each.needs_unknown_bars),
    "carries_moment": _any(lambda each: each.gap == "moment"),
    "carries_relief": _any(lambda each: each.relief),
    "lift_above": Input(_lift_above,
                        N_("Upward live reaction over the dead one, at a support above"),
                        "k_z", rated=True, derived=True),
    "carries_eccentric": _any(lambda each: each.eccentricity),
    "own_floor_load": Input(Lookup("loads", lambda loads: getattr(loads, "is_on_floor", False))),
    "at_foot": Input(_on_column(lambda _, case: case.at_foot), of="cases"),
    "column_height": of_key("height", "H", "cm", N_("Height of the column")),
    "carried_dead": _total("N_g", "kg", N_("Dead load that the column carries"), live=False),
    "carried_live": _total("N_p", "kg", N_("Live load that the column carries in this case"),
                           live=True),
    "carried_dead_moment": _total("M_g", "kg*cm", N_("Moment of that dead load"), live=False),
    "carried_live_moment": _total("M_p", "kg*cm", N_("Moment of that live load"), live=True),
    "floor_above": Input(_floor_above, rated=True),
    "slab_above": Input(lambda here: slab_above(here.member),
                        N_("Solid slab whose weight is carried"), "t_sl", "cm"),
    "floor_width_above": Input(lambda here: floor_brought(here.member).width or None),
    "flange_covered": Input(lambda here: flange_covered(here.member)),
    "ribs_leave_a_gap": Input(lambda here: ribs_leave_a_gap(here.member)),
    "lacks_a_rib": Input(lambda here: lacks_a_rib(here.member)),
}
# fmt: on
