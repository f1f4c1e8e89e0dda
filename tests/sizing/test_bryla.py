"""Bryła's least steel of an eccentrically loaded column."""

import random

import numpy as np
import pytest
from builders import AUSTRIA, EXAMPLES, column, design, forces, section
from pytest import approx
from reference import structuralcodes_stresses, tee_corners

import zelbet
from zelbet.locales import msg
from zelbet.mechanics.section import sections, solve
from zelbet.sizing.theory.loaded_section import LoadedSection
from zelbet.sizing.theory.steel_areas import steel_areas
from zelbet.working.calculation import Calculation
from zelbet.working.entries import NumberTable
from zelbet.working.figures import Graph


@pytest.fixture(scope="module")
def his_column():
    return zelbet.size(zelbet.load(EXAMPLES / "size-column.yaml"))[0]


def shown(sized, kind):
    return next(entry for entry in sized.parts[0].entries if isinstance(entry, kind))


def test_his_table(his_column):
    """He prints 0.4452, 0.3069, 0.3023 and 0.3242. The last has φ′ = 0.254 for 0.2529."""
    table = shown(his_column, NumberTable)
    totals = dict(zip(table.columns, table.rows[-1].values, strict=True))
    found = [totals[k] for k in (0.5, 1, 1.5, 2)]
    assert found == approx([0.4453, 0.3069, 0.3022, 0.3230], abs=6e-5)


def test_his_optimum(his_column):
    """He reads 1.25, 0.296, 47.6 and 119.2 off his graph."""
    values = his_column.to_dict()["values"]
    assert values["k"] == approx(1.275, abs=5e-4)
    assert shown(his_column, Graph).points[0].y == approx(0.2990, abs=5e-5)
    assert values["bar_areas"] == approx([47.1, 73.5], abs=0.05)
    assert sum(values["bar_areas"]) == approx(120.6, abs=0.05)


def concrete_stress(bars):
    return structuralcodes_stresses(tee_corners(100, 60, 100, 30), bars, 3_900_000, 65_000)[0]


def test_his_bars_just_miss_the_limit_and_ours_keep_it(his_column):
    assert concrete_stress([(49.49, 55), (70.70, 5)]) == approx(55.13, abs=0.005)
    ours = [(each["area"], each["depth"]) for each in his_column.to_dict()["design"]["bars"]]
    assert concrete_stress(ours) <= 55
    assert his_column.verdict == "pass"


def test_his_rounding_wastes_steel_only_once():
    """In ø28, rounding both layers up takes 8 and 13 bars. Their sum, 121.8 cm², needs only 20."""
    member = column(
        allowable={"concrete": "55 kg/cm2", "steel": "1200 kg/cm2"},
        section=section(100, 60),
        bars=[{"depth": "55 cm"}, {"depth": "5 cm"}],
        forces=forces(3_900_000, 65_000),
        sizing={"diameters": ["28 mm"]},
    )
    found = zelbet.size(design(member), AUSTRIA)[0]
    assert found.verdict == "pass"
    assert sum(each.area for each in found.provided) == approx(20 * 6.1575, rel=1e-4)


def random_column(seed):
    chance = random.Random(seed)
    width, depth, edge = chance.uniform(25, 80), chance.uniform(30, 80), chance.uniform(3, 5)
    concrete = chance.uniform(30, 55)
    axial = chance.choice([0.1, 0.25, 0.5, 0.8, 1.1, 1.4]) * width * depth * concrete
    moment = chance.uniform(0.01, 0.3) * width * depth**2 * concrete
    h = depth - edge
    steel = chance.choice([850, 1000, 1200])
    return LoadedSection(
        moment, axial, width, width, 0, depth, depth / 2, 15, concrete, steel, h, h, edge
    )


def utilisation(loaded, bottom, top):
    trials = sections(
        loaded.width, loaded.depth, np.array([bottom, top]) + 1e-9, [loaded.h, loaded.near]
    )
    plane = solve(trials, loaded.moment, loaded.axial, n=loaded.n)
    return np.maximum(
        plane.compression / loaded.concrete_limit, plane.steel(loaded.h) / loaded.steel_limit
    )


@pytest.mark.parametrize("seed", range(120))
def test_brute_force_finds_no_less_steel(seed):
    """Every split of every smaller sum is solved as a section, which knows nothing of Bryła."""
    loaded = random_column(seed)
    bottom, top, _ = steel_areas(loaded, Calculation(msg("Steel needed")), double=True)
    assert utilisation(loaded, [bottom], [top]) <= 1 + 1e-6
    if total := bottom + top:
        sums, shares = np.meshgrid(np.linspace(0, 0.999 * total, 12), np.linspace(0, 1, 201))
        used = utilisation(loaded, (sums * shares).ravel(), (sums * (1 - shares)).ravel())
        assert not (used <= 1).any()


def test_the_random_columns_reach_every_case():
    """Both layers, either one alone, neither, and the evenly compressed section."""
    found = set()
    for seed in range(120):
        work = Calculation(msg("Steel needed"))
        bottom, top, _ = steel_areas(random_column(seed), work, double=True)
        found.add((bottom > 0, top > 0, "k" in work.values))
    both = {(True, True, True), (True, True, False)}
    assert found == both | {(True, False, False), (False, True, False), (False, False, False)}


def test_k_stops_at_its_bound():
    """With steel of 800 kg/cm², k may not exceed 800 / (15 · 55), which is short of 1.275."""
    work = Calculation(msg("Steel needed"))
    steel_areas(LoadedSection(3.9e6, 65e3, 100, 100, 0, 60, 30, 15, 55, 800, 55, 55, 5), work, True)
    assert work.values["k"] == approx(800 / 825)
