"""What a survey notes of steel: a flat such as 30 x 2 mm, and a loss to rust such as 15 %."""

import re
from dataclasses import dataclass

from ...locales import msg
from ..errors import Faults, quoted
from .numerals import LONGEST, NUMBER, parse_number
from .units import Kind, Measure, parse_measure

_THINNEST, _WIDEST = 0.05, 20.0


@dataclass(frozen=True, slots=True)
class Flat:
    """A strip of iron. It lies with its `width` against the bars."""

    width: Measure
    thickness: Measure

    @property
    def text(self) -> str:
        return f"{self.width.text} x {self.thickness.text}"


def parse_flat(given: object) -> Flat:
    """The sides may come in either order, and one unit may stand for both."""
    if isinstance(given, Flat):
        return given
    sides = re.split("[x×х*]", given, flags=re.IGNORECASE) if isinstance(given, str) else []
    if len(sides) != 2 or not all(side.strip() for side in sides):
        raise Faults(msg("Write the width and the thickness of the flat, such as 30 x 2 mm."))
    first, second = sides[0].strip(), parse_measure(sides[1].strip(), Kind.LENGTH)
    if len(first) <= LONGEST and re.fullmatch(NUMBER, first):
        first = f"{first} {second.unit}"
    thickness, width = sorted((parse_measure(first, Kind.LENGTH), second))
    if thickness < _THINNEST or width > _WIDEST:
        message = msg(
            "A flat is at least 0.5 mm thick and at most 200 mm wide. Check the unit in “{text}”.",
            text=quoted(given),
        )
        raise Faults(message)
    return Flat(width, thickness)


def parse_loss(given: object) -> float:
    """As a share of 1. A bare number is refused, since 0.5 may be a half or half a per cent."""
    text = given.strip() if isinstance(given, str) and len(given) <= LONGEST else ""
    if not (match := re.fullmatch(rf"({NUMBER})\s*%", text)):
        raise Faults(
            msg("Write the share of the area that is lost, such as “{example}”.", example="15 %")
        )
    percent = parse_number(match[1])
    if not 0 <= percent < 100:
        message = msg(
            "A loss is from 0 to less than 100 per cent. Leave out steel that has rusted through."
        )
        raise Faults(message)
    return percent / 100


def loss_text(loss: float) -> str:
    return f"{100 * loss:.10f}".rstrip("0").removesuffix(".") + " %"
