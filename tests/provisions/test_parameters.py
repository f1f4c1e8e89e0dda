"""Every parameter of every shipped rule set, against its source.

"§" is a section of Thullie (1915), Teorya żelbetu. Stresses are in kg/cm², and cement in kg/m³.
What no source gives is held to what docs/regulations.md says is assumed.
"""

import pytest
import yaml
from builders import AUSTRIA, FRANCE, PRUSSIA, RUSSIA

import zelbet
from zelbet.codes.rule_sets.loader import rule_set, shipped_ids


def classes(*cells):
    """A column of an Austrian table, from the richest concrete down."""
    return dict(zip((470, 350, 280, 230, 160, 120), cells, strict=False))


SHARED = {
    "n": 15,  # § 26
    "E_b": 140_000,  # § 26, § 52, § 73
    "class_strength": classes(170, 150, 130),  # § 4
    "early_share": 1 / (2 / 3),  # § 4: Considère's strengths at 90 and at 28 days
    "slab_cover": 1,  # § 3
    "beam_cover": 2,  # § 3
    "least_gap": 2,  # § 3
    "gamma": 2.4 * 1000 / 100**3,  # § 80: 2.4 t/m³
    "poisson_number": 8,  # § 80
    # § 80. His example has the ratio 4/3, which each table rounds so that it is still found.
    "danusso_short": {1: 0.033, 1.334: 0.0475, 3: 0.083},
    "danusso_long": {1: 0.033, 1.333: 0.0312, 3: 0.012},
}
# § 2. Where he gives a range, the figure in it that is an Austrian class.
MIXES = {"cement_of_mix": {2: 650, 3: 470, 4: 350, 5: 280, 6: 230, 9: 160, 12: 120}}
STIRRUPS = {"stirrup_stress": 600}  # § 46, in an Austrian example

SOURCED = {
    AUSTRIA: {
        **STIRRUPS,
        "nu": 56_000 / 140_000,  # § 13
        "least_cement": 280,  # § 2
        # § 4
        "least_strength": 130,
        "building_bending": classes(42, 37, 32),
        "bridge_bending": classes(33, 29, 25),
        "building_tension": classes(25, 24, 22),
        "bridge_tension": classes(19, 18, 16.5),
        "bridge_tension_cap": classes(22, 21, 19.5),
        "building_axial": classes(28, 25, 22),
        "bridge_axial": classes(25, 22, 19),
        "plain_building_bending": classes(33, 30, 26, 21, 13, 9),
        "plain_bridge_bending": classes(28, 25, 22, 18, 13, 9),
        "plain_building_tension": classes(2.5, 2.5, 2, 2, 0, 0),  # 0 for his dashes
        "plain_bridge_tension": classes(2, 2, 1.5, 1.5, 0, 0),
        "plain_building_axial": classes(22, 20, 17, 14, 9, 6),
        "plain_bridge_axial": classes(20, 18, 16, 13, 9, 6),
        # § 6
        "building_shear": classes(4.5, 4, 3.5),
        "bridge_shear": classes(4, 4, 3),
        "plain_building_shear": classes(3.5, 3.5, 2.5, 2),
        "plain_bridge_shear": classes(3, 3, 2, 1.5),
        # § 7
        "building_bond": classes(5.5, 5, 4.5),
        "bridge_bond": classes(5, 5, 4),
        # § 24, equation 83, and § 35
        "flange_webs": 8,
        "flange_thicknesses": 16,
        "thinnest_flange": 6,
        "thinnest_bridge_flange": 8,
        # § 27, table XVIII
        "building_steel": 1000,
        "longest_tabled_span": 22,
        # § 47 to § 49
        "least_steel_share": 60 / 100,
        "least_concrete_share": 30 / 100,
        "deformed_gain": 1 + 10 / 100,
        "square_hook_length": 4,
        "round_hook_length": 12,
        # § 50
        "least_percent": 0.8,
        "full_percent": 2,
        "excess_divisor": 3,
        "stocky_reinforced": 60,
        "stocky_plain": 20,
        # § 73
        "elastic_margin": 1 + 20 / 100,
        "permanent_divisor": 3,
        "frame_relief_thirds": 2,  # § 76
        "longest_two_way": 1.5,  # § 80
        "least_cross_steel": 30 / 100,  # § 65; the clause in § 80 is scanned as 90 %
        # § 81
        "expansion": 0.000012,
        "temperature_change": 15,
        "massive_temperature_change": 10,
    },
    PRUSSIA: {
        "concrete_shear": 4.5,  # § 6
        "bond_limit": 4.5,  # § 7
        "nu": 1,  # § 10
        "flange_span_divisor": 3,  # § 24
        # § 26
        "bending_divisor": 6,
        "steel_bending": 1000,
        "tension_divisor": 10,
        # § 50 and § 52
        "axial_divisor": 10,
        "stocky": 18,
        "tie_diameters": 30,
        "bar_safety": 5,
        "column_safety": 5,
        # § 78, whose scan has 1/5 and kg/cm²
        "span_share": 4 / 5,
        "support_share": 1,
        "heavy_live_load": 1000 / 100**2,
        # § 80
        "longest_two_way": 1.5,
        "least_thickness": 8,
        # Württemberg (1910), Bauordnung, Beilage 5, § 16(3)
        "vibration_factor": 1 + 50 / 100,
        "impact_factor": 1 + 100 / 100,
    },
    RUSSIA: {
        # § 4
        "least_strength": 150,
        "bending_divisor": 4.5,
        "vibration_share": 1 - 10 / 100,
        "impact_share": 1 - 20 / 100,
        "shear_stress": 4.5,  # § 6
        "bond_stress": 4.5,  # § 7
        # § 26
        "nu": 56_000 / 140_000,
        "tension_divisor": 10,
        # § 50
        "axial_divisor": 6,
        "column_steel": 800,
        "static_gain": 1 + 20 / 100,
        "least_percent": 0.8,
        "stocky": 18,
        "full_percent": 2,
        "excess_divisor": 4,
        # § 78
        "span_share": 80 / 100,
        "support_share": 1,
        "expansion": 0.0000135,  # § 81
    },
    FRANCE: {
        "strength_share": 0.28,  # § 4
        "shear_divisor": 100 / 10,  # § 6
        "bond_divisor": 100 / 10,  # § 7
        # § 51
        "wide_ties": 8,
        "close_ties": 15,
        "wide_winding": 15,
        "close_winding": 32,
        "hooped_cap": 65 / 100,
    },
}
ASSUMED = {
    AUSTRIA: {"class_of_strength": {170: 470, 150: 350, 130: 280}},  # § 4, read backwards
    PRUSSIA: STIRRUPS,
    RUSSIA: {**STIRRUPS, "steel_stress": 800},
    FRANCE: {
        **STIRRUPS,
        "steel_share_static": 1 / 2,
        "steel_share_impact": 0.4,
        "usual_elastic_limit": 2400,
        # The rule set's own notes state these three.
        "flange_span_divisor": 3,
        "flange_spacing_share": 3 / 4,
        "stocky": 20,
    },
}

