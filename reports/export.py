"""Writes results as a table: CSV for scripts, XLSX for people."""

import os
import re
from collections.abc import Iterable
from itertools import compress
from pathlib import Path

import numpy as np

from ..checks.engine import Results
from ..designs.errors import refusal
from ..designs.output import replacing
from ..locales import msg
from ..mechanics.arrays import Floats
from .result_table import STRESSES, Objects, Rows, rows_of

CSV_COLUMNS = (
    *("member", "code", "verdict", "provisional", "utilisation", "governing", "location"),
    *(f"{name.replace('-', '_')}{end}_kg_cm2" for name in STRESSES for end in ("", "_limit")),
    "missing",
)
_UTILISATION_DECIMALS, _STRESS_DECIMALS = 4, 2
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def write_results(results: Results, path: str | os.PathLike[str], lang: str = "en") -> None:
    """One row per member and code, in a .csv or .xlsx file. `lang` is for the workbook only."""
    suffix = Path(path).suffix.lower()
    warnings = suffix == ".xlsx" or results.design.has_load_path
    blocks = (rows_of(block, warnings) for block in results.blocks())
    if suffix not in (".csv", ".xlsx"):
        raise refusal(msg("Results are written as .csv or .xlsx. Use one of these endings."), path)
    if suffix == ".xlsx":
        from .result_workbook import write_workbook

        write_workbook(results, blocks, path, lang)
        return
    with replacing(path) as scratch:
        own_limits = any(member.allowable for member in results.design.members)
        _write_csv(blocks, scratch, own_limits, warnings)


def _write_csv(blocks: Iterable[Rows], path: Path, own_limits: bool, warnings: bool) -> None:
    """`own_limits` and `warnings` each add a column at the end.

    The csv module would leave a `;` or a tab unquoted, and spreadsheets in some languages split a
    cell there. Working column by column is also quicker: see docs/performance.md.
    """
    # Without the byte-order mark, Excel would read UTF-8 in the local code page.
    with path.open("w", encoding="utf-8-sig", errors="replace", newline="") as file:
        added = compress(("own_limits", "warnings"), (own_limits, warnings))
        file.write(",".join([*CSV_COLUMNS, *added]) + "\r\n")
        for rows in blocks:
            columns = [
                _texts(rows.member),
                _texts(rows.code),
                rows.verdict.tolist(),
                _flags(rows.provisional),
                _numbers(rows.utilisation, _UTILISATION_DECIMALS),
                _texts(rows.governing),
                rows.location.tolist(),
                *(_numbers(column, _STRESS_DECIMALS) for column in rows.stresses.T),
                _texts(rows.missing),
            ]
            if own_limits:
                columns.append(_flags(rows.own_limits))
            if warnings:
                columns.append(_texts(rows.warnings))
            file.write("\r\n".join(map(",".join, zip(*columns, strict=True))) + "\r\n")


def _flags(column: Objects) -> list[str]:
    return ["true" if flag else "false" for flag in column.tolist()]


def _texts(column: Objects) -> list[str]:
    texts = column.tolist()
    safe = {text: _as_text(text) for text in set(texts)}
    return [safe[text] for text in texts]


def _as_text(text: str) -> str:
    """A spreadsheet would run `=…` as a formula. After an apostrophe it is text."""
    if text.startswith(_FORMULA_STARTS):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _numbers(column: Floats, decimals: int) -> list[str]:
    """Each distinct number is formatted once. Adding 0 turns −0.0 into 0.0."""
    known = np.isfinite(column)
    distinct, which = np.unique(column[known].round(decimals) + 0, return_inverse=True)
    texts = np.full(len(column), "", object)
    formatted = [f"{number:.{decimals}f}" for number in distinct.tolist()]
    texts[known] = np.array(formatted, object)[which]
    return list(texts.tolist())
