"""What the real PDFs hold, and how they are set."""

import os
import subprocess
import sys

import pypdfium2
import pytest
from builders import (
    AUSTRIA,
    EXAMPLES,
    LANGUAGES,
    beam,
    column,
    design,
    forces,
    layer,
    result,
    section,
)
from members import random_members
from printed import assert_well_set, blocks, pdf_pages

import zelbet

MARKUP = "<b>A & B</b> {x} %s"


def squeezed(text):
    return "".join(text.split())


def written(sheet, tmp_path):
    sheet.to_pdf(path := tmp_path / "sheet.pdf")
    return path


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_pdf_holds_the_sheets_words_and_results(lang, tmp_path):
    sheet = zelbet.sheet(zelbet.check(zelbet.load(EXAMPLES / "beam.yaml")), lang)
    pages = pdf_pages(written(sheet, tmp_path))
    text = squeezed("".join(pages))
    for block in blocks(sheet, "heading", "paragraph", "verdict", "step", "root"):
        assert squeezed(block["text"]) in text
        assert squeezed(block.get("result", "").split("(")[0]) in text
    for number, page in enumerate(pages, 1):
        assert f"{number} / {len(pages)}" in page
        assert "Floor beam" in page


def monstrous():
    """Long names, numbers of nine digits, and more layers than a line can hold."""
    bars = [layer("12ø36", depth) for depth in (12.5, 25.5, 810.5, 830.5, 850.5, 870.5, 887.5)]
    huge = {
        "section": section(1234.5, 900, 345.5, 123.5),
        "bars": bars,
        "exposed": True,
        "length": "98 m",
    }
    return design(
        beam(
            name="Hauptunterzug" * 12, forces=forces(987_654_321, 123_456_789, 123_456_789), **huge
        ),
        column(name="очень длинное имя " * 12, forces=forces(-987_654_321, 123_456_789)),
        beam(name="B", spans=["1.11 m", "44.4 m", "1.11 m"], loads={"live": "123456789 kg/m"}),
        title="Przebudowa zabytkowego spichlerza " * 8,
    )


@pytest.mark.parametrize("lang", LANGUAGES)
def test_nothing_leaves_the_margins_or_overlaps(lang, tmp_path):
    found = monstrous()
    assert_well_set(written(zelbet.sheet(zelbet.check(found, AUSTRIA), lang), tmp_path))
    assert_well_set(written(zelbet.sheet(zelbet.check(found), lang, brief=True), tmp_path))
    assert_well_set(written(zelbet.sheet(zelbet.compare(found), lang), tmp_path))
    assert_well_set(written(zelbet.sheet(zelbet.rate(found, AUSTRIA), lang), tmp_path))


@pytest.mark.parametrize("lang", ["ru", "de"])
def test_members_of_every_kind_are_well_set(lang, tmp_path):
    results = zelbet.check(design(*random_members(15, seed=len(lang) + ord(lang[0]))), AUSTRIA)
    assert_well_set(written(zelbet.sheet(results, lang), tmp_path))


def test_users_text_prints_as_typed(tmp_path):
    results = zelbet.check(design(beam(name=MARKUP), title=MARKUP))
    for sheet in zelbet.sheet(results), zelbet.sheet(zelbet.compare(results.design)):
        assert pdf_pages(written(sheet, tmp_path))[0].count(MARKUP) >= 2


def test_a_character_that_the_font_lacks_gives_a_warning(tmp_path):
    with pytest.warns(UnicodeWarning, match=r"梁 \(U\+6881\)"):
        path = written(zelbet.sheet(result(beam(name="梁1"))), tmp_path)
    assert "?1" in pdf_pages(path)[0]


def test_the_same_input_gives_the_same_bytes(tmp_path):
    for seed in "1", "2":
        report = "report", EXAMPLES / "bridge.yaml", "--lang", "de", "-o", tmp_path / f"{seed}.pdf"
        settings = os.environ | {"PYTHONHASHSEED": seed}
        subprocess.run([sys.executable, "-m", "zelbet", *report], env=settings, check=True)
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "2.pdf").read_bytes()


def test_contents_and_bookmarks_lead_to_the_chapters(tmp_path):
    results = zelbet.check(design(beam(), column(), title="Floor"), AUSTRIA)
    path = written(zelbet.sheet(results), tmp_path)
    pages = pdf_pages(path)
    start = next(i for i, page in enumerate(pages) if "\nS1\r\nColumn" in page)
    checked = next(i for i, page in enumerate(pages) if "S1 · Austria 1911" in page)
    row = pages[0].partition("\nS1 ")[2].splitlines()
    assert next(line for line in row if line.isdigit()) == str(start + 1)
    assert b"/Lang (en)" in path.read_bytes()
    with pypdfium2.PdfDocument(path) as document:
        assert document.get_metadata_dict()["Title"] == "Calculation sheet: Floor"
        marks = [
            (mark.level, mark.get_title(), mark.get_dest().get_index())
            for mark in document.get_toc()
        ]
    assert marks[-3:-1] == [(0, "S1", start), (1, "Austria 1911", checked)]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_brief_gives_one_page_a_member(lang, tmp_path):
    results = zelbet.check(zelbet.load(EXAMPLES / "warehouse.yaml"))
    assert len(pdf_pages(written(zelbet.sheet(results, lang, brief=True), tmp_path))) == 4


def test_a_long_table_repeats_its_header_and_no_heading_ends_a_page(tmp_path):
    sheet = zelbet.sheet(zelbet.check(design(*(beam(name=f"B{i}") for i in range(40))), AUSTRIA))
    pages = pdf_pages(written(sheet, tmp_path))
    assert all("Member Austria 1911" in page for page in pages[:2])
    headings = {block["text"] for block in blocks(sheet, "heading")}
    assert not headings & {page.splitlines()[-1] for page in pages}
