"""A schedule that could be misread is refused, with the cell, the cause and the mend."""

import pytest

from zelbet.designs.readers.schedules import delimited

ROW = {"name": "B1", "type": "beam", "width [cm]": "20", "depth [cm]": "42", "bars": "4ø20"}
ROW |= {"bar depth [cm]": "39", "moment [t*m]": "2", "mix": "1:4"}
LOADS = {"moment [t*m]": "", "span [m]": "5"}


def schedule(*changes, delimiter=";"):
    rows = [ROW | {"name": f"B{i}"} | change for i, change in enumerate(changes)]
    lines = [rows[0], *(row.values() for row in rows)]
    return "".join(delimiter.join(line) + "\n" for line in lines)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *((text, "Write 1250 or 1.25.") for text in ("1,250", "1.250", "1.250 t*m")),
        *(
            (text, f"turned this into a date or a time ({text}). Format the column as text")
            for text in ("01.Feb", "1-Mar", "sty.24", "02.мар", "12.05.2024", "01:04:00")
        ),
        *((text, "gives an error") for text in ("#DIV/0!", "#N/A", "#ЗНАЧ!")),
        *((text, "is not a number") for text in ("n/a", "?", "nan", "about 2", "O,5", "=A1")),
        ("2 3", "is not a number with a unit"),
        ("2 t", "is a force. This needs a moment"),
    ],
)
def test_a_bad_cell_is_named_once(refused, text, cause):
    [line] = refused(schedule({"moment [t*m]": text}))
    assert line.startswith("a.csv:2: cell G2 (moment [t*m]): ")
    assert cause in line


def test_a_point_before_three_digits_depends_on_the_rest_of_the_file(read, refused):
    doubtful = {"moment [t*m]": "1.250"}
    assert read(schedule(doubtful, delimiter=",")).members[0].forces.moment == 125_000
    assert read(schedule(doubtful, {"width [cm]": "20.5"})).members[0].forces.moment == 125_000
    assert "two ways" in refused(schedule(doubtful, {"width [cm]": '"20,5"'}, delimiter=","))[0]


@pytest.mark.parametrize(
    ("change", "start"),
    [
        ({"type": "baem"}, "2: cell B2 (type): “baem” is not possible here. Did you mean “beam”?"),
        ({"type": ""}, "2: cell B2 (type): This row has no type."),
        ({"name": ""}, "2: cell A2 (name): This cell is empty. Fill it in."),
        ({"width [cm]": ""}, "2: cell C2 (width [cm]): This cell is empty. Fill it in."),
        ({"width [cm]": "-3"}, "2: cell C2 (width [cm]): “-3 cm” is not above zero."),
        ({"bar depth [cm]": "42"}, "2: cell F2 (bar depth [cm]): The steel lies outside"),
        ({"top bars": "2ø20", "top bar depth": "2 mm"}, "2: cell J2 (top bar depth): The steel"),
        ({"mix": "01:04"}, "2: cell H2 (mix): The spreadsheet has turned this into a date"),
        ({"mix": ""}, "2: Fill in at least one of cement, mix,"),
        ({"exposed": "no?"}, "2: cell I2 (exposed): “no?” is not possible here."),
        ({"stirrups": "ø8 @ 15 cm"}, "2: cell I2 (stirrups): Give the number of legs"),
        ({"stirrups": "2ø8"}, "2: cell I2 (stirrups): “2ø8” does not name stirrups"),
        ({"section [cm]": "20 x 45"}, "2: cell I2 (section [cm]): Another cell of this row"),
        ({"total bars": "4ø20"}, "2: cell I2 (total bars): A total is for a column"),
        ({"moment [t*m]": ""}, "2: Nothing acts on this member. Fill in a moment"),
        ({"live": "1 t/m"}, "2: cell I2 (live): This row has both forces and loads."),
        (LOADS | {"live": "5 kPa"}, "2: rib spacing: A beam with loads per area needs this value."),
        ({"web": "10 cm"}, "1: The column “flange” is missing. Add it."),
        (
            {"sheer [t]": "3"},
            "1: cell I1 (sheer [t]): This column is unknown. Did you mean “shear”?",
        ),
        ({"#REF!": "3"}, "1: cell I1 (#REF!): This column is unknown."),
        ({"shear left [t]": "3"}, "1: cell I1 (shear left [t]): This column is unknown."),
        ({"shear": "3"}, "1: cell I1 (shear): The numbers in this column have no unit."),
        ({"shear [m]": "3"}, "1: cell I1 (shear [m]): “m” is the unit of a length."),
        ({"shear [ton]": "3"}, "1: cell I1 (shear [ton]): “ton” is ambiguous: a ton is 1000 kg,"),
        ({"floor [kg/m2]": "3"}, "1: cell I1 (floor [kg/m2]): This column takes no unit."),
        ({"Breite [cm]": "3"}, "1: cell I1 (Breite [cm]): This means the same as “width [cm]”."),
        ({"": "3"}, "2: cell I2: This cell is in a column with no header."),
        ({"remarks": '"open'}, "2: A cell in this row starts with a quotation mark"),
    ],
)
def test_a_problem_is_placed(refused, change, start):
    [line] = refused(schedule(change))
    assert line.startswith(f"a.csv:{start}")


