"""What a report must say so that a true figure is not taken for another."""

import pytest
from builders import (
    AUSTRIA,
    EXAMPLES,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    design,
    layer,
    result,
    section,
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
