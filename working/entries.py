"""What a part of the working holds beside its steps: checks, load cases and tables."""

from collections.abc import Sequence
from typing import NamedTuple

from ..designs.notation.units import Measure
from ..locales import Message
from .steps import Reference


class Conclusion(NamedTuple):
    """A check's value set against its limit. With `at_least`, the value must reach the limit."""

    text: Message
    value_symbol: str
    value: float
    limit_symbol: str
    limit: float
    unit: str
    at_least: bool
    met: bool
    status: str
    provisional: bool
    reference: Reference


class UnderLoads(NamedTuple):
    """The section and the load case that the following lines are for."""

    at: float
    """From the member's left end, or `in_column` from the column's foot."""
    in_column: bool
    actions: tuple[str, ...]
    """The ids of those that are on, beside the dead load."""
    axles: tuple[float, ...]
    spans: int


class Datum(NamedTuple):
    """An input that the working reads. `given` is how the user wrote it, if they did."""

    name: str
    symbol: str
    value: float
    unit: str
    text: Message
    given: Measure | str | None
    layer: int | None


class DataTable(NamedTuple):
    data: tuple[Datum, ...]


class Symbols(NamedTuple):
    """A label in mathematics: a symbol, or a short formula such as `phi + phi_prime`."""

    formula: str
    unit: str = ""


def headed(**units: str) -> list[Symbols]:
    """The columns of a table: each symbol with its unit."""
    return [Symbols(symbol, unit) for symbol, unit in units.items()]


class NumberRow(NamedTuple):
    name: Message | Symbols | str | None
    """A string is the id of a location."""
    values: Sequence[float | None]


class NumberTable(NamedTuple):
    """`corner` stands over the rows' names, and says what the columns are if they are numbers."""

    columns: Sequence[Symbols | float]
    rows: Sequence[NumberRow]
    caption: Message | None = None
    corner: Symbols | None = None
    decimals: int | None = None
    """The most that a number has. By default it has the usual significant digits."""
