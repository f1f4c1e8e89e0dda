"""A report's order and length, and that nothing in it stands twice or comes from nowhere."""

import re
from collections import Counter
from functools import cache

import pytest
from builders import (
    AUSTRIA,
    CODES,
    CONCRETE,
    EXAMPLES,
    FRANCE,
    LANGUAGES,
    PRUSSIA,
    ROOT,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    result,
)
from members import random_members
from printed import assert_lines_repeat, assert_no_number_from_nowhere, blocks, pdf_pages
from varied_members import is_quick, plates, structures, typed

import zelbet
from zelbet.locales import language
from zelbet.reports.blocks import Line
from zelbet.reports.sheets.phrases.wording import utilisation


@cache
def checked(name, code=None):
    return zelbet.check(zelbet.load(EXAMPLES / f"{name}.yaml"), code)


@cache
def report(name, lang="en", code=None):
    """With its chapters written only once."""
    sheet = zelbet.sheet(checked(name, code), lang)
    chapters = list(sheet.chapters)
    return zelbet.Sheet(sheet.title, sheet.project, sheet.date, lang, lambda: chapters)


@pytest.fixture(scope="module")
def pages(tmp_path_factory):
    @cache
    def of(name, lang="en", code=None):
        report(name, lang, code).to_pdf(path := tmp_path_factory.mktemp("report") / "report.pdf")
        return [plain(page) for page in pdf_pages(path)]

    return of


def plain(text):
    return " ".join(text.replace("\u00a0", " ").split())


def chapter(sheet, member, regulation=""):
    chapters = sheet.to_dict()["chapters"]
    return next(
        c["blocks"] for c in chapters if (c["member"], c["regulation"]) == (member, regulation)
    )


def conclusion(results):
    first = chapter(zelbet.sheet(results), "")
    return first[[each.get("text") for each in first].index("Conclusion") + 1]["text"]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    ("name", "code", "most"),
    [("warehouse", None, 26), ("frame", None, 32), *(("warehouse", code, 12) for code in CODES)],
)
def test_a_report_keeps_within_its_pages(name, code, most, lang, pages):
    assert len(pages(name, lang, code)) <= most


def test_each_member_stands_once_and_then_under_each_regulation():
    chapters = report("warehouse").to_dict()["chapters"]
    codes = "", "Austria 1911", "Prussia 1907", "Russia 1911", "France 1906"
    members = [(member, code) for member in ("P1", "B1", "S1", "S2") for code in codes]
    assert [(c["member"], c["regulation"]) for c in chapters] == [("", ""), *members, ("", "")]
    for each in (c["blocks"] for c in chapters if c["regulation"]):
        assert each[1]["type"] == "verdict"
        assert sum("Utilisation" in block.get("columns", ()) for block in each) == 1
    headings = [block["text"] for block in chapters[-1]["blocks"] if block["type"] == "heading"]
    assert headings == ["Appendix", "Assumptions", "Not checked", "Symbols", "Sources"]
    assert "known through Thullie" in chapters[-1]["blocks"][-2]["text"]


@pytest.mark.parametrize("name", ["warehouse", "frame", "bridge"])
def test_no_line_stands_twice_for_a_member(name):
    lines = Counter(
        (each.member, *block._replace(notes=(), see=None))
        for each in report(name).chapters
        for block in each.blocks
        if isinstance(block, Line) and block.numbers
    )
    assert len(lines) > 40
    assert [line for line, count in lines.items() if count > 1] == []


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", ["beam", "warehouse", "bridge", "frame"])
def test_an_example_can_be_repeated_from_its_loads_to_its_verdicts(name, lang):
    sheet = report(name, lang)
    assert assert_lines_repeat(sheet) > 10
    assert assert_no_number_from_nowhere(sheet) > 30


@pytest.mark.parametrize("full", [False, True])
def test_any_member_can_be_repeated_from_its_loads_to_its_verdicts(full):
    loaded = [*filter(is_quick, structures(14, seed=5 + full)), *plates(3, seed=full)]
    members = [
        *random_members(14, seed=3 + full),
        *({"concrete": CONCRETE} | typed(m) for m in loaded),
    ]
    found = design(*(member | {"name": f"M{i}"} for i, member in enumerate(members)))
    results = zelbet.check(found, [PRUSSIA, AUSTRIA] if full else [RUSSIA, FRANCE, PRUSSIA])
    chapters = list(zelbet.sheet(results, "ru", full=full).chapters)
    sheet = zelbet.Sheet("", "", "", "ru", lambda: chapters)
    assert assert_lines_repeat(sheet) > 800
    assert assert_no_number_from_nowhere(sheet) > 2000


