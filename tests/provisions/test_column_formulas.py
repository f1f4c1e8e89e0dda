"""The rules for columns in Thullie (1915), § 50 to § 52, worked by hand."""

import math

import pytest
from batches import assert_each, figure, find, limit, results, several, steps, value
from builders import (
    AUSTRIA,
    CODES,
    EXAMPLES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    column,
    forces,
    layer,
    result,
    section,
)

# The usual column: 30 × 30 with 4ø20, each 12.5 cm from both axes.
AREA = 900 + 15 * 4 * math.pi
INERTIA = 30**4 / 12 + 15 * 4 * math.pi * 12.5**2
RADIUS = math.sqrt(INERTIA / AREA)
CIRCLE = math.pi * 15**2
ROUND = {"shape": "round", "diameter": "30 cm"}
CONCRETE = limit("concrete-compression")


def slender(ratio, **keys):
    return column(length=f"{ratio * RADIUS:.8f} cm", **keys)


def tied(spacing, **keys):
    return column(ties={"diameter": "7 mm", "spacing": f"{spacing} cm"}, **keys)


def hooped(wire, pitch, bars="6ø16", **keys):
    spiral = {"diameter": f"{wire} mm", "pitch": f"{pitch} cm", "core": "26 cm"}
    ring = [{"bars": bars, "ring": "22 cm"}]
    return column(section=ROUND, bars=ring, ties=None, spiral=spiral, length="2 m", **keys)


def spiral_area(wire, pitch):
    """The bar that weighs as much: one turn's length over the pitch, times the wire's area."""
    return math.pi * 26 / pitch * math.pi * (wire / 20) ** 2


def test_slenderness_is_about_the_weaker_axis():
    def by_area(shape, depth):
        """Steel at the centre adds to the area alone."""
        return column(section=shape, bars=[layer(10, depth)], length="1 m")

    octagon = 900 - 2 * (cut := 30 / (2 + math.sqrt(2))) ** 2
    corners = 4 * (cut**4 / 36 + cut**2 / 2 * (15 - cut / 3) ** 2)
    rows = [
        (column(length="1 m"), INERTIA, AREA),
        (by_area(section(20, 60), 30), 60 * 20**3 / 12, 1200 + 150),
        (by_area(section(60, 20), 10), 60 * 20**3 / 12, 1200 + 150),
        (by_area(section(40, 80, 15, 10), 40), (10 * 40**3 + 70 * 15**3) / 12, 1450 + 150),
        (by_area(ROUND, 15), math.pi * 15**4 / 4, CIRCLE + 150),
        (by_area(ROUND | {"shape": "octagon"}, 15), 30**4 / 12 - corners, octagon + 150),
    ]
    cases = [(member, 100 / math.sqrt(inertia / area)) for member, inertia, area in rows]
    assert_each(FRANCE, figure("slenderness"), cases)


@pytest.mark.parametrize(
    ("code", "counted"),
    [(AUSTRIA, 2 + 3 / 3), (PRUSSIA, 5), (RUSSIA, 2 + 3 / 4), (FRANCE, 5)],
)
def test_the_steel_that_counts_of_five_per_cent(code, counted):
    heavy = column(bars=[layer(22.5, 3), layer(22.5, 27)])
    cases = [(column(), 30_000 / AREA), (heavy, 30_000 / (900 + 15 * 9 * counted))]
    assert_each(code, value("concrete-compression"), cases)


def test_austrian_buckling():
    factors = {59: 1, 70: 0.88, 80: 0.76, 90: 0.64, 100: 0.52}  # his table in § 52
    cases = [(slender(ratio), 28 * factor) for ratio, factor in factors.items()]
    # Plain concrete: 1.72 − 0.036 · 30.
    cases += [(column(bars=[], length=f"{30 * 30 / math.sqrt(12):.8f} cm"), 22 * 0.64)]
    # Eccentric: the limit falls by (1 − α) / α times the mean stress.
    cases += [(slender(80, forces=forces(50_000, 20_000)), 42 - 0.24 / 0.76 * 20_000 / AREA)]
    assert_each(AUSTRIA, CONCRETE, cases)


def test_prussian_buckling():
    # Equation 221, with a safety of 5. The limit of the concrete stays at R/10.
    cases = [(column(length="6 m"), [math.pi**2 * 140_000 * INERTIA / (5 * 600**2), 20])]
    assert_each(PRUSSIA, several(limit("buckling"), CONCRETE), cases)


def test_russian_buckling():
    eccentric = {"forces": forces(50_000, 20_000)}
    cases = [
        (slender(50), 40),
        (slender(100), 40 / 1.96),
        (slender(50, **eccentric), 200 / 4.5),
        (slender(100, **eccentric), 200 / 4.5 / 1.96),
    ]
    assert_each(RUSSIA, CONCRETE, cases)


