"""A sheet's statics lead from the loads to the forces, with no number from nowhere."""

import pytest
from builders import AUSTRIA, CODES, EXAMPLES, FRANCE, LANGUAGES, PRUSSIA, design
from members import random_members
from pytest import approx
from varied_members import CONCRETE, plain_beam, plates, structures, typed
from worked import (
    assert_every_number_is_known,
    assert_nothing_is_stated,
    assert_statics_repeat,
    details,
    steps_of,
    whole_working,
)

import zelbet
from zelbet.checks.results.decisive import worst_of_each, worth_working
from zelbet.checks.results.working import sheet_working
from zelbet.locales import language
from zelbet.locales.symbols import SET_APART
from zelbet.reports import maths
from zelbet.working.entries import UnderLoads


def example(file, index, code=AUSTRIA):
    return zelbet.check(zelbet.load(EXAMPLES / file), code)[index].detail


def governing(detail, **options):
    return sheet_working(detail, worth_working(detail), **options)


def values(*parts):
    return {step.symbol: step.value for step in steps_of(parts)}


def assert_followed(detail, working):
    assert_nothing_is_stated(working)
    assert_statics_repeat(working)
    assert_every_number_is_known(detail, working)
    symbols = {step.symbol for step in steps_of(working.loads, working.cases)}
    for words in map(language, LANGUAGES):
        assert not [each for each in symbols if SET_APART in str(maths.symbol(each, words))]


def test_three_spans_by_hand():
    working = governing(example("warehouse.yaml", 1))
    g = 2400 * (0.32 * 0.48 + 2.2 * 0.12) + 60 * 2.2
    q = g + 500 * 2.2
    assert [values(*working.loads)[each] for each in "gq"] == approx([g, q])
    outer, adjacent = working.cases
    assert outer.entries[0].actions == ("live-span-1", "live-span-3")
    support = -(g + q) * 36 / 20
    end = 3 * q + support / 6
    expected = {"M_2": support, "M_3": support, "V_1": end, "V_2": 6 * q + 3 * g - end}
    assert values(outer) == approx(expected | {"x_1": end / q, "M_x1": end**2 / (2 * q)})
    support = -(g / 10 + 7 * (q - g) / 60) * 36
    assert [values(adjacent)[each] for each in ("M_2", "Q_2_1")] == approx(
        [support, 3 * q - support / 6]
    )
    moment = next(step for step in working.sections[-2].steps if step.symbol == "M")
    assert (moment.value, moment.unit, moment.converts) == (approx(100 * support), "kg*cm", True)


def test_a_hinged_frame_by_hand():
    working = governing(example("frame.yaml", 0))
    phi = 30 * 65**3 / (35 * 55**3) * 4.5 / 8
    thrust = 1468 * 64 / (4 * 4.5 * (2 * phi + 3)) + 150 * 4.5 * (5 * phi + 6) / (16 * phi + 24)
    load = 1468 * 4 + 150 * 4.5**2 / 2 / 8
    assert values(*working.loads)["phi_r"] == approx(phi)
    found = values(*working.cases)
    assert [found["M_1"], found["V_1"], found["H"]] == approx([-4.5 * thrust, load, thrust])
    assert found["N_c1"] == approx(load + 2400 * 0.35 * 0.55 * 4.5)


def test_one_load_case_has_the_same_steps_under_two_codes():
    one, other = (governing(example("warehouse.yaml", 1, code)) for code in (AUSTRIA, FRANCE))
    assert (one.loads, one.cases[0].entries) == (other.loads, other.cases[0].entries)


@pytest.mark.parametrize("code", CODES)
def test_any_member_is_worked_from_its_loads(code):
    mixed = [each for each in random_members(5, code) if "loads" in each]
    found = details(structures(4, code) + plates(3, code), code)
    for detail in *found, *(each.detail for each in zelbet.check(design(*mixed), code)):
        assert_followed(detail, sheet_working(detail, worst_of_each(detail).values()))


_POINTS = [{"dead": 100 + 7 * i, "at": 20 + 31 * i} for i in range(24)]
_TEST = {"elastic": 0.1, "permanent": 0, "points": [{"at": 90, "force": 900}]}
_WALL = {"thickness": 64, "length": 50, "weight": 2500, "allowable": 40}
_SLAB = {"type": "slab", "section": {"width": 100, "depth": 50}}
_VEHICLE = {"vehicle": {"axles": [400, 430], "gaps": [269]}}
_TEE = {"section": {"width": 300, "depth": 50, "web": 30, "flange": 10}}
_RING = {"bars": [{"bars": "8ø20", "ring": 40}], "length": 400}


def _portal(shape, feet, level):
    column = _RING | {"section": {"shape": shape, "diameter": 50}}
    push = {"force": 800, "at": level}
    return {"portal": {"height": 400, "feet": feet, "column": column, "wind": 9, "push": push}}


def _with(spans, loads=(), **keys):
    return plain_beam(spans, loads={"dead": 3, "live": 5, **dict(loads)}, **keys)


