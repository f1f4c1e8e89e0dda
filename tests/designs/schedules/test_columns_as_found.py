"""The columns for a structure as it is found stand for the keys of a design file."""

import csv
import io
import random

import pytest
from builders import ROOT

from zelbet.designs.errors import InputError
from zelbet.designs.readers.loader import load
from zelbet.designs.readers.schedules.vocabulary import CHOICES, COLUMNS, every_name
from zelbet.locales import LANGUAGES

DATA = ROOT / "tests/data/schedules"
BEAM = {"name": "B", "type": "beam", "section [cm]": "30 x 50", "mix": "1:4", "bars": "4ø20"}
BEAM |= {"cover [mm]": 25, "moment [t*m]": 3}
BEAM_KEYS = {
    "name": "B",
    "type": "beam",
    "concrete": "{mix: 1:4}",
    "section": "{width: 30 cm, depth: 50 cm}",
    "bars": "[{bars: 4ø20, cover: 25 mm}]",
    "forces": "{moment: 3 t*m}",
}
SPANS = {"moment [t*m]": "", "spans [m]": "4 + 4", "live [kg/m]": 500}
SPANS_KEYS = {"forces": "null", "spans": "[4 m, 4 m]", "loads": "{live: 500 kg/m}"}
COLUMN = {"type": "column", "bars": "", "moment [t*m]": "", "axial [t]": 30}
COLUMN_KEYS = {"type": "column", "forces": "{axial: 30 t}"}
FOUR_BARS = "[{bars: 2ø20, cover: 25 mm}, {bars: 2ø20, cover: 25 mm, face: top}]"


def schedule(*rows):
    rows = [BEAM | row for row in rows]
    text = io.StringIO()
    writer = csv.DictWriter(text, list({key: 0 for row in rows for key in row}), delimiter=";")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def yaml(keys):
    return "members:\n  - " + "\n    ".join(f"{k}: {v}" for k, v in (BEAM_KEYS | keys).items())


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_building_reads_to_the_same_design_as_its_yaml(lang):
    assert load(DATA / f"building-{lang}.csv").members == load(DATA / "building.yaml").members


