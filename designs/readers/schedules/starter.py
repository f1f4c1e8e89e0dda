"""A starter schedule with a slab, two beams and a column."""

import csv
import os
from pathlib import Path

from ....locales import Language, language, msg
from ...errors import refusal
from ...output import new_workbook, replacing
from .vocabulary import CHOICES, COLUMNS, printed

Value = str | float

# A column's key, its unit, and its cell in each of the rows.
_COLUMNS: list[tuple[str, str, list[Value]]] = [
    ("name", "", ["P1", "B1", "B2", "S1"]),
    ("type", "", ["slab", "beam", "beam", "column"]),
    ("section.width", "cm", [100, 220, 30, 35]),
    ("section.depth", "cm", [14, 65, 55, 35]),
    ("section.web", "cm", ["", 35, "", ""]),
    ("section.flange", "cm", ["", 14, "", ""]),
    ("bars.bars", "", ["ø10 @ 10 cm", "6ø24", "4ø18", "2ø22"]),
    ("bars.depth", "cm", [12, 61, 51.5, 31]),
    ("top_bars.bars", "", ["", "", "", "2ø22"]),
    ("top_bars.depth", "cm", ["", "", "", 4]),
    ("stirrups", "", ["", "4ø8 @ 15 cm", "2ø8 @ 20 cm", ""]),
    ("ties", "", ["", "", "", "ø7 @ 20 cm"]),
    ("span", "m", [2.2, 5, "", ""]),
    ("rib_spacing", "m", ["", 2.2, "", ""]),
    ("loads.dead", "kg/m2", [60, 60, "", ""]),
    ("loads.live", "kg/m2", [400, 400, "", ""]),
    ("forces.moment", "t*m", ["", "", 2.5, ""]),
    ("forces.shear", "t", ["", "", 2, ""]),
    ("forces.axial", "t", ["", "", "", 25]),
    ("length", "m", ["", "", "", 3.5]),
    ("loading", "", ["static"] * 4),
    ("concrete.cement", "kg/m3", [470] * 4),
    ("concrete.strength", "kg/cm2", [210] * 4),
    ("concrete.strength_90d", "kg/cm2", [240] * 4),
    ("remarks", "", [""] * 4),
]
_PREPARED_ROWS, _WIDTH, _HEADER_HEIGHT = 10_000, 15, 48


def write_schedule(path: str | os.PathLike[str], lang: str) -> None:
    """An .xlsx or .csv file, with its headers and words in `lang`."""
    suffix, words = Path(path).suffix.lower(), language(lang)
    if suffix not in (".csv", ".xlsx"):
        raise refusal(
            msg("A schedule is written as .xlsx or .csv. Use one of these endings."), path
        )
    columns = [_column(key, unit, cells, words) for key, unit, cells in _COLUMNS]
    rows = list(zip(*columns, strict=True))
    if suffix == ".csv":
        _write_csv(path, rows, words)
    else:
        _write_workbook(path, rows, words)


def _choices(key: str, words: Language) -> dict[str, str]:
    choices = CHOICES.get(COLUMNS[key].holds, {})
    return {choice: printed(names, words.code) for choice, names in choices.items()}


def _column(key: str, unit: str, cells: list[Value], words: Language) -> list[Value]:
    name, choices = printed(COLUMNS[key].names, words.code), _choices(key, words)
    header = f"{name} [{words.unit(unit)}]" if unit else name
    return [header, *(choices.get(str(cell), cell) for cell in cells)]


def _write_csv(
    path: str | os.PathLike[str], rows: list[tuple[Value, ...]], words: Language
) -> None:
    """With the delimiter and the decimal mark that a spreadsheet in that language expects."""
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=words.separator)
        for row in rows:
            writer.writerow(words.number(cell) if isinstance(cell, float) else cell for cell in row)


def _write_workbook(
    path: str | os.PathLike[str], rows: list[tuple[Value, ...]], words: Language
) -> None:
    with new_workbook(path) as workbook:
        sheet = workbook.add_worksheet(words(msg("Members")))
        text = workbook.add_format({"num_format": "@"})  # so that 007 and 1.10 stay as typed
        look = {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#EEEEEE"}
        for i, (key, unit, _) in enumerate(_COLUMNS):
            sheet.set_column(i, i, _WIDTH, None if unit else text)
            if choices := list(_choices(key, words).values()):
                offer = {"validate": "list", "source": choices, "show_error": False}
                sheet.data_validation(1, i, _PREPARED_ROWS, i, offer)
        sheet.set_row(0, _HEADER_HEIGHT)
        sheet.write_row(0, 0, rows[0], workbook.add_format(look))
        for number, row in enumerate(rows[1:], 1):
            sheet.write_row(number, 0, row)
        sheet.freeze_panes(1, 1)
