"""From spans and loads to the forces that are checked."""

import pytest
from builders import (
    AUSTRIA,
    CODES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    checked,
    design,
    forces,
    layer,
    result,
    section,
    slab,
)
from pytest import approx
from reference import frame_moments

import zelbet

BOTH_FACES = [layer("4ø30", 39), layer("4ø30", 3)]


def at_sections(member, code=AUSTRIA, key="moment"):
    sections = result(member, code).to_dict()["sections"]
    return {place: values.get(key) for place, values in sections.items()}


def continuous(spans, **keys):
    loads = {"dead": "1 t/m", "live": "1 t/m", "own_weight": False}
    return beam(**{"bars": BOTH_FACES, "spans": [f"{s} m" for s in spans], "loads": loads} | keys)


@pytest.mark.parametrize(
    ("code", "loading", "factor"),
    [
        (AUSTRIA, "impact", 1),
        (PRUSSIA, "static", 1),
        (PRUSSIA, "vibration", 1.5),
        (PRUSSIA, "impact", 2),
    ],
)
def test_a_simple_span_with_its_own_weight(code, loading, factor):
    loads = {"dead": "60 kg/m2", "live": "500 kg/m2"}
    values = result(beam(span="6 m", rib_spacing="2 m", loads=loads, loading=loading), code).values
    load = 0.0024 * (27 * 32 + 200 * 10) + 1.2 + 10 * factor
    assert (values["moment"], values["shear"]) == approx((load * 600**2 / 8, load * 300))


def test_point_loads():
    points = [{"dead": "1 t", "live": "2 t", "at": "2 m"}]
    member = beam(span="6 m", loading="impact", loads={"points": points, "own_weight": False})
    values = result(member, PRUSSIA).values
    assert (values["moment"], values["shear"]) == approx((5000 * 200 * 400 / 600, 5000 * 2 / 3))


@pytest.mark.parametrize("code", CODES)
def test_three_spans_under_the_worst_pattern(code):
    found = at_sections(continuous([10, 10, 10]), code)
    # The end span: a reaction of 0.85 q l under 2 q gives 0.85² / 4.
    expected = {"span-1": 0.180625, "support-2": -0.21667, "span-2": 0.1, "span-2-hogging": -0.025}
    assert {place: found[place] / 1e7 for place in expected} == approx(expected, rel=1e-4)
    assert found["span-3"] == approx(found["span-1"])


@pytest.mark.parametrize(("live", "coefficient"), [(1000, 0.025), (1001, 0.075)])
def test_prussia_patterns_only_a_heavy_live_load(live, coefficient):
    member = continuous(
        [1, 1, 1], rib_spacing="1 m", loads={"live": f"{live} kg/m2", "own_weight": False}
    )
    assert at_sections(member, PRUSSIA)["span-2"] == approx(coefficient * live * 100)


@pytest.mark.parametrize(
    ("code", "coefficient"), [(AUSTRIA, 0.0405), (RUSSIA, 0.0461), (PRUSSIA, 0.025)]
)
def test_how_far_continuity_reaches(code, coefficient):
    # The middle one of seven, five and three equal spans.
    member = continuous([1] * 7, loads={"dead": "1 t/m", "own_weight": False})
    assert at_sections(member, code)["span-4"] == approx(coefficient * 1e5, rel=2e-3)


@pytest.mark.parametrize("code", [PRUSSIA, RUSSIA])
def test_the_simplified_rule(code):
    found = at_sections(continuous([4, 6], analysis="simplified"), code)
    assert [found[at] for at in ("span-1", "support-2", "span-2")] == approx([3.2e5, -9e5, 7.2e5])


@pytest.mark.parametrize(
    ("code", "analysis"), [(AUSTRIA, "simplified"), (FRANCE, "simplified"), (RUSSIA, "frame")]
)
def test_a_code_without_the_rule_stays_elastic(code, analysis):
    member = continuous([4, 6], analysis=analysis)
    assert at_sections(member, code)["support-2"] == approx(-7e5)
    assert "no-approximate-rule" in result(member, code).assumptions


def test_frame_of_thullie_76():
    # The load is 0.8 t/m; he prints 8.8.
    member = continuous([5, 6, 5], analysis="frame", loads={"dead": "0.8 t/m", "own_weight": False})
    found, columns = at_sections(member), at_sections(member, key="column_moment")
    expected = [-166_667, -240_000, 200_000]
    assert [found[at] for at in ("support-1", "support-2", "span-2")] == approx(expected, rel=1e-5)
    assert found["span-1"] == approx((2000 - 111_111 / 500) ** 2 / 16, rel=1e-4)
    assert [columns["support-1"], columns["support-2"]] == approx([166_667, 73_333], rel=1e-5)


@pytest.mark.parametrize(("wall", "divisor"), [("cement-mortar", 24), ("lime-mortar", 8)])
def test_lime_mortar_fixes_no_end(wall, divisor):
    found = at_sections(continuous([6], ends="fixed", wall=wall))
    assert (found["span-1"], found["support-1"]) == approx((7.2e6 / divisor, -6e5))


