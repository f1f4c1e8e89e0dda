"""Units, and values that carry one. Everything becomes kg (a force) and cm."""

import math
import re
from enum import Enum
from functools import lru_cache
from typing import Self

from ..locales import N_, msg
from .errors import Faults, quoted
from .numerals import LONGEST, NUMBER, parse_number

NEWTONS_PER_KG = 9.80665
MPA_PER_KG_CM2 = NEWTONS_PER_KG / 100
_SMALLEST, _LARGEST = 1e-9, 1e13


class Kind(Enum):
    """Powers of force and length, the unit that is computed in, and words for a message."""

    LENGTH = (0, 1), "cm", "30 cm", N_("a length")
    AREA = (0, 2), "cm2", "12.5 cm2", N_("an area")
    INERTIA = (0, 4), "cm4", "9800 cm4", N_("a second moment of area")
    FORCE = (1, 0), "kg", "30 t", N_("a force")
    MOMENT = (1, 1), "kg*cm", "8 t*m", N_("a moment")
    LINE_LOAD = (1, -1), "kg/cm", "500 kg/m", N_("a load per length")
    STRESS = (1, -2), "kg/cm2", "180 kg/cm2", N_("a force per area")
    DENSITY = (1, -3), "kg/cm3", "350 kg/m3", N_("a weight per volume")
    ANGLE = (0, 0), "rad", "20 deg", N_("an angle")

    def __init__(self, powers: tuple[int, int], unit: str, example: str, noun: str) -> None:
        self.powers, self.unit, self.example, self.noun = powers, unit, example, noun


_N = 1 / NEWTONS_PER_KG
_FUNT = 0.40951241
_TABLE = {
    Kind.LENGTH: {
        "mm мм": 0.1,
        "cm см": 1,
        "dm дм": 10,
        "m м": 100,
        "in inch inches \" ″ ” '' дюйм дюйма дюймов дюймы": 2.54,
        "vershok вершок вершка вершков верш": 4.445,
        "ft foot feet ' ′ фут фута футов футы": 30.48,
        "arshin arshins arszyn arschin аршин аршина аршинов аршины арш": 71.12,
        "sazhen sazhens sażeń saschen сажень сажени саженей саж": 213.36,
    },
    Kind.FORCE: {
        "kg kgf kp кг кгс": 1,
        "t tf mp т тс": 1000,
        "n н": _N,
        "dan": 10 * _N,
        "kn кн": 1e3 * _N,
        "mn мн": 1e6 * _N,
        "funt funts фунт фунта фунтов фунты": _FUNT,
        "pood poods pud пуд пуда пудов пуды": 40 * _FUNT,
    },
    Kind.STRESS: {
        "at ат": 1,
        "pa па": 1e-4 * _N,
        "kpa кпа": 0.1 * _N,
        "mpa мпа": 100 * _N,
    },
    Kind.ANGLE: {"deg ° град": math.pi / 180, "rad рад": 1},
}
_UNITS = {
    name: (kind, float(size))
    for kind, sizes in _TABLE.items()
    for names, size in sizes.items()
    for name in names.split()
}
# Written without a sign, these could be split in two ways, but only one is in use.
_USUAL_SPLIT = {"тсм": "тс*м"}
_KINDS = {kind.powers: kind for kind in Kind}
_POWERS = str.maketrans("²³⁴", "234", "^")
_VALUE = re.compile(rf"({NUMBER})\s*(.*)", re.DOTALL)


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

    def times(self, factor: float) -> "Measure":
        """A multiple in the same unit. It is computed, so the bounds on input do not apply."""
        scaled = float.__new__(Measure, self * factor)
        scaled.kind, scaled.number, scaled.unit = self.kind, self.number * factor, self.unit
        return scaled

    def __getnewargs__(self) -> tuple[float, str]:  # type: ignore[override]
        return self.number, self.unit

    @property
    def text(self) -> str:
        """The value as a design file would hold it."""
        number = f"{self.number:.12g}"
        return f"{number}{'0' * (number[-4:-3] == '.')} {self.unit}"  # 1.250 has two readings


@lru_cache(maxsize=1 << 16)
def parse_measure(text: str, *kinds: Kind) -> Measure:
    """A number with a unit of one of these kinds, such as `8 t*m`."""
    example = kinds[0].example
    match = _VALUE.fullmatch(text.strip()) if len(text) <= LONGEST else None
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
    kind, size = parse_unit(match[2])
    # Nobody gives a load in kg to three decimals, but 30.000 kg is German for 30 t.
    in_thousands = kind.powers[0] and re.match("kg|kp|кг|n|н", match[2].lower()) and size <= 100
    measure = Measure(parse_number(match[1], ",." if in_thousands else ","), match[2])
    return require_kind(measure, *kinds)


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


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> tuple[Kind, float]:
    """The kind of a unit such as `kN/m²`, and its size in kg and cm."""
    above, *below = text[:LONGEST].lower().translate(_POWERS).replace("**", "").split("/")
    force, length, size, angles = 0, 0, 1.0, 0
    factors = [(name, 1) for name in _factors(above, text)]
    factors += [(name, -1) for part in below for name in _factors(part, text)]
    for factor, sign in factors:
        name = factor.rstrip("234")
        if name not in _UNITS or len(factor) > len(name) + 1 or len(factors) > 4:
            raise _unknown(text)
        kind, unit = _UNITS[name]
        power = sign * int(factor[len(name) :] or 1)
        force, length = force + power * kind.powers[0], length + power * kind.powers[1]
        size *= unit**power
        angles += kind is Kind.ANGLE
    found = _KINDS.get((force, length))
    if found is None or (len(factors) > 1 and (angles or found is Kind.ANGLE)):
        raise _unknown(text)
    return found, size


def _factors(product: str, text: str) -> list[str]:
    names = [name for name in re.split(r"[*·⋅×.\s-]+", product) if name]
    if not names:
        raise _unknown(text)
    return [part for name in names for part in _split_moment(name)]


def _split_moment(name: str) -> list[str]:
    """tm, kgcm and mkg are a force and a length with nothing between them."""
    if name in _UNITS:
        return [name]
    splits = [
        f"{name[:i]}*{name[i:]}"
        for i in range(1, len(name))
        if {_UNITS.get(part, (None,))[0] for part in (name[:i], name[i:])}
        == {Kind.FORCE, Kind.LENGTH}
    ]
    if len(splits) > 1 and name not in _USUAL_SPLIT:
        message = msg(
            "The unit “{unit}” can be read in two ways. Write {first} or {second}.",
            unit=name,
            first=splits[0],
            second=splits[1],
        )
        raise Faults(message)
    return _USUAL_SPLIT.get(name, splits[0] if splits else name).split("*")


def _unknown(unit: str) -> Faults:
    return Faults(
        msg(
            "“{unit}” is not a known unit. Use units such as cm, m, t, t*m, kg/m2, kg/cm2 or MPa.",
            unit=quoted(unit),
        )
    )
