"""How much of a fixed end's moment the weight of a wall can hold (Thullie 1915, § 75)."""

import numpy as np

from ..arrays import Floats
from ..numerics.fixed_points import fixed_point

_MOST_ROUNDS = 20


def fixity(moment: Floats, shear: Floats, embedded: Floats, holding: Floats) -> Floats:
    """The share of `moment`, which is not zero, that is held: from 0 to 1.

    `holding` is the moment of the wall's weight about its face. It must outweigh that of the
    upward push C₂ = 3 M / (2 a) at the beam's tail (equations 319 to 321). The arm of that push
    depends on the moment that is held, but only weakly: it lies between 5 a / 6 and a.
    """

    def held(share: Floats) -> Floats:
        ratio = np.sqrt(1 + 2 * embedded * abs(shear) / (3 * share * abs(moment)))
        arm = (2 * embedded + embedded * ratio / (1 + ratio)) / 3
        full_push = 3 * abs(moment) / (2 * embedded)
        return np.asarray(np.minimum(holding / (full_push * arm), 1))

    return fixed_point(held, np.ones_like(moment), _MOST_ROUNDS)
