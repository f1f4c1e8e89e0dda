"""The sections at which a check can be the worst, each as a question for the statics.

Where a section lies depends on the loads. Which sections there are depends only on the member's
shape and steel, so every regulation and every rated load has the same ones.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from ...mechanics.statics.seek import Seek
from ..model.carries import column_cases
from ..model.locations import Location, locations
from ..model.member import Member
from .reinforcement import AlongTheLength, Reinforcement, Role, as_listed, changes_along

_STEPS = 40
"""In a span: the places at which bars that end are tried against a sagging moment."""
_SHEAR_STEPS = 8
_MOST_CORNERS = 15
_ARMS = 0.3, -0.17
"""N falls with height, so a column's steel is worst above its greatest M, its concrete below."""
_MOST_PLANS = 4096


class Piece(NamedTuple):
    """A part of a span, in shares of its length. A frame's columns are spans 1 and 2."""

    span: int
    start: float
    stop: float


class Cut(NamedTuple):
    """The worst for `seek` within the `pieces`, under moments of the location's sign."""

    location: Location
    steel: int
    """Which of the member's reinforcements it has."""
    spans: tuple[int, int]
    """The shorter of these is its span. A two-way slab's cross span counts as span 1."""
    pieces: tuple[Piece, ...] = ()
    seek: Seek = Seek.MOMENT
    corners: int = 1
    """So many cuts in a row share one question. The others have no pieces."""
    arm: float = 0.0
    """In depths of the section: the moment that is to be greatest is M less N times this."""
    by_rule: bool = True
    """Whether an approximate rule for moments applies here."""
    shear_alone: bool = False
    """In a frame: its shear is checked as in pure bending, with no M and N."""
    first: bool = False
    """The checks of the member as a whole are made here."""
    stands_for: int | None = None
    """The span, or the overhang beside it, whose stiffness and spread of point loads it gives."""
    tested: bool = False
    at_fixed_end: bool = False
    case: int = 0
    """In a column that carries other members: which of its load cases this is."""


@dataclass(frozen=True, eq=False)
class Plan:
    """A member's cuts, location by location. Members of one shape share a plan."""

    cuts: tuple[Cut, ...]
    steel: tuple[Location | Reinforcement, ...]
    """Each reinforcement, or the location for which any such member lists it."""

    def reinforcements(self, member: Member) -> list[Reinforcement]:
        return [
            each if isinstance(each, Reinforcement) else as_listed(member, each)
            for each in self.steel
        ]


_SECTION = Cut(Location("section", only=True), 0, (0, 0), first=True)
_GIVEN = Plan((_SECTION,), (_SECTION.location,))
_GIVEN_AT_FIXED_END = Plan((_SECTION._replace(at_fixed_end=True),), (_SECTION.location,))
_PLANS: dict[object, Plan] = {}


def plan_of(member: Member) -> Plan:
    """A member that is given by its forces has one cut. `shape` holds all that shapes a plan."""
    if member.carries and not member.loads:
        return _of_column(len(column_cases(member.carries)))
    if not member.loads:
        return _GIVEN_AT_FIXED_END if "fixed" in member.ends else _GIVEN
    if changes_along(member):
        return _Planner(member, varies=True).plan()
    shape = (
        len(member.spans or ()),
        member.ends,
        member.analysis == "frame",
        bool(member.cross_span),
        member.portal and _corner_count(member),
        member.load_test and member.load_test.span,
        member.at and tuple(member.at),
    )
    if shape not in _PLANS:
        if len(_PLANS) >= _MOST_PLANS:
            _PLANS.clear()
        _PLANS[shape] = _Planner(member, varies=False).plan()
    return _PLANS[shape]


@cache
def _of_column(cases: int) -> Plan:
    cuts = (_SECTION._replace(first=not case, case=case) for case in range(cases))
    return Plan(tuple(cuts), (_SECTION.location,))


def in_blocks(members: Sequence[Member], stations: int) -> list[range]:
    starts, size = [0], 0
    for i, member in enumerate(members):
        if size >= stations:
            starts.append(i)
            size = 0
        size += about_how_many(member)
    return [range(*ends) for ends in pairwise([*starts, len(members)])]


def about_how_many(member: Member) -> int:
    """A quick estimate of the number of its cuts."""
    if not member.loads:
        return 1
    spans = len(member.spans) if member.spans else 1
    count = _STEPS * spans if changes_along(member) else 8 * spans - 6
    return (count + 18) * _corner_count(member) if member.portal else count


