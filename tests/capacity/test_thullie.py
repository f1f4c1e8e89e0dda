"""Thullie (1915), §§ 17, 25, 50, 51 and 54."""

import math
import re

import pytest
from builders import EXAMPLES, ROOT, beam, column, forces, layer, section, slab
from failing import entry, values

import zelbet


def kleinlogel(strength, **changes):
    usual = {
        "concrete": {"strength": f"{strength} kg/cm2"},
        "steel": {"elastic_limit": "2330 kg/cm2"},
        "capacity": {"hardening": 0.014},
        "section": section(15, 30),
        "bars": [layer(3.8, 27)],
        "forces": forces(80_000),
    }
    return beam(**usual | changes)


def test_17_phase_iia():
    """He stops his trials at a tension of 13.5, and so prints 128 and 1590."""
    member = slab(
        concrete={"strength": "180 kg/cm2", "tensile_strength": "12 kg/cm2"},
        section=section(60, 4.5),
        bars=[layer("7ø6", 3.2)],
        forces=forces(14_640),
    )
    found = values(member, "thullie")
    assert found["phase_iia_concrete_stress"] == pytest.approx(131.6, abs=0.05)
    assert found["phase_iia_steel_stress"] == pytest.approx(1690, abs=0.5)


@pytest.mark.parametrize(("stress", "axis", "moment"), [(150, 8.01, 219_300), (530, 3.04, 313_600)])
def test_25_phase_iii(stress, axis, moment):
    """He prints 7.93 with 217 500, and 3.02 with 312 000."""
    found = values(kleinlogel(stress), "thullie")
    assert found["failure_axis"] == pytest.approx(axis, abs=0.005)
    assert found["ultimate_moment"] == pytest.approx(moment, abs=50)


def test_25_the_steel_yields():
    assert values(kleinlogel(530), "thullie")["yield_moment"] == pytest.approx(206_600, rel=1e-3)


def test_25_with_compressed_bars():
    """Equilibrium as a quadratic in x, with 2 cm² of elastic steel at 3 cm."""
    stress, hardened = 150, 15 * 0.014 * 150 * 3.8
    a, b = 15 * stress / 2, 15 * stress * 2 + hardened - 2330 * 0.986 * 3.8
    c = -(15 * stress * 2 * 3 + hardened * 27)
    x = (-b + math.sqrt(b * b - 4 * a * c)) / (2 * a)
    moment = a * x * (27 - x / 3) + 15 * stress * 2 * (x - 3) / x * 24
    found = values(kleinlogel(stress, bars=[layer(3.8, 27), layer(2, 3)]), "thullie")
    assert (found["failure_axis"], found["ultimate_moment"]) == pytest.approx((x, moment))


def test_concrete_that_fails_first_gives_the_moment_of_phase_iib():
    found = entry(kleinlogel(100), "thullie")
    x = 3.8 * (math.sqrt(1 + 2 * 27 / 3.8) - 1)
    assert found["values"]["ultimate_moment"] == pytest.approx(15 * 100 * x / 2 * (27 - x / 3))
    assert "brittle" in found["assumptions"]


def test_light_steel_does_not_harden_without_end():
    found = entry(kleinlogel(300, bars=[layer(0.3, 27)]), "thullie")
    assert found["values"]["failure_steel_stress"] == pytest.approx(2330 + 0.014 * (63_000 - 2330))
    assert {"strain-bound", "breaks-on-cracking"} <= set(found["assumptions"])


def test_the_cracking_moment():
    centroid = (450 * 15 + 38 * 27) / 488
    inertia = 15 * 30**3 / 12 + 450 * (centroid - 15) ** 2 + 38 * (27 - centroid) ** 2
    found = values(kleinlogel(200), "thullie")
    assert found["cracking_moment"] == pytest.approx(20 * inertia / (30 - centroid))


def test_hogging_is_sagging_turned_over():
    turned = values(kleinlogel(150, bars=[layer(3.8, 3)], forces=forces(-80_000)), "thullie")
    assert turned["ultimate_moment"] == pytest.approx(-219_300, abs=50)
    assert turned["failure_axis"] == pytest.approx(30 - 8.01, abs=0.005)


