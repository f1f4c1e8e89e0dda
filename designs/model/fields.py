"""The base of every model, and the kinds of value that its fields hold."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, GetPydanticSchema
from pydantic_core import core_schema

from ...locales import N_, msg
from ..errors import Faults, quoted
from ..notation.bars import Bars, parse_bars
from ..notation.numerals import parse_number
from ..notation.units import Kind, Measure, parse_measure, require_kind

NEEDS_ONE_VALUE = N_("This needs a single value. Write it after the colon.")


class Model(BaseModel):
    """Frozen, and strict about unknown keys."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
    )


def parsed(
    read: Callable[[object], object], write: Callable[[Any], object], *examples: str
) -> GetPydanticSchema:
    """A field that is text in a file and an object in the model."""
    schema = core_schema.no_info_plain_validator_function(
        read, serialization=core_schema.plain_serializer_function_ser_schema(write)
    )
    return GetPydanticSchema(
        lambda *_: schema.copy(), lambda *_: {"type": "string", "examples": list(examples)}
    )


def measure(*kinds: Kind, zero: bool = False, negative: bool = False) -> GetPydanticSchema:
    """A number with a unit. It is above zero unless `zero` or `negative` permit more."""
    read = partial(_measure, kinds, zero, negative)
    return parsed(read, lambda given: given.text, *(kind.example for kind in kinds))


def _measure(kinds: tuple[Kind, ...], zero: bool, negative: bool, value: object) -> Measure:
    if isinstance(value, Measure):
        given = value if value.kind in kinds else require_kind(value, *kinds)
    else:
        given = parse_measure(one_value(value), *kinds)
    if given > 0 or negative or (zero and not given):
        return given
    if zero:
        raise Faults(msg("“{text}” is negative. Give zero or more.", text=given.text))
    raise Faults(msg("“{text}” is not above zero. Give a positive value.", text=given.text))


def lengths(zero: bool = False, count: int | None = None) -> GetPydanticSchema:
    """One length, or a list of them. The JSON Schema tells editors of the list's `count`."""
    one = partial(_measure, (Kind.LENGTH,), zero, False)

    def read(value: object) -> Measure | tuple[Measure, ...]:
        if isinstance(value, dict):
            raise Faults(msg("Give one length, or a list such as [50 cm, 80 cm]."))
        if not isinstance(value, list | tuple):
            return one(value)
        found, faults = [], []
        for i, each in enumerate(value):
            try:
                found.append(one(each))
            except Faults as error:
                faults.append(((i,), error.first_message))
        if faults:
            raise Faults(*faults)
        return tuple(found)

    def write(given: Measure | tuple[Measure, ...]) -> object:
        return [each.text for each in given] if isinstance(given, tuple) else given.text

    text = {"type": "string", "examples": [Kind.LENGTH.example]}
    size = {"minItems": count, "maxItems": count} if count else {"minItems": 1}
    return GetPydanticSchema(
        parsed(read, write).get_pydantic_core_schema,
        lambda *_: {"anyOf": [text, {"type": "array", "items": text, **size}]},
    )


def _left_and_right(given: Measure | tuple[Measure, ...]) -> Measure | tuple[Measure, ...]:
    if isinstance(given, tuple) and len(given) != 2:
        raise Faults(msg("Give two lengths, [left, right], or one without brackets."))
    return given


def on_each_side(given: Measure | tuple[Measure, ...]) -> tuple[Measure, ...]:
    """The left and the right of `Sides`."""
    return given if isinstance(given, tuple) else (given, given)


def between(least: float, most: float) -> AfterValidator:
    """A number within these bounds."""

    def checked(value: float) -> float:
        if not least <= value <= most:
            raise Faults(msg("Give a number from {least} to {most}.", least=least, most=most))
        return value

    return AfterValidator(checked)


def one_value(value: object) -> str:
    """The text of a value that must be neither a list nor a group of keys."""
    if isinstance(value, str):
        return value
    if isinstance(value, float) or (isinstance(value, int) and value.bit_length() < 64):
        return str(value)
    raise Faults(msg(NEEDS_ONE_VALUE))


def _bars(value: object) -> Bars:
    return value if isinstance(value, Bars) else parse_bars(one_value(value))


def _number(value: object) -> float:
    number = parse_number(one_value(value))
    if abs(number) > 1e13:
        message = msg("“{text}” is beyond any real size. Check the number.", text=quoted(value))
        raise Faults(message)
    return number


Length = Annotated[Measure, measure(Kind.LENGTH)]
Distance = Annotated[Measure, measure(Kind.LENGTH, zero=True)]
Lengths = Annotated[Measure | tuple[Measure, ...], lengths()]
Sides = Annotated[
    Measure | tuple[Measure, ...], lengths(zero=True, count=2), AfterValidator(_left_and_right)
]
"""One distance for both sides, or the left and the right."""
Area = Annotated[Measure, measure(Kind.AREA)]
Inertia = Annotated[Measure, measure(Kind.INERTIA)]
Stress = Annotated[Measure, measure(Kind.STRESS)]
Density = Annotated[Measure, measure(Kind.DENSITY)]
Weight = Annotated[Measure, measure(Kind.FORCE, zero=True)]
Force = Annotated[Measure, measure(Kind.FORCE, negative=True)]
Moment = Annotated[Measure, measure(Kind.MOMENT, negative=True)]
Angle = Annotated[Measure, measure(Kind.ANGLE, negative=True)]
Spread = Annotated[Measure, measure(Kind.LINE_LOAD, Kind.STRESS, zero=True)]
"""A load per length or per area."""
BarSet = Annotated[Bars, parsed(_bars, lambda bars: bars.text, "4ø30", "ø10 @ 12 cm")]
Number = Annotated[float, parsed(_number, float, "1.5")]
"""A bare number, which may have a decimal comma."""
Text = Annotated[str, Field(min_length=1, max_length=1000)]
Prose = Annotated[str, Field(min_length=1)]
"""Text of any length, which may have several lines."""
