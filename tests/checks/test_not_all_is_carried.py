"""What a reaction does not tell the member below: a moment, a flange, or where a load stands."""

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, beam, column, design, forces, layer
from buildings import GAMMA, carrying_beam, carrying_column, floor_slab, of, results_by_name
from pytest import approx

import zelbet

_OF_THE_FLANGE = {"flange-wider-than-slab", "flange-not-carried"}
_LOADED = {"span": "1.5 m", "loads": {"live": "100 kg/m"}}


@pytest.mark.parametrize("ends", ["cantilever", "fixed"])
@pytest.mark.parametrize("arm", [{}, {"eccentricity": "5 cm"}])
def test_a_column_under_a_fixed_end_is_incomplete_wherever_the_force_stands(ends, arm):
    above = beam(**_LOADED, ends=ends)
    found = results_by_name(above, carrying_column("S", of("B1", 1, **arm)))["S"]
    assert (found.verdict, found.to_dict()["carried"][0]["reason"]) == ("incomplete", "moment")


def test_a_beam_under_a_balcony_is_incomplete():
    balcony = floor_slab(span="1 m", ends="cantilever")
    assert results_by_name(balcony, carrying_beam("B", of("P", 1)))["B"].verdict == "incomplete"


@pytest.mark.parametrize(
    ("above", "bent"),
    [
        ([column(forces=forces(axial=15_000))], False),
        ([column(forces=forces(150_000, 15_000))], True),
        ([column(forces={"axial": "15 t", "eccentricity": "10 cm"})], True),
        ([beam(**_LOADED), carrying_column("S1", of("B1", 1))], False),
        ([beam(**_LOADED), carrying_column("S1", of("B1", 1, eccentricity="10 cm"))], True),
        ([beam(**_LOADED, ends="fixed"), carrying_column("S1", of("B1", 1))], True),
    ],
)
def test_a_column_under_a_bent_one_passes_only_on_an_assumption(above, bent):
    found = results_by_name(*above, carrying_column("S", of("S1")), code=PRUSSIA)["S"]
    assert ("moment-held" in found.assumptions, found.provisional) == (bent, bent)


@pytest.mark.parametrize(
    ("span", "times", "own", "flange", "warning"),
    [
        (250, 2, {}, 0, None),
        (250, 2, {"live": "300 kg/m"}, 0, None),
        (250, 1, {}, 0, "flange-wider-than-slab"),
        (500, 1, {}, 0, "flange-wider-than-slab"),
        (100, 1, {}, 250, "flange-not-carried"),
        (100, 1, {"dead": "80 kg/m2", "live": "300 kg/m2"}, 250, "flange-not-carried"),
        (250, 2, {"live": "300 kg/m2"}, 250, "flange-not-carried"),
        (300, 1, {"live": "750 kg/m"}, 250, "flange-not-carried"),
        (300, 1, {"dead": "80 kg/m2"}, 250, "flange-not-carried"),
    ],
)
def test_a_flange_is_left_out_only_if_the_slab_is_that_floor(span, times, own, flange, warning):
    """It is set beside the same beam with no weight."""
    keys = {"shape": (250, 55, 35, 12), "rib_spacing": "2.5 m", "loads": own}
    tee = carrying_beam("B", of("P", 1, times=times), **keys)
    weightless = tee | {"name": "C", "loads": own | {"own_weight": False}}
    found = results_by_name(floor_slab(depth=12, span=f"{span} cm"), tee, weightless)
    weight = found["B"].values["line_load"] - found["C"].values["line_load"]
    assert weight == approx(GAMMA * (35 * 43 + flange * 12))
    assert _OF_THE_FLANGE & set(found["B"].assumptions) == {warning} - {None}


