"""On a terminal, footnotes would part one table of the answer from the next."""

from collections.abc import Iterable, Iterator

from ...blocks import Block, Cell, Footnote, Gauge, Noted, Paragraph, StatusCell, Table
from ...plain import note_paragraphs, notes_of


def with_endnotes(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks without their notes, and after them each note once."""
    notes: dict[Footnote, None] = {}
    for block in blocks:
        if isinstance(block, Table):
            rows = tuple(tuple(map(_without_notes, row)) for row in block.rows)
            notes |= dict.fromkeys(notes_of(block))
            yield block._replace(rows=rows)
        elif isinstance(block, Paragraph):
            notes |= dict.fromkeys(block.notes)
            yield block._replace(notes=())
        else:
            yield block
    yield from note_paragraphs(sorted(notes, key=lambda note: note.regulation))


def _without_notes(cell: Cell) -> Cell:
    return cell._replace(notes=()) if isinstance(cell, StatusCell | Noted | Gauge) else cell