def test_the_table_has_each_figure_of_the_result():
    """A row may stand for several locations, but no value is left out."""
    sheet, words = report("frame"), language("en")
    for found in checked("frame"):
        own = chapter(sheet, found.member, found.detail.rules.name)
        (table,) = (block for block in own if "Utilisation" in block.get("columns", ()))
        printed = {(row[1].split(" (")[0], row[3].rstrip("*")) for row in table["rows"]}
        for check in (c for c in found.checks if c.kind == "stress" and c.status == "pass"):
            share = utilisation(check.utilisation, False, words)
            assert (words.quantity(check.value, check.unit), share) in printed, check


def test_a_later_regulation_prints_only_what_differs():
    """Russia has Austria's loads and modular ratio, so only the limits of the slab are new."""
    lines = [b for b in chapter(report("warehouse"), "P1", "Russia 1911") if b["type"] == "step"]
    worked = {line["symbol"] for line in lines if line["numbers"]}
    assert worked == {"σb,perm", "σe,perm", "τperm", "τh,perm"}
    recalled = [plain(line["result"]) for line in lines if line["clause"] == "P1 · Austria 1911"]
    assert any("σe = 710.9 kg/cm²" in line for line in recalled)


def test_a_value_with_no_symbol_is_recalled_by_its_words():
    own = chapter(report("warehouse"), "S2", "Russia 1911")
    recalled = plain(" ".join(b["result"] for b in own if b.get("text") == "As before"))
    assert "ties = 30 cm" in recalled
    assert "limit" not in recalled


def test_a_recalled_value_stands_on_the_page_that_is_named(pages):
    text, count = [page.replace(" ", "") for page in pages("warehouse")], 0
    for number, page in enumerate(text, 1):
        for values, first, last in re.findall(r"Asbefore(.*?)pp?\.(\d{1,2})(?:–(\d+))?", page):
            assert int(last or first) <= number
            source = "".join(text[int(first) - 1 : int(last or first)])
            for figure in re.findall(r"=(−?[\d.]+)", values):
                assert f"={figure}" in source, (number, values)
                count += 1
    assert count > 50


def test_a_starred_figure_has_its_reason_on_the_same_page(pages):
    starred = [page for page in pages("warehouse") if re.search(r"(\d|[a-z])\*", page)]
    assert len(starred) > 5
    assert all(re.search(r"\* (Austria|Prussia|Russia|France) 19\d\d: \w+", p) for p in starred)
    russian = next(page for page in starred if "B1 · Russia 1911" in page)
    assert "* Russia 1911: No source at hand gives the Russian limit" in russian


def test_a_line_that_is_assumed_is_marked_so_and_names_its_direction():
    """No regulation gives the shear of this two-way slab."""
    own = chapter(report("frame"), "Roof", "Prussia 1907")
    assert [b["clause"] for b in own if b.get("symbol") == "kQ"] == ["assumed*"]
    assert "Load case: dead load; live load (cross span)" in [b.get("text") for b in own]


def test_full_works_the_sections_that_do_not_govern():
    def worked(full):
        own = chapter(zelbet.sheet(checked("warehouse", AUSTRIA), full=full), "B1", "Austria 1911")
        return plain(" ".join(block["result"] for block in own if block["type"] == "step"))

    # The middle span under its own live load: M = (0.025 · 11.34 + 0.075 · 11) · 600² = 399 100.
    assert "402.1 kg/cm²" in worked(True)
    assert "402.1 kg/cm²" not in worked(False)


def test_the_data_say_where_they_hold():
    """The girder is as wide as the columns' ties are apart."""
    rows = [row for block in chapter(report("frame"), "Frame") for row in block.get("rows", ())]
    given = {plain(row[0]): plain(row[2]) for row in rows if len(row) == 4}
    assert given["Width (girder; corners 1 and 2)"] == "30 cm"
    assert given["Width (columns 1 and 2)"] == "35 cm"
    assert given["Buckling length (columns 1 and 2)"] == "9 m"
    assert [value for name, value in given.items() if "Spacing" in name] == ["12 cm", "30 cm"]


