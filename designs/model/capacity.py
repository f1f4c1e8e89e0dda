"""What `zelbet capacity` may be told."""

from typing import Annotated, Self

from pydantic import model_validator

from ...locales import msg
from ..errors import Faults
from .fields import Length, Model, Number, Stress, between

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

    hardening: Annotated[Number, between(0, MOST_HARDENING)] | None = None
    cast_iron: CastIron | None = None
    design_factor: Annotated[Number, between(1, MOST_DESIGN_FACTOR)] | None = None
