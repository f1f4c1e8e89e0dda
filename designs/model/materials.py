"""Concrete, steel, and the user's own limits."""

import re
from typing import Annotated, Self

from pydantic import model_validator

from ...locales import msg
from ..errors import Faults, quoted
from .fields import Density, Model, Stress, parsed

_MIX = re.compile(r"\s*1\s*:\s*([1-9][0-9]?(?:[.,][0-9]{1,2})?)\s*")


def _mix(value: object) -> float:
    if isinstance(value, str) and (match := _MIX.fullmatch(value)):
        return float(match[1].replace(",", "."))
    raise Faults(
        msg(
            "“{text}” is not a mix. Write cement to sand and gravel together, such as 1:4, "
            "or give “cement”.",
            text=quoted(value),
        )
    )


Mix = Annotated[float, parsed(_mix, lambda parts: f"1:{parts:g}", "1:4")]
"""The parts of aggregate to one of cement, by volume."""


class Concrete(Model):
    """At least one of cement, mix, strength and strength_90d."""

    cement: Density | None = None
    mix: Mix | None = None
    strength: Stress | None = None
    strength_90d: Stress | None = None
    tensile_strength: Stress | None = None
    peak_stress: Stress | None = None

    @model_validator(mode="after")
    def _graded(self) -> Self:
        if not (self.cement or self.mix or self.strength or self.strength_90d):
            raise Faults(msg("Give at least one of cement, mix, strength and strength_90d."))
        return self


class Steel(Model):
    elastic_limit: Stress | None = None
    deformed: bool = False


class Allowable(Model):
    """Bending limits that take the place of the regulation's."""

    concrete: Stress | None = None
    steel: Stress | None = None
