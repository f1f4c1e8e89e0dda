"""The cells of a CSV file or of a worksheet, before they mean anything."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ....locales import Message, msg
from ...errors import InputError, Problem, quoted, refusal

MOST_MEMBERS = 500_000
MOST_ROWS = 1_100_000
"""With the empty ones. A spreadsheet may save all of its 1 048 576."""
MOST_COLUMNS = 256
MOST_CELLS = 30_000_000
ERROR_VALUE = re.compile(r"#[^\W0-9][^ ]{1,20}[!?]|#N/A|#NV|#N/D|#Н/Д|Err:[0-9]+")
"""What a spreadsheet shows for a formula that failed."""


class Formatted(NamedTuple):
    """A worksheet's number, with the text that its format makes of it."""

    value: float
    shown: str
    suffix: str


RawCell = str | float | Formatted | Message
"""A message stands for a cell that cannot be used, and says why."""


@dataclass(frozen=True)
class RawTable:
    """Only the rows that hold something. `numbers` has the place of each, counting from 1."""

    file: str
    rows: list[list[RawCell]]
    numbers: list[int]
    delimiter: str | None = None
    lines: dict[int, int] = field(default_factory=dict)
    """A row's line in the file, where a cell of several lines has made the two differ."""

    def problem(
        self, message: Message, row: int, column: int | None = None, header: str = ""
    ) -> Problem:
        key = None
        if column is not None:
            cell, header = f"{column_letters(column)}{row}", quoted(header)
            key = msg("cell {cell}", cell=cell)
            if header:
                key = msg("cell {cell} ({header})", cell=cell, header=header)
        return Problem(message, self.file, self.lines.get(row, row), key)


def text_of(cell: RawCell) -> str:
    """What a cell shows, without the blanks and invisible marks around it."""
    if isinstance(cell, str):
        return cell.strip().strip("\u200b\u200e\u200f\u2060\ufeff").strip()
    if isinstance(cell, Message):
        return "?"
    return cell.shown if isinstance(cell, Formatted) else f"{cell:.15g}"


def column_letters(index: int) -> str:
    """A, B, … Z, AA for 0, 1, … 25, 26."""
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def too_large(file: object) -> InputError:
    message = msg(
        "The schedule has more than {members} members, {columns} columns or {cells} million "
        "cells. Delete any stray cells far from the table, or split it.",
        members=MOST_MEMBERS,
        columns=MOST_COLUMNS,
        cells=MOST_CELLS // 1_000_000,
    )
    return refusal(message, file)
