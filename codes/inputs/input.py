"""How one name of a formula is read from a member."""

from collections.abc import Callable
from functools import partial
from operator import eq
from typing import Any, Literal, NamedTuple

from ...designs.along.stations import Station
from ...designs.notation.bars import Bars
from ...designs.notation.units import Measure
from .lookup import Lookup

Reader = Callable[[Any], Any]


class Input(NamedTuple):
    """`read` takes a section's reinforcement, or a row of it if `layered`. None means "not given".

    If it is `of` a cut it takes that, and if it is of the spans it lists a member's lengths.
    One of the cases lists a value for each load case of a column that carries other members.
    `key` is what the design file must add when it is not. An input without `text` is a flag.
    Below, `s` is the reinforcement of a section, and `c` is a cut.
    """

    read: Reader
    text: str | None = None
    symbol: str = ""
    unit: str = ""
    key: str | None = None
    layered: bool = False
    factor: float = 1.0
    rated: bool = False
    """Rating scales this load."""
    derived: bool = False
    """It repeats another input, so the sheet lists it only where a formula reads it."""
    of: Literal["section", "cut", "spans", "cases"] = "section"
    typed: Reader | None = None
    """What it follows from at a glance: the bars of an area, or the angle of a slope."""

    def at(self, station: Station) -> Any:
        """As the design gives it, with its unit."""
        if self.of == "spans":
            lengths = self.read(station.member)
            return min(lengths[i] for i in station.cut.spans)
        if self.of == "cases":
            return self.read(station.member)[station.cut.case]
        return self.read(station.cut if self.of == "cut" else station.reinforcement)

    def as_typed(self, station: Station, layer: int | None) -> Measure | str | None:
        """How the design writes it, if it does."""
        given = self.at(station) if layer is None else self.read(station.steel[layer])
        if self.typed and not isinstance(given, Measure):
            given = self.typed(station.reinforcement if layer is None else station.steel[layer])
        if isinstance(given, Bars):
            return given.text
        return given if isinstance(given, Measure | str) else None


def of_cut(read: Reader) -> Input:
    return Input(read, of="cut")


def of_key(key: str, symbol: str, unit: str, text: str, **more: Any) -> Input:
    return Input(Lookup(key), text, symbol, unit, key, **more)


def key_is(key: str, value: object = True) -> Input:
    return Input(Lookup(key, partial(eq, value)))


def has_key(key: str) -> Input:
    return Input(Lookup(key, bool))
