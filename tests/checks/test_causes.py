"""The causes of a comparison, against hand calculations and against rule sets written out."""

import random

import pytest
from builders import (
    AUSTRIA,
    CODES,
    EXAMPLES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    section,
    slab,
)
from pytest import approx

import zelbet
from zelbet.codes.rule_sets.loader import rule_set


def causes(found, codes=None):
    return [each["causes"] for each in zelbet.compare(found, codes).to_dict()["comparison"]]


def first(found, code):
    return next(each for each in found if each["code"] == code)


def names(cause):
    return [each["name"] for each in cause["provisions"]]


def figures(cause):
    """Of a single provision: its two values, and the two utilisations."""
    (provision,) = cause["provisions"]
    utilisations = (cause[side]["utilisation"] for side in ("before", "after"))
    return provision["value"], provision["replaced_by"], *utilisations


def rules(folder, id_, extends, body):
    path = folder / f"{id_}.yaml"
    path.write_text(f"id: {id_}\nextends: {extends}\n{body}\n", encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def warehouse():
    found = causes(zelbet.load(EXAMPLES / "warehouse.yaml"))
    return dict(zip(("P1", "B1", "S1", "S2"), found, strict=True))


def test_prussia_holds_the_edge_of_a_column_to_the_axial_limit(warehouse):
    # The edge has 32.18 kg/cm². R/10 is 21, and R/6 is 35.
    cause = warehouse["S2"][0]
    assert (cause["code"], cause["other"], names(cause)) == (PRUSSIA, AUSTRIA, ["edge_limit"])
    assert figures(cause) == approx((21, 35, 32.18 / 21, 32.18 / 35), rel=1e-3)
    # No other regulation applies its axial limit there, so that limit's size explains nothing.
    assert ["concrete_axial"] not in map(names, warehouse["S2"])


def test_austria_gives_the_stirrups_sixty_per_cent(warehouse):
    # τ = 5.179 kg/cm² in a web of 32 cm, and the stirrups carry 4·0.5027·600/12 = 100.5 kg/cm.
    # Once they are relieved, the concrete over the support governs, with 34.08 of 42 kg/cm².
    cause = first(warehouse["B1"], AUSTRIA)
    assert (names(cause), cause["after"]["governing"]) == (["steel_share"], "concrete-compression")
    share, excess = 0.6 * 5.179 * 32, (5.179 - 4.5) * 32
    assert figures(cause) == approx((share, excess, share / 100.53, 34.08 / 42), rel=2e-3)


def test_a_load_factor_is_named_and_not_the_load_or_the_moment(warehouse):
    # The slab has 348 kg/m² of dead load, and 500 of live load, which Prussia takes 1.5 times.
    cause = warehouse["P1"][0]
    assert names(cause) == ["live_factor"]
    assert figures(cause) == approx((1.5, 1, 36.76 / 35, 36.76 / 35 * 848 / 1098), rel=1e-3)
    assert not {"p", "q", "M", "sigma_b"} & {name for c in warehouse["P1"] for name in names(c)}


def test_a_check_that_only_one_regulation_has():
    thin = slab(section=section(100, 7), bars=[layer("9ø11", 5.5)], forces=forces(5000))
    cause = causes(design(thin), [PRUSSIA, AUSTRIA])[0][0]
    assert cause["provisions"] == [
        {"name": "least-thickness", "kind": "check", "value": 8, "replaced_by": None}
    ]
    assert cause["before"]["utilisation"] == approx(8 / 7)
    assert cause["after"]["verdict"] == "pass"


def test_a_second_check_that_takes_over_brings_its_own_cause(tmp_path):
    # Thullie's beam has 25.23 and 806.8 kg/cm².
    body = "quantities: {concrete_bending: '20', steel_bending: '650'}"
    cause = causes(design(beam()), [rules(tmp_path, "strict", AUSTRIA, body), AUSTRIA])[0][0]
    assert names(cause) == ["concrete_bending", "steel_bending"]
    assert cause["before"]["utilisation"] == approx(25.23 / 20, rel=1e-3)
    assert cause["after"]["utilisation"] == approx(0.8068, rel=1e-3)


def test_two_provisions_that_act_only_together(tmp_path):
    cited = "clause: null, source: null, evidence: assumed"
    codes = [
        rules(
            tmp_path,
            id_,
            AUSTRIA,
            f"parameters:\n  one: {{value: {limit}, {cited}}}\n  two: {{value: {limit}, {cited}}}\n"
            "quantities: {steel_bending: 'min(one, two)'}",
        )
        for id_, limit in (("strict", 600), ("mild", 900))
    ]
    (cause,) = causes(design(beam()), codes)[0]
    assert (names(cause), cause["after"]["utilisation"]) == (
        ["one", "two"],
        approx(806.8 / 900, rel=1e-3),
    )


def test_a_formula_brings_along_the_names_that_the_other_lacks(tmp_path):
    body = "parameters: {part: {value: 0.1, clause: null, source: null, evidence: assumed}}\n"
    body += "quantities: {flow: tau * b_w, steel_share: part * flow}"
    member = beam(
        forces=forces(1e5, shear=6000),
        bars=[layer("8ø20", 39)],
        stirrups={"legs": 2, "diameter": "6 mm", "spacing": "20 cm"},
    )
    cause = causes(design(member), [AUSTRIA, rules(tmp_path, "tenth", AUSTRIA, body)])[0][0]
    share, tenth, *_ = figures(cause)
    assert (names(cause), tenth) == (["steel_share"], approx(share / 6))


def test_formulas_that_would_read_one_another_give_their_values(tmp_path):
    one = "quantities: {steel_bending: 500 + 0 * M, concrete_bending: steel_bending / 20}"
    two = "quantities: {concrete_bending: 50 + 0 * M, steel_bending: 20 * concrete_bending}"
    codes = [rules(tmp_path, id_, AUSTRIA, body) for id_, body in (("one", one), ("two", two))]
    cause = causes(design(beam()), codes)[0][0]
    assert names(cause) == ["steel_bending"]
    assert figures(cause) == approx((500, 1000, 806.8 / 500, 0.8068), rel=1e-3)


def test_a_threshold_goes_with_its_own_measure_of_slenderness():
    # L/d = 25 is more than Russia's 18, and less than Austria's 60, but that is meant for L/i.
    found = causes(design(column(length="7.5 m")), [AUSTRIA, RUSSIA])[0]
    assert found
    assert not [each for each in map(names, found) if each in (["stocky"], ["slenderness"])]


def test_what_is_not_known_is_no_relief():
    # Without a cement content or a strength in the tables, Austria has no limits to offer.
    poor = beam(concrete={"strength": "100 kg/cm2"}, forces=forces(8e5))
    assert zelbet.check(design(poor), AUSTRIA)[0].checks[0].status == "not-checked"
    found = causes(design(poor), [PRUSSIA, AUSTRIA])[0]
    assert ["concrete_bending"] not in map(names, found)


def test_a_regulation_out_of_scope_takes_no_part():
    found = causes(design(beam(structure="bridge", span="6 m")))[0]
    assert {each[side] for each in found for side in ("code", "other")} == {AUSTRIA, RUSSIA, FRANCE}


def varied(chance):
    """Slabs, beams and columns, so that each kind of check governs somewhere."""

    def about(usual):
        return usual * chance.uniform(0.7, 1.3)

    loads = {"live": f"{about(300):.0f} kg/m2"}
    return [
        slab(name="shaken", span="3 m", loads=loads, loading="vibration"),
        slab(name="heavily reinforced", span="4 m", loads=loads, bars=[layer("12ø16", 17)]),
        beam(name="bent", forces=forces(about(8e5))),
        beam(name="short", forces=forces(about(1e5), shear=about(3000)), bars=[layer("2ø22", 39)]),
        column(name="centric", forces=forces(axial=about(3e4))),
        column(name="eccentric", forces=forces(about(1e5), about(2e4)), length="7 m"),
    ]


CHANGES = [
    (AUSTRIA, "building_steel"),
    (AUSTRIA, "n"),
    (AUSTRIA, "gamma"),
    (PRUSSIA, "bending_divisor"),
    (PRUSSIA, "vibration_factor"),
    (PRUSSIA, "axial_divisor"),
    (RUSSIA, "bond_stress"),
    (RUSSIA, "static_gain"),
    (FRANCE, "strength_share"),
]


@pytest.mark.parametrize(("code", "name"), CHANGES)
def test_one_changed_parameter_is_the_cause_and_gives_the_others_utilisation(code, name, tmp_path):
    chance = random.Random(name)
    value = rule_set(code).definitions[name].value * chance.choice([0.7, 0.8, 1.25, 1.4])
    body = (
        f"parameters: {{{name}: {{value: {value}, clause: null, source: null, evidence: assumed}}}}"
    )
    members = design(*varied(chance))
    compared = zelbet.compare(members, [code, rules(tmp_path, "own", code, body)]).to_dict()
    told_apart = 0
    for each in compared["comparison"]:
        shares = each["utilisations"]
        if {*each["verdicts"].values()} <= {"pass", "fail"} and None not in shares.values():
            milder, stricter = sorted(shares, key=shares.get)
            if shares[stricter] - shares[milder] > 0.006:
                (cause,) = each["causes"]
                assert (cause["code"], names(cause)) == (stricter, [name])
                assert cause["after"]["utilisation"] == approx(shares[milder], rel=1e-8)
                told_apart += 1
    assert told_apart


def test_a_members_causes_do_not_depend_on_its_neighbours():
    members, codes = varied(random.Random(3))[::2], CODES[:2]
    together = causes(design(*members), codes)
    assert together == [causes(design(each), codes)[0] for each in members]
    assert any(together)
