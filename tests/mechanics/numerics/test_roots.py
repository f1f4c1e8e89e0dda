"""Roots and minima, against those that are known in closed form."""

import math

import numpy as np
import pytest
from pytest import approx

from zelbet.mechanics.numerics.roots import first_root, lowest_point


@pytest.mark.parametrize("square", [2e-12, 2.0, 3e15])
def test_a_root_is_found_to_eleven_digits_anywhere_in_a_wide_range(square):
    found = first_root(lambda x: x**2 - square, 1e-10, 1e10)
    assert found == approx(math.sqrt(square), rel=5e-12, abs=0)
    assert found**2 >= square


def test_each_grid_is_hundreds_of_times_narrower_than_the_last():
    widths = []

    def function(x):
        widths.append(math.log(x[-1] / x[0]))
        return x - math.pi

    first_root(function, 1e-3, 1e3)
    assert len(widths) == 5
    assert np.array(widths[:-1]) / widths[1:] == approx(399, rel=1e-3)


def test_of_several_roots_the_first_is_found():
    assert first_root(lambda x: (x - 2) * (x - 3) * (x - 7), 1, 10) == approx(2, rel=1e-11)


def test_a_step_and_a_stretch_with_no_value_do_no_harm():
    assert first_root(lambda x: np.where(x < 4, -1, 1) * np.sqrt(x - 2), 1, 10) == approx(4)


def test_with_no_root_there_is_none_and_a_bound_that_suffices_is_the_answer():
    assert first_root(lambda x: x - 20, 1, 10) is None
    assert first_root(lambda x: x, 1, 10) == 1


def test_a_smooth_minimum_is_found_to_half_the_digits_of_a_float():
    """x + 5/x is least at √5."""
    assert lowest_point(lambda x: x + 5 / x, 1e-4, 1e4) == approx(math.sqrt(5), rel=1e-7)


def test_a_minimum_may_lie_at_a_bound_or_at_the_edge_of_what_is_barred():
    assert lowest_point(lambda x: 1 / x, 1, 10) == approx(10)
    assert lowest_point(lambda x: np.where(x < 3, np.inf, x), 1, 10) == approx(3, rel=1e-10)


def test_there_is_no_minimum_where_all_is_barred():
    assert lowest_point(lambda x: np.inf * x, 1, 10) is None