PAIRS = {
    "cores": (
        {"mix": "", "Bohrkerne [MPa]": "21,5; 17,2 + 24", "Nacherhärtung": "1,2"},
        {"concrete": "{cores: [21.5 MPa, 17.2 MPa, 24 MPa], gain: 1.2}"},
    ),
    "cores with strokes": (
        {"cores": "210 / 170, 240 kg/cm2"},
        {"concrete": "{mix: 1:4, cores: [210 kg/cm2, 170 kg/cm2, 240 kg/cm2]}"},
    ),
    "one core": ({"cores [MPa]": 18}, {"concrete": "{mix: 1:4, cores: [18 MPa]}"}),
    "a class": ({"mix": "", "класс бетона": "В15"}, {"concrete": "{class: B15}"}),
    "a class for the concrete": ({"Beton": "C12/15"}, {"concrete": "{mix: 1:4, class: C12/15}"}),
    "a mix for the concrete": ({"mix": "", "beton": "1:2:4"}, {"concrete": "{mix: 1:2:4}"}),
    "a mix of three": ({"mix": "1:2:4"}, {"concrete": "{mix: 1:2:4}"}),
    "unknown concrete": ({"mix": "nieznana"}, {"concrete": "unknown"}),
    "unknown twice": (
        {"mix": "", "concrete": "unknown", "strength [MPa]": "Unbekannt"},
        {"concrete": "unknown"},
    ),
    "square bars with rust, and flat stirrups": (
        {"bars": "4 sq 20", "loss [%]": 15, "flat stirrups [mm]": "30 x 2", "legs": 4}
        | {"stirrup spacing [cm]": 20, "stirrup loss": "20 %"},
        {
            "bars": "[{bars: 4□20, cover: 25 mm, loss: 15 %}]",
            "stirrups": "{legs: 4, flat: 30 x 2 mm, spacing: 20 cm, loss: 20 %}",
        },
    ),
    "one cover for the top too": (
        {"top bars": "2ø12", "loss": "10%"},
        {"bars": "[{bars: 4ø20, cover: 25 mm, loss: 10 %}, {bars: 2ø12, cover: 25 mm, face: top}]"},
    ),
    "top bars with a place of their own": (
        {"top bars": "2ø12", "top bar depth [cm]": 5},
        {"bars": "[{bars: 4ø20, cover: 25 mm}, {bars: 2ø12, depth: 5 cm}]"},
    ),
    "top bars alone": (
        {"bars": "", "top bars": "4ø20"},
        {"bars": "[{bars: 4ø20, cover: 25 mm, face: top}]"},
    ),
    "a face": ({"face": "górą"}, {"bars": "[{bars: 4ø20, cover: 25 mm, face: top}]"}),
    "layers along the length": (
        SPANS
        | {"curtailed bars": "1ø16", "cut-off from support [cm]": 50, "loss [%]": 5}
        | {"support bars": "4ø16", "support bar cover [cm]": 3, "support bottom bars": "2ø20"},
        SPANS_KEYS
        | {
            "bars": "[{bars: 4ø20, cover: 25 mm, loss: 5 %}, "
            "{bars: 1ø16, cover: 25 mm, loss: 5 %, short: 50 cm}]",
            "support_bars": "[{bars: 4ø16, cover: 3 cm}, {bars: 2ø20, cover: 25 mm, face: bottom}]",
        },
    ),
    "unknown steel": (
        SPANS | {"stirrups": "не вскрыто", "bent bars": "not known", "support bars": "unknown"},
        SPANS_KEYS | {"stirrups": "unknown", "bent_bars": "unknown", "support_bars": "unknown"},
    ),
    "an edge beam": (
        {"section [cm]": "80 x 50", "web [cm]": 30, "flange [cm]": 10, "flange sides": 1},
        {"section": "{width: 80 cm, depth: 50 cm, web: 30 cm, flange: 10 cm, sides: 1}"},
    ),
    "forces per width": (
        {"type": "slab", "moment [t*m]": "6 kNm/m", "shear [kN/m]": 12},
        {"type": "slab", "forces": "{moment: 6 kNm/m, shear: 12 kN/m}"},
    ),
    "an eccentric column with unknown ties": (
        COLUMN | {"total bars": "4ø20", "mimośród [cm]": "-5", "strzemiona": "nieznane"},
        COLUMN_KEYS
        | {"bars": FOUR_BARS, "ties": "unknown", "forces": "{axial: 30 t, eccentricity: -5 cm}"},
    ),
    "a total by its cover": (  # the outer rows lie 2.5 + 0.5 + 1 = 4 cm in, and 42 / 3 = 14
        COLUMN | {"total bars": "12□20", "ties": "ø5 @ 20 cm"},
        COLUMN_KEYS
        | {
            "bars": "[{bars: 4□20, cover: 25 mm}, {bars: 2□20, depth: 32 cm}, "
            "{bars: 2□20, depth: 18 cm}, {bars: 4□20, cover: 25 mm, face: top}]",
            "ties": "{diameter: 5 mm, spacing: 20 cm}",
        },
    ),
    "a ring by its cover": (
        COLUMN
        | {"section [cm]": "", "shape": "round", "diameter [cm]": 40}
        | {"total bars": "6ø20", "loss [%]": 8},
        COLUMN_KEYS
        | {
            "section": "{shape: round, diameter: 40 cm}",
            "bars": "[{bars: 6ø20, cover: 25 mm, loss: 8 %}]",
        },
    ),
}


@pytest.mark.parametrize("name", PAIRS)
def test_a_row_is_the_same_as_its_yaml(read, name):
    cells, keys = PAIRS[name]
    assert read(schedule(cells)).members == read(yaml(keys), "a.yaml").members


def test_every_word_for_unknown_differs_from_an_empty_cell(read):
    words = every_name(CHOICES["unknown"]["unknown"])
    rows = [{"name": i, "stirrups": word} for i, word in enumerate([*words, "", "-"])]
    found = [member.model_dump()["stirrups"] for member in read(schedule(*rows)).members]
    assert found == ["unknown"] * len(words) + [None, None]


