"""The report of a sizing: its length and order, and headlines that cannot mislead."""

import re
from functools import cache

import pytest
import yaml
from builders import (
    AUSTRIA,
    CONCRETE,
    EXAMPLES,
    LANGUAGES,
    beam,
    design,
    forces,
    layer,
    section,
    slab,
)
from printed import (
    assert_lines_repeat,
    assert_no_number_from_nowhere,
    assert_well_set,
    blocks,
    pdf_pages,
    written_once,
)
from pytest import approx

import zelbet

PRICES = {"concrete_per_m3": 24, "steel_per_t": 360}
THIN = slab(section=section(100, 10), bars=[{"depth": "8.5 cm"}], forces=forces(70_000))
TWO_SPANS = slab(
    section=section(100, 12),
    bars=[{}],
    forces=None,
    spans=["3 m", "2.2 m"],
    loads={"live": "600 kg/m2"},
)


@cache
def example(name):
    return zelbet.size(zelbet.load(EXAMPLES / f"size-{name}.yaml"))


def written(found, lang="en", full=False):
    return written_once(zelbet.sheet(found, lang, full=full))


@cache
def floor(lang):
    return written(example("floor"), lang)


def rows_of(sheet, first_column):
    tables = (each for each in blocks(sheet, "table") if each["columns"][0] == first_column)
    return [row for table in tables for row in table["rows"]]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_floor_takes_at_most_twenty_pages(lang, tmp_path):
    floor(lang).to_pdf(tmp_path / "floor.pdf")
    pages = pdf_pages(tmp_path / "floor.pdf")
    assert len(pages) <= 20
    if lang == "ru":  # which runs longest
        assert_well_set(tmp_path / "floor.pdf")
    assert "30 × 20" in pages[0]  # the last row of the designs side by side


def test_the_floor_can_be_followed_and_every_regulation_keeps_its_chapter():
    sheet = floor("en")
    assert assert_lines_repeat(sheet) > 80
    assert assert_no_number_from_nowhere(sheet) > 250
    chapters = [each for each in sheet.to_dict()["chapters"] if each["regulation"]]
    assert len(chapters) == 12
    for chapter in chapters:
        kinds = [block.get("columns", [block["type"]])[0] for block in chapter["blocks"]]
        order = [kind for kind in kinds if kind in ("verdict", "Steel", "check", "Check")]
        assert order == ["verdict", "Steel", "check", "Check"]


def test_a_formula_that_is_used_again_leaves_its_result():
    """Prussia's slab: 0.12 · 2400 + 80 + 400 = 768 kg/m, and 0.1 · 768 · 2.4² = 442.4 kg·m."""
    text = floor("en").to_text().replace("\u00a0", " ")
    prussia = text[text.index("P1 · Prussia 1907\n") : text.index("P1 · Russia 1911\n")]
    assert "q = 768 kg/m" in prussia
    assert "q = g + p" not in prussia
    assert "M = −44 240 kg·cm" in prussia


def test_the_full_report_sizes_every_section():
    """Span 2 governs no face."""
    found = zelbet.size(design(TWO_SPANS), AUSTRIA)
    short, full = written(found), written(found, full=True)
    for heading in (
        "Steel needed: span\u00a02\n",
        "Perimeter needed for bond",
        "design: span\u00a02",
    ):
        assert heading in full.to_text()
        assert heading not in short.to_text()
    assert "Likewise" not in full.to_text()
    assert_lines_repeat(full)
    assert_no_number_from_nowhere(full)


def test_a_frame_lists_the_depth_of_its_columns_as_theirs_alone():
    posts = {"section": section(30, 40), "bars": [layer("3ø20", 3), layer("3ø20", 37)]}
    portal = {"height": "4 m", "feet": "hinged", "column": posts}
    loaded = {"forces": None, "span": "6 m", "loads": {"live": "900 kg/m"}, "portal": portal}
    member = beam(section=section(30, None), bars=[{}], **loaded)
    sheet = written(zelbet.size(design(member), "france-1906"))
    (depth,) = (row for row in rows_of(sheet, "Quantity") if row[1] == "d")
    assert ("columns" in depth[0], "girder" in depth[0], depth[2]) == (True, False, "40\u00a0cm")
    assert_no_number_from_nowhere(sheet)


def test_a_design_for_higher_limits_does_not_claim_the_regulation():
    """ø10 at 9.5 cm: F = 8.267 cm², x = 3.516 cm, z = 7.328 cm.

    σe = 1155 = 0.96 · 1200, and σb = 54.3 = 1.47 · 37, which is Austria's limit.
    """
    own = {"concrete": "60 kg/cm2", "steel": "1200 kg/cm2"}
    member = THIN | {"allowable": own, "sizing": {"diameters": ["10 mm"]}}
    sheet = written(zelbet.size(design(member), AUSTRIA))
    (banner,) = blocks(sheet, "verdict")
    assert banner["text"] == "This design passes by your own limits*"
    assert "Utilisation: 0.96*." in " ".join(banner["details"])
    assert "regulation's own limits: fails 1.47 (Concrete in compression)" in banner["details"][-1]
    assert "Sized for your own limits, and not for the regulation's: P1*" in sheet.to_text()
    assert "meets" not in sheet.to_text()


