"""Two-way slabs by Thullie (1915), § 80, worked by hand. Moments are for a strip of 100 cm."""

import pytest
from batches import assert_each, figure, several
from builders import AUSTRIA, FRANCE, PRUSSIA, RUSSIA, layer, section, slab

LOAD = 18.64
SHORT, LONG = LOAD * 150**2 / 8, LOAD * 200**2 / 8
POINT = {"points": [{"live": "1 t", "at": "75 cm"}], "own_weight": False}


def plate(cross_span=200, **keys):
    """His example: 1.5 × 2 m under 1864 kg/m²."""
    usual = {
        "section": section(100, 11),
        "bars": [layer(5.08, 9)],
        "cross_bars": [layer(3.38, 8)],
        "span": "150 cm",
        "cross_span": f"{cross_span} cm",
        "loads": {"dead": "1864 kg/m2", "own_weight": False},
    }
    return slab(**usual | keys)


def both(key):
    return several(figure(key, "span-1"), figure(key, "cross-span"))


AUSTRIAN_SHARE = 200**2 / (3.38 / 5.08 * 150**2 + 200**2)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (AUSTRIA, [SHORT * AUSTRIAN_SHARE, LONG * (1 - AUSTRIAN_SHARE)]),
        (PRUSSIA, [LOAD * 150**2 / 12] * 2),
        (RUSSIA, [SHORT / (1 + 0.75**4), LONG * (1 - 1 / (1 + 0.75**4))]),
        (FRANCE, [SHORT / (1 + 2 * 0.75**4), LONG / (1 + 2 / 0.75**4)]),  # assumed
    ],
)
def test_each_regulations_own_rule(code, expected):
    assert_each(code, both("moment"), [(plate(), expected)])


def test_both_directions_take_the_shear_of_the_short_span():
    # Assumed. A point load gives each direction its whole shear force.
    assert_each(FRANCE, both("shear"), [(plate(), [LOAD * 75] * 2)])
    wheel = POINT | {"contact": "82 cm"}  # with twice 9 cm, it spreads over the 100 cm of the strip
    assert_each(FRANCE, figure("shear", "span-1"), [(plate(loads=wheel), 500)])


def test_of_two_equal_spans_the_stronger_carries_all():
    # Outside Prussia's rule, for the point load. Only steel in the lower half of 11 cm counts.
    def square(depth):
        bars = [layer(3, 9), layer(1, depth)]
        return plate(150, bars=bars, cross_bars=[layer(3.5, 8.5)], loads=POINT)

    def carries(found):
        return bool(figure("moment", "cross-span")(found))

    assert_each(PRUSSIA, carries, [(square(5.4), True), (square(5.6), False)])


def test_hubers_plate():
    def inertia(area, depth):
        """Of concrete and steel about their common centroid, for 1 cm of width."""
        steel = 15 * area / 100
        axis = (11 * 5.5 + steel * depth) / (11 + steel)
        return (axis**3 + (11 - axis) ** 3) / 3 + steel * (depth - axis) ** 2

    def moments(area, depth, uniform=0, point=0):
        """Equations 336 to 341, with m = 8."""
        a, b, along_a, along_b = 150, 200, inertia(area, depth), inertia(3.38, 8)
        twist = (along_a + along_b) / 8 + 2 * 7 / 8 * 11**3 / 12
        stiffness = along_b * a**4 + twist * a**2 * b**2 + along_a * b**4
        load = 100 * (uniform * a * b / 6.1 + 0.405 * point) * a * b / stiffness
        return [load * (a**2 / 8 + b**2) * along_a, load * (a**2 + b**2 / 8) * along_b]

    # A layer just above the middle is left out, and one just below it is not.
    layers = [layer(3, 9), layer(2, 5.6), layer(4, 5.4)]
    cases = [
        (plate(analysis="huber"), moments(5.08, 9, uniform=0.1864)),
        (plate(analysis="huber", loads=POINT), moments(5.08, 9, point=1000)),
        (plate(analysis="huber", bars=layers), moments(5, (27 + 11.2) / 5, uniform=0.1864)),
    ]
    assert_each(FRANCE, both("moment"), cases)


def test_danussos_plate():
    # Between his ratios of 1, 4/3 and 3 the greater coefficient is used, and beyond them none.
    def case(long, short_factor, long_factor):
        expected = [short_factor * LOAD * 150**2, long_factor * LOAD * ((150 + long) / 2) ** 2]
        return plate(long, analysis="danusso"), expected

    cases = [
        case(150, 0.033, 0.033),
        case(151, 0.0475, 0.033),
        case(199, 0.0475, 0.033),
        case(200, 0.0475, 0.0312),
        case(201, 0.083, 0.0312),
        case(449, 0.083, 0.0312),
        case(450, 0.083, 0.012),
        (plate(150, analysis="danusso", loads=POINT), [100 * 1000 / 7] * 2),
    ]
    assert_each(FRANCE, both("moment"), cases)


def test_danussos_square_plate_with_fixed_edges():
    fixed = {"analysis": "danusso", "ends": "fixed"}
    cases = [
        (plate(150, **fixed), [LOAD * 150**2 / 70, -LOAD * 150**2 / 34]),
        (plate(150, **fixed, loads=POINT), [100 * 1000 / 10, -100 * 1000 / 13]),
    ]
    assert_each(FRANCE, several(figure("moment", "span-1"), figure("moment", "support-1")), cases)


def test_danusso_is_not_stretched_beyond_his_cases():
    beyond = plate(451), plate(151, ends="fixed"), plate(151, loads=POINT)
    cases = [(member | {"analysis": "danusso"}, ["beyond-danusso"] * 2) for member in beyond]

    def reasons(found):
        stresses = {c.location: c.reason for c in found.checks if c.id == "concrete-compression"}
        return [stresses.get("span-1"), stresses.get("cross-span")]

    assert_each(FRANCE, reasons, cases)
