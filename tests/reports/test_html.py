"""The sheet as HTML, on a page of its own and in a notebook."""

import re
from html.parser import HTMLParser

import pytest
from builders import AUSTRIA, EXAMPLES, beam, column, design
from printed import blocks

import zelbet
from zelbet.cli import run
from zelbet.reports import maths
from zelbet.reports.blocks import (
    Anchor,
    Banner,
    Bullets,
    Chapter,
    Column,
    Figure,
    Footnote,
    Gauge,
    Heading,
    Line,
    Noted,
    PageOf,
    Paragraph,
    Signatures,
    StatusCell,
    Table,
)
from zelbet.reports.html.mathml import mathml
from zelbet.reports.maths import Math
from zelbet.reports.shapes import Circle, Label
from zelbet.reports.sheet import Sheet

MARKUP = "</style></title><b x='1'>\"A&amp;B\""
BEAM = EXAMPLES / "beam.yaml"


class Parsed(HTMLParser):
    """It fails on an element that is not closed in order."""

    def __init__(self, html):
        super().__init__()
        self.elements, self.text, self.styles, self._open = [], "", "", []
        self.feed(html)
        assert not self._open

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))
        if tag not in ("meta", "col"):
            self._open.append(tag)

    def handle_endtag(self, tag):
        assert self._open.pop() == tag

    def handle_data(self, data):
        if self._open[-1:] == ["style"]:
            self.styles += data
        else:
            self.text += data

    def values(self, attribute):
        return [found[attribute] for _, found in self.elements if attribute in found]


def squeezed(text):
    return "".join(text.split())


def every_block(words):
    math, see = (
        maths.row(maths.text(words), Math("symbol", words, subscript=words)),
        PageOf(words, words, words),
    )
    status = StatusCell("fail", words, words, (Footnote(words, words),))
    cells = words, math, status, Gauge(1.2, words), Noted(words, words), see
    content = (
        Anchor(words),
        Heading(words),
        Paragraph(words),
        Bullets((words,)),
        Banner("pass", words, (words,)),
        Table((Column(words),) * len(cells), (cells,)),
        Line(words, math, margin=words, status=status),
        Figure(words, 50, (Label((9, 9), words), Label((9, 30), math))),
        Signatures((words,), (words,)),
    )
    return Sheet(words, words, words, "en", lambda: [Chapter(content, words, words)])


@pytest.mark.parametrize("form", [Sheet.to_html, Sheet._repr_html_])
def test_users_text_stays_text(form):
    plain, marked = (Parsed(form(every_block(words))) for words in ("Q" * len(MARKUP), MARKUP))

    def shape(page):
        return {(tag, *attributes) for tag, attributes in page.elements}

    assert shape(marked) == shape(plain)
    assert squeezed(marked.text).replace(squeezed(MARKUP), "Q" * len(MARKUP)) == squeezed(
        plain.text
    )
    assert marked.values("aria-label")[0].startswith(MARKUP)


def test_the_page_holds_the_sheet_and_needs_nothing_else(tmp_path):
    assert run(["report", str(BEAM), "--lang", "ru", "-o", str(tmp_path / "out.html")]) == 0
    sheet = zelbet.sheet(zelbet.check(zelbet.load(BEAM)), "ru")
    html = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert html == sheet.to_html()
    page = Parsed(html)
    tags, text = {tag for tag, _ in page.elements}, squeezed(page.text)
    assert {"math", "mfrac", "svg", "figcaption", "h1", "thead"} <= tags
    assert not tags & {"script", "link", "img", "iframe", "object"}
    assert not re.search(r"url\(|@import|src=", html)
    assert set(page.values("lang")) == {"ru"}
    assert {link[1:] for link in page.values("href")} <= set(page.values("id"))
    for block in blocks(sheet, "heading", "paragraph", "verdict", "step", "root", "figure"):
        assert squeezed(block["text"]) in text


def test_mathematics_keeps_its_structure():
    square = Math("power", parts=(Math("symbol", "l", subscript="1"), maths.text("2")))
    html = mathml(Math("root", parts=(Math("fraction", parts=(square, maths.text("8,5"))),)))
    assert re.sub(r' \w+="\w+"', "", html) == (
        "<math><msqrt><mfrac><msubsup><mi>l</mi><mtext>1</mtext><mn>2</mn></msubsup>"
        "<mn>8,5</mn></mfrac></msqrt></math>"
    )


def test_a_fraction_too_long_for_a_line_can_break_and_keeps_its_brackets():
    terms = maths.joined("+", [maths.text(str(1000 + i)) for i in range(40)])
    fraction = Math("fraction", parts=(Math("group", parts=(terms,)), maths.text("2")))
    page = Parsed(mathml(fraction))
    assert page.text == squeezed(str(fraction))
    assert [tag for tag, _ in page.elements].count("math") > 5


def test_a_figure_stands_the_right_way_up():
    figure = Figure("", 100, (Circle((20, 90), 3),))
    page = Parsed(Sheet("", "", "", "en", lambda: [Chapter((figure,))]).to_html())
    top = float(page.values("viewbox")[0].split()[1])
    assert float(page.values("cy")[0]) - top == pytest.approx(10, abs=2.5)


@pytest.mark.parametrize(
    "answer",
    [
        lambda: zelbet.check(design(beam()), AUSTRIA),
        lambda: zelbet.check(design(beam()), AUSTRIA)[0],
        lambda: zelbet.compare(design(column())),
        lambda: zelbet.rate(design(beam()), AUSTRIA),
        lambda: zelbet.capacity(design(beam()), "thullie", AUSTRIA),
        lambda: zelbet.size(design(beam()), AUSTRIA),
    ],
)
def test_a_notebook_shows_each_kind_of_result_as_its_sheet(answer):
    found = answer()
    assert Parsed(found._repr_html_()).text == Parsed(zelbet.sheet(found)._repr_html_()).text


def test_in_a_notebook_no_style_leaks_and_no_id_collides():
    sheet = every_block("B1")
    one, other = Parsed(sheet._repr_html_()), Parsed(sheet._repr_html_())
    assert one.values("href") == [f"#{name}" for name in one.values("id")] != other.values("href")
    rules = re.sub(r"/\*.*?\*/|@media[^{]*\{|\([^)]*\)", "", one.styles)
    selectors = [each for found in re.findall(r"([^{}]+)\{", rules) for each in found.split(",")]
    assert len(selectors) > 20
    assert all(selector.split()[0] == "div.zelbet" for selector in selectors)


def test_a_notebook_is_spared_a_huge_sheet_and_says_so():
    table = Table((Column("Member"),), (("B1",),) * 100_000)
    html = Sheet("", "", "", "en", lambda: [Chapter((table,))] * 3)._repr_html_()
    assert len(html) < 100_000
    assert html.count("too long to show") == 1
    many = zelbet.check(design(*(beam(name=f"B{i}") for i in range(51))))
    assert many._repr_html_().startswith("<p>204 results are too many")
