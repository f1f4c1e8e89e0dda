"""What a report must say so that a true figure is not taken for another."""

import re

import pytest
import yaml
from builders import (
    AUSTRIA,
    CONCRETE,
    EXAMPLES,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    design,
    layer,
    result,
    section,
    slab,
)
from printed import blocks

import zelbet

STIRRUPS = {"legs": 2, "diameter": "8 mm", "spacing": "15 cm"}
# Under the tip's load alone the first support pulls, so the span hogs from end to end.
TIPPING = beam(
    section=section(30, 55),
    bars=[layer("4ø18", 51), layer("4ø20", 4)],
    stirrups=STIRRUPS,
    spans=["4 m", "2.5 m"],
    ends=["simple", "free"],
    concrete={"cement": "470 kg/m3", "strength": "240 kg/cm2"},
    loads={"dead": "100 kg/m", "live": "300 kg/m", "points": [{"live": "900 kg", "at": "6.5 m"}]},
)
# It breaks at about 350 kg·m, and its dead load gives 320 · 3.6² / 8 = 518.
COLLAPSING = slab(
    name="Weak",
    section=section(100, 10),
    bars=[layer("ø6 @ 16 cm", 8.5)],
    span="3.6 m",
    loads={"dead": "80 kg/m2", "live": "250 kg/m2"},
)


def text_of(*members, code=AUSTRIA, **options):
    sheet = zelbet.sheet(zelbet.check(design(*members), code), **options)
    return " ".join(sheet.to_text().replace("\u00a0", " ").split())


def test_top_bars_are_not_said_to_end_where_the_span_still_hogs():
    (top,) = (each for each in result(TIPPING).to_dict()["bar_lengths"] if each["bars"] == "top")
    assert (top["needed"], top["hogs_on"]) == ([200, 250], True)
    assert "Top bars are needed past mid-span" in text_of(TIPPING)


def test_an_overhang_is_not_called_a_span_nor_its_deflection_a_settlement():
    text = text_of(TIPPING, code=PRUSSIA)
    assert "live load on the right overhang" in text
    assert "tip of the overhang (support 2)" in text
    assert "span 2" not in text.lower()


def test_a_brief_report_gives_the_figure_of_the_check_that_it_names():
    """With g = 496: R₁ = 496 · 2 − (796 · 2.5² / 2 + 900 · 2.5) / 4 = −192.4 kg."""
    text = text_of(TIPPING, brief=True)
    assert "incomplete (Uplift, support 1) Its value / limit 192.4 kg / –" in text
    assert "Moment there" not in text


def test_a_verdict_without_shear_says_so_wherever_it_stands(cli):
    said = "shear and bond are no part of this result"
    sheet = zelbet.sheet(zelbet.check(design(beam(), column()), AUSTRIA))
    assert said in blocks(sheet, "verdict")[0]["details"][-1]
    assert blocks(sheet, "list")[0]["items"] == [f"B1: No shear force is given, so {said}."]
    assert said in text_of(beam(), brief=True)
    assert "No shear force is given" in cli("check", EXAMPLES / "beam.yaml")[1]


def test_a_regulation_without_the_simplified_rule_says_so_in_its_verdict():
    member = beam(
        spans=["4 m", "4 m"],
        support_bars=[layer("4ø20", 3)],
        analysis="simplified",
        loads={"live": "300 kg/m"},
    )
    sheet = zelbet.sheet(zelbet.check(design(member), [AUSTRIA, PRUSSIA]))
    austria, prussia = (" ".join(each["details"]) for each in blocks(sheet, "verdict"))
    assert "no such approximate rule" in austria
    assert "approximate" not in prussia


def test_the_table_of_forces_has_the_greatest_moment_where_another_section_governs():
    """The top bars end too soon. Over the support, 1000 · 6² / 8 = 4500 kg·m."""
    member = beam(
        section=section(30, 60),
        bars=[layer("4ø20", 56), layer("2ø8", 4)],
        support_bars=[layer("6ø20", 4) | {"reach": "80 cm"}],
        spans=["6 m", "6 m"],
        loads={"dead": "1000 kg/m", "own_weight": False},
    )
    assert abs(result(member, RUSSIA).values["moment"]) < 300_000
    assert "Support 2 −4500 kg·m" in text_of(member, code=RUSSIA)


def test_each_spacing_of_the_stirrups_stands_once():
    closer = STIRRUPS | {"near_supports": {"spacing": "8 cm", "length": "1 m"}}
    text = text_of(beam(span="6 m", stirrups=closer, loads={"live": "2 t/m"}))
    assert text.count("Spacing of the stirrups") == 2


@pytest.mark.parametrize(("wall", "provisional"), [("lime-mortar", True), ("concrete", False)])
def test_a_load_test_fails_only_provisionally_by_a_fixity_that_is_in_doubt(wall, provisional):
    """The beam deflects as one on simple supports, five times as far as a fixed one."""
    member = beam(
        section=section(30, 50),
        bars=[layer("5ø18", 46)],
        support_bars=[layer("5ø18", 4)],
        anchorage={"hook": "square", "length": "60 cm"},
        span="5 m",
        ends="fixed",
        wall=wall,
        loads={"dead": "300 kg/m", "live": "400 kg/m"},
        load_test={"load": "600 kg/m", "elastic": "0.8 mm", "permanent": "0.01 mm"},
    )
    found = result(member)
    assert (found.verdict, found.governing) == ("fail", "load-test-elastic")
    assert found.provisional == provisional