@pytest.mark.parametrize(("area", "counted"), [(12, 12), (6, 0), (36, 18 + 18 / 3)])
def test_50_a_column_with_ties(area, counted):
    member = column(bars=[layer(area / 2, 3), layer(area / 2, 27)])
    assert values(member, "thullie")["failure_axial"] == pytest.approx(120 * (900 + 15 * counted))


def hooped(pitch=4, **changes):
    usual = {
        "section": {"shape": "round", "diameter": "24 cm"},
        "bars": [{"bars": "5ø10", "ring": "18 cm"}],
        "spiral": {"diameter": "5 mm", "pitch": f"{pitch} cm", "core": "20 cm"},
        "ties": None,
        "length": "2 m",
    }
    return column(**usual | changes)


def test_51_his_example_of_a_hooped_column():
    """At 25 and 1000 kg/cm² it needs a spiral of 2.6 cm² for 22 t."""
    wire = math.sqrt(2.6 * 4 / (math.pi * 20) * 4 / math.pi)
    member = hooped(
        concrete={"strength": "200 kg/cm2", "peak_stress": "25 kg/cm2"},
        steel={"elastic_limit": "1000 kg/cm2"},
        spiral={"diameter": f"{wire:.5f} cm", "pitch": "4 cm", "core": "20 cm"},
    )
    assert values(member, "thullie")["failure_axial"] == pytest.approx(22_000, rel=5e-3)


def test_a_load_that_rests_on_the_spiral_is_an_upper_bound():
    assert [entry(hooped(pitch), "thullie")["at_most"] for pitch in (4, 4.1)] == [True, False]


def test_a_wide_spiral_earns_nothing():
    found = entry(hooped(pitch=4.1), "thullie")
    tied = 120 * (math.pi * 144 + 15 * 5 * math.pi / 4)
    assert found["values"]["failure_axial"] == pytest.approx(tied)
    assert "wide-spiral" in found["assumptions"]


@pytest.fixture(scope="module")
def specimens():
    found = zelbet.capacity(zelbet.load(EXAMPLES / "capacity-tests.yaml"), "thullie")
    return {each["member"]: each["values"] for each in found.to_dict()["results"]}


def test_54_the_core_of_cast_iron(specimens):
    """He prints 318.27 t, from 39.5 cm² for a tube whose area is 40.14."""
    found = specimens["Emperger"]
    assert found["core_stress"] == pytest.approx(3900, rel=0.01)
    by_hand = 1.5 * 304.7 * 352 + 2400 * 1.571 + 3878 * 40.14
    assert found["failure_axial"] == pytest.approx(by_hand, rel=3e-4)
    assert "safety_factor" not in found


def test_the_docs_give_both_specimens_against_their_tests(specimens):
    page = (ROOT / "docs" / "capacity.md").read_text(encoding="utf-8")
    for name, predicted, measured in (
        ("Kleinlogel", specimens["Kleinlogel"]["failure_moment"] / 1e5, 3.075),
        ("Emperger", specimens["Emperger"]["failure_axial"] / 1e3, 315),
    ):
        cells = re.search(rf"^\| {name}.*", page, re.MULTILINE)[0].split("|")[2:5]
        printed = [float(cell.split()[0]) for cell in cells]
        assert printed == pytest.approx([predicted, measured, predicted / measured], rel=5e-4)


def test_a_core_needs_a_close_spiral():
    member = hooped(capacity={"cast_iron": {"diameter": "14 cm", "wall": "1 cm"}})
    assert entry(member, "thullie")["reason"] == "loose-casing"


@pytest.mark.parametrize(
    "member",
    [
        column(forces=forces(50_000, 30_000)),
        column(forces=forces(axial=-3000)),
        column(bars=[layer(4, 3), layer(10, 27)]),
    ],
)
def test_no_number_off_the_centre(member):
    found = entry(member, "thullie")
    assert found["reason"] == "eccentric"
    assert "failure_axial" not in found["values"]