def test_each_place_is_checked_with_its_own_bars():
    member = continuous([5, 5, 5], bars=[layer("4ø30", 39)], loads={"dead": "1 t/m"})
    assert checked(member, "steel-tension", location="support-2").reason == "no-tension-steel"
    member |= {"support_bars": [layer("4ø30", 3)], "at": {"support-3": {"bars": [layer("1ø8", 3)]}}}
    statuses = [checked(member, "steel-tension", location=f"support-{i}").status for i in (2, 3)]
    assert statuses == ["pass", "fail"]
    assert result(member).to_dict()["location"] == "support-3"


def two_way(cross_span=2, cross_area=3.38, **keys):
    usual = {
        "section": section(100, 11),
        "bars": [layer(5.08, 9)],
        "cross_bars": [layer(cross_area, 8)],
        "span": "1.5 m",
        "cross_span": f"{cross_span} m",
        "loads": {"dead": "1864 kg/m2", "own_weight": False},
    }
    return slab(**usual | keys)


@pytest.mark.parametrize(
    ("code", "short", "long"),
    [
        (AUSTRIA, 0.381, 0.254),  # he prints 0.427, with k inverted
        (PRUSSIA, 0.350, 0.350),
        (RUSSIA, 0.398, 0.932 / (1 + (4 / 3) ** 4)),
        (FRANCE, 0.52425 / (1 + 2 * 0.75**4), 0.932 / (1 + 2 * (4 / 3) ** 4)),
    ],
)
def test_two_way_slab_of_thullie_80(code, short, long):
    assert at_sections(two_way(), code) == approx(
        {"span-1": short * 1e5, "cross-span": long * 1e5}, rel=2e-3
    )


@pytest.mark.parametrize(
    ("code", "inside", "outside"),
    [
        (AUSTRIA, two_way(2.25), two_way(2.26)),
        (AUSTRIA, two_way(cross_area=1.53), two_way(cross_area=1.52)),
        (PRUSSIA, two_way(2.24), two_way(2.25)),
    ],
)
def test_outside_the_rule_the_short_span_carries_all(code, inside, outside):
    assert at_sections(inside, code)["span-1"] < 0.95 * 52_425
    assert at_sections(outside, code) == approx({"span-1": 52_425})
    assert "one-way" in result(outside, code).assumptions


def test_the_short_span_may_be_the_cross_span():
    assert at_sections(two_way(0.9))["cross-span"] == approx(18.64 * 90**2 / 8)


def test_hubers_slab_of_thullie_80():
    # His first pass leaves the steel out.
    keys = {"section": section(100, 10), "bars": [layer(1e-6, 8)], "analysis": "huber"}
    member = two_way(cross_area=1e-6, loads={"dead": "1840 kg/m2", "own_weight": False}, **keys)
    assert at_sections(member) == approx({"span-1": 29_750, "cross-span": 19_110}, rel=5e-4)
    assert result(member).provisional


def test_hubers_square_slab_under_a_point_load():
    # Equation 345 with J′ = J: 0.2025 P / (1 + 7/9).
    loads = {"points": [{"live": "1 t", "at": "75 cm"}], "own_weight": False}
    member = two_way(1.5, 1e-6, bars=[layer(1e-6, 8)], loads=loads, analysis="huber")
    assert at_sections(member)["span-1"] == approx(100 * 202.5 * 9 / 16, rel=1e-4)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({}, {"span-1": 19_900, "cross-span": 17_800}),
        ({"cross_span": 1.5}, {"span-1": 0.033 * 419_400, "cross-span": 0.033 * 419_400}),
        (
            {"cross_span": 1.5, "ends": "fixed"},
            {"span-1": 5991, "cross-span": 5991, "support-1": -12_335},
        ),
    ],
)
def test_danussos_coefficients(keys, expected):
    assert at_sections(two_way(analysis="danusso", **keys)) == approx(expected, rel=2e-3)


@pytest.mark.parametrize("keys", [{"cross_span": 4.6}, {"ends": "fixed"}])
def test_danusso_is_not_extrapolated(keys):
    found = result(two_way(analysis="danusso", **keys))
    assert (found.verdict, found.checks[0].reason) == ("incomplete", "beyond-danusso")


@pytest.mark.parametrize(
    ("code", "width", "length"),
    [(AUSTRIA, 40, 50), (RUSSIA, 60, 20), (PRUSSIA, 46, 46), (FRANCE, 46, 46)],
)
def test_spread_of_the_wheel_in_thullie_79(code, width, length):
    loads = {
        "points": [{"live": "2 t", "at": "60 cm"}],
        "fill": "10 cm",
        "contact": "10 cm",
        "own_weight": False,
    }
    found = result(
        slab(section=section(100, 10), bars=[layer("9ø11", 8)], span="1.2 m", loads=loads), code
    )
    assert found.values["moment"] == approx(2000 * 100 / width * (120 / 4 - length / 8))
    assert found.checks[0].provisional == (code in (PRUSSIA, FRANCE))


def bachs_beam(elastic, permanent):
    points = [{"force": "2200 kg", "at": at} for at in ("50 cm", "150 cm")]
    test = {"points": points, "elastic": f"{elastic} mm", "permanent": f"{permanent} mm"}
    return beam(
        section=section(29.9, 30.8),
        bars=[layer("1ø25", 28.6)],
        span="2 m",
        loads={},
        load_test=test,
    )


