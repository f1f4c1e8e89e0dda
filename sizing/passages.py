"""The pieces of a sizing's working."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..locales import Message
from ..mechanics.arrays import Floats
from ..working.steps import Working


class SteelCurve(NamedTuple):
    """Bryła's table, by row, and his curves of φ and φ + φ′ over k."""

    table: dict[str, Floats]
    k: Floats
    tension: Floats
    total: Floats
    k_max: float
    chosen: tuple[float, float] | None


class CostCurve(NamedTuple):
    """Cost over a `symbol` in its `unit`, with named points on the curve."""

    symbol: str
    unit: str
    x: Floats
    cost: Floats
    spots: tuple[tuple[Message, float, float], ...]


@dataclass
class Passage:
    """Lines of working under a heading. `values` are those that the JSON result holds."""

    title: Message
    work: Working = field(default_factory=Working)
    location: str | None = None
    remarks: list[Message] = field(default_factory=list)
    curve: SteelCurve | CostCurve | None = None
    values: dict[str, float] = field(default_factory=dict)


def thullie(sections: str) -> str:
    return f"Thullie 1915, {sections}"