def _corner_count(member: Member) -> int:
    """One side of the polygon of k live loads and two winds has k + 3 corners.

    Leaving out the cases whose moment has the other sign bares some more.
    """
    loads = member.loads
    assert loads
    live = 1 + sum(1 for each in loads.points if each.live) + len(loads.patches)
    if member.type == "slab":
        live += sum(1 for each in loads.points if each.dead)
    return _MOST_CORNERS if loads.vehicle else min(2 * live + 4, _MOST_CORNERS)


class _Planner:
    """Lists the cuts of each location. If the steel `varies`, each zone of it gets its own."""

    def __init__(self, member: Member, varies: bool) -> None:
        self.member, self.scheme, self.locations = member, member.beam.scheme, locations(member)
        held = {each.index for each in self.locations if each.kind == "support"}
        self.along = AlongTheLength(member, held) if varies else None
        self.steel: list[Location | Reinforcement] = []

    def plan(self) -> Plan:
        cuts = [cut for location in self.locations for cut in self._cuts_of(location)]
        if self.along:
            for span in range(self.scheme.count):
                cuts += self._hogging(self.along, span)
            cuts.sort(key=lambda cut: self.locations.index(cut.location))
        mid_spans = (
            i
            for i, cut in enumerate(cuts)
            if cut.stands_for is not None and cut.location.kind == "span"
        )
        first = next(mid_spans, 0)
        cuts[first] = cuts[first]._replace(first=True)
        return Plan(tuple(cuts), tuple(self.steel))

    def _cuts_of(self, location: Location) -> list[Cut]:
        if location.kind in ("column", "column-axial"):
            return self._column(location)
        if location.kind == "cross-span":
            cut = Cut(location, self._listed_steel(location), (1, 1), (Piece(0, 0, 1),))
            return [*self._bending(cut), *self._shear(cut)]
        if location.kind == "support":
            return self._over_support(location)
        if location.reversed:
            return self._mid_span(location)
        return list(self._sagging(location))

    def _sagging(self, location: Location) -> Iterator[Cut]:
        span, test = location.index, self.member.load_test
        for piece, middle in self._zones(span, hogging=False):
            own = self.along.in_span(span, middle) if self.along else None
            steel = self._own_steel(own) if own else self._listed_steel(location)
            cut = Cut(location, steel, (span, span), (piece,))
            lead, *others = self._bending(cut)
            if piece.start < 0.5 <= piece.stop and not self.member.cross_span:
                lead = lead._replace(stands_for=span, tested=bool(test and test.span == span + 1))
            yield from (lead, *others)
            yield from self._shear_along(cut, own)
            if own and any(row.ends for row in own.steel):
                # As bond builds up their force, the worst place need not be that of the greatest M.
                for share in self._samples(piece):
                    yield from self._bending(cut._replace(pieces=(Piece(span, share, share),)))

    def _over_support(self, location: Location) -> list[Cut]:
        support, member = location.index, self.member
        beside = self.scheme.beside(support)
        # The right end of the span before it, and the left end of the span after it.
        sides = tuple(Piece(i, 1, 1) if i < support else Piece(i, 0, 0) for i in beside)
        steel = (
            self._own_steel(self.along.over(support))
            if self.along
            else self._listed_steel(location)
        )
        at_end = support in (0, self.scheme.count) and not (location.reversed or member.portal)
        cut = Cut(location, steel, self._spans(location), sides, at_fixed_end=at_end)
        lead, *others = self._bending(cut)
        overhang = next(filter(self.scheme.overhangs, beside), None)
        if overhang is not None and not location.reversed:
            tested = bool(member.load_test) and self.scheme.count == 1
            lead = lead._replace(stands_for=overhang, tested=tested)
        return [lead, *others, *self._shear(cut)]

    def _mid_span(self, location: Location) -> list[Cut]:
        """No approximate rule speaks of hogging there."""
        span, along = location.index, self.along
        alone = self.scheme.count == 1 and not self.member.portal
        if alone or self.scheme.overhangs(span):
            return []
        if along:
            middle = sum(along.supports[span : span + 2]) / 2
            if along.is_reached(span, middle):
                return []
            steel = self._own_steel(along.in_span(span, middle))
        else:
            steel = self._listed_steel(location)
        cut = Cut(location, steel, (span, span), (Piece(span, 0.5, 0.5),), by_rule=False)
        return [*self._bending(cut), *self._shear(cut)]

    def _hogging(self, along: AlongTheLength, span: int) -> Iterator[Cut]:
        """A hogging moment is greatest at an end of any stretch, so only the ends are tried."""
        for piece, middle in self._zones(span, hogging=True):
            location, steel = along.against_hogging(span, middle)
            if location not in self.locations:
                continue
            # The simplified rule gives a moment over the support, but no line of it.
            by_rule = location.kind == "support" and self.member.analysis == "frame"
            cut = Cut(
                location, self._own_steel(steel), self._spans(location), (piece,), by_rule=by_rule
            )
            for share in piece.start, piece.stop:
                yield from self._bending(cut._replace(pieces=(Piece(span, share, share),)))
            yield from self._shear_along(cut, steel)

    def _column(self, location: Location) -> list[Cut]:
        span = 1 + location.index
        whole, foot, head = ((Piece(span, *ends),) for ends in ((0, 1), (0, 0), (1, 1)))
        cut = Cut(location, self._listed_steel(location), (0, 0), whole)
        if location.kind == "column-axial":
            return [cut._replace(pieces=end, seek=Seek.AXIAL) for end in (foot, head)]
        bending = [self._bending(cut._replace(pieces=each)) for each in (whole, foot, head)]
        if location.sense > 0:
            bending += [self._bending(cut._replace(arm=arm)) for arm in _ARMS]
        with_forces = cut._replace(seek=Seek.SHEAR)
        return [*(each for cuts in bending for each in cuts), with_forces, *self._shear(cut)]

    def _bending(self, cut: Cut) -> list[Cut]:
        """In a frame M acts with N, so one cut becomes one for each corner of their outline."""
        if not self.member.portal:
            return [cut]
        count = _corner_count(self.member)
        leader = cut._replace(seek=Seek.CORNERS, corners=count)
        followers = [leader._replace(pieces=())] * (count - 1)
        return [leader, *followers]

    def _shear(self, cut: Cut) -> list[Cut]:
        return [cut._replace(seek=Seek.SHEAR, shear_alone=bool(self.member.portal))]

    def _shear_along(self, cut: Cut, steel: Reinforcement | None) -> Iterator[Cut]:
        """Bars that take hold change the lever arm, so their stretch is tried in parts."""
        (piece,) = cut.pieces
        ending = steel and any(row.ends for row in steel.steel)
        count = math.ceil(_SHEAR_STEPS * (piece.stop - piece.start)) if ending else 1
        edges = [piece.start + (piece.stop - piece.start) * i / count for i in range(count)]
        for start, stop in pairwise([*edges, piece.stop]):
            yield from self._shear(cut._replace(pieces=(Piece(piece.span, start, stop),)))

    def _zones(self, span: int, hogging: bool) -> Iterator[tuple[Piece, float]]:
        """The parts of a span that have one steel, each with the place of its middle."""
        if not self.along:
            yield Piece(span, 0, 1), 0
            return
        changes = self.along.changes(span, hogging)
        left, length = changes[0], changes[-1] - changes[0]
        for start, stop in pairwise(changes):
            yield Piece(span, (start - left) / length, (stop - left) / length), (start + stop) / 2

    def _samples(self, piece: Piece) -> list[float]:
        """Shares of the span: the piece's ends, even steps, and the places of point loads."""
        assert self.along
        assert self.member.loads
        left, right = self.along.supports[piece.span : piece.span + 2]
        shares = [(point.at - left) / (right - left) for point in self.member.loads.points]
        shares += [i / _STEPS for i in range(_STEPS)]
        return sorted(
            {piece.start, piece.stop, *(x for x in shares if piece.start < x < piece.stop)}
        )

    def _spans(self, location: Location) -> tuple[int, int]:
        """A span itself, or those that meet at a support."""
        near = (
            self.scheme.beside(location.index) if location.kind == "support" else [location.index]
        )
        return near[0], near[-1]

    def _listed_steel(self, location: Location) -> int:
        """Locations of one kind share their steel, unless `at` names one."""
        kind: Role = "column" if location.kind == "column-axial" else location.kind
        named = location.name in (self.member.at or {})
        key = Location(kind, location.index) if named else Location(kind, only=True)
        if key not in self.steel:
            self.steel.append(key)
        return self.steel.index(key)

    def _own_steel(self, steel: Reinforcement) -> int:
        """The number of a reinforcement that only this member has."""
        self.steel.append(steel)
        return len(self.steel) - 1
