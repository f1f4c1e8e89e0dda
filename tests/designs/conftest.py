"""Fixtures that write a file and load it."""

import pytest
import xlsxwriter

from zelbet.designs.errors import InputError
from zelbet.designs.readers.loader import load


@pytest.fixture
def read(tmp_path, monkeypatch):
    """Loads text or bytes as a file of the given name."""
    monkeypatch.chdir(tmp_path)

    def read(content, name="a.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return load(name)

    return read


@pytest.fixture
def refused(read):
    """The lines of the error that loading raises."""

    def refused(content, name="a.csv"):
        with pytest.raises(InputError) as caught:
            read(content, name)
        return str(caught.value).splitlines()

    return refused


@pytest.fixture
def workbook(tmp_path):
    """The bytes of a workbook. `edit(book, first_sheet)` may add what rows cannot hold."""

    def workbook(sheets, edit=None):
        with xlsxwriter.Workbook(tmp_path / "made.xlsx") as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                for i, row in enumerate(rows):
                    sheet.write_row(i, 0, row)
            if edit:
                edit(book, book.worksheets()[0])
        return (tmp_path / "made.xlsx").read_bytes()

    return workbook
