"""Thullie's worked examples of sizing. Where his figure is wrong, the right one is named."""

import pytest
from builders import AUSTRIA, PRUSSIA, beam, column, design, forces, layer, result, section, slab
from pytest import approx
from reference import structuralcodes_stresses, tee_corners

import zelbet
from zelbet.locales import msg
from zelbet.sizing.bars.curtailment import permitted_moment
from zelbet.sizing.bars.web_steel import bent_spacing, stirrup_spacing
from zelbet.working.calculation import Calculation

SLIDE_RULE = 0.02
RICH = {"cement": "470 kg/m3"}


def sized(member, code=AUSTRIA):
    entry = zelbet.size(design(member), code)[0].to_dict()
    assert entry["verdict"] == "pass"
    return entry


def at(*depths):
    return [{"depth": f"{depth} cm"} for depth in depths]


def limits(concrete, steel):
    return {"concrete": f"{concrete} kg/cm2", "steel": f"{steel} kg/cm2"}


def test_27_balanced_section():
    member = slab(concrete=RICH, section=section(100, None), bars=[{}], forces=forces(1_000_000))
    values = sized(member)["values"]
    depth = values["balanced_effective_depth"]
    assert depth == approx(0.3761 * 100, abs=0.005)
    assert values["balanced_area"] / (100 * depth) == approx(0.008117, abs=1e-6)


@pytest.mark.parametrize(
    ("percent", "coefficient"),
    [(0.4, 0.528), (0.6, 0.434), (0.8, 0.379), (1.0, 0.364), (1.4, 0.347), (1.8, 0.335)],
)
def test_28_steel_for_a_given_depth(percent, coefficient):
    """h = C √(M/b), by the steel up to 0.81 % and by the concrete beyond.

    C hardly changes with the steel there, so the table is read from the steel to C.
    """

    def area(c):
        moment = 100 * (30 / c) ** 2
        member = slab(concrete=RICH, section=section(100, 33), bars=at(30), forces=forces(moment))
        return zelbet.size(design(member), AUSTRIA)[0].to_dict()["values"]["bar_areas"][0]

    assert area(coefficient * 1.005) < percent * 30 < area(coefficient / 1.005)


@pytest.mark.parametrize(
    ("bars", "depth", "moment"),
    [("6ø10", 33.5, 114_500), ("4ø10", 34, 79_000), ("2ø10", 34.5, 40_800)],
)
def test_30_moment_that_fewer_bars_carry(bars, depth, moment):
    member = beam(
        section=section(20, 37),
        bars=[layer(bars, depth)],
        allowable=limits(34, 815),
        forces=forces(125_000),
    )
    assert permitted_moment(result(member)) == approx(moment, rel=SLIDE_RULE)


def test_30_where_bars_end():
    """By hand, for 6ø10 at h = 33 under 4 kg/cm over 5 m, of which 3 end.

    3ø10: x = 9.177, M = 2.356 · 1000 · (33 − 9.177/3) = 70 547 against 125 000. The moment is
    greater over 500 √(1 − 0.5644) = 330.0 cm, and bond needs 1000 · 1 / (4 · 5) = 50 cm each side.
    """
    member = beam(
        section=section(25, 36),
        bars=at(33),
        span="5 m",
        loads={"dead": "400 kg/m", "own_weight": False},
        sizing={"diameters": ["10 mm"]},
    )
    x = 15 * 2.356 / 25 * ((1 + 2 * 25 * 33 / (15 * 2.356)) ** 0.5 - 1)
    carried = 2.356 * 1000 * (33 - x / 3)
    entry = sized(member)
    assert entry["design"]["bars"][0]["bars"] == "6ø10"
    assert entry["values"]["ending_bars"] == 3
    length = 500 * (1 - carried / 125_000) ** 0.5 + 2 * 50
    assert entry["values"]["ending_bar_length"] == approx(length, rel=1e-3)


def test_31_slab_with_its_own_weight():
    """He prints F = 9.92, from a ratio of 0.806 % that belongs to other stresses."""
    member = slab(
        section=section(100, None),
        bars=[{}],
        allowable=limits(33.6, 809),
        span="3 m",
        loads={"live": "426 kg/m2"},
        sizing={"diameters": ["10 mm"]},  # with 1 cm of cover, his a = 1.5 cm
    )
    entry = sized(member)
    assert entry["values"]["balanced_effective_depth"] == approx(12.31, abs=0.005)
    assert entry["values"]["balanced_area"] == approx(9.81, abs=0.005)
    assert entry["design"]["section"]["depth"] == 14


