"""What a worksheet's XML tells and calamine does not.

Calamine reads an error or a formula without a result as an empty cell, drops number formats, and
allots memory for the whole rectangle up to the farthest cell.
"""

import re
from functools import lru_cache

from ....locales import Message, msg
from ...errors import quoted
from .cells import FAILED_FORMULA
from .package import Attributes, Package
from .table import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, too_large

_NO_RESULT = msg(
    "The file holds no result for the formula in this cell. Open it in a spreadsheet, "
    "recalculate it and save it."
)
_RANGE = re.compile(r"([A-Z]+)([0-9]+):[A-Z]+([0-9]+)")


class WorksheetScan:
    """One pass through the XML, which keeps no values. Rows and columns count from 0.

    A cell is `<c r="B7" t="kind" s="style">`, with a formula `<f>`, and a value `<v>` or an inline
    text `<is>`. Its kind is `n` for a number, `s` for a shared text and `e` for an error. Only the
    starts of elements are followed, so a cell is finished when the next thing starts.
    """

    def __init__(self, package: Package, sheet: str) -> None:
        self.height = self.width = self.characters = 0
        self.refused: dict[tuple[int, int], Message] = {}
        self.formats: dict[tuple[int, int], str] = {}
        self.merged: list[tuple[int, int, int]] = []
        """The top row, bottom row and first column of each merged range."""
        self._package = package
        self._row = self._column = -1
        self._cell: Attributes = {}
        self._tag = self._value = ""
        self._formula = self._filled = False
        package.parse(package.sheets[sheet], self._start, self._text)
        self._finish_cell()
        spread = sum(min(bottom, self.height) - top for top, bottom, _ in self.merged)
        if spread > MOST_CELLS:
            raise too_large(package.file)

    @property
    def size(self) -> int:
        return self.height * self.width

    def _start(self, tag: str, attributes: Attributes) -> None:
        self._tag = tag = tag.rpartition(":")[2]
        if tag == "c":
            self._finish_cell()
            self._cell = attributes
            if place := attributes.get("r"):
                letters = place.rstrip("0123456789")
                self._row, self._column = int(place[len(letters) :]) - 1, _column_index(letters)
            else:
                self._column += 1
        elif tag in ("v", "is"):
            self._filled = True
        elif tag == "f":
            self._formula = True
        elif tag == "row":
            self._finish_cell()
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif tag == "mergeCell" and (match := _RANGE.fullmatch(attributes["ref"])):
            self._finish_cell()
            top, bottom, column = int(match[2]) - 1, int(match[3]) - 1, _column_index(match[1])
            if 0 <= top < min(bottom, self.height) and column < self.width:
                self.merged.append((top, bottom, column))
        elif tag == "extLst":  # its formulas belong to no cell
            self._finish_cell()
            self._cell = {}

    def _text(self, text: str) -> None:
        if self._tag == "v" and len(self._value) < 100:
            self._value += text.strip()

    def _finish_cell(self) -> None:
        if self._filled or (self._formula and self._cell):
            self._record((self._row, self._column), self._cell.get("t", "n"))
        self._value, self._formula, self._filled = "", False, False

    def _record(self, place: tuple[int, int], kind: str) -> None:
        row, column = place
        if not (0 <= row < MOST_ROWS and 0 <= column < MOST_COLUMNS):
            raise too_large(self._package.file)
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
        style = self._cell.get("s", "0")
        if kind == "e":
            self.refused[place] = msg(FAILED_FORMULA, text=quoted(self._value))
        elif self._formula and self._lacks_result(kind):
            self.refused[place] = _NO_RESULT
        elif kind == "s" and self._value:
            self.characters += self._package.string_lengths[int(self._value)]
        elif kind == "n" and self._value and style in self._package.formats:
            self.formats[place] = self._package.formats[style]

    def _lacks_result(self, kind: str) -> bool:
        if not self._filled or (kind == "n" and not self._value):
            return True
        return self._package.uncalculated and self._value in ("", "0")


@lru_cache(maxsize=1 << 15)
def _column_index(letters: str) -> int:
    """0, 1, … 25, 26 for A, B, … Z, AA."""
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
