"""A line of working: its words, its mathematics and its margin, side by side."""

from ..blocks import Line
from ..plain import line_rows
from ..typesetting.boxes import (
    Box,
    PageNumber,
    Stack,
    abreast,
    beside,
    gap,
    glyphs,
    page_number,
    stacked,
    wrapped,
)
from ..typesetting.fonts import width_of
from ..typesetting.styles import BODY, CELL_STRONG, SMALL, WIDTH, WORDS
from ..typesetting.typeset import typeset
from .cells import marked
from .tables import inset, ruled, shaded

_WORDS_WIDTHS = 122.0, 185.0, 250.0
"""Few, so that the mathematics of a page still starts in columns."""
_MARGIN_WIDTH, _GUTTER, _EDGE = 66.0, 7.0, 2.0


def line_boxes(line: Line) -> list[Box]:
    """One box, or the slices of a tall line. Each column takes room that the others leave."""
    margin_width = _margin_width(line)
    room = WIDTH - _WORDS_WIDTHS[0] - _GUTTER - (margin_width + _GUTTER if margin_width else _EDGE)
    rows = _mathematics(line, room)
    spare = room - max((row.width for row in rows), default=0)
    wanted = width_of(line.margin, SMALL) - margin_width
    if not line.see and 0 < wanted < spare - 1:
        margin_width, spare = margin_width + wanted + 1, spare - wanted - 1
    width, words = _words(line, spare, stacked(rows).height)
    # Beside a fraction, words of several lines start at its top.
    lift = max(stacked(rows).above - words[0].above - 1, 0) if len(words) > 1 else 0
    stacks = [
        Stack(_EDGE, words, lift=lift),
        Stack(width + _GUTTER, rows, 1.5),
        Stack(WIDTH - margin_width - _EDGE, _margin(line, margin_width), right=margin_width),
    ]
    boxes = inset(abreast(WIDTH, stacks), 2.2)
    return list(map(shaded, boxes)) if line.status else [*boxes[:-1], ruled(boxes[-1], 0.2)]


def _words(line: Line, spare: float, beside_them: float) -> tuple[float, list[Box]]:
    """The narrowest column that makes the line as low as it can be, and the words in it."""
    style = CELL_STRONG if line.status else WORDS
    widths = (width for width in _WORDS_WIDTHS if width <= _WORDS_WIDTHS[0] + max(spare, 0))
    choices = ((width, wrapped(line.text, style, width)) for width in widths)
    return min(
        choices, key=lambda choice: max(len(choice[1]) * choice[1][0].height, beside_them + 3)
    )


def _mathematics(line: Line, width: float) -> list[Box]:
    rows = [box for each in line_rows(line) for box in typeset(each, BODY, width)]
    if line.root and len(rows) == len(line_rows(line)) == 2:
        both = beside([rows[0], gap(4), glyphs(" → ", BODY), gap(4), rows[1]])
        rows = [both] if both.width <= width else rows
    if not line.status:
        return rows
    status = marked(line.status.badge, line.status.text, CELL_STRONG, width)
    if rows and len(status) == 1 and rows[-1].width + 12 + status[0].width <= width:
        return [*rows[:-1], beside([rows[-1], gap(12), *status])]
    return rows + status


def _margin_width(line: Line) -> float:
    if line.see:
        return width_of("pp. 000–000", SMALL)
    return min(width_of(line.margin, SMALL), _MARGIN_WIDTH)


def _margin(line: Line, width: float) -> list[Box]:
    if line.see:
        return [page_number(PageNumber(line.see, SMALL, right=True, worded=True), width)]
    return wrapped(line.margin, SMALL, width) if line.margin else []
