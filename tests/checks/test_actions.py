"""Patches, vehicles, reactions and uplift, in each command."""

import pytest
from builders import AUSTRIA, PRUSSIA, RUSSIA, beam, checked, design, layer, result, section, slab
from pytest import approx

import zelbet

BOTH_FACES = [layer("4ø20", 46), layer("4ø20", 4)]


def weightless(loads, **keys):
    keys = {"section": section(30, 50), "bars": BOTH_FACES} | keys
    return beam(loads=loads | {"own_weight": False}, **keys)


@pytest.mark.parametrize(("load", "ribs"), [("1 t/m", None), ("500 kg/m2", "2 m")])
def test_a_patch(load, ribs):
    # 2 t over the first 2 m of 5: A = 1600, and M = A² / (2 q) at 1.6 m.
    patch = {"live": load, "from": "0 m", "to": "2 m"}
    member = weightless({"patches": [patch]}, span="5 m", rib_spacing=ribs)
    values, steel = result(member).values, checked(member, "steel-tension")
    assert (values["moment"], values["shear"], steel.at) == approx((128_000, 1600, 160))
    assert steel.case == ("patch-1",)


def test_a_live_patch_over_a_support_is_on_or_off_as_a_whole():
    patch = {"live": "1 t/m", "from": "0 m", "to": "8 m"}
    found = result(weightless({"patches": [patch]}, spans=["4 m", "4 m"])).to_dict()
    assert found["sections"]["span-1"]["moment"] == approx(9 / 128 * 10 * 400**2)


def test_prussias_increase_for_shocks_is_in_the_moment_but_not_in_the_reactions():
    patch = {"live": "1 t/m", "dead": "200 kg/m", "from": "1 m", "to": "3 m"}
    loads = {"live": "100 kg/m", "patches": [patch], "vehicle": {"axles": ["1 t"]}}
    found = result(weightless(loads, span="4 m", loading="impact"), PRUSSIA).to_dict()
    assert found["values"]["moment"] == approx(2 * (20_000 + 150_000 + 100_000) + 30_000)
    assert found["reactions"][0] == {"support": 1, "dead": 200, "live_max": 2200, "live_min": 0}


def test_a_wheel_on_a_slab_spreads_as_a_point_load_does():
    loads = {
        "vehicle": {"axles": ["2 t"]},
        "fill": "10 cm",
        "contact": "10 cm",
        "own_weight": False,
    }
    member = slab(section=section(100, 10), bars=[layer("9ø11", 8)], span="1.2 m", loads=loads)
    assert result(member).values["moment"] == approx(2000 * 100 / 40 * (120 / 4 - 50 / 8))


@pytest.mark.parametrize(("more", "said"), [({}, True), ({"vehicle": {"axles": ["1 t"]}}, False)])
def test_a_bridge_says_when_its_loads_stand_still(more, said):
    loads = {"points": [{"live": "1 t", "at": "2 m"}]} | more
    found = result(weightless(loads, span="4 m", structure="bridge"))
    assert ("loads-stand-still" in found.assumptions) == said


def test_prussias_light_live_load_is_one_action_and_an_overhangs_another():
    keys = {"spans": ["4 m", "4 m", "1 m"], "ends": ["simple", "free"], "rib_spacing": "1 m"}
    member = weightless({"live": "500 kg/m2"}, **keys)
    cases = [checked(member, "steel-tension", PRUSSIA, at).case for at in ("span-1", "span-2")]
    assert cases == [("live", "live-span-3"), ("live",)]


def test_a_list_of_clear_spans():
    member = beam(spans=["3 m", "6 m"], clear_span=["2.4 m", "4.2 m"], loads={})
    found = result(member, RUSSIA).to_dict()["sections"]
    widths = [found[at]["effective_width"] for at in ("span-1", "support-2", "span-2")]
    assert widths == approx([80, 80, 140])


def slab_with_a_post(spans, post, at):
    """It weighs 3.36 kg/cm, and carries 3 kg/cm."""
    return slab(
        section=section(100, 14),
        bars=[layer("11ø8", 12), layer("12ø10", 2)],
        spans=spans,
        ends=["simple", "free"],
        loads={"live": "300 kg/m2", "points": [{"dead": post, "at": at}], "contact": "10 cm"},
    )


def test_a_dead_point_load_does_not_relieve_the_strip_beside_it():
    """Without the post, A = 6.36 · 150 − 3.36 · 100² / 600 = 898."""
    member = slab_with_a_post(["3 m", "1 m"], "120 kg", "4 m")
    found = result(member).to_dict()
    assert found["sections"]["span-1"]["moment"] == approx(898**2 / (2 * 6.36))
    assert checked(member, "steel-tension", location="span-1").case == ("live-span-1",)
    assert "dead-point-1" in checked(member, "steel-tension", location="support-2").case
    assert found["reactions"][0]["dead"] == approx(3.36 * 150 - 56 - 120 / 3)
    assert found["reactions"][0]["live_min"] == approx(-3 * 100**2 / 600)


def test_a_dead_point_load_does_not_hold_down_the_strip_beside_it():
    found = checked(
        slab_with_a_post(["1.5 m", "1.3 m"], "50 kg", "30 cm"), "uplift", location="support-1"
    )
    assert found.value == approx(6.36 * 130**2 / 300 - 3.36 * 75)