def test_deflection_of_thullie_73():
    # He prints J = 81 885 and 0.44 mm.
    member = bachs_beam(0.275, 0)
    assert result(member).detail.value("J_id") == approx(84_684, rel=1e-4)
    assert checked(member, "load-test-elastic").limit == approx(1.2 * 0.0425, rel=2e-3)
    own_weight = 0.0024 * 29.9 * 30.8
    assert checked(member, "deflection").value == approx(
        5 * own_weight * 200**4 / 384 / 140_000 / 84_684, rel=1e-4
    )


@pytest.mark.parametrize(
    ("elastic", "permanent", "verdict"),
    [(0.51, 0.141, "pass"), (0.511, 0.141, "fail"), (0.51, 0.142, "fail")],
)
def test_austrian_load_test(elastic, permanent, verdict):
    assert result(bachs_beam(elastic, permanent)).verdict == verdict
    assert (
        checked(bachs_beam(elastic, permanent), "load-test-elastic", RUSSIA).status
        == "not-regulated"
    )


def built_in(weight, **keys):
    bearing = {"thickness": "100 cm", "length": "50 cm", "weight": f"{weight} kg"}
    return beam(
        section=section(40, 60), bars=[layer("6ø22", 4), layer("6ø22", 56)], bearing=bearing, **keys
    )


def test_beam_in_a_wall_of_thullie_75():
    member = built_in(25_000, forces=forces(-600_000, shear=6000))
    assert result(member).detail.value("m_w") == approx(1.155, rel=1e-3)  # he prints 1.27
    # x = 26.80, z = 42.27: 2 · 24 000 / (40 x) + 7000 / 4000 + 6 · 18 000 · (50 − z) / 400 000
    assert checked(member, "wall-pressure").value == approx(44.78 + 1.75 + 2.09, rel=1e-3)
    assert checked(member, "wall-fixity").value == approx(18_000 * 42.27, rel=1e-3)


@pytest.mark.parametrize(("weight", "status"), [(15_220, "pass"), (15_210, "fail")])
def test_a_cantilever_needs_the_walls_weight(weight, status):
    assert (
        checked(built_in(weight, forces=forces(-600_000, shear=6000)), "wall-fixity").status
        == status
    )


def test_a_light_wall_gives_the_span_only_the_fixity_that_it_holds():
    keys = {"span": "6 m", "ends": "fixed", "loads": {"dead": "2 t/m", "own_weight": False}}
    assert at_sections(built_in(25_000, **keys))["span-1"] == approx(300_000)
    # Half of 600 000: m = 1.291, z = 42.725 and C₂ = 9000 need G = 7690.
    assert at_sections(built_in(7690.5, **keys))["span-1"] == approx(600_000, rel=1e-4)


def portal(feet, **more):
    column = {
        "section": section(30, 40),
        "bars": [layer("3ø20", 4), layer("3ø20", 36)],
        "length": "8 m",
    }
    frame = {
        "height": "4 m",
        "feet": feet,
        "column": column | {"ties": {"diameter": "7 mm", "spacing": "25 cm"}},
    }
    bars = [layer("4ø22", 56), layer("4ø22", 4)]
    loads = {"dead": "1 t/m", "own_weight": False}
    return beam(section=section(30, 60), bars=bars, span="8 m", loads=loads, portal=frame | more)


def test_a_hinged_frame_feeds_its_beam_and_columns():
    thrust = 10 * 800**2 / (4 * 400 * (2 * 1.6875 + 3))  # Thullie, equation 329
    moments, axials = at_sections(portal("hinged")), at_sections(portal("hinged"), key="axial")
    places = "span-1", "support-1", "column-1", "column-2-axial"
    assert [moments[at] for at in places] == approx(
        [8e5 - 400 * thrust, -400 * thrust, -400 * thrust, -400 * thrust]
    )
    assert [axials[at] for at in places] == approx([thrust, thrust, 4000, 4000])
    assert checked(portal("hinged"), "tie-spacing", location="column-2").status == "pass"


def test_a_fixed_frame_takes_the_wind_from_either_side():
    found = at_sections(portal("fixed", push={"force": "2 t", "at": "3 m"}))
    weight = frame_moments(800, 400, 3.375, 1, True, on_beam=[(4 + 8 * i, 80) for i in range(100)])
    wind = frame_moments(800, 400, 3.375, 1, True, on_column=[(300, 2000)])
    for side in 1, 2:
        assert found[f"support-{side}"] == approx(weight[1] + wind[2], rel=1e-3)
        assert found[f"column-{side}-sagging"] == approx(weight[0] + wind[3], rel=1e-3)


def test_a_member_with_forces_takes_no_loads_from_the_top_of_the_file():
    members = slab(forces=None, span="2 m"), beam()
    found = zelbet.check(design(*members, spans=["9 m"], loads={"live": "520 kg/m"}), AUSTRIA)
    assert [each.values["moment"] for each in found] == approx([50_000, 800_000])