def test_33_double_reinforcement():
    member = slab(concrete=RICH, section=section(100, 22), bars=at(20, 2), forces=forces(367_000))
    assert sized(member)["values"]["bar_areas"] == approx([20.9, 10.0], abs=0.05)


def test_38_balanced_tee():
    member = beam(
        concrete=RICH, section=section(160, None, 32, 16), bars=[{}], forces=forces(2_100_000)
    )
    values = sized(member)["values"]
    assert values["balanced_effective_depth"] == approx(43, abs=0.5)
    assert values["balanced_area"] == approx(55.6, rel=SLIDE_RULE)


def test_38_web_that_keeps_the_tension_within_its_limit():
    """His web of 32 cm has 27.6 kg/cm² against 25, and he asks for a wider one."""
    member = beam(
        concrete=RICH,
        exposed=True,
        section=section(160, 50.5, flange=16),
        bars=at(43),
        forces=forces(2_100_000),
    )
    entry = sized(member)
    web, (area,) = entry["values"]["uncracked_web"], entry["values"]["bar_areas"]
    corners = tee_corners(160, 50.5, web, 16)
    _, bottom = structuralcodes_stresses(corners, [(area, 43)], 2_100_000, 0, tension_ratio=0.4)
    assert -0.4 * bottom == approx(25, rel=1e-3)
    assert 32 < web <= entry["design"]["section"]["web"]


def test_40_doubly_reinforced_tee():
    """By his equations 154, with ξ = 0.34785, δ = 0.2, k = 0.25 and α = α₁ = 0.1."""
    xi, moment, bd2 = 0.9 * 630 / 1630, 2_000_000, 42 * 100 * 50**2
    web = 0.75 * (xi - 0.2) ** 2
    bottom = xi * moment + (xi**2 * (xi - 0.3) - web * (xi + 0.4 - 0.3)) * bd2 / 6
    top = xi * moment - (xi**2 * (2.7 - xi) - web * (2.7 - 0.4 - xi)) * bd2 / 6
    common = 15 * 0.8 * 42 * 50
    member = beam(
        concrete=RICH, section=section(100, 50, 25, 10), bars=at(45, 5), forces=forces(moment)
    )
    areas = zelbet.size(design(member), AUSTRIA)[0].to_dict()["values"]["bar_areas"]
    assert areas == approx([bottom / common / (0.9 - xi), top / common / (xi - 0.1)])


# His bars pass in bond only by the mean bond that a span and a long anchorage permit.
SHEARED = {
    "span": "3.2 m",
    "loads": {"dead": "6250 kg/m", "own_weight": False},
    "anchorage": {"hook": "round", "length": "40 cm"},
}


def with_flow(flow):
    work = Calculation(msg("Stirrups"))
    work.state("T_e", flow, "kg/cm", msg("Shear flow that the steel must take"))
    return work


def test_46_stirrup_spacing():
    """He prints 6.75. His wire has 0.5 cm², and his shear is 10.6 kg/cm²."""
    wire = (4 * 0.5 / 3.14159265) ** 0.5
    assert stirrup_spacing(with_flow(27 * (10.6 - 4)), 4, wire, 600) == approx(6.73, abs=0.005)


def test_46_stirrups_of_his_beam():
    """τ = 10.56, so the steel takes 27 · 6.56 kg/cm."""
    entry = sized(beam(**SHEARED))
    stirrups = entry["design"]["stirrups"]
    exact = stirrups["legs"] * 3.1416 * stirrups["diameter"] ** 2 / 4 * 600 / (27 * 6.56)
    assert entry["values"]["stirrup_spacing"] == approx(exact, rel=1e-3)
    assert exact - 0.5 < stirrups["spacing"] <= exact


def test_47_spacing_of_bent_bars():
    """He prints 52."""
    flow = 10_000 / (39 - 12.25 / 3) - 27 * 4
    assert bent_spacing(with_flow(flow), 7.07, 950) == approx(53.2, abs=0.05)


def test_47_bent_bars_of_his_beam():
    member = beam(**SHEARED, sizing={"shear": "bent-bars"})
    entry = sized(member)
    assert entry["design"]["bent_bars"] == {"bars": "1ø30", "spacing": 56}  # √2 · 7069 / 177.1
    assert "stirrups" not in entry["design"]


