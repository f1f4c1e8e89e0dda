"""The fixity that a wall gives, worked backwards from the share that it holds."""

import numpy as np
from pytest import approx

from zelbet.mechanics.statics.wall import fixity


def test_the_rounds_settle_on_the_share_that_the_wall_holds():
    # With M = 600 000, Q = 6000 and a = 50, the ratio is √(1 + 1 / (3 · share)) and C₂ is
    # 18 000 · share. Ratios of 4/3, 2 and 9 give arms of 300/7, 400/9 and 145/3.
    shares = np.array([3 / 7, 1 / 9, 1 / 240])
    holding = 18_000 * shares * [300 / 7, 400 / 9, 145 / 3]
    moment, shear, embedded = np.full((3, 3), [[-600_000.0], [6000], [50]])
    assert fixity(moment, shear, embedded, holding) == approx(shares, rel=1e-13)


def test_a_heavy_wall_holds_no_more_than_the_whole_moment():
    assert fixity(*np.array([[-600_000.0], [6000], [50], [1e7]])) == 1
