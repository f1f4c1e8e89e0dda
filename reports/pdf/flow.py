"""Turns blocks into strips across the page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..blocks import (
    Anchor,
    Banner,
    Block,
    Bullets,
    Figure,
    Heading,
    Line,
    Notes,
    Paragraph,
    Signatures,
    Table,
)
from ..plain import notes_in, notes_of, signers
from ..shapes import BLACK, DARK, Path
from ..typesetting.boxes import (
    Box,
    Mark,
    Stack,
    abreast,
    beside,
    gap,
    glyphs,
    padded,
    with_shapes,
    wrapped,
)
from ..typesetting.figure import figure_box
from ..typesetting.styles import BODY, HEADINGS, HEADLINE, SMALL, WIDTH
from .cells import marked
from .lines import line_boxes
from .tables import column_slots, header_row, inset, shaded, table_row


class Strip(NamedTuple):
    """A box across the page, which is never split."""

    box: Box
    keep_with_next: bool = False
    above: float = 0
    below: float = 0
    """Room above and below, which it does not need at the head or the foot of a page."""
    notes: Notes = ()
    header: Box | None = None
    """Repeated above this strip if it starts a page."""


def marking(mark: Mark) -> Strip:
    return Strip(Box(0, 0, 0, [(0, 0, mark)]), keep_with_next=True)


def strips(block: Block) -> Iterator[Strip]:
    match block:
        case Anchor():
            yield marking(block)
        case Heading(text, level):
            lines = wrapped(text, HEADINGS[level], WIDTH)
            for strip in _run(lines, 9, 3):
                yield strip._replace(keep_with_next=True)
        case Paragraph(text, small, notes):
            lines = wrapped(text, SMALL if small else BODY, WIDTH)
            yield from _run(lines, 0 if small else 3, 3, notes)
        case Bullets(items):
            for item in items:
                first, *rest = wrapped(item, BODY.scaled(0.94), WIDTH - 10)
                dash = glyphs("–", BODY)._replace(width=10)
                yield from _run(
                    [beside([dash, first]), *(beside([gap(10), r]) for r in rest)], 0, 2
                )
        case Banner():
            yield from _run(_banner(block), 5, 5, block.notes)
        case Table():
            yield from _table(block)
        case Line():
            yield from _run(line_boxes(block), 0, 4 if block.status else 0, notes_of(block))
        case Figure():
            caption = wrapped(block.caption, SMALL, WIDTH)
            yield from _run([padded(figure_box(block), below=2), *caption], 5, 5)
        case Signatures():
            yield from _run(_signatures(block), 0, 4)


def _run(boxes: Sequence[Box], above: float, below: float, notes: Notes = ()) -> Iterator[Strip]:
    """The first two stay together, and so do the last two."""
    last = len(boxes) - 1
    for i, box in enumerate(boxes):
        keep = i < last and i in (0, last - 1)
        yield Strip(box, keep, above if i == 0 else 0, below if i == last else 0, notes)


def _table(table: Table) -> Iterator[Strip]:
    """Neither the first row nor the last stands alone on a page."""
    slots = column_slots(table)
    header = header_row(table, slots)
    for strip in _run(header, 3, 0):
        yield strip._replace(keep_with_next=bool(table.rows))
    repeated, last = header[0] if len(header) == 1 else None, len(table.rows) - 1
    for i, cells in enumerate(table.rows):
        *slices, end = _run(table_row(cells, slots), 0, 5 if i == last else 0, notes_in(cells))
        end = end._replace(keep_with_next=i < last and i in (0, last - 1))
        yield from (strip._replace(header=repeated) for strip in (*slices, end))


def _banner(banner: Banner) -> list[Box]:
    inner = WIDTH - 20
    *headline, end = marked(banner.badge, banner.headline, HEADLINE, inner)
    details = [line for detail in banner.details for line in wrapped(detail, BODY, inner)]
    lines = [*headline, padded(end, below=2), *details]
    slices = inset(abreast(WIDTH, [Stack(10, lines, 0.5)]), 6)
    weight = 1.8 if banner.badge == "fail" else 0.6
    return [shaded(_framed(box, weight, box is slices[0], box is slices[-1])) for box in slices]


def _framed(box: Box, weight: float, top: bool, foot: bool) -> Box:
    """Slices share one frame, so only the first has its top and the last its foot."""
    edges = [[(x, -box.below), (x, box.above)] for x in (0, WIDTH)]
    for drawn, y in (top, box.above), (foot, -box.below):
        if drawn:
            edges.append([(-weight / 2, y), (WIDTH + weight / 2, y)])
    return with_shapes(box, *(Path(edge, weight, BLACK) for edge in edges))


def _signatures(signatures: Signatures) -> list[Box]:
    width = WIDTH / len(signatures.roles)
    stacks = [
        Stack(i * width, wrapped(signer, SMALL, width - 20))
        for i, signer in enumerate(signers(signatures))
    ]
    first, *rest = abreast(WIDTH, stacks)
    rules = (Path([(each.left, 9), (each.left + width - 20, 9)], 0.4, DARK) for each in stacks)
    return [padded(with_shapes(first, *rules), 24), *rest]
