"""One slab, beam or column."""

from typing import Self

from pydantic import model_validator

from ..errors import Faults
from .consistency import contradictions
from .loads import Loads
from .member_keys import MemberKeys
from .unknown import UNKNOWN


class Member(MemberKeys):
    """A member with everything that checking it needs. See docs/design-files.md for the keys."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.carries and self.type != "column" and not (self.loads or self.forces):
            vars(self)["loads"] = Loads()  # it has its own weight, like any member with loads
        if self.ties is UNKNOWN and self.stirrups is None and self.type == "beam":
            vars(self)["stirrups"] = UNKNOWN  # either word names the steel round the bars
        if self.stirrups is UNKNOWN and self.ties is None and self.type == "column":
            vars(self)["ties"] = UNKNOWN
        if faults := list(contradictions(self)):
            raise Faults(*faults)
        return self
