"""Blocks on a terminal, and none wider than it. Text is never read as markup."""

import os
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from rich.cells import cell_len, chop_cells
from rich.console import Console
from rich.segment import Segment, Segments
from rich.style import Style

from .blocks import Block, Bullets, Cell, Gauge, Heading, Noted, StatusCell, Table
from .plain import block_text, cell_text, with_notes

_WIDTH_OF_A_PIPE = 160
_MOST_PIPED_ROWS = 300
"""A pipe gets a longer table with one line to a row, for other programs to search."""
_GAP = "  "
_LONGEST_WORD = 24
"""A longer one, such as a file's name, is broken rather than widen its column."""
_BADGES = {"pass": ("✓ ", "green"), "fail": ("✗ ", "bold red"), "open": ("? ", "yellow")}

Styled = tuple[str, str]
"""A piece of text, and the name of its style."""
Row = Sequence[Sequence[Styled]]
"""For each column, the lines of its cell."""


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Rich would exit with 1, which here means that a member fails."""
        raise BrokenPipeError


def show(blocks: Iterable[Block]) -> None:
    """A pipe has no width, unless COLUMNS gives one, and so keeps its sentences whole."""
    console = _Console(highlight=False, markup=False, emoji=False)
    bounded = console.is_terminal or os.environ.get("COLUMNS", "").isdigit()
    width = max(console.width, 20) if bounded else _WIDTH_OF_A_PIPE
    rule = "-" if console.options.ascii_only else "─"
    for block in with_notes(blocks):
        if isinstance(block, Table) and (bounded or len(block.rows) <= _MOST_PIPED_ROWS):
            _write(console, _table(block, width, rule))
        elif bounded or isinstance(block, Heading):
            _write(console, _text(block, width))
        else:
            console.file.write(block_text(block))


def _write(console: Console, lines: Iterable[Sequence[Styled]]) -> None:
    if console.color_system is None:
        console.file.writelines(f"{''.join(t for t, _ in line).rstrip()}\n" for line in lines)
        return
    pieces = (piece for line in lines for piece in (*line, ("\n", "")))
    segments = (Segment(text, Style.parse(style) if style else None) for text, style in pieces)
    console.print(Segments(segments), end="", crop=False)


def _text(block: Block, width: int) -> Iterator[list[Styled]]:
    """What runs over is indented a little further than its line."""
    heading = isinstance(block, Heading)
    text = f"\n{block.text}" if isinstance(block, Heading) else block_text(block)
    for line in text.splitlines():
        words = line.lstrip(" ")
        indent = line[: min(len(line) - len(words), width // 4)]
        hanging = _GAP if indent or isinstance(block, Bullets) or words[:2] == "* " else ""
        room = width - len(indent + hanging)
        pieces = [words] if cell_len(indent + words) <= width else _wrapped(words, room)
        for i, piece in enumerate(pieces):
            yield [(indent + (hanging if i else "") + piece, "bold" if heading else "")]


def _wrapped(text: str, width: int) -> list[str]:
    """By the cells of a terminal, of which a Chinese letter takes two and an accent none."""
    if cell_len(text) <= width:
        return [text]
    lines: list[str] = []
    for word in text.split(" "):
        if lines and cell_len(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines += chop_cells(word, width)
    return lines


def _table(table: Table, width: int, rule: str) -> Iterator[list[Styled]]:
    titles = [str(column.title) for column in table.columns]
    rows = [list(map(_cell, row)) for row in table.rows]
    head = [[(title, "bold")] for title in titles]
    widths = _widths([head, *rows], width - len(_GAP) * (len(titles) - 1))
    if widths is None:
        yield from _records(titles, rows, width)
        return
    right = [column.right for column in table.columns]
    yield from _side_by_side(head, widths, right)
    yield [(rule * (sum(widths) + len(_GAP) * (len(widths) - 1)), "")]
    for row in rows:
        yield from _side_by_side(row, widths, right)


def _widths(rows: Sequence[Row], room: int) -> list[int] | None:
    """The widest columns give way first. None if a word would have to be broken."""
    columns = [{text for cell in column for text, _ in cell} for column in zip(*rows, strict=True)]
    widths = [max(map(cell_len, texts), default=0) for texts in columns]
    if sum(widths) <= room:
        return widths
    words = ((word for text in texts for word in text.split(" ")) for texts in columns)
    least = [min(max(map(cell_len, each), default=0), _LONGEST_WORD) for each in words]
    for cap in range(room, -1, -1):
        capped = [max(min(wanted, cap), word) for wanted, word in zip(widths, least, strict=True)]
        if sum(capped) <= room:
            return capped
    return None


def _side_by_side(row: Row, widths: Sequence[int], right: Sequence[bool]) -> Iterator[list[Styled]]:
    cells = [
        [(line, style) for text, style in cell for line in _wrapped(text, width)]
        for cell, width in zip(row, widths, strict=True)
    ]
    for level in zip_longest(*cells, fillvalue=("", "")):
        line: list[Styled] = []
        for (text, style), width, flush_right in zip(level, widths, right, strict=True):
            padding = " " * (width - cell_len(text))
            line += [(padding + text if flush_right else text + padding, style), (_GAP, "")]
        yield line[:-1]


def _records(titles: Sequence[str], rows: Sequence[Row], width: int) -> Iterator[list[Styled]]:
    """For a narrow terminal: each row as its first cell, over the others with their titles."""
    for row in rows:
        for i, (title, cell) in enumerate(zip(titles, row, strict=True)):
            if text := ", ".join(text for text, _ in cell if text):
                labelled = f"{title}: {text}" if title else text
                indent, style = (_GAP, cell[0][1]) if i else ("", cell[0][1] or "bold")
                first, *rest = _wrapped(labelled, width - 2 * len(_GAP))
                yield [(indent + first, style)]
                yield from ([(2 * _GAP + line, style)] for line in rest)


def _cell(cell: Cell) -> list[Styled]:
    if not isinstance(cell, StatusCell | Noted):
        style = "bold red" if isinstance(cell, Gauge) and cell.share > 1 else ""
        return [(line, style) for line in cell_text(cell).split("\n")]
    sign, style = _BADGES.get(cell.badge, ("", "")) if isinstance(cell, StatusCell) else ("", "")
    return [(sign + cell.text, style), *([(cell.detail, "dim")] if cell.detail else [])]
