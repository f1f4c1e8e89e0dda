"""Values that carry a unit. Everything becomes kg (a force) and cm."""

import math
import re
from functools import lru_cache
from typing import Self, TypeVar

from ...locales import msg
from ...mechanics.arrays import Floats
from ..errors import Faults, quoted
from .numerals import LONGEST, NUMBER, parse_number, require_usual_fraction
from .unit_names import Kind, parse_unit

__all__ = ["Kind", "Measure", "in_unit", "parse_measure", "parse_unit", "require_kind"]

_SMALLEST, _LARGEST = 1e-9, 1e13
_VALUE = re.compile(rf"({NUMBER})\s*(.*)", re.DOTALL)
_SMALL_FORCE = re.compile("kg|kp(?!a)|кг|lb|^(?:n|н|dan|at|ат|ps[if]|p[lc]f)")
_LENGTH_UNIT = r"""([^\W\d¼-¾⅛-⅞]+\.?|['"′″’”]{1,2})"""
# Compiled on first use, since it is slow to compile and few files have such a length.
_COMPOUND = (
    rf"([0-9]+)\s*{_LENGTH_UNIT}[\s-]*({NUMBER})\s*{_LENGTH_UNIT}"
    rf"(?:\s*({NUMBER})\s*{_LENGTH_UNIT})?"
)


_Amount = TypeVar("_Amount", float, Floats)


class Measure(float):
    """A value in kg and cm that remembers the `number` and `unit` it was given in."""

    __slots__ = ("kind", "number", "unit")
    kind: Kind
    number: float
    unit: str

    def __new__(cls, number: float, unit: str) -> Self:
        kind, size = parse_unit(unit)
        # Twelve digits, so that 0.3 m is exactly 30 cm.
        self = super().__new__(cls, number * size if size == 1 else f"{number * size:.12g}")
        if self and not _SMALLEST <= abs(self) <= _LARGEST:
            text = f"{number:g} {unit}"
            raise Faults(msg("“{text}” is beyond any real size. Check the number.", text=text))
        self.kind, self.number, self.unit = kind, number, unit
        return self

    @staticmethod
    def of(amount: float, unit: str) -> "Measure":
        """A computed amount in kg and cm, to be shown in this unit."""
        return Measure(1, unit).times(in_unit(amount, unit))

    def times(self, factor: float) -> "Measure":
        """A multiple in the same unit. It is computed, so the bounds on input do not apply."""
        scaled = float.__new__(Measure, self * factor)
        scaled.kind, scaled.number, scaled.unit = self.kind, self.number * factor, self.unit
        return scaled

    def __reduce__(self) -> tuple[type[Self], tuple[float, str]]:
        return type(self), (self.number, self.unit)

    @property
    def text(self) -> str:
        """The value as a design file would hold it."""
        number = f"{self.number:.12g}"
        if number[-4:-3] == ".":  # 1.125 has two readings, and 1.1250 has one
            number += "0"
        return f"{number} {self.unit}"


@lru_cache(maxsize=1 << 16)
def parse_measure(text: str, *kinds: Kind) -> Measure:
    """A number with a unit of one of these kinds, such as `8 t*m` or `2 саж 1 арш`."""
    example, stripped = kinds[0].example, text.strip()
    match = _VALUE.fullmatch(stripped) if len(text) <= LONGEST else None
    several_parts = match and Kind.LENGTH in kinds and not match[2].isalpha()
    if several_parts and (length := _compound_length(stripped)):
        return length
    if not match or re.match("[0-9.,]", match[2]):
        message = msg(
            "“{text}” is not a number with a unit. Write it like “{example}”.",
            text=quoted(text),
            example=example,
        )
        raise Faults(message)
    if not match[2]:
        message = msg(
            "“{text}” has no unit. Add one, as in “{example}”.", text=text, example=example
        )
        raise Faults(message)
    return require_kind(_measure(match[1], match[2]), *kinds)


def _measure(number: str, unit: str) -> Measure:
    kind, size = parse_unit(unit)
    require_usual_fraction(number)
    # Nobody gives kg to three decimals, but 30.000 kg is German for 30 t, and 6.000 mm for 6 m.
    small_force = kind.force_power and size <= 100 and _SMALL_FORCE.search(unit.lower())
    round_millimetres = kind is Kind.LENGTH and size < 1 and number.endswith("0")
    value = parse_number(number)
    if (small_force or round_millimetres) and abs(1000 * value * size) <= _most_likely(kind, size):
        value = parse_number(number, ",.")
    return Measure(value, unit)


def _most_likely(kind: Kind, size: float) -> float:
    """The most that anyone would mean, in kg and cm. A small unit of stress is for a floor load."""
    if kind is Kind.STRESS:
        return 10_000 if size > 0.01 else 10
    return {Kind.LINE_LOAD: 2000, Kind.DENSITY: 0.01}.get(kind, math.inf)


def _compound_length(text: str) -> Measure | None:
    """5' 6" in its smallest unit. None unless `text` is lengths in ever smaller units."""
    match = re.fullmatch(_COMPOUND, text)
    if not match:
        return None
    parts = [_measure(*pair) for pair in (match.group(i, i + 1) for i in (1, 3, 5)) if pair[0]]
    sizes = [parse_unit(part.unit).size for part in parts]
    fitting = all(0 <= part < larger for part, larger in zip(parts[1:], sizes, strict=False))
    falling = sizes == sorted(set(sizes), reverse=True)
    if not (fitting and falling and all(part.kind is Kind.LENGTH for part in parts)):
        return None
    return Measure(float(f"{sum(parts) / sizes[-1]:.12g}"), parts[-1].unit)


def in_unit(value: _Amount, unit: str) -> _Amount:
    """A value in kg and cm as a number of this unit."""
    return value / parse_unit(unit).size


def require_kind(measure: Measure, *kinds: Kind) -> Measure:
    if measure.kind in kinds:
        return measure
    raise Faults(
        msg(
            "“{text}” is {found}. This needs {wanted}, such as “{example}”.",
            text=measure.text,
            found=msg(measure.kind.noun),
            wanted=msg(kinds[0].noun),
            example=kinds[0].example,
        )
    )
