"""Finds the header of a table, and the meaning and unit of each column."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ....locales import Message, msg
from ...errors import Faults, quoted, suggestion
from ...notation.numerals import LONGEST
from ...notation.units import Kind, Measure, parse_unit
from .table import ERROR_VALUE, MOST_COLUMNS, RawCell, RawTable, text_of
from .vocabulary import COLUMNS, KnownColumn, choice_named, column_named, every_name, folded

MOST_TITLE_ROWS = 50
_SURE, _LEAST = 4, 2
"""Known headers that make a row the header at once, or if no other row has more."""
_BREAK = re.compile(r"[\s_]+|(?=[\[(,/])")
_AROUND_UNIT = re.compile(r"^[\s,/_]*[\[(]?\s*(?:(?:in|w|в)\s+(?=\S))?|\s*[\])]?[\s:*]*$")
_NO_UNIT = ("", "pcs", "szt", "шт", "stk", "unit", "units", "jednostka", "едизм", "einheit")


class ColumnHeading(NamedTuple):
    """One cell of the header. `column` is None if its text is empty or unknown."""

    position: int
    text: str
    column: KnownColumn | None
    unit: str


class HeaderMeaning(NamedTuple):
    column: KnownColumn | None
    unit: str = ""


def header_index(table: RawTable) -> int | None:
    """Which of the table's rows is the header. Those above it are titles."""
    counts = []
    for row in table.rows[:MOST_TITLE_ROWS]:
        counts.append(known_headers(row))
        if counts[-1] >= _SURE:
            break
    return counts.index(max(counts)) if max(counts, default=0) >= _LEAST else None


def known_headers(row: Sequence[RawCell]) -> int:
    texts = {text_of(cell) for cell in row[:MOST_COLUMNS]}
    columns = {split_header(text).column for text in texts if text[:1].isalpha()}
    return sum(not column.header_only for column in columns if column)


def split_header(text: str) -> HeaderMeaning:
    """The column and unit in `width [cm]`, `Breite (cm)`, `Ширина, см` or `width in cm`."""
    if text.startswith("#") and not ERROR_VALUE.fullmatch(text):
        return HeaderMeaning(COLUMNS["serial" if text == "#" else "remarks"])
    if len(text) > LONGEST:
        return HeaderMeaning(None)
    # The longest start of the text that names a column wins.
    for end in reversed([*(found.start() for found in _BREAK.finditer(text)), len(text)]):
        name, rest = text[:end], text[end:]
        # Folding would hide the bracket or the inch mark of a name that ends inside its unit.
        if (column := column_named(name)) and not re.search(r"""[\[(,/"'″′]\W*$""", name):
            unit = _bare_unit(rest)
            if not unit or rest.lstrip()[0] in "[(," or _is_unit(unit):
                return HeaderMeaning(column, unit)
    return HeaderMeaning(None)


def headings(row: Sequence[RawCell]) -> list[ColumnHeading]:
    """Up to the last cell that holds something."""
    texts = [" ".join(text_of(cell).split()) for cell in row]
    while texts and not texts[-1]:
        texts.pop()
    return [ColumnHeading(i, text, *split_header(text)) for i, text in enumerate(texts)]


def units_in(row: Sequence[RawCell], header: Sequence[ColumnHeading]) -> list[str] | None:
    """Each column's unit if this is a row of units, which has no numbers and no member type."""
    texts = [text_of(cell) for cell in row] + [""] * len(header)
    # A header that is merged over both rows repeats itself.
    units = [
        "" if text.split() == each.text.split() else _bare_unit(text)
        for each, text in zip(header, texts, strict=False)
    ]
    if any(choice_named("type", text) or text[:1].isdigit() for text in texts if text):
        return None
    return units if any(map(_is_unit, units)) else None


def with_unit(heading: ColumnHeading, below: str) -> ColumnHeading:
    """The heading with its unit, from either row, once that is known to suit the column."""
    column, unit = heading.column, heading.unit or below
    if not column or heading.text.startswith("#"):
        return heading
    if (column.holds, unit) == ("share", "%") and below in ("", "%"):
        return heading._replace(unit=unit)
    if heading.unit and below and parse_unit(heading.unit) != parse_unit(below):
        raise Faults(msg("The row below gives another unit, “{unit}”. Keep one.", unit=below))
    if not unit:
        return heading
    if column.holds == "bars" and parse_unit(unit).kind is Kind.AREA:
        column = COLUMNS.get(f"{column.group}.area", column)
    if column.holds in ("bars", "stirrups", "ties") and Measure(1, unit) == Measure(1, "mm"):
        return heading._replace(unit="")
    if not column.kinds:
        message = msg("This column takes no unit. Remove “{unit}”.", unit=quoted(unit))
        raise Faults(message)
    if (kind := parse_unit(unit).kind) not in column.kinds_in(unit):
        message = msg(
            "“{unit}” is the unit of {found}. This column needs {wanted}, such as “{example}”.",
            unit=unit,
            found=msg(kind.noun),
            wanted=msg(column.kinds[0].noun),
            example=column.kinds[0].example,
        )
        raise Faults(message)
    return heading._replace(column=column, unit=unit)


def unknown_column(header: str) -> Message:
    names = [name for column in COLUMNS.values() for name in every_name(column.names)]
    hint = suggestion(re.split(r"\s*[\[(,]", header)[0], names, most=0)
    if not hint.values:
        hint = msg("“zelbet new schedule” writes the usual headers.")
    return msg(
        "This column is unknown. {hint} To have it left out, start its header with “#”.", hint=hint
    )


def is_title(row: Sequence[RawCell]) -> bool:
    """False for `loading: impact` or a member, which must not be passed over as a title."""
    texts = [text[:LONGEST] for cell in row[:MOST_COLUMNS] if (text := text_of(cell))]
    name, _, value = ":".join(texts).partition(":")
    if (column := split_header(name).column) and not column.header_only:
        sets_number = column.kinds and value.strip()[:1].isdigit()
        return not (sets_number or choice_named(column.holds, value))
    numbers = sum(text[0].isdigit() for text in texts)
    return numbers < _SURE or not any(choice_named("type", text) for text in texts)


def is_prose(table: RawTable) -> bool:
    """A cover sheet or a page of notes: lines of words, one to a row."""
    lines = [[cell for cell in row if text_of(cell)] for row in table.rows]
    return all(
        len(line) == 1
        and isinstance(line[0], str)
        and len(re.findall("[0-9]+", line[0])) < _SURE
        and is_title(line)
        for line in lines
        if line
    )


def _bare_unit(text: str) -> str:
    if len(text) > LONGEST:
        return quoted(text)
    unit = _AROUND_UNIT.sub("", text)
    return "" if folded(unit) in _NO_UNIT and not _is_unit(unit) and unit != "%" else unit


def _is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except Faults:
        return False
    return True
