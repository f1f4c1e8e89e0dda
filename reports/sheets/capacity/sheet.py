"""The failure load by one method, with its working, beside each regulation's permitted load."""

from collections.abc import Iterator, Sequence
from functools import partial

from ....capacity.record.calculation import Stage
from ....capacity.record.for_sheet import FailureWorking
from ....capacity.result import Capacities, Capacity
from ....checks.results.member_data import conversions
from ....locales import Language, msg
from ...blocks import Anchor, Block, Cell, Figure, Gauge, Heading, Paragraph, StatusCell, Table
from ...figures import capacity as graphs
from ...figures import member as figures
from ...sheet import Sheet
from ..common import assembly
from ..common.checks_table import checks_table
from ..common.ledger import Ledger
from ..common.load_table import load_table
from ..common.member import add_data, introduction
from ..phrases import verdict, wording
from .amounts import note_text
from .answer import banner, is_bound, warnings
from .id_words import METHODS, WARNINGS, WORKS
from .summary import summary
from .working import add_forces, add_parts

_MOST_UTILISED = 2
_KEY = msg(
    "Loads and factors are rounded down in the conclusion and in the boxes. “zelbet report” works "
    "out every check, and “zelbet rate” the permitted live load."
)


def capacity_sheet(capacities: Capacities, words: Language, full: bool = False) -> Sheet:
    title = msg("Failure load after {author}", author=msg(METHODS[capacities[0].method]))
    report = assembly.Report(title, capacities.design, capacities.rules, words, full)
    several = len(capacities.design.members) > 1
    opening = partial(summary, capacities, words, printed=True)
    return assembly.assemble(report, opening, capacities, partial(_write, several=several))


def capacity_summary(capacities: Capacities, words: Language, trace: bool) -> Iterator[Block]:
    """For the terminal: the answer and then, if it is asked for, the sheet's whole working."""
    yield from summary(capacities, words, printed=False)
    if trace:
        _, *chapters = capacity_sheet(capacities, words, full=True).chapters
        blocks = (block for chapter in chapters for block in chapter.blocks)
        yield from (block for block in blocks if not isinstance(block, Figure | Anchor))


def _write(capacities: Sequence[Capacity], ledger: Ledger, several: bool) -> None:
    """The member's chapter has the working under the first regulation that gives a load."""
    words, workings = ledger.words, [each.working(ledger.full) for each in capacities]
    lead = next((i for i, each in enumerate(capacities) if each.reserve), 0)
    ledger.start()
    _add_member(capacities, workings, lead, ledger)
    if not several:  # the first page is then this member's, and has its warnings
        for sentence in (text for each in capacities for text in warnings(each, words)):
            ledger.is_new(None if is_bound(sentence, words) else sentence)
    for capacity, working in zip(capacities, workings, strict=True):
        ledger.start(capacity.result.detail.rules)
        ledger.add([banner(capacity, words, ledger.is_new)])
        add_forces(capacity.specimen.detail, working, ledger)
        add_parts([*working.stages[Stage.FAILURE], *working.stages[Stage.DESIGN]], ledger)
        permitted = working.stages[Stage.PERMITTED]
        alone = capacity.specimen.work.figures == capacities[lead].specimen.work.figures
        add_parts((part._replace(title=None) if alone else part for part in permitted), ledger)
        if capacity.specimen.detail.stations:
            ledger.add([_checks(capacity, ledger)])
        _add_to_appendix(capacity, ledger)


def _add_member(
    capacities: Sequence[Capacity], workings: Sequence[FailureWorking], lead: int, ledger: Ledger
) -> None:
    words, capacity, working = ledger.words, capacities[lead], workings[lead]
    detail = capacity.specimen.detail
    ledger.add([*introduction(detail.member, words), *figures.drawings(detail, words)])
    add_data(detail, [each.statics for each in workings], ledger)
    if found := conversions(detail):
        ledger.assume(wording.all_reasons(detail, words))
        ledger.add_working(found)
    if detail.member.loads:
        ledger.add([Heading(words(msg("Loads and statics"))), *figures.scheme(detail, words)])
    ledger.add(load_table(detail, words))
    if any(each.specimen.work.figures != capacity.specimen.work.figures for each in capacities):
        text = msg(
            "The working that follows is for {code}. Where another regulation changes a line, its "
            "own chapter gives it.",
            code=wording.code_name(detail.rules, words),
        )
        ledger.add([Paragraph(words(text))])
    add_forces(detail, working, ledger)
    if working.stages[Stage.FAILURE]:
        ledger.add([Heading(words(msg("Failure")))])
        add_parts(working.stages[Stage.FAILURE], ledger)
        ledger.add(graphs.section_figures(capacity, capacities, words))
    add_parts(working.stages[Stage.DESIGN], ledger)
    ledger.add(graphs.beam_figures(capacity, words))


def _checks(capacity: Capacity, ledger: Ledger) -> Table:
    """Under the given load: what fails or is not checked, and the most utilised of the rest."""
    table = checks_table(capacity.specimen.detail, ledger.words, worst_only=not ledger.full)
    if not ledger.full:
        nearest = sorted(table.rows, key=_utilisation, reverse=True)[:_MOST_UTILISED]
        table = table._replace(rows=tuple(r for r in table.rows if r in nearest or _stands_out(r)))
    first, *others = table.columns
    title = ledger.words(msg("Check under the given load"))
    return table._replace(columns=(first._replace(title=title), *others))


def _utilisation(row: Sequence[Cell]) -> float:
    return max((cell.share for cell in row if isinstance(cell, Gauge)), default=0)


def _stands_out(row: Sequence[Cell]) -> bool:
    return any(isinstance(cell, StatusCell) and cell.badge in ("fail", "open") for cell in row)


def _add_to_appendix(capacity: Capacity, ledger: Ledger) -> None:
    words, result, appendix = ledger.words, capacity.result, ledger.appendix
    rules = result.detail.rules
    for id_, assumed in capacity.specimen.work.notes.items():
        if id_ not in WARNINGS:
            text = wording.starred(note_text(id_, capacity, words), assumed, gap=" ")
            appendix.add_assumption(text, result.member, rules)
    appendix.add_result(result, brief=True)
    if capacity.reserve and capacity.reserve.safety_factor:
        for text in verdict.assumptions(capacity.specimen.rating.result, words, brief=True):
            appendix.add_assumption(text, result.member, rules)
    appendix.add_key(Paragraph(words(_KEY)))
    authors = (source.split(" ")[0] for source in capacity.specimen.work.sources)
    cited = {capacity.method.title(), *authors}
    appendix.add_sources(work for key, work in WORKS.items() if key.split(" ")[0] in cited)
