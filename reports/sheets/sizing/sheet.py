"""The report of a sizing: the designs side by side, and how each was found and checked."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ....checks.results.detail import Detail
from ....checks.results.result import Result
from ....checks.results.working import SheetWorking
from ....locales import Language, msg
from ....sizing.result import Sized, Sizings
from ....sizing.sources import REFERENCES
from ....sizing.working.in_order import SizingWorking, sizing_working
from ....working.entries import UnderLoads
from ....working.figures import SectionSketch
from ....working.parts import Part
from ...blocks import Block, Heading, Paragraph
from ...figures import member as figures
from ...sheet import Sheet
from ..common import assembly
from ..common.checks_table import checks_table
from ..common.ledger import Ledger
from ..common.load_table import load_table
from ..common.member import add_check, add_load_cases, add_passed_down, add_sections, add_statics
from ..phrases import verdict, wording
from . import abridged, outcome, tables
from .conclusion import conclusion
from .given import add_given
from .money import with_currency


def sizing_sheet(sizings: Sizings, words: Language, full: bool = False) -> Sheet:
    def write(own: Sequence[Sized], ledger: Ledger) -> None:
        first = ledger.member is sizings.design.members[0]
        _write(own, ledger, new_page=len(sizings) > 1 and (first or full))

    report = assembly.Report(
        msg("Sizing"), sizings.design, sizings.rules, words, full, with_reactions=True
    )
    sheet = assembly.assemble(report, lambda: _opening(sizings, words, full), sizings, write)
    return sheet if full else replace(sheet, write=lambda: abridged.abridged(sheet.write(), words))


def _opening(sizings: Sizings, words: Language, full: bool) -> Iterator[Block]:
    yield Heading(words(msg("Conclusion")))
    reasons = (note for sized in sizings for note in outcome.status(sized, words).notes)
    yield Paragraph(conclusion(sizings, words), notes=tuple(dict.fromkeys(reasons)))
    yield tables.side_by_side(sizings, words, on_sheet=True)
    text = msg(
        "Forces, limits and effective depths depend on the result, so it is found by trial. "
        "Each regulation shows its last trial."
    )
    yield Paragraph(" ".join(map(words, [text] if full else [text, abridged.KEY])), small=True)


def _write(sizings: Sequence[Sized], ledger: Ledger, new_page: bool) -> None:
    words = ledger.words = with_currency(ledger.words, sizings[0].given)
    workings = [sizing_working(sized, ledger.full) for sized in sizings]
    ledger.start(new_page=new_page)
    add_given(sizings, workings, ledger)
    for sized, working in zip(sizings, workings, strict=True):
        ledger.start(sized.rules)
        ledger.add([outcome.banner(sized, words)])
        if sized.detail and sized.detail.stations:
            _add_forces(sized.detail, working, ledger)
        _add_sizing(sized, working, ledger)
        if sized.result:
            _add_check(sized.result, working, ledger)
        elif sized.limits_from:
            for text in verdict.assumptions(sized.limits_from, words, brief=True):
                ledger.appendix.add_assumption(text, sized.given.name, sized.rules)
        # They bear on no verdict, and beside other regulations they govern only a search.
        if ledger.full or sized.search or len(sizings) == 1:
            ledger.add_working(working.closing)
        _add_ultimate(sized, ledger)
        cited = {source for work in sized.all_calculations for source in work.sources}
        ledger.appendix.add_sources(work for source, work in REFERENCES.items() if source in cited)


def _add_forces(detail: Detail, working: SizingWorking, ledger: Ledger) -> None:
    words = ledger.words
    if ledger.full:
        ledger.add([*figures.drawings(detail, words), *figures.scheme(detail, words)])
        ledger.add_once(load_table(detail, words, ledger.links))
        add_statics(detail, SheetWorking((), working.loads, working.cases, []), ledger)
        ledger.add(figures.envelopes([detail], words))
        return
    ledger.assume(wording.all_reasons(detail, words))
    if ledger.is_new(figures.scheme):
        ledger.add(figures.scheme(detail, words))
    if detail.member.carries:  # under each regulation, the members above have their own weights
        ledger.add(load_table(detail, words, ledger.links))
    ledger.add_working(working.loads)
    add_load_cases(detail, working.cases, ledger)
    add_passed_down(detail, ledger)


def _add_sizing(sized: Sized, working: SizingWorking, ledger: Ledger) -> None:
    words = ledger.words
    ledger.add_working([*working.depth, *working.search])
    if sized.search:
        ledger.add([tables.search_table(sized, words)])
    ledger.add_working(working.steel)
    if sized.provided:
        ledger.add([tables.bars_table(sized, words)])
    if remarks := [words(each) for each in dict.fromkeys(sized.remarks)]:
        ledger.add([Paragraph(" ".join(remarks), small=True)])
    ledger.add_working(working.fittings)


def _add_check(result: Result, working: SizingWorking, ledger: Ledger) -> None:
    detail, words = result.detail, ledger.words
    if ledger.full:
        add_check(result, SheetWorking((), [], [], working.check), ledger)
        ledger.add(figures.permitted_forces([detail], words))
        return
    ledger.appendix.add_result(result)
    if detail.stations:
        # The load cases stand above, and one design is drawn for the member.
        known = (UnderLoads,) if working.cases else ()
        drawn = () if ledger.is_new(SectionSketch) else (SectionSketch,)
        add_sections(detail, (_without(known + drawn, part) for part in working.check), ledger)
        ledger.add([checks_table(detail, words, worst_only=True)])
        ledger.add(map(Paragraph, verdict.explanations(result, words, ("fail",))))


def _without(kinds: tuple[type, ...], part: Part) -> Part:
    return part._replace(entries=tuple(e for e in part.entries if not isinstance(e, kinds)))


def _add_ultimate(sized: Sized, ledger: Ledger) -> None:
    if not (slab := sized.ultimate):
        return
    words = ledger.words
    text = msg(
        "This method sizes for the load at failure, with a safety factor. It dates from 1948 and "
        "is no part of the regulation. Its slab is not the design of this sheet."
    )
    ledger.add([Heading(words(msg("For comparison: Atsagortsyan"))), Paragraph(words(text))])
    ledger.add_working(slab.work.parts)
    found, notes = outcome.ultimate_verdict(sized, words)
    ledger.add(
        [Heading(words(msg("Check of Atsagortsyan's slab")), 3), Paragraph(found, notes=notes)]
    )
    if slab.result and slab.result.detail.stations:
        ledger.add([checks_table(slab.result.detail, words, worst_only=not ledger.full)])
