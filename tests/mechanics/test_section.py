import numpy as np
import pytest
import yaml
from builders import ROOT
from pytest import approx
from reference import structuralcodes_stresses, tee_corners

from zelbet.mechanics.outline import Shape
from zelbet.mechanics.section import lever_arm, sections, solve

CASES = yaml.safe_load((ROOT / "tests/data/sections.yaml").read_text(encoding="utf-8"))
TENSION_RATIOS = {"I": 1, "Ib": 0.4, "IIb": 0}


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['source']}, {case['phase']}")
def test_printed_example(case):
    areas, depths = zip(*case["bars"], strict=True)
    section, given = sections(bar_area=areas, bar_depth=depths, **case["section"]), case["forces"]
    axial = given.get("axial", 0)
    moment = given.get("moment") or axial * (section.outline.centroid() - given["axial_at"])
    found = solve(section, moment, axial, n=case["n"], tension_ratio=TENSION_RATIOS[case["phase"]])
    stresses = found.axis, found.compression, found.tension, found.steel(depths[0])
    assert dict(zip(case["exact"], np.ravel(stresses), strict=True)) == approx(
        case["exact"], rel=1e-3
    )


def random_sections(count, seed, layers=2):
    chance = np.random.default_rng(seed)
    width, depth = chance.uniform(20, 200, count), chance.uniform(15, 100, count)
    levels = np.array([chance.uniform(0.05, 0.3, count), chance.uniform(0.7, 0.95, count)])
    section = sections(
        width,
        depth,
        chance.uniform(1, 40, (layers, count)),
        levels[-layers:] * depth,
        web=width * np.minimum(chance.uniform(0.15, 1.5, count), 1),
        flange=depth * chance.uniform(0.1, 0.5, count),
    )
    axial = chance.normal(0, 4e4, count) * (chance.random(count) > 0.2)
    return section, chance.normal(0, 1.5e4, count) * depth, axial


@pytest.mark.parametrize("ratio", TENSION_RATIOS.values())
def test_agrees_with_structuralcodes(ratio):
    section, moment, axial = random_sections(30, seed=1)
    found, outline = solve(section, moment, axial, n=15, tension_ratio=ratio), section.outline
    for i in range(30):
        corners = tee_corners(outline.width[i], outline.depth[i], outline.web[i], outline.flange[i])
        bars = zip(section.bar_area[:, i], section.bar_depth[:, i], strict=True)
        expected = structuralcodes_stresses(corners, bars, moment[i], axial[i], 15, ratio)
        assert [found.top[i], found.bottom[i]] == approx(expected, rel=1e-4)


@pytest.mark.parametrize(("shape", "sides"), [(Shape.OCTAGON, 8), (Shape.ROUND, 2000)])
@pytest.mark.parametrize("moment", [3e4, 4e5, -6e5])
def test_radial_sections_agree_with_structuralcodes(shape, sides, moment):
    angles = (np.arange(sides) + 0.5) * 2 * np.pi / sides
    radius = 20 / np.cos(np.pi / sides)
    corners = list(zip(radius * np.cos(angles), 20 + radius * np.sin(angles), strict=True))
    found = solve(sections(40, 40, [6, 9], [5, 35], shape=shape), moment, 2e4, n=15)
    expected = structuralcodes_stresses(corners, [(6, 5), (9, 35)], moment, 2e4)
    assert [found.top[0], found.bottom[0]] == approx(expected, rel=1e-4)


@pytest.mark.parametrize("layers", [1, 2])
def test_stresses_balance_the_forces(layers):
    section, moment, axial = random_sections(300, seed=2, layers=layers)
    found, outline = solve(section, moment, axial, n=15), section.outline
    share = (np.arange(4000)[:, None] + 0.5) / 4000
    force, about_top = 0, 0
    for width, depth in (outline.web, outline.depth), (outline.width - outline.web, outline.flange):
        stress = np.maximum(-found.steel(share * depth) / 15, 0) * width * depth / 4000
        force, about_top = force + stress.sum(0), about_top + (stress * share * depth).sum(0)
    bars = -found.steel(section.bar_depth) * section.bar_area
    scale = abs(bars).sum(0) + force
    force, about_top = force + bars.sum(0), about_top + (bars * section.bar_depth).sum(0)
    assert abs(force - axial).max() < 1e-3 * scale.max()
    assert np.all(
        abs(force * outline.centroid() - about_top - moment) < 1e-3 * scale * outline.depth
    )


