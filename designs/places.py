"""The critical sections of a member."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from .member import Member


@dataclass(frozen=True, slots=True)
class Location:
    """`index` counts spans or supports from 0. `reversed`: under the moment of the unusual sign."""

    kind: Literal["section", "span", "support", "cross-span"]
    index: int = 0
    reversed: bool = False
    only: bool = False

    @property
    def name(self) -> str | None:
        """As a design file names it, such as `support-2`. A member's only section has no name."""
        if self.only:
            return None
        return self.kind if self.kind == "cross-span" else f"{self.kind}-{self.index + 1}"

    @property
    def id(self) -> str | None:
        """As a result names it, such as `span-2-hogging`."""
        if not self.reversed:
            return self.name
        return f"{self.name}-{'hogging' if self.kind == 'span' else 'sagging'}"


_GIVEN = (Location("section", only=True),)
_SIMPLE = (Location("span", only=True),)
_TWO_WAY = (Location("span"), Location("cross-span"))


def places(member: "Member") -> tuple[Location, ...]:
    """Every section that may need a check, from left to right."""
    if not member.loads:
        return _GIVEN
    if member.cross_span:
        return _TWO_WAY
    beam, framed = member.beam, member.analysis == "frame"
    count = len(beam.spans)
    if count == 1 and member.ends == ("simple", "simple") and not framed:
        return _SIMPLE
    found = []
    for i in range(count + 1):
        end = beam.left if i == 0 else beam.right if i == count else "continuous"
        if end in ("continuous", "fixed") or (framed and end == "simple"):
            found.append(Location("support", i))
            found += [Location("support", i, reversed=True)] * (count > 1)
        if i < count and not beam.overhangs(i):
            found.append(Location("span", i))
            found += [Location("span", i, reversed=True)] * (count > 1)
    return tuple(found)
