"""Seeded sections of every shape, against a plain sum over thin slices."""

from dataclasses import replace

import numpy as np
import pytest

from zelbet.mechanics.outline import Shape
from zelbet.mechanics.section import sections
from zelbet.mechanics.ultimate import failure
from zelbet.mechanics.ultimate.laws import Materials, Parabola, SteelLaw
from zelbet.mechanics.ultimate.profile import Bar, Profile
from zelbet.mechanics.ultimate.section import NonlinearSection

PEAK, LIMIT = 110, 2400
SEEDS = range(9)


def drawn(seed):
    """A section, and an axial force that it can carry."""
    random, shape = np.random.default_rng(seed), Shape(seed % 3)
    depth = random.uniform(25, 70)
    width, web = (depth, depth) if shape else random.uniform([60, 15], [150, 40])
    bars = tuple(Bar(random.uniform(2, 12), depth * at) for at in (0.1, random.random(), 0.9))
    profile = Profile(depth, width, web, 0 if shape else depth / 4, bars, 0.45 * depth, shape)
    materials = Materials(Parabola(PEAK), SteelLaw(2.1e6, LIMIT), 3, 15)
    return NonlinearSection(profile, materials), PEAK * profile.area * (-0.02, 0.3, 0.8)[seed // 3]


def by_slices(profile, top, bottom, count=600):
    """N and M. The slices' areas come from the elastic solver's outline."""
    depth, edges = profile.depth, np.linspace(0, profile.depth, count + 1)
    sizes = {"web": profile.lower, "flange": profile.step, "shape": profile.shape}
    outline = sections(np.full(count + 1, profile.upper), depth, 0, 0, **sizes).outline
    areas, levels = np.diff(outline.above(edges)[0]), (edges[1:] + edges[:-1]) / 2
    bar_areas, bar_levels = np.array(profile.bars).T
    top, slope = np.asarray(top)[..., None], np.asarray(top - bottom)[..., None] / depth
    strain = np.maximum(top - slope * levels, 0)
    concrete = areas * PEAK * np.sqrt(3) / 2 * strain * (1 - (strain / 3) ** 2)
    steel = bar_areas * (2100 * (top - slope * bar_levels)).clip(-LIMIT, LIMIT)
    forces, arms = np.concatenate([concrete, steel], -1), profile.line - np.r_[levels, bar_levels]
    return forces.sum(-1), forces @ arms


@pytest.mark.parametrize("seed", SEEDS)
def test_failure_is_in_equilibrium_within_the_limits(seed):
    section, axial = drawn(seed)
    state = failure.at_axial(section, axial)
    found = by_slices(section.profile, state.top, state.bottom, 4000)
    assert found == pytest.approx((axial, state.moment), rel=2e-4, abs=2)
    assert state.top <= 3
    assert section.stretch(state) <= 15 + 1e-9


@pytest.mark.parametrize("seed", SEEDS)
def test_failure_is_the_peak_of_the_moment_curvature_curve(seed):
    section, axial = drawn(seed)
    profile, rotation = section.profile, np.geomspace(0.5, 20, 250)
    low, high = 0 * rotation, 0 * rotation + 3
    for _ in range(25):
        top = (low + high) / 2
        force, moment = by_slices(profile, top, top - rotation, 300)
        falling = by_slices(profile, top + 1e-4, top + 1e-4 - rotation, 300)[0] < force
        beyond = (force > axial) | falling
        low, high = np.where(beyond, low, top), np.where(beyond, top, high)
    lowest = max(bar.depth for bar in profile.bars) / profile.depth
    sound = (abs(force - axial) < 1) & (rotation * lowest - top <= 15)
    assert failure.at_axial(section, axial).moment == pytest.approx(moment[sound].max(), rel=3e-3)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_ray_meets_the_same_envelope_from_either_side(seed):
    section, axial = drawn(seed)
    state = failure.at_axial(section, axial)
    raised = failure.along_ray(section, axial / 7, state.moment / 7)
    turned = failure.along_ray(section.turned(), axial, -state.moment).turned()
    assert raised[2:] == pytest.approx(state[2:], rel=1e-4)
    assert turned[2:] == pytest.approx(state[2:], rel=1e-4)


@pytest.mark.parametrize("seed", SEEDS[::2])
def test_twice_the_size_carries_eight_times_the_moment(seed):
    section, axial = drawn(seed)
    small = section.profile
    sizes = {key: 2 * getattr(small, key) for key in ("depth", "upper", "lower", "step", "line")}
    large = replace(small, bars=tuple(Bar(4 * a, 2 * y) for a, y in small.bars), **sizes)
    moment = failure.at_axial(NonlinearSection(large, section.materials), 4 * axial).moment
    assert moment == pytest.approx(8 * failure.at_axial(section, axial).moment)