# What a user's correction may be. Any other parameter has only to be above zero.
SHARE, RATIO_OF_MODULI, TENSION = (0, 1), (1, 50), (0, 100)
RANGES = {
    AUSTRIA: dict.fromkeys(["nu", "least_steel_share", "least_concrete_share"], SHARE)
    | dict.fromkeys(["plain_building_tension", "plain_bridge_tension"], TENSION),
    PRUSSIA: dict.fromkeys(["nu", "span_share", "support_share"], SHARE),
    RUSSIA: dict.fromkeys(["nu", "span_share", "support_share"], SHARE),
    FRANCE: dict.fromkeys(
        ["strength_share", "steel_share_static", "steel_share_impact", "hooped_cap"], SHARE
    ),
}


def parameters(code):
    return {name: e for name, e in rule_set(code).definitions.items() if hasattr(e, "table")}


def stepped(table):
    """Without the rows that repeat the one below, which a table that steps may leave out."""
    rows = sorted(table.items())
    return dict(row for i, row in enumerate(rows) if i == 0 or row[1] != rows[i - 1][1])


@pytest.mark.parametrize("code", shipped_ids())
def test_every_parameter_has_the_value_of_its_source(code):
    expected = SHARED | MIXES | SOURCED[code] | ASSUMED[code]
    assert set(parameters(code)) == set(expected)
    for name, parameter in parameters(code).items():
        if parameter.table:
            assert parameter.table.items() <= expected[name].items(), name
            assert stepped(parameter.table) == stepped(expected[name]), name
        else:
            assert parameter.value == pytest.approx(expected[name], rel=1e-12, abs=0), name


@pytest.mark.parametrize("code", shipped_ids())
def test_what_has_no_source_is_marked_as_assumed(code):
    marked = {name for name, each in parameters(code).items() if each.evidence == "assumed"}
    assert marked == set(MIXES | ASSUMED[code])


@pytest.mark.parametrize("code", shipped_ids())
def test_a_correction_is_refused_just_outside_its_range(code, tmp_path):
    ranges = RANGES[code] | {"n": RATIO_OF_MODULI}
    assert {name for name, each in parameters(code).items() if each.range} == set(ranges)

    def refused(end, step):
        cited = {"clause": None, "source": None, "evidence": "assumed"}
        given = {name: {"value": ends[end] + step} | cited for name, ends in ranges.items()}
        path = tmp_path / "mine.yaml"
        path.write_text(yaml.safe_dump({"id": "mine", "extends": code, "parameters": given}))
        try:
            rule_set(path)
        except zelbet.InputError as error:
            return {name for name in ranges if f".{name}: This is out of range" in str(error)}
        return set()

    assert refused(0, 0) == refused(1, 0) == set()
    assert refused(0, -0.01) == refused(1, 0.01) == set(ranges)