def test_a_member_may_be_called_unknown(read):
    assert read(schedule({"name": "unknown", "remarks": "unknown"})).members[0].name == "unknown"


def carried(read, cell, **more):
    post = COLUMN | {"name": "S", "total bars": "4ø20", "axial [t]": "", "length [m]": 3}
    below = {"name": "G", **SPANS} if "@" in cell or "bei" in cell else post
    rows = {"name": "B1.100", **SPANS}, COLUMN | {"name": "12", "total bars": "4ø20"}
    return read(schedule(*rows, below | {"carries [m]": cell, **more})).members[2]


@pytest.mark.parametrize(
    ("cell", "entries"),
    [
        ("12", [("12", None, 1, (), None)]),
        ("12: x2 e=-5 cm;", [("12", None, 2, (), -5)]),
        ("12\nB1.100: Support 3, * 0,5", [("12", None, 1, (), None), ("B1.100", 3, 0.5, (), None)]),
        ("B1.100:опора 2 х 2, эксцентриситет 0,1", [("B1.100", 2, 2, (), 10)]),
        ("B1.100: support 1 @ 2,5", [("B1.100", 1, 1, (250,), None)]),
        ("B1.100: bei 150, 300 + 450 cm Auflager 2", [("B1.100", 2, 1, (150, 300, 450), None)]),
        ("B1.100: support 1×2 @ 1m,3m", [("B1.100", 1, 2, (100, 300), None)]),
    ],
)
def test_the_ways_to_write_what_is_carried(read, cell, entries):
    found = carried(read, cell).carries
    assert [(e.member, e.support, e.times, e.places, e.eccentricity) for e in found] == entries


def test_a_columns_height_is_not_its_sections(read):
    post = carried(read, "12", **{"Geschosshöhe [m]": "3,6"})
    assert (post.height, post.section.depth) == (360, 50)


ABOVE = {"name": "A", **SPANS}


@pytest.mark.parametrize(
    ("cells", "header", "mend"),
    [
        ({"bar depth [cm]": 46}, "cover [mm]", "but not both"),
        ({"cover [mm]": 600}, "cover [mm]", "Check the unit"),
        ({"top bars": "2ø12", "top cover [cm]": 60}, "top cover [cm]", "Check the unit"),
        ({"loss [%]": 100}, "loss [%]", "less than 100"),
        ({"loss [%]": "0,15"}, "loss [%]", "Write 15 % or 0.15 %"),
        (
            {"flat stirrups [mm]": 30, "legs": 2, "stirrup spacing": "9 cm"},
            "flat stirrups [mm]",
            "30 x 2 mm",
        ),
        ({"cores [MPa]": "21 17"}, "cores [MPa]", "not a number"),
        ({"cores [MPa]": "21", "class": "B15"}, "class", "Keep one"),
        ({"concrete": "1:5"}, "concrete", "a different value"),
        ({"mix": "1:02:04"}, "mix", "a date or a time"),
        ({"concrete": "good"}, "concrete", "or “unknown”"),
        ({"strength [MPa]": "unknown"}, "strength [MPa]", "Only the whole of “concrete”"),
        ({"stirrups": "unknown", "legs": 2}, "stirrups", "Only the whole of “stirrups”"),
        ({"stirrups": "2ø8 @ 15 cm", "legs": "unknown"}, "legs", "Only the whole"),
        ({"bars": "unknown"}, "bars", "Only the concrete, stirrups"),
        ({"moment [t*m]": "6 kN"}, "moment [t*m]", "This needs a moment"),
        ({"moment [t*m]": "6 kNm/m"}, "moment [t*m]", "Only a slab's"),
        ({"storey height [m]": 3}, "storey height [m]", "column"),
        (COLUMN | {"total bars": "4ø20", "edge distance [cm]": 4}, "cover [mm]", "not both"),
        (COLUMN | {"total bars": "4ø20", "loss [%]": 120}, "loss [%]", "less than 100"),
        (COLUMN | {"total bars": "4ø20", "cover [mm]": "abc"}, "cover [mm]", "not a number"),
        (SPANS | {"build-up": "Screed 4 cm"}, "build-up", "Screed: 4 cm × 2200 kg/m3"),
        (SPANS | {"build-up": "Screed: 4 cm"}, "build-up", "is a length"),
        (SPANS | {"build-up": "a: 2 kg/m; b: -1 kg/m"}, "build-up", "Entry 2: "),
        (SPANS | {"build-up": "a: 2 kg/m", "dead [kg/m]": 5}, "dead [kg/m]", "as a layer"),
        (SPANS | {"carries": "A: 1"}, "carries", "Write it like “P: support 1 × 2;"),
        (SPANS | {"carries": "A: support 1 support 2"}, "carries", "Write it like"),
        (SPANS | {"carries": "A: support 1 at 2"}, "carries", "has no unit"),
        (
            SPANS | {"rib spacing [m]": 1.5, "carries": "A: support 1 at 2,4 m"},
            "carries",
            "one place or two",
        ),
        (SPANS | {"carries": "A: support 4 at 2 m"}, "carries", "Entry 1: Give the number"),
        (SPANS | {"carries": "A: support 1 at 2 m; Z"}, "carries", "Entry 2: No member"),
        (SPANS | {"carries": "B: support 1 at 2 m"}, "carries", "in a circle"),
    ],
)
def test_a_problem_is_placed_in_its_cell(refused, cells, header, mend):
    [line] = refused(schedule(ABOVE, cells))
    assert line.startswith("a.csv:3: cell ")
    assert f"3 ({header}): " in line
    assert mend in line


