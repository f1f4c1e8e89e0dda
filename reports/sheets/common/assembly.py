"""What every kind of sheet shares: its opening, its contents, its sources and its last word."""

from collections.abc import Iterable, Iterator, Sequence

from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....designs.model.design import Design
from ....locales import Language, Message, msg
from ...blocks import (
    Anchor,
    Block,
    Bullets,
    Cell,
    Chapter,
    Column,
    Heading,
    PageOf,
    Paragraph,
    Signatures,
    StatusCell,
    Table,
)
from ...sheet import Sheet
from .wording import PROVISIONAL, code_name


def assemble(
    title: Message,
    design: Design,
    words: Language,
    chapters: Iterable[Chapter],
    opening: Iterable[Block] = (),
) -> Sheet:
    """A sheet of these chapters. An `opening` gets a page of its own, with the contents."""
    chapters, opening = list(chapters), list(opening)
    project = printable(design.title or "")
    signatures = Signatures((words(msg("Prepared by")), words(msg("Checked by"))))
    if opening:
        head = Heading(project or words(title), 1)
        contents = _contents(chapters, words)
        chapters = [
            each._replace(blocks=(Anchor(f"chapter-{i}"), *each.blocks))
            for i, each in enumerate(chapters, 1)
        ]
        chapters.insert(0, Chapter((head, signatures, *opening, *contents, disclaimer(words))))
    else:
        heading, *rest = chapters[0].blocks
        chapters[0] = chapters[0]._replace(blocks=(heading, signatures, *rest))
    date = words.date(design.date) if design.date else ""
    return Sheet(words(title), project, date, words.code, lambda: chapters)


def chapter(member: str, regulation: str, blocks: Iterable[Block], words: Language) -> Chapter:
    """A member's chapter, under its heading and over the disclaimer."""
    member = printable(member)
    heading = Heading(f"{member} · {regulation}" if regulation else member, 1)
    return Chapter((heading, *blocks, disclaimer(words)), member, regulation)


def disclaimer(words: Language) -> Paragraph:
    text = msg("This is a check under a historical regulation, not an assessment of safety today.")
    return Paragraph(words(text))


def matrix(
    rules: Sequence[RuleSet], rows: Iterable[tuple[str, Sequence[Cell]]], words: Language
) -> list[Block]:
    """Members against codes, with a footnote if any cell is provisional."""
    codes = (Column(code_name(each, words), 1.3) for each in rules)
    cells = tuple((printable(member), *found) for member, found in rows)
    return with_footnote(Table((Column(words(msg("Member"))), *codes), cells), words)


def with_footnote(table: Table, words: Language) -> list[Block]:
    cells = (cell for row in table.rows for cell in row)
    if not any(isinstance(cell, StatusCell) and cell.text.endswith(PROVISIONAL) for cell in cells):
        return [table]
    return [table, footnote(words)]


def footnote(words: Language) -> Paragraph:
    text = msg(
        "Provisional: it rests on an assumed provision or a derived property of the material."
    )
    return Paragraph(f"{PROVISIONAL} {words(text)}", small=True)


def listed(title: Message, items: Iterable[str], words: Language) -> list[Block]:
    """A heading over a list, or nothing if the list is empty."""
    found = tuple(dict.fromkeys(items))
    return [Heading(words(title)), Bullets(found)] if found else []


def sources(rules: Iterable[RuleSet], words: Language, *more: str) -> list[Block]:
    """The regulations, the publications that they are known from, and `more`."""
    rules = list(rules)
    titles = [f"{words(each.title)}." for each in rules]
    works = [work for each in rules for work in each.references.values()]
    return listed(msg("Sources"), map(printable, [*titles, *works, *more]), words)


def _contents(chapters: list[Chapter], words: Language) -> Iterator[Block]:
    pages: dict[str, dict[str, PageOf]] = {}
    for i, each in enumerate(chapters, 1):
        page = PageOf(f"chapter-{i}", f"chapter-{i}", f"#{i + 1}")
        pages.setdefault(each.member, {}).setdefault(each.regulation, page)
    if len(pages) < 2:
        return
    titles = list(dict.fromkeys(each.regulation for each in chapters))
    columns = [Column(title or words(msg("Page")), 1.3, right=True) for title in titles]
    rows = tuple((member, *(at.get(t, "") for t in titles)) for member, at in pages.items())
    yield Heading(words(msg("Contents")))
    yield Table((Column(words(msg("Member"))), *columns), rows)