@pytest.mark.parametrize(
    ("ribs", "entries", "sides", "warned"),
    [
        ({"span": "5 m"}, [of("B", 1, at=["2 m", "4 m"])], 2, True),
        ({"span": "5 m"}, [of("B", 1, at=["2 m", "4 m"])], 1, False),
        ({"span": "5 m"}, [of("B", 1, at=["2 m", "4 m"], times=2)], 2, False),
        ({"span": "5 m"}, [of("B", 1, at=["2 m", "4 m"]), of("B", 2, at=["2 m", "4 m"])], 2, False),
        ({"span": "5 m"}, [of("B", 1, at="2 m", times=2), of("B", 1, at="4 m")], 2, True),
        ({"spans": ["5 m", "5 m"]}, [of("B", 2, at=["2 m", "4 m"])], 2, False),
        ({"span": "1.5 m"}, [of("B", 1, at=["2 m", "4 m"], times=2)], 2, True),
    ],
)
def test_a_girder_is_warned_if_its_ribs_bring_part_of_its_flange(ribs, entries, sides, warned):
    """The flange is 2 m wide. Ribs of 1.5 m on both sides bring 1.5 m of it."""
    girder = carrying_beam("G", *entries, span="6 m")
    girder["section"]["sides"] = sides
    rib = carrying_beam("B", of("P", 1, times=2), **ribs)
    found = results_by_name(floor_slab(), rib, girder)["G"]
    assert _OF_THE_FLANGE & set(found.assumptions) == (
        {"flange-wider-than-slab"} if warned else set()
    )


@pytest.mark.parametrize("slab", [14, 10])
def test_an_edge_beam_weighs_all_that_the_slab_up_to_its_axis_leaves(slab):
    """Its section has 40 · 31 + 100 · 14 cm², and the slab stands for 80 cm of the flange."""
    edge = carrying_beam("B", of("P", 1), shape=(100, 45, 40, 14), rib_spacing="1.6 m")
    edge["section"]["sides"] = 1
    weightless = edge | {"name": "C", "loads": {"own_weight": False}}
    found = results_by_name(floor_slab(depth=slab, span="1.6 m"), edge, weightless)
    weight = found["B"].values["line_load"] - found["C"].values["line_load"]
    assert weight == approx(GAMMA * (2640 - 80 * slab))
    assert not {*_OF_THE_FLANGE, "floor-narrower-than-spacing"} & set(found["B"].assumptions)


@pytest.mark.parametrize("shape", [(25, 50), (100, 45, 25, 10)])
@pytest.mark.parametrize(
    ("times", "own", "warned"),
    [
        (2, {}, False),
        (1, {}, True),
        (1, {"dead": "50 kg/m2"}, True),
        (1, {"live": "50 kg/m2"}, False),
    ],
)
def test_a_rib_is_warned_if_its_slabs_bring_less_than_its_spacing(shape, times, own, warned):
    rib = carrying_beam("B", of("P", 1, times=times), shape=shape, rib_spacing="2 m", loads=own)
    found = results_by_name(floor_slab(), rib)["B"]
    assert ("floor-narrower-than-spacing" in found.assumptions) == warned


_RIB = carrying_beam("B", of("P", 1, times=2))
_OF_THE_FLOOR = {"floor-narrower-than-spacing", "gap-between-ribs", "rib-over-support"}
_GIRDERS = pytest.mark.parametrize("shape", [(35, 85), (150, 85, 35, 10)])


def _ribs(*places, times=2, name="B"):
    return of(name, 1, times=times, at=[f"{at} m" for at in places])


@_GIRDERS
@pytest.mark.parametrize(
    ("entries", "warning"),
    [
        ([_ribs(2, 4, 6)], None),
        ([_ribs(2, 4, 6, times=1), _ribs(1, 3, 5, 7, times=1)], None),
        ([_ribs(2, 4, 6, times=1), of("Wide", 1)], None),
        ([_ribs(2, 4)], "gap-between-ribs"),
        ([_ribs(2.7, 5.3)], "gap-between-ribs"),
        ([_ribs(2, 4, 6, times=1)], "floor-narrower-than-spacing"),
        ([_ribs(2, 4, 6, times=1), _ribs(1, 3, 7, times=1)], "floor-narrower-than-spacing"),
        ([_ribs(2, 4, 6, times=1), _ribs(3, 5, times=1)], "floor-narrower-than-spacing"),
    ],
)
def test_a_girder_is_warned_if_its_ribs_bring_less_than_its_floor(shape, entries, warning):
    """Ribs of 5 m bring 2 m of its length each."""
    girder = carrying_beam("G", *entries, shape=shape, span="8 m", rib_spacing="5 m")
    found = results_by_name(floor_slab(), floor_slab("Wide", span="5 m"), _RIB, girder)["G"]
    assert _OF_THE_FLOOR & set(found.assumptions) == {warning} - {None}
    assert warning or not _OF_THE_FLANGE & set(found.assumptions)


