import pytest
from builders import AUSTRIA, CODES, PRUSSIA, beam, checked, forces, layer, result, section, slab
from pytest import approx

DOUBLE_SLAB = [layer(8.55, 17), layer(8.55, 3)]
DOUBLE_BEAM = [layer(28.28, 39), layer(28.28, 3)]
LEVER_ARM = 35.07  # of the usual beam: 10 000 / (27 · 10.56)


def stirrups(spacing):
    return {"legs": 4, "diameter": "7.979 mm", "spacing": f"{spacing} cm"}  # 0.5 cm² a leg


def at_stress(tau, **keys):
    return beam(forces=forces(800_000, shear=tau * 27 * LEVER_ARM), **keys)


@pytest.mark.parametrize(
    ("member", "shear", "expected"),
    [
        (slab(), 6200, 4.08),
        (slab(bars=DOUBLE_SLAB), 6200, 4.11),
        (beam(), 10_000, 10.56),
        (beam(section=section(150, 66, 30, 20), bars=[layer(49.28, 60)]), 10_000, 6.25),
        (beam(bars=DOUBLE_BEAM), -10_000, 10.41),
        (slab(haunch="20 deg"), 6200, 2.38),
    ],
    ids=["§ 43", "§ 43, double", "§ 44, web", "§ 44, flange", "§ 44, double", "§ 45"],
)
def test_shear_stress_of_thullie(member, shear, expected):
    member = member | {"forces": forces(124_000, shear=shear)}
    assert checked(member, "shear").value == approx(expected, rel=2e-3)


def test_a_haunch_against_the_moment_adds_shear():
    member = slab(haunch="-20 deg", forces=forces(124_000, shear=6200))
    assert checked(member, "shear").value == approx((6200 + 2655) / 1487.5, rel=1e-3)


def test_shear_needs_no_moment():
    assert checked(beam(forces=forces(shear=10_000)), "shear").value == approx(10.56, rel=1e-3)


@pytest.mark.parametrize(("tau", "status"), [(3.99, "pass"), (4.01, "fail")])
def test_concrete_alone(tau, status):
    assert checked(at_stress(tau), "shear").status == status


@pytest.mark.parametrize(("spacing", "status"), [(6.72, "pass"), (6.79, "fail")])
def test_stirrups_of_thullie_46(spacing, status):
    # With his τ = 10.6 the spacing is 6.73; with the exact 10.56 it is 6.775.
    member = beam(forces=forces(800_000, shear=10_000), stirrups=stirrups(spacing))
    assert checked(member, "stirrups").status == status


def test_stirrup_spacing_for_thullies_own_stress():
    assert checked(at_stress(10.6, stirrups=stirrups(6.73)), "stirrups").utilisation == approx(
        1, rel=2e-3
    )


def test_bent_bars_of_thullie_47():
    # His lever arm is 34.92 cm, so the same shear flow takes 10 000 · 35.07 / 34.92 kg here.
    member = beam(
        forces=forces(800_000, shear=10_000 * LEVER_ARM / 34.917),
        bent_bars={"bars": "1ø30", "spacing": "53.2 cm"},
        allowable={"steel": "950 kg/cm2"},
    )
    assert checked(member, "stirrups").utilisation == approx(1, rel=2e-3)


@pytest.mark.parametrize(
    ("code", "tau", "taken"),
    [(AUSTRIA, 5, 3), (AUSTRIA, 9.9, 5.94), (AUSTRIA, 12, 8), (PRUSSIA, 5, 0.5)],
)
def test_the_steels_share(code, tau, taken):
    found = checked(at_stress(tau, stirrups=stirrups(10)), "stirrups", code)
    assert (found.value, found.limit) == approx((27 * taken, 120), rel=5e-3)


@pytest.mark.parametrize(("tau", "status"), [(13.3, "pass"), (13.4, "fail")])
def test_austrian_concrete_must_carry_30_per_cent(tau, status):
    assert checked(at_stress(tau, stirrups=stirrups(2)), "shear").status == status


@pytest.mark.parametrize("code", CODES)
def test_bond_with_no_moment_line(code):
    found = checked(beam(forces=forces(800_000, shear=5000)), "bond", code)
    assert found.value == approx(5000 / (LEVER_ARM * 37.7), rel=1e-3)


def test_compressed_bars_give_no_bond():
    member = beam(bars=[layer("4ø30", 39), layer("4ø30", 3)], forces=forces(800_000, shear=10_000))
    assert checked(member, "bond").value == approx(10.41 * 27 / 37.7, rel=1e-3)


def test_bond_of_an_area_is_not_checked():
    found = result(beam(bars=[layer(28.28, 39)], forces=forces(800_000, shear=1000)))
    bond = next(check for check in found.checks if check.id == "bond")
    assert (found.verdict, bond.status, bond.missing) == (
        "incomplete",
        "not-checked",
        ("bars.bars",),
    )


def test_mean_bond_of_thullie_49():
    # M = 300 000 under a load 100 cm from the support, with 20 cm of bar beyond it.
    loads = {"points": [{"dead": "3750 kg", "at": "1 m"}], "own_weight": False}
    member = beam(span="5 m", loads=loads, anchorage={"length": "20 cm", "bars": "2ø30"})
    assert checked(member, "bond").value == approx(3.8, rel=0.02)
    assert checked(member, "bond", PRUSSIA).value == approx(3000 / (LEVER_ARM * 18.85), rel=1e-3)


@pytest.mark.parametrize(("hook", "beyond"), [("none", 10), ("square", 22), ("round", 46)])
def test_mean_bond_is_taken_at_the_worst_section(hook, beyond):
    loads = {"dead": "2 t/m", "own_weight": False}
    member = beam(span="5 m", loads=loads, anchorage={"hook": hook, "length": "10 cm"})
    worst = max(20 * x * (500 - x) / 2 / (beyond + x) for x in range(251))
    assert checked(member, "bond").value == approx(worst / (LEVER_ARM * 37.7), rel=1e-3)


@pytest.mark.parametrize(
    ("anchorage", "status"),
    [
        (None, "not-checked"),
        ({"length": "0 cm"}, "fail"),
        ({"length": "52 cm"}, "fail"),
        ({"length": "53 cm"}, "pass"),
    ],
)
def test_bars_must_be_anchored_behind_a_fixed_end(anchorage, status):
    # The slab of § 19 turned over: 955 kg/cm² in ø11 needs 955 · 1.1 / (4 · 5) = 52.5 cm.
    loads = {"dead": "620 kg/m", "own_weight": False}
    member = slab(
        bars=[layer("9ø11", 3)], span="2 m", ends="cantilever", loads=loads, anchorage=anchorage
    )
    assert checked(member, "bond-anchorage", location="support-1").status == status