def test_50_column():
    """F = (30 000 / 28 − 900) / 15."""
    entry = sized(column(bars=at(27, 3), ties=None))
    assert entry["values"]["bar_areas"] == approx([5.714, 5.714], abs=1e-3)
    assert entry["design"]["ties"]["spacing"] <= 30


def test_50_steel_beyond_two_per_cent_counts_a_third():
    """21 cm² must count. The 3 cm² beyond 2 % take 9, so 27 cm² are placed."""
    found = zelbet.size(design(column(bars=[{}, {}], forces=forces(axial=28 * 1215))), AUSTRIA)[0]
    assert found.verdict == "pass"
    assert sum(each.needed for each in found.provided) == approx(27)


def test_50_depth_of_a_column():
    """F_b = 30 000 / (20 · 1.15) = 1304 cm², so 43.5 cm at a width of 30."""
    entry = sized(column(section=section(30, None), bars=[{}, {}], ties=None), PRUSSIA)
    assert entry["design"]["section"]["depth"] == 44


def test_51_spiral():
    """Austria: F_b + 15 F + 30 F_s must reach N / 28."""
    member = column(
        section={"shape": "round", "diameter": "30 cm"},
        bars=[{"bars": "6ø12"}],
        ties=None,
        length="3 m",
        forces=forces(axial=28_000),
        sizing={"hooped": True},
    )
    needed = (1000 - 706.86 - 15 * 6.786) / 30
    assert needed <= sized(member)["values"]["spiral_area"] < 1.05 * needed


def test_60_eccentric_tee():
    """His second design. He measures the eccentricity of 40 cm from mid-depth."""
    centroid = (30 * 42**2 + 120 * 7**2) / (2 * (30 * 42 + 120 * 7))
    member = column(
        section=section(150, 42, 30, 7),
        bars=at(38.5, 3.5),
        ties=None,
        length="2 m",
        forces=forces(30_000 * (40 - 21 + centroid), 30_000),
    )
    assert sized(member)["values"]["bar_areas"] == approx([19.4, 27.3], rel=SLIDE_RULE)


def test_64_cheapest_slab():
    """He prints 4.9, 11.6 and 522 heller, having read the depth from a coarse table."""
    prices = {"concrete_per_m3": 24, "steel_per_t": 360}
    member = slab(
        section=section(100, None),
        bars=[{}],
        forces=forces(50_000),
        sizing={"method": "cheapest", "prices": prices, "steel_factor": 1.4},
    )
    found = zelbet.size(design(member), AUSTRIA)[0]
    work = found.calculations[1]
    assert found.verdict == "pass"
    assert (work["F"], work["h"]) == approx((4.91, 11.31), abs=0.005)
    assert 100 * work["S_h"] == approx(519.2, abs=0.05)


@pytest.mark.parametrize(("steel", "deeper"), [(560, False), (590, True)])
def test_64_when_the_balanced_slab_is_the_cheapest(steel, deeper):
    """For 32 and 1000 kg/cm², dk/dF = ε r − 1.744 β: the turn is at 575 K/t for 33 K/m³."""
    prices = {"concrete_per_m3": 33, "steel_per_t": steel}
    member = slab(
        concrete={"cement": "280 kg/m3"},
        section=section(100, None),
        bars=[{}],
        sizing={"method": "cheapest", "prices": prices},
    )
    assert ("cheapest_area" in sized(member)["values"]) == deeper


def test_67_cheapest_tee():
    """He prints 60 cm. His own numbers give √(1500 · 26 / 8.6)."""
    prices = {"concrete_per_m3": 24, "steel_per_t": 250, "formwork_per_m2": 2.5}
    member = beam(
        section=section(160, None, flange=10),
        bars=[{}],
        forces=forces(1_500_000),
        sizing={"method": "cheapest", "prices": prices, "step": "5 cm"},
    )
    entry = sized(member)
    assert entry["values"]["cheapest_lever_arm"] == approx(67.3, abs=0.05)
    assert entry["values"]["cheapest_effective_depth"] == approx(67.3 + 10 / 2, abs=0.05)


def test_70_no_tension_bars():
    member = column(
        concrete={"cement": "350 kg/m3"},
        section=section(30, 50),
        bars=at(47, 3),
        ties=None,
        forces=forces(420_000, 28_000),
    )
    assert sized(member)["values"]["bar_areas"] == approx([0, 14.3], rel=SLIDE_RULE)
