"""Loads that go down from member to member."""

import random
from itertools import product

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, ROOT, column, design, forces
from buildings import (
    GAMMA,
    carrying_beam,
    carrying_column,
    floor_slab,
    of,
    random_building,
    results_by_name,
)
from pytest import approx

import zelbet
from zelbet.designs.model.carried_floor import slab_above

# The slab weighs 240 + 108 kg/m² over 2 m, so each support has 348 kg/m dead and 400 kg/m live.
RIB = carrying_beam("B", of("P", 1, times=2), rib_spacing="2 m")
# The rib has 696 + 210 kg/m dead and 800 kg/m live over 5 m: 2265 and 2000 kg at each end.


def by_name(results):
    return {each.member: each for each in results}


def test_the_building_as_found():
    found = by_name(zelbet.check(zelbet.load(ROOT / "tests/data/as-found/building.yaml"), AUSTRIA))
    assert found["B"].values["moment"] == approx(1706 * 5**2 / 8 * 100)
    assert found["G"].values["moment"] == approx(2_073_200)
    assert [found["S"].values[key] for key in ("axial_dead", "axial_live")] == approx(
        [19_662, 12_000]
    )
    assert found["G"].to_dict()["carried"] == [
        {"member": "B", "support": 1, "at": [200, 400], "dead": 4530, "live": 4000}
    ]


def test_a_slab_is_carried_by_the_metre_whatever_its_strip():
    narrow = floor_slab(section={"width": "40 cm", "depth": "10 cm"})
    assert results_by_name(narrow, RIB)["B"].values["line_load"] == approx(17.06)


def test_a_rectangular_beam_keeps_its_whole_weight():
    found = results_by_name(floor_slab(), carrying_beam("B", of("P", 1), shape=(25, 45)))["B"]
    assert found.values["line_load"] == approx(7.48 + GAMMA * 25 * 45)
    assert slab_above(found.detail.member) is None  # so that its sheet names none


def test_a_beam_may_carry_a_column():
    post = carrying_column("S", of("B", 1), height="3 m")
    girder = carrying_beam("G", of("S", at="2.5 m"), shape=(40, 80))
    foot = 2265 + 2000 + GAMMA * 35 * 35 * 300
    moment = results_by_name(floor_slab(), RIB, post, girder)["G"].values["moment"]
    assert moment == approx(foot * 500 / 4 + GAMMA * 40 * 80 * 500**2 / 8)


def test_a_column_with_given_forces_passes_them_on_as_dead_load():
    lower = results_by_name(column(forces=forces(axial=20_000)), carrying_column("S", of("S1")))[
        "S"
    ]
    assert (lower.values["axial_dead"], lower.values["axial_live"]) == approx((21_176, 0))
    assert "forces-carried" in lower.assumptions


@pytest.mark.parametrize("everywhere", [False, True])
def test_the_increase_for_shocks_applies_once(everywhere):
    members = [floor_slab(loading="impact"), RIB, carrying_column("S", of("B", 1))]
    members = [each | {"loading": "impact"} for each in members] if everywhere else members
    found = results_by_name(*members, code=PRUSSIA)
    assert found["B"].values["line_load"] == approx(9.06 + 2 * 8)
    assert found["S"].values["axial"] == approx(2265 + 1176 + 2 * 2000)


def test_shared_loads_are_not_put_on_a_member_that_carries():
    slab = {key: value for key, value in floor_slab().items() if key != "loads"}
    shared = design(slab, RIB, loads={"dead": "108 kg/m2", "live": "400 kg/m2"})
    assert zelbet.check(shared, AUSTRIA)[1].values["line_load"] == approx(17.06)


def test_prussia_patterns_an_edge_beam_by_the_load_on_its_floor():
    """Half of 1200 kg/m² reaches it, which alone would stand on all spans at once."""
    slab = floor_slab(loads={"live": "1200 kg/m2"})
    edge = carrying_beam("B", of("P", 1), spans=["5 m", "5 m"], rib_spacing="2 m")
    found = results_by_name(slab, edge, code=PRUSSIA)["B"].to_dict()
    support = found["reactions"][0]["dead"] + 7 / 16 * 12 * 500  # with one span loaded
    assert found["sections"]["span-1"]["moment"] == approx(support**2 / (2 * (2.4 + 2.1 + 12)))


