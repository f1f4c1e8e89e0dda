import copy

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, beam, column, design, forces, layer, result, slab
from members import random_members
from pytest import approx

import zelbet


def rated(member, code=AUSTRIA):
    return zelbet.rate(design(member), code).to_dict()["results"][0]


def times(member, factor):
    """The member with its live loads, or all its forces, raised."""
    member = copy.deepcopy(member)
    holders = (
        [member["forces"]]
        if "forces" in member
        else [member["loads"], *member["loads"].get("points", [])]
    )
    for holder in holders:
        for key in {"live", "moment", "axial", "shear"} & set(holder):
            number, unit = holder[key].split()
            holder[key] = f"{float(number) * factor:.12e} {unit}"
    return member


@pytest.mark.parametrize("code", CODES)
def test_a_member_passes_at_its_rated_load_and_fails_just_above(code):
    members = random_members(30, seed=11)
    ratings = zelbet.rate(design(*members), code)
    found = [
        (m, r)
        for m, r in zip(members, ratings, strict=True)
        if r.loads and r.result.verdict == "pass"
    ]
    assert len(found) >= 15
    at = zelbet.check(design(*(times(m, r.factor) for m, r in found)), code)
    above = zelbet.check(design(*(times(m, 1.01 * r.factor) for m, r in found)), code)
    assert {each.verdict for each in at} == {"pass"}
    for failed, (_, rating) in zip(above, found, strict=True):
        assert rating.governing.id in {c.id for c in failed.checks if c.status == "fail"}


def test_greatest_moment_and_axial_force():
    assert rated(beam())["values"]["moment"] == approx(800_000 * 1000 / 806.83, rel=1e-4)
    assert rated(column(), PRUSSIA)["values"]["axial"] == approx(20 * 1088.5, rel=1e-4)


@pytest.mark.parametrize("live", [{}, {"live": "0 kg/m2"}, {"live": "50 t/m2"}, {"live": "2 kg/m"}])
def test_greatest_live_load_whatever_was_given(live):
    # The slab reaches 1000 kg/cm² at 124 000 / 0.9547 kg·cm, and weighs 4.8 kg/cm.
    found = rated(slab(span="4 m", loads=live))
    expected = 8 * 124_000 / 0.9547 / 400**2 - 4.8
    assert found["values"]["live_load"] == approx(expected, rel=1e-3)
    assert found["values"]["live_load_per_area"] == approx(expected / 100, rel=1e-3)
    assert (found["verdict"], found["governing"]) == ("pass", "steel-tension")


def test_the_prussian_rating_is_before_the_increase_for_shocks():
    calm, shaken = (
        rated(slab(span="4 m", loads={}, loading=each), PRUSSIA) for each in ("static", "impact")
    )
    assert shaken["values"]["live_load"] == approx(calm["values"]["live_load"] / 2, rel=1e-3)


@pytest.mark.parametrize(
    ("member", "code", "reason", "governing"),
    [
        (slab(span="9 m", loads={}), AUSTRIA, "own-weight", "steel-tension"),
        (beam(concrete={"cement": "200 kg/m3"}), AUSTRIA, "rule", "least-cement"),
        (beam(forces=forces(-1e5)), AUSTRIA, "any-load", "steel-tension"),
        (column(length="20 m"), AUSTRIA, "any-load", "concrete-compression"),
        (beam(structure="bridge"), PRUSSIA, "out-of-scope", None),
    ],
)
def test_a_member_with_no_rating_says_why(member, code, reason, governing):
    found = rated(member, code)
    assert (found["reason"], found["governing"]) == (reason, governing)
    assert found["verdict"] != "pass"
    assert "load_factor" not in found["values"]


def test_an_incomplete_check_gives_only_an_upper_bound():
    member = slab(bars=[layer(8.55, 17)], span="4 m", loads={})
    found = rated(member)
    assert (found["verdict"], result(member).verdict) == ("incomplete", "incomplete")
    assert "live_load" in found["upper_bound"]
    assert "live_load" not in found["values"]
