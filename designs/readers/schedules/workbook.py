"""XLSX: each worksheet as a table."""

import io
import zipfile
import zlib
from typing import Any
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineWorkbook

from ....locales import msg
from ...errors import InputError, refusal
from .cells import DATE
from .number_formats import formatted
from .package import MOST_UNPACKED, Package, too_dense
from .table import MOST_CELLS, RawCell, RawTable, too_large
from .worksheet import WorksheetScan

# What the zip and XML readers raise on a damaged file.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ExpatError,
    CalamineError,
    EOFError,
    LookupError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)


def read_workbook(data: bytes, file: str) -> list[RawTable]:
    """The worksheets, but for those whose name starts with “#”."""
    try:
        package = Package(data, file)
        names = [name for name in package.sheets if name[:1] != "#"] or list(package.sheets)
        scans = {name: WorksheetScan(package, name) for name in names}
        if sum(scan.size for scan in scans.values()) > MOST_CELLS:
            raise too_large(file)
        if sum(scan.characters for scan in scans.values()) > MOST_UNPACKED:
            raise too_dense(file)
        workbook, tables = CalamineWorkbook.from_filelike(io.BytesIO(data)), []
        for name, scan in scans.items():
            values = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            tables.append(_table(f"{file}[{name}]" if len(names) > 1 else file, values, scan))
    except BaseException as error:
        # A panic in the compiled reader is no Exception, and its class cannot be imported.
        if isinstance(error, _DAMAGE) or type(error).__name__ == "PanicException":
            raise _unreadable(file) from None
        raise
    return tables


def _table(file: str, values: list[list[Any]], scan: WorksheetScan) -> RawTable:
    rows = [[v if type(v) in (str, float) else _cell(v) for v in row] for row in values]
    if scan.refused or scan.merged:
        rows += [[] for _ in range(scan.height - len(rows))]
        for row in rows:
            row += [""] * (scan.width - len(row))
    for (i, j), code in scan.formats.items():
        if isinstance(number := rows[i][j], float):
            rows[i][j] = formatted(number, code)
    for (i, j), message in scan.refused.items():
        rows[i][j] = message
    for top, bottom, j in scan.merged:
        for row in rows[top + 1 : bottom + 1]:
            row[j] = rows[top][j]
    numbers = [i + 1 for i, row in enumerate(rows) if row.count("") < len(row)]
    return RawTable(file, [rows[number - 1] for number in numbers], numbers)


def _cell(value: object) -> RawCell:
    if isinstance(value, bool):
        return str(value).lower()
    return float(value) if isinstance(value, int) else msg(DATE, text=str(value))


def _unreadable(file: str) -> InputError:
    message = msg(
        "This is not an XLSX workbook, or it is damaged or has a password. Open it in a "
        "spreadsheet, and save it as XLSX or CSV."
    )
    return refusal(message, file)
