"""The sizing sheet: the design, how it was found, and its full check."""

from collections.abc import Iterator

from ....locales import Language, msg
from ....sizing.result import Sized, Sizings
from ....sizing.sources import REFERENCES
from ....sizing.ultimate_slab import UltimateSlab
from ...blocks import Banner, Block, Bullets, Chapter, Heading, Paragraph
from ...sheet import Sheet
from ..check import check_blocks
from ..common import assembly, verdict, wording
from ..common.working import working_blocks
from .bars_chosen import provided_table
from .summary import REASONS, details, doubts, side_by_side, ultimate_verdict


def sizing_sheet(sizings: Sizings, words: Language) -> Sheet:
    opening = side_by_side(sizings, words) if len(sizings) > 1 else ()
    chapters = (_chapter(sized, words) for sized in sizings)
    return assembly.assemble(msg("Sizing"), sizings.design, words, chapters, opening)


def _chapter(sized: Sized, words: Language) -> Chapter:
    blocks = [_banner(sized, words), *_sizing(sized, words)]
    if sized.ultimate:
        blocks += _ultimate(sized, sized.ultimate, words)
    cited = {source for work in sized.all_calculations for source in work.sources}
    works = [reference for source, reference in REFERENCES.items() if source in cited]
    if sized.result and sized.reason != "out-of-scope":
        title = msg("Check of the design") if sized.member else msg("Check of the nearest attempt")
        blocks += [Heading(words(title)), *check_blocks(sized.result, words, *works)]
    else:
        blocks += assembly.sources([sized.rules], words, *works)
    return assembly.chapter(sized.given.name, wording.code_name(sized.rules, words), blocks, words)


def _banner(sized: Sized, words: Language) -> Banner:
    lines = list(details(sized, words))
    if sized.result:
        lines += verdict.findings(sized.result, words)
    else:
        lines += doubts(sized, words)
        if sized.provisional:
            lines.append(assembly.footnote(words).text)
    if sized.reason in REASONS:
        headline = words(msg("No design is possible: {reason}", reason=msg(REASONS[sized.reason])))
    elif sized.result and (sized.reason or wording.by_own_limits(sized.result)):
        headline = verdict.banner(sized.result, words).headline.removesuffix(wording.PROVISIONAL)
    else:
        headline = words(msg("This design meets the regulation"))
    headline = wording.starred(headline, sized.provisional)
    return Banner(wording.badge(sized.verdict), headline, tuple(dict.fromkeys(lines)))


def _sizing(sized: Sized, words: Language) -> Iterator[Block]:
    if sized.calculations or sized.quantities:
        yield Heading(words(msg("Sizing")))
    if sized.calculations and sized.result:
        text = msg(
            "The forces, widths and limits are those of the check below, which derives them."
        )
        yield Paragraph(words(text))
    for work in sized.calculations:
        yield from working_blocks(work.parts, words, level=3)
    if sized.provided:
        yield Heading(words(msg("Bars chosen")), 3)
        yield provided_table(sized, words)
    if sized.remarks:
        yield Bullets(tuple(dict.fromkeys(map(words, sized.remarks))))
    if sized.quantities:
        yield from working_blocks(sized.quantities.parts, words, level=3)


def _ultimate(sized: Sized, slab: UltimateSlab, words: Language) -> Iterator[Block]:
    yield Heading(words(msg("For comparison: Atsagortsyan")))
    text = msg(
        "This method sizes for the load at failure, with a safety factor. It dates from 1948 and "
        "is no part of the regulation. Its slab is not the design of this sheet."
    )
    yield Paragraph(words(text))
    yield from working_blocks(slab.work.parts, words, level=3)
    yield Heading(words(msg("Check of his slab")), 3)
    yield from map(Paragraph, ultimate_verdict(sized, words))
    if slab.result and slab.result.detail.stations:
        yield from verdict.checks_table(slab.result, words)
