"""Each regulation's allowable stresses and least values, on both sides of every threshold."""

import pytest
from builders import (
    AUSTRIA,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    checked,
    forces,
    layer,
    result,
    section,
    slab,
)
from pytest import approx

SHEARED = forces(100_000, shear=1000)
IDS = "concrete-compression", "concrete-tension", "steel-tension", "shear", "bond"


def limits(code, **keys):
    found = {c.id: c.limit for c in result(beam(forces=SHEARED, exposed=True, **keys), code).checks}
    return [found[each] for each in IDS]


def cement(content, **more):
    return {"cement": f"{content} kg/m3"} | {key: f"{value} kg/cm2" for key, value in more.items()}


@pytest.mark.parametrize(
    ("content", "building", "bridge"),
    [
        (470, [42, 25, 1000, 4.5, 5.5], [35, 20, 830, 4, 5]),
        (469, [37, 24, 1000, 4, 5], [31, 19, 830, 4, 5]),
        (350, [37, 24, 1000, 4, 5], [31, 19, 830, 4, 5]),
        (349, [32, 22, 1000, 3.5, 4.5], [27, 17.5, 830, 3, 4]),
        (280, [32, 22, 1000, 3.5, 4.5], [27, 17.5, 830, 3, 4]),
    ],
)
def test_austrian_classes(content, building, bridge):
    assert limits(AUSTRIA, concrete=cement(content)) == approx(building)
    assert limits(AUSTRIA, concrete=cement(content), structure="bridge", span="10 m") == approx(
        bridge
    )


@pytest.mark.parametrize(
    ("span", "expected", "provisional"),
    [(22, [37.4, 21.2, 866], False), (23, [37.4, 21.3, 866], True), (40, [37.4, 22, 866], True)],
)
def test_austrian_bridge_tables_end_at_22_m(span, expected, provisional):
    keys = {"concrete": cement(470), "structure": "bridge", "span": f"{span} m"}
    assert limits(AUSTRIA, **keys)[:3] == approx(expected)
    assert checked(beam(**keys), "steel-tension").provisional == provisional


def test_an_austrian_bridge_needs_its_span():
    found = result(beam(structure="bridge"))
    assert (found.verdict, found.checks[0].missing) == ("incomplete", ("span",))


def test_a_bridge_is_outside_the_prussian_regulation():
    found = result(beam(structure="bridge", forces=forces(9e9)), PRUSSIA)
    assert (found.verdict, found.utilisation, found.values) == ("out-of-scope", None, {})
    assert [check.reason for check in found.checks] == ["buildings-only"]


@pytest.mark.parametrize(
    ("code", "loading", "expected"),
    [
        (PRUSSIA, "impact", [30, 18, 1000, 4.5, 4.5]),
        (RUSSIA, "static", [40, 18, 800, 4.5, 4.5]),
        (RUSSIA, "vibration", [36, 18, 720, 4.05, 4.05]),
        (RUSSIA, "impact", [32, 18, 640, 3.6, 3.6]),
        (FRANCE, "vibration", [56, None, 1200, 5.6, 5.6]),
        (FRANCE, "impact", [56, None, 960, 5.6, 5.6]),
    ],
)
def test_limits_by_loading(code, loading, expected):
    assert limits(code, loading=loading) == approx(expected)


def test_given_properties_are_used():
    assert limits(PRUSSIA, concrete=cement(350, tensile_strength=21))[1] == approx(14)
    assert limits(FRANCE, steel={"elastic_limit": "3000 kg/cm2"})[2] == 1500
    assert limits(AUSTRIA, steel={"deformed": True})[4] == approx(5.5)


@pytest.mark.parametrize(
    ("code", "exposed", "bridge", "status"),
    [
        (AUSTRIA, False, False, None),
        (AUSTRIA, False, True, "pass"),
        (PRUSSIA, False, False, None),
        (PRUSSIA, True, False, "fail"),
        (RUSSIA, False, False, None),
        (RUSSIA, False, True, "fail"),
        (FRANCE, True, False, "not-regulated"),
    ],
)
def test_when_concrete_tension_is_checked(code, exposed, bridge, status):
    member = beam(exposed=exposed, structure="bridge" if bridge else "building", span="6 m")
    assert getattr(checked(member, "concrete-tension", code), "status", None) == status


