import pytest
import yaml
from builders import (
    AUSTRIA,
    CODES,
    EXAMPLES,
    FRANCE,
    PRUSSIA,
    ROOT,
    RUSSIA,
    beam,
    checked,
    forces,
    layer,
    result,
    section,
    slab,
)
from pytest import approx

import zelbet

CASES = yaml.safe_load((ROOT / "tests/data/sections.yaml").read_text(encoding="utf-8"))


def test_thullies_t_beam_under_the_four_codes():
    results = zelbet.check(zelbet.load(EXAMPLES / "beam.yaml"))
    assert [each.code for each in results] == list(CODES)
    for each, limits in zip(results, [(37, 1000), (30, 1000), (40, 800), (56, 1200)], strict=True):
        concrete, steel = each.checks[:2]
        assert (concrete.value, steel.value) == approx((25.23, 807), rel=1e-3)
        assert (concrete.limit, steel.limit) == approx(limits)
    assert [(each.verdict, each.provisional, each.governing) for each in results] == [
        ("pass", False, "steel-tension"),
        ("pass", False, "concrete-compression"),
        ("fail", True, "steel-tension"),
        ("pass", True, "steel-tension"),
    ]


def _as_member(case):
    sizes, given = case["section"], case["forces"]
    web, flange = sizes.get("web", sizes["width"]), sizes.get("flange", 0)
    wings = (sizes["width"] - web) * flange
    centroid = (web * sizes["depth"] ** 2 + wings * flange) / 2 / (web * sizes["depth"] + wings)
    moment = given.get("moment") or given["axial"] * (centroid - given["axial_at"])
    return beam(
        section=section(**sizes),
        bars=[layer(*each) for each in case["bars"]],
        forces=forces(moment, given.get("axial")),
        exposed=True,
    )


@pytest.mark.parametrize("case", [c for c in CASES if c["n"] == 15], ids=lambda c: c["source"])
def test_the_rule_sets_formulas_give_the_printed_examples(case):
    member, exact = _as_member(case), case["exact"]
    if case["phase"] != "IIb" and exact["tension"]:
        code = PRUSSIA if case["phase"] == "I" else RUSSIA
        assert checked(member, "concrete-tension", code).value == approx(exact["tension"], rel=1e-3)
        return
    found = checked(member, "concrete-compression", PRUSSIA)
    assert found.value == approx(exact["compression"], rel=1e-3)
    if exact["steel"] > 0:
        assert checked(member, "steel-tension", PRUSSIA).value == approx(exact["steel"], rel=1e-3)


def test_hogging_mirrors_sagging():
    over = slab(bars=[layer(8.55, 3)], forces=forces(-124_000))
    assert checked(over, "concrete-compression").value == approx(29.998, rel=1e-4)
    assert checked(over, "steel-tension").value == approx(955.07, rel=1e-4)
    assert result(over).values["neutral_axis"] == approx(20 - 5.444, rel=1e-4)


def test_a_flange_in_tension_carries_nothing():
    keys = {"bars": [layer("4ø30", 3)], "forces": forces(-500_000)}
    tee = checked(beam(**keys), "concrete-compression")
    assert tee.value == approx(checked(beam(section=section(27, 42), **keys), tee.id).value)


def test_the_outermost_row_is_checked():
    # Thullie, equation 119: the stress at the rows' centroid, raised in proportion to the arm.
    rows = slab(section=section(100, 40), bars=[layer(10, 36), layer(10, 30)])
    merged = slab(section=section(100, 40), bars=[layer(20, 33)])
    axis = result(merged).values["neutral_axis"]
    inertia = 100 * axis**3 / 3 + 150 * ((36 - axis) ** 2 + (30 - axis) ** 2)
    assert checked(rows, "steel-tension").value == approx(15 * 124_000 * (36 - axis) / inertia)


def test_pure_tension_is_shared_by_the_lever_rule():
    # The force lies 7 cm from one layer and 7 cm from the other: each takes 3000 kg.
    tie = slab(bars=[layer(4, 17), layer(6, 3)], forces=forces(axial=-6000))
    assert checked(tie, "steel-tension").value == approx(750)
    assert checked(tie, "concrete-compression").value == 0


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    "member",
    [beam(forces=forces(-1)), beam(bars=[]), beam(bars=[layer("4ø30", 20.9)], forces=forces(1000))],
    ids=["hogging", "no bars", "bars above the middle"],
)
def test_no_steel_on_the_tension_side_fails(member, code):
    found = result(member, code)
    governing = next(check for check in found.checks if check.id == found.governing)
    assert (found.verdict, governing.reason) == ("fail", "no-tension-steel")


@pytest.mark.parametrize("code", CODES)
def test_zero_moment_passes(code):
    found = result(beam(forces=forces(0)), code)
    assert (found.verdict, found.utilisation) == ("pass", 0)


@pytest.mark.parametrize(("moment", "verdict"), [(991_500, "pass"), (991_600, "fail")])
def test_the_verdict_turns_at_the_limit(moment, verdict):
    # 800 000 · 1000 / 806.83 = 991 535
    assert result(beam(forces=forces(moment))).verdict == verdict


def test_own_limits_replace_the_codes_and_say_so():
    found = result(beam(allowable={"concrete": "20 kg/cm2", "steel": "1200 kg/cm2"}), FRANCE)
    assert [(check.limit, check.clause) for check in found.checks[:2]] == [(20, None), (1200, None)]
    assert (found.verdict, found.provisional) == ("fail", True)
    assert "own-limits" in found.assumptions


WIDE = {"section": section(300, 42, 27, 10)}


@pytest.mark.parametrize(
    ("code", "keys", "width"),
    [
        (AUSTRIA, WIDE, 160),
        (AUSTRIA, {"section": section(300, 42, 19, 10)}, 152),
        (AUSTRIA, WIDE | {"rib_spacing": "140 cm"}, 140),
        (AUSTRIA, {"section": section(300, 42, 27, 6)}, 96),
        (AUSTRIA, {"section": section(300, 42, 27, 5.9)}, 27),
        (AUSTRIA, WIDE | {"structure": "bridge", "rib_spacing": "280 cm"}, 280),
        (AUSTRIA, {"section": section(300, 42, 27, 8), "structure": "bridge"}, 300),
        (AUSTRIA, {"section": section(300, 42, 27, 7.9), "structure": "bridge"}, 27),
        (PRUSSIA, WIDE, 300),
        (PRUSSIA, WIDE | {"span": "6 m"}, 200),
        (PRUSSIA, WIDE | {"span": "0.6 m"}, 27),
        (RUSSIA, WIDE | {"span": "6 m", "rib_spacing": "2 m"}, 150),
        (RUSSIA, WIDE | {"span": "6 m", "clear_span": "5.4 m", "rib_spacing": "3 m"}, 180),
        (RUSSIA, WIDE | {"rib_spacing": "67.5 cm"}, 67.5),
        (RUSSIA, WIDE | {"rib_spacing": "68 cm"}, 51),
        (FRANCE, WIDE | {"span": "6 m", "rib_spacing": "2 m"}, 150),
        (FRANCE, WIDE | {"span": "3 m", "rib_spacing": "2 m"}, 100),
    ],
)
def test_effective_flange_width(code, keys, width):
    assert result(beam(**keys), code).values["effective_width"] == approx(width)


@pytest.mark.parametrize("code", CODES)
def test_a_skipped_width_limit_is_said(code):
    assert "width-taken" in result(beam(), code).assumptions
    assert "width-taken" not in result(beam(span="6 m", rib_spacing="2 m"), code).assumptions