def test_a_rule_set_carries_its_own_weight_of_concrete(tmp_path):
    rules = tmp_path / "heavy.yaml"
    rules.write_text(
        "id: heavy\nname: Heavy\ntitle: Heavy\nextends: austria-1911\n"
        "parameters: {gamma: {value: 0.0025, clause: null, source: null, evidence: assumed}}\n"
    )
    found = zelbet.check(design(floor_slab(), RIB), [AUSTRIA, rules])
    own = 2 * 2.5 + 0.0025 * 25 * 35
    assert [each.values["line_load"] for each in found[2:]] == approx([17.06, own + 2.16 + 8])


_TWO_WAY = floor_slab(cross_span="2.5 m", cross_bars=[{"bars": "ø10 @ 12 cm", "depth": "7.5 cm"}])
_LEVER = floor_slab(spans=["1 m", "2 m"], ends=["simple", "free"], held_down=True)


@pytest.mark.parametrize(
    ("above", "reason"),
    [
        (_TWO_WAY, "two-way-above"),
        (_LEVER, "pull-above"),
        (floor_slab(loads=None, forces=forces(30_000)), "unknown-above"),
    ],
)
@pytest.mark.parametrize("code", CODES)
def test_all_members_under_an_unknown_load_are_incomplete(above, reason, code):
    found = results_by_name(above, RIB, carrying_column("S", of("B", 1)), code=code)
    for name, why in ("B", reason), ("S", "unknown-above"):
        checks = {each.id: each for each in found[name].checks}
        assert (found[name].verdict, checks["carried-loads"].reason) == ("incomplete", why)
        assert {each.status for each in checks.values() if each.kind == "stress"} <= {
            "not-checked",
            "not-regulated",
        }


@pytest.mark.parametrize("seed", range(6))
def test_the_column_feet_carry_all_the_dead_load(seed):
    members, dead, live = random_building(random.Random(seed))
    carried = {entry["member"] for each in members for entry in each.get("carries", ())}
    results = zelbet.check(design(*members), CODES[seed % 4])
    feet = [each.to_dict() for each in results if each.member not in carried]
    assert sum(each["values"]["axial_dead"] for each in feet) == approx(dead, rel=1e-8)
    # Each support has its own worst pattern, so there is never less than the live load.
    assert sum(x["live"] for each in feet for x in each["carried"]) >= live * (1 - 1e-8)


def _typed_in(member, above):
    """A beam with the reactions of the members `above` as its own loads."""
    loads = {"dead": float(member.get("loads", {}).get("dead", "0 kg/cm").split()[0]), "live": 0.0}
    points, shape = [], {k: float(v.split()[0]) for k, v in member["section"].items()}
    for entry in member["carries"]:
        reaction = above[entry["member"]].to_dict()["reactions"][entry["support"] - 1]
        if "at" in entry:
            point = {"dead": f"{reaction['dead']:.6f} kg", "live": f"{reaction['live_max']:.6f} kg"}
            points.append(point | {"at": entry["at"]})
        else:
            web = GAMMA * shape["web"] * (shape["depth"] - shape["flange"])
            loads = {"dead": web + reaction["dead"] / 100, "live": reaction["live_max"] / 100}
    typed = {key: f"{load:.8f} kg/cm" for key, load in loads.items()}
    typed |= {"points": points, "own_weight": bool(points)}
    loading = above[member["name"]].detail.member.loading
    return member | {"carries": None, "loads": typed, "loading": loading}


@pytest.mark.parametrize("seed", range(8))
def test_a_carried_load_gives_the_result_of_the_same_load_typed_in(seed):
    members, code = random_building(random.Random(seed))[0], CODES[seed % 4]
    carried = results_by_name(*members, code=code)
    typed = results_by_name(
        *(_typed_in(x, carried) for x in members if x["type"] == "beam"), code=code
    )
    for name, expected in typed.items():
        if "relief-carried" in carried[name].assumptions:  # a negative load cannot be typed in
            assert carried[name].utilisation >= expected.utilisation * (1 - 1e-6)
            continue
        found = [
            {(c.id, c.location): c.value or 0 for c in x.checks} for x in (carried[name], expected)
        ]
        assert found[0] == approx(found[1], rel=1e-6)
        assert carried[name].verdict == expected.verdict


