"""How much of a fixed end's moment the weight of a wall can hold (Thullie 1915, § 75)."""

import numpy as np

from ..arrays import Floats

_ROUNDS = 20


def fixity(moment: Floats, shear: Floats, embedded: Floats, holding: Floats) -> Floats:
    """The share of `moment`, which is not zero, that is held: from 0 to 1.

    `holding` is the moment of the wall's weight about its face. It must outweigh that of the
    upward push C₂ = 3 M / (2 a) at the beam's tail (equations 319 to 321).
    """
    share = np.ones_like(moment)
    for _ in range(_ROUNDS):
        ratio = np.sqrt(1 + 2 * embedded * abs(shear) / (3 * share * abs(moment)))
        arm = (2 * embedded + embedded * ratio / (1 + ratio)) / 3
        share = np.minimum(holding / (3 * abs(moment) / (2 * embedded) * arm), 1)
    return share
