"""The columns for loads and steel that change along a member."""

import pytest

ROW = {"name": "B1", "type": "beam", "section [cm]": "30 x 50", "mix": "1:4", "bars": "2ø20"}
ROW |= {"bar depth [cm]": "46", "spans [m]": "5 + 4", "live [t/m]": "1"}
FORCES = {"spans [m]": "", "live [t/m]": "", "moment [t*m]": "2"}
COLUMN = {"type": "column", "spans [m]": "", "live [t/m]": "", "axial [t]": "20"}
TWO_WAY = {"type": "slab", "spans [m]": "4", "cross span": "5 m", "cross bars": "4ø8"}
TWO_WAY |= {"cross bar depth": "44 cm"}

CUT, REACH = "cut-off from support [cm]", "support bar reach [m]"
SPACING, ZONE = "stirrup spacing near supports [cm]", "stirrup zone near supports [m]"
CURTAILED = {"curtailed bars": "2ø16", CUT: "50"}
SUPPORT = {"support bars": "3ø20", "support bar depth [cm]": "4"}
CLOSER = {"stirrups": "2ø8 @ 20 cm", SPACING: "10", ZONE: "1"}
BENT = {"bent bars": "1ø20", "bent bar spacing [cm]": "40"}
PATCH = {"patch from [m]": "1", "patch to [m]": "3", "live patch load [t/m]": "2"}
VEHICLE = {"axle loads [t]": "3 + 5", "axle spacing [m]": "2,5"}

YAML = """
type: beam
section: {width: 30 cm, depth: 50 cm}
concrete: {mix: 1:4}
spans: [5 m, 4 m]
members:
- name: B1
  bars: [{bars: 2ø20, depth: 46 cm}, {bars: 2ø14, depth: 4 cm},
         {bars: 2ø16, depth: 42 cm, short: [50 cm, 110 cm]}]
  support_bars: [{bars: 3ø20, depth: 4 cm, reach: 120 cm}]
  stirrups: {legs: 2, diameter: 8 mm, spacing: 20 cm, near_supports: {spacing: 10 cm, length: 1 m}}
  bent_bars: {bars: 1ø20, spacing: 40 cm, length: 80 cm, angle: 60 deg}
  clear_span: [470 cm, 370 cm]
  held_down: true
  loads:
    live: 1 t/m
    patches: [{from: 0 m, to: 3 m, dead: 500 kg/m, live: 2 t/m}]
    vehicle: {axles: [3 t, 5 t], gaps: [250 cm]}
"""
CELLS = ["2ø16", "42", "50 / 110", "1,2", "10", "1", "0,8", "60", "4,7 + 3,7", "1"]
CELLS += ["0", "3", "0,5", "2", "3 + 5", "2,5"]
UNITS = ["", "cm", "cm", "m", "cm", "m", "m", "°", "m", "", "m", "m", "t/m", "t/m", "t", "m"]
HEADERS = {
    "en": "curtailed bars;curtailed bar depth;cut-off from support;support bar reach;"
    "stirrup spacing near supports;stirrup zone near supports;bent bar zone;bent bar angle;"
    "clear spans;held down;patch from;patch to;dead patch load;live patch load;axle loads;"
    "axle spacing",
    "pl": "pręty urywane;wysokość użyteczna prętów urywanych;odległość urwania od podpory;"
    "zasięg prętów nad podporą;rozstaw strzemion przy podporach;odcinek zagęszczenia strzemion;"
    "odcinek z prętami odgiętymi;kąt odgięcia;rozpiętość w świetle;podpory zakotwione;"
    "obciążenie odcinkowe od;obciążenie odcinkowe do;obciążenie odcinkowe stałe;"
    "obciążenie odcinkowe użytkowe;naciski osi;rozstaw osi pojazdu",
    "ru": "обрываемая арматура;рабочая высота обрываемой арматуры;расстояние от опоры до обрыва;"
    "вылет опорной арматуры;шаг хомутов у опор;длина приопорного участка;длина участка отгибов;"
    "угол отгибов;пролёты в свету;опоры заанкерены;начало участка нагрузки;конец участка нагрузки;"
    "постоянная нагрузка на участке;временная нагрузка на участке;нагрузки на оси;"
    "расстояния между осями",
    "de": "gestaffelte Bewehrung;Nutzhöhe der gestaffelten Bewehrung;Stabende ab Auflager;"
    "Länge der Stützbewehrung ab Auflager;Bügelabstand am Auflager;Länge der engen Bügelteilung;"
    "Schrägeisenbereich;Aufbiegewinkel;lichte Weiten;gegen Abheben gesichert;Teilstreckenlast von;"
    "Teilstreckenlast bis;ständige Teilstreckenlast;veränderliche Teilstreckenlast;Achslasten;"
    "Achsabstände",
}


def schedule(change):
    cells = ROW | change
    return f"{';'.join(cells)}\n{';'.join(cells.values())}\n"


@pytest.fixture
def member(read):
    return lambda change: read(schedule(change)).members[0]


