"""One table read as members, with the cell that each of their keys came from."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from ....locales import Message, msg
from ...errors import Faults, KeyPath, Problem
from .body import Body
from .cells import NO_UNIT, DecimalMark, decimal_mark, is_empty, plain_measures, read_cell
from .covers import spread_covers
from .header import ColumnHeading, unknown_column
from .members import Keys, arrange, column_key
from .remarks import holds_remarks, remarks_by_row
from .table import RawCell
from .unknowns import UNKNOWN, settle_unknowns
from .vocabulary import COLUMNS, KnownColumn, printed
from .wording import EMPTY_CELL, for_schedule

_AT_A_TIME = 200
"""Rows whose keys exist at once. So few stay in the processor's cache until they are validated."""
_BAD = object()
"""Takes the place of a cell that was refused, so that its key is neither missing nor valid."""


def _placeholder(value: object) -> Keys:
    """The keys of a cell that should fill several, but is unknown or was refused."""
    return {UNKNOWN: UNKNOWN} if value is UNKNOWN else {"diameter": _BAD}


class Schedule:
    """`problems` is complete once `members` has been run through."""

    def __init__(self, body: Body) -> None:
        self._table, self._header_row = body.table, body.header_row
        self.header_problems = list(body.problems)
        self.problems = list(body.untyped)
        self._headings: dict[str, ColumnHeading] = {}
        self._values: dict[str, list[object]] = {}
        self._with_unknowns: list[KnownColumn] = []
        self._numbers = body.numbers
        columns = list(zip_longest(*body.rows, fillvalue=""))
        cells = self._choose_columns(body.headings, columns)
        distinct = {key: set(column) for key, column in cells.items()}
        sizes = (key for key in cells if COLUMNS[key].holds not in ("name", "serial", "carries"))
        mark = decimal_mark(set().union(*(distinct[key] for key in sizes)), body.table.delimiter)
        self.header_problems += body.overlong_rows(mark)
        for key, column in cells.items():
            self._values[key] = self._read_column(key, column, distinct[key], mark)
        headed = zip(body.headings, columns, strict=False)
        if remarks := [(heading, column) for heading, column in headed if holds_remarks(heading)]:
            self._headings["remarks"] = remarks[0][0]
            self._values["remarks"] = remarks_by_row(remarks)

    def __len__(self) -> int:
        return len(self._numbers)

    def _choose_columns(
        self, headings: Sequence[ColumnHeading], columns: Iterable[Sequence[RawCell]]
    ) -> dict[str, Sequence[RawCell]]:
        chosen = {}
        for heading, cells in zip_longest(headings, columns, fillvalue=()):
            assert isinstance(heading, ColumnHeading)
            column = heading.column
            if column is None:
                self._refuse_unread(heading, cells)
            elif column.key in chosen and column.key != "serial":
                if column.header_only and all(map(is_empty, cells)):
                    continue
                other = self._headings[column.key].text
                message = msg("This means the same as “{other}”. Keep only one.", other=other)
                self.header_problems.append(self._at(heading, self._header_row, message))
            elif column.key != "remarks":
                self._headings[column.key] = heading
                chosen[column.key] = cells or [""] * len(self._numbers)
        if (serial := chosen.pop("serial", None)) is not None and "name" not in chosen:
            chosen["name"], self._headings["name"] = serial, self._headings["serial"]
        return chosen

    def _refuse_unread(self, heading: ColumnHeading, cells: Sequence[RawCell]) -> None:
        filled = (
            row for row, cell in zip(self._numbers, cells, strict=False) if not is_empty(cell)
        )
        if (row := next(filled, None)) is None:
            return
        if heading.text:
            problem = self._at(heading, self._header_row, unknown_column(heading.text))
        else:
            message = msg("This cell is in a column with no header. Add one, or clear the cell.")
            problem = self._at(heading, row, message)
        self.header_problems.append(problem)

    def _read_column(
        self, key: str, cells: Sequence[RawCell], distinct: set[RawCell], mark: DecimalMark
    ) -> list[object]:
        """Each distinct cell is read once."""
        heading, column = self._headings[key], COLUMNS[key]
        values, refused = plain_measures(distinct, column, heading.unit, mark), {}
        for cell in distinct - values.keys():
            try:
                values[cell] = read_cell(cell, column, heading.unit, mark)
                if values[cell] is UNKNOWN and key != "name" and column not in self._with_unknowns:
                    self._with_unknowns.append(column)
            except Faults as error:
                values[cell], message = _BAD, error.first_message
                if message.key == NO_UNIT:
                    self.header_problems.append(self._at(heading, self._header_row, message))
                else:
                    refused[cell] = message
        if refused:
            rows = zip(self._numbers, cells, strict=True)
            self.problems += [self._at(heading, n, refused[c]) for n, c in rows if c in refused]
        return [values[cell] for cell in cells]

    def members(self) -> Iterator[Keys]:
        """The keys of each row, as a design file would give them."""
        for start in range(0, len(self), _AT_A_TIME):
            yield from self._members(slice(start, start + _AT_A_TIME))

    def _members(self, rows: slice) -> list[Keys]:
        members: list[Keys] = [{} for _ in self._numbers[rows]]
        # Cells that fill several keys come last, and so meet the keys that they would overwrite.
        for key in sorted(self._values, key=lambda key: "." not in key):
            self._fill(members, COLUMNS[key], rows)
        covered = any(COLUMNS[key].field in ("cover", "loss") for key in self._values)
        for i, keys in enumerate(members, rows.start):
            if self._with_unknowns:
                unknown = (c for c in self._with_unknowns if self._values[c.key][i] is UNKNOWN)
                self.problems += [self.problem(i, *each) for each in settle_unknowns(keys, unknown)]
            if covered:
                spread_covers(keys)
            try:
                arrange(keys)
            except Faults as error:
                self.problems += [self.problem(i, *fault) for fault in error.faults]
                keys["bars"] = []
        return members

    def _fill(self, members: list[Keys], column: KnownColumn, rows: slice) -> None:
        group, field, values = column.group, column.field, self._values[column.key][rows]
        several = column.holds in ("size", "stirrups", "ties", "concrete")
        for keys, value, row in zip(members, values, self._numbers[rows], strict=True):
            if value is None:
                continue
            if field:
                keys.setdefault(group, {})[field] = value
            elif several:
                given = value if isinstance(value, dict) else _placeholder(value)
                if (own := keys.get(group)) is None:
                    keys[group] = given.copy()
                    continue
                if value is not _BAD and any(
                    own.get(k, v) not in (v, UNKNOWN) for k, v in given.items()
                ):
                    message = msg("Another cell of this row gives a different value. Keep one.")
                    self.problems.append(self._at(self._headings[group], row, message))
                own.update(given)
            else:
                keys[group] = value

    def problem(self, member: int, path: KeyPath, message: Message) -> Problem:
        """A fault in a member's key, placed in the cell that gave it or should have."""
        row, message = self._numbers[member], for_schedule(path, message)
        match path:
            case ("carries", int(entry), *_) | ("loads", "dead", int(entry), *_):
                message = msg("Entry {number}: {fault}", number=entry + 1, fault=message)
        filled = [key for key, values in self._values.items() if values[member] is not None]
        key = column_key(path, {*filled, *(COLUMNS[each].group for each in filled)})
        if key == "bars.depth" and key not in self._headings and "bars.cover" in self._headings:
            key = "bars.cover"
        if found := self._blamed(member, key, filled, empty=message.key == EMPTY_CELL):
            return self._at(self._headings[found], row, message)
        if key not in COLUMNS or key == "concrete":  # many columns give it
            return self._table.problem(message, row)
        name = printed(COLUMNS[key].names, "en")
        if message.key == EMPTY_CELL:
            message = msg("The column “{header}” is missing. Add it.", header=name)
            return self._table.problem(message, self._header_row)
        place = self._table.problem(message, row)
        return Problem(message, place.file, place.line, name)

    def _blamed(self, member: int, key: str, filled: list[str], empty: bool) -> str | None:
        """The key's own column, or else one that gives its whole group, or any part of it."""
        group = key.partition(".")[0]
        if group in filled and self._values[group][member] is _BAD:
            return group
        if empty:
            candidates = [each for each in (key, group) if each not in filled]
        else:
            parts = [each for each in filled if COLUMNS[each].group == key]
            candidates = [*(each for each in (key, group) if each in filled), *parts, key, group]
        return next((each for each in candidates if each in self._headings), None)

    def _at(self, heading: ColumnHeading, row: int, message: Message) -> Problem:
        return self._table.problem(message, row, heading.position, heading.text)
