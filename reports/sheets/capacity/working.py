"""The working of a failure load, entered in a member's ledger."""

from collections.abc import Iterable, Iterator

from ....capacity.record.for_sheet import FailureWorking
from ....checks.results.detail import Detail
from ....codes.solvers.loading import DEAD_POINT
from ....designs.notation.units import in_unit
from ....locales import Language, Message, msg
from ....working.entries import DataTable, NumberTable, Symbols, UnderLoads
from ....working.parts import Entry, Part
from ... import maths
from ...blocks import Block, Cell, Column, Heading, Paragraph, Table
from ..common import statics
from ..common.ledger import Ledger
from ..common.member import add_statics
from ..common.working import entry_blocks, part_heading
from ..phrases import wording
from ..phrases.locations import place_names

_DATA_IN_A_ROW = 10
_PRINTED_DIGITS = 13
_MOST_WITH_SI = 3


def add_forces(detail: Detail, working: FailureWorking, ledger: Ledger) -> None:
    """From the loads to the moments that the method starts from."""
    if working.statics.cases:
        add_statics(detail, working.statics, ledger)
    else:
        ledger.assume(wording.all_reasons(detail, ledger.words))
        loads = working.statics.loads  # in the member's chapter they go on from the table of loads
        ledger.add_working(
            each if ledger.regulation else each._replace(title=None) for each in loads
        )
    for part in working.elastic:
        under, *steps = part.entries
        assert isinstance(under, UnderLoads)
        names = statics.load_case(under, ledger.member, ledger.words)
        if any(not name.startswith(DEAD_POINT) for name in under.actions):
            _, _, names = names.partition("; ")  # the live loads stand alone
        head = Heading(f"{ledger.words(part.title or '')}: {names}", 3)
        ledger.add_working([part._replace(entries=tuple(steps))], head=[head])


def add_parts(parts: Iterable[Part], ledger: Ledger) -> None:
    """A part has its heading only if it has a line, a dimension or a table that is new."""
    for part in parts:
        above, below = list[Block](), list[Block]()
        for i, entry in enumerate(part.entries):
            (below if i else above).extend(_table_of(entry, ledger))
        head = [*part_heading(part, ledger.member, ledger.words), *above]
        steps = Part(None, entries=tuple(part.steps))
        below = below if ledger.is_new(below) else []
        if (above and ledger.is_new(head)) or below:
            ledger.add(head)
            ledger.add_working([steps])
        else:
            ledger.add_working([steps], head=head)
        ledger.add(below)


def _table_of(entry: Entry, ledger: Ledger) -> Iterator[Block]:
    if isinstance(entry, NumberTable):
        yield from _number_table(entry, ledger)
    elif isinstance(entry, DataTable):
        yield from _dimensions(entry, ledger.words)
        for datum in entry.data:
            ledger.appendix.add_datum(datum)


def _dimensions(table: DataTable, words: Language) -> Iterator[Table]:
    for start in range(0, len(table.data), _DATA_IN_A_ROW):
        data = table.data[start : start + _DATA_IN_A_ROW]
        heads = (Column(maths.with_unit(d.symbol, d.unit, words), right=True) for d in data)
        first = Column(words(msg("Section")), 2.8)
        values = (words.number(datum.value, _PRINTED_DIGITS) for datum in data)
        yield Table((first, *heads), ((words(msg("depths from the compressed face")), *values),))


def _number_table(table: NumberTable, ledger: Ledger) -> Iterator[Block]:
    """Places with the same figures share a row, and the last few forces are given in SI too."""
    words = ledger.words
    if not all(isinstance(row.name, str) for row in table.rows):
        yield from entry_blocks(table, ledger.member, words)
        return
    heads = [each for each in table.columns if isinstance(each, Symbols)]
    with_si = [i for i, head in enumerate(heads) if head.unit][-_MOST_WITH_SI:]

    def cell(column: int, value: float | None) -> Cell:
        if value is None:
            return "–"
        if column not in with_si or not value:
            return words.number(value)
        unit = heads[column].unit
        return statics.with_si(value / in_unit(1.0, unit), unit, words)._replace(
            text=words.number(value)
        )

    alike: dict[tuple[Cell, ...], list[str]] = {}
    for row in table.rows:
        cells = tuple(cell(i, value) for i, value in enumerate(row.values))
        alike.setdefault(cells, []).append(str(row.name))
    columns = (
        Column(maths.with_unit(h.formula, h.unit, words), 2.1 if i in with_si else 1, right=True)
        for i, h in enumerate(heads)
    )
    rows = ((wording.capitalised(place_names(at, words)), *own) for own, at in alike.items())
    yield Table((Column("", 2.3), *columns), tuple(rows))
    if isinstance(table.caption, Message):
        yield Paragraph(words(table.caption), small=True)
