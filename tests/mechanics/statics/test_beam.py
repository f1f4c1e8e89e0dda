"""Beams against the tables and closed forms of elastic theory."""

import numpy as np
import pytest
from pytest import approx
from structures import structure, uniform, worst

from zelbet.mechanics.statics import envelope
from zelbet.mechanics.statics.cases import outermost
from zelbet.mechanics.statics.governing import Seek
from zelbet.mechanics.statics.loads import AWAY


def loaded(spans, live, ends=("simple", "simple"), **method):
    return structure(spans, uniform(spans, live), ends, **method)


def span_moment(beam, span):
    return worst(beam, span, 1).moment


def support_moment(beam, support):
    return worst(beam, support, -1, 0, 0).moment


@pytest.mark.parametrize(
    ("count", "live", "spans", "supports", "shear"),
    [
        (2, False, [0.0703], [-0.125], 0.625),
        (2, True, [0.0957], [-0.125], 0.625),
        (3, False, [0.080, 0.025], [-0.100], 0.600),
        (3, True, [0.10125, 0.075], [-0.1167], 0.6167),
        (4, False, [0.0772, 0.0364], [-0.1071, -0.0714], 0.6071),
        (4, True, [0.0996, 0.0805], [-0.1205, -0.1071], 0.6205),
        (5, False, [0.0779, 0.0332, 0.0461], [-0.1053, -0.0789], 0.6053),
    ],
)
def test_equal_spans_match_winklers_coefficients(count, live, spans, supports, shear):
    beam = loaded((1,) * count, live)
    assert [span_moment(beam, i) for i in range(len(spans))] == approx(spans, abs=6e-5)
    assert [support_moment(beam, i + 1) for i in range(len(supports))] == approx(supports, abs=6e-5)
    assert worst(beam, 0, -1, 1, 1, Seek.SHEAR).shear == approx(-shear, abs=6e-5)


def test_the_middle_of_many_spans_under_every_other_one_loaded():
    # Half of it is a load on all spans, 1/24, and half alternates, as on a simple span, 1/8.
    found = worst(loaded((1,) * 21, live=True), 10, 1)
    assert (found.moment, found.at) == approx((1 / 12, 10.5), rel=1e-5)
    assert found.on == list(range(1, 22, 2))


@pytest.mark.parametrize(
    ("ends", "support", "span", "deflection"),
    [
        (("simple", "simple"), None, 1 / 8, 5 / 384),
        (("fixed", "fixed"), -1 / 12, 1 / 24, 1 / 384),
        (("fixed", "simple"), -1 / 8, 9 / 128, (39 + 55 * 33**0.5) / 65_536),
        (("fixed", "free"), -1 / 2, None, 1 / 8),
        (("free", "fixed"), None, None, 1 / 8),
    ],
)
def test_single_spans(ends, support, span, deflection):
    beam = loaded((1,), False, ends)
    found = [worst(beam, 0, -1, 0, 0), worst(beam, 0, 1)]
    assert [each and each.moment for each in found] == approx([support, span])
    assert envelope.deflection(beam, 0) == approx(deflection, rel=2e-4)


def test_two_unequal_spans():
    # M = −q (l₁³ + l₂³) / (8 (l₁ + l₂))
    assert support_moment(loaded((4, 6), live=False), 1) == approx(-3.5)


def test_point_load_on_a_fixed_span():
    # −P a b² / l² and −P a² b / l², and a deflection of 2 P a² b³ / (3 (l + 2 b)²)
    beam = structure((10,), [(100, 3, 3, 0)], ("fixed", "fixed"))
    assert [worst(beam, 0, -1, x, x).moment for x in (0, 1)] == approx([-147, -63])
    assert envelope.deflection(beam, 0) == approx(200 * 9 * 343 / (3 * 24**2), rel=2e-4)


def test_a_patch_across_a_support_equals_many_small_point_loads():
    points = [(1 / 400, x, x, 0) for x in 3 + 5 * (np.arange(400) + 0.5) / 400]
    patch, many = (
        structure((5, 7), each, ("fixed", "simple")) for each in ([(1, 3, 8, 0)], points)
    )
    assert support_moment(patch, 1) == approx(support_moment(many, 1), rel=1e-4)
    assert envelope.deflection(patch, 1) == approx(envelope.deflection(many, 1), rel=1e-4)


