"""A floor's build-up: the layers of its dead load."""

from functools import cache
from typing import Annotated, Any, Self

from pydantic import (
    Field,
    SerializerFunctionWrapHandler,
    TypeAdapter,
    ValidatorFunctionWrapHandler,
    WrapSerializer,
    WrapValidator,
    model_validator,
)

from ...locales import msg
from ..errors import Faults
from ..notation.units import Kind, Measure
from .fields import Density, Length, Model, Spread, Text, measure

MOST_IN_BUILD_UP = 30


class DeadLoad(Model):
    """A `load`, or else a `thickness` and its `weight` per volume."""

    name: Text
    load: Spread | None = None
    thickness: Length | None = None
    weight: Density | None = None

    @model_validator(mode="after")
    def _weighed(self) -> Self:
        by_volume = self.thickness, self.weight
        if any(by_volume) if self.load is not None else not all(by_volume):
            raise Faults(msg("Give “load”, or else both “thickness” and “weight”."))
        return self

    @property
    def amount(self) -> Measure:
        if self.load is not None:
            return self.load
        return Measure.of((self.thickness or 0) * (self.weight or 0), "kg/m2")


BuildUp = Annotated[tuple[DeadLoad, ...], Field(min_length=1, max_length=MOST_IN_BUILD_UP)]


@cache
def _build_up() -> TypeAdapter[tuple[DeadLoad, ...]]:
    return TypeAdapter(BuildUp)


def _read(value: object, one_load: ValidatorFunctionWrapHandler) -> Any:
    """The form of the value says which it is, so that only that one's faults are reported."""
    if isinstance(value, dict):
        raise Faults(msg("A build-up is a list. Start each layer with “- ”, or put them in [ ]."))
    if isinstance(value, list | tuple):
        return _build_up().validate_python(value)
    return one_load(value)


def _write(value: object, one_load: SerializerFunctionWrapHandler) -> Any:
    if isinstance(value, tuple):
        return [layer.model_dump(exclude_defaults=True) for layer in value]
    return one_load(value)


Dead = Annotated[
    Measure | tuple[DeadLoad, ...],
    measure(Kind.LINE_LOAD, Kind.STRESS, zero=True),
    WrapValidator(_read, json_schema_input_type=Spread | BuildUp),
    WrapSerializer(_write),
]
"""One load per length or per area, or a build-up."""
