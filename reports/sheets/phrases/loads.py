"""Permitted loads and failure loads, in the period's units and in today's."""

from typing import NamedTuple

from ....designs.notation.units import in_unit
from ....locales import N_, Language, msg, rounded_down
from .wording import starred


class Load(NamedTuple):
    name: str
    unit: str
    modern_unit: str


LOADS = {
    "live_load_per_area": Load(N_("live load"), "kg/m2", "kN/m2"),
    "live_load": Load(N_("live load"), "kg/m", "kN/m"),
    "live_axial": Load(N_("live load"), "t", "kN"),
    "point_load": Load(N_("greatest live point load"), "t", "kN"),
    "patch_load": Load(N_("greatest live patch"), "kg/m", "kN/m"),
    "axle_load": Load(N_("greatest axle load"), "t", "kN"),
    "line_load": Load(N_("whole load, dead and live"), "kg/m", "kN/m"),
    "total_load": Load(N_("whole load, dead and live"), "t", "kN"),
    "moment": Load(N_("moment"), "t*m", "kN*m"),
    "axial": Load(N_("axial force"), "t", "kN"),
    "shear": Load(N_("shear force"), "t", "kN"),
}


def amount(load: float, unit: str, words: Language) -> str:
    """Rounded down, so that no load is printed too high."""
    # The last bits of a quotient must not cost a printed digit.
    return words.quantity(rounded_down(in_unit(load, unit) * (1 + 1e-12)), unit)


def bounded(text: str, at_most: bool, provisional: bool, words: Language) -> str:
    """An amount, marked if it is only an upper bound or rests on an assumption."""
    marked = words(msg("at most {load}", load=text)) if at_most else text
    return starred(marked, provisional)
