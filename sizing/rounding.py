"""Dimensions as they are built: in whole steps."""

import math

from ..designs.notation.units import Measure

_NOISE = 1e-9


def round_up(value: float, step: float) -> float:
    return round(math.ceil(value / step - _NOISE) * step, 6)


def round_down(value: float, step: float) -> float:
    return round(math.floor(value / step + _NOISE) * step, 6)


def cm(length: float) -> Measure:
    return Measure(round(float(length), 6), "cm")
