"""The failure load by one method, with its working, beside each regulation's permitted load."""

from collections.abc import Iterator

from ....capacity.result import Capacities, Capacity
from ....checks.results.trace import Trace
from ....locales import Language, msg
from ...blocks import Block, Chapter, Heading
from ...figures.capacity import capacity_figures
from ...sheet import Sheet
from ..common import assembly, data, verdict, wording
from ..common.working import terminal_working, working_blocks
from .answer import banner, summary
from .id_words import METHODS, NOTES, WORKS


def capacity_sheet(capacities: Capacities, words: Language) -> Sheet:
    title = msg("Failure load after {author}", author=msg(METHODS[capacities[0].method]))
    opening = summary(capacities, words) if len(capacities) > 1 else []
    chapters = (_chapter(capacity, words) for capacity in capacities)
    return assembly.assemble(title, capacities.design, words, chapters, opening)


def capacity_summary(capacities: Capacities, words: Language, trace: bool) -> Iterator[Block]:
    """For the terminal: the table, after each working if that is asked for."""
    if trace:
        for each in capacities:
            yield Heading(wording.title(each.result.member, each.result.detail.rules, words))
            yield from terminal_working(each.specimen.work.parts, words)
            yield from _assumptions(each, words)
    yield from summary(capacities, words)


def _chapter(capacity: Capacity, words: Language) -> Chapter:
    rules = capacity.result.detail.rules
    blocks = [
        banner(capacity, words),
        *_data(capacity, words),
        *capacity_figures(capacity, words),
        *working_blocks(capacity.specimen.work.parts, words),
        *_assumptions(capacity, words),
        *assembly.sources([rules], words, *_works(capacity)),
    ]
    return assembly.chapter(capacity.result.member, wording.code_name(rules, words), blocks, words)


def _data(capacity: Capacity, words: Language) -> Iterator[Block]:
    """The bars stand with each section's working, and so not here."""
    specimen = capacity.specimen
    trace = Trace(specimen.detail.reader, specimen.stations[0])
    quoted = ("R", "b_ef", "g", "p") if specimen.member.loads else ("R", "b_ef")
    for name in quoted:
        trace.name(name)
    given = trace.all_data()
    several = len(specimen.member.beam.spans) > 1
    shared = [d for d in given if d.layer is None and not (several and d.name == "l")]
    yield Heading(words(msg("Data")))
    yield from data.description(specimen.member, words)
    yield data.data_table(shared, words, data.other_rows(specimen.member, words))


def _assumptions(capacity: Capacity, words: Language) -> list[Block]:
    rules, notes = capacity.result.detail.rules, capacity.specimen.work.notes
    sentences = []
    for id_ in sorted(notes, key=lambda id_: not notes[id_]):  # assumptions first
        text = words(NOTES[id_]) if id_ in NOTES else wording.note(id_, rules, words)
        sentences.append(wording.starred(text, notes[id_], gap=" "))
    if capacity.reserve and capacity.reserve.safety_factor:
        sentences.append(words(msg("The permitted load is worked out by “zelbet rate”.")))
        sentences += verdict.assumptions(capacity.specimen.rating.result, words, brief=True)
    return assembly.listed(msg("Assumptions"), sentences, words)


def _works(capacity: Capacity) -> list[str]:
    """The method's own publication, and any other that a line cites."""
    authors = (source.split(" ")[0] for source in capacity.specimen.work.sources)
    cited = {capacity.method.title(), *authors}
    return [work for key, work in WORKS.items() if key.split(" ")[0] in cited]
