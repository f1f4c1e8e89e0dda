"""Bars that end, top bars of limited reach, and web steel near the supports."""

import math

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, beam, checked, design, layer, result, section
from printed import assert_lines_repeat
from pytest import approx

import zelbet


def cracked(area, width, depth):
    """The neutral axis and the lever arm of a rectangle with n = 15."""
    axis = 15 * area / width * (math.sqrt(1 + 2 * width * depth / (15 * area)) - 1)
    return axis, depth - axis / 3


def thullie_30(through, short, **more):
    """7ø10 at h = 33 in 20 cm, under 400 kg/m over 5 m, at 815 and 34 kg/cm²."""
    ending = layer(f"{7 - through}ø10", 33) | {"short": f"{short:.4f} cm"}
    return beam(
        section=section(20, 36),
        bars=[layer(f"{through}ø10", 33), ending],
        allowable={"steel": "815 kg/cm2", "concrete": "34 kg/cm2"},
        span="5 m",
        loads={"dead": "400 kg/m", "own_weight": False},
        **more,
    )


@pytest.mark.parametrize(("through", "carried"), [(6, 111_200), (4, 75_670), (2, 38_990)])
def test_curtailed_bars_of_thullie_30(through, carried):
    """He prints 114 500, 79 000 and 40 800, for depths of 33.5 to 34.5 and an interpolated axis."""
    area = through * math.pi / 4
    assert 815 * area * cracked(area, 20, 33)[1] == approx(carried, rel=1e-3)
    needed = 250 - math.sqrt(250**2 - carried / 2)  # M = 2 x (500 − x)
    bond_length = 815 * 1 / (4 * 5)
    as_he_ends_them = checked(thullie_30(through, needed - bond_length), "steel-tension")
    assert (as_he_ends_them.status, as_he_ends_them.at) == ("pass", 250)
    too_early = checked(thullie_30(through, needed + 5), "steel-tension")
    moment = 2 * (needed + 5) * (495 - needed)
    assert (too_early.status, too_early.at) == ("fail", approx(needed + 5))
    assert too_early.value == approx(815 * moment / carried, rel=1e-3)


@pytest.mark.parametrize(
    ("code", "hook", "bonded"),
    [
        (AUSTRIA, "none", 10 / 40.75),
        (AUSTRIA, "round", 22 / 40.75),
        (PRUSSIA, "round", 10 / 45.278),
    ],
)
def test_bars_count_as_far_as_bond_has_built_up_their_force(code, hook, bonded):
    # They end 10 cm from a point load at mid-span.
    member = thullie_30(4, 240, anchorage={"hook": hook})
    member["loads"] = {"points": [{"dead": "1 t", "at": "2.5 m"}], "own_weight": False}
    found, area = result(member, code), (4 + 3 * bonded) * math.pi / 4
    middle = next(
        i
        for i in found.detail.stretch(found.detail.station)
        if found.detail.value("x_cut", i) == 250
    )
    assert found.detail.value("sigma_e", middle) == approx(
        125_000 / (area * cracked(area, 20, 33)[1]), rel=1e-4
    )


def two_spans(reach=None, top=(), **more):
    """Under 10 kg/cm it hogs for 150 cm each side of the middle support, by 450 000 kg·cm."""
    over = layer("4ø20", 4) | ({"reach": reach} if reach else {})
    usual = {
        "section": section(35, 60),
        "bars": [layer("8ø14", 56), *top],
        "support_bars": [over],
        "spans": ["6 m", "6 m"],
        "loads": {"dead": "1 t/m", "own_weight": False},
    }
    return beam(**usual | more)


def test_top_bars_must_reach_past_the_hogging():
    assert result(two_spans("1.6 m")).verdict == "pass"
    found = checked(two_spans(["1.6 m", "1.4 m"]), "steel-tension", location="span-2-hogging")
    assert (found.reason, found.at) == ("no-tension-steel", approx(740))


def test_the_spans_top_bars_take_over_where_those_of_the_support_end():
    found = checked(
        two_spans("1 m", [layer("2ø12", 4)]), "steel-tension", location="span-1-hogging"
    )
    moment = 2250 * 500 - 10 * 500**2 / 2
    # The bottom bars, in compression, change the lever arm by less than 0.5 %.
    assert found.at == approx(500)
    assert found.value == approx(-moment / (2.262 * cracked(2.262, 35, 56)[1]), rel=0.01)


def test_top_bars_too_short_for_their_own_force():
    # Half of the bond length of 1000 · 2 / (4 · 5).
    detail = result(two_spans(["50 cm", "2 m"])).detail
    centre = next(i for i in range(len(detail.batch)) if detail.location(i).id == "support-2")
    assert detail.value("sigma_e", centre) == approx(
        450_000 / (6.283 * cracked(6.283, 35, 56)[1]), rel=1e-4
    )


