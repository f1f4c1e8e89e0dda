"""What `zelbet check` prints: the verdicts, what fails and what would mend it, each note once."""

from collections.abc import Iterator

from ....checks.engine import Results
from ....checks.results.detail import Detail
from ....checks.results.result import Result
from ....designs.errors import printable
from ....locales import Language, msg
from ...blocks import (
    Anchor,
    Block,
    Cell,
    Column,
    Figure,
    Gauge,
    Heading,
    Line,
    Paragraph,
    StatusCell,
    Table,
)
from ..common import assembly, statics
from ..common.appendix import Appendix
from ..common.checks_table import checks_table
from ..common.ledger import Ledger
from ..common.links import Links
from ..common.member import add_sections, add_statics, working_of
from ..phrases import verdict, wording
from ..phrases.lists import listed
from ..phrases.notices import Notices

_EXPLAINED = "fail", "not-checked", "not-regulated", "out-of-scope"
_Row = tuple[Cell, ...]


class _Summary:
    """All that is kept of the results, which are read once and let go."""

    def __init__(self, results: Results, words: Language) -> None:
        self.words = words
        self.verdicts: dict[str, list[Cell]] = {}
        self.failures: list[_Row] = []
        self.mends, self.notes, self.stars = (
            Notices(len(results.design.members), results.rules, words) for _ in range(3)
        )

    def add(self, result: Result, every_note: bool) -> None:
        words, detail, names = self.words, result.detail, (result.member, result.detail.rules)
        cell = self.without_notes(wording.verdict_cell(result, words), result)
        self.verdicts.setdefault(result.member, []).append(cell)
        for text in verdict.explanations(result, words, _EXPLAINED):
            self.notes.add(text, *names)
        for id_, provisional in detail.assumptions.items():
            if provisional and every_note:
                self.stars.add(wording.note(id_, detail.rules, words), *names)
            elif not provisional and (every_note or detail.rules.notes[id_].warning):
                self.notes.add(wording.note(id_, detail.rules, words), *names)
        if result.verdict == "fail":
            self._add_failures(result)

    def without_notes(self, cell: Cell, result: Result) -> Cell:
        """The reasons for its star go to the end, where all the regulations share them."""
        if not (isinstance(cell, StatusCell) and cell.notes):
            return cell
        for note in cell.notes:
            self.stars.add(note.text, result.member, result.detail.rules)
        return cell._replace(notes=())

    def _add_failures(self, result: Result) -> None:
        words, rules = self.words, result.detail.rules
        title = wording.title(result.member, rules, words)
        for *cells, share, status in checks_table(result.detail, words, clauses=False).rows:
            if isinstance(status, StatusCell) and status.badge == "fail":
                figure = status._replace(text=share.text) if isinstance(share, Gauge) else status
                self.failures.append((title, *cells, self.without_notes(figure, result)))
                title = ""
        for check in result.checks:
            if check.status == "fail" and (mend := rules.checks[check.id].mend):
                name = wording.check_name(check, rules, words, placed=False)
                self.mends.add(f"{name}. {printable(words(mend))}", result.member, rules)


def check_terminal(
    results: Results, words: Language, *, full: bool = False, trace: bool = False
) -> Iterator[Block]:
    """`full` puts each result's table of checks first, and `trace` its working too."""
    summary = _Summary(results, words)
    for result in results:
        summary.add(result, every_note=full or trace)
        if (full or trace) and result.detail.stations:
            yield from _in_full(result, summary, trace)
    # The answer comes last, where the terminal stops.
    yield from listed(msg("Notes"), summary.notes, words)
    if summary.stars:
        yield Heading(words(msg("Assumed, where a figure has a star")))
        yield from (Paragraph(f"{wording.PROVISIONAL} {line}") for line in summary.stars)
    yield Heading(words(msg("Verdicts")))
    yield assembly.matrix(results.rules, summary.verdicts.items(), words)
    if summary.failures:
        yield Heading(words(msg("Checks that fail")))
        yield _failures(summary.failures, words)
    yield from listed(msg("What would mend it"), summary.mends, words)


def _in_full(result: Result, summary: _Summary, trace: bool) -> Iterator[Block]:
    detail, words = result.detail, summary.words
    yield Heading(wording.title(result.member, detail.rules, words))
    if trace:
        yield from _working(detail, words)
    table = checks_table(detail, words, clauses=False)
    rows = (tuple(summary.without_notes(cell, result) for cell in row) for row in table.rows)
    yield table._replace(rows=tuple(rows))
    if trace:
        yield from statics.lengths_of_bars(detail, words)


def _working(detail: Detail, words: Language) -> Iterator[Block]:
    """That of a full report, without its figures. The reasons for its stars come at the end."""
    ledger = Ledger(detail.member, 0, Appendix([detail.rules], 1, words), True, Links())
    working = working_of(detail, full=True)
    ledger.start(detail.rules)
    add_statics(detail, working, ledger)
    add_sections(detail, working.sections, ledger)
    (chapter,) = ledger.chapters
    _heading, *blocks = (each for each in chapter.blocks if not isinstance(each, Anchor | Figure))
    return (
        each._replace(notes=(), see=None) if isinstance(each, Line) else each for each in blocks
    )


def _failures(rows: list[_Row], words: Language) -> Table:
    columns = (
        Column(words(msg("Member"))),
        Column(words(msg("Check"))),
        Column(words(msg("Value")), right=True),
        Column(words(msg("Limit")), right=True),
        Column(words(msg("Utilisation"))),
    )
    return Table(columns, tuple(rows))