def test_turning_a_section_over_swaps_its_faces():
    section, moment, axial = random_sections(200, seed=3)
    width, depth = section.outline.width, section.outline.depth
    upright = solve(
        sections(width, depth, section.bar_area, section.bar_depth), moment, axial, n=15
    )
    over = sections(width, depth, section.bar_area, depth - section.bar_depth)
    assert solve(over, -moment, axial, n=15).bottom == approx(upright.top, rel=1e-6)


def test_a_section_three_times_the_size_has_the_same_stresses():
    section, moment, axial = random_sections(200, seed=4)
    outline = section.outline
    sizes = 3 * outline.width, 3 * outline.depth, 9 * section.bar_area, 3 * section.bar_depth
    large = sections(*sizes, web=3 * outline.web, flange=3 * outline.flange)
    expected = solve(section, moment, axial, n=15).top
    assert solve(large, 27 * moment, 9 * axial, n=15).top == approx(expected, rel=1e-6)


def test_no_load_gives_no_stress():
    found = solve(sections(30, 50, [10], [45]), 0, n=15)
    assert (found.compression[0], found.steel(45)[0]) == (0, 0)


@pytest.mark.parametrize(("depth", "moment"), [(25, 0), (45, 20_000)])
def test_one_layer_carries_a_pull_on_its_own_line(depth, moment):
    assert solve(sections(30, 50, [10], [depth]), moment, -1000, n=15).steel(depth) == approx(100)


@pytest.mark.parametrize(("moment", "axial"), [(1e5, 0), (0, -1000), (26_000, 1000)])
def test_plain_concrete_has_no_equilibrium_once_the_force_leaves_it(moment, axial):
    assert np.isnan(solve(sections(30, 50, [0], [0]), moment, axial, n=15).compression[0])


def test_encased_rolled_section_of_thullie_56():
    section = sections(100, 40, [78], [20], bar_inertia=10_997)
    found = solve(section, 1_420_000, 50_000, n=15, tension_ratio=1)
    assert (found.top + found.bottom) / 2 == approx(9.67, rel=1e-3)
    assert (found.top - found.bottom) / 2 == approx(40.7, rel=1e-3)  # printed: 4.1


@pytest.mark.parametrize(
    ("section", "web", "shear", "expected", "tolerance"),
    [
        (sections(100, 20, [8.55], [17]), 100, 6200, 4.64, 2e-3),
        (sections(100, 20, [8.55, 8.55], [17, 3]), 100, 6200, 4.63, 2e-3),
        (sections(150, 42, [28.28], [39], web=27, flange=10), 27, 1600, 1.9, 2e-2),
    ],
    ids=["§ 41, single", "§ 41, double", "§ 42"],
)
def test_shear_in_phase_one_of_thullie(section, web, shear, expected, tolerance):
    arm = lever_arm(section, n=10, tension_ratio=1)
    assert shear / (web * arm) == approx(expected, rel=tolerance)


def test_newtons_method_settles_in_a_few_steps_or_gives_no_answer(monkeypatch):
    # b x² / 2 = n F (h − x) gives x = 15 for b = 40, n F = 150 and h = 45. Then z = 40, and
    # σ = 2 M / (b x z) = 50.
    def top_stress(steps):
        monkeypatch.setattr("zelbet.mechanics.section._MOST_STEPS", steps)
        return solve(sections(40, 50, 10, 45), 600_000, n=15).top

    assert np.isnan(top_stress(2))
    assert top_stress(6) == approx(50, rel=1e-12)
