"""From loads to forces and deflections, by statics and Thullie (1915), § 73 to § 80."""

import math

import pytest
from batches import assert_each, figure, find, limit, results, several, steps, value
from builders import (
    AUSTRIA,
    CODES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    forces,
    layer,
    result,
    section,
    slab,
)
from pytest import approx

RECTANGLE = {"section": section(30, 60), "bars": [layer(10, 55), layer(10, 5)]}
INERTIA = 30 * 60**3 / 12 + 15 * 20 * 25**2


def weightless(**loads):
    return loads | {"own_weight": False}


def over(*spans, **keys):
    """Under 10 kg/cm unless other loads are given."""
    usual = RECTANGLE | {"spans": [f"{s} m" for s in spans], "loads": weightless(dead="1 t/m")}
    return beam(**usual | keys)


def moments(*places):
    return several(*(figure("moment", place) for place in places))


@pytest.mark.parametrize("code", CODES)
def test_a_simple_span(code):
    point = [{"live": "3 t", "at": "2 m"}]
    cases = [
        (over(6, loads={"live": "1 t/m"}), [14.32 * 600**2 / 8, 14.32 * 300]),  # 4.32 its own
        (over(6, loads=weightless(points=point)), [3000 * 200 * 400 / 600, 2000]),
        # The left reaction is 3000 + 2000, and the shear force ends under the point load.
        (over(6, loads=weightless(dead="1 t/m", points=point)), [800_000, 5000]),
    ]
    assert_each(code, several(figure("moment"), figure("shear")), cases)


@pytest.mark.parametrize("code", CODES)
def test_fixed_ends_relieve_the_span_except_in_lime_mortar(code):
    cases = [(over(6, ends="fixed"), [150_000, -300_000])]
    cases += [(over(6, ends="fixed", wall="lime-mortar"), [450_000, -300_000])]
    assert_each(code, moments("span-1", "support-1"), cases)


@pytest.mark.parametrize(
    ("code", "coefficient"),
    [(AUSTRIA, 23 / 568), (PRUSSIA, 1 / 40), (RUSSIA, 7 / 152), (FRANCE, 23 / 568)],
)
def test_how_many_spans_act_together(code, coefficient):
    # § 78. The middle one of seven, three and five equal spans has 1/8 less 12/142, 1/10 and 3/38.
    assert_each(code, figure("moment", "span-4"), [(over(*[1] * 7), coefficient * 1e5)])


@pytest.mark.parametrize("code", CODES)
def test_a_live_load_stands_in_its_worst_pattern(code):
    # The middle one of three spans has 3/40 when it is loaded alone, and 1/40 with the others.
    def floor(live):
        return over(1, 1, 1, rib_spacing="1 m", loads=weightless(live=f"{live} kg/m2"))

    cases = [(floor(1001), 0.075 * 100_100), (over(1, 1, 1, loads=weightless(live="1 t/m")), 7500)]
    cases += [(floor(1000), 2500 if code == PRUSSIA else 7500)]  # § 78
    assert_each(code, figure("moment", "span-2"), cases)


def test_only_a_raised_live_load_is_said_to_include_shocks():
    loads = weightless(points=[{"live": "3 t", "at": "2 m"}])
    cases = [(over(6, loads=loads), False), (over(6, loads=loads, loading="impact"), True)]
    assert_each(PRUSSIA, lambda found: "shocks-included" in found.assumptions, cases)


def test_the_austrian_rule_for_frames():
    member = over(5, 6, 5, analysis="frame", loads=weightless(dead="1.5 t/m"))
    assert_each(AUSTRIA, moments("support-2", "span-2"), [(member, [-450_000, 375_000])])  # § 76


def test_the_corners_of_a_portal():
    # § 77, equations 329 and 332a, with φ = (60 / 40)³ · 4 / 8.
    post = {"section": section(30, 40), "bars": [layer(8, 4), layer(8, 36)], "length": "8 m"}
    phi = 1.6875
    corners = {"hinged": -1 / (4 * (2 * phi + 3)), "fixed": -2 / (12 * (2 + phi))}
    members = [over(8, portal={"height": "4 m", "feet": feet, "column": post}) for feet in corners]
    for found, coefficient in zip(results(FRANCE, members), corners.values(), strict=True):
        assert steps(found).get("alpha_c") == approx(coefficient, rel=1e-3)
        assert figure("moment", "support-1")(found) == approx(coefficient * 10 * 800**2)


WHEEL = weightless(points=[{"live": "2 t", "at": "60 cm"}], fill="10 cm", contact="10 cm")
THIN = {"section": section(100, 10), "bars": [layer(8, 8)], "span": "1.2 m", "loads": WHEEL}


