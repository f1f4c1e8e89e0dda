"""A member with the loads that reach it, merged with its own as if they were typed in."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from ..notation.units import Kind, Measure
from .carries import Resting
from .fields import Spread
from .forces import Forces
from .loads import Loads, Patch, PointLoad
from .member import Member

Gap = Literal["unknown", "two-way", "pulls", "concentrated", "moment"]
"""Why not all is known of what arrives. With `moment`, the force is known but not the moment."""
_LOADINGS = "static", "vibration", "impact"


class Lift(NamedTuple):
    """A support whose live reaction can act upward, against its dead one."""

    share: float
    """The one over the other. The support pulls if it is more than 1."""
    dead: float
    member: str
    support: int


class Arrival(Resting):
    """An entry of `carries`, with one reaction of `source` in kg, with no shocks."""

    source: Member
    dead: float = 0.0
    live: float = 0.0
    relief: float = 0.0
    """The least live reaction, where that is negative and is carried."""
    lift: Lift | None = None
    """The greatest, at this support or at any above it."""
    floor_loads: tuple[Spread, ...] = ()
    """The live loads per area that it comes from."""
    heaviest_floor: float = 0.0
    """A slab's greatest live load per area, patches included. With a live point load it is NaN."""
    needs_unknown_bars: bool = False
    gap: Gap | None = None

    @property
    def is_known(self) -> bool:
        return self.gap in (None, "moment")

    @property
    def is_fixed_end(self) -> bool:
        source = self.source
        ends = {1: source.ends[0], len(source.beam.spans) + 1: source.ends[1]}
        return bool(source.loads and ends.get(self.support or 0) == "fixed")

    @property
    def keeps_a_moment(self) -> bool:
        """Whether the source is a bent column or a twisted beam, whose force alone arrives."""
        source = self.source
        brought = any(each.eccentricity or each.gap == "moment" for each in arrivals(source))
        return brought or bool(source.type == "column" and source.force("moment"))

    @property
    def width(self) -> float | None:
        """A slab's reaction is that of a strip so wide."""
        return self.source.load_width if self.source.type == "slab" else None

    def amount(self, reaction: float) -> float:
        """What reaches one place of the member: in kg/cm from a slab, and else in kg."""
        return self.times * reaction / (self.width or 1)

    def reaction(self, live: bool, on: bool = True) -> float:
        """The dead one, or the live one at its greatest or its least."""
        return self.dead if not live else self.live if on else self.relief

    def with_live_times(self, factor: float) -> "Arrival":
        floors = tuple(each.times(factor) for each in self.floor_loads)
        lift = self.lift and self.lift._replace(share=factor * self.lift.share)
        loads = {key: factor * getattr(self, key) for key in ("live", "relief", "heaviest_floor")}
        return self.model_copy(update={**loads, "floor_loads": floors, "lift": lift})


class _WithArrivals(Loads):
    own: Loads

    @property
    def is_on_floor(self) -> bool:
        """Whether the member has a live load per area of its own."""
        return bool(self.own.live and self.own.live.kind is Kind.STRESS)


def arrivals(member: Member) -> list[Arrival]:
    """None until the loads have been carried down to it."""
    return [each for each in member.carries or () if isinstance(each, Arrival)]


def lift_above(member: Member) -> Lift | None:
    return max((each.lift for each in arrivals(member) if each.lift), default=None)


def awaits_loads(member: Member) -> bool:
    return bool(member.carries and not isinstance(member.carries[0], Arrival))


def without_arrivals(member: Member) -> Member:
    """With only its own loads, as its file has them."""
    if not member.carries or awaits_loads(member):
        return member
    own = member.loads.own if isinstance(member.loads, _WithArrivals) else member.loads
    return member.model_copy(update={"loads": own, "forces": None})


def with_arrivals(member: Member, arrived: Sequence[Arrival]) -> Member:
    """`member` has only its own loads. It takes the worst `loading` of all that rests on it."""
    loadings = member.loading, *(each.source.loading for each in arrived)
    changes = {"carries": tuple(arrived), "loading": max(loadings, key=_LOADINGS.index)}
    if member.loads:
        return member.model_copy(update=changes | {"loads": _merged(member, member.loads, arrived)})
    return member.model_copy(update=changes | {"forces": _on_column(arrived)})


