"""What a workbook can hold and a CSV file cannot."""

import datetime
import io
import zipfile

import pytest

HEADER = [
    "name",
    "type",
    "section [cm]",
    "bars",
    "bar depth [cm]",
    "mix",
    "moment [t*m]",
    "shear [t]",
]
SHEET = "xl/worksheets/sheet1.xml"


def row(name="B1"):
    return [name, "beam", "20 x 42", "4ø20", 39, "1:4", 1.125, 3]


@pytest.fixture
def with_cell(workbook):
    def with_cell(place, value, number_format="General"):
        def edit(book, sheet):
            sheet.write(place, value, book.add_format({"num_format": number_format}))

        return workbook({"A": [HEADER, row()]}, edit)

    return with_cell


def rewritten(data, part, old, new):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            content = source.read(name)
            content = content.replace(old, new) if name == part else content
            target.writestr(name, content, zipfile.ZIP_DEFLATED)
    return out.getvalue()


@pytest.mark.parametrize(
    ("value", "number_format", "name"),
    [
        ("007", "@", "007"),
        (7, "General", "7"),
        (7, "000", "007"),
        (1.1, "0.00", "1.10"),
        (1.125, "General", "1.125"),
        (7, '"B-"00', "B-07"),
    ],
)
def test_a_name_is_read_as_it_is_shown(read, with_cell, value, number_format, name):
    assert read(with_cell("A2", value, number_format), "a.xlsx").members[0].name == name


@pytest.mark.parametrize(
    ("value", "number_format", "shear"),
    [(1.125, "General", 1125), (2.75, "0", 2750), (1250, '#,##0 "kg"', 1250), ("2,5", "@", 2500)],
)
def test_a_number_keeps_its_digits_and_the_unit_shown(read, with_cell, value, number_format, shear):
    assert read(with_cell("H2", value, number_format), "a.xlsx").members[0].forces.shear == shear


@pytest.mark.parametrize(
    ("place", "value", "number_format", "cause"),
    [
        ("H2", datetime.date(2024, 2, 1), "d-mmm", "into a date or a time (2024-02-01)"),
        ("A2", datetime.date(2024, 10, 1), "d-mmm", "into a date or a time"),
        ("F2", datetime.time(1, 4), "h:mm", "into a date or a time (01:04:00)"),
        ("H2", 0.05, "0%", "percentage"),
        ("H2", True, "General", "is not a number"),
        ("H2", "=1+2", "General", "holds no result for the formula"),
    ],
)
def test_a_cell_that_is_not_what_was_typed(refused, with_cell, place, value, number_format, cause):
    [line] = refused(with_cell(place, value, number_format), "a.xlsx")
    assert line.startswith(f"a.xlsx:2: cell {place} (")
    assert cause in line


def test_formulas_are_read_by_their_stored_result(read, refused, workbook):
    def made(result):
        return workbook(
            {"A": [HEADER, row()]}, lambda _, s: s.write_formula("H2", "=X", None, result)
        )

    assert read(made(4), "a.xlsx").members[0].forces.shear == 4000
    assert "gives an error (#DIV/0!)" in refused(made("#DIV/0!"), "a.xlsx")[0]
    assert "holds no result" in refused(made(""), "a.xlsx")[0]
    calculated = rewritten(made(0), "xl/workbook.xml", b' fullCalcOnLoad="1"', b"")
    assert read(calculated, "a.xlsx").members[0].forces.shear == 0


def test_a_merged_cell_holds_for_each_of_its_rows(read, workbook):
    def merge(_, sheet):
        sheet.merge_range("A1:A2", "name")
        sheet.merge_range("H3:H4", 5)

    data = workbook({"A": [HEADER, [*[""] * 4, "cm"], row(), row("B2")]}, merge)
    assert [member.forces.shear for member in read(data, "a.xlsx").members] == [5000, 5000]


def test_every_worksheet_is_read(read, refused, workbook):
    sheets = {"Cover": [["Survey of 1911"]], "A": [HEADER, row()], "Empty": [], "# Sums": [[1, 2]]}
    design = read(workbook(sheets | {"B": [HEADER, row("B2")]}), "a.xlsx")
    assert [member.name for member in design.members] == ["B1", "B2"]
    [line] = refused(workbook(sheets | {"B": [HEADER, row()]}), "a.xlsx")
    assert line.startswith("a.xlsx[B]:2: cell A2 (name): Another member")
    [line] = refused(workbook(sheets | {"B": [row("B2")]}), "a.xlsx")
    assert line.startswith("a.xlsx[B]: This worksheet holds data but no header")


@pytest.mark.parametrize("place", ["XFD1048576", "IV1000000"])
def test_a_far_cell_is_refused_before_memory_is_allotted(refused, with_cell, place):
    assert "stray cells far from the table" in refused(with_cell(place, 1), "a.xlsx")[0]


def test_a_zip_bomb(refused, with_cell):
    bomb = rewritten(with_cell("A2", "B1"), SHEET, b"<sheetData>", b"<sheetData>" + b" " * 10**7)
    assert "unpacks to more than" in refused(bomb, "a.xlsx")[0]


def test_one_long_text_in_many_cells(refused, workbook):
    data = workbook({"A": [HEADER, *[["x" * 30_000] * 100] * 200]})
    assert "unpacks to more than" in refused(data, "a.xlsx")[0]


def test_a_file_that_is_no_workbook(refused, with_cell):
    sound = with_cell("A2", "B1")
    entities = rewritten(sound, SHEET, b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet')
    for data in sound[:-100], entities, b"\xd0\xcf\x11\xe0 as in .xls":
        assert "not an XLSX workbook" in refused(data, "a.xlsx")[0]
