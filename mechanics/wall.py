"""How much of a fixed end's moment the weight of a wall can hold (Thullie 1915, § 75)."""

import math

_ROUNDS = 20


def fixity(moment: float, shear: float, embedded: float, holding: float) -> float:
    """The share of `moment` that is held, from 0 to 1.

    `holding` is the moment of the wall's weight about its face. It must outweigh that of the
    upward push C₂ = 3 M / (2 a) at the beam's tail (equations 319 to 321).
    """
    share = 1.0
    for _ in range(_ROUNDS if moment else 0):
        ratio = math.sqrt(1 + 2 * embedded * abs(shear) / (3 * share * abs(moment)))
        arm = (2 * embedded + embedded * ratio / (1 + ratio)) / 3
        share = min(holding / (3 * abs(moment) / (2 * embedded) * arm), 1)
    return share
