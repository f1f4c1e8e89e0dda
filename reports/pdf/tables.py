"""Tables and what stands in their cells."""

from collections.abc import Sequence

from ..blocks import Badge, Cell, Column, Gauge, Noted, PageOf, StatusCell
from ..maths import Math
from ..shapes import BLACK, DARK, LIGHT, MID, PALE, WHITE, Path, rectangle
from ..typesetting.boxes import (
    Box,
    PageNumber,
    Stack,
    abreast,
    beside,
    gap,
    glyphs,
    padded,
    page_number,
    with_shapes,
    wrapped,
)
from ..typesetting.fonts import Style, width_of
from ..typesetting.styles import CELL, CELL_STRONG, SMALL, WIDTH
from ..typesetting.typeset import typeset

_INSET = 3.5
_BAR_WIDTH, _BAR_LIMIT = 44.0, 1.5
_LEAST_SCALE = 0.6
_STROKES = {
    "pass": [[(0.05, 0.4), (0.3, 0.08), (0.8, 0.75)]],
    "fail": [[(0.1, 0.05), (0.75, 0.72)], [(0.1, 0.72), (0.75, 0.05)]],
}


def marked(badge: Badge, text: str, style: Style, width: float) -> list[Box]:
    """Lines of words after a tick, a cross or a question mark."""
    if badge == "none":
        return wrapped(text, style, width)
    size = style.size
    strokes = (
        Path([(x * size, y * size) for x, y in each], size / 8) for each in _STROKES.get(badge, ())
    )
    sign = glyphs("?", style._replace(face="SemiBold")) if badge == "open" else gap()
    sign = with_shapes(sign._replace(width=1.2 * size), *strokes)
    room = width - sign.width
    first, *rest = _text(text, style, room)
    return [beside([sign, first]), *(beside([gap(sign.width), line]) for line in rest)]


def header_row(columns: Sequence[Column]) -> list[Box]:
    titles = [column.title for column in columns]
    return [shaded(box) for box in table_row(columns, titles, CELL_STRONG.scaled(0.92))]


def table_row(columns: Sequence[Column], cells: Sequence[Cell], style: Style = CELL) -> list[Box]:
    """One box, or the slices of a tall row."""
    total = sum(column.weight for column in columns)
    stacks, x = [], 0.0
    for cell, column in zip(cells, columns, strict=True):
        width = WIDTH * column.weight / total
        room = width - 2 * _INSET
        lines = _cell(cell, style, room, column.right)
        stacks.append(Stack(x + _INSET, lines, right=room if column.right else None))
        x += width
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


def _cell(cell: Cell, style: Style, width: float, right: bool) -> list[Box]:
    match cell:
        case Math():
            return typeset(cell, style, width)
        case StatusCell(badge, text, detail):
            first = marked(badge, text, CELL_STRONG if badge == "fail" else style, width)
            return [*first, *(_text(detail, SMALL, width) if detail else [])]
        case Noted(text, detail, inline):
            if inline and detail:
                both = beside([glyphs(f"{text} ", style), gap(1.5), glyphs(detail, SMALL)])
                if both.width <= width:
                    return [both]
            return _text(text, style, width) + (_text(detail, SMALL, width) if detail else [])
        case Gauge():
            return _bar(cell, style, width)
        case PageOf():
            return [page_number(PageNumber(cell, style, right), width)]
    return _text(cell, style, width)


def _text(text: str, style: Style, width: float) -> list[Box]:
    return wrapped(text, _fitting(text, style, width), width)


def _fitting(text: str, style: Style, width: float) -> Style:
    """Smaller type, if that saves cutting a word or a number in two."""
    if width_of(text, style) <= width:
        return style
    needed = width / max(width_of(word, style) for word in text.split(" ")) * 0.999
    return style.scaled(needed) if _LEAST_SCALE <= needed < 1 else style


def _bar(bar: Gauge, style: Style, width: float) -> list[Box]:
    limit, top = _BAR_WIDTH / _BAR_LIMIT, 0.68 * style.size
    end = limit * min(max(bar.share, 0), _BAR_LIMIT)
    drawn = with_shapes(
        Box(_BAR_WIDTH + 3, top + 1.5, 1.5),
        Path(rectangle(0, 0, limit, top), 0.3, DARK, WHITE),
        Path(rectangle(0, 0, end, top), stroke=None, fill=BLACK if bar.share > 1 else MID),
        Path([(limit, -1.5), (limit, top + 1.5)], 0.7),
    )
    if drawn.width + width_of(bar.text, style) <= width:
        return [beside([drawn, glyphs(bar.text, style)])]
    return [*_text(bar.text, style, width), *([drawn] if drawn.width <= width else [])]
