"""The SI figure beside each figure in kg, and the sign between a value and its limit."""

import json
import operator
import re

import pytest
from builders import (
    AUSTRIA,
    LANGUAGES,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    result,
    section,
)
from pytest import approx

import zelbet

G = 9.80665
# Each unit of the period, its twin, and how many of that make one of it.
TWINS = {
    "kg/cm²": ("MPa", G * 100**2 / 1e6),
    "kg/m²": ("kN/m²", G / 1000),
    "kg/cm": ("kN/m", G * 100 / 1000),
    "kg/m": ("kN/m", G / 1000),
    "kg·cm": ("kN·m", G / 100 / 1000),
    "t·m": ("kN·m", G),
    "kg": ("kN", G / 1000),
    "t": ("kN", G),
}
NUMBER = r"\d[\d\u00a0]*(?:\.\d+)?"
FIGURE = re.compile(rf"({NUMBER})\s({'|'.join(TWINS)}|MPa|kN/m²|kN/m|kN·m|kN)(?![\w/·])")
RELATIONS = {"≤": operator.le, ">": operator.gt, "≥": operator.ge, "<": operator.lt}

STIRRUPS = {"legs": 4, "diameter": "8 mm", "spacing": "10 cm"}
WALL = {"thickness": "100 cm", "length": "50 cm", "weight": "25 t", "allowable": "60 kg/cm2"}
BUILT_IN = beam(
    section=section(40, 60),
    bars=[layer("8ø22", 4)],
    stirrups=STIRRUPS,
    bearing=WALL,
    forces=forces(-600_000, shear=10_000),
)
FLOOR = beam(name="B2", stirrups=STIRRUPS, span="5 m", rib_spacing="1.5 m")
del FLOOR["forces"]
MOVING = {
    "live": "100 kg/m2",
    "points": [{"live": "500 kg", "at": "2 m"}],
    "patches": [{"live": "200 kg/m", "from": "1 m", "to": "3 m"}],
    "vehicle": {"axles": ["600 kg"]},
}


def number(text):
    return float(text.replace("\u00a0", "").replace(",", "."))


def blocks(sheet, kind):
    chapters = sheet.to_dict()["chapters"]
    return [block for each in chapters for block in each["blocks"] if block["type"] == kind]


def twins(sheet):
    """Each figure that has a twin, as its unit and number. Each twin must be right."""
    texts = [cell for table in blocks(sheet, "table") for row in table["rows"] for cell in row]
    for banner in blocks(sheet, "verdict"):
        lines = banner["details"]
        if re.match(rf"{NUMBER}\skN", lines[0]):  # the twins of the headline's figures
            lines[0] = f"{banner['text']} {lines[0]}"
        texts += lines
    found = []
    for text in texts:
        figures = [(unit, number(digits)) for digits, unit in FIGURE.findall(text)]
        old = [each for each in figures if each[0] in TWINS]
        if new := [each for each in figures if each[0] not in TWINS]:
            # Both have four digits, and a load is rounded down.
            expected = [(TWINS[unit][0], approx(n * TWINS[unit][1], rel=2e-3)) for unit, n in old]
            assert new == expected, text
            found += old
    return found


def assert_has(found, expected):
    for unit, amount in expected:
        assert (unit, approx(amount, rel=1e-3)) in found


def test_twins_on_a_calculation_sheet():
    slender = column(length="6 m")
    found = twins(zelbet.sheet(zelbet.check(design(BUILT_IN, slender), PRUSSIA)))
    stirrups, wall = 4 * 0.50265 * 600 / 10, 25_000 * 50
    assert_has(found, [("kg/cm²", 1000), ("kg/cm", stirrups), ("kg·cm", wall), ("kg", 30_000)])


def test_twins_on_a_rating_sheet():
    members = FLOOR | {"loads": MOVING}, column(forces=forces(50_000, 20_000, 500))
    ratings = zelbet.rate(design(*members), AUSTRIA)
    floor, post = (each.factor for each in ratings)
    expected = [("kg/m²", 100 * floor), ("kg/m", 200 * floor)]
    expected += [("t", 0.5 * floor), ("t", 0.6 * floor)]
    expected += [("t·m", 0.5 * post), ("t", 20 * post), ("t", 0.5 * post)]
    assert_has(twins(zelbet.sheet(ratings)), expected)


def test_twins_on_a_capacity_sheet():
    point = {"points": [{"live": "500 kg", "at": "2 m"}]}
    members = beam(), column(), FLOOR | {"loads": {"live": "1 t/m"}}
    found = zelbet.capacity(
        design(*members, FLOOR | {"name": "B3", "loads": point}), "thullie", AUSTRIA
    )
    keys = ("moment", "t·m", 1e5), ("axial", "t", 1000), ("line_load", "kg/m", 0.01)
    keys += (("total_load", "t", 1000),)
    expected = [
        (unit, each["values"][f"failure_{key}"] / size)
        for each, (key, unit, size) in zip(found.to_dict()["results"], keys, strict=True)
    ]
    assert_has(twins(zelbet.sheet(found)), expected)


@pytest.mark.parametrize(
    ("lang", "limit"),
    [
        ("en", "800 kg/cm² (78.45 MPa)"),
        ("pl", "800 kg/cm² (78,45 MPa)"),
        ("de", "800 kg/cm² (78,45 MPa)"),
        ("ru", "800 кг/см² (78,45 МПа)"),
    ],
)
def test_a_twin_in_each_language(lang, limit):
    assert limit in zelbet.sheet(result(beam(), RUSSIA), lang).to_text().replace("\u00a0", " ")


# Under the Russian rules the first meets every limit and every least value, and the second none.
SOUND = beam(bars=[layer("4ø30", 38)], forces=forces(500_000))
UNSOUND = beam(concrete={"strength": "100 kg/cm2"}, bars=[layer("6ø30", 39)], forces=forces(2e6))


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    ("member", "signs"), [(SOUND, "≤≤≥≥≥"), (UNSOUND, ">><<<")], ids=["met", "not met"]
)
def test_each_check_line_states_a_true_relation(member, signs, lang):
    # Concrete and steel have limits. Cube strength, cover and clear gap have least values.
    sheet = zelbet.sheet(result(member, RUSSIA), lang, full=True)
    lines = [each["result"] for each in blocks(sheet, "check")]
    assert [re.findall("[≤>≥<]", line) for line in lines] == [[sign] for sign in signs]
    for line, sign in zip(lines, signs, strict=True):
        sides = (side.rpartition("=")[2] for side in line.split(sign))
        left, right = (number(re.search(r"\d[\d\u00a0.,]*", side)[0]) for side in sides)
        assert RELATIONS[sign](left, right), line


@pytest.mark.parametrize("member", [SOUND, UNSOUND], ids=["met", "not met"])
def test_a_table_marks_least_values_and_nothing_else(member):
    tables = blocks(zelbet.sheet(result(member, RUSSIA)), "table")
    (rows,) = (each["rows"] for each in tables if "Limit" in each["columns"])
    signs = [[re.findall("[≤>≥<]", cell) for cell in row[1:3]] for row in rows]
    assert signs == [[[], []]] * 2 + [[[], ["≥"]]] * 3


def test_the_terminal_marks_least_values_too(cli, tmp_path):
    (tmp_path / "beam.json").write_text(json.dumps({"members": [SOUND]}))
    out = cli("check", "beam.json", "--code", RUSSIA, "--full")[1]
    assert re.findall(r"[≤>≥<] \d+", out) == ["≥ 150", "≥ 2", "≥ 3"]
