"""Bars as drawings name them: 4ø30, 4 fi 30, 4Ф30, 4ø3/4", 2ø20+2ø16, ø10 @ 12 cm, 4□20."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache

from ...locales import msg
from ..errors import Faults, quoted
from .numerals import LONGEST, NUMBER
from .units import Kind, Measure, parse_measure, parse_unit

_SIGN = "(?:[øφϕф⌀∅]|fi|phi|d)"
_SQUARE = r"(?:[□■◻▢☐]|square|(?:sq|kw|кв|vkt)\.?)"
_EVERY = r"(?:@|,?\s(?:co|alle|every|c/c|через|с\sшагом|шаг(?!ом)|[aes]\s?=))"
_GROUP = re.compile(
    rf"(?P<count>[0-9]{{1,4}})?\s*[x×х]?\s*(?:{_SIGN}|(?P<square>{_SQUARE}))"
    rf"\s*(?P<diameter>{NUMBER})"
    rf"\s*(?P<unit>[^@\s]*?)\s*(?:{_EVERY}\s*(?P<spacing>.+))?",
    re.IGNORECASE,
)
# German drawings write ø10/12 cm. With inches, the stroke belongs to a fraction.
_STROKE = re.compile(
    rf"((?:{_SIGN}|{_SQUARE})\s*[0-9]+)\s*/(?=[0-9.,\s]+(?:[cm]m|[см]м)$)", re.IGNORECASE
)
_THINNEST, _THICKEST = 0.1, 10.0


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


@dataclass(frozen=True, slots=True)
class BarGroup:
    """Equal bars: a `count` of them, or one every `spacing`. `diameter` is a square bar's side."""

    diameter: Measure
    count: int | None = None
    spacing: Measure | None = None
    square: bool = False

    @property
    def area(self) -> float:
        """Of one bar."""
        return self.diameter**2 if self.square else bar_area(self.diameter)

    @property
    def girth(self) -> float:
        """A bar's perimeter over its diameter."""
        return 4.0 if self.square else math.pi

    @property
    def gyration(self) -> float:
        """A bar's radius of gyration."""
        return self.diameter / (math.sqrt(12) if self.square else 4)

    def number_in(self, width: float) -> float:
        return width / self.spacing if self.spacing else float(self.count or 0)

    @property
    def text(self) -> str:
        size = ("□" if self.square else "ø") + diameter_text(self.diameter)
        return f"{size} @ {self.spacing.text}" if self.spacing else f"{self.count}{size}"


def diameter_text(diameter: Measure) -> str:
    """As drawings write it: 20 for millimetres, and 1 3/8" for inches."""
    inches = Fraction(diameter.number)
    if parse_unit(diameter.unit) != parse_unit("in") or inches.denominator > 32:
        return diameter.text.removesuffix(" mm")
    return " ".join(str(part) for part in divmod(inches, 1) if part) + '"'


@dataclass(frozen=True)
class Bars:
    """Equal texts share one instance, so what is cached here is worked out once for a survey."""

    groups: tuple[BarGroup, ...]

    def totals(self, width: float) -> tuple[float, float, float]:
        """The number, area and perimeter of the bars in this width."""
        return self._totals_in(width) if self.spaced else self._totals_by_count

    def _totals_in(self, width: float) -> tuple[float, float, float]:
        count = area = perimeter = 0.0
        for group in self.groups:
            number = group.number_in(width)
            count += number
            area += number * group.area
            perimeter += number * group.girth * group.diameter
        return count, area, perimeter

    @cached_property
    def _totals_by_count(self) -> tuple[float, float, float]:
        return self._totals_in(0)

    def area(self, width: float) -> float:
        _, area, _ = self.totals(width)
        return area

    def perimeter(self, width: float) -> float:
        _, _, perimeter = self.totals(width)
        return perimeter

    def side_by_side(self, width: float) -> float:
        """How much of this width the bars fill."""
        if self.any_square:
            return sum(group.number_in(width) * group.diameter for group in self.groups)
        return self.perimeter(width) / math.pi

    @cached_property
    def any_square(self) -> bool:
        return any(group.square for group in self.groups)

    @cached_property
    def spaced(self) -> bool:
        return any(group.spacing for group in self.groups)

    @cached_property
    def thickest(self) -> Measure:
        return max(group.diameter for group in self.groups)

    @cached_property
    def thinnest(self) -> Measure:
        return min(group.diameter for group in self.groups)

    @property
    def text(self) -> str:
        return "+".join(group.text for group in self.groups)


@lru_cache(maxsize=1 << 14)
def parse_bars(text: str) -> Bars:
    """A diameter without a unit is in millimetres, as on every metric drawing."""
    if len(text) > LONGEST:
        raise _unreadable(text)
    groups = tuple(_group(part.strip(), text) for part in text.split("+"))
    if not all(group and bool(group.count) != bool(group.spacing) for group in groups):
        raise _unreadable(text)
    return Bars(tuple(filter(None, groups)))


def parse_wire(text: str) -> BarGroup:
    """Stirrups or ties, such as `2ø8 @ 15 cm`. The count, if there is one, is that of the legs."""
    group = _group(text.strip(), text) if len(text) <= LONGEST else None
    if not group or not group.spacing or group.square:
        message = msg(
            "“{text}” does not name stirrups or ties. Write stirrups like 2ø8 @ 15 cm, with the "
            "number of legs first, and ties like ø7 @ 25 cm.",
            text=quoted(text),
        )
        raise Faults(message)
    return group


def _group(part: str, text: str) -> BarGroup | None:
    match = _GROUP.fullmatch(_STROKE.sub(r"\1 @ ", part))
    if not match or (match["count"] and not int(match["count"])):
        return None
    if not match["unit"] and not re.fullmatch("[0-9.,]+", match["diameter"]):
        raise Faults(msg('“{text}” has a fraction but no unit. Write it like 4ø3/4".', text=text))
    diameter = parse_measure(f"{match['diameter']} {match['unit'] or 'mm'}", Kind.LENGTH)
    require_bar_size(diameter, text)
    spacing = parse_measure(match["spacing"], Kind.LENGTH) if match["spacing"] else None
    if spacing is not None and spacing < diameter:
        raise Faults(msg("The bars in “{text}” overlap. Check the spacing.", text=text))
    count = int(match["count"]) if match["count"] else None
    return BarGroup(diameter, count, spacing, square=bool(match["square"]))


def require_bar_size(diameter: float, text: str) -> None:
    if not _THINNEST <= diameter <= _THICKEST:
        message = msg("A bar is from 1 to 100 mm thick. Check the diameter in “{text}”.", text=text)
        raise Faults(message)


def _unreadable(text: str) -> Faults:
    return Faults(
        msg(
            "“{text}” does not name bars. Write them like 4ø30, 2ø20+2ø16 or ø10 @ 12 cm.",
            text=quoted(text),
        )
    )