def test_no_design_for_lower_limits_does_not_blame_the_regulation():
    """At 10 kg/cm² the concrete carries at most 10 · 100 · 8.5² / 3 = 24 083 kg·cm."""
    sheet = written(zelbet.size(design(THIN | {"allowable": {"concrete": "10 kg/cm2"}}), AUSTRIA))
    assert blocks(sheet, "verdict")[0]["text"].startswith(
        "No design is possible by your own limits"
    )
    assert "by your own limits" in rows_of(sheet, "Member")[0][-1]


def test_a_cover_of_your_own_below_practice_stands_with_the_verdict():
    member = slab(bars=[{}], sizing={"cover": "0.5 cm"})
    (banner,) = blocks(written(zelbet.size(design(member), AUSTRIA)), "verdict")
    assert "Practice that is not kept: Cover." in banner["details"]


def test_a_column_face_below_its_need_is_made_up_by_the_other():
    """5ø34 = 45.40 cm² < 47.6, but with 8ø35 = 76.97 cm² the sum is 122.4 > 47.6 + 74.2."""
    bottom, top = rows_of(written(example("column")), "Steel")
    assert (bottom[2], top[2]) == ("45.4\u00a0cm²", "76.97\u00a0cm²")
    assert "less than needed: the other face makes up the sum" in bottom[3]
    assert "less than needed" not in top[3]


def test_a_span_needs_less_where_its_top_bars_take_compression():
    """M = 1115.3² / (2 · 888) = 700.4 kg·m, and with σb = 37 the theory asks 9.53 cm².

    ø11 at 11 cm has 8.639 cm². Alone it gives σb = 38.2. With ø7 at 20 cm on top, x = 3.928 cm,
    J = 7604 cm⁴ and σb = 36.2.
    """
    found = zelbet.size(design(TWO_SPANS), AUSTRIA)
    bottom = found[0].provided[0]
    assert (bottom.needed, bottom.area) == approx((9.53, 8.639), abs=0.005)
    checks = found[0].result.checks
    stress = next(c for c in checks if (c.id, c.location) == ("concrete-compression", "span-1"))
    assert stress.value == approx(36.2, abs=0.05)
    assert "leaves out the bars at the other face" in rows_of(written(found), "Steel")[0][3]


@pytest.mark.parametrize(
    ("currency", "lang", "price"),
    [("K", "en", "24 K/m³"), ("kg*2", "ru", "24 kg*2/м³"), (None, "de", "24 GE/m³")],
)
def test_a_price_has_its_currency_as_it_was_written(currency, lang, price):
    member = slab(bars=[{}], sizing={"prices": PRICES | {"currency": currency}})
    text = zelbet.sheet(zelbet.size(design(member), AUSTRIA), lang).to_text()
    assert f"= {price}\n" in text.replace("\u00a0", " ")
    assert "¤" not in text


def test_no_symbol_of_the_cheapest_slab_has_two_meanings_and_json_keeps_the_released_ones():
    found = example("cheapest")
    sheet = written(found)
    lines = [line for line in blocks(sheet, "step") if line["symbol"] in ("p", "m", "a", "K")]
    assert [line["text"] for line in lines] == [
        "Live load",
        "Moment at failure for each kg/m² of load",
    ]
    steps = found[0].to_dict(trace=True)["steps"]
    units = {(step["symbol"], step["unit"]) for step in steps}
    assert {("p", ""), ("p", "kg/m2"), ("m", "kg"), ("a", "cm"), ("K", ""), ("S_b", "")} <= units
    assert "h + a" in {step["formula"] for step in steps}
    assert all(re.search("ø[0-9]+ @", row[1]) for row in rows_of(sheet, "Trial"))


def test_the_terminal_opens_with_the_answer_and_has_each_note_once(cli, tmp_path):
    members = [THIN | {"name": name, "section": section(100, 8), "bars": [{}]} for name in "AB"]
    keys = {"codes": ["russia-1911"], "members": members}
    (tmp_path / "a.yaml").write_text(yaml.safe_dump(keys), encoding="utf-8")
    _, out, _ = cli("size", "a.yaml")
    assert out.startswith("No design was found: A* and B* under Russia 1911.")
    assert out.count("no amount of steel") == out.count("800 kg/cm² is assumed") == 1


def test_the_finished_design_keeps_the_project_and_the_remarks(cli, tmp_path):
    project = {"name": "School", "number": "007", "author": "A. Nowak"}
    member = slab(bars=[{}], concrete=CONCRETE, remarks="Over the gym: see drawing 3")
    keys = {"codes": [AUSTRIA], "project": project, "members": [member]}
    (tmp_path / "a.yaml").write_text(yaml.safe_dump(keys), encoding="utf-8")
    assert cli("size", "a.yaml", "-o", "done.yaml")[0] == 0
    done = zelbet.load(tmp_path / "done.yaml")
    assert done.project.model_dump(exclude_none=True) == project
    assert done.members[0].remarks == member["remarks"]