@pytest.mark.parametrize(
    ("code", "width", "length"),
    [(AUSTRIA, 40, 50), (PRUSSIA, 46, 46), (RUSSIA, 60, 20), (FRANCE, 46, 46)],
)
def test_the_spread_of_a_wheel(code, width, length):
    # § 79. A rib 30 cm from the next takes its share, and one 100 cm from it takes all.
    def ribbed(spacing):
        return slab(**THIN | {"section": section(30, 10, 10, 8), "rib_spacing": f"{spacing} cm"})

    whole = 2000 * (120 / 4 - length / 8)
    cases = [(slab(**THIN), whole * 100 / width), (ribbed(30), whole * 30 / width)]
    assert_each(code, figure("moment"), [*cases, (ribbed(100), whole)])


def test_a_wheel_spreads_further_on_an_austrian_two_way_slab():
    # § 79: 50 cm both ways. Each direction of a square slab takes half (§ 80).
    member = slab(**THIN, cross_span="1.2 m", cross_bars=[layer(8, 7)])
    cases = [(member, 2000 * (120 / 4 - 50 / 8) * 100 / 50 / 2)]
    assert_each(AUSTRIA, figure("moment", "span-1"), cases)


def test_deflections():
    # § 73. A test may exceed the computed one by a fifth, and leave a third of it.
    test = {"load": "500 kg/m", "elastic": "1 mm", "permanent": "0 mm"}
    sag = 5 * 600**4 / (384 * 140_000 * INERTIA)
    pick = several(value("deflection"), limit("load-test-elastic"), limit("load-test-permanent"))
    cases = [(over(6, load_test=test), [10 * sag, 1.2 * 5 * sag, 5 * sag / 3])]
    assert_each(AUSTRIA, pick, cases)


def built_in(weight, inside=50, **keys):
    bearing = {"thickness": "100 cm", "length": f"{inside} cm", "weight": f"{weight:.6f} kg"}
    return beam(**RECTANGLE | {"section": section(40, 60), "bearing": bearing} | keys)


def tail(moment, shear, inside=50):
    """§ 75, equations 320 to 323: the tail's push, the bearing length, and the push's arm."""
    ratio = math.sqrt(1 + 2 * inside * shear / (3 * moment))
    length = inside * ratio / (1 + ratio)
    return 3 * moment / (2 * inside), length, length + 2 / 3 * (inside - length)


def test_a_beam_in_a_wall():
    push, length, arm = tail(600_000, 6000)
    pressure = 2 * (push + 6000) / (40 * length) + 7000 / 4000 + 6 * push * (50 - arm) / 400_000
    found = result(built_in(25_000, forces=forces(-600_000, shear=6000)))
    fixity = find(found, "wall-fixity")
    assert (fixity.value, fixity.limit) == approx((push * arm, 25_000 * 50))
    assert find(found, "wall-pressure").value == approx(pressure)


@pytest.mark.parametrize("code", [AUSTRIA, PRUSSIA, FRANCE])
def test_a_wall_gives_the_fixity_that_its_weight_can_hold(code):
    keys = {"span": "6 m", "ends": "fixed", "loads": weightless(dead="2 t/m")}
    push, _, arm = tail(300_000, 6000)  # half of the fixed-end moment
    cases = [(built_in(25_000, **keys), 300_000), (built_in(push * arm / 50, **keys), 600_000)]
    assert_each(code, figure("moment", "span-1"), cases, rel=1e-4)


def test_a_light_wall_holds_its_whole_share_at_the_greatest_shear():
    # Fully fixed, the ends have 37 800 and 88 200 kg·cm, and 1296 and 4704 kg. The left wall holds
    # 3780 kg·cm. The right one holds less of its moment, which raises the left shear towards the
    # 1800 kg of a simple span.
    push, _, arm = tail(3780, 1296, inside=100)
    weight, held = push * arm / 50, 3780
    for _ in range(20):
        held = weight * 50 / tail(held, 4704, inside=100)[2] * 200 / 3
    shear = 1800 - held / 88_200 * (1800 - 1296)
    push, length, arm = tail(3780, shear, inside=100)
    pressure = 2 * (push + shear) / (40 * length) + (weight - push) / 4000
    pressure += 6 * push * (50 - arm) / 400_000
    loads = weightless(points=[{"dead": "6 t", "at": "70 cm"}])
    member = built_in(weight, inside=100, span="1 m", ends="fixed", loads=loads)
    assert find(result(member), "wall-pressure", "support-1").value == approx(pressure, rel=1e-6)


def test_the_share_that_a_wall_holds_is_of_the_fully_fixed_moment():
    # The left end has M = P a b² / l² and Q = P b² (3 a + b) / l³. The wall holds a tenth of M.
    push, _, arm = tail(37_800 / 10, 1296, inside=100)
    loads = weightless(points=[{"dead": "6 t", "at": "70 cm"}])
    member = built_in(push * arm / 50, inside=100, span="1 m", ends="fixed", loads=loads)
    assert_each(AUSTRIA, lambda found: steps(found).get("k_m"), [(member, 0.1)])
