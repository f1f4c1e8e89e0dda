"""Szalai (1970): a unit square with its bars at the faces, in shares of b·h·R and b·h²·R."""

import math
from dataclasses import replace

import numpy as np
import pytest

from zelbet.mechanics.ultimate import failure
from zelbet.mechanics.ultimate.laws import Materials, Parabola, SteelLaw
from zelbet.mechanics.ultimate.profile import Bar, Profile
from zelbet.mechanics.ultimate.section import NonlinearSection

FIVE_CASES = (0, 2700), (0.135, 2700), (0.17, 3400), (0.405, 2700), (0.51, 3400)
"""μ·Ra/R at each face, and Ra."""


def square(strength_ratio, limit):
    area = strength_ratio / limit
    bars = (Bar(area, 0), Bar(area, 1)) if area else ()
    materials = Materials(Parabola(1), SteelLaw(2.1e6, limit), 3, 15, capped=True)
    return NonlinearSection(Profile(1, 1, 1, 0, bars, 0.5), materials)


@pytest.mark.parametrize(("ratio", "limit"), FIVE_CASES[:4])
def test_a_centric_load_fails_at_a_strain_of_1_73(ratio, limit):
    state = failure.along_ray(square(ratio, limit), 1, 0)
    assert (state.top, state.bottom) == pytest.approx((1.73, 1.73), abs=0.005)
    assert state.axial == pytest.approx(1 + 2 * ratio)


def test_the_compressed_bars_carry_no_more_than_the_concrete():
    assert failure.along_ray(square(0.51, 3400), 1, 0).axial == pytest.approx(2)


def test_a_large_eccentricity_fails_at_a_strain_of_2_14():
    assert failure.at_axial(square(0.135, 2700), 0.2).top == pytest.approx(2.14, abs=0.005)


@pytest.mark.parametrize(
    ("axial", "moment"), [(0.2, 0.213), (0.4, 0.247), (0.6, 0.213), (0.8, 0.159)]
)
def test_the_moments_of_his_second_case(axial, moment):
    assert failure.at_axial(square(0.135, 2700), axial).moment == pytest.approx(moment, abs=5e-4)


def test_the_steel_is_not_stretched_beyond_15():
    assert failure.at_axial(square(0.135, 2700), 0).bottom == pytest.approx(-15)


@pytest.mark.parametrize("axial", [0.1, 0.3, 0.6])
def test_plain_concrete_has_the_moment_of_its_block(axial):
    moment = axial * (0.5 - axial / (2 * 0.9119))
    assert failure.at_axial(square(0, 2700), axial).moment == pytest.approx(moment, rel=1e-3)


def test_a_plane_that_no_load_reaches_is_not_counted():
    """With the bottom at 3 ‰ and the top at 1.44 ‰, N = 0.74 balances a moment of 0.077."""
    plain = square(0, 2700)
    unreachable, found = plain.state(1.4386, 3), failure.at_axial(plain, 0.74)
    assert unreachable.axial == pytest.approx(0.74, abs=1e-3)
    assert found.top > found.bottom
    assert found.moment < unreachable.moment


def test_nor_is_one_that_elastic_bars_keep_stiff():
    """With the bottom far past its peak, a hogging plane balances a sagging moment."""
    section = square(0.2, 4000)
    section = NonlinearSection(replace(section.profile, bars=(Bar(1e-4, 0.5),)), section.materials)
    unreachable = section.state(1.2, 2.5)
    found = failure.at_axial(section, unreachable.axial)
    assert found.top > found.bottom
    assert 0 < found.moment < unreachable.moment


@pytest.mark.parametrize("axial", [1.271, -0.271])
def test_no_moment_beyond_the_greatest_forces(axial):
    assert failure.at_axial(square(0.135, 2700), axial) is None


def test_plain_concrete_carries_no_force_outside_itself():
    assert failure.along_ray(square(0, 2700), 1, 0.6) is None


def dent(axial, moment):
    """How far the curve lies under its highest chord, over its greatest moment."""
    deepest = 0
    for i in range(len(axial)):
        for j in range(i + 2, len(axial)):
            chord = np.interp(axial[i:j], axial[[i, j]], moment[[i, j]])
            deepest = max(deepest, (chord - moment[i:j]).max())
    return deepest / moment.max()