def test_six_bars_have_no_one_arrangement(refused):
    column = {"type": "column", "axial": "9 t", "bars": "", "bar depth [cm]": ""}
    [line] = refused(schedule(column | {"total bars": "6ø20", "edge distance": "3 cm"}))
    assert "cell J2 (total bars): Only 4, 8, 12" in line


def test_every_row_is_reported_at_once(refused):
    text = schedule({"bars": "4", "width [cm]": "0"}, {}, {"bar depth [cm]": "50"})
    places = [line.split(" (")[0] for line in refused("Title\n\n" + text)]
    assert places == ["a.csv:4: cell E4", "a.csv:4: cell C4", "a.csv:6: cell F6"]


def test_a_cell_of_two_lines_moves_the_line_but_not_the_row(refused):
    [line] = refused(schedule({"remarks": '"a\nb"'}, {"remarks": "", "name": "B0"}))
    assert line.startswith("a.csv:4: cell A3 (name): Another member is called “B0”.")


def test_ditto_marks_do_not_swallow_a_member(refused):
    [line] = refused(schedule({"remarks": "cracked"}, {"remarks": '"'}, {"remarks": '"'}))
    assert line.startswith("a.csv:3: A cell in this row starts with a quotation mark")


@pytest.mark.parametrize("last", ["", "cracked"])
def test_a_bare_decimal_comma_does_not_shift_a_row(refused, last):
    header = "name,type,section [cm],bars,bar depth [cm],mix,moment [t*m],remarks\n"
    [line] = refused(f"{header}B1,beam,20x42,4ø20,39,1:4,2,9,{last}\n")
    assert line.startswith("a.csv:2: This row has more cells than the header.")


def test_the_two_rows_of_units_must_agree(refused):
    [line] = refused(schedule({}).replace("\n", "\n;;mm\n", 1))
    assert "cell C1 (width [cm]): The row below gives another unit, “mm”." in line


@pytest.mark.parametrize("above", ["loading: impact", "live;500", "B9;beam;20;42;4ø20;39;2"])
def test_data_above_the_header_is_not_a_title(refused, above):
    [line] = refused(f"{above}\n{schedule({})}")
    assert line.startswith("a.csv:1: This row is above the header")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("\n,,\n", "The file is empty."),
        ("a;b\n1;2\n", "The first 50 rows hold no header."),
        ("name;type\n", "The schedule has no members."),
        ("name;type" + ";" * 300 + "x\n", "256 columns"),
        ("name;type" + "\n" * 1_100_001, "500000 members"),
    ],
    ids=["empty", "no header", "no members", "wide", "long"],
)
def test_a_file_that_is_no_schedule(refused, text, cause):
    assert cause in refused(text)[0]


def test_too_many_members(refused, monkeypatch):
    monkeypatch.setattr(delimited, "MOST_MEMBERS", 10)
    assert "split it" in refused(schedule(*[{}] * 100))[0]


def test_a_problem_far_down_a_long_schedule_keeps_its_row(refused):
    rows = [{"total bars": ""}] * 450 + [{"total bars": "4ø20"}, {"total bars": "", "mix": "4"}]
    places = [line.split(" (")[0] for line in refused(schedule(*rows))]
    assert places == ["a.csv:452: cell I452", "a.csv:453: cell H453"]