@pytest.mark.parametrize("seed", range(12))
def test_an_eccentric_column_is_as_bad_as_its_worst_case_typed_in(seed):
    """Every set of live loads is tried, at the head and at the foot."""
    rng, code = random.Random(seed), CODES[seed % 4]
    loads = [(rng.choice([0.5, 1, 3]), rng.choice([0, 0, 10, -10, 35, -25])) for _ in range(3)]
    entries = (of("B", 1, times=n, eccentricity=f"{arm} cm") for n, arm in loads)
    post = carrying_column("S", *entries)
    found = results_by_name(floor_slab(), RIB, post, code=code)["S"]
    cases = []
    for number, (weight, *on) in enumerate(product([0, 1176], *[(0, 1)] * 3)):
        each = [(n * (2265 + 2000 * live), arm) for (n, arm), live in zip(loads, on, strict=True)]
        given = forces(sum(force * arm for force, arm in each), weight + sum(x for x, _ in each))
        cases.append(post | {"name": str(number), "carries": None, "forces": given})
    worst = max(each.utilisation for each in results_by_name(*cases, code=code).values())
    assert found.utilisation == approx(worst, rel=1e-6)


def _column(*entries, **keys):
    return carrying_column("S", *entries, **keys)


@pytest.mark.parametrize(
    ("member", "key", "mend"),
    [
        (carrying_beam("G", of("BB", 1, at="1 m")), "carries[1].member", "“B”"),
        (carrying_beam("G", of("G", 1, at="1 m")), "carries[1].member", "G → G"),
        (carrying_beam("G", of("B", 3, at="1 m")), "carries[1].support", "1, 2"),
        (carrying_beam("G", of("B", at="1 m")), "carries[1].support", "1, 2"),
        (carrying_beam("G", of("B", 1)), "carries[1].at", "[2 m, 4 m]"),
        (carrying_beam("G", of("B", 1, at=[])), "carries[1].at", "empty"),
        (carrying_beam("G", of("B", 1, at=["1 m", "6 m"])), "carries[1].at", "beyond the end"),
        (carrying_beam("G", of("P", 1, at="1 m")), "carries[1].at", "whole length"),
        (carrying_beam("G", of("P", 1, eccentricity="1 cm")), "carries[1].eccentricity", "column"),
        (carrying_beam("G", of("P", 1, times=0)), "carries[1].times", "from 0.001"),
        (carrying_beam("G", of("P", 1), forces=forces(1)), "forces", "worked out"),
        (carrying_beam("G", of("P", 1), height="3 m"), "height", "column"),
        (floor_slab("Q", carries=[of("B", 1, at="1 m")]), "carries", "as a beam"),
        (_column(of("P", 1)), "carries[1].member", "needs a beam"),
        (_column(of("B", 1, at="1 m")), "carries[1].at", "eccentricity"),
        (_column(of("B", 1), length=None), "height", "“length”"),
    ],
)
def test_what_cannot_be_carried_is_refused_with_its_place_and_mend(member, key, mend):
    with pytest.raises(zelbet.InputError) as caught:
        design(floor_slab(), RIB, member)
    (problem,) = caught.value.problems
    assert problem.key == f"members[3].{key}"
    assert mend in str(caught.value)


def test_a_circle_is_named_and_a_tall_stack_is_no_circle():
    posts = [carrying_column(f"S{i}", of(f"S{(i + 1) % 3}")) for i in range(3)]
    with pytest.raises(zelbet.InputError, match="S0 → S2 → S1 → S0"):
        design(*posts)
    stack = [carrying_column(f"S{i}", of(f"S{i + 1}")) for i in range(1200)]
    assert len(design(*stack, column(name="S1200")).members) == 1201


@pytest.mark.parametrize(("ribs", "warned"), [(12, False), (13, True)])
def test_a_girder_under_more_ribs_than_are_tried_in_every_pattern_has_a_warning(ribs, warned):
    places = [f"{70 * (i + 1)} cm" for i in range(ribs)]
    girder = carrying_beam("G", of("B", 1, at=places), spans=["5 m", "5 m"])
    assert (
        "many-live-loads" in results_by_name(floor_slab(), RIB, girder)["G"].assumptions
    ) == warned


