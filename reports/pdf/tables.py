"""A table's columns and rows."""

from collections.abc import Sequence

from ..blocks import Cell, Column, Noted, Table
from ..shapes import LIGHT, PALE, Path, rectangle
from ..typesetting.boxes import Box, Stack, abreast, padded, with_shapes
from ..typesetting.fonts import Style
from ..typesetting.styles import CELL, CELL_STRONG, WIDTH
from .cells import Slot, cell_lines, detail_width, unbroken_width

_INSET = 3.5
_HEADER = CELL_STRONG.scaled(0.92)
_PLAY = 0.5
"""So that rounding breaks no line that was measured to fit."""


def column_slots(table: Table) -> list[Slot]:
    """Widths go by weight. Then columns with room to spare give it to those whose cells break."""
    total = sum(column.weight for column in table.columns)
    given = [WIDTH * column.weight / total - 2 * _INSET for column in table.columns]
    needs = [
        _need(column, [row[i] for row in table.rows], given[i])
        for i, column in enumerate(table.columns)
    ]
    widths = _shared_out(given, [needed for needed, _ in needs])
    slots, left = [], _INSET
    for column, width, (needed, details) in zip(table.columns, widths, needs, strict=True):
        slots.append(Slot(left, width, column.right, details if needed <= width + _PLAY / 2 else 0))
        left += width + 2 * _INSET
    return slots


def _need(column: Column, cells: Sequence[Cell], given: float) -> tuple[float, float]:
    """The width in which no cell breaks, and the part of it for details that stand in line."""
    title = max(
        (line.width for line in cell_lines(column.title, Slot(0, given, False), _HEADER)), default=0
    )
    details = 0.0
    if column.right and all(isinstance(cell, str | Noted) for cell in cells):
        details = max(map(detail_width, cells), default=0)
    widest = max(
        (unbroken_width(cell) + (details or detail_width(cell)) for cell in cells), default=0
    )
    return max(title, widest) + _PLAY, details


def _shared_out(given: Sequence[float], needed: Sequence[float]) -> list[float]:
    """The least lack is met first. Those that give, give in proportion to what they can spare."""
    spare = [max(has - needs, 0) for has, needs in zip(given, needed, strict=True)]
    widths, left = list(given), sum(spare)
    lacking = sorted((needed[i] - has, i) for i, has in enumerate(given) if needed[i] > has)
    for count, (lack, i) in zip(range(len(lacking), 0, -1), lacking, strict=True):
        share = min(lack, left / count)
        widths[i], left = widths[i] + share, left - share
    taken = 1 - left / sum(spare) if any(spare) else 0
    return [width - taken * each for width, each in zip(widths, spare, strict=True)]


def header_row(table: Table, slots: Sequence[Slot]) -> list[Box]:
    titles = [column.title for column in table.columns]
    whole = [slot._replace(details=0) for slot in slots]
    return [shaded(box) for box in table_row(titles, whole, _HEADER)]


def table_row(cells: Sequence[Cell], slots: Sequence[Slot], style: Style = CELL) -> list[Box]:
    """One box, or the slices of a tall row."""
    stacks = [
        Stack(slot.left, cell_lines(cell, slot, style), right=slot.width if slot.right else None)
        for cell, slot in zip(cells, slots, strict=True)
    ]
    boxes = inset(abreast(WIDTH, stacks), 1.8)
    return [*boxes[:-1], ruled(boxes[-1], 0.3)]


def inset(slices: list[Box], room: float) -> list[Box]:
    """With room above the first and below the last."""
    last = len(slices) - 1
    return [
        padded(box, room if i == 0 else 0, room if i == last else 0) for i, box in enumerate(slices)
    ]


def shaded(box: Box) -> Box:
    ground = Path(rectangle(0, -box.below, WIDTH, box.above), stroke=None, fill=PALE)
    return with_shapes(box, ground)


def ruled(box: Box, weight: float) -> Box:
    return with_shapes(box, Path([(0, -box.below), (WIDTH, -box.below)], weight, LIGHT))
