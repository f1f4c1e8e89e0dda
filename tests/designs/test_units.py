"""Units, numbers and bars. Expected values follow from the definitions of the units."""

import math
import pickle

import pytest

from zelbet.designs.errors import Faults
from zelbet.designs.notation.bars import parse_bars, parse_wire
from zelbet.designs.notation.units import Kind, parse_measure
from zelbet.locales import language

G, INCH, FUNT = 9.80665, 2.54, 0.40951241
VALUES = {
    Kind.LENGTH: {
        "0.3 m": 30,
        "12,5 cm": 12.5,
        "1 250 mm": 125,
        "1\u00a0250,5 мм": 125.05,
        "1.250,5 mm": 125.05,
        "1,250.5 mm": 125.05,
        "1.250 m": 125,
        "0,250 m": 25,
        '3/4"': 0.75 * INCH,
        "1 1/2 in": 1.5 * INCH,
        "1½ дюйма": 1.5 * INCH,
        "1 фут": 12 * INCH,
        "1 вершок": 1.75 * INCH,
        "1 arshin": 28 * INCH,
        "1 саж.": 84 * INCH,
        "2 саж 1 арш": (2 * 84 + 28) * INCH,
        "2 саж. 1 арш. 4 верш.": (2 * 84 + 28 + 7) * INCH,
        "5' 6\"": 66 * INCH,
        "5'6\"": 66 * INCH,
        "5'-6 1/2\"": 66.5 * INCH,
        "5 m 20 cm": 520,
    },
    Kind.AREA: {"12 cm²": 12, "100 mm^2": 1, "12 qcm": 12, "1 кв. дюйм": INCH**2},
    Kind.FORCE: {
        "30 t": 30_000,
        "2 Mp": 2000,
        "5 kp": 5,
        "5 кгс": 5,
        "2 тс": 2000,
        "–2 t": -2000,
        "1 kN": 1000 / G,
        "1 funt": FUNT,
        "100 пудов": 4000 * FUNT,
    },
    Kind.MOMENT: {
        "8 t*m": 8e5,
        "8 tm": 8e5,
        "8 Mpm": 8e5,
        "8 тс·м": 8e5,
        "800 000 cmkg": 8e5,
        "1 kNm": 1e5 / G,
        "1 пуд·фут": 40 * FUNT * 12 * INCH,
    },
    Kind.LINE_LOAD: {"500 kg/m": 5, "500 kg/mb": 5, "500 кг/пог. м": 5},
    Kind.STRESS: {
        "40 at": 40,
        "40 kG/cm2": 40,
        "1 MPa": 100 / G,
        "1 N/mm2": 100 / G,
        "500 kg/qm": 0.05,
        "1 пуд/кв. дюйм": 40 * FUNT / INCH**2,
    },
    Kind.DENSITY: {"350 kg/m³": 350e-6, "350 kg/cbm": 350e-6},
    Kind.ANGLE: {"30°": math.pi / 6},
}


def message(parse, *arguments):
    with pytest.raises(Faults) as caught:
        parse(*arguments)
    return language("en")(caught.value.faults[0][1])


