"""The sizing sheet: the design, how it was found, and its full check."""

from collections.abc import Sequence

from ....locales import Language, msg
from ....sizing.result import Sized, Sizings
from ....sizing.sources import REFERENCES
from ....sizing.ultimate_slab import UltimateSlab
from ...blocks import Banner, Bullets, Heading, Paragraph
from ...sheet import Sheet
from ..common import assembly, verdict, wording
from ..common.checks_table import checks_table
from ..common.ledger import Ledger
from ..common.member import add_check, add_member, working_of
from .bars_chosen import provided_table
from .summary import REASONS, details, doubts, side_by_side, ultimate_verdict


def sizing_sheet(sizings: Sizings, words: Language, full: bool = False) -> Sheet:
    report = assembly.Report(msg("Sizing"), sizings.design, sizings.rules, words, full)
    return assembly.assemble(report, lambda: side_by_side(sizings, words), sizings, _write)


def _write(sizings: Sequence[Sized], ledger: Ledger) -> None:
    words = ledger.words
    for sized in sizings:
        ledger.start(sized.rules)
        ledger.add([_banner(sized, words)])
        _sizing(sized, ledger)
        if sized.ultimate:
            _ultimate(sized, sized.ultimate, ledger)
        cited = {source for work in sized.all_calculations for source in work.sources}
        ledger.appendix.add_sources(work for source, work in REFERENCES.items() if source in cited)
        if sized.result and sized.reason != "out-of-scope":
            title = (
                msg("Check of the design") if sized.member else msg("Check of the nearest attempt")
            )
            working = working_of(sized.result.detail, ledger.full)
            ledger.add([Heading(words(title), 3)])
            add_member([sized.result.detail], [working], ledger)
            add_check(sized.result, working, ledger)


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


def _sizing(sized: Sized, ledger: Ledger) -> None:
    words = ledger.words
    if sized.calculations or sized.quantities:
        ledger.add([Heading(words(msg("Sizing")))])
    if sized.calculations and sized.result:
        text = msg(
            "The forces, widths and limits are those of the check below, which derives them."
        )
        ledger.add([Paragraph(words(text))])
    for work in sized.calculations:
        ledger.add_working(work.parts)
    if sized.provided:
        ledger.add([Heading(words(msg("Bars chosen")), 3)])
        ledger.add([provided_table(sized, words)])
    if sized.remarks:
        ledger.add([Bullets(tuple(dict.fromkeys(map(words, sized.remarks))))])
    if sized.quantities:
        ledger.add_working(sized.quantities.parts)


def _ultimate(sized: Sized, slab: UltimateSlab, ledger: Ledger) -> None:
    words = ledger.words
    ledger.add([Heading(words(msg("For comparison: Atsagortsyan")))])
    text = msg(
        "This method sizes for the load at failure, with a safety factor. It dates from 1948 and "
        "is no part of the regulation. Its slab is not the design of this sheet."
    )
    ledger.add([Paragraph(words(text))])
    ledger.add_working(slab.work.parts)
    ledger.add([Heading(words(msg("Check of his slab")), 3)])
    ledger.add(map(Paragraph, ultimate_verdict(sized, words)))
    if slab.result and slab.result.detail.stations:
        ledger.add([checks_table(slab.result.detail, words)])
