"""A concrete's mix and class, as drawings and laboratories write them."""

import re
from typing import NamedTuple, Self

from ...locales import msg
from ..errors import Faults, quoted
from .units import Measure

_PARTS = r"([0-9]{1,2}(?:[.,][0-9]{1,2})?)"
_MIX = rf"\s*1\s*:\s*{_PARTS}\s*(?::\s*{_PARTS}\s*)?"
_MPA = r"([0-9]{1,3}(?:[.,][0-9])?)"
_CLASS = rf"\s*(?:[CС][\s-]?{_MPA}\s*/\s*{_MPA}|[BВ][\s-]?{_MPA})\s*"  # Latin or Cyrillic
_CUBE_OVER_CYLINDER = 1.1, 1.35
_B_CLASSES = 3.5, 60.0
"""In MPa. The old German grades B 80 to B 600 are in kg/cm², and must not be read as these."""


class MixRatio(float):
    """The parts of aggregate to one of cement, by volume. 1:2:4 is 6, with `sand` and `gravel`."""

    sand: float | None = None
    gravel: float | None = None

    @classmethod
    def of_both(cls, sand: float, gravel: float) -> Self:
        self = cls(round(sand + gravel, 2))
        self.sand, self.gravel = sand, gravel
        return self

    @property
    def text(self) -> str:
        return f"1:{self.sand:g}:{self.gravel:g}" if self.sand else f"1:{self:g}"


class StrengthClass(NamedTuple):
    name: str
    cube: Measure


def parse_mix(text: str) -> MixRatio:
    """`1:4`, or `1:2:4` for cement, sand and gravel."""
    match = re.fullmatch(_MIX, text)
    parts = [_number(each) for each in match.groups() if each] if match else [0]
    if min(parts) <= 0 or sum(parts) < 1:
        message = msg(
            "“{text}” is not a mix. Write cement to sand and gravel, such as 1:4 or 1:2:4, "
            "or give “cement”.",
            text=quoted(text),
        )
        raise Faults(message)
    return MixRatio(parts[0]) if len(parts) == 1 else MixRatio.of_both(*parts)


def parse_class(text: str) -> StrengthClass:
    """`C12/15` or `B15`. The last number is the cube strength in MPa."""
    match = re.fullmatch(_CLASS, text, re.IGNORECASE)
    if match and match[3]:
        cube, (least, most) = _number(match[3]), _B_CLASSES
        if least <= cube <= most:
            return StrengthClass(f"B{cube:g}", Measure(cube, "MPa"))
    elif match:
        cylinder, cube, (least, most) = _number(match[1]), _number(match[2]), _CUBE_OVER_CYLINDER
        if 0 < least * cylinder <= cube <= most * cylinder:
            return StrengthClass(f"C{cylinder:g}/{cube:g}", Measure(cube, "MPa"))
    message = msg(
        "“{text}” is not a class in MPa. Write one such as C12/15 or B15. Give an older grade "
        "in kg/cm² as “strength”.",
        text=quoted(text),
    )
    raise Faults(message)


def _number(text: str) -> float:
    return float(text.replace(",", "."))
