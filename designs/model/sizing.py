"""What `zelbet size` may be told."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from ...locales import msg
from ..errors import Faults, missing
from ..notation.bars import require_bar_size
from ..notation.units import Measure
from .fields import Length, Model, Number, Stress, Text, between


def _bar_size(diameter: Measure) -> Measure:
    require_bar_size(diameter, diameter.text)
    return diameter


def _at_most_a_metre(length: Measure) -> Measure:
    if length > 100:
        raise Faults(msg("“{text}” is more than a metre. Check the unit.", text=length.text))
    return length


Short = Annotated[Length, AfterValidator(_at_most_a_metre)]
Price = Annotated[Number, between(1e-6, 1e12)]
Diameters = Annotated[
    tuple[Annotated[Length, AfterValidator(_bar_size)], ...], Field(min_length=1, max_length=50)
]


class Prices(Model):
    """Of the materials in place, all in one currency."""

    concrete_per_m3: Price
    steel_per_t: Price
    formwork_per_m2: Annotated[Number, between(0, 1e12)] = 0.0
    currency: Annotated[Text, Field(max_length=12)] | None = None

    @model_validator(mode="after")
    def _comparable(self) -> Self:
        if not 0.1 <= self.steel_per_t / self.concrete_per_m3 <= 1000:
            message = msg(
                "A tonne of steel costs from a tenth to a thousand times as much as a cubic metre "
                "of concrete. Check the units of both prices."
            )
            raise Faults((("steel_per_t",), message))
        return self


class Ultimate(Model):
    """The strengths and the safety factor of Atsagortsyan's ultimate-load method."""

    concrete: Stress
    steel: Stress
    safety: Annotated[Number, between(1, 10)] = 2.0


class Sizing(Model):
    """Choices for sizing. Checking ignores them. See docs/sizing.md."""

    series: Literal["metric", "inch"] = "metric"
    diameters: Diameters | None = None
    cover: Short | None = None
    step: Short | None = None
    shear: Literal["stirrups", "bent-bars"] = "stirrups"
    steel_percent: Annotated[Number, between(0.1, 8)] = 1.0
    hooped: bool = False
    method: Literal["balanced", "cheapest"] = "balanced"
    prices: Prices | None = None
    steel_factor: Annotated[Number, between(0.5, 5)] | None = None
    atsagortsyan: Ultimate | None = None

    @model_validator(mode="after")
    def _priced(self) -> Self:
        if (self.method == "cheapest" or self.atsagortsyan) and not self.prices:
            raise Faults(missing("prices"))
        return self
