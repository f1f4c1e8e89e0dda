"""The codes side by side: what each would have built."""

from collections.abc import Iterator
from itertools import groupby

from ....designs.errors import printable
from ....locales import N_, Language, msg
from ....sizing.result import Sized, Sizings
from ...blocks import Block, Bullets, Cell, Column, Heading, Noted, Paragraph, StatusCell, Table
from ..common import assembly, verdict, wording
from ..common.working import terminal_working
from . import design_words
from .bars_chosen import provided_table

REASONS = {
    "too-small": N_("the section is too small"),
    "bars-do-not-fit": N_("the bars do not fit"),
    "no-limits": N_("the regulation gives no limits"),
    "fails": N_("a check fails"),
}


def side_by_side(sizings: Sizings, words: Language) -> Iterator[Block]:
    for name, group in groupby(sizings, lambda sized: sized.given.name):
        found = list(group)
        yield Heading(printable(name))
        yield from assembly.with_footnote(_table(found, words), words)
    yield Paragraph(
        words(msg("Concrete, steel and cost are those of one metre of the member.")), small=True
    )


def sizing_summary(sizings: Sizings, words: Language, trace: bool) -> Iterator[Block]:
    """For the terminal: each design in short, and last the codes side by side."""
    for sized in sizings:
        yield Heading(wording.title(sized.given.name, sized.rules, words))
        if trace:
            yield from terminal_working(sized.parts, sized.given, words)
        if sized.member and sized.provided:
            yield provided_table(sized, words)
        notes = [*details(sized, words), *map(words, sized.remarks)]
        notes += doubts(sized, words)
        yield Bullets(tuple(dict.fromkeys([*notes, *ultimate_verdict(sized, words)])))
    yield from side_by_side(sizings, words)


def details(sized: Sized, words: Language) -> Iterator[str]:
    """The design, or why there is none."""
    if member := sized.member:
        section = design_words.dimensions(member.section, words)
        yield words(msg("Section: {dimensions}", dimensions=section))
        yield from design_words.steel(member, words)
    yield from (printable(words(finding)) for finding in sized.advice)
    if sized.result and sized.reason == "out-of-scope":
        yield from verdict.findings(sized.result, words)


def doubts(sized: Sized, words: Language) -> list[str]:
    """What the outcome rests on that is not the regulation's own."""
    if not (result := sized.result or sized.limits_from):
        return []
    return verdict.assumptions(result, words, brief=True)


def ultimate_verdict(sized: Sized, words: Language) -> Iterator[str]:
    if not sized.ultimate:
        return
    if not (result := sized.ultimate.result):
        yield words(msg("The bars of Atsagortsyan's slab do not fit, so it is not checked."))
        return
    slab, cell = result.detail.member, wording.verdict_cell(result, words)
    yield words(
        msg(
            "Atsagortsyan's slab, by an ultimate-load method of 1948: {section}; {bars}. Under "
            "this regulation: {verdict}.",
            section=design_words.dimensions(slab.section, words),
            bars=design_words.layers_text(slab.bars, words),
            verdict=f"{cell.text} ({cell.detail})" if cell.detail else cell.text,
        )
    )


def _table(found: list[Sized], words: Language) -> Table:
    options = found[0].given.sizing
    prices = options and options.prices
    columns = [
        Column(words(msg("Regulation")), 1.15),
        Column(words(msg("Design")), 3.1),
        Column(f"{words(msg('Concrete'))}, {words.unit('m3')}", 0.9, right=True),
        Column(f"{words(msg('Steel'))}, {words.unit('kg')}", 0.75, right=True),
    ]
    if prices:
        title = ", ".join(filter(None, [words(msg("Cost")), printable(prices.currency or "")]))
        columns.append(Column(title, 0.85, right=True))
    keys = ["concrete", "steel", "cost"][: len(columns) - 2]
    rows = tuple(_row(sized, keys, words) for sized in found)
    return Table((*columns, Column(words(msg("Status")), 1.7)), rows)


def _row(sized: Sized, keys: list[str], words: Language) -> tuple[Cell, ...]:
    design: Cell = "–"
    if member := sized.member:
        steel = ". ".join(design_words.steel(member, words))
        design = Noted(design_words.dimensions(member.section, words), steel)
    values = sized.quantities.values if sized.quantities else {}
    amounts = (words.number(values[key], 3) if key in values else "–" for key in keys)
    return wording.code_name(sized.rules, words), design, *amounts, _status(sized, words)


def _status(sized: Sized, words: Language) -> StatusCell:
    if sized.result and sized.reason not in REASONS:
        return wording.verdict_cell(sized.result, words)
    text = wording.starred(words(msg("no design")), sized.provisional)
    return StatusCell(wording.badge(sized.verdict), text, words(REASONS[sized.reason or "fails"]))
