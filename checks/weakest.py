"""What load was the whole structure good for? That of its weakest member, among like with like."""

import math
from bisect import insort
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from ..designs.model.arrivals import lacks_floor_width, rated_floor_loads
from ..designs.model.load_path import structures
from ..designs.model.member import Member
from .rated_loads import PER_AREA, rated_loads
from .rating import Rating

_MOST_FLOORS = 3
"""With more live loads per area than this, members are ranked by their own given loads."""
_KEPT = 3
Terms = Literal["floor", "live", "forces"]


class RatedAlike(NamedTuple):
    """Members whose ratings can be ranked against one another.

    A `floor` has live loads per area, and its members' other live loads rise with those.
    `live` is any other live load.
    `forces` are given forces, dead and live together, which rise as a whole.
    """

    terms: Terms
    measure: str | None
    """The load by which they are ranked. None: by the rated load over the given one."""
    given: tuple[float, ...] = ()
    """A floor's live load per area. Floors that rest on the same members have one each."""


def groups(members: Sequence[Member]) -> list[RatedAlike]:
    """That of each member. Those that carry one another are rated alike."""
    found = list(map(_group, members))
    for linked in structures(members):
        by_loads = [i for i in linked if not members[i].forces]
        group = _of_structure([members[i] for i in by_loads])
        for i in by_loads:
            found[i] = group
    if len({load for each in found for load in each.given}) > _MOST_FLOORS:
        return [RatedAlike("live", None) if each.given else each for each in found]
    return found


def _group(member: Member) -> RatedAlike:
    given = rated_loads(member)
    if member.forces:
        return RatedAlike(
            "forces", None if given else "axial" if member.type == "column" else "moment"
        )
    terms: Terms = "floor" if member.load_width and member.structure != "bridge" else "live"
    if not given:
        return RatedAlike(terms, PER_AREA if member.load_width else "live_load")
    return _of_floors([given[PER_AREA]] if terms == "floor" and PER_AREA in given else [])


def _of_structure(members: Sequence[Member]) -> RatedAlike:
    is_bridge = any(member.structure == "bridge" for member in members)
    if not any(map(rated_loads, members)):
        if all(member.type == "column" for member in members):
            return RatedAlike("live", "live_axial")
        return RatedAlike("live" if is_bridge else "floor", PER_AREA)
    return _of_floors(() if is_bridge else rated_floor_loads(members))


def _of_floors(loads: Sequence[float]) -> RatedAlike:
    # Loads typed in other units differ in their last bits.
    given = tuple(float(f"{load:.9g}") for load in loads)
    return RatedAlike("floor" if given else "live", None, given)


def strength(rating: Rating, group: RatedAlike) -> float | None:
    """What ranks a member in its group. 0 if it permits no load, and None if that is not known.

    It is infinite for a member that none of the group's loads reaches.
    """
    if rating.reason:
        return None if rating.reason in ("out-of-scope", "unlimited") else 0.0
    if group.measure == PER_AREA and lacks_floor_width(rating.result.detail.member):
        return None
    found = rating.loads.get(group.measure) if group.measure else rating.factor
    return math.inf if found is None else abs(found)


class Weakest:
    """Of one group under one regulation. It takes ratings one by one, and keeps the least three."""

    def __init__(self, group: RatedAlike) -> None:
        self.group = group
        self.unknown: list[str] = []
        """The members that may permit less than is known: unrated, or with checks not made."""
        self._any_provisional = False
        self._least: list[tuple[tuple[float, bool, bool], Rating]] = []
        self._by_stresses: tuple[float, Rating | None] = math.inf, None

    def add(self, rating: Rating) -> None:
        found = strength(rating, self.group)
        if found is None or (rating.loads and rating.result.verdict != "pass"):
            self.unknown.append(rating.result.member)
        self._any_provisional |= rating.provisional
        if found is not None and found < math.inf:
            # Of equals, a want of strength says more than a rule, and a firm one more than a doubt.
            rank = found, rating.reason in ("rule", "uplift"), rating.provisional
            insort(self._least, (rank, rating), key=lambda each: each[0])
            del self._least[_KEPT:]
            if alone := rating.by_stresses:
                rating = replace(rating, loads=alone.loads, factor=alone.factor, reason=None)
            if (found := strength(rating, self.group) or 0) < self._by_stresses[0]:
                self._by_stresses = found, rating

    @property
    def rating(self) -> Rating | None:
        """None if no member has a rating, or a reason to have no load."""
        return self._least[0][1] if self._least else None

    @property
    def next_two(self) -> list[Rating]:
        """What strengthening the weakest would gain, and then the one after it."""
        return [rating for _, rating in self._least[1:]]

    @property
    def by_stresses(self) -> Rating | None:
        """Where only requirements forbid any load: the weakest if they are left out."""
        _, weakest = self._by_stresses
        forbidden = self.rating and self.rating.reason and not self.unknown
        return weakest if forbidden and weakest and weakest.loads else None

    @property
    def provisional(self) -> bool:
        """A load holds for all the members, and so rests on what any of them assumes."""
        rating = self.rating
        return bool(rating and (self._any_provisional if rating.loads else rating.provisional))

    @property
    def is_upper_bound(self) -> bool:
        return bool(self.unknown and self.rating and self.rating.loads)
