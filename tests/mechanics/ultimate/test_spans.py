"""Collapse loads of single spans, against the closed forms of plastic theory."""

import math

import pytest

from zelbet.mechanics.beam import Beam, Load, uniform
from zelbet.mechanics.envelope import Envelope
from zelbet.mechanics.ultimate.spans import free_span

BEAM = Beam((10.0,))


def span(*loads):
    return free_span(Envelope(BEAM, loads), 0)


@pytest.mark.parametrize(
    ("left", "right", "factor", "place"),
    [(0, 0, 8, 0.5), (1, 1, 16, 0.5), (0, 1, 6 + 4 * math.sqrt(2), math.sqrt(2) - 1)],
)
def test_a_uniform_load(left, right, factor, place):
    hinge = span(*uniform(BEAM, 0.01, live=True)).collapse(left, 1, right)
    assert hinge.factor == pytest.approx(factor, rel=1e-5)
    assert hinge.position == pytest.approx(10 * place, abs=0.02)


def test_the_hinge_forms_under_a_point_load():
    hinge = span(Load(0, 1, 3, live=True)).collapse(1, 1, 1)
    assert (hinge.factor, hinge.position) == pytest.approx((2 * 10 / (3 * 7), 3))


def test_the_dead_load_does_not_rise():
    loaded = span(*uniform(BEAM, 0.06), *uniform(BEAM, 0.01, live=True))
    assert loaded.collapse(1, 1, 1).factor == pytest.approx(10)


def test_a_span_without_live_load_has_no_factor():
    assert span(*uniform(BEAM, 0.06)).collapse(1, 1, 1) is None
