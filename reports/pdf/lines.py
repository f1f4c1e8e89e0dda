"""A line of working: its words, its mathematics and its margin, side by side."""

from ..blocks import Line
from ..plain import line_rows
from .boxes import Box, PageNumber, Stack, abreast, beside, gap, page_number, wrapped
from .styles import BODY, CELL_STRONG, SMALL, WIDTH, WORDS
from .tables import inset, marked, ruled, shaded
from .typeset import typeset

_WORDS_WIDTH, _MARGIN_WIDTH, _GUTTER = 122.0, 66.0, 7.0
_MATH_WIDTH = WIDTH - _WORDS_WIDTH - _MARGIN_WIDTH - 2 * _GUTTER


def line_boxes(line: Line) -> list[Box]:
    """One box, or the slices of a tall line."""
    stacks = [
        Stack(2, wrapped(line.text, CELL_STRONG if line.status else WORDS, _WORDS_WIDTH)),
        Stack(_WORDS_WIDTH + _GUTTER, _mathematics(line), 1.5),
        Stack(WIDTH - _MARGIN_WIDTH - 2, _margin(line), right=_MARGIN_WIDTH),
    ]
    boxes = inset(abreast(WIDTH, stacks), 2.2)
    return list(map(shaded, boxes)) if line.status else [*boxes[:-1], ruled(boxes[-1], 0.2)]


def _mathematics(line: Line) -> list[Box]:
    rows = [box for each in line_rows(line) for box in typeset(each, BODY, _MATH_WIDTH)]
    if not line.status:
        return rows
    status = marked(line.status.badge, line.status.text, CELL_STRONG, _MATH_WIDTH)
    if len(status) == 1 and rows[-1].width + 12 + status[0].width <= _MATH_WIDTH:
        return [*rows[:-1], beside([rows[-1], gap(12), *status])]
    return rows + status


def _margin(line: Line) -> list[Box]:
    if line.see:
        return [page_number(PageNumber(line.see, SMALL, right=True, worded=True), _MARGIN_WIDTH)]
    return wrapped(line.margin, SMALL, _MARGIN_WIDTH)
