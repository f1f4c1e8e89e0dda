"""Parts a table into its titles, its header, and the rows that are members."""

from collections.abc import Iterator

from ....locales import Message, msg
from ...errors import Faults, Problem
from .cells import DecimalMark, is_empty
from .header import ColumnHeading, headings, is_title, units_in, with_unit
from .table import MOST_COLUMNS, RawCell, RawTable, text_of, too_large
from .vocabulary import COLUMNS, choice_named

_ASIDE = COLUMNS["serial"], COLUMNS["remarks"]
_LISTS = "carries", "build-up", "stresses"
_UNTYPED = msg(
    "This row has no type. Write slab, beam or column. If the row is a heading or a total, start "
    "it with “# ”."
)


class Body:
    """`rows` are the members, cut to the header's width, and `numbers` are their places."""

    def __init__(self, table: RawTable, header: int) -> None:
        # The rows are not kept in `table`, which lives as long as the design does.
        self.table = RawTable(table.file, [], [], table.delimiter, table.lines)
        self.header_row = table.numbers[header]
        self.problems: list[Problem] = []
        self.untyped: list[Problem] = []
        self.rows: list[list[RawCell]] = []
        self.numbers: list[int] = []
        self._header = table.rows[header]
        self._lengths: list[int] = []
        if any(map(text_of, self._header[MOST_COLUMNS:])):
            raise too_large(table.file)
        self.title = self._read_titles(table, header)
        self.headings = headings(self._header[:MOST_COLUMNS])
        below = table.rows[header + 1 : header + 2]
        units = units_in(below[0][:MOST_COLUMNS], self.headings) if below else None
        unsuited = self._settle_units(units or [""] * len(self.headings))
        first = header + 1 if units is None else header + 2
        self._collect(table.rows[first:], table.numbers[first:], table.rows[header:first])
        self.problems += [
            self.table.problem(message, self.header_row, heading.position, heading.text)
            for heading, message in unsuited
            if not self._is_unused(heading)
        ]

    def _read_titles(self, table: RawTable, header: int) -> str | None:
        message = msg("This row is above the header and would not be read. Move it into the table.")
        above = list(zip(table.rows[:header], table.numbers, strict=False))
        self.problems += [table.problem(message, n) for row, n in above if not is_title(row)]
        texts = (text_of(cell).lstrip("# ") for row, _ in above for cell in row)
        return next(filter(None, texts), "")[:200] or None

    def _settle_units(self, units: list[str]) -> list[tuple[ColumnHeading, Message]]:
        """Gives each heading its unit, and returns those that their unit does not suit."""
        unsuited = []
        for heading, unit in zip(self.headings, units, strict=True):
            position = heading.position
            try:
                self.headings[position] = with_unit(heading, unit)
            except Faults as error:
                unsuited.append((heading, error.first_message))
                self.headings[position] = ColumnHeading(
                    position, heading.text, COLUMNS["remarks"], ""
                )
        return unsuited

    def _is_unused(self, heading: ColumnHeading) -> bool:
        cells = (row[heading.position] for row in self.rows if heading.position < len(row))
        return bool(heading.column and heading.column.header_only) and all(map(is_empty, cells))

    def _collect(
        self, rows: list[list[RawCell]], numbers: list[int], head: list[list[RawCell]]
    ) -> None:
        """Keeps the rows that are members. `head` is the header, which a long table may repeat."""
        width = len(self.headings)
        kind = next((each for each in self.headings if each.column is COLUMNS["type"]), None)
        types: set[RawCell] = set()
        for row, number in zip(rows, numbers, strict=True):
            if len(row) > width:
                self._refuse_beyond(row, number, width)
            cell = row[kind.position] if kind and kind.position < len(row) else ""
            if cell not in types:
                if choice_named("type", text_of(cell)):
                    types.add(cell)
                elif row in head or self._is_aside(row):
                    continue
                elif kind and is_empty(cell):
                    problem = self.table.problem(_UNTYPED, number, kind.position, kind.text)
                    self.untyped.append(problem)
                    continue
            self.rows.append(row[:width] if len(row) > width else row)
            self.numbers.append(number)
            self._lengths.append(len(row))

    def _is_aside(self, row: list[RawCell]) -> bool:
        """A comment, a row with only remarks, or the numbers under a Russian table's header."""
        texts = [text_of(cell) for cell in row[: len(self.headings)]]
        counting = texts == [str(i + 1) for i in range(len(self.headings))]
        if counting or next(filter(None, texts), "").startswith("# "):
            return True
        cells = zip(self.headings, row, strict=False)
        return all(is_empty(cell) or each.column in _ASIDE for each, cell in cells)

    def _refuse_beyond(self, row: list[RawCell], number: int, width: int) -> None:
        if row[width:].count("") == len(row) - width:
            return
        stray = next((i for i in range(width, len(row)) if text_of(row[i])), None)
        if stray is None:
            return
        if self.table.delimiter == "," and stray >= len(self._header):
            self.problems.append(self._overlong(number))
        else:
            message = msg("This cell is in a column with no header. Add one, or clear the cell.")
            self.problems.append(self.table.problem(message, number, stray))

    def overlong_rows(self, mark: DecimalMark) -> Iterator[Problem]:
        """A bare decimal comma shifts the rest of its row, even if the last cell is empty.

        Only a file with decimal points may end all its rows with spare commas.
        """
        if self.table.delimiter == "," and not (mark == "." and len(set(self._lengths)) == 1):
            rows = zip(self.numbers, self._lengths, strict=True)
            yield from (self._overlong(n) for n, length in rows if length > len(self._header))
        elif self.table.delimiter == ";" and len(set(self._lengths)) > 1:
            yield from self._split_entries()

    def _split_entries(self) -> Iterator[Problem]:
        """A bare semicolon between a cell's entries would hand the second to the next column."""
        listing = [each for each in self.headings if each.column and each.column.holds in _LISTS]
        if not listing:
            return
        message = msg(
            "This row has more cells than the header. Put a cell that holds a semicolon in "
            "quotes, or remove the spare cells."
        )
        for row, number, length in zip(self.rows, self.numbers, self._lengths, strict=True):
            if length > len(self._header) and not all(is_empty(row[h.position]) for h in listing):
                yield self.table.problem(message, number)

    def _overlong(self, number: int) -> Problem:
        message = msg(
            "This row has more cells than the header. If a number has a decimal comma, write a "
            "point or put the number in quotes. Otherwise remove the spare cells."
        )
        return self.table.problem(message, number)