_HOLLOW_BLOCKS = floor_slab(
    section={"width": "12 cm", "depth": "25 cm"},
    bars=[{"bars": "2ø14", "depth": "22 cm"}],
    span="4 m",
    rib_spacing="60 cm",
    loads={"dead": "112 kg/m2", "live": "400 kg/m2"},
)


def test_a_rectangular_rib_of_a_slab_carries_the_floor_between_the_ribs():
    """72 kg/m of its own, and 0.6 · 512 kg/m. Each metre of the beam has 1 / 0.6 ribs."""
    found = results_by_name(_HOLLOW_BLOCKS, carrying_beam("B", of("P", 1), shape=(30, 50)))
    assert found["P"].values["moment"] == approx(3.792 * 400**2 / 8)
    assert found["P"].verdict == "fail"
    assert found["B"].values["line_load"] == approx(3.792 * 200 / 60 + GAMMA * 30 * 50)
    by_width = {"span": None, "loads": None, "forces": {"moment": "800 kg*m/m"}}
    assert results_by_name(_HOLLOW_BLOCKS | by_width)["P"].values["moment"] == approx(48_000)


def test_a_narrow_slab_with_no_spacing_of_its_ribs_is_warned():
    assert (
        "narrow-strip" in results_by_name(_HOLLOW_BLOCKS | {"rib_spacing": None})["P"].assumptions
    )


@pytest.mark.parametrize(
    ("above", "entry", "solid"),
    [
        ([floor_slab()], of("P", 1), 10),
        ([floor_slab(), RIB], of("B", 1, at=["1 m", "3 m"]), 10),
        ([_HOLLOW_BLOCKS], of("P", 1), 0),
    ],
)
def test_what_a_flange_has_beyond_the_solid_slab_is_in_the_own_weight(above, entry, solid):
    """It is set beside the same beam with no weight."""
    thick = carrying_beam("G", entry, shape=(160, 70, 30, 16))
    both = thick, thick | {"name": "H", "loads": {"own_weight": False}}
    found = results_by_name(*above, *both)
    weight = found["G"].values["line_load"] - found["H"].values["line_load"]
    assert weight == approx(GAMMA * (30 * 54 + 160 * (16 - solid)))
    assert ("flange-thicker-than-slab" in found["G"].assumptions) == bool(solid)


def test_a_solid_slab_is_warned_that_the_spacing_of_the_ribs_is_not_used():
    found = results_by_name(floor_slab(rib_spacing="2 m"))["P"]
    assert found.values["line_load"] == approx(7.48)
    assert "solid-strip" in found.assumptions


@pytest.mark.parametrize(
    ("places", "loads", "flange"),
    [
        (["2 m", "4 m"], {}, 0),
        (["2 m"], {}, 200 * 10),
        (["0 m", "2 m"], {}, 200 * 10),
        (["2 m", "2.1 m"], {}, 200 * 10),
        (["2 m", "4 m"], {"live": "1 kg/cm"}, 200 * 10),
    ],
)
def test_a_t_girder_leaves_out_its_flange_where_the_ribs_bring_that_floor(places, loads, flange):
    girder = carrying_beam("G", of("B", 1, at=places), span="6 m", loads=loads)
    reactions = results_by_name(floor_slab(), RIB, girder)["G"].to_dict()["reactions"]
    own = GAMMA * (25 * 35 + flange) * 600
    assert sum(each["dead"] for each in reactions) == approx(own + 2265 * len(places))


def test_a_t_girder_keeps_its_flange_if_an_overhang_has_no_ribs():
    scheme = {"spans": ["6 m", "3 m"], "ends": ["simple", "free"]}
    girder = carrying_beam("G", of("B", 1, at=["1 m", "3 m", "5 m"]), **scheme)
    root = results_by_name(floor_slab(), RIB, girder)["G"].to_dict()["sections"]["support-2"]
    assert root["moment"] == approx(-GAMMA * (25 * 35 + 200 * 10) * 300**2 / 2)
