"""Thullie's frame formulas (§ 77) against the stiffness method."""

import numpy as np
import pytest
from pytest import approx
from reference import frame_moments

from zelbet.mechanics.statics.loads import SpanLoads
from zelbet.mechanics.statics.portal import Portals

pytestmark = [
    pytest.mark.parametrize("fixed", [False, True]),
    pytest.mark.parametrize(("span", "height", "ratio"), [(8, 4, 3), (5, 6, 0.4)]),
]


def frame(span, height, ratio, fixed, push_level=0):
    return Portals(span, height, ratio * height / span, fixed, push_level, 0)


def strips(start, length, force):
    return [(start + length * (i + 0.5) / 40, force / 40) for i in range(40)]


def test_point_load(span, height, ratio, fixed):
    expected = frame_moments(span, height, ratio, 1, fixed, on_beam=[(1.5, 10)])
    found = frame(span, height, ratio, fixed).under(SpanLoads(10, 1.5, 0))
    assert found == approx(expected, abs=1e-3)


def test_spread_load(span, height, ratio, fixed):
    expected = frame_moments(span, height, ratio, 1, fixed, on_beam=strips(0.5, 3, 10))
    found = frame(span, height, ratio, fixed).under(SpanLoads(10, 2, 3))
    assert found == approx(expected, abs=2e-3)


def test_wind(span, height, ratio, fixed):
    expected = frame_moments(span, height, ratio, 1, fixed, on_column=strips(0, height, 2 * height))
    found = frame(span, height, ratio, fixed).under_wind(2 * height)
    assert found == approx(expected, abs=5e-3)


@pytest.mark.parametrize("share", [0.25, 1])
def test_horizontal_force(span, height, ratio, fixed, share):
    expected = frame_moments(span, height, ratio, 1, fixed, on_column=[(share * height, 10)])
    found = frame(span, height, ratio, fixed, share * height).under_push(10)
    assert np.array(found) == approx(expected, abs=2e-3)
