"""Carries the reactions of a design's members down, level by level."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..codes.inputs.batch import Batch
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.along.cuts import in_blocks
from ..designs.model.arrivals import (
    Arrival,
    Gap,
    Lift,
    arrivals,
    awaits_loads,
    floor_loads,
    lacks_floor_width,
    lift_above,
    with_arrivals,
)
from ..designs.model.carries import Resting
from ..designs.model.load_path import carried_supports, harmed_by_relief, levels
from ..designs.model.member import Member
from .carried_gaps import leaves_a_moment, needs_unknown_bars, stays_concentrated
from .evaluation.evaluator import Evaluator
from .results.analysis import Analysis, Reaction

_BLOCK = 12_000
_AT_THE_FOOT = "axial_dead", "axial_live"
_FOOT = 0


class PassedDown(NamedTuple):
    """A member, and what it passes down at each support. A column's foot has the number 0."""

    member: Member
    reactions: Mapping[int, Reaction]


def carried_down(members: Sequence[Member], rules: Sequence[RuleSet]) -> list[Sequence[Member]]:
    """The members under each rule set, each with what arrives on it.

    A rule set has its own weight of concrete and its own fixity. Those that come to the same loads
    share one list, so that they share their batches too.
    """
    if not any(map(awaits_loads, members)):
        return [members] * len(rules)
    carried, harmed = carried_supports(members), harmed_by_relief(members)
    passed: list[dict[str, PassedDown]] = [{} for _ in rules]
    loaded = [list(members) for _ in rules]
    for level in levels(members):
        alike: dict[object, Member] = {}
        batches: dict[tuple[int, ...], list[Batch]] = {}
        for its_rules, above, own in zip(rules, passed, loaded, strict=True):
            for i in (i for i in level if awaits_loads(members[i])):
                sources = (above[each.member] for each in members[i].carries or ())
                key = i, *((id(x.member), *x.reactions.values()) for x in sources)
                if key not in alike:
                    alike[key] = under(members[i], above, members[i].name in harmed)
                own[i] = alike[key]
            resting = [own[i] for i in level if own[i].name in carried]
            if (which := tuple(map(id, resting))) not in batches:
                batches[which] = _batches(resting)
            for batch in batches[which]:
                above |= {x.member.name: x for x in passed_down_by(Evaluator(its_rules, batch))}
    shared: dict[tuple[int, ...], Sequence[Member]] = {}
    return [shared.setdefault(tuple(map(id, each)), each) for each in loaded]


def _batches(members: Sequence[Member]) -> list[Batch]:
    blocks = in_blocks(members, _BLOCK) if members else []
    return [Batch(members[block.start : block.stop]) for block in blocks]


def passed_down_by(evaluate: Evaluator) -> list[PassedDown]:
    """Those of all the members of a batch. One whose reactions are not known has none."""
    analysis, batch, found = Analysis(evaluate), evaluate.batch, []
    formulas = [evaluate.rules.values.get(name) for name in _AT_THE_FOOT]
    feet = [evaluate.per_station(each) for each in formulas if each]
    for member, first in zip(batch.members, batch.starts.tolist(), strict=False):
        if member.type != "column":
            reactions = analysis.reactions(first) if _loads_are_known(member) else ()
        elif member.carries:
            dead, live = (each.item(first) for each in feet) if all(formulas) else [math.nan] * 2
            relief = sum(each.amount(each.relief) for each in arrivals(member))
            reactions = (Reaction(_FOOT, dead, live, relief),) if math.isfinite(dead + live) else ()
        else:
            reactions = (Reaction(_FOOT, float(member.force("axial") or 0), 0, 0),)
        found.append(PassedDown(member, {each.support: each for each in reactions}))
    return found


def _loads_are_known(member: Member) -> bool:
    return all(each.is_known for each in arrivals(member))


def under(member: Member, above: Mapping[str, PassedDown], with_relief: bool) -> Member:
    """The member with the loads of those that it carries, which are all in `above`."""
    entries = member.carries or ()
    arrived = [_arrival(member, each, above[each.member], with_relief) for each in entries]
    return with_arrivals(member, arrived)


def _arrival(member: Member, resting: Resting, above: PassedDown, with_relief: bool) -> Arrival:
    source, reaction = above.member, above.reactions.get(resting.support or _FOOT)
    arrival = Arrival.model_construct(None, **vars(resting), source=source)
    if not reaction:
        return arrival.model_copy(update={"gap": "two-way" if source.cross_span else "unknown"})
    if reaction.dead + reaction.live_min < 0:
        return arrival.model_copy(update={"gap": "pulls"})
    if stays_concentrated(arrival, member, with_relief):
        return arrival.model_copy(update={"gap": "concentrated"})
    gap: Gap | None = "moment" if leaves_a_moment(arrival, member) else None
    lifts = [lift_above(source)]
    if reaction.live_min < 0 and resting.support:
        share = -reaction.live_min / reaction.dead
        lifts.append(Lift(share, reaction.dead, source.name, resting.support))
    return arrival.model_copy(
        update={
            "dead": reaction.dead,
            "live": reaction.live_max,
            "relief": reaction.live_min if with_relief else 0.0,
            "lift": max(filter(None, lifts), default=None),
            "floor_loads": () if lacks_floor_width(source) else floor_loads(source),
            "heaviest_floor": _heaviest_floor(source, arrival.width) if arrival.width else 0.0,
            "needs_unknown_bars": needs_unknown_bars(source),
            "gap": gap,
        }
    )


def _heaviest_floor(slab: Member, width: float) -> float:
    assert slab.loads
    if slab.loads.vehicle or any(point.live for point in slab.loads.points):
        return math.nan
    return (slab.per_length(slab.loads.live) + slab.live_patches) / width
