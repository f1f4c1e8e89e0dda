import numpy as np
import pytest
from pytest import approx

from zelbet.mechanics import critical
from zelbet.mechanics.beam import Beam, Load, support_moments, uniform
from zelbet.mechanics.envelope import Envelope, Method


def loaded(beam, live, **method):
    return Envelope(beam, uniform(beam, 1, live=live), Method(**method))


def span_moment(envelope, span):
    return critical.in_span(envelope, span).moment.sum()


def support_moment(envelope, support):
    return critical.at_support(envelope, support).moment.sum()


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
    envelope = loaded(Beam((1.0,) * count), live)
    assert [span_moment(envelope, i) for i in range(len(spans))] == approx(spans, abs=6e-5)
    assert [support_moment(envelope, i + 1) for i in range(len(supports))] == approx(
        supports, abs=6e-5
    )
    assert critical.at_support(envelope, 1).shear.sum() == approx(shear, abs=6e-5)


@pytest.mark.parametrize(
    ("ends", "support", "span", "deflection"),
    [
        (("simple", "simple"), 0, 1 / 8, 5 / 384),
        (("fixed", "fixed"), -1 / 12, 1 / 24, 1 / 384),
        (("fixed", "simple"), -1 / 8, 9 / 128, (39 + 55 * 33**0.5) / 65_536),
        (("fixed", "free"), -1 / 2, 0, 1 / 8),
        (("free", "fixed"), 0, 0, 1 / 8),
    ],
)
def test_single_spans(ends, support, span, deflection):
    envelope = loaded(Beam((1.0,), *ends), live=False)
    assert (support_moment(envelope, 0), span_moment(envelope, 0)) == approx((support, span))
    assert critical.greatest_deflection(envelope, 0) == approx(deflection, rel=2e-4)


def test_two_unequal_spans():
    # M = −q (l₁³ + l₂³) / (8 (l₁ + l₂))
    assert support_moment(loaded(Beam((4.0, 6.0)), live=False), 1) == approx(-3.5)


def test_point_load_on_a_fixed_span():
    # −P a b² / l² and −P a² b / l²
    moments = support_moments(Beam((10.0,), "fixed", "fixed"), [Load(0, 100, 3)])
    assert moments.ravel() == approx([-147, -63])


def test_spread_load_equals_many_small_point_loads():
    beam = Beam((5.0, 7.0), "fixed")
    points = [Load(1, 1 / 400, 1 + 3 * (i + 0.5) / 400) for i in range(400)]
    expected = support_moments(beam, points).sum(axis=1)
    assert support_moments(beam, [Load(1, 1, 2.5, 3)]).ravel() == approx(expected, abs=1e-5)


def test_live_load_on_an_overhang_does_not_relieve_the_span():
    envelope = loaded(Beam((6.0, 2.0), right="free"), live=True)
    assert (span_moment(envelope, 0), support_moment(envelope, 1)) == approx((4.5, -2))
    assert critical.hogging_in_span(envelope, 0).moment.sum() == approx(-1)


def test_loaded_neighbours_make_a_span_hog_and_a_support_sag():
    envelope = loaded(Beam((1.0,) * 3), live=True)
    assert critical.hogging_in_span(envelope, 1).moment.sum() == approx(-0.05)
    assert critical.sagging_at_support(envelope, 1).moment.sum() == approx(1 / 60)


def test_reach_of_one_makes_every_three_spans_a_beam_of_their_own():
    envelope = loaded(Beam((1.0,) * 6), live=False, reach=1)
    assert [support_moment(envelope, i) for i in (1, 2, 3)] == approx([-0.1] * 3)
    assert [span_moment(envelope, i) for i in (0, 2)] == approx([0.08, 0.025])


def test_half_fixity_gives_half_the_relief():
    envelope = loaded(Beam((1.0,), "fixed", "fixed"), live=False, span_fixity=0.5)
    assert (span_moment(envelope, 0), support_moment(envelope, 0)) == approx((1 / 12, -1 / 12))


@pytest.mark.parametrize("seed", range(8))
def test_reactions_balance_the_loads_and_a_mirrored_beam_mirrors_its_moments(seed):
    chance = np.random.default_rng(seed)
    spans = tuple(chance.uniform(2, 8, 4))
    ends = chance.choice(["simple", "fixed", "free"], 2)
    loads = [
        Load(i, chance.uniform(1, 9), span * chance.uniform(0.2, 0.8))
        for i, span in enumerate(spans)
    ]
    beam = Beam(spans, *ends)
    diagrams = Envelope(beam, loads).elastic
    carried = sum(each.shear[:, 0].sum() - each.shear[:, -1].sum() for each in diagrams)
    assert carried == approx(sum(load.force for load in loads))
    mirrored = [Load(3 - each.span, each.force, spans[each.span] - each.centre) for each in loads]
    moments = support_moments(Beam(spans[::-1], *ends[::-1]), mirrored)
    assert moments[::-1] == approx(support_moments(beam, loads), abs=1e-9)


@pytest.mark.parametrize(("count", "shear"), [(2, 0.375), (3, 0.4), (4, 11 / 28)])
def test_both_end_spans_meet_the_shear_at_their_point_of_contraflexure(count, shear):
    envelope = loaded(Beam((2.4,) * count), live=False)
    found = [critical.in_span(envelope, span).shear.sum() for span in (0, count - 1)]
    assert found == approx([2.4 * shear] * 2, rel=1e-6)
