"""One answer for a whole structure, and sizing down its chain."""

import random

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, beam, column, design, forces, layer, section
from buildings import GAMMA, carrying_beam, carrying_column, floor_slab, of, random_building
from pytest import approx

import zelbet

RIB = carrying_beam("B", of("P", 1, times=2), rib_spacing="2 m")


def structure(*members, code=AUSTRIA):
    (entry,) = zelbet.rate(design(*members), code).to_dict()["structure"]
    return entry


def weak_column(**keys):
    """Austria counts 8 + (4π − 8) / 3 = 9.5221 cm² of its steel. It weighs 288 kg."""
    return carrying_column("S", of("B", 1, times=4), side=20, length="3 m", **keys)


def test_a_column_can_set_the_load_of_the_floor():
    found = structure(floor_slab(), RIB, weak_column())
    live = (25 * (400 + 15 * 9.5221) - 288 - 4 * 2265) / (4 * 2000) * 400
    assert (found["member"], found["governing"]) == ("S", "concrete-compression")
    assert found["live_load_per_area"] * 1e4 == approx(live, rel=1e-4)
    assert found["load_factor"] == approx(live / 400, rel=1e-4)
    assert [each["member"] for each in found["next"]] == ["B", "P"]


def test_a_structure_with_no_live_load_is_rated_all_the_same():
    given = structure(floor_slab(), RIB, weak_column())
    bare = structure(floor_slab(loads={"dead": "108 kg/m2"}), RIB, weak_column())
    assert (bare["member"], bare["load_factor"]) == ("S", None)
    assert bare["live_load_per_area"] == approx(given["live_load_per_area"], rel=1e-4)


def test_floors_with_different_loads_have_a_factor_but_no_one_load():
    roof = floor_slab("R", loads={"live": "100 kg/m2"})
    both = carrying_beam("B", of("P", 1), of("R", 1))
    found = structure(floor_slab(), roof, both)
    assert found["load_factor"] > 0
    assert "live_load_per_area" not in found


def answer(*members):
    return " ".join(zelbet.sheet(zelbet.rate(design(*members), AUSTRIA)).to_text().split())


@pytest.mark.parametrize(
    "loads", [{}, {"live": "0 kg/m2"}, {"points": [{"at": "1 m", "live": "50 kg"}]}]
)
def test_a_floor_with_no_live_load_is_not_rated_by_that_of_the_roof(loads):
    roof, bare = floor_slab("R", loads={"live": "75 kg/m2"}), floor_slab(loads=loads)
    members = roof, bare, carrying_beam("B", of("P", 1), of("R", 1))
    assert "live_load_per_area" not in structure(*members)
    assert "live_load_per_area" not in structure(roof, bare)
    assert "75 kg/m²; 0 kg/m²" in answer(*members)
    assert "with no uniform" in answer(*members)


@pytest.mark.parametrize(("own", "said"), [({}, False), ({"live": "1000 kg/m"}, True)])
def test_the_answer_says_that_a_beams_own_line_load_changes_with_the_floors(own, said):
    assert ("with the other live" in answer(floor_slab(), RIB | {"loads": own})) == said


_WITH_NO_WIDTH = carrying_beam("T", carries=None, loads={"dead": "200 kg/m"})
_UNDER_BOTH = carrying_beam("G", of("B", 1, at="2 m"), of("T", 1, at="2 m"), shape=(40, 80))


def test_a_t_beam_with_no_live_load_is_a_bare_floor_without_its_spacing_too():
    members = floor_slab(), RIB, _WITH_NO_WIDTH, _UNDER_BOTH
    assert "live_load_per_area" not in structure(*members)
    assert "with no uniform" in answer(*members)


def test_a_floor_that_can_get_no_load_per_area_leaves_an_upper_bound():
    members = floor_slab(loads={}), RIB, _WITH_NO_WIDTH, _UNDER_BOTH
    found = structure(*members)
    assert "live_load_per_area" not in found
    assert found["not_fully_checked"] == ["T"]
    assert "for lack of" in answer(*members)
    whole = structure(*members[:2], _WITH_NO_WIDTH | {"rib_spacing": "2 m"}, _UNDER_BOTH)
    assert whole["live_load_per_area"] < found["upper_bound"]["live_load_per_area"]


def test_a_column_under_given_forces_alone_is_rated_by_a_force():
    members = column(forces=forces(axial=5000)), carrying_column("S", of("S1"))
    assert "no member has a rating" not in answer(*members)


