"""What `zelbet capacity` may be told."""

from typing import Self

from pydantic import field_validator, model_validator

from ..locales import Message, msg
from .errors import Faults
from .fields import Length, Model, Number, Stress

MOST_HARDENING = 0.05
MOST_DESIGN_FACTOR = 10


class CastIron(Model):
    """A tube in the middle of a hooped column: its outer `diameter`, and its `wall`."""

    diameter: Length
    wall: Length
    strength: Stress | None = None

    @model_validator(mode="after")
    def _hollow(self) -> Self:
        if 2 * self.wall > self.diameter:
            raise Faults((("wall",), msg("The wall is thicker than the radius. Check both.")))
        return self


class CapacityInputs(Model):
    """Inputs of the failure load. Checking ignores them. See docs/capacity.md."""

    hardening: Number | None = None
    cast_iron: CastIron | None = None
    design_factor: Number | None = None

    @field_validator("hardening")
    @classmethod
    def _slight(cls, share: float | None) -> float | None:
        if share is not None and not 0 <= share <= MOST_HARDENING:
            raise Faults(_outside(0, MOST_HARDENING))
        return share

    @field_validator("design_factor")
    @classmethod
    def _raising(cls, factor: float | None) -> float | None:
        if factor is not None and not 1 <= factor <= MOST_DESIGN_FACTOR:
            raise Faults(_outside(1, MOST_DESIGN_FACTOR))
        return factor


def _outside(least: float, most: float) -> Message:
    return msg("Give a number from {least} to {most}.", least=least, most=most)