def test_the_result_says_how_far_bars_must_run():
    lengths = {(e["location"], e["bars"]): e for e in result(two_spans()).to_dict()["bar_lengths"]}
    assert lengths["support-2", "top"] == {
        "location": "support-2",
        "bars": "top",
        "needed": [150, 150],
        "extension": 100,
        "reach": [250, 250],
    }
    assert lengths["span-1", "bottom"]["short"] == [0, 150 - 70]
    # Half the bars carry at least half of 1000 · 12.32 · z. M = 2250 x − 5 x² never reaches that.
    assert 1000 * 12.32 * cracked(12.32, 35, 56)[1] / 2 > 2250**2 / 20
    assert lengths["span-2", "half-bottom"]["needed"] == [300, 300]
    assert ("support-2", "top") not in {
        (e["location"], e["bars"]) for e in result(two_spans("2 m")).to_dict()["bar_lengths"]
    }


def test_a_cantilevers_bars_that_stop_before_its_tip():
    bars = [layer("2ø16", 4), layer("3ø16", 4) | {"short": ["0 cm", "1.5 m"]}]
    member = two_spans(bars=bars, support_bars=None, spans=["3 m"], ends="cantilever")
    found = checked(member, "steel-tension", location="support-1")
    assert found.at == 0
    assert found.value == approx(450_000 / (10.053 * cracked(10.053, 35, 56)[1]), rel=1e-4)
    bars[1]["short"][1] = "2.2 m"
    found = checked(member, "steel-tension", location="support-1")
    assert (found.at, found.value) == approx(
        (80, 242_000 / (4.021 * cracked(4.021, 35, 56)[1])), rel=1e-4
    )


def sheared(**web):
    """Q = 60 (250 − x)."""
    loads = {"dead": "6 t/m", "own_weight": False}
    return beam(section=section(30, 70), bars=[layer("8ø25", 65)], span="5 m", loads=loads, **web)


@pytest.mark.parametrize(("length", "at", "spacing"), [(120, 0, 8), (40, 40, 25)])
def test_stirrups_are_checked_at_the_support_and_where_they_widen(length, at, spacing):
    near = {"spacing": "8 cm", "length": f"{length} cm"}
    stirrups = {"legs": 4, "diameter": "8 mm", "spacing": "25 cm", "near_supports": near}
    found = checked(sheared(stirrups=stirrups), "stirrups", PRUSSIA)
    flow = 60 * (250 - at) / cracked(39.27, 30, 65)[1] - 4.5 * 30
    assert (found.at, found.value, found.limit) == approx(
        (at, flow, 4 * 0.50265 * 600 / spacing), rel=1e-4
    )


def test_beyond_the_bent_bars_the_concrete_is_alone():
    bent = {"bars": "2ø25", "spacing": "50 cm", "length": "1 m"}
    found = checked(sheared(bent_bars=bent), "shear", PRUSSIA)
    assert (found.status, found.at, found.limit) == ("fail", 100, 4.5)
    assert checked(sheared(bent_bars=bent | {"length": "1.4 m"}), "shear", PRUSSIA).status == "pass"


def test_bars_that_are_bent_up_no_longer_count_in_bending():
    """Pairs leave at 140, 90 and 40 cm. At 90, four bars carry 60 · 90 · 410 / 2."""
    member = sheared(bent_bars={"bars": "2ø25", "spacing": "50 cm", "length": "1.4 m"})
    found = checked(member, "steel-tension", PRUSSIA)
    stress = 1_107_000 / (19.635 * cracked(19.635, 30, 65)[1])
    assert (found.at, found.value) == approx((90, stress), rel=1e-4)
    assert [each["bars"] for each in result(member).to_dict()["bar_lengths"]] == ["bottom"]
    assert_lines_repeat(zelbet.sheet(result(member)))


def test_a_member_whose_bars_are_all_bent_up_fails():
    member = sheared(bent_bars={"bars": "2ø25", "spacing": "40 cm", "length": "1.6 m"})
    found = checked(member, "steel-tension", PRUSSIA)
    assert (found.status, found.value) == ("fail", None)
    assert found.at <= 40


def test_bent_bars_with_no_length_are_said_to_follow_the_moment():
    found = result(sheared(bent_bars={"bars": "2ø25", "spacing": "50 cm"}))
    assert "bends-not-placed" in found.assumptions


def test_a_member_breaks_where_its_bars_are_bent_up():
    """At 2 m of 5 the moment is 3 q m², and only two of eight bars are left."""
    member = sheared(bent_bars={"bars": "6ø25", "spacing": "2 m", "length": "2 m"})
    member["loads"] = {"live": "1 t/m", "own_weight": False}
    section_alone = beam(section=section(30, 70), bars=[layer("2ø25", 65)], name="B2")
    found, alone = zelbet.capacity(design(member, section_alone), "thullie", AUSTRIA)
    assert found.reserve.failure["line_load"] == approx(alone.reserve.failure["moment"] / 30_000)


