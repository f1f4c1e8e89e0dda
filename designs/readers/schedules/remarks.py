"""A row's remarks, from every column that holds some. No cell of these is ever refused."""

import re
from collections.abc import Sequence

from ....locales import Message
from .cells import DATE, as_typed, is_empty
from .header import ColumnHeading
from .table import ERROR_VALUE, RawCell, text_of
from .vocabulary import COLUMNS, folded

RemarksColumn = tuple[ColumnHeading, Sequence[RawCell]]
_NOTE = re.compile("remark|note|comment|descr|uwag|komment|koment|opis|прим|комм|опис|.*merk|besch")
"""The headers of a note. The others say where the member is: a floor, a drawing."""


def holds_remarks(heading: ColumnHeading) -> bool:
    """A header that starts with “#” has its column left out."""
    return heading.column is COLUMNS["remarks"] and not heading.text.startswith("#")


def remarks_by_row(columns: Sequence[RemarksColumn]) -> list[object]:
    """The text of each row, or None. Several columns give “floor: 2; cracked”."""
    texts = [_texts(heading, cells) for heading, cells in columns]
    return ["; ".join(filter(None, row)) or None for row in zip(*texts, strict=True)]


def _texts(heading: ColumnHeading, cells: Sequence[RawCell]) -> list[str]:
    """A “2” means nothing without its header “floor”, while a note speaks for itself."""
    label = "" if _NOTE.match(folded(heading.text)) else f"{heading.text.rstrip(':')}: "
    texts = {cell: label + text if (text := _text(cell)) else "" for cell in set(cells)}
    return [texts[cell] for cell in cells]


def _text(cell: RawCell) -> str:
    if isinstance(cell, Message):  # a worksheet keeps a date as a day, and not as it was typed
        return str(dict(cell.values)["text"]) if cell.key == DATE else ""
    text = text_of(cell)
    return "" if is_empty(cell) or ERROR_VALUE.fullmatch(text) else as_typed(text)