@pytest.mark.parametrize("lang", HEADERS)
def test_a_row_reads_as_its_yaml(read, member, lang):
    names = zip(HEADERS[lang].split(";"), UNITS, strict=True)
    headers = [f"{name} [{unit}]" if unit else name for name, unit in names]
    others = {"top bars": "2ø14", "top bar depth": "4 cm", "stirrups": "2ø8 @ 20 cm"}
    row = member(others | SUPPORT | BENT | dict(zip(headers, CELLS, strict=True)))
    assert row == read(YAML, "a.yaml").members[0]


def test_empty_cells_leave_the_keys_out(member):
    assert member(dict.fromkeys(HEADERS["en"].split(";"), "-")) == member({})


def test_curtailed_bars_lie_at_the_depth_of_the_main_bars(member):
    main, _, curtailed = member(CURTAILED | {"top bars": "2ø14", "top bar depth": "4 cm"}).bars
    assert (main.short, curtailed.depth, curtailed.short) == (None, 46, 50)


def test_curtailed_bars_do_not_stand_for_the_main_bars(member):
    row = member(CURTAILED | {"bars": "", "bar depth [cm]": "", "curtailed bar depth": "42 cm"})
    assert [layer.open_keys for layer in row.bars] == [["bars", "depth"], []]


@pytest.mark.parametrize(
    ("text", "short"),
    [
        *((text, (50, 80)) for text in ("50 / 80", "50/80", "50 + 80", '"50; 80"', "0,5/0,8 m")),
        ("0,5 m / 80 cm", (50, 80)),
        ("1 / 2 m", (100, 200)),
        ("0/80", (0, 80)),
        ("0", 0),
        ("0,5 m", 50),
    ],
)
def test_one_length_or_the_left_and_the_right(member, text, short):
    assert member(CURTAILED | {CUT: text}).bars[1].short == short


@pytest.mark.parametrize("header", ["clear span [m]", "clear spans [m]"])
@pytest.mark.parametrize(
    ("text", "clear"),
    [
        *((text, 450) for text in ("4,5", "+4,5", "4 1/2", "450 cm", "4,5E+00", "4 m 50 cm")),
        ("4,5 + 3,5", (450, 350)),
        ("450+350 cm", (450, 350)),
    ],
)
def test_one_clear_span_is_no_list(member, header, text, clear):
    assert member({header: text}).clear_span == clear


def test_one_axle_has_no_gap(member):
    vehicle = member({"axle loads [t]": "5"}).loads.vehicle
    assert (vehicle.axles, vehicle.gaps) == ((5000,), ())


def test_a_workbook_gives_numbers(read, workbook):
    cells = ROW | {"curtailed bars": "2ø16", CUT: 50, "axle loads [t]": 2.5, "clear span [m]": 4.5}
    [row] = read(workbook({"A": [list(cells), list(cells.values())]}), "a.xlsx").members
    assert (row.bars[1].short, row.loads.vehicle.axles, row.clear_span) == (50, (2500,), 450)


