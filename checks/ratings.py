"""The ratings of a whole design, and the one answer for its structure."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..codes.rule_sets.rule_set import RuleSet
from ..designs.model.arrivals import rated_floor_loads
from ..designs.model.design import Design
from .answers import Answers
from .engine import FORMAT, Codes, rules_for
from .rated_loads import PER_AREA, rated_loads
from .rating import Rating, each_rating, with_factor
from .weakest import RatedAlike, Weakest


class Ratings(Answers[Rating]):
    """What `rate` gives."""

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        """The JSON form. `trace` adds the working."""
        whole = WholeStructure(self.design, self.rules)
        results = [each.to_dict(trace) for each in whole.following(self)]
        return {"format": FORMAT, "results": results, **whole.to_dict()}


def rate(design: Design, codes: Codes = None) -> Ratings:
    """The greatest live load that each code permits. Given forces rise in proportion."""
    design.require_complete()
    rules = rules_for(design, codes)
    return Ratings(design, rules, each_rating(design, rules))


class WholeStructure:
    """Under each code, the factor that all the members permit.

    If none of them is given a load, they are ranked by the live load per area instead.
    """

    def __init__(self, design: Design, rules: Sequence[RuleSet]) -> None:
        loaded = any(map(rated_loads, design.members))
        group = RatedAlike("live", None if loaded else PER_AREA)
        self._weakest = {each.id: Weakest(group) for each in rules}
        self._floors = rated_floor_loads(design.members)
        self._short_of_forces: set[str] = set()
        """The codes that do not permit some given forces, which no live load says how to lower."""

    def following(self, ratings: Iterable[Rating]) -> Iterator[Rating]:
        """Passes the ratings on, and takes note of each."""
        for rating in ratings:
            self._weakest[rating.result.code].add(rating)
            member = rating.result.detail.member
            if member.forces and not member.carries and (rating.factor or 1) < 1:
                self._short_of_forces.add(rating.result.code)
            yield rating

    def to_dict(self) -> dict[str, Any]:
        return {"structure": [self._entry(code, each) for code, each in self._weakest.items()]}

    def _entry(self, code: str, weakest: Weakest) -> dict[str, Any]:
        entry: dict[str, Any] = {"code": code, "member": None, "load_factor": None}
        if rating := weakest.rating:
            entry |= self._of_member(rating, weakest.is_upper_bound)
        if alone := weakest.by_stresses:
            loads = with_factor(self._on_the_floor(alone), alone.factor)
            entry["by_stresses"] = {"member": alone.result.member, **loads}
        entry["provisional"] = weakest.provisional
        entry["next"] = [self._of_member(x, x.result.verdict != "pass") for x in weakest.next_two]
        return entry | ({"not_fully_checked": weakest.unknown} if weakest.unknown else {})

    def _of_member(self, rating: Rating, at_most: bool) -> dict[str, Any]:
        check = rating.governing
        entry = {"member": rating.result.member, "governing": check and check.id}
        if rating.reason:
            return entry | {"load_factor": None, "reason": rating.reason}
        loads = with_factor(self._on_the_floor(rating), rating.factor)
        return entry | {"load_factor": None} | ({"upper_bound": loads} if at_most else loads)

    def _on_the_floor(self, rating: Rating) -> dict[str, float]:
        if rating.factor is None:
            return {PER_AREA: rating.loads[PER_AREA]}
        if len(self._floors) != 1 or rating.result.code in self._short_of_forces:
            return {}
        return {PER_AREA: rating.factor * self._floors[0]}
