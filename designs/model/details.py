"""The steel across a member, and the ends of its bars."""

import math
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from ...locales import msg
from ..errors import Faults, missing
from ..notation.bars import Bars, bar_area
from ..notation.site_steel import Flat, parse_flat
from .fields import Angle, BarSet, Distance, Length, Model, parsed
from .section import Layer, Loss
from .unknown import Unknown, or_unknown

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
    diameter: Length | None = None
    flat: Annotated[Flat, parsed(parse_flat, lambda flat: flat.text, "30 x 2 mm")] | None = None
    spacing: Length
    loss: Loss | None = None
    near_supports: NearSupports | None = None

    @property
    def thickness(self) -> float:
        """Between the cover and the bars."""
        return self.flat.thickness if self.flat else self.diameter or math.nan

    @property
    def leg_area(self) -> float:
        """What rust has left of it."""
        whole = self.flat.width * self.thickness if self.flat else bar_area(self.thickness)
        return whole * (1 - (self.loss or 0))

    @model_validator(mode="after")
    def _apart(self) -> Self:
        if not (self.diameter or self.flat):
            raise Faults(missing("diameter"))
        if self.flat and self.diameter:
            raise Faults((("flat",), msg("Give “diameter” or “flat”, but not both.")))
        if self.flat and self.flat.width >= (self.near_supports or self).spacing:
            raise Faults((("flat",), msg("The flat is wider than its spacing. Check the units.")))
        if self.near_supports and self.near_supports.spacing <= self.thickness:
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

    @property
    def thickness(self) -> float:
        return self.diameter


class Spiral(Model):
    """The wire's `diameter`, its `pitch`, and the diameter of the `core` that it winds round."""

    diameter: Length
    pitch: Length
    core: Length

    @property
    def thickness(self) -> float:
        return self.diameter


FoundLayers = Annotated[Layers | Unknown, or_unknown(Layers)]
FoundStirrups = Annotated[Stirrups | Unknown, or_unknown(Stirrups)]
FoundBentBars = Annotated[BentBars | Unknown, or_unknown(BentBars)]
FoundTies = Annotated[Ties | Unknown, or_unknown(Ties)]


class Place(Model):
    """The steel of one span or support, where it differs from the rest of the member."""

    bars: Layers | None = None
    stirrups: FoundStirrups | None = None
    bent_bars: FoundBentBars | None = None
