"""The names of units, and the kind and size of each. Sizes are in kg (a force) and cm."""

import math
import re
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from ...locales import N_, msg
from ..errors import Faults, quoted
from .numerals import LONGEST

NEWTONS_PER_KG = 9.80665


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
        self.force_power, self.length_power = powers
        self.unit, self.example, self.noun = unit, example, noun


class Unit(NamedTuple):
    kind: Kind
    size: float


_N = 1 / NEWTONS_PER_KG
_FUNT = 0.40951241
_POUND, _INCH, _FOOT = 0.45359237, 2.54, 30.48
# The first name of each unit is its id, which the sheets translate.
_TABLE = {
    Kind.LENGTH: {
        "mm мм": 0.1,
        "cm см": 1,
        "dm дм": 10,
        "m м mb lfm": 100,
        "in inch inches \" ″ ” “ '' ’’ дюйм дюйма дюймов дюймы": _INCH,
        "vershok вершок вершка вершков верш": 4.445,
        "ft foot feet ' ′ ’ фут фута футов футы": _FOOT,
        "arshin arshins arszyn arszyny arszynów arschin аршин аршина аршинов аршины арш": 71.12,
        "sazhen sazhens sażeń sażenie sażeni saschen сажень сажени саженей саж": 213.36,
    },
    Kind.AREA: {"qmm": 0.01, "qcm": 1, "qm": 1e4},
    Kind.FORCE: {
        "kg кг": 1,
        "kgf кгс": 1,
        "kp": 1,
        "t т": 1000,
        "tf тс": 1000,
        "Mp": 1000,
        "N н": _N,
        "daN": 10 * _N,
        "kN кн": 1e3 * _N,
        "MN мн": 1e6 * _N,
        "funt funts funty funtów фунт фунта фунтов фунты": _FUNT,
        "pood poods pud pudy pudów пуд пуда пудов пуды": 40 * _FUNT,
        "lb lbs lbf": _POUND,
        "kip kips": 1000 * _POUND,
    },
    Kind.LINE_LOAD: {"plf": _POUND / _FOOT, "klf": 1000 * _POUND / _FOOT},
    Kind.STRESS: {
        "at ат": 1,
        "Pa па": 1e-4 * _N,
        "kPa кпа": 0.1 * _N,
        "MPa мпа": 100 * _N,
        "psi": _POUND / _INCH**2,
        "ksi": 1000 * _POUND / _INCH**2,
        "psf": _POUND / _FOOT**2,
        "ksf": 1000 * _POUND / _FOOT**2,
    },
    Kind.DENSITY: {"pcf": _POUND / _FOOT**3},
    Kind.ANGLE: {"° deg град": math.pi / 180, "rad рад": 1},
}
_UNITS = {
    name: Unit(kind, float(size))
    for kind, sizes in _TABLE.items()
    for names, size in sizes.items()
    for name in names.lower().split()
}
_IDS = {
    name: names.split()[0]
    for sizes in _TABLE.values()
    for names in sizes
    for name in names.lower().split()
} | {"qmm": "mm2", "qcm": "cm2", "qm": "m2"}
# Written without a sign, these could be split in two ways, but only one is in use.
_USUAL_SPLIT = {"тсм": "тс*м"}
_KINDS = {(kind.force_power, kind.length_power): kind for kind in Kind}
_POWERS = str.maketrans("²³⁴", "234", "^")
_SPELLED_POWERS = {r"\b(?:кв|sq)\b\.?\s*(\w+)": r"\g<1>2", r"\b(?:куб|cu)\b\.?\s*(\w+)": r"\g<1>3"}
_TON = re.compile(r"(?<![a-z])(?:ft|in|m)?(?:tons?|tonf|tsf|tsi)(?:ft|in|m)?(?![a-z])")
_RUNNING = re.compile(r"\b(?:пог|lfd)\b\.?")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """The kind of a unit such as `kN/m²`, and its size in kg and cm."""
    if len(text) > LONGEST:
        raise _unknown(text)
    above, *below = _plainly(text).split("/")
    force, length, size, has_angle = 0, 0, 1.0, False
    factors = [(name, 1) for name in _factors(above, text)]
    factors += [(name, -1) for part in below for name in _factors(part, text)]
    for factor, sign in factors:
        name = factor.rstrip("234")
        if name not in _UNITS or len(factor) > len(name) + 1 or len(factors) > 4:
            raise _unknown(text)
        kind, unit = _UNITS[name]
        power = sign * int(factor[len(name) :] or 1)
        force, length = force + power * kind.force_power, length + power * kind.length_power
        size *= unit**power
        has_angle = has_angle or kind is Kind.ANGLE
    found = _KINDS.get((force, length))
    if found is None or (len(factors) > 1 and (has_angle or found is Kind.ANGLE)):
        raise _unknown(text)
    return Unit(found, size)


@lru_cache(maxsize=1024)
def unit_id(text: str) -> str:
    """One spelling for a unit that `parse_unit` accepts: `пуд/кв. саж.` is `pood/sazhen2`."""

    def spelled(factor: str) -> str:
        name = factor.rstrip("234")
        return _IDS[name] + factor[len(name) :]

    above, *below = ([*map(spelled, _factors(part, text))] for part in _plainly(text).split("/"))
    return "/".join(["*".join(above), *(factor for part in below for factor in part)])


def _plainly(text: str) -> str:
    """One spelling for cm², cm^2, cm**2 and кв. см."""
    text = _RUNNING.sub("", text.lower()).translate(_POWERS).replace("**", "")
    for spelled, power in _SPELLED_POWERS.items():
        text = re.sub(spelled, power, text)
    return text.replace("cbm", "m3")


def _factors(product: str, text: str) -> list[str]:
    # A sign with nothing after it is refused: “8 t-” is how some programs write −8 t.
    names = re.split(r"[*·⋅∙•×.\s-]+", product.strip().removesuffix("."))
    if not all(names):
        raise _unknown(text)
    return [part for name in names for part in _split_moment(name)]


def _split_moment(name: str) -> list[str]:
    """tm, kgcm and mkg are a force and a length with nothing between them."""
    if name in _UNITS:
        return [name]
    splits = [
        f"{name[:i]}*{name[i:]}"
        for i in range(1, len(name))
        if {_UNITS[part].kind for part in (name[:i], name[i:]) if part in _UNITS}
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
    if _TON.search(unit[:LONGEST].lower()):
        return Faults(
            msg(
                "“{unit}” is ambiguous: a ton is 1000 kg, 2000 lb or 2240 lb. Write t for "
                "1000 kg, or give the value in lb or kip.",
                unit=quoted(unit),
            )
        )
    return Faults(
        msg(
            "“{unit}” is not a known unit. Use units such as cm, m, t, t*m, kg/m2, kg/cm2 or MPa.",
            unit=quoted(unit),
        )
    )