def _merged(member: Member, own: Loads, arrived: Sequence[Arrival]) -> Loads:
    points = [
        PointLoad.model_construct(
            at=at,
            dead=Measure.of(each.amount(each.dead), "kg"),
            live=Measure.of(each.amount(each.live), "kg"),
        )
        for each in arrived
        for at in each.places
    ]
    points += [
        PointLoad.model_construct(at=at, live=Measure.of(each.amount(each.relief), "kg"))
        for each in arrived
        for at in each.places
        if each.relief
    ]
    patches = [
        Patch.model_construct(
            start=start, stop=stop, live=Measure.of(each.amount(each.relief), "kg/m")
        )
        for each, start, stop in relieved_spans(member, arrived)
    ]
    merged = vars(own) | {"own": own}
    merged |= {"points": (*own.points, *points), "patches": (*own.patches, *patches)}
    if slabs := [each for each in arrived if each.width]:
        dead = member.per_length(member.added_dead) + sum(x.amount(x.dead) for x in slabs)
        live = member.per_length(own.live) + sum(x.amount(x.live) for x in slabs)
        merged |= {"dead": Measure.of(dead, "kg/m"), "live": Measure.of(live, "kg/m") or None}
    return _WithArrivals.model_construct(None, **merged)


def relieved_spans(
    member: Member, arrived: Sequence[Arrival]
) -> Iterator[tuple[Arrival, Measure, Measure]]:
    """A slab's relief is a patch on each span, from one support to the next."""
    for each in arrived:
        if each.width and each.relief:
            ends = (Measure.of(x, "m") for x in member.beam.span_ends)
            yield from ((each, start, stop) for start, stop in pairwise(ends))


def _on_column(arrived: Sequence[Arrival]) -> Forces:
    """Under all the loads as they are given. A check works out its own, case by case."""
    forces = [(each.amount(each.dead + each.live), each.eccentricity or 0) for each in arrived]
    return Forces.model_construct(
        axial=Measure.of(sum(force for force, _ in forces), "kg"),
        moment=Measure.of(sum(force * arm for force, arm in forces), "kg*m") or None,
    )


def is_bare_floor(member: Member) -> bool:
    """A slab with no uniform live load, or a rib with no live load of any kind."""
    loads = member.loads
    is_floor = member.load_width or member.section.flange
    if member.carries or not (loads and is_floor) or loads.live:
        return False
    return member.type == "slab" or not _has_partial_live_load(loads)


def bare_beams(members: Sequence[Member]) -> list[Member]:
    """Those that are carried with no live load and no floor, as a wall's beam or a rib may be."""
    carried = {each.member for member in members for each in member.carries or ()}
    return [
        each
        for each in members
        if each.name in carried
        and each.loads
        and not (each.carries or each.load_width or each.section.flange)
        and not (each.loads.live or _has_partial_live_load(each.loads))
    ]


def _has_partial_live_load(loads: Loads) -> bool:
    partial = [each.live for each in loads.points] + [each.live for each in loads.patches]
    return bool(loads.vehicle or any(partial))


def lacks_floor_width(member: Member) -> bool:
    """A T-beam with a floor of its own, on which no load per area can be put."""
    return bool(
        member.loads and member.section.flange and not (member.load_width or member.carries)
    )


def floor_loads(member: Member) -> tuple[Measure, ...]:
    """The different live loads per area on it and on all that it carries, the greatest first.

    A floor that is given none has 0.
    """
    given = without_arrivals(member)
    live, width = given.loads and given.loads.live, member.load_width
    own = [Measure(0, "kg/m2")] if is_bare_floor(member) else []
    if isinstance(live, Measure) and live:
        if live.kind is Kind.STRESS:
            own = [live]
        elif width and not member.carries:
            own = [Measure.of(live / width, "kg/m2")]
    return _distinct([*own, *(load for each in arrivals(member) for load in each.floor_loads)])


def rated_floor_loads(members: Sequence[Member]) -> tuple[Measure, ...]:
    """Those of all these members, or none if there is no load among them to raise."""
    loads = _distinct([load for member in members for load in floor_loads(member)])
    return loads if any(loads) else ()


def _distinct(loads: Sequence[Measure]) -> tuple[Measure, ...]:
    """Loads that are typed in other units differ in their last bits."""
    return tuple(sorted({f"{load:.9g}": load for load in loads}.values(), reverse=True))
