"""Pagination, from blocks that are written by hand."""

import random
import re
import weakref

import pypdfium2
import pytest
from printed import assert_well_set, pdf_pages

from zelbet.reports.blocks import (
    Anchor,
    Banner,
    Bullets,
    Chapter,
    Column,
    Figure,
    Footnote,
    Heading,
    Line,
    Noted,
    PageOf,
    Paragraph,
    Signatures,
    StatusCell,
    Table,
)
from zelbet.reports.maths import joined, text
from zelbet.reports.shapes import Label, Path
from zelbet.reports.sheet import Sheet

TWO_COLUMNS = Column("Name"), Column("Value", right=True)


def sheet_of(*chapters):
    return Sheet("Sheet", "Mill", "", "en", lambda: chapters)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "sheet.pdf"


def printed(path, *chapters):
    sheet_of(*chapters).to_pdf(path)
    return [" ".join(page.split()) for page in pdf_pages(path)]


def filler(count):
    return [Line(f"filler {i}", text("1")) for i in range(count)]


def page_with(pages, words):
    return next(number for number, page in enumerate(pages, 1) if words in page)


def test_references_give_the_page_forwards_and_backwards(path):
    blocks = (
        Table(TWO_COLUMNS, (("ahead", PageOf("end", "end", "the end")),)),
        *filler(60),
        Anchor("start"),
        Line("first of them", text("1")),
        *filler(60),
        Anchor("end"),
        Line("last of them", text("2")),
        Line("one", text("x = 1"), margin="§ 1", see=PageOf("start", "start", "Austria")),
        Line("all", text("x = 2"), see=PageOf("start", "end", "Austria")),
        Line("lost", text("x = 3"), see=PageOf("nowhere", "nowhere", "Prussia")),
    )
    pages = printed(path, Chapter(blocks))
    first, last = page_with(pages, "first of them"), page_with(pages, "last of them")
    assert 1 < first < last
    assert f"ahead {last}" in pages[0]
    assert f"x = 1 p. {first} all x = 2 pp. {first}–{last} lost x = 3 Prussia" in pages[-1]
    assert path.read_bytes().count(b"/Subtype /Link") == 3

    plain = sheet_of(Chapter(blocks))
    assert "one [Austria]" in plain.to_text()
    listed = plain.to_dict()["chapters"][0]["blocks"]
    assert (len(listed), listed[0]["rows"]) == (len(blocks) - 2, [["ahead", "the end"]])
    assert listed[-3]["clause"] == "Austria"


def test_chapters_that_run_on_share_a_title_block_and_keep_their_bookmarks(path):
    pages = printed(
        path,
        Chapter((Heading("Summary", 1),)),
        Chapter((Heading("Beam", 1), *filler(3)), "B1"),
        Chapter((Heading("One", 1), *filler(3)), "B1", "Austria", new_page=False),
        Chapter((Heading("Two", 1), *filler(50)), "B1", "Prussia", new_page=False),
    )
    assert "Regulation Austria, Prussia Page 2 / 3" in pages[1]
    assert "Member B1 Regulation Prussia Page 3 / 3" in pages[2]
    with pypdfium2.PdfDocument(path) as document:
        marks = [(m.level, m.get_title(), m.get_dest().get_index()) for m in document.get_toc()]
        heights = [mark.get_dest().get_view()[1][1] for mark in document.get_toc()]
    assert marks == [(0, "Summary", 0), (0, "B1", 1), (1, "Austria", 1), (1, "Prussia", 1)]
    assert heights[1] > heights[2] + 50 > heights[3] + 100


@pytest.mark.parametrize("count", range(38, 44))
def test_an_opening_moves_to_the_page_of_its_first_line(count, path):
    opening = Heading("Opening"), Banner("pass", "Met"), Paragraph("At 3 m:"), Anchor("a")
    blocks = *filler(count), *opening, Line("first line", text("1")), *filler(5)
    pages = printed(path, Chapter(blocks))
    assert page_with(pages, "Opening") == page_with(pages, "first line")


def test_forms_without_pages_give_a_note_once_a_chapter():
    starred = Line("stress", text("1*"), notes=(Footnote("Assumed."),))
    sheet = sheet_of(Chapter((starred, starred)), Chapter((starred,)))
    kinds = [block["type"] for block in sheet.to_dict()["chapters"][0]["blocks"]]
    assert kinds == ["step", "paragraph", "step"]
    assert sheet.to_text().count("* Assumed.") == sheet.to_html().count("* Assumed.") == 2


