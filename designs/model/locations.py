"""The stretches of a member, as results name them."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Literal

from ...mechanics.beam import Scheme, Sense
from .member_keys import MemberKeys


@dataclass(frozen=True)
class Location:
    """`index` counts spans or supports from 0. `reversed`: under the moment of the unusual sign."""

    kind: Literal["section", "span", "support", "cross-span", "column", "column-axial"]
    index: int = 0
    reversed: bool = False
    only: bool = False
    """The member has no other stretch."""

    @property
    def sense(self) -> Sense:
        """The sign of the moment that it is checked for. A column usually hogs."""
        if self.kind in ("support", "column"):
            return 1 if self.reversed else -1
        return -1 if self.reversed else 1

    @property
    def name(self) -> str | None:
        """As a design file names it, such as `support-2`. A member's only stretch has no name."""
        if self.only:
            return None
        if self.kind == "column-axial":
            return f"column-{self.index + 1}-axial"
        return self.kind if self.kind == "cross-span" else f"{self.kind}-{self.index + 1}"

    @cached_property
    def id(self) -> str | None:
        """As a result names it, such as `span-2-hogging`."""
        if not self.reversed:
            return self.name
        return f"{self.name}-{'hogging' if self.kind == 'span' else 'sagging'}"


_GIVEN = (Location("section", only=True),)
_SIMPLE = (Location("span", only=True),)
_TWO_WAY = (Location("span"), Location("cross-span"))
_PORTAL = (
    Location("span"),
    Location("span", reversed=True),
    *(Location("support", i, reversed=turned) for i in (0, 1) for turned in (False, True)),
    *(
        location
        for i in (0, 1)
        for location in (
            Location("column", i),
            Location("column", i, reversed=True),
            Location("column-axial", i),
        )
    ),
)


def locations(member: MemberKeys) -> tuple[Location, ...]:
    """Every stretch that may need a check, from left to right."""
    if not member.loads:
        return _GIVEN
    if member.cross_span:
        return (*_TWO_WAY, Location("support")) if "fixed" in member.ends else _TWO_WAY
    if member.portal:
        return _PORTAL
    return _along(member.beam.scheme, framed=member.analysis == "frame")


@cache
def _along(scheme: Scheme, framed: bool) -> tuple[Location, ...]:
    count = scheme.count
    if scheme == Scheme(1) and not framed:
        return _SIMPLE
    found = []
    for i in range(count + 1):
        end = {0: scheme.left, count: scheme.right}.get(i, "continuous")
        if end in ("continuous", "fixed") or (framed and end == "simple"):
            found.append(Location("support", i))
            if count > 1:
                found.append(Location("support", i, reversed=True))
        if i in scheme.between_supports:
            found.append(Location("span", i))
        if i < count:
            found.append(Location("span", i, reversed=True))
    return tuple(found)
