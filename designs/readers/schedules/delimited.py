"""CSV and TSV: finds the encoding and the delimiter, and splits the text into cells."""

import csv
import io
import re
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from ....locales import msg
from ...errors import InputError, refusal
from ..text import decode
from .header import MOST_TITLE_ROWS, known_headers
from .table import MOST_CELLS, MOST_MEMBERS, MOST_ROWS, RawTable, too_large

_DELIMITERS = ",;\t|"
_DECLARED = re.compile(r'"?sep=([^\w"\r\n])"?[,;\t]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE = 100_000


def read_delimited(data: bytes, file: str) -> RawTable:
    text = decode(data, file, lambda text: _best_delimiter(text).known_headers)
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _best_delimiter(text).delimiter
    if max(map(text.count, "\r\n")) > MOST_ROWS or text.count(delimiter) > MOST_CELLS:
        raise too_large(file)
    return _split(text, RawTable(file, [], [], delimiter))


def _reader(text: str, delimiter: str, strict: bool) -> Any:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != " ", strict=strict)


class _Guess(NamedTuple):
    delimiter: str
    known_headers: int


def _best_delimiter(text: str) -> _Guess:
    """The one that yields the most known headers in a row."""
    sample = text[:_SAMPLE]
    known = dict.fromkeys(_DELIMITERS, 0)
    for delimiter in [each for each in _DELIMITERS if each in sample]:
        with suppress(csv.Error):
            rows = filter(any, _reader(sample, delimiter, strict=False))
            for row in islice(rows, MOST_TITLE_ROWS):
                known[delimiter] = max(known[delimiter], known_headers(row))
    best = max(known, key=lambda delimiter: known[delimiter])
    return _Guess(best, known[best])


def _split(text: str, table: RawTable) -> RawTable:
    assert table.delimiter
    reader, line = _reader(text, table.delimiter, strict=True), 1
    seen: dict[str, str] = {}  # equal cells share one string
    try:
        for number, row in enumerate(reader, 1):
            if any(row):
                table.rows.append(list(map(seen.setdefault, row, row)))
                table.numbers.append(number)
                if line != number:
                    table.lines[number] = line
                if reader.line_num > line and _swallows_a_row(row, table.delimiter):
                    raise _stray_quote(table.file, line)
                if len(table.rows) > MOST_MEMBERS + MOST_TITLE_ROWS:
                    raise too_large(table.file)
            line = reader.line_num + 1
    except csv.Error:
        raise _stray_quote(table.file, line) from None
    return table


def _swallows_a_row(row: list[str], delimiter: str) -> bool:
    """Two ditto marks, one under the other, would quote everything between them."""
    least = max(len(row) - 1, 3)
    return any(cell.count(delimiter) >= least and re.search("[\r\n]", cell) for cell in row)


def _stray_quote(file: str, line: int) -> InputError:
    message = msg(
        "A cell in this row starts with a quotation mark that does not close it, or is far too "
        "long. Remove the mark, or save the file again from a spreadsheet."
    )
    return refusal(message, file, line)