@pytest.mark.parametrize(
    ("kind", "text"), [(kind, text) for kind, values in VALUES.items() for text in values]
)
def test_a_value_is_read_in_kg_and_cm(kind, text):
    value = parse_measure(text, kind)
    assert value == pytest.approx(VALUES[kind][text], rel=1e-10)
    assert parse_measure(value.text, kind) == pytest.approx(value, rel=1e-10)
    assert pickle.loads(pickle.dumps(value)) == value


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("5", Kind.LENGTH, "has no unit"),
        ("5 t", Kind.LENGTH, "is a force. This needs a length"),
        ("5 furlongs", Kind.LENGTH, "not a known unit"),
        ("5 Zoll", Kind.LENGTH, "not a known unit"),
        ("1,250 m", Kind.LENGTH, "Write 1250 or 1.25"),
        ("6.000 mm", Kind.LENGTH, "two ways"),
        ("30.000 kg", Kind.FORCE, "two ways"),
        ("800.000 cmkg", Kind.MOMENT, "two ways"),
        ("12.500 kg/m", Kind.LINE_LOAD, "two ways"),
        ("1.500 kg/m2", Kind.STRESS, "two ways"),
        ("1.200 at", Kind.STRESS, "two ways"),
        ("30/50 cm", Kind.LENGTH, "not a usual fraction"),
        ('11/4"', Kind.LENGTH, "not a usual fraction"),
        ("10-12 cm", Kind.LENGTH, "not a known unit"),
        ("12 5 cm", Kind.LENGTH, "not a number with a unit"),
        ("1 арш 2 саж", Kind.LENGTH, "not a known unit"),
        ("5 m 200 cm", Kind.LENGTH, "not a known unit"),
        ("8 t-", Kind.FORCE, "not a known unit"),
        ("nan t", Kind.FORCE, "not a number"),
        ("1e999 t", Kind.FORCE, "beyond any real size"),
        ("1e-999 t", Kind.FORCE, "not a number"),
    ],
)
def test_a_doubtful_value_is_refused(text, kind, cause):
    assert cause in message(parse_measure, text, kind)


@pytest.mark.parametrize(
    ("texts", "squares"),
    [
        (["4ø30", "4 fi 30", "4Ф30", "4 Ø 30", "4x⌀30 mm", "4φ3 cm", "4 х ф30"], 4 * 3**2),
        (['4ø3/4"', "4ø¾″", "4ø0.75 in"], 4 * (0.75 * INCH) ** 2),
        (["2ø20+2ø16", "2ø20 + 2ø16"], 2 * 2**2 + 2 * 1.6**2),
        (
            [
                *("ø10 @ 12,5 cm", "ø10@125mm", "fi 10 co 12,5 cm", "Ф10 шаг 125 мм"),
                *("Ø10/12,5 cm", "ø10, e = 12.5 cm"),
            ],
            8,
        ),
        (['ø1/2" @ 4"'], 100 / (4 * INCH) * (INCH / 2) ** 2),
    ],
)
def test_bars_in_a_metre(texts, squares):
    for text in texts:
        bars = parse_bars(text)
        assert bars.area(100) == pytest.approx(squares * math.pi / 4)
        assert parse_bars(bars.text) == bars


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *((text, "does not name bars") for text in ("ø10", "0ø10", "4", "4ø20+", "4ø10/12cm")),
        ("4ø10 @ 12 cm", "does not name bars"),
        ("4ø3/4", "fraction but no unit"),
        ("4ø300", "from 1 to 100 mm"),
        ("ø10 @ 12", "has no unit"),
        ("ø10 @ 0 cm", "overlap"),
        ("ø20 @ 12 mm", "overlap"),
    ],
)
def test_doubtful_bars_are_refused(text, cause):
    assert cause in message(parse_bars, text)


def test_stirrups_have_legs_and_a_spacing():
    wire = parse_wire("2ø8 @ 15 cm")
    assert (wire.count, wire.diameter, wire.spacing) == (2, 0.8, 15)
    assert "does not name stirrups" in message(parse_wire, "2ø8")


@pytest.mark.parametrize("text", ['4ø3/4"', '2ø1 3/8"', '3ø1"', 'ø1/2" @ 6 in'])
def test_inch_bars_are_written_back_in_fractions(text):
    assert parse_bars(text).text == text


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("7.317 kg/cm", Kind.LINE_LOAD, 7.317),
        ("312.456 kg/m2", Kind.STRESS, 0.0312456),
        ("25.231 kg/cm2", Kind.STRESS, 25.231),
    ],
)
def test_three_decimals_are_decimals_where_thousands_would_be_absurd(text, kind, value):
    assert parse_measure(text, kind) == pytest.approx(value)