def test_a_loss_needs_its_sign(refused):
    [line] = refused(schedule({"loss": 15}))
    assert "as in “loss [%]”" in line


def test_a_loss_may_have_its_sign_in_the_row_of_units(read):
    header, row = schedule({"loss [%]": 15, "span": 4}).splitlines()
    units = ";" * len(BEAM) + "%;m"
    assert read(f"{header}\n{units}\n{row}\n").members[0].bars[0].loss == 0.15


def test_an_empty_cover_is_missing_in_its_own_cell(read):
    with pytest.raises(InputError, match=r"cell F2 \(cover \[mm\]\): This value is missing"):
        read(schedule({"cover [mm]": ""})).require_complete()


def test_a_bare_semicolon_does_not_hand_an_entry_to_the_remarks(refused):
    text = schedule(
        ABOVE, SPANS | {"carries": "A: support 1 at 1 m; A: support 2 at 3 m", "note": ""}
    )
    [line] = refused(text.replace('"', ""))
    assert line.startswith("a.csv:3: This row has more cells than the header. Put a cell")


@pytest.mark.parametrize(("number", "code"), [(0.15, "0%"), (15, '0" %"'), (15, "0")])
def test_a_worksheets_percentage(read, workbook, number, code):
    def edit(book, sheet):
        sheet.write(1, len(BEAM), number, book.add_format({"num_format": code}))

    data = workbook({"A": [[*BEAM, "loss [%]"], list(BEAM.values())]}, edit)
    assert read(data, "a.xlsx").members[0].bars[0].loss == 0.15


def test_no_mixture_of_these_cells_gives_a_traceback(read):
    rng = random.Random(13)
    headers = [column.names["en"][0] for column in COLUMNS.values() if column.header_only]
    headers += ["stirrups", "ties", "total bars", "top bars", "support bars", "bent bars"]
    cells = [
        "unknown",
        "2 cm",
        "15 %",
        "4ø20",
        "2ø8 @ 15 cm",
        "top",
        "A: × 2",
        "a: 5 kg/m",
        "1",
        ":",
    ]
    outcomes = set()
    for _ in range(150):
        row = {header: rng.choice(cells) for header in rng.sample(headers, 2)}
        row |= {rng.choice(headers[-6:]): rng.choice(cells[:5])}
        try:
            read(schedule(ABOVE, rng.choice([{}, SPANS, COLUMN]) | row))
        except InputError as error:
            outcomes |= {problem.file for problem in error.problems}
    assert outcomes == {"a.csv"}