@pytest.mark.parametrize(
    ("shape", "sides", "spacing"),
    [((110, 45, 25, 10), 1, "1 m"), ((110, 45, 25, 10), 1, "2 m"), ((25, 45), 2, None)],
)
def test_an_edge_rib_brings_its_floor_from_one_side(shape, sides, spacing):
    edge = carrying_beam("E", of("P", 1), shape=shape, rib_spacing=spacing)
    edge["section"] |= {"sides": 1} if sides == 1 else {}
    girder = carrying_beam("G", _ribs(2), _ribs(0, 4, name="E"), span="4 m")
    weightless = girder | {"name": "H", "loads": {"own_weight": False}}
    found = results_by_name(floor_slab(), _RIB, edge, girder, weightless)
    assert not _OF_THE_FLOOR & set(found["G"].assumptions)
    assert found["G"].values["line_load"] - found["H"].values["line_load"] == approx(
        GAMMA * 25 * 35
    )


@_GIRDERS
@pytest.mark.parametrize(
    ("places", "beside", "warned"),
    [
        ([2, 4], [], True),
        ([2, 4], [of("B", 1, times=2)], False),
        ([1, 3, 5], [], False),
        ([0, 2, 4], [], False),
        ([2, 4, 6], [], True),
        ([1.4, 3.4, 5.4], [], True),
    ],
)
def test_a_column_is_warned_if_the_rib_over_it_is_left_out(shape, places, beside, warned):
    girder = carrying_beam("G", _ribs(*places), shape=shape, span="6 m")
    found = results_by_name(floor_slab(), _RIB, girder, carrying_column("S", of("G", 1), *beside))
    assert ("rib-over-support" in found["S"].assumptions) == warned
    assert not _OF_THE_FLOOR & set(found["G"].assumptions)


@pytest.mark.parametrize(("beside", "warned"), [([], True), ([of("B", 1)], False)])
def test_a_column_needs_the_one_rib_that_staggered_ribs_put_over_it(beside, warned):
    girder = carrying_beam("G", _ribs(2, 4, times=1), _ribs(1, 3, 5, times=1), span="6 m")
    found = results_by_name(floor_slab(), _RIB, girder, carrying_column("S", of("G", 1), *beside))
    assert ("rib-over-support" in found["S"].assumptions) == warned


@pytest.mark.parametrize(("places", "warned"), [([2, 4], True), ([0, 2, 4, 6], False)])
def test_a_frame_needs_the_ribs_over_its_own_columns(places, warned):
    post = {key: carrying_column("S")[key] for key in ("section", "bars", "ties", "length")}
    portal = {"height": "4 m", "feet": "hinged", "wind": "150 kg/m", "column": post}
    frame = carrying_beam("G", _ribs(*places), span="6 m", portal=portal)
    found = results_by_name(floor_slab(), _RIB, frame)["G"]
    assert ("rib-over-support" in found.assumptions) == warned


@pytest.mark.parametrize(
    ("ribs_at", "on_column", "warned"),
    [([5, 10], "MGB", ""), ([5], "MGB", "M"), ([5, 10], "MB", "S"), ([5, 10], "MG", "S")],
)
def test_a_main_girder_and_its_column_need_a_rib_beside_each_girder(ribs_at, on_column, warned):
    girder = carrying_beam("G", _ribs(2, 4), span="6 m")
    main = carrying_beam("M", _ribs(5, 10, name="G"), _ribs(*ribs_at), span="15 m")
    post = carrying_column("S", *(of(name, 1, times=2) for name in on_column))
    found = results_by_name(floor_slab(), _RIB, girder, main, post)
    noted = {(name, id_) for name in found for id_ in _OF_THE_FLOOR & set(found[name].assumptions)}
    assert noted == {(name, "rib-over-support") for name in warned}


@pytest.mark.parametrize("live", [{}, {"live": "400 kg/m2"}])
@pytest.mark.parametrize(("own", "named"), [({}, True), ({"live": "800 kg/m"}, False)])
def test_a_rating_names_a_carried_beam_that_gets_no_live_load(live, own, named):
    slab = floor_slab(loads={"dead": "108 kg/m2"} | live)
    plain = carrying_beam("W", carries=None, shape=(25, 50), loads={"dead": "680 kg/m"} | own)
    girder = carrying_beam("G", _ribs(1, 3, times=1), _ribs(1, 3, times=1, name="W"), span="4 m")
    girder["section"]["depth"], girder["bars"][0]["depth"] = "85 cm", "81 cm"
    text = zelbet.sheet(zelbet.rate(design(slab, _RIB, plain, girder), AUSTRIA)).to_text()
    assert ("with no uniform live load on: W" in " ".join(text.split())) == named


