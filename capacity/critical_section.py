"""A section at which a member may fail."""

from dataclasses import dataclass
from typing import NamedTuple

from ..designs.model.locations import Location
from ..mechanics.beam import Sense
from ..mechanics.ultimate.profile import Profile


class ForcePair(NamedTuple):
    axial: float
    moment: float


@dataclass(frozen=True, slots=True)
class CriticalSection:
    """It has its forces under the given and under the permitted load."""

    location: Location
    station: int
    profile: Profile
    given: ForcePair
    permitted: ForcePair | None
    place: tuple[int, float] | None = None
    """If it is not where its location's moment is greatest: its span, and how far into that."""

    @property
    def reference(self) -> ForcePair:
        """The forces that are raised to failure."""
        return self.permitted if self.permitted and any(self.permitted) else self.given

    @property
    def sense(self) -> Sense:
        """1 if it sags, and −1 if it hogs."""
        if self.location.kind == "section":
            return -1 if (self.given.moment or self.reference.moment) < 0 else 1
        return self.location.sense
