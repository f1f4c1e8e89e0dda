"""The codes side by side, and why they differ."""

from collections.abc import Iterator, Sequence

from ....checks.causes.search import Causes
from ....checks.engine import Results
from ....checks.results.check_result import CheckResult
from ....checks.results.decisive import worst_of_each
from ....checks.results.detail import Detail
from ....checks.results.result import Result
from ....designs.errors import printable
from ....locales import Language, msg
from ...blocks import Block, Cell, Column, Figure, Heading, StatusCell, Table
from ...figures.bars import ChartRow, bar_chart
from ...sheet import Sheet
from ..check.conclusion import opening, overview
from ..common import assembly, member
from ..common.appendix import Appendix
from ..common.ledger import Ledger
from ..phrases import verdict, wording
from ..phrases.lists import listed
from ..phrases.locations import place_name
from ..phrases.notices import Notices
from .names import Names
from .provisions import provisions_table
from .sentences import further_sentences, sentence_of_cause, worth_saying

_MOST_DETAILED = 50
"""With more members than this, the terminal gives each only its sentence of cause."""


def comparison_sheet(results: Results, words: Language, full: bool = False) -> Sheet:
    causes, names = Causes(), Names(results.rules, words)

    def write(own: Sequence[Result], ledger: Ledger) -> None:
        ledger.start(new_page=len(results.design.members) > 1)
        if not full:  # or else it opens the working
            ledger.add(member.introduction(own[0].detail.member, words))
        ledger.add(_comparison(own, causes, names, ledger.appendix))
        if full:
            member.add_checks(own, ledger)
        for result in own:
            ledger.appendix.add_result(result, brief=True)

    title = msg("Comparison of regulations")
    report = assembly.Report(title, results.design, results.rules, words, full, with_reactions=full)
    return assembly.assemble(report, lambda: opening(results, words), results, write)


def comparison_summary(results: Results, words: Language, full: bool = False) -> Iterator[Block]:
    """For the terminal. `full` adds every check."""
    causes, names = Causes(), Names(results.rules, words)
    notes = Notices(len(results.design.members), results.rules, words)
    for own in results.by_member():
        for result in own:
            notes.add_for(result, verdict.warnings(result, words))
        said = worth_saying(own, causes.of(own))
        yield Heading(printable(own[0].member))
        yield sentence_of_cause(own, said, names)
        if full or len(results.design.members) <= _MOST_DETAILED:
            yield from further_sentences(own, said, names)
            yield from filter(None, [provisions_table(own, said, names)])
        if full:
            yield from _checks(own, words, si=False)
    yield from listed(msg("Notes"), notes, words)
    yield Heading(words(msg("Verdicts")))
    yield overview(results, words)


def _comparison(
    results: Sequence[Result], causes: Causes, names: Names, appendix: Appendix
) -> Iterator[Block]:
    words, said = names.words, worth_saying(results, causes.of(results))
    sentence = sentence_of_cause(results, said, names)
    # A figure has no footnotes, so those of the bars' stars go with the sentence above them.
    of_bars = (note for result in results for note in verdict.banner_reasons(result, words))
    yield sentence._replace(notes=tuple(dict.fromkeys([*sentence.notes, *of_bars])))
    yield _bars(results, words)
    if table := provisions_table(results, said, names, appendix):
        yield Heading(words(msg("Deciding provisions")))
        yield table
    yield from further_sentences(results, said, names)
    yield from _checks(results, words)


def _bars(results: Sequence[Result], words: Language) -> Figure:
    rows = []
    for result in results:
        check = wording.deciding_check(result) if result.verdict != "incomplete" else None
        name, text = _name(result, words), wording.verdict_cell(result, words).text
        if check and (worse := result.detail.governing) and worse != check:
            text += (
                f" ({wording.starred(wording.utilisation(worse.utilisation, True, words), True)})"
            )
        rows.append(ChartRow(name, check.utilisation if check else None, text))
    caption = words(msg("Utilisation of the governing check under each regulation."))
    return bar_chart(caption, rows, words(msg("limit")))


def _name(result: Result, words: Language) -> str:
    return wording.code_name(result.detail.rules, words)


def _checks(results: Sequence[Result], words: Language, si: bool = True) -> Iterator[Block]:
    if rows := _check_rows(results, words, si):
        yield Heading(words(msg("Checks: utilisation, and value / limit")))
        yield Table(_columns(words(msg("Check")), results, words), rows)


def _columns(first: str, results: Sequence[Result], words: Language) -> tuple[Column, ...]:
    return Column(first), *(Column(_name(result, words), 1.1) for result in results)


def _check_rows(
    results: Sequence[Result], words: Language, si: bool
) -> tuple[tuple[Cell, ...], ...]:
    """Each check at its worst section, as value / limit."""
    found: dict[str, dict[str, Cell]] = {}
    titles: dict[str, tuple[bool, str]] = {}
    for result in results:
        detail = result.detail
        for key in worst_of_each(detail).values() if detail.stations else ():
            if (check := detail.checks[key]).kind != "note":
                name = wording.check_name(check, detail.rules, words, placed=False)
                titles.setdefault(check.id, (check.kind != "stress", name))
                notes = wording.reasons(detail.doubts(*key), detail.rules, words)
                cell = _cell(check, detail, words, si)._replace(notes=notes)
                found.setdefault(check.id, {})[result.code] = cell
    return tuple(
        (titles[id_][1], *(found[id_].get(result.code, "") for result in results))
        for id_ in sorted(titles, key=lambda id_: titles[id_][0])
    )


def _cell(check: CheckResult, detail: Detail, words: Language, si: bool) -> StatusCell:
    status = wording.check_status(check, words)
    place = place_name(check.location, words, detail.member)
    if check.value is None or check.limit is None:
        return status._replace(detail=place)
    if check.utilisation is not None and (check.kind == "stress" or not check.met):
        share = wording.utilisation(check.utilisation, not check.met, words)
        share = share if check.met else f"{share} > 1"
        status = status._replace(text=wording.starred(share, check.provisional))
    digits = wording.compared(check)
    value = words.number(check.value, digits)
    parts = [f"{value} / {words.quantity(check.limit, check.unit, digits)}"]
    if si and (limit := wording.modern(check.limit, check.unit, words, digits)):
        value = wording.modern(check.value, check.unit, words, digits).rpartition("\u00a0")[0]
        parts.append(f"{value}\u00a0/\u00a0{limit}")
    return status._replace(detail="; ".join(filter(None, (*parts, place))))
