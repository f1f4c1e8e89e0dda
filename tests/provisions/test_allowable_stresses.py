"""The limits that the checks report, against the tables and rules in Thullie (1915)."""

import pytest
from batches import assert_each, limit, several, value
from builders import AUSTRIA, FRANCE, PRUSSIA, RUSSIA, beam, column, forces, section

IN_BENDING = several(
    *map(limit, ["concrete-compression", "concrete-tension", "steel-tension", "shear", "bond"])
)


def graded(cement):
    return {"concrete": {"cement": f"{cement} kg/m3"}}


def bridge(metres):
    return {"structure": "bridge", "span": f"{metres} m"}


def exposed(**keys):
    return beam(exposed=True, forces=forces(100_000, shear=1000), **keys)


def test_austrian_buildings():
    # § 4, § 6, § 7 and § 27. A class holds up to the next one.
    rows = {
        (470, 650): [42, 25, 1000, 4.5, 5.5],
        (350, 469): [37, 24, 1000, 4, 5],
        (280, 349): [32, 22, 1000, 3.5, 4.5],
    }
    cases = [(exposed(**graded(each)), row) for ends, row in rows.items() for each in ends]
    assert_each(AUSTRIA, IN_BENDING, cases)


def test_austrian_bridges():
    # Compression and steel are rows of table XVIII in § 27, which ends at 22 m. The rest is from
    # § 4, § 6 and § 7: tension grows by 0.1 a metre, up to its cap.
    rows = {
        (470, 2): [33.4, 19.2, 806, 4, 5],
        (470, 18): [36.6, 20.8, 854, 4, 5],
        (470, 23): [37.4, 21.3, 866, 4, 5],
        (470, 40): [37.4, 22, 866, 4, 5],
        (469, 6): [30.2, 18.6, 818, 4, 5],
        (350, 22): [33.4, 20.2, 866, 4, 5],
        (350, 40): [33.4, 21, 866, 4, 5],
        (349, 10): [27, 17.5, 830, 3, 4],
        (280, 14): [27.8, 17.9, 842, 3, 4],
        (280, 40): [29.4, 19.5, 866, 3, 4],
    }
    cases = [(exposed(**graded(z), **bridge(span)), row) for (z, span), row in rows.items()]
    assert_each(AUSTRIA, IN_BENDING, cases)


def test_austrian_columns():
    rows = {470: (28, 25), 469: (25, 22), 350: (25, 22), 349: (22, 19), 280: (22, 19)}  # § 50
    cases = [(column(**graded(z)), row[0]) for z, row in rows.items()]
    cases += [(column(**graded(z), **bridge(10)), row[1]) for z, row in rows.items()]
    assert_each(AUSTRIA, limit("concrete-compression"), cases)


@pytest.mark.parametrize(
    ("structure", "rows"),
    [
        (
            {},
            {
                (470, 650): [33, 2.5, 22, 3.5],
                (350, 469): [30, 2.5, 20, 3.5],
                (280, 349): [26, 2, 17, 2.5],
                (230, 279): [21, 2, 14, 2],
                (160, 229): [13, 0, 9, None],
                (120, 159): [9, 0, 6, None],
            },
        ),
        (
            bridge(5),
            {
                (470, 650): [28 + 1, 2, 20, 3],
                (350, 469): [25 + 1, 2, 18, 3],
                (280, 349): [22 + 1, 1.5, 16, 2],
                (230, 279): [18 + 1, 1.5, 13, 1.5],
                (160, 229): [13, 0, 9, None],
                (120, 159): [9, 0, 6, None],
            },
        ),
    ],
    ids=["building", "bridge"],
)
def test_austrian_plain_concrete(structure, rows):
    # § 4 and § 6. The two poorest mixes gain nothing from the span, and have no limit for shear.
    ids = "concrete-compression", "concrete-tension", "concrete-compression-axial", "shear"
    pier = column(bars=[], ties=None, length="1 m", forces=forces(27_000, 4500, 100), **structure)
    cases = [(pier | graded(each), row) for ends, row in rows.items() for each in ends]
    assert_each(AUSTRIA, several(*map(limit, ids)), cases)


@pytest.mark.parametrize(
    ("code", "cases"),
    [
        (
            PRUSSIA,  # § 26, § 6, § 7
            [
                (exposed(), [180 / 6, 180 / 10, 1000, 4.5, 4.5]),
                (
                    exposed(concrete={"strength": "240 kg/cm2", "tensile_strength": "21 kg/cm2"}),
                    [40, 14, 1000, 4.5, 4.5],
                ),
            ],
        ),
        (
            RUSSIA,  # § 4, § 6, § 7, § 26; the steel's 800 is assumed
            [
                (exposed(), [40, 18, 800, 4.5, 4.5]),
                (exposed(loading="vibration"), [36, 18, 720, 4.05, 4.05]),
                (exposed(loading="impact"), [32, 18, 640, 3.6, 3.6]),
            ],
        ),
        (
            FRANCE,  # § 4, § 6, § 7; the steel's limit is assumed
            [
                (exposed(), [56, None, 1200, 5.6, 5.6]),
                (exposed(loading="impact"), [56, None, 960, 5.6, 5.6]),
            ],
        ),
    ],
    ids=["Prussia", "Russia", "France"],
)
def test_limits_that_follow_the_strength(code, cases):
    assert_each(code, IN_BENDING, cases)


def test_russian_columns():
    # § 50: R/6 and 800, and a fifth more where there are no shocks.
    cases = [(column(loading="impact"), [200 / 6, 800]), (column(), [40, 960])]
    assert_each(RUSSIA, several(limit("concrete-compression"), limit("steel-compression")), cases)


def test_the_cement_of_a_mix():
    # § 2. A mix between two of his takes the poorer.
    rows = {2: 650, 2.1: 470, 3: 470, 3.1: 350, 4: 350, 4.1: 280, 5: 280, 5.1: 230, 6: 230}
    rows |= {6.1: 160, 9: 160, 9.1: 120, 12: 120, 12.1: None}
    cases = [(beam(concrete={"mix": f"1:{parts}"}), cement) for parts, cement in rows.items()]
    assert_each(AUSTRIA, value("least-cement"), cases)


def test_the_austrian_change_of_temperature():
    # § 81: 15 °C, or 10 °C in a bridge more than 70 cm thick.
    rows = ("bridge", 70, 15), ("bridge", 71, 10), ("building", 71, 15)
    cases = [
        (column(arch=True, structure=structure, section=section(100, depth)), 0.000012 * degrees)
        for structure, depth, degrees in rows
    ]
    assert_each(AUSTRIA, value("temperature"), cases)
