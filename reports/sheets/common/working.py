"""The working of a check, a sizing or a failure load, in the reader's language."""

import math
from collections.abc import Iterable, Iterator

from ....codes.language.formula import parse_formula
from ....designs.model.member import Member
from ....locales import Language, Message
from ....working.entries import Conclusion, DataTable, NumberTable, Symbols, UnderLoads
from ....working.figures import Graph, SectionSketch
from ....working.parts import Entry, Part
from ....working.steps import Step
from ... import maths
from ...blocks import Block, Cell, Column, Figure, Heading, Paragraph, Table
from ...figures.section import section_figure
from ..phrases.locations import place_name, place_names
from . import data, statics
from .lines import conclusion_line, step_line

_GRAPH_HEIGHT = 160
_DIGITS_WITH_DECIMALS = 5


def terminal_working(parts: Iterable[Part], member: Member, words: Language) -> Iterator[Block]:
    """Every line, without the figures and the data."""
    for part in parts:
        if part.entries or part.remarks:
            yield from part_heading(part, member, words)
        for entry in part.entries:
            if not isinstance(entry, SectionSketch | Graph | DataTable):
                yield from entry_blocks(entry, member, words)
        yield from part_remarks(part, words)


def part_heading(part: Part, member: Member, words: Language) -> list[Block]:
    if not part.title:
        return []
    heading = words(part.title)
    if part.locations:
        heading += f": {place_names(part.locations, words, member)}"
    if part.qualifier:
        heading += f", {words(part.qualifier)}"
    return [Heading(heading, 3)]


def part_remarks(part: Part, words: Language) -> list[Block]:
    return [Paragraph(" ".join(map(words, part.remarks)))] if part.remarks else []


def entry_blocks(entry: Entry, member: Member, words: Language) -> Iterator[Block]:
    match entry:
        case Step():
            yield step_line(entry, words)
        case Conclusion():
            yield conclusion_line(entry, words)
        case UnderLoads():
            yield Paragraph(statics.section_and_case(entry, member, words))
        case DataTable():
            yield data.data_table(data.data_rows(entry.data, words), words)
        case NumberTable():
            yield _number_table(entry, words)
            if entry.caption:
                yield Paragraph(words(entry.caption), small=True)
        case SectionSketch():
            yield section_figure(entry.section, entry.steel, words, entry.stresses, entry.binding)
        case Graph():
            yield _graph(entry, words)


def _number_table(table: NumberTable, words: Language) -> Table:
    def number(value: float | None) -> str:
        if value is None or not math.isfinite(value):
            return "–"
        if table.decimals is None:
            return words.number(value)
        return words.number(round(float(value), table.decimals), _DIGITS_WITH_DECIMALS)

    def column(head: Symbols | float) -> Column:
        if isinstance(head, Symbols):
            return Column(_label(head, words), 1.2 if head.unit else 0.8, right=True)
        return Column(number(head), 1.5, right=True)

    def name(label: Message | Symbols | str | None) -> Cell:
        if isinstance(label, Message):
            return words(label)
        return _label(label, words) if isinstance(label, Symbols) else place_name(label, words)

    columns = tuple(map(column, table.columns))
    if not any(row.name for row in table.rows):
        return Table(columns, tuple(tuple(map(number, row.values)) for row in table.rows))
    rows = tuple((name(row.name), *map(number, row.values)) for row in table.rows)
    return Table((Column(_label(table.corner, words), 1.5), *columns), rows)


def _graph(graph: Graph, words: Language) -> Figure:
    from ...figures.plot import Curve, Spot, plot

    return plot(
        words(graph.caption),
        [Curve(line.x, line.y, str(_label(line.name, words))) for line in graph.lines],
        (_label(graph.across, words), _label(graph.up, words)),
        words,
        [Spot(point.x, point.y, _label(point.name, words)) for point in graph.points],
        height=_GRAPH_HEIGHT,
        from_zero=(graph.from_zero, graph.from_zero),
    )


def _label(label: Message | Symbols | None, words: Language) -> str | maths.Math:
    if not isinstance(label, Symbols):
        return words(label) if label else ""
    symbols = maths.formula(parse_formula(label.formula), words, numbers=False)
    return maths.followed_by_unit(symbols, label.unit, words)