@pytest.mark.parametrize(
    ("member", "code", "symbols"),
    [
        (_with([400, 500], {"points": _POINTS}), AUSTRIA, "S_1"),
        (_with([400, 500, 300, 450, 400]), PRUSSIA, "M_5"),
        (_with([400, 500], load_test=_TEST), AUSTRIA, "D_t"),
        (_with([150], ends=["fixed", "free"], load_test=_TEST), AUSTRIA, "D_t D_f"),
        (_with([200, 300], ends=["free", "simple"]), FRANCE, "A_z theta_2"),
        (_with([500, 400], ends=["fixed", "simple"], bearing=_WALL), AUSTRIA, "k_m M_2_prime"),
        (_with([500, 400], {"points": _POINTS[:2]}, analysis="frame"), AUSTRIA, "M_k2 M_2_n"),
        (
            _with([500, 400], {"points": _POINTS[:2]}, analysis="simplified"),
            PRUSSIA,
            "M_x1_0 M_2_n",
        ),
        (_with([500], {"points": _POINTS[:2]}, anchorage={"length": 30}), AUSTRIA, "Q_h"),
        (_with([302, 329], _VEHICLE, **_SLAB), FRANCE, "A_1_prime"),
        (_with([600], **_TEE, **_portal("round", "fixed", 250)), AUSTRIA, "y_r M_A_W"),
        (_with([600], **_portal("octagon", "hinged", 400)), FRANCE, "M_B_W A_z"),
    ],
)
def test_each_kind_of_statics_is_worked(member, code, symbols):
    (detail,) = details([member], code)
    working = whole_working(detail)
    assert_followed(detail, working)
    assert set(symbols.split()) <= values(*working.loads, *working.cases, *working.sections).keys()


def test_uplift_stands_under_its_own_load_case():
    (detail,) = details([_with([200, 300], ends=["free", "simple"], held_down=True)], FRANCE)
    working = sheet_working(detail, [key for key in detail.checks if key[1] == "uplift"])
    # With the live load on the overhang alone: (800 · 2² / 2 − 300 · 3² / 2) / 3.
    assert values(*working.cases) == approx({"M_2": -1600, "V_3": -250 / 3})
    under = [each for each in working.sections[0].entries if isinstance(each, UnderLoads)]
    assert [(each.at, each.actions) for each in under] == [(500, ("live-span-1",))]


def test_an_approximate_rule_needs_no_three_moment_equation():
    (detail,) = details([_with([500, 500], analysis="frame")], AUSTRIA)
    bending = [key for key, check in detail.checks.items() if key[1] == "steel-tension"]
    in_span = [key for key in bending if detail.checks[key].location == "span-1"]
    # Two thirds of q l² / 12 relieve the span at its inner support.
    relief = -800 * 25 / 18
    end = 800 * 2.5 + relief / 5
    expected = {"M_2_1": 1.5 * relief, "M_2_n": relief, "Q_1_2_n": end}
    expected |= {"x_1_n": end / 800, "M_x1_n": end**2 / 1600}
    assert values(*sheet_working(detail, in_span).cases) == approx(expected)


def test_a_rated_load_is_worked_too():
    member = typed(_with([400, 500], {"points": [{"live": 300, "at": 150}]})) | {"name": "B"}
    (rating,) = zelbet.rate(design(member, concrete=CONCRETE), PRUSSIA)
    working = governing(rating.result.detail)
    assert_followed(rating.result.detail, working)
    assert "T_2_1" in values(*working.cases)


def test_the_forces_alone():
    detail = example("warehouse.yaml", 1)
    whole, alone = governing(detail), governing(detail, forces_only=True)
    assert (alone.loads, alone.cases, alone.sections) == (whole.loads, whole.cases, [])
    huber = details(plates(2, 1), AUSTRIA)[1]
    assert {"K_H", "M"} <= values(*governing(huber, forces_only=True).sections).keys()


def _under_own_rules(tmp_path, quantities):
    (path := tmp_path / "mine.yaml").write_text(
        f"{{id: mine, extends: {AUSTRIA}, quantities: {{{quantities}}}}}"
    )
    detail = example("warehouse.yaml", 1, path)
    working = governing(detail)
    assert_statics_repeat(working)
    return working, values(*working.loads, *working.cases)


def test_a_rule_set_that_changes_a_coefficient_keeps_its_own_lines(tmp_path):
    working, found = _under_own_rules(tmp_path, "alpha_g: 0.125 if in_span else -0.125")
    assert "M_x1" not in found
    assert "Q_2_1" in found
    moment = -(1134.24 / 8 + 7 * 1100 / 60) * 36
    for parts, expected in (working.cases, moment), (working.sections, 100 * moment):
        assert approx(expected) in [step.value for step in steps_of(parts) if step.symbol == "M"]


def test_a_factor_on_the_moment_follows_the_worked_one(tmp_path):
    _, found = _under_own_rules(tmp_path, "M_statics: 1.2 * k_M * M_beam")
    assert found["M"] == approx(1.2 * found["M_2"])


def test_a_load_with_a_length_in_a_number_is_worked_in_centimetres_and_converted(tmp_path):
    working, found = _under_own_rules(tmp_path, "g: g_0 + 2")
    dead = [(step.unit, step.value) for step in working.loads[0].steps if step.symbol == "g"]
    assert dead == [("kg/cm", approx(12.0224)), ("kg/m", approx(1202.24))]
    assert found["M_2"] == approx(-(1202.24 / 10 + 7 * 1100 / 60) * 36)
