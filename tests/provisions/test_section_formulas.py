"""The formulas for stresses, worked backwards.

Each test chooses the stresses, adds them up over thin strips to find the forces, and expects the
chosen stresses back. Nothing here solves for a neutral axis.
"""

import math
import re

import numpy as np
import pytest
from batches import assert_each, figure, find, results, several, steps, value
from builders import (
    AUSTRIA,
    CODES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    forces,
    layer,
    result,
    section,
    slab,
)
from printed import blocks, by_hand
from pytest import approx

import zelbet

DEPTH, STRIP = 40, 0.002
Y = np.arange(STRIP / 2, DEPTH, STRIP)
FROM_MIDDLE = abs(Y - DEPTH / 2)
# Each section, and its width at every strip.
OUTLINES = {
    "rectangle": (section(30, DEPTH), np.full_like(Y, 30)),
    "tee": (section(90, DEPTH, 20, 12), np.where(Y < 12, 90, 20)),
    "round": ({"shape": "round", "diameter": "40 cm"}, 2 * np.sqrt(400 - FROM_MIDDLE**2)),
    "octagon": (
        {"shape": "octagon", "diameter": "40 cm"},
        np.minimum(40, 40 * math.sqrt(2) - 2 * FROM_MIDDLE),
    ),
}
BARS = (5, 4), (9, 36)  # area, depth
TOLERANCE = 1e-4  # the strips of a circle


def stressed(outline, top, bottom, nu=0, bars=BARS, **keys):
    """A column with these stresses at its faces. Its concrete takes `nu` of a tension."""
    shape, widths = OUTLINES[outline]
    areas = widths * STRIP
    centroid = areas @ Y / areas.sum()
    stress = top + (bottom - top) * Y / DEPTH
    carried = areas * np.where(stress > 0, stress, nu * stress)
    axial, moment = carried.sum(), carried @ (centroid - Y)
    for area, depth in bars:
        force = 15 * area * (top + (bottom - top) * depth / DEPTH)
        axial, moment = axial + force, moment + force * (centroid - depth)
    layers = [layer(*each) for each in bars]
    return column(section=shape, bars=layers, length="1 m", forces=forces(moment, axial), **keys)


def bent_tee(axis, nu):
    """In pure bending. The area of its bars is the one that puts the axis there."""
    shape, widths = OUTLINES["tee"]
    stress = 30 * (1 - Y / axis)
    carried = widths * STRIP * np.where(stress > 0, stress, nu * stress)
    bars = [layer(carried.sum() / (15 * 30 * (36 / axis - 1)), 36)]
    return beam(section=shape, bars=bars, forces=forces(carried @ (36 - Y)), exposed=True)


def faces(axis, compressed=30):
    return compressed, compressed * (1 - DEPTH / axis)


def sides_of_the_equation(found, symbol, axis):
    """Those that the sheet prints for this root."""
    root = [
        each for each in blocks(zelbet.sheet(found, full=True), "root") if each["symbol"] == symbol
    ]
    assert root
    numbers = re.sub(rf"(?<![a-z]){symbol}(?![a-z])", f"({axis})", root[0]["numbers"])
    return [by_hand(side, "en") for side in numbers.split("=")]


@pytest.mark.parametrize("outline", OUTLINES)
def test_a_cracked_section_under_moment_and_axial_force(outline):
    # The octagon's corners are at 11.7 and 28.3 cm, and the flange ends at 12 cm.
    cases = [(axis, way) for axis in (9.9, 14, 24.5, 33) for way in (1, -1)]
    rel = TOLERANCE if outline == "round" else 1e-7
    members = [stressed(outline, *faces(axis)[::way]) for axis, way in cases]
    for (axis, way), member, found in zip(cases, members, results(FRANCE, members), strict=True):
        ids = "concrete-compression", "steel-tension", "steel-compression"
        expected = [30, 15 * 30 * (36 / axis - 1), 15 * 30 * (1 - 4 / axis)]
        assert [find(found, each).value for each in ids] == approx(expected, rel=rel)
        if way == 1:
            # The stress is σ (x − y) / x, so N = S σ / x.
            axial = float(member["forces"]["axial"].split()[0])
            assert steps(found).get("S") == approx(axial * axis / 30, rel=1e-3)


def test_a_section_that_is_wholly_compressed():
    cases = [
        (stressed(outline, *pair), [30, 15 * 28])
        for outline in OUTLINES
        for pair in ((30, 10), (10, 30))
    ]
    pick = several(value("concrete-compression"), value("steel-compression"))
    assert_each(FRANCE, pick, cases, TOLERANCE)


