"""Fixed points that are known in closed form."""

import numpy as np
from pytest import approx

from zelbet.mechanics.numerics.fixed_points import fixed_point


def golden_step(x):
    """Its fixed point is (1 + √5) / 2, where its slope is −0.382."""
    return 1 + 1 / x


def test_a_contraction_settles_in_as_many_rounds_as_its_slope_says():
    # 0.382^20 = 4e-9 and 0.382^32 = 4e-14
    assert np.isnan(fixed_point(golden_step, np.ones(1), 20)).all()
    assert fixed_point(golden_step, np.ones(1), 32) == approx([(1 + 5**0.5) / 2], rel=1e-13)


def test_it_stops_once_nothing_moves():
    tried = []

    def step(x):
        tried.append(x[0])
        return np.minimum(x + 1, 3)

    assert (fixed_point(step, np.zeros(1), 100), tried) == (3, [0, 1, 2, 3])


def test_an_element_that_swings_or_runs_away_is_nan_and_spares_the_others():
    slopes = np.array([-1, 2, 0.1])
    found = fixed_point(lambda x: 1 + slopes * x, np.zeros(3), 20)
    assert found == approx([np.nan, np.nan, 1 / 0.9], nan_ok=True)