WORDS = " ".join(f"w{i}" for i in range(2200))
TALL = {
    "row": Table(TWO_COLUMNS, (("short", Noted("1", WORDS)), ("next", "2"))),
    "header": Table((Column(WORDS), Column("Value")), (("a", "b"),)),
    "verdict": Banner("fail", "It fails", (WORDS,)),
    "words": Line(WORDS, text("1"), margin="§ 1", status=StatusCell("pass", "satisfied")),
    "mathematics": Line("sum", joined("+", list(map(text, WORDS.split())))),
    "heading": Heading(WORDS),
    "note": Line("stress", text("1*"), notes=(Footnote(WORDS),)),
    "name": Signatures(("Prepared by", "Checked by"), (WORDS,)),
    "figure": Figure(WORDS, 2000, (Path([(0, 0), (0, 2000)]), Label((9, 5), "foot"))),
}


@pytest.mark.parametrize("kind", TALL)
def test_what_is_taller_than_a_page_is_split_and_loses_no_word(kind, path):
    pages = printed(path, Chapter((*filler(5), TALL[kind], Paragraph("The end"))))
    assert re.findall(r"w\d+", " ".join(pages)) == WORDS.split()
    assert "w0 " in pages[0] or kind == "figure"
    assert_well_set(path)


def random_blocks(chance):
    """Each starred figure `sN*` carries the note `reason N.`, and each title has an anchor."""
    for i in range(70):
        number = chance.randrange(6)
        star, notes = f"s{number}*", (Footnote(f"reason {number}. " + "why " * 20 * number),)
        if chance.random() < 0.3:
            yield from (Anchor(f"a{i}"), Heading(f"title{i}."))
            yield Line(f"to{i}", text("1"), see=PageOf(f"a{i}", f"a{i}", ""))
        rows = [("row", Noted("1 t", "9.8 kN", inline=True))] * chance.randrange(9)
        yield chance.choice(
            [
                Line("label " * chance.randrange(1, 30), text(star), notes=notes),
                Banner("open", star, ("detail",) * chance.randrange(4), notes),
                Table(TWO_COLUMNS, (*rows, ("row", StatusCell("pass", star, notes=notes)))),
                Figure("caption", chance.uniform(30, 300), ()),
                Bullets(("item " * chance.randrange(1, 90),)),
            ]
        )


@pytest.mark.parametrize("seed", range(4))
def test_every_star_has_its_reason_on_its_page_and_every_reference_is_right(seed, path):
    pages = printed(path, Chapter(tuple(random_blocks(random.Random(seed)))))
    assert len(pages) > 4
    for page in pages:
        stars = set(re.findall(r"s(\d)\*", page))
        assert sorted(re.findall(r"\* reason (\d)\.", page)) == sorted(stars)
    references = re.findall(r"to(\d+) 1 p\. (\d+)", " ".join(pages))
    assert len(references) > 10
    assert all(page_with(pages, f"title{i}.") == int(page) for i, page in references)
    assert_well_set(path)


def test_a_column_takes_the_room_that_another_leaves_and_si_follows_on_the_line(path):
    name = "A name that is far too long for one half of the page, though not for the whole of it"
    rows = (name, Noted("1 t", "9.8 kN", inline=True)), ("B", Noted("2 t", "19.6 kN"))
    sheet_of(Chapter((Table(TWO_COLUMNS, rows),))).to_pdf(path)
    assert pdf_pages(path)[0].splitlines()[-3:] == [f"{name} 1 t 9.8 kN", "B 2 t", "19.6 kN"]


def test_recalled_values_break_between_them_and_not_within(path):
    values = [joined("=", [text(f"v{i}"), text("1" * (3 + i % 7))]) for i in range(30)]
    sheet_of(Chapter((Line("As before", joined(";", values)),))).to_pdf(path)
    lines = [line.strip() for line in pdf_pages(path)[0].splitlines() if "=" in line]
    assert len(lines) > 2
    assert all(line.endswith(";") for line in lines[:-1])


@pytest.mark.parametrize("form", ["to_pdf", "to_html", "to_text"])
def test_no_form_holds_the_chapters_that_it_has_finished(form, path):
    class Words(str):
        """Unlike a plain string or a tuple, it can be watched."""

    watched, alive = [], []

    def write():
        for _ in range(20):
            watched.append(weakref.ref(detail := Words("detail")))
            yield Chapter((Line("x", text("1"), status=StatusCell("none", "y", detail)),))
        alive.extend(each for each in watched if each() is not None)

    sheet = Sheet("Sheet", "", "", "en", write)
    sheet.to_pdf(path) if form == "to_pdf" else getattr(sheet, form)()
    assert 1 <= len(alive) <= 2