def test_the_russian_factor_raises_no_limit():
    # It is 20 webs long, but its wide flange keeps λ under 20, where the formula passes 1.
    tee = column(section=section(120, 120, 10, 30), bars=[layer(40, 10)], length="2 m")
    assert_each(RUSSIA, figure("buckling_factor"), [(tee, 1)])


def test_french_buckling():
    eccentric = {"forces": forces(50_000, 20_000)}
    cases = [(slender(50, ties=None), 56), (slender(100, ties=None), 56 / 2)]  # equation 225
    cases += [(slender(50, **eccentric), 56), (slender(100, **eccentric), 56 / 2)]
    assert_each(FRANCE, CONCRETE, cases)


def test_a_rule_set_with_no_rule_for_buckling_lowers_no_limit_without_a_length():
    found = result(column(length=None), EXAMPLES / "betonverein-1904.yaml")
    assert find(found, "concrete-compression").limit == 35


@pytest.mark.parametrize("code", CODES)
def test_the_working_of_a_stocky_column_lowers_nothing(code):
    lowered = {"sigma_k_perm", "sigma_r_perm", "F_c1"}
    for found in results(code, [column(), column(forces=forces(50_000, 20_000))]):
        assert "F_i" in steps(found)
        assert not lowered & set(steps(found))


def test_bars_between_ties():
    # A round bar has i = ø / 4, so λ is twice the spacing here. The Austrian line starts at 10.
    rows = {2: 816 - 30, 5.5: 816 - 33, 52: 816 - 312, 53: 5580 * 1000 / 106**2}
    assert_each(AUSTRIA, limit("buckling-bars"), [(tied(s), row) for s, row in rows.items()])
    euler = math.pi**2 * 2_100_000 / 50**2
    assert_each(PRUSSIA, limit("buckling-bars"), [(tied(25), euler / 5)])


def test_hooped_columns():
    bars, many = 15 * 6 * math.pi * 0.8**2, 15 * 12 * math.pi
    # Beyond 2 % a third of the steel counts in Austria.
    counted = 15 * (0.02 * CIRCLE + (12 * math.pi - 0.02 * CIRCLE) / 3)
    assert 1.5 * (CIRCLE + counted) > 2 * CIRCLE
    rows = [
        (hooped(8, 5), *[CIRCLE + bars + 30 * spiral_area(8, 5)] * 2),
        (hooped(14, 5), 1.5 * (CIRCLE + bars), 2 * CIRCLE),
        (hooped(14, 5, "12ø20"), 2 * CIRCLE, max(2 * CIRCLE, CIRCLE + many)),
    ]
    for i, code in (1, AUSTRIA), (2, PRUSSIA):
        assert_each(code, value("concrete-compression"), [(r[0], 30_000 / r[i]) for r in rows])


def test_french_ties():
    # m′ is 8 at the least dimension, and 15 at a third of it. A tie joins the centres of the bars.
    wire = math.pi * 0.35**2
    rows = {10: 15, 10.1: 8, 30: 8, 30.1: 0}
    cases = [(tied(s), 56 * (1 + factor * 100 * wire / (s * 900))) for s, factor in rows.items()]
    ring = tied(20, section=ROUND, bars=[{"bars": "6ø16", "ring": "22 cm"}])
    cases += [(ring, 56 * (1 + 8 * math.pi * 22 * wire / (20 * CIRCLE)))]
    assert_each(FRANCE, CONCRETE, cases)


def test_french_spirals():
    # m′ is 15 at 2/5 of the least dimension. It is 32 at a fifth, up to 50 kg/cm², and at an
    # eighth, up to 100. Nothing may pass 65 % of the strength.
    def case(strength, wire, pitch, factor=None, cap=None):
        member = hooped(wire, pitch, concrete={"strength_90d": f"{strength} kg/cm2"})
        return member, cap or 0.28 * strength * (1 + factor * spiral_area(wire, pitch) / CIRCLE)

    # With ties too, a spiral that is too open leaves them their own gain.
    both, _ = case(200, 8, 12.1, 0)
    both |= {"ties": {"diameter": "7 mm", "spacing": "20 cm"}}
    cases = [
        case(200, 8, 12.1, 0),
        (both, 56 * (1 + 8 * math.pi * 22 * math.pi * 0.35**2 / (20 * CIRCLE))),
        case(200, 8, 12, 15),
        case(130, 8, 6.1, 15),
        case(130, 8, 6, 32),
        case(145, 8, 6, cap=50),
        case(200, 8, 3.8, 15),
        case(200, 8, 3.75, 32),
        case(260, 8, 3.75, cap=100),
        case(200, 20, 3, cap=130),
    ]
    assert_each(FRANCE, CONCRETE, cases)
