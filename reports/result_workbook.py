"""Results as a formatted worksheet, in the reader's language."""

import math
import os
from collections.abc import Iterable
from typing import Any

from ..checks.engine import Results
from ..designs.errors import refusal
from ..designs.output import new_workbook
from ..locales import N_, Language, language, msg
from .result_table import STRESS_UNIT, STRESSES, Rows
from .sheets.phrases.locations import place_name
from .sheets.phrases.wording import OWN_LIMITS, VERDICTS, code_name, note

MOST_ROWS = 1_048_575
_WIDTHS = {
    N_("Member"): 16,
    N_("Regulation"): 20,
    N_("Verdict"): 22,
    N_("Provisional"): 14,
    N_("Utilisation"): 14,
    N_("Governing check"): 34,
    N_("Location"): 22,
}
_STRESS_WIDTH, _MISSING_WIDTH, _NOTES_WIDTH, _HEADER_HEIGHT = 16, 40, 40, 62
# The sign and the word carry the verdict. The colour only repeats it.
_LOOKS = {
    "pass": ("✓", {"font_color": "#1B5E20"}),
    "fail": ("✗", {"font_color": "#9C0006", "bg_color": "#FFC7CE", "bold": True}),
    "incomplete": ("?", {"font_color": "#6B4E00", "bg_color": "#FFEB9C"}),
    "out-of-scope": ("–", {"font_color": "#555555", "italic": True}),
}


def write_workbook(
    results: Results, blocks: Iterable[Rows], path: str | os.PathLike[str], lang: str
) -> None:
    if len(results) > MOST_ROWS:
        message = msg("A worksheet holds at most {most} results. Write CSV.", most=MOST_ROWS)
        raise refusal(message, path)
    with new_workbook(path) as workbook:
        sheet = _ResultWorksheet(workbook, results, language(lang))
        for rows in blocks:
            sheet.add(rows)


class _ResultWorksheet:
    def __init__(self, workbook: Any, results: Results, words: Language) -> None:
        self._sheet = workbook.add_worksheet(words(msg("Results")))
        self._words, self._row = words, 0
        self._text = workbook.add_format({"num_format": "@"})
        self._ratio = workbook.add_format({"num_format": "0.000"})
        self._stress = workbook.add_format({"num_format": "0.00"})
        self._verdicts = {
            verdict: (f"{sign} {words(VERDICTS[verdict])}", workbook.add_format(look))
            for verdict, (sign, look) in _LOOKS.items()
        }
        self._codes = {rules.id: code_name(rules, words) for rules in results.rules}
        self._checks = {
            (rules.id, name): words(check.text or name)
            for rules in results.rules
            for name, check in rules.checks.items()
        }
        self._rules = {rules.id: rules for rules in results.rules}
        self._write_header(workbook, len(results))

    def _write_header(self, workbook: Any, count: int) -> None:
        sheet, words = self._sheet, self._words
        titles = [(words(title), width) for title, width in _WIDTHS.items()]
        names = {name: text for (_, name), text in self._checks.items()}
        unit = words.unit(STRESS_UNIT)
        for check in (names.get(name, name) for name in STRESSES):
            limit = words(msg("{check}, limit", check=check))
            titles += [(f"{title} [{unit}]", _STRESS_WIDTH) for title in (check, limit)]
        titles += [(words(msg("Missing")), _MISSING_WIDTH), (words(msg("Notes")), _NOTES_WIDTH)]
        look = {
            "bold": True,
            "text_wrap": True,
            "valign": "top",
            "bottom": 1,
            "bg_color": "#EEEEEE",
        }
        style = workbook.add_format(look)
        sheet.set_row(0, _HEADER_HEIGHT)
        for column, (title, width) in enumerate(titles):
            sheet.set_column(column, column, width)
            self._write_text(column, title, style)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, count, len(titles) - 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)

    def add(self, rows: Rows) -> None:
        words = self._words
        yes, no = words(msg("yes")), words(msg("no"))
        for values in zip(*(column.tolist() for column in rows), strict=True):
            row: Any = Rows(*values)  # the same fields, each with a single value
            verdict, look = self._verdicts[row.verdict]
            if row.own_limits:
                verdict = f"{verdict}, {words(OWN_LIMITS)}"
            self._row += 1
            self._write_text(0, row.member, self._text)
            self._write_text(1, self._codes[row.code])
            self._write_text(2, verdict, look)
            self._write_text(3, yes if row.provisional else no)
            self._write_number(4, row.utilisation, self._ratio)
            self._write_text(5, self._checks.get((row.code, row.governing), ""))
            self._write_text(6, place_name(row.location or None, words))
            for column, stress in enumerate(row.stresses, len(_WIDTHS)):
                self._write_number(column, stress, self._stress)
            after = len(_WIDTHS) + len(row.stresses)
            self._write_text(after, row.missing.replace(" ", ", "))
            notes = (note(id_, self._rules[row.code], words) for id_ in row.warnings.split())
            self._write_text(after + 1, " ".join(notes))

    def _write_text(self, column: int, text: str, style: Any = None) -> None:
        if text.startswith("<r>"):
            # XlsxWriter would take this for its own markup. In pieces, it is escaped.
            self._sheet.write_rich_string(self._row, column, text[0], text[1], text[2:])
        elif text:
            self._sheet.write_string(self._row, column, text, style)

    def _write_number(self, column: int, number: float, style: Any) -> None:
        if math.isfinite(number):
            self._sheet.write_number(self._row, column, number, style)