def test_a_girder_brings_the_floor_of_its_ribs_to_a_main_girder():
    """Ribs of 5 m on both sides: it brings 5 m of the 10 m, and ribs over the supports the rest."""
    girder = carrying_beam("G", _ribs(2, 4), shape=(150, 85, 35, 10), span="6 m")
    mains = (
        carrying_beam(name, _ribs(span / 2, name="G"), shape=(50, 120), span=f"{span} m")
        for name, span in (("M10", 10), ("M14", 14))
    )
    found = results_by_name(floor_slab(), _RIB, girder, *mains)
    assert "gap-between-ribs" not in found["M10"].assumptions
    assert "gap-between-ribs" in found["M14"].assumptions


def test_a_long_chain_of_beams_is_carried_to_its_end():
    """Each takes half of the one above at two places, and so passes down the same live load."""
    beams = [carrying_beam(f"B{i + 1}", _ribs(1.5, 3.5, times=1, name=f"B{i}")) for i in range(400)]
    found = results_by_name(floor_slab(), _RIB | {"name": "B0"}, *beams)
    assert found["B400"].to_dict()["carried"][0]["live"] == approx(400 * 2 * 2.5)


def test_a_column_under_a_twisted_beam_passes_only_on_an_assumption():
    balcony = floor_slab(span="1 m", ends="cantilever")
    members = balcony, carrying_beam("B", of("P", 1)), carrying_column("S", of("B", 1))
    found = results_by_name(*members, code=PRUSSIA)["S"]
    assert "moment-held" in found.assumptions
    assert found.provisional


def test_an_overhang_brings_all_its_width():
    slab = floor_slab(spans=["1 m", "2 m"], ends=["free", "simple"])
    found = results_by_name(slab, carrying_beam("B", of("P", 2)))["B"]
    assert not _OF_THE_FLANGE & set(found.assumptions)


def _patch(kind, load):
    return {"patches": [{"from": "0 m", "to": "2 m", kind: f"{load} kg/m2"}]}


@pytest.mark.parametrize(
    ("partial", "patterned"),
    [
        (_patch("live", 890), False),
        (_patch("live", 910), True),
        (_patch("dead", 2000), False),
        ({"points": [{"at": "1 m", "live": "200 kg"}]}, True),
    ],
)
def test_prussia_patterns_a_beam_by_the_heaviest_place_of_its_slab(partial, patterned):
    slab = floor_slab(loads={"live": "100 kg/m2"} | partial)
    below = carrying_beam("B", of("P", 1), spans=["5 m"] * 3, rib_spacing="2 m")
    found = results_by_name(slab, below, code=PRUSSIA)["B"]
    assert ("full-load" not in found.assumptions) == patterned


_MACHINE = {"live": "100 kg/m2", "points": [{"at": "15 cm", "live": "2 t"}]}


@pytest.mark.parametrize(
    ("strip", "scheme"),
    [
        (100, {"span": "1.1 m", "ends": "cantilever"}),
        (100, {"spans": ["5 m", "2.9 m"]}),
        (600, {"span": "5 m"}),
    ],
)
@pytest.mark.parametrize("code", CODES)
def test_a_point_load_of_a_slab_is_not_spread_over_a_short_beam(strip, scheme, code):
    slab = floor_slab(section={"width": f"{strip} cm", "depth": "10 cm"}, loads=_MACHINE)
    members = slab, carrying_beam("B", of("P", 1), **scheme), carrying_column("S", of("B", 1))
    found = results_by_name(*members, code=code)
    reasons = [found[name].to_dict()["carried"][0]["reason"] for name in "BS"]
    assert reasons == ["concentrated", "unknown"]
    assert {found[name].verdict for name in "BS"} == {"incomplete"}
    assert zelbet.rate(design(*members), code)[1].result.verdict == "incomplete"


