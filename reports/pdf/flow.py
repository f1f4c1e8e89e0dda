"""Turns blocks into strips, and strips into pages."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..blocks import Banner, Block, Bullets, Figure, Heading, Line, Paragraph, Signatures, Table
from ..plain import line_rows
from ..shapes import BLACK, DARK, LIGHT, PALE, WHITE, Label, Path, rectangle
from .boxes import Box, beside, gap, glyphs, padded, placed, stacked, with_shapes, wrapped
from .styles import BODY, CELL_STRONG, HEADINGS, HEADLINE, LABEL, SMALL, WIDTH, WORDS
from .tables import marked, table_rows
from .typeset import inline, typeset

_WORDS_WIDTH, _MARGIN_WIDTH, _GUTTER = 122.0, 66.0, 7.0
_MATH_WIDTH = WIDTH - _WORDS_WIDTH - _MARGIN_WIDTH - 2 * _GUTTER
_LINES_KEPT_TOGETHER = _ROWS_KEPT_TOGETHER = 8
_CLOSING_STRIPS = 5
"""They stay together, so that no last sentence has a page to itself."""


class Strip(NamedTuple):
    """A box across the page, which is never split."""

    box: Box
    keep_with_next: bool = False
    header: Box | None = None
    """Repeated above this strip if it starts a page."""


def paginate(blocks: Iterable[Block], height: float) -> list[list[Box]]:
    """Strips that keep together move to a new page as a group, of up to half a page."""
    pages: list[list[Box]] = [[]]
    used, group = 0.0, list[Strip]()
    every = [strip for block in blocks for strip in strips(block)]
    closing = [strip._replace(keep_with_next=True) for strip in every[-_CLOSING_STRIPS:]]
    for strip in [*every[:-_CLOSING_STRIPS], *closing, Strip(gap())]:
        group.append(strip)
        needed = sum(each.box.height for each in group)
        if strip.keep_with_next and needed < height / 2:
            continue
        if used + needed > height and pages[-1] and any(each.box.items for each in group):
            pages.append([group[0].header] if group[0].header else [])
            used = sum(box.height for box in pages[-1])
        pages[-1] += [each.box for each in group]
        used, group = used + needed, []
    return pages


def strips(block: Block) -> Iterator[Strip]:
    match block:
        case Heading(text, level):
            box = stacked(wrapped(text, HEADINGS[level], WIDTH))
            yield Strip(padded(box, 0 if level == 1 else 9, 3), keep_with_next=True)
        case Paragraph(text, small):
            first, *rest = wrapped(text, SMALL if small else BODY, WIDTH)
            yield from _lines([padded(first, 0 if small else 3), *rest], 3)
        case Bullets(items):
            for item in items:
                first, *rest = wrapped(item, BODY.scaled(0.94), WIDTH - 10)
                dash = glyphs("–", BODY)._replace(width=10)
                yield from _lines([beside([dash, first]), *(beside([gap(10), r]) for r in rest)], 2)
        case Banner():
            yield Strip(_banner(block))
        case Table():
            header, *rows = table_rows(block)
            yield Strip(padded(header, 3), keep_with_next=True)
            short = len(rows) <= _ROWS_KEPT_TOGETHER
            for number, row in enumerate(rows, 1):
                to_come = len(rows) - number
                yield Strip(
                    row, keep_with_next=to_come == 1 or (short and to_come > 0), header=header
                )
            yield Strip(gap(height=5))
        case Line():
            yield from _working(block)
        case Figure():
            yield Strip(_figure(block))
        case Signatures(roles):
            yield Strip(_signatures(roles))


def _lines(boxes: list[Box], after: float) -> Iterator[Strip]:
    """The first two lines stay together, and so do the last two."""
    for i, box in enumerate(boxes[:-1]):
        yield Strip(box, keep_with_next=i in (0, len(boxes) - 2))
    yield Strip(padded(boxes[-1], below=after))


def _banner(banner: Banner) -> Box:
    inner = WIDTH - 20
    details = [line for detail in banner.details for line in wrapped(detail, BODY, inner)]
    headline = padded(marked(banner.badge, banner.headline, HEADLINE, inner), below=2)
    box = padded(placed(WIDTH, [(10, 0, stacked([headline, *details], 0.5))]), 6, 6)
    weight = 1.8 if banner.badge == "fail" else 0.6
    frame = Path(rectangle(0, -box.below, WIDTH, box.above), weight, BLACK, PALE)
    return padded(with_shapes(box, frame), 5, 5)


def _working(line: Line) -> Iterator[Strip]:
    words = stacked(wrapped(line.text, CELL_STRONG if line.status else WORDS, _WORDS_WIDTH))
    rows = [box for each in line_rows(line) for box in typeset(each, BODY, _MATH_WIDTH)]
    if line.status:
        status = marked(line.status.badge, line.status.text, CELL_STRONG, _MATH_WIDTH)
        fits = rows[-1].width + 12 + status.width <= _MATH_WIDTH
        rows[-1:] = [beside([rows[-1], gap(12), status])] if fits else [rows[-1], status]
    left = _WORDS_WIDTH + _GUTTER
    margin = stacked(wrapped(line.margin, SMALL, _MARGIN_WIDTH), right=_MARGIN_WIDTH)
    together, rest = rows[:_LINES_KEPT_TOGETHER], rows[_LINES_KEPT_TOGETHER:]
    parts = [(2.0, 0.0, words), (left, 0.0, stacked(together, 1.5))]
    box = padded(placed(WIDTH, [*parts, (WIDTH - _MARGIN_WIDTH - 2, 0.0, margin)]), 2.2, 2.2)
    if line.status:
        shade = Path(rectangle(0, -box.below, WIDTH, box.above), stroke=None, fill=PALE)
        box = padded(with_shapes(box, shade), below=4)
    elif not rest:
        box = with_shapes(box, Path([(0, -box.below), (WIDTH, -box.below)], 0.2, LIGHT))
    yield Strip(box)
    yield from (Strip(padded(placed(WIDTH, [(left, 0, row)]), below=1.5)) for row in rest)


def _figure(figure: Figure) -> Box:
    drawn = [shape for shape in figure.shapes if not isinstance(shape, Label)]
    labels: list[tuple[float, float, Box]] = []
    for label in (shape for shape in figure.shapes if isinstance(shape, Label)):
        labels.append(_cleared(label, labels))
    # A white ground keeps lines from striking through a label.
    grounds = (rectangle(x - 1, y - 1.6, x + b.width + 1, y + b.above - 0.8) for x, y, b in labels)
    drawn += [Path(ground, stroke=None, fill=WHITE) for ground in grounds]
    box = placed(WIDTH, [(0, 0, Box(WIDTH, figure.height, 0)), *labels])
    caption = stacked(wrapped(figure.caption, SMALL, WIDTH))
    return padded(stacked([with_shapes(box, *drawn), caption], 2), 5, 5)


def _cleared(label: Label, taken: list[tuple[float, float, Box]]) -> tuple[float, float, Box]:
    """The label's place: inside the page, and as near to its point as other labels permit."""
    words = label.text
    box = stacked(wrapped(words, LABEL, WIDTH)) if isinstance(words, str) else inline(words, LABEL)
    share = {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    at_x, at_y = label.at
    x = min(max(at_x - share * box.width, 0), WIDTH - box.width)
    wanted = at_y - 0.3 * LABEL.size
    barred = [
        (y - other.below - box.above, y + other.above + box.below)
        for left, y, other in taken
        if left < x + box.width + 2 and x < left + other.width + 2
    ]
    heights = [wanted, *(edge for edges in barred for edge in edges)]
    free = (y for y in heights if not any(low < y < high for low, high in barred))
    return x, min(free, key=lambda y: abs(y - wanted)), box


def _signatures(roles: tuple[str, ...]) -> Box:
    width = WIDTH / len(roles)
    parts = [(i * width, 0.0, glyphs(role, SMALL)) for i, role in enumerate(roles)]
    rules = (Path([(x, 9), (x + width - 20, 9)], 0.4, DARK) for x, _, _ in parts)
    return padded(with_shapes(placed(WIDTH, parts), *rules), 24, 4)
