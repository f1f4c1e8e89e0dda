"""Blocks on a terminal. Text is never read as markup."""

import textwrap
from collections.abc import Iterable

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from .blocks import Block, Bullets, Cell, Gauge, Heading, Noted, StatusCell, Table
from .plain import block_text, cell_text, with_notes

_MOST_RULED_ROWS = 300
"""Beyond this Rich takes too long, and a table is printed as plain columns."""
_WIDTH_OF_A_PIPE = 160
_BADGES = {"pass": ("✓ ", "green"), "fail": ("✗ ", "bold red"), "open": ("? ", "yellow")}


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Rich would exit with 1, which here means that a member fails."""
        raise BrokenPipeError


def show(blocks: Iterable[Block]) -> None:
    console = _Console(highlight=False, markup=False, emoji=False)
    if not console.is_terminal:
        console.width = _WIDTH_OF_A_PIPE
    for block in with_notes(blocks):
        if isinstance(block, Table) and len(block.rows) <= _MOST_RULED_ROWS:
            console.print(_table(block))
        elif isinstance(block, Heading):
            console.print(Text(f"\n{block.text}", "bold"))
        elif isinstance(block, Bullets):
            for item in block.items:
                console.out(textwrap.fill(f"- {item}", console.width, subsequent_indent="  "))
        else:
            console.file.write(block_text(block))


def _table(table: Table) -> RichTable:
    ruled = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for column in table.columns:
        ruled.add_column(
            Text(str(column.title)), justify="right" if column.right else "left", overflow="fold"
        )
    for row in table.rows:
        ruled.add_row(*map(_cell, row))
    return ruled


def _cell(cell: Cell) -> Text:
    if not isinstance(cell, StatusCell | Noted):
        return Text(
            cell_text(cell), "bold red" if isinstance(cell, Gauge) and cell.share > 1 else ""
        )
    sign, style = _BADGES.get(cell.badge, ("", "")) if isinstance(cell, StatusCell) else ("", "")
    return Text.assemble(
        (sign + cell.text, style), (f"\n{cell.detail}" if cell.detail else "", "dim")
    )
