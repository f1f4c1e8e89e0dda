"""What stands in a table's cell."""

from typing import NamedTuple

from ..blocks import Badge, Cell, Gauge, Noted, PageOf, StatusCell
from ..maths import Math
from ..shapes import BLACK, DARK, MID, WHITE, Path, rectangle
from ..typesetting.boxes import (
    Box,
    PageNumber,
    beside,
    gap,
    glyphs,
    page_number,
    with_shapes,
    wrapped,
)
from ..typesetting.fonts import Style, width_of
from ..typesetting.styles import CELL, CELL_STRONG, SMALL
from ..typesetting.typeset import inline, typeset

_BAR_WIDTH, _BAR_LIMIT, _AFTER_BAR = 44.0, 1.5, 3.0
_SIGN_WIDTH = 1.2
"""Of the type size."""
_BEFORE_DETAIL = 3.5
_LEAST_SCALE = 0.6
_STROKES = {
    "pass": [[(0.05, 0.4), (0.3, 0.08), (0.8, 0.75)]],
    "fail": [[(0.1, 0.05), (0.75, 0.72)], [(0.1, 0.72), (0.75, 0.05)]],
}


class Slot(NamedTuple):
    """The room for a column's cells."""

    left: float
    width: float
    right: bool
    details: float = 0
    """Kept for inline details at its right, so that the values before them end in line."""


def marked(badge: Badge, text: str, style: Style, width: float) -> list[Box]:
    """Lines of words after a tick, a cross or a question mark."""
    if badge == "none":
        return wrapped(text, style, width)
    size = style.size
    strokes = (
        Path([(x * size, y * size) for x, y in each], size / 8) for each in _STROKES.get(badge, ())
    )
    sign = glyphs("?", style._replace(face="SemiBold")) if badge == "open" else gap()
    sign = with_shapes(sign._replace(width=_SIGN_WIDTH * size), *strokes)
    first, *rest = _text(text, style, width - sign.width)
    return [beside([sign, first]), *(beside([gap(sign.width), line]) for line in rest)]


def cell_lines(cell: Cell, slot: Slot, style: Style = CELL) -> list[Box]:
    width = slot.width
    match cell:
        case str():
            lines = _text(cell, style, width - slot.details)
            return [line._replace(width=line.width + slot.details) for line in lines]
        case Math():
            return typeset(cell, style, width)
        case StatusCell(badge, text, detail):
            first = marked(badge, text, CELL_STRONG if badge == "fail" else style, width)
            return [*first, *(_text(detail, SMALL, width) if detail else [])]
        case Noted(text, ""):
            return cell_lines(text, slot, style)
        case Noted(text, detail):
            *lines, last = _text(text, style, width)
            after = max(detail_width(cell), slot.details)
            if cell.inline and last.width + after <= width:
                between = gap(after - width_of(detail, SMALL))
                return [*lines, beside([last, between, glyphs(detail, SMALL)])]
            return [*lines, last, *_text(detail, SMALL, width)]
        case Gauge():
            return _bar(cell, style, width)
        case PageOf():
            return [page_number(PageNumber(cell, style, slot.right), width)]


def unbroken_width(cell: Cell) -> float:
    """What it needs if no line of it is to break, without an inline detail."""
    match cell:
        case str():
            return width_of(cell, CELL)
        case Math():
            return inline(cell, CELL).width
        case StatusCell(badge, text, detail):
            words = width_of(text, CELL_STRONG if badge == "fail" else CELL)
            sign = 0 if badge == "none" else _SIGN_WIDTH * CELL.size
            return max(sign + words, width_of(detail, SMALL))
        case Noted(text, detail):
            return max(width_of(text, CELL), 0 if cell.inline else width_of(detail, SMALL))
        case Gauge(_, text):
            return _BAR_WIDTH + _AFTER_BAR + width_of(text, CELL)
        case PageOf(first, last):
            return width_of("0000" if first == last else "000–000", CELL)


def detail_width(cell: Cell) -> float:
    """What an inline detail adds."""
    if isinstance(cell, Noted) and cell.inline and cell.detail:
        return _BEFORE_DETAIL + width_of(cell.detail, SMALL)
    return 0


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
        Box(_BAR_WIDTH + _AFTER_BAR, top + 1.5, 1.5),
        Path(rectangle(0, 0, limit, top), 0.3, DARK, WHITE),
        Path(rectangle(0, 0, end, top), stroke=None, fill=BLACK if bar.share > 1 else MID),
        Path([(limit, -1.5), (limit, top + 1.5)], 0.7),
    )
    if drawn.width + width_of(bar.text, style) <= width:
        return [beside([drawn, glyphs(bar.text, style)])]
    return [*_text(bar.text, style, width), *([drawn] if drawn.width <= width else [])]
