"""Each search against a root or a peak that is known in closed form."""

import math

import numpy as np
import pytest
from pytest import approx

from zelbet.mechanics.numerics.brackets import bisect, narrow_to_root, zoom_to_peak


@pytest.mark.parametrize("halvings", [1, 10, 40])
def test_each_halving_halves_the_error_and_never_falls_short(halvings):
    found = bisect(lambda x: x * x < 2, 0, 2, halvings)
    assert 0 <= found - math.sqrt(2) <= 2 / 2**halvings


def test_bisection_with_no_answer_ends_at_the_nearer_end():
    assert bisect(lambda x: True, 1, 2, 30) == 2
    assert bisect(lambda x: False, 1, 2, 30) == 1 + 2**-30


@pytest.mark.parametrize("rounds", [1, 3, 6])
def test_each_round_narrows_every_interval_to_one_of_its_parts(rounds):
    squares, roots = np.array([[2.0], [3.0]]), np.sqrt([2, 3])
    found = narrow_to_root(
        lambda x: x * x - squares, np.ones(2), np.full(2, 2.0), parts=8, rounds=rounds
    )
    assert found.high - found.low == approx([8.0**-rounds] * 2)
    assert (found.found & (found.low <= roots) & (roots <= found.high)).all()
    # A chord of length h misses the root by at most h² · f″ / (8 f′), and f″ / f′ = 1 / x ≤ 1.
    assert found.root == approx(roots, rel=0, abs=8.0 ** (-2 * rounds) / 8)


def test_the_first_of_several_roots_is_found():
    found = narrow_to_root(np.cos, np.zeros(1), np.full(1, 9.0), parts=8, rounds=6)
    assert found.root == approx([math.pi / 2])


def test_a_jump_is_found_like_a_root():
    found = narrow_to_root(lambda x: np.sign(x - 0.3), np.zeros(1), np.ones(1), parts=8, rounds=7)
    assert found.root == approx([0.3], abs=8**-7)


def test_an_interval_without_a_root_is_marked_and_spares_the_others():
    squares = np.array([[-1], [0.25], [np.nan]])
    found = narrow_to_root(lambda x: x * x - squares, np.zeros(3), np.ones(3), parts=8, rounds=4)
    assert found.found.tolist() == [False, True, False]
    assert found.root[1] == approx(0.5)


def peak_of(height, low, high, rounds):
    places, best = zoom_to_peak(
        lambda x: x, height, np.array([low]), np.array([high]), points=11, rounds=rounds
    )
    return places[0, best[0]]


@pytest.mark.parametrize("rounds", [1, 3, 6])
def test_each_zoom_brings_the_peak_five_times_nearer(rounds):
    # x · (1 − x² / 9) is greatest at √3, and the points of the first round are 0.3 apart.
    found = peak_of(lambda x: x * (1 - x * x / 9), 0.0, 3.0, rounds)
    assert found == approx(math.sqrt(3), abs=0.3 / 5 ** (rounds - 1))


def test_without_a_peak_the_zoom_ends_at_the_higher_end():
    assert (peak_of(np.exp, 1.0, 2.0, 5), peak_of(np.negative, 1.0, 2.0, 5)) == (2, 1)


def test_the_zoom_keeps_to_where_there_is_a_height():
    assert peak_of(lambda x: np.where(x < 0.77, x, np.nan), 0.0, 1.0, 8) == approx(0.77, abs=1e-5)
    assert peak_of(lambda x: np.full(x.shape, np.nan), 1.0, 2.0, 3) == 1