@pytest.mark.parametrize("method", ["thullie", "szalai", "cohn"])
def test_a_dead_point_load_does_not_raise_a_slabs_failure_load(method):
    post, bare = (slab_with_a_post(["3 m", "1 m"], each, "4 m") for each in ("120 kg", "0.001 kg"))
    found = zelbet.capacity(design(post, bare | {"name": "S2"}), method, AUSTRIA)
    with_post, without = (each.reserve.failure["total_load"] for each in found)
    assert with_post - 120 * 100 / 24 == approx(without, rel=1e-4)  # it is carried by 24 cm


def balcony(dead, **keys):
    """The back support takes 1.5 g under dead load, and gives 0.5 p to the overhang's live load."""
    loads = {"dead": f"{dead} kg/m", "live": "1 t/m"}
    return weightless(loads, spans=["4 m", "2 m"], ends=["simple", "free"], **keys)


def test_a_support_that_is_held_down_is_a_note():
    found = checked(balcony(200, held_down=True), "uplift", location="support-1")
    assert (found.status, found.value) == ("note", approx(500 - 300))
    assert result(balcony(200, held_down=True)).verdict == "pass"
    assert checked(balcony(340), "uplift", location="support-1") is None


def test_a_rating_stops_where_a_support_begins_to_pull():
    free, held = zelbet.rate(design(balcony(200), balcony(200, name="B2", held_down=True)), AUSTRIA)
    assert (free.loads["live_load"], free.governing.id) == (approx(6, rel=2e-4), "uplift")
    assert free.result.verdict == "pass"
    assert held.loads["live_load"] > 10


def test_a_member_that_lifts_under_its_dead_load_has_no_rating():
    member = balcony(200) | {"spans": ["1 m", "2 m"]}
    (found,) = zelbet.rate(design(member), AUSTRIA)
    assert (found.reason, found.loads, found.result.verdict) == ("uplift", {}, "incomplete")


def test_a_rating_raises_vehicles_and_patches_with_the_other_live_loads():
    patch = {"live": "200 kg/m", "from": "1 m", "to": "3 m"}
    member = weightless({"patches": [patch], "vehicle": {"axles": ["1 t"]}}, span="4 m")
    (found,) = zelbet.rate(design(member), AUSTRIA)
    assert found.loads == approx({"patch_load": 2 * found.factor, "axle_load": 1000 * found.factor})
    assert found.result.values["moment"] == approx(130_000 * found.factor)
    assert found.result.utilisation == approx(1, abs=2e-4)


@pytest.mark.parametrize("method", ["thullie", "cohn"])
def test_a_vehicle_breaks_a_simple_span_as_a_point_load_at_its_middle_does(method):
    still = weightless({"points": [{"live": "1 t", "at": "2 m"}]}, span="4 m")
    moving = weightless({"vehicle": {"axles": ["1 t"]}}, span="4 m", name="B2")
    one, other = zelbet.capacity(design(still, moving), method, AUSTRIA)
    assert other.reserve.failure == approx(one.reserve.failure)


def test_sizing_for_a_vehicle():
    member = weightless({"vehicle": {"axles": ["3 t"]}}, span="4 m", bars=[{"depth": "46 cm"}])
    found = zelbet.size(design(member), AUSTRIA).to_dict()["results"][0]
    # F = 7.23 gives x = 14.97, and so z = 41.01.
    assert found["values"]["bar_areas"] == approx([300_000 / (1000 * 40.99)], rel=5e-3)


@pytest.mark.parametrize("back", ["4 m", "60 cm"])
def test_a_wheel_on_an_overhang_spreads_as_on_a_cantilever(back):
    """Russia: over 18 + 20 + l / 3, which a longer span behind does not widen."""
    loads = {"points": [{"live": "2 t", "at": "10 cm"}], "fill": "20 cm", "own_weight": False}
    bars = [layer("9ø12", 16), layer("9ø12", 2)]
    keys = {"spans": ["1 m", back], "ends": ["free", "simple"], "held_down": True}
    found = result(slab(section=section(100, 18), bars=bars, loads=loads, **keys), RUSSIA).to_dict()
    span = min(100, 400 if back == "4 m" else 60)
    moment = -2000 * 100 / (38 + span / 3) * 90
    moments = [found["sections"][at]["moment"] for at in ("support-2", "span-2-hogging")]
    assert moments == approx([moment, moment / 2])


@pytest.mark.parametrize(("patch", "pattern"), [(100, "full-load"), (101, "worst-pattern")])
def test_patches_count_towards_prussias_heavy_live_load(patch, pattern):
    patches = [{"live": f"{patch} kg/m2", "from": "1 m", "to": "3 m"}]
    member = weightless(
        {"live": "900 kg/m2", "patches": patches}, spans=["4 m"] * 2, rib_spacing="1 m"
    )
    assert pattern in result(member, PRUSSIA).assumptions


@pytest.mark.parametrize("held_down", [False, True])
def test_a_member_that_tips_over_first_has_at_most_its_failure_load(held_down):
    member = balcony(1500, held_down=held_down, bars=[layer("6ø12", 46), layer("6ø12", 4)])
    member["loads"] = {
        "dead": "300 kg/m",
        "points": [{"live": "200 kg", "at": "6 m"}],
        "own_weight": False,
    }
    found = zelbet.capacity(design(member), "thullie", AUSTRIA)
    assert found[0].at_most != held_down
    assert ("tip over" in zelbet.sheet(found).to_text()) != held_down


def test_a_rating_names_the_place_of_the_check_that_stops_it():
    (found,) = zelbet.rate(design(balcony(200)), AUSTRIA).to_dict()["results"]
    assert (found["governing"], found["governing_location"]) == ("uplift", "support-1")