def test_a_section_that_is_wholly_stretched():
    cases = [(stressed("rectangle", *pair), 15 * 46) for pair in ((-10, -50), (-50, -10))]
    assert_each(FRANCE, value("steel-tension"), cases)


@pytest.mark.parametrize(("code", "nu"), [(PRUSSIA, 1), (RUSSIA, 0.4), (AUSTRIA, 0.4)])
def test_the_tension_of_uncracked_concrete(code, nu):
    # § 10 and § 13 of Thullie (1915). The steel is between 0.8 and 2 %, so all of it counts.
    cases = [
        (stressed(outline, *faces(axis)[::way], nu, exposed=True), nu * 30 * (DEPTH / axis - 1))
        for outline in ("rectangle", "tee")
        for axis, way in ((9, 1), (22, 1), (22, -1), (33, -1))
    ]
    assert_each(code, value("concrete-tension"), cases, TOLERANCE)


@pytest.mark.parametrize(
    ("member", "symbol", "axis"),
    [
        (bent_tee(16, 0), "x", 16),
        (bent_tee(16, 0.4), "xbt", 16),
        (stressed("tee", *faces(9), 0.4, exposed=True), "xbt", 9),
    ],
    ids=["cracked", "uncracked, axis in the web", "uncracked, axis in the flange"],
)
def test_the_true_axis_satisfies_the_printed_equation(member, symbol, axis):
    left, right = sides_of_the_equation(result(member, RUSSIA), symbol, axis)
    assert left == approx(right, rel=2e-3)  # what the README promises of a printed line


def test_forces_act_at_the_centroid_of_the_whole_flange():
    # Prussia counts 270 / 3 = 90 cm of 150. The centroid is at (20 · 40² + 130 · 12²) / 2 / 2360
    # for the whole, and at (20 · 40² + 70 · 12²) / 2 / 1640 for the part that counts.
    member = stressed("tee", 30, 10)
    moment, axial = (float(each.split()[0]) for each in member["forces"].values())
    moment += axial * (25_360 / 2360 - 21_040 / 1640)
    wide = beam(section=section(150, 40, 20, 12), bars=member["bars"], span="270 cm")
    cases = [(wide | {"forces": forces(moment, axial)}, 30)]
    assert_each(PRUSSIA, value("concrete-compression"), cases)


def test_a_rolled_section_is_checked_at_its_edge():
    # J = 30 · 40³ / 12 + 15 · 2000, and the edge is 10 cm from the middle.
    rolled = {"area": "30 cm2", "depth": "20 cm", "height": "20 cm", "inertia": "2000 cm4"}
    member = column(section=section(30, 40), bars=[rolled], forces=forces(95_000, 33_000))
    cases = [(member, 15 * (33_000 / 1650 + 95_000 * 10 / 190_000))]
    assert_each(FRANCE, value("steel-compression"), cases)


def test_tension_steel_lies_in_the_stretched_half():
    cases = [(slab(bars=[layer(8, depth)]), depth < 10) for depth in (9.9, 10.1)]
    assert_each(FRANCE, lambda r: find(r, "steel-tension").reason == "no-tension-steel", cases)


def test_uncracked_concrete_has_one_modulus_where_no_rule_gives_two():
    # With no steel at all, σ = 6 M / (b d²).
    assert_each(FRANCE, value("uncracked-tension"), [(slab(bars=[]), 6 * 124_000 / 40_000)])


WIDE = section(300, 42, 27, 10)


@pytest.mark.parametrize(
    ("code", "cases"),
    [
        # § 24: 16 thicknesses, 8 webs, and nothing of a flange under 6 cm.
        (AUSTRIA, [({}, 160), ({"section": section(300, 42, 19, 10)}, 152)]),
        (PRUSSIA, [({"span": "6 m"}, 200)]),
        # § 24: each side has 3/8 of the spacing and 1/6 of the clear span, or all of a gap of up
        # to 1.5 webs.
        (
            RUSSIA,
            [
                ({"span": "6 m", "rib_spacing": "2 m"}, 150),
                ({"span": "6 m", "clear_span": "5.4 m", "rib_spacing": "3 m"}, 180),
                ({"rib_spacing": "67.5 cm"}, 67.5),
                ({"rib_spacing": "68 cm"}, 51),
            ],
        ),
        # Assumed: a third of the span, and 3/4 of the spacing.
        (FRANCE, [({"span": "3 m"}, 100), ({"rib_spacing": "2 m"}, 150)]),
    ],
    ids=CODES,
)
def test_the_flange_that_counts(code, cases):
    members = [(beam(**{"section": WIDE} | keys), width) for keys, width in cases]
    assert_each(code, figure("effective_width"), members)