def test_the_loads_in_both_units():
    """2400 · (0.32 · 0.48 + 2.2 · 0.12) = 1002 kg/m, over 2.2 m of floor."""
    tables = (
        b for b in chapter(report("warehouse"), "B1") if "On the floor" in b.get("columns", ())
    )
    rows = [[plain(cell) for cell in row] for row in next(tables)["rows"]]
    assert rows == [
        ["Dead: own weight", "g0", "", "455.6 kg/m² (4.468 kN/m²)", "1002 kg/m (9.829 kN/m)"],
        ["Dead: added", "g1", "60 kg/m²", "60 kg/m² (0.5884 kN/m²)", "132 kg/m (1.294 kN/m)"],
        ["Dead load", "g", "", "515.6 kg/m² (5.056 kN/m²)", "1134 kg/m (11.12 kN/m)"],
        ["Live load", "p1", "500 kg/m²", "500 kg/m² (4.903 kN/m²)", "1100 kg/m (10.79 kN/m)"],
        ["Total load", "", "", "1016 kg/m² (9.959 kN/m²)", "2234 kg/m (21.91 kN/m)"],
    ]


def test_the_conclusion_names_what_is_met_and_who_fails():
    assert conclusion(checked("warehouse")) == (
        "Every member meets the rules of Austria 1911* and France 1906*. "
        "The rules are not met: P1, B1, S1 and S2 under Prussia 1907; B1* under Russia 1911. "
        "The worst is S2 under Prussia 1907 (Concrete in compression: 1.53)."
    )


def test_the_conclusion_calls_nothing_met_that_is_not():
    own = beam(name="B2", allowable={"steel": "1400 kg/cm2"}, forces=forces(1_100_000))
    assert result(own).verdict == "pass"
    for odd in own, column(length=None), beam(name="B2", forces=forces(2e6)):
        assert "meets" not in conclusion(zelbet.check(design(beam(), odd), AUSTRIA))
    assert "meets" not in conclusion(zelbet.check(design(beam(structure="bridge")), PRUSSIA))
    assert "Judged by your own limits" in conclusion(zelbet.check(design(own), AUSTRIA))


def test_a_firm_failure_shows_the_firm_figure():
    """The girder's steel fails by a limit that is assumed, and its bond by one that is not."""
    released = ROOT / "tests/compatibility/format-1/designs/examples/bridge.yaml"
    sheet = zelbet.sheet(zelbet.check(zelbet.load(released), RUSSIA))
    assert blocks(sheet, "table")[0]["rows"][1][:2] == ["Girder", "fails 1.12 (Bond)"]
    assert chapter(sheet, "Girder", "Russia 1911")[1]["details"][:2] == [
        "Governing check: Bond. Utilisation: 1.12.",
        "This failure rests on no assumption. An assumed value gives 1.29*: Steel in tension.",
    ]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.7, "0,70"),
        (0.989, "0,99"),
        (0.9962, "0,996"),
        (0.99996, "0,99996"),
        (1, "1,00"),
        (1.004, "1,004"),
        (1.296, "1,30"),
        (12.3456, "12,35"),
    ],
)
def test_a_utilisation_has_two_decimals_and_more_only_to_tell_it_from_one(value, text):
    assert utilisation(value, value > 1, language("de")) == text


def test_the_project_and_the_remarks_are_printed(tmp_path):
    project = {"name": "Mill", "address": "1 Quay", "client": "<Town>", "number": "007"}
    project |= {"author": "First signer", "checker": "Second signer"}
    results = zelbet.check(design(beam(remarks="Rust at {mid}-span"), project=project), AUSTRIA)
    for brief in False, True:
        zelbet.sheet(results, brief=brief).to_pdf(path := tmp_path / "report.pdf")
        first = plain(pdf_pages(path)[0])
        for text in *project.values(), "Remarks: Rust at {mid}-span", "zelbet 0.1.0":
            assert text in first


def test_brief_shows_the_loads_and_the_governing_forces():
    """Over the inner support: (0.1 · 1134.2 + 7/60 · 1100) · 6² = 8703 kg·m."""
    own = chapter(zelbet.sheet(checked("warehouse"), brief=True), "B1")
    rows = [[plain(cell) for cell in row] for block in own for row in block.get("rows", ())]
    assert ["Dead load", "g"] in [row[:2] for row in rows]
    (moments,) = (row for row in rows if row[0] == "Moment there")
    assert moments[1].startswith("−8703 kg·m")


@pytest.mark.parametrize("lang", ["ru", "de"])
@pytest.mark.parametrize("name", ["warehouse", "frame"])
def test_brief_takes_a_page_a_member(name, lang, tmp_path):
    zelbet.sheet(checked(name), lang, brief=True).to_pdf(path := tmp_path / "brief.pdf")
    assert len(pdf_pages(path)) == len(checked(name)) / 4


def test_brief_and_full_exclude_each_other(cli):
    status, _, error = cli("report", EXAMPLES / "beam.yaml", "--brief", "--full")
    assert (status, "Give one of them" in error) == (2, True)