@pytest.mark.parametrize(
    ("more", "capacity", "provisional"),
    [
        ({}, 2**0.5 * 9.817, False),
        ({"angle": "45 deg"}, 2**0.5 * 9.817, False),
        ({"angle": "30 deg"}, (0.5 + 0.866) * 9.817, True),
        ({"length": "2.4 m"}, 2**0.5 * 39.27 / 6, False),  # six pairs would be 12 bars of 8
    ],
)
def test_what_bent_bars_carry(more, capacity, provisional):
    found = checked(sheared(bent_bars={"bars": "2ø25", "spacing": "40 cm"} | more), "stirrups")
    assert (found.limit, found.provisional) == (approx(capacity * 1000 / 40, rel=1e-4), provisional)


@pytest.mark.parametrize(
    ("points", "rows"), [(False, 250 * (1 - 5.5 * 30 * 53.48 / 15_000) / 10), (True, 25)]
)
def test_bent_bars_with_no_length_must_suffice_for_the_length_that_needs_them(points, rows):
    """With z = 53.48, the concrete carries 5.5 · 30 · z of Q = 15 000."""
    member = sheared(
        bent_bars={"bars": "1ø25", "spacing": "10 cm"}, concrete={"strength_90d": "196.43 kg/cm2"}
    )
    if points:
        member["loads"] = {"points": [{"dead": "30 t", "at": "2.5 m"}], "own_weight": False}
    found = checked(member, "stirrups", CODES[3])
    assert found.limit == approx(2**0.5 * 39.27 / rows * 1200 / 10, rel=1e-3)


def test_steel_that_is_given_by_its_area_and_ends_needs_its_perimeter():
    member = thullie_30(4, 240)
    by_bars = checked(member, "steel-tension")
    member["bars"][1] = layer(3 * math.pi / 4, 33) | {"short": "240 cm"}
    with pytest.raises(zelbet.InputError, match=r"bars\[2\].area: .* add its “perimeter”"):
        design(member)
    member["bars"][1]["perimeter"] = f"{3 * math.pi} cm"
    assert checked(member, "steel-tension").value == approx(by_bars.value)


def test_a_hook_of_unknown_diameter_leaves_only_bond_unchecked():
    bars = [layer(10, 56) | {"perimeter": "25 cm"}]
    loads = {"points": [{"dead": "4 t", "at": "2 m"}], "own_weight": False}
    member = beam(
        section=section(35, 60), bars=bars, span="4 m", loads=loads, anchorage={"hook": "round"}
    )
    assert checked(member, "steel-tension").value == approx(400_000 / (10 * cracked(10, 35, 56)[1]))
    assert checked(member, "bond").status == "not-checked"


@pytest.mark.parametrize("code", CODES)
def test_the_sheet_can_be_repeated(code):
    bars = [layer("6ø14", 56), layer("2ø14", 56) | {"short": "1.5 m"}, layer("2ø12", 4)]
    loads = {"dead": "1 t/m", "vehicle": {"axles": ["1 t"]}}
    sheet = zelbet.sheet(result(two_spans("90 cm", bars=bars, loads=loads), code))
    assert assert_lines_repeat(sheet) > 30
    assert "Share of the bars' force that bond has built up" in sheet.to_text()


def test_sizing_keeps_bars_that_end_and_finds_the_others():
    member = thullie_30(2, 150)
    member["bars"][0] = {"depth": "33 cm"}
    (found,) = zelbet.size(design(member), AUSTRIA)
    # At 1.5 m the moment is 105 000, and the bars that are found carry it alone.
    area = found.member.bars[0].bars.area(20)
    assert found.verdict == "pass"
    assert 105_000 < 815 * area * cracked(area, 20, 33)[1] < 125_000


def test_sizing_does_not_drop_the_end_of_an_open_layer():
    member = thullie_30(4, 50)
    del member["bars"][1]["bars"]
    with pytest.raises(
        zelbet.InputError, match=r"bars\[2\].short: Sizing finds bars that do not end"
    ):
        zelbet.size(design(member))


def test_a_member_breaks_where_its_bars_end():
    """At 2 m of 5 the moment is 3 q m², and only two bars are left."""
    member = thullie_30(2, 200) | {"loads": {"live": "400 kg/m", "own_weight": False}}
    section_alone = beam(section=section(20, 36), bars=member["bars"][:1], name="B2")
    found, alone = zelbet.capacity(design(member, section_alone), "thullie", AUSTRIA)
    assert found.reserve.failure["line_load"] == approx(alone.reserve.failure["moment"] / 30_000)
    assert found.at_most
    assert zelbet.capacity(design(member), "cohn", AUSTRIA)[0].reason == "bars-end"


def test_a_member_breaks_where_its_top_bars_end():
    """At 80 cm from the middle support, both spans loaded hog by (150 − 80) · 520 / 2 times p."""
    top = [layer("2ø10", 4)]
    member = two_spans("80 cm", top, loads={"live": "1 t/m", "own_weight": False}, held_down=True)
    hogging = beam(
        section=section(35, 60), bars=member["bars"], forces={"moment": "-1 t*m"}, name="B2"
    )
    found, alone = zelbet.capacity(design(member, hogging), "szalai", AUSTRIA)
    # The other span alone does more: 600² / 16 · 520 / 600.
    assert found.reserve.failure["line_load"] == approx(
        -alone.reserve.failure["moment"] / 19_500, rel=1e-4
    )
