"""What load was the whole structure good for? That of its weakest member, among like with like."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from ..designs.model.member import Member
from .rated_loads import rated_loads
from .rating import Rating

_PER_AREA = "live_load_per_area"
_MOST_FLOORS = 3
"""With more live loads per area than this, members are ranked by their own given loads."""
Terms = Literal["floor", "live", "forces"]


class RatedAlike(NamedTuple):
    """Members whose ratings can be ranked against one another.

    A `floor` has one live load per area, and its members' other live loads rise with that.
    `live` is any other live load.
    `forces` are given forces, dead and live together, which rise as a whole.
    """

    terms: Terms
    measure: str | None
    """The load by which they are ranked. None: by the rated load over the given one."""
    given: float | None = None
    """The live load per area that all of a floor's members are given."""


def groups(members: Sequence[Member]) -> list[RatedAlike]:
    """That of each member."""
    found = list(map(_group, members))
    if len({each for each in found if each.given}) > _MOST_FLOORS:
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
        return RatedAlike(terms, _PER_AREA if member.load_width else "live_load")
    if terms == "floor" and _PER_AREA in given:
        # Loads typed in other units differ in their last bits.
        return RatedAlike("floor", _PER_AREA, float(f"{given[_PER_AREA]:.9g}"))
    return RatedAlike("live", None)


def strength(rating: Rating, group: RatedAlike) -> float | None:
    """What ranks a member in its group. 0 if it permits no load, and None if that is not known."""
    if rating.reason:
        return None if rating.reason in ("out-of-scope", "unlimited") else 0.0
    return abs(rating.loads[group.measure]) if group.measure else rating.factor


class Weakest:
    """Of one group under one regulation. It takes ratings one by one, and keeps only that one."""

    def __init__(self, group: RatedAlike) -> None:
        self.group = group
        self.rating: Rating | None = None
        """None if no member has a rating, or a reason to have no load."""
        self.unknown: list[str] = []
        """The members that may permit less than is known: unrated, or with checks not made."""
        self._any_provisional = False
        self._rank = (float("inf"), True, True)

    def add(self, rating: Rating) -> None:
        found = strength(rating, self.group)
        if found is None or (rating.loads and rating.result.verdict != "pass"):
            self.unknown.append(rating.result.member)
        self._any_provisional |= rating.provisional
        # Of equals, a want of strength says more than a rule, and a firm one more than a doubt.
        rank = found or 0.0, rating.reason in ("rule", "uplift"), rating.provisional
        if found is not None and rank < self._rank:
            self.rating, self._rank = rating, rank

    @property
    def provisional(self) -> bool:
        """A load holds for all the members, and so rests on what any of them assumes."""
        rating = self.rating
        return bool(rating and (self._any_provisional if rating.loads else rating.provisional))

    @property
    def is_upper_bound(self) -> bool:
        return bool(self.unknown and self.rating and self.rating.loads)
