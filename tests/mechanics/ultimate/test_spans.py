"""Collapse loads of single spans, against the closed forms of plastic theory."""

import math

import numpy as np
import pytest

from zelbet.mechanics.ultimate.spans import FreeSpan

X = np.linspace(0, 10, 401)


def span(dead=0, live=0):
    return FreeSpan(X, dead * X * (10 - X) / 2, live * X * (10 - X) / 2)


@pytest.mark.parametrize(
    ("left", "right", "factor", "place"),
    [(0, 0, 8, 0.5), (1, 1, 16, 0.5), (0, 1, 6 + 4 * math.sqrt(2), math.sqrt(2) - 1)],
)
def test_a_uniform_load(left, right, factor, place):
    hinge = span(live=0.01).collapse(left, 1, right)
    assert hinge.factor == pytest.approx(factor, rel=1e-5)
    assert hinge.position == pytest.approx(10 * place, abs=0.02)


def test_the_hinge_forms_under_a_point_load():
    hinge = FreeSpan(X, 0 * X, np.minimum(0.7 * X, 0.3 * (10 - X))).collapse(1, 1, 1)
    assert (hinge.factor, hinge.position) == pytest.approx((2 * 10 / (3 * 7), 3))


def test_the_dead_load_does_not_rise():
    loaded = span(0.06, 0.01)
    assert loaded.collapse(1, 1, 1).factor == pytest.approx(10)


def test_a_span_without_live_load_has_no_factor():
    assert span(dead=0.06).collapse(1, 1, 1) is None
