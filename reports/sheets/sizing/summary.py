"""A sizing on the terminal: the answer, and then each note once."""

from collections.abc import Iterator

from ....designs.errors import printable
from ....locales import Language, msg
from ....sizing.result import Sized, Sizings
from ...blocks import Block, Bullets, Heading, Paragraph
from ..common import verdict, wording
from ..common.working import terminal_working
from . import design_words, outcome, tables
from .conclusion import conclusion
from .money import with_currency


def sizing_summary(sizings: Sizings, words: Language, trace: bool, full: bool) -> Iterator[Block]:
    """`full` adds the steel that is needed, and how the bars were chosen."""
    yield Paragraph(conclusion(sizings, words))
    yield Heading(words(msg("Designs")))
    yield tables.side_by_side(sizings, words, on_sheet=False)
    yield from wording.listed(msg("Reinforcement"), _steel(sizings, words), words)
    yield from _notes(sizings, words, full)
    for sized in sizings if trace or full else ():
        priced = with_currency(words, sized.given)
        yield Heading(wording.title(sized.given.name, sized.rules, words))
        if trace:
            yield from terminal_working(sized.parts, sized.given, priced)
        if sized.search:
            yield tables.search_table(sized, priced)
        if sized.member and sized.provided:
            yield tables.bars_table(sized, words)


def _steel(sizings: Sizings, words: Language) -> Iterator[str]:
    for sized in sizings:
        if member := sized.member:
            steel = design_words.steel(member, words, distances=True, anchorage=True)
            yield f"{wording.title(member.name, sized.rules, words)}: {steel}"


def _notes(sizings: Sizings, words: Language, full: bool) -> Iterator[Block]:
    """Each after the members and regulations that it is for, unless it is for all."""
    notes: dict[str, list[Sized]] = {}
    for sized in sizings:
        for text in dict.fromkeys(_sentences(sized, words, full)):
            notes.setdefault(text, []).append(sized)
    items = (
        text
        if len(whose) == len(sizings)
        else f"{_named(whose, len(sizings.rules), words)}: {text}"
        for text, whose in notes.items()
    )
    if notes:
        yield from (Heading(words(msg("Notes"))), Bullets(tuple(items)))


def _sentences(sized: Sized, words: Language, full: bool) -> Iterator[str]:
    """An assumption that stars the verdict is already the table's footnote."""
    yield from outcome.cautions(sized, words)
    if sized.result and sized.reason == "out-of-scope":
        yield from verdict.findings(sized.result, words)
    yield from map(words, [*sized.remarks, *(sized.conventions if full else ())])
    if sized.ultimate:
        yield outcome.ultimate_verdict(sized, words)[0]
    if result := sized.result or sized.limits_from:
        footnotes = " ".join(outcome.status(sized, words).notes)
        for text in verdict.assumptions(result, words, brief=not full):
            if text.removesuffix(wording.PROVISIONAL).strip() not in footnotes:
                yield text


def _named(whose: list[Sized], regulations: int, words: Language) -> str:
    codes: dict[str, list[str]] = {}
    for sized in whose:
        name = printable(sized.given.name)
        codes.setdefault(name, []).append(wording.code_name(sized.rules, words))
    names = [
        name if len(own) == regulations else f"{name} ({', '.join(own)})"
        for name, own in codes.items()
    ]
    return wording.some_of(names, words)
