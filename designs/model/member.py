"""One slab, beam or column."""

from typing import Self

from pydantic import model_validator

from ..errors import Faults
from .consistency import contradictions
from .loads import Loads
from .member_keys import MemberKeys


class Member(MemberKeys):
    """A member with everything that checking it needs. See docs/design-files.md for the keys."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.carries and self.type != "column" and not (self.loads or self.forces):
            vars(self)["loads"] = Loads()  # it has its own weight, like any member with loads
        if faults := list(contradictions(self)):
            raise Faults(*faults)
        return self