@pytest.mark.parametrize(
    ("code", "concrete", "limit", "assumption"),
    [
        (AUSTRIA, {"strength": "170 kg/cm2"}, 42, "class-from-strength"),
        (AUSTRIA, {"strength": "169 kg/cm2"}, 37, "class-from-strength"),
        (AUSTRIA, {"strength": "149 kg/cm2"}, 32, "class-from-strength"),
        (AUSTRIA, {"strength_90d": "225 kg/cm2"}, 37, "strength-from-90-days"),
        (AUSTRIA, {"mix": "1:3"}, 42, "cement-from-mix"),
        (AUSTRIA, {"mix": "1:4"}, 37, "cement-from-mix"),
        (AUSTRIA, {"mix": "1:4.5"}, 32, "cement-from-mix"),
        (PRUSSIA, cement(350), 25, "strength-from-cement"),
        (PRUSSIA, cement(470, strength_90d=120), 20, "strength-from-cement"),
        (PRUSSIA, {"strength_90d": "270 kg/cm2"}, 30, "strength-from-90-days"),
        (FRANCE, {"strength": "200 kg/cm2"}, 56, "no-gain-after-28-days"),
        (FRANCE, cement(280), 36.4, "strength-from-cement"),
    ],
)
def test_derived_concrete_is_provisional(code, concrete, limit, assumption):
    found = result(beam(concrete=concrete), code)
    assert (found.checks[0].limit, found.checks[0].provisional) == (approx(limit), True)
    assert assumption in found.assumptions


def test_concrete_below_every_class_has_no_strength_to_derive():
    found = result(beam(concrete=cement(279)), PRUSSIA)
    assert (found.verdict, found.checks[0].missing) == ("incomplete", ("concrete.strength",))


@pytest.mark.parametrize(
    ("code", "check", "enough", "too_little"),
    [
        (AUSTRIA, "least-cement", cement(280), cement(279)),
        (AUSTRIA, "least-strength", cement(470, strength=170), cement(470, strength=169)),
        (AUSTRIA, "least-strength", cement(350, strength=150), cement(350, strength=149)),
        (AUSTRIA, "least-strength", {"strength": "130 kg/cm2"}, {"strength": "129 kg/cm2"}),
        (RUSSIA, "least-strength", {"strength": "150 kg/cm2"}, {"strength": "149 kg/cm2"}),
    ],
)
def test_least_concrete(code, check, enough, too_little):
    assert result(beam(concrete=enough, forces=forces(1e5)), code).verdict == "pass"
    failed = result(beam(concrete=too_little, forces=forces(1e5)), code)
    assert (failed.verdict, failed.governing) == ("fail", check)


@pytest.mark.parametrize(("thickness", "status"), [(8, "pass"), (7.9, "fail")])
def test_prussian_least_thickness(thickness, status):
    thin = slab(section=section(100, thickness), bars=[layer("9ø11", 6)])
    for member in thin, beam(section=section(150, 42, 27, thickness)):
        assert checked(member, "least-thickness", PRUSSIA).status == status


def test_a_firm_failure_is_not_provisional():
    assert not result(beam(forces=forces(2e6)), RUSSIA).provisional


@pytest.mark.parametrize(
    ("member", "check", "met"),
    [
        (beam(bars=[layer("4ø20", 39)]), "cover", True),
        (beam(bars=[layer("4ø20", 39.1)]), "cover", False),
        (beam(bars=[layer("4ø30", 38), layer("2ø10", 2.5)]), "cover", True),
        (slab(bars=[layer("9ø10", 18.5)]), "cover", True),
        (slab(bars=[layer("9ø10", 18.6)]), "cover", False),
        (beam(bars=[layer("4ø35", 39)]), "bar-spacing", True),
        (beam(bars=[layer("4ø36", 39)]), "bar-spacing", False),
        (beam(bars=[layer("8ø10", 39)]), "bar-spacing", True),
        (beam(bars=[layer("9ø10", 39)]), "bar-spacing", False),
    ],
)
def test_practice_is_noted_but_decides_nothing(member, check, met):
    member = member | {"forces": forces(1000)}
    assert (checked(member, check).status, checked(member, check).met) == ("note", met)
    assert result(member).verdict == "pass"