@pytest.mark.parametrize("ends", ["simple", "fixed", "cantilever"])
def test_on_three_strips_the_line_load_is_as_bad_as_the_point_load_anywhere(ends):
    """1850 kg of the 2 t reach the beam."""
    slab = floor_slab(loads={"points": _MACHINE["points"], "own_weight": False})
    keys = {"span": "3 m", "ends": ends, "loads": {"own_weight": False}}
    carried = carrying_beam("B", of("P", 1), **keys)
    moving = {"own_weight": False, "vehicle": {"axles": ["1850 kg"]}}
    found = results_by_name(
        slab, carried, carried | {"name": "C", "carries": None, "loads": moving}
    )
    assert found["B"].utilisation >= found["C"].utilisation
    for check in "steel-tension", "shear":
        spread, single = ([x.value for x in found[n].checks if x.id == check] for n in "BC")
        if check == "shear":  # the greatest, at an end
            spread, single = [max(spread)], [max(single)]
        assert single
        assert all(a >= b * (1 - 1e-9) > 0 for a, b in zip(spread, single, strict=True))


def _reason(*members):
    return results_by_name(*members)[members[-1]["name"]].to_dict()["carried"][0].get("reason")


_STIRRUPS = {"legs": 2, "diameter": "10 mm", "spacing": "60 cm"}


@pytest.mark.parametrize(
    ("steel", "reason"),
    [
        ({"stirrups": _STIRRUPS}, None),
        ({"stirrups": _STIRRUPS | {"near_supports": {"spacing": "6 cm", "length": "1 m"}}},
         "concentrated"),
        ({"bent_bars": {"bars": "2ø22", "spacing": "40 cm", "length": "1 m"}}, "concentrated"),
        ({"bars": [layer("2ø22", 41), layer("2ø22", 41) | {"short": "50 cm"}]}, "concentrated"),
    ],
)  # fmt: skip
def test_a_point_load_of_a_slab_is_not_spread_where_the_steel_changes(steel, reason):
    """At mid-span the line load gives no shear, and the one load gives half of itself."""
    below = carrying_beam("B", of("P", 1), span="3 m", **steel)
    assert _reason(floor_slab(loads=_MACHINE), below) == reason


@pytest.mark.parametrize("ends", [["free", "simple"], ["simple", "free"], ["simple", "fixed"]])
@pytest.mark.parametrize("at", [0.5, 2, 3, 5, 7.5])
def test_a_dead_point_load_is_not_repeated_where_it_lessens_the_reaction(ends, at):
    scheme = {"depth": 30, "spans": ["2 m"] * 4, "ends": ends}
    slabs = [
        floor_slab(name, **scheme, loads={"points": [{"at": f"{at} m", "dead": f"{load} kg"}]})
        for name, load in (("P", 50), ("Q", 10))
    ]
    more, less = (each.to_dict()["reactions"] for each in results_by_name(*slabs).values())
    beams = [carrying_beam(f"B{x['support']}", of("P", x["support"])) for x in more]
    found = results_by_name(slabs[0], *beams)
    assert [found[x["name"]].to_dict()["carried"][0].get("reason") for x in beams] == [
        "concentrated" if a["dead"] < b["dead"] - 1e-3 else None
        for a, b in zip(more, less, strict=True)
    ]


@pytest.mark.parametrize(("kind", "arm", "reason"), [
    ("dead", "0 cm", None), ("live", "20 cm", None), ("dead", "20 cm", "unknown")
])  # fmt: skip
def test_a_dead_point_load_is_not_repeated_where_it_can_balance_a_column(kind, arm, reason):
    slab = floor_slab(loads={"points": [{"at": "20 cm", kind: "1 t"}]})
    post = carrying_column("S", of("B", 1, eccentricity=arm))
    assert _reason(slab, carrying_beam("B", of("P", 1)), post) == reason


@pytest.mark.parametrize(
    ("scheme", "assumed"),
    [
        ({"spans": ["2 m", "2 m"]}, True),
        ({"span": "2 m", "ends": ["fixed", "simple"]}, True),
        ({"spans": ["2 m", "0.5 m"], "ends": ["simple", "free"]}, False),
    ],
)
def test_reactions_that_need_unknown_bars_leave_all_below_provisional(scheme, assumed):
    slab = floor_slab(**scheme, support_bars="unknown")
    members = slab, carrying_beam("B", of("P", 2)), carrying_column("S", of("B", 1))
    found = results_by_name(*members, code=PRUSSIA)
    assert ["continuous-above" in found[name].assumptions for name in "BS"] == [assumed] * 2
    assert found["S"].provisional == assumed
