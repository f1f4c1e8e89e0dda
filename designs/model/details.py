"""The steel across a member, and the ends of its bars."""

import math
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from ...locales import msg
from ..errors import Faults
from ..notation.bars import Bars
from .fields import Angle, BarSet, Distance, Length, Model
from .section import Layer

MOST_LAYERS = 30
FLATTEST = 15
"""The least angle of a bent bar, in degrees."""
Layers = Annotated[tuple[Layer, ...], Field(max_length=MOST_LAYERS)]


def _counted(bars: Bars) -> Bars:
    if bars.spaced:
        raise Faults(msg("Give the number of these bars, such as 2ø20."))
    return bars


CountedBars = Annotated[BarSet, AfterValidator(_counted)]


class NearSupports(Model):
    """The stirrups' `spacing` within this `length` of each support's centre."""

    spacing: Length
    length: Length


class Stirrups(Model):
    legs: int = Field(ge=1, le=100)
    diameter: Length
    spacing: Length
    near_supports: NearSupports | None = None

    @model_validator(mode="after")
    def _apart(self) -> Self:
        if self.near_supports and self.near_supports.spacing <= self.diameter:
            message = msg("The wire is thicker than its spacing. Check the units.")
            raise Faults((("near_supports", "spacing"), message))
        if self.near_supports and self.near_supports.spacing > self.spacing:
            message = msg(
                "The stirrups near the supports are further apart than the others. Give the "
                "closer spacing here."
            )
            raise Faults((("near_supports", "spacing"), message))
        return self


class BentBars(Model):
    """`bars` are bent up at every `spacing`, over this `length` from each support's centre."""

    bars: CountedBars
    spacing: Length
    length: Length | None = None
    angle: Angle | None = None

    @model_validator(mode="after")
    def _inclined(self) -> Self:
        if self.angle is not None and not FLATTEST <= round(math.degrees(self.angle), 6) <= 90:
            message = msg("Give an angle from {least}° to 90°, such as 45 deg.", least=FLATTEST)
            raise Faults((("angle",), message))
        return self


class Anchorage(Model):
    """The `bars` that reach the support, their `length` beyond it, and their hooks."""

    hook: Literal["none", "square", "round"] = "none"
    length: Distance | None = None
    bars: CountedBars | None = None


class Ties(Model):
    diameter: Length
    spacing: Length


class Spiral(Model):
    """The wire's `diameter`, its `pitch`, and the diameter of the `core` that it winds round."""

    diameter: Length
    pitch: Length
    core: Length


class Place(Model):
    """The steel of one span or support, where it differs from the rest of the member."""

    bars: Layers | None = None
    stirrups: Stirrups | None = None
    bent_bars: BentBars | None = None