def test_given_forces_that_are_too_great_leave_no_load_for_the_floor():
    found = structure(floor_slab(), column(forces=forces(axial=40_000)))
    assert (found["member"], found["load_factor"]) == ("S1", approx(30_477 / 40_000, rel=1e-3))
    assert "live_load_per_area" not in found


def test_a_member_that_is_not_fully_checked_makes_it_an_upper_bound():
    found = structure(floor_slab(), RIB, weak_column(ties=None))
    assert (found["load_factor"], found["not_fully_checked"]) == (None, ["S"])
    assert found["upper_bound"]["load_factor"] > 0


def test_a_member_under_an_unknown_load_makes_it_an_upper_bound():
    found = structure(floor_slab(), beam(), carrying_column("S", of("B1", 1)))
    assert "S" in found["not_fully_checked"]
    assert found["load_factor"] is None


def test_a_column_that_fails_under_dead_load_alone_leaves_no_load():
    found = structure(floor_slab(), RIB, weak_column() | {"carries": [of("B", 1, times=7)]})
    assert (found["member"], found["reason"], found["load_factor"]) == ("S", "own-weight", None)


def test_a_slab_that_is_too_thin_has_the_load_that_its_stresses_permit():
    # x = 2.2656 and z = 4.7448 cm, so 30 kg/cm² take 16 125 kg·cm, of which 168 kg/m² is its own.
    thin = floor_slab(depth=7, bars=[layer("ø9 @ 12 cm", 5.5)], loads={"live": "100 kg/m2"})
    found = zelbet.rate(design(thin), PRUSSIA).to_dict()
    (entry,), (whole,) = found["results"], found["structure"]
    assert (entry["reason"], whole["reason"], whole["load_factor"]) == ("rule", "rule", None)
    for each in entry, whole:
        load = each["by_stresses"]["live_load_per_area"] * 1e4
        assert load == approx(8 * 161.25 / 2**2 - 168, rel=2e-3)
    text = zelbet.sheet(zelbet.rate(design(thin), PRUSSIA)).to_text()
    assert "the stresses alone would permit 154" in text


def with_live_times(members, factor):
    def raised(slab):
        live = float(slab["loads"]["live"].split()[0]) * factor
        return slab | {"loads": slab["loads"] | {"live": f"{live:.6f} kg/m2"}}

    return [raised(each) if each["type"] == "slab" else each for each in members]


@pytest.mark.parametrize("seed", range(22, 26))
def test_nothing_fails_at_the_structures_factor_and_its_weakest_does_just_above(seed):
    members, code = random_building(random.Random(seed))[0], CODES[seed % 4]
    found = structure(*members, code=code)
    factor = found["load_factor"]
    at, above = (
        zelbet.check(design(*with_live_times(members, k * factor)), code) for k in (1, 1.002)
    )
    assert at.verdict == "pass"
    assert found["member"] in [each.member for each in above if each.verdict == "fail"]


OPEN = {"bars": [{}]}


def sized(*members):
    found = zelbet.size(design(*members), AUSTRIA).to_dict()["results"]
    return {each["member"]: each for each in found}


def test_sizing_takes_the_weights_of_the_members_that_it_has_sized():
    slab = floor_slab(section={"width": "100 cm"}, **OPEN)
    joist = carrying_beam("B", of("P", 1, times=2), section={"width": "30 cm"}, **OPEN)
    post = carrying_column("S", of("B", 1, times=4), section={"width": "25 cm"}, bars=[{}, {}])
    found = sized(post, joist, slab)
    p, b, s = (found[name]["design"]["section"]["depth"] for name in "PBS")
    dead = 2 * 100 * (GAMMA * p + 0.0108) + GAMMA * 30 * b
    assert found["B"]["values"]["line_load"] == approx(dead + 8)
    assert found["S"]["values"]["axial_dead"] == approx(4 * dead * 250 + GAMMA * 25 * s * 400)
    assert {each["verdict"] for each in found.values()} == {"pass"}


def test_a_sized_slab_is_as_thick_as_the_flange_that_it_makes():
    slab = floor_slab(section={"width": "100 cm"}, **OPEN)
    found = sized(slab, RIB | {"section": section(200, 50, 25, 14)} | OPEN)
    assert found["P"]["design"]["section"]["depth"] == 14


def test_a_member_under_one_that_has_no_design_has_none():
    slab = floor_slab(section={"width": "100 cm"}, concrete={"cement": "200 kg/m3"}, **OPEN)
    assert sized(slab, RIB | OPEN)["B"]["verdict"] == "incomplete"
