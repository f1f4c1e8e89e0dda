"""Concrete, steel, and the user's own limits."""

from collections.abc import Callable, Iterator
from typing import Annotated, Any, ClassVar

from pydantic import Field, model_serializer, model_validator

from ...locales import N_, msg
from ..errors import Fault, Faults
from ..notation.concrete import MixRatio, StrengthClass, parse_class, parse_mix
from .fields import Density, Model, Number, Stress, between, one_value, parsed

MOST_CORES = 50
_STRONGEST = 2000
UNGRADED = N_("Give at least one of cement, mix, strength, strength_90d, cores and class.")

Mix = Annotated[
    MixRatio, parsed(lambda value: parse_mix(one_value(value)), lambda mix: mix.text, "1:4")
]
Class = Annotated[
    StrengthClass,
    parsed(lambda value: parse_class(one_value(value)), lambda own: own.name, "C12/15", "B15"),
]


class Concrete(Model):
    """At least one of cement, mix, strength, strength_90d, cores and class. Or else `unknown`."""

    known: ClassVar[bool] = True

    cement: Density | None = None
    mix: Mix | None = None
    strength: Stress | None = None
    strength_90d: Stress | None = None
    cores: Annotated[tuple[Stress, ...], Field(min_length=1, max_length=MOST_CORES)] | None = None
    gain: Annotated[Number, between(1, 5)] | None = None
    """The strength today over that at 28 days."""
    strength_class: Class | None = Field(None, alias="class")
    tensile_strength: Stress | None = None
    peak_stress: Stress | None = None

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, keys: object, read: Callable[[object], "Concrete"]) -> "Concrete":
        if isinstance(keys, str):
            if keys.lower() == "unknown":
                return UnknownConcrete.model_construct()
            message = msg(
                "Write keys such as {strength: 18 MPa} or {class: C12/15}, or the word “unknown”."
            )
            raise Faults(message)
        self = read(keys)
        if self.cores or self.strength_class or self.gain:
            if faults := list(self._faults()):
                raise Faults(*faults)
        elif self.known and not (self.cement or self.mix or self.strength or self.strength_90d):
            raise Faults(msg(UNGRADED))
        return self

    def _faults(self) -> Iterator[Fault]:
        # With two sources for one strength, each regulation could take another.
        sources = {
            "cores": self.cores,
            "class": self.strength_class,
            "strength": self.strength,
            "strength_90d": self.strength_90d,
        }
        if self.gain and not self.cores:
            yield ("gain",), msg("The gain divides the strength of cores. Give them, or remove it.")
        for i, core in enumerate(self.cores or ()):
            if core > _STRONGEST:  # “210 170” is two cores, but reads as one number
                message = msg("“{text}” is beyond any real size. Check the number.", text=core.text)
                yield ("cores", i), message
        if self.cores or self.strength_class:
            first, *others = (key for key, value in sources.items() if value)
            message = msg("“{key}” gives the strength too. Keep one of the two.", key=first)
            yield from (((key,), message) for key in others)

    @model_serializer(mode="wrap")
    def _write(self, write: Callable[["Concrete"], Any]):  # type: ignore[no-untyped-def]
        # A return type would take the place of the keys in the JSON Schema.
        return write(self) if self.known else "unknown"


class UnknownConcrete(Concrete):
    """`concrete: unknown`. It gives none of the keys."""

    known: ClassVar[bool] = False


class Steel(Model):
    elastic_limit: Stress | None = None
    deformed: bool = False


class Allowable(Model):
    """Bending limits that take the place of the regulation's."""

    concrete: Stress | None = None
    steel: Stress | None = None
