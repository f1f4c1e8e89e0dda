"""The steel across a member, and the ends of its bars."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from ..locales import msg
from .bars import Bars
from .errors import Faults
from .fields import BarSet, Distance, Length, Model
from .section import Layer

MOST_LAYERS = 30
Layers = Annotated[tuple[Layer, ...], Field(max_length=MOST_LAYERS)]


def _counted(bars: Bars) -> Bars:
    if bars.spaced:
        raise Faults(msg("Give the number of these bars, such as 2ø20."))
    return bars


CountedBars = Annotated[BarSet, AfterValidator(_counted)]


class Stirrups(Model):
    legs: int = Field(ge=1, le=100)
    diameter: Length
    spacing: Length


class BentBars(Model):
    """`bars` are bent up at 45° at every `spacing` along the member."""

    bars: CountedBars
    spacing: Length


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
