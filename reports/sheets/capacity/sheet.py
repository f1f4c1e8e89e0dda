"""The failure load by one method, with its working, beside each regulation's permitted load."""

from collections.abc import Iterator, Sequence

from ....capacity.result import Capacities, Capacity
from ....locales import Language, msg
from ...blocks import Block, Heading
from ...figures.capacity import capacity_figures
from ...sheet import Sheet
from ..common import assembly, verdict, wording
from ..common.ledger import Ledger
from ..common.load_table import load_table
from ..common.member import add_data, introduction
from ..common.working import terminal_working
from .answer import banner, summary
from .id_words import METHODS, NOTES, WORKS


def capacity_sheet(capacities: Capacities, words: Language, full: bool = False) -> Sheet:
    title = msg("Failure load after {author}", author=msg(METHODS[capacities[0].method]))
    report = assembly.Report(title, capacities.design, capacities.rules, words, full)
    return assembly.assemble(report, lambda: summary(capacities, words), capacities, _write)


def capacity_summary(capacities: Capacities, words: Language, trace: bool) -> Iterator[Block]:
    """For the terminal: the table, after each working if that is asked for."""
    if trace:
        for each in capacities:
            yield Heading(wording.title(each.result.member, each.result.detail.rules, words))
            yield from terminal_working(each.specimen.work.parts, each.specimen.member, words)
            yield from _assumptions(each, words)
    yield from summary(capacities, words)


def _write(capacities: Sequence[Capacity], ledger: Ledger) -> None:
    words, detail = ledger.words, capacities[0].specimen.detail
    ledger.start()
    ledger.add(introduction(detail.member, words))
    add_data(detail, [], ledger)
    ledger.add(load_table(detail, words))
    for capacity in capacities:
        ledger.start(capacity.result.detail.rules)
        ledger.add([banner(capacity, words)])
        ledger.add_once(capacity_figures(capacity, words))
        ledger.add_working(capacity.specimen.work.parts)
        ledger.add_once(_assumptions(capacity, words))
        ledger.appendix.add_sources(_works(capacity))


def _assumptions(capacity: Capacity, words: Language) -> list[Block]:
    rules, notes = capacity.result.detail.rules, capacity.specimen.work.notes
    sentences = []
    for id_ in sorted(notes, key=lambda id_: not notes[id_]):  # assumptions first
        text = words(NOTES[id_]) if id_ in NOTES else wording.note(id_, rules, words)
        sentences.append(wording.starred(text, notes[id_], gap=" "))
    if capacity.reserve and capacity.reserve.safety_factor:
        sentences.append(words(msg("The permitted load is worked out by “zelbet rate”.")))
        sentences += verdict.assumptions(capacity.specimen.rating.result, words, brief=True)
    return wording.listed(msg("Assumptions"), sentences, words)


def _works(capacity: Capacity) -> list[str]:
    """The method's own publication, and any other that a line cites."""
    authors = (source.split(" ")[0] for source in capacity.specimen.work.sources)
    cited = {capacity.method.title(), *authors}
    return [work for key, work in WORKS.items() if key.split(" ")[0] in cited]