def test_live_load_on_an_overhang_does_not_relieve_the_span():
    beam = loaded((6, 2), True, ("simple", "free"))
    assert (span_moment(beam, 0), support_moment(beam, 1)) == approx((4.5, -2))
    assert worst(beam, 0, -1, 0.5, 0.5)[::3] == (approx(-1), [2])
    # q a⁴ / 8 + (q a² / 2) (l / 3) a
    assert envelope.deflection(beam, 1) == approx(2 + 8)


def test_loaded_neighbours_make_a_span_hog_and_a_support_sag():
    beam = loaded((1,) * 3, live=True)
    assert worst(beam, 1, -1, 0.5, 0.5).moment == approx(-0.05)
    assert worst(beam, 1, 1, 0, 0).moment == approx(1 / 60)


def test_reach_of_one_makes_every_three_spans_a_beam_of_their_own():
    beam = loaded((1,) * 6, live=False, reach=1)
    assert [support_moment(beam, i) for i in (1, 2, 3)] == approx([-0.1] * 3)
    assert [span_moment(beam, i) for i in (0, 2)] == approx([0.08, 0.025])


def test_an_overhang_does_not_count_towards_the_reach():
    spans, ends = (0.4, 1, 1, 1, 0.4), ("free", "free")
    # −0.08 + 5 M = −1/2
    assert support_moment(loaded(spans, False, ends, reach=1), 2) == approx(-0.084)


def test_half_fixity_gives_half_the_relief():
    beam = loaded((1,), False, ("fixed", "fixed"), fixity=np.array([0.5]))
    assert (span_moment(beam, 0), support_moment(beam, 0)) == approx((1 / 12, -1 / 12))


@pytest.mark.parametrize(("count", "shear"), [(2, 0.375), (3, 0.4), (4, 11 / 28)])
def test_both_end_spans_meet_the_shear_at_their_point_of_contraflexure(count, shear):
    beam = loaded((2.4,) * count, live=False)
    found = [abs(worst(beam, span, 1, seek=Seek.SHEAR).shear) for span in (0, count - 1)]
    assert found == approx([2.4 * shear] * 2, rel=1e-6)


def test_the_shear_of_a_sagging_span_is_not_that_of_a_case_in_which_it_hogs():
    # Q² = 2 q M at a zero of the moment, and M is at most 0.075 q l² in the middle span.
    found = worst(loaded((1,) * 3, live=True), 1, 1, seek=Seek.SHEAR)
    assert (found.shear, found.moment, found.on) == (approx(0.15**0.5), 0, [2])


def test_reactions_of_two_spans():
    found = envelope.reactions(loaded((1, 1), live=True))
    assert found.live_max.ravel() == approx([7 / 16, 10 / 8, 7 / 16])
    assert found.live_min.ravel() == approx([-1 / 16, 0, -1 / 16])


def test_one_axle_on_two_spans():
    beam = structure((1, 1), [(0, 0, 2, 0), (1, AWAY, AWAY, 1)], gaps=[])
    # The peaks of the influence lines: 0.2074 at 0.432 l, and 1 / (6 √3).
    assert worst(beam, 0, 1)[:3:2] == approx((0.2074, 0.432), rel=5e-3)
    assert support_moment(beam, 1) == approx(-1 / (6 * 3**0.5), rel=1e-4)
    assert envelope.greatest_pull(beam).force == approx(1 / (6 * 3**0.5), rel=1e-4)


def test_an_axle_leaves_a_short_span_to_the_heavier_one():
    beam = structure((4,), [(0, 0, 4, 0), (1, AWAY, AWAY, 1), (3, AWAY, AWAY, 1)], gaps=[3])
    assert span_moment(beam, 0) == approx(3 * 4 / 4)
    assert worst(beam, 0, 1, seek=Seek.SHEAR).shear == approx(3 + 1 / 4)


def test_only_the_corners_on_the_side_of_great_moments_are_kept():
    axial = np.array([0, 1, 2, 3, 4, 5, 2, 9], float)[:, None]
    moment = np.array([1, 4, 4.2, 5, 4.5, 2, 1, -np.inf])[:, None]
    assert set(outermost(axial, moment, 7, np.zeros(1)).ravel()) == {0, 1, 3, 4, 5}