@pytest.mark.parametrize(
    ("change", "header", "mend"),
    [
        (CURTAILED | {CUT: ""}, CUT, "Fill it in."),
        (CURTAILED | {"curtailed bars": ""}, "curtailed bars", "Fill it in."),
        (CURTAILED | {"curtailed bars": "2"}, "curtailed bars", "Write them like 4ø30"),
        (CURTAILED | {"curtailed bars": "20ø16"}, "curtailed bars", "do not fit"),
        (CURTAILED | {CUT: "150 / 250"}, CUT, "400 cm. Shorten the distances from the supports."),
        (CURTAILED | {CUT: "1 / 2 / 3"}, CUT, "the left and the right, such as 50 / 80 cm."),
        (CURTAILED | {CUT: "50 /"}, CUT, "the left and the right, such as 50 / 80 cm."),
        (CURTAILED | {CUT: "1/2 m"}, CUT, "put spaces around the stroke"),
        (CURTAILED | {CUT: "50 / -5"}, CUT, "Give zero or more."),
        (CURTAILED | {CUT: "01.Feb"}, CUT, "Format the column as text"),
        (CURTAILED | {"curtailed bar depth": "55 cm"}, "curtailed bar depth", "lies outside"),
        (CURTAILED | {"bar depth [cm]": "55"}, "bar depth [cm]", "lies outside"),
        (CURTAILED | {"bar depth [cm]": "?"}, "bar depth [cm]", "is not a number"),
        (CURTAILED | FORCES, CUT, "clear the cell"),
        (CURTAILED | TWO_WAY, CUT, "spans one way"),
        (CURTAILED | COLUMN, "curtailed bars", "Clear the cell."),
        (SUPPORT | {REACH: "0"}, REACH, "Give how far they run"),
        (SUPPORT | {REACH: "1 / 120"}, REACH, "check the unit"),
        ({"spans [m]": "5", REACH: "1"}, REACH, "No support of this member takes a moment"),
        (CLOSER | {"stirrups": ""}, SPACING, "Fill in “stirrups”"),
        (CLOSER | {"stirrups": "2ø8"}, "stirrups", "Write stirrups like"),
        (CLOSER | {SPACING: ""}, SPACING, "Fill it in."),
        (CLOSER | {ZONE: ""}, ZONE, "Fill it in."),
        (CLOSER | {SPACING: "25"}, SPACING, "Give the closer spacing here."),
        (CLOSER | {ZONE: "100"}, ZONE, "check the unit"),
        (CLOSER | FORCES, SPACING, "clear the cell"),
        (CLOSER | COLUMN | {"stirrups": "ø8 @ 20 cm"}, SPACING, "Clear the cell."),
        (BENT | {"bent bar angle [deg]": "5"}, "bent bar angle [deg]", "from 15° to 90°"),
        (BENT | FORCES | {"bent bar zone": "1 m"}, "bent bar zone", "clear the cell"),
        (BENT | {"bent bars": "", "bent bar zone": "1 m"}, "bent bars", "Fill it in."),
        ({"clear span": "3 + 3 + 3 m"}, "clear span", "2 in all"),
        ({"clear spans": "4 + 4,5 m"}, "clear spans", "longer than the span"),
        ({"clear spans": "4 m +"}, "clear spans", "Write them like 4 + 5."),
        ({"clear span": "4 m", "clear spans": "4 + 3 m"}, "clear spans", "Keep one."),
        ({"held down": "maybe"}, "held down", "not possible here"),
        (COLUMN | {"held down": "yes"}, "held down", "Clear the cell."),
        (FORCES | {"held down": "yes"}, "held down", "remove it"),
        (TWO_WAY | {"held down": "yes"}, "held down", "Remove this."),
        (PATCH | {"patch from [m]": ""}, "patch from [m]", "Fill it in."),
        (PATCH | {"patch to [m]": "0,5"}, "patch to [m]", "ends before it starts"),
        (PATCH | {"patch to [m]": "9,5"}, "patch to [m]", "900 cm long"),
        (PATCH | {"live patch load [t/m]": ""}, "patch from [m]", "Fill in “dead patch load” or"),
        (PATCH | {"live patch load [t/m]": "-2"}, "live patch load [t/m]", "Give zero or more."),
        (PATCH | FORCES, "patch from [m]", "Clear the one or the other."),
        (PATCH | TWO_WAY, "patch from [m]", "only uniform and point loads"),
        (VEHICLE | {"axle loads [t]": ""}, "axle loads [t]", "Fill it in."),
        (VEHICLE | {"axle loads [t]": "3 + -5"}, "axle loads [t]", "Give zero or more."),
        (VEHICLE | {"axle loads [t]": "2 x 5"}, "axle loads [t]", "unit"),
        (VEHICLE | {"axle spacing [m]": ""}, "axle spacing [m]", "Axles: 2. Gaps: 0."),
        (VEHICLE | {"axle spacing [m]": "2 + 2"}, "axle spacing [m]", "Axles: 2. Gaps: 2."),
        (VEHICLE | FORCES, "axle loads [t]", "Clear the one or the other."),
        (VEHICLE | TWO_WAY, "axle loads [t]", "only uniform and point loads"),
    ],
)
def test_a_problem_is_placed_in_its_cell(refused, change, header, mend):
    letter = chr(ord("A") + list(ROW | change).index(header))
    [line] = refused(schedule(change))
    assert line.startswith(f"a.csv:2: cell {letter}2 ({header}): ")
    assert mend in line


@pytest.mark.parametrize(
    ("change", "header"),
    [
        ({"curtailed bars": "2ø16"}, "cut-off from support"),
        ({CUT: "50"}, "curtailed bars"),
        ({"stirrups": "2ø8 @ 20 cm", SPACING: "10"}, "stirrup zone near supports"),
        ({"patch from": "1 m", "dead patch load": "1 t/m"}, "patch to"),
        ({"axle spacing": "2 m"}, "axle loads"),
    ],
)
def test_a_column_that_another_needs_is_named(refused, change, header):
    assert refused(schedule(change)) == [f"a.csv:1: The column “{header}” is missing. Add it."]


@pytest.mark.parametrize("title", ["Axle loads: 12 t", "Clear spans: 4.5 m", "held down: no"])
def test_a_title_may_name_one_of_these_columns(read, title):
    assert read(f"{title}\n{schedule({})}").title == title


def test_such_names_do_not_make_a_title_the_header(read):
    assert read(f"axle loads;axle spacing;patch from;patch to\n{schedule({})}").title


@pytest.mark.parametrize(
    "change", [{"axle loads [%]": ""}, {"held down [t]": "-"}, {"reach": "", "Reach [m]": ""}]
)
def test_an_empty_column_is_left_out_whatever_its_header(member, change):
    assert member(change) == member({})


def test_a_filled_column_needs_a_unit_that_suits_it(refused):
    [line] = refused(schedule({"axle loads [m]": "3"}))
    assert line.startswith("a.csv:1: cell I1 (axle loads [m]): “m” is the unit of a length.")