def first_table(sheet):
    rows = blocks(sheet, "table")[0]["rows"]
    return [" ".join(cell.replace("\u00a0", " ") for cell in row) for row in rows]


def rib(name, live="300 kg/m2", **loads):
    return beam(
        name=name,
        section=section(200, 48, 28, 11),
        bars=[layer("5ø22", 44)],
        stirrups=STIRRUPS,
        anchorage={"hook": "round", "length": "20 cm"},
        span="5 m",
        rib_spacing="2 m",
        loads={"dead": "90 kg/m2", "live": live, **loads},
    )


def test_a_floors_load_holds_for_a_rib_that_also_has_point_loads():
    points = [{"live": "500 kg", "at": "2 m"}, {"dead": "400 kg", "at": "3 m"}]
    (row,) = first_table(
        zelbet.sheet(zelbet.rate(design(rib("R1"), rib("R2", points=points)), AUSTRIA))
    )
    assert "R2 (Stirrups" in row
    load = re.search(r"([\d.]+) kg/m²", row)[1]
    loaded = rib("R1", f"{load} kg/m2"), rib("R2", f"{load} kg/m2", points=points)
    assert zelbet.check(design(*loaded), AUSTRIA).verdict == "pass"


def test_a_floor_names_a_girder_that_has_less_in_reserve():
    girder = rib("G", "800 kg/m", dead="180 kg/m")
    del girder["rib_spacing"]
    (row,) = first_table(zelbet.sheet(zelbet.rate(design(rib("R1"), girder), AUSTRIA)))
    assert "but with less in reserve: G" in row


def test_a_load_that_holds_for_one_member_of_a_group_bears_its_name():
    ribs = [rib(f"R{load}", f"{load} kg/m2") for load in (100, 200, 300, 400)]
    (row,) = first_table(zelbet.sheet(zelbet.rate(design(*ribs), AUSTRIA)))
    assert row.startswith("Austria 1911 R400: ")


def test_a_rating_says_that_its_limit_is_a_step():
    """At τ = 4 the stirrups must take 0.6 · 4 · 28 = 67.2 kg/cm, and have 1.005 · 600 / 15."""
    (banner,) = blocks(zelbet.sheet(zelbet.rate(design(rib("R1")), AUSTRIA)), "verdict")
    assert "67.2 kg/cm against 40.21 kg/cm" in banner["details"][0].replace("\u00a0", " ")


def test_a_want_of_strength_is_weaker_than_a_broken_rule():
    loads = {"dead": "80 kg/m2", "live": "250 kg/m2"}
    thin = slab(
        name="Thin", section=section(100, 7), bars=[layer("9ø8", 5.5)], span="1 m", loads=loads
    )
    (row,) = first_table(zelbet.sheet(zelbet.rate(design(thin, COLLAPSING), PRUSSIA)))
    assert "Weak (" in row


def test_a_frame_that_the_wind_overloads_is_not_said_to_fail_under_its_weight():
    frame = yaml.safe_load((EXAMPLES / "frame.yaml").read_text(encoding="utf-8"))["members"][0]
    frame["portal"]["wind"] = "1500 kg/m"
    text = zelbet.sheet(zelbet.rate(design(frame, concrete=CONCRETE), AUSTRIA)).to_text()
    assert "fails under its dead load and the wind" in text
    assert "own weight and dead" not in text
    assert "dead load alone" not in text


def test_a_failure_report_opens_with_the_member_that_cannot_stand():
    found = zelbet.capacity(design(rib("R1"), COLLAPSING, TIPPING), "thullie", AUSTRIA)
    conclusion = blocks(zelbet.sheet(found), "paragraph")[1]["text"]
    assert conclusion.startswith(
        "By this method, these fail even without live load: Weak. Of the rest"
    )
    assert conclusion.endswith("may lift off or tip over before they break: B1.")


def test_a_span_that_hogs_without_top_bars_shows_its_moment_and_the_way_out():
    """g = 386, p = 400: at mid-span 386 · 2.2² / 8 − 786 · 1.3² / 4 = −98.555 kg·m."""
    balcony = slab(
        section=section(100, 14),
        bars=[layer("10ø10", 12)],
        support_bars=[layer("10ø10", 2)],
        spans=["2.2 m", "1.3 m"],
        ends=["simple", "free"],
        loads={"dead": "50 kg/m2", "live": "400 kg/m2"},
    )
    sheet = zelbet.sheet(result(balcony))
    assert "give that “reach”" in blocks(sheet, "verdict")[0]["details"][-1]
    assert "−98.555\u00a0kg·m" in [line["result"] for line in blocks(sheet, "step")]
