"""A sizing on the terminal: the answer, and then each note once."""

from collections.abc import Iterator

from ....locales import Language, msg
from ....sizing.result import Sized, Sizings
from ...blocks import Block, Heading, Paragraph
from ..common.working import terminal_working
from ..phrases import verdict, wording
from ..phrases.lists import listed
from ..phrases.notices import Notices
from . import design_words, outcome, tables
from .conclusion import conclusion
from .money import with_currency


def sizing_summary(sizings: Sizings, words: Language, trace: bool, full: bool) -> Iterator[Block]:
    """`full` adds the steel that is needed, and how the bars were chosen."""
    yield Paragraph(conclusion(sizings, words))
    yield Heading(words(msg("Designs")))
    yield tables.side_by_side(sizings, words, on_sheet=False)
    yield from listed(msg("Reinforcement"), _steel(sizings, words), words)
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


def _notes(sizings: Sizings, words: Language, full: bool) -> list[Block]:
    notices = Notices(len(sizings.design.members), sizings.rules, words)
    for sized in sizings:
        for text in _sentences(sized, words, full):
            notices.add(text, sized.given.name, sized.rules)
    return listed(msg("Notes"), notices, words)


def _sentences(sized: Sized, words: Language, full: bool) -> Iterator[str]:
    """An assumption that stars the verdict is already the table's footnote."""
    yield from outcome.cautions(sized, words)
    if sized.result and sized.reason == "out-of-scope":
        yield from verdict.findings(sized.result, words)
    yield from map(words, [*sized.remarks, *(sized.conventions if full else ())])
    if sized.ultimate:
        yield outcome.ultimate_verdict(sized, words)[0]
    if result := sized.result or sized.limits_from:
        footnotes = " ".join(note.text for note in outcome.status(sized, words).notes)
        for text in verdict.assumptions(result, words, brief=not full):
            if text.removesuffix(wording.PROVISIONAL).strip() not in footnotes:
                yield text