@pytest.mark.parametrize(("ratio", "limit"), FIVE_CASES)
def test_the_envelope_is_convex_to_the_width_of_a_drawn_line(ratio, limit):
    """He reads convexity off a figure. With bars it is not exact: see the next test."""
    axial, moment = failure.envelope(square(ratio, limit), 120)
    assert dent(axial[:61], moment[:61]) < (0.007 if ratio else 1e-4)


def test_the_dent_at_the_tip_is_in_his_laws():
    """While both bars yield, the concrete alone trades force for moment, at about 0.3 to 1.

    Once one bar is elastic it joins in, with its lever arm of 0.5, so the slope steepens.
    """
    section = square(0.405, 2700)
    near, far = (failure.at_axial(section, 1.81 - lost) for lost in (0.01, 0.15))
    assert near.bottom > 2700 / 2100 > far.bottom
    assert near.moment / 0.01 < 0.33
    assert far.moment / 0.15 > 0.38


def test_structuralcodes_finds_the_same_dent():
    """At N = 1.78 the moment is that of the concrete alone, far under the chord from the tip."""
    calculator = peer(square(0.405, 2700))
    near, far = (
        peak_of_peer(calculator, n, tops) for n, tops in ((1.78, (1.86, 1.9)), (1.6, (1.9, 2.3)))
    )
    assert near == pytest.approx(failure.at_axial(square(0.405, 2700), 1.78).moment, rel=0.02)
    assert near < 0.85 * far * (1.81 - 1.78) / (1.81 - 1.6)


def test_the_envelope_is_the_exact_search_at_fewer_digits():
    section = square(0.17, 3400)
    axial, moment = failure.envelope(section, 12)
    exact = [failure.at_axial(section, each).moment for each in axial[1:6]]
    assert moment[1:6] == pytest.approx(exact, rel=1e-3)
    assert moment[7:12][::-1] == pytest.approx(-moment[1:6])


def peer(section):
    """The same section in structuralcodes, 100 mm square. Its tension is positive."""
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, UserDefined
    from structuralcodes.sections import BeamSection

    strains = np.linspace(3, 0, 61)
    stresses = math.sqrt(3) / 2 * strains * (1 - (strains / 3) ** 2)
    law = UserDefined([*(-strains / 1000), 1], [*-stresses, 0])
    geometry = RectangularGeometry(100, 100, GenericMaterial(1, law), concrete=True)
    steel = GenericMaterial(1, ElasticPlastic(2.1e6, section.materials.steel.limit, eps_su=0.015))
    for area, depth in section.profile.bars:
        diameter = 100 * math.sqrt(4 * area / math.pi)
        geometry = add_reinforcement(geometry, (0, 50 - 100 * depth), diameter, steel)
    return BeamSection(geometry, integrator="fiber", mesh_size=0.002).section_calculator


def peak_of_peer(calculator, axial, tops=(1.9, 2.7)):
    """The peak moment over the top's strain, with each plane balanced by the peer's forces."""
    from scipy.optimize import brentq, minimize_scalar

    def forces(top, bottom):
        plane = [-(top + bottom) / 2000, -(top - bottom) / 1e5, 0]
        found = calculator.integrate_strain_profile(plane)
        return -found.n / 1e4, abs(found.m_y) / 1e6

    def moment(top):
        return forces(top, brentq(lambda bottom: forces(top, bottom)[0] - axial, -14, 1.4))[1]

    return -minimize_scalar(lambda top: -moment(top), bounds=tops, options={"xatol": 2e-3}).fun


@pytest.mark.parametrize(("ratio", "limit"), FIVE_CASES)
def test_the_envelope_agrees_with_structuralcodes(ratio, limit):
    """The peer has no cap on the compressed bars, so it is lifted here."""
    section = square(ratio, limit)
    section = NonlinearSection(section.profile, replace(section.materials, capped=False))
    calculator = peer(section)
    for share in 0.25, 0.4, 0.6, 0.75:
        axial = share * (1 + 2 * ratio)
        expected = peak_of_peer(calculator, axial)
        assert failure.at_axial(section, axial).moment == pytest.approx(expected, rel=3e-3)
