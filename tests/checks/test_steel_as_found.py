"""Cover, rust, square bars, flat stirrups, edge beams and unknown steel, against hand values."""

import math
import random

import pytest
import yaml
from builders import (
    AUSTRIA,
    CODES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    checked,
    column,
    design,
    forces,
    layer,
    result,
    section,
    slab,
)
from found_members import found_member
from pytest import approx

import zelbet

WIRE = {"legs": 2, "diameter": "7 mm", "spacing": "15 cm"}
TIES = {"diameter": "7 mm", "spacing": "20 cm"}
RIB = beam(
    section=section(120, 50, 25, 10),
    bars=[{"bars": "4□20", "cover": "2.5 cm", "loss": "15 %"}],
    stirrups={"legs": 4, "flat": "30 x 2 mm", "spacing": "20 cm"},
    forces={"moment": "5 t*m", "shear": "5 t"},
)
LINTEL = beam(
    section=section(25, 40),
    bars=[layer("6ø16", 36)],
    stirrups="unknown",
    forces={"moment": "1 t*m", "shear": "4 t"},
)
CONTINUOUS = beam(
    section=section(30, 50),
    bars=[layer("5ø20", 46)],
    spans=["4 m", "4 m"],
    loads={"live": "500 kg/m"},
)


def under(bars, cover, **more):
    return {"bars": bars, "cover": f"{cover} cm"} | more


def depths(member, location=None):
    detail = result(member).detail
    station = next(i for i in detail.all_stations if detail.location(i).id == location)
    return [row.depth for row in detail.batch.station(station).steel]


def value(member, name, code=AUSTRIA):
    return result(member, code).detail.value(name)


def test_the_rib_of_the_site_notes():
    """4 · 2² · 0.85 = 13.6 cm², at 50 − 2.5 − 0.2 − 1 = 46.3 cm."""
    assert (value(RIB, "area_i"), value(RIB, "depth_i")) == approx((13.6, 46.3))
    assert checked(RIB, "concrete-compression").value == approx(17.88, abs=0.005)
    assert checked(RIB, "steel-tension").value == approx(861.4, abs=0.05)
    assert not checked(RIB, "steel-tension").provisional
    assert value(RIB, "T_s") == approx(4 * 3 * 0.2 * 600 / 20)


def test_the_bars_of_the_stair():
    stair = slab(
        section={"width": "12 in", "depth": "8 in"}, bars=[{"bars": "2 sq 3/4 in", "depth": "7 in"}]
    )
    assert (value(stair, "area_i"), value(stair, "perimeter_i")) == approx((7.258, 15.24), rel=1e-4)


@pytest.mark.parametrize(
    ("bars", "area", "perimeter"),
    [
        ("4 sq 20", 16, 32),
        ("□10 @ 12.5 cm", 8, 32),
        ("sq 10/12,5 cm", 8, 32),
        ("2□20+1ø20", 8 + math.pi, 16 + 2 * math.pi),
    ],
)
def test_square_bars(bars, area, perimeter):
    member = slab(bars=[layer(bars, 17)])
    assert (value(member, "area_i"), value(member, "perimeter_i")) == approx((area, perimeter))


def test_square_bars_fill_their_side_at_every_level():
    """Five of 4 cm and two of 3 cm, 1 cm apart in depth. Round ones would take 20 + 2 · √5."""
    member = beam(section=section(25, 50), bars=[layer("5□40", 45), layer("2□30", 44)])
    fit = checked(member, "bar-fit")
    assert (fit.value, fit.status) == (approx(26), "fail")


@pytest.mark.parametrize(
    ("bars", "loss", "slenderness"),
    [("2□20", 0, 25 * 12**0.5 / 2), ("2ø20", 36, 4 * 25 / 1.6), ("1□20+1ø20", 36, 4 * 25 / 1.6)],
)
def test_a_bar_buckles_by_what_is_left_of_its_own_shape(bars, loss, slenderness):
    layers = [layer(bars, y) | {"loss": f"{loss} %"} for y in (2.5, 27.5)]
    assert value(column(bars=layers), "lam_e") == approx(slenderness)
    assert checked(column(bars=layers), "buckling-bars").provisional == bool(loss)


def test_rust_thins_the_bars_but_frees_no_room():
    sound = beam(forces=forces(500_000, shear=3000))
    rusty = sound | {"bars": [layer("4ø30", 39) | {"loss": "19 %"}]}
    assert value(rusty, "u") == approx(0.9 * 12 * math.pi)
    assert checked(rusty, "bond").provisional
    for name in "cover", "bar-spacing":
        assert checked(rusty, name).value == checked(sound, name).value


def test_rust_takes_its_share_of_stirrups_and_of_bent_and_anchored_bars():
    member = beam(
        bars=[layer("4ø30", 39) | {"loss": "36 %"}],
        stirrups=WIRE | {"loss": "25 %"},
        bent_bars={"bars": "1□30", "spacing": "40 cm"},
        anchorage={"bars": "2ø30"},
    )
    assert value(member, "T_s") == approx(0.75 * 2 * 0.3848 * 600 / 15, rel=1e-3)
    assert value(member, "stirrup_diameter") == approx(0.7 * 0.75**0.5)
    assert value(member, "bent_area") == approx(0.64 * 9)
    assert value(member, "anchored_perimeter") == approx(0.8 * 6 * math.pi)


def test_the_cover_is_over_the_outermost_steel():
    rib = beam(section=section(200, 45, 25, 10), bars=[under("4ø22", 2)])
    assert (depths(rib), depths(rib | {"stirrups": WIRE})) == ([41.9], [41.2])
    post = column(bars=[under("2ø20", 2), under("2ø20", 0, face="top")])
    assert depths(post) == [26.3, 1.7]


def test_each_place_has_its_own_stirrups_and_its_usual_face():
    thick = {"stirrups": WIRE | {"diameter": "12 mm"}}
    member = CONTINUOUS | {
        "bars": [under("5ø20", 2)],
        "support_bars": [under("4ø20", 2), under("2ø20", 2, face="bottom")],
        "stirrups": WIRE,
        "spans": ["4 m"] * 3,
        "at": {"span-2": thick, "support-3": thick | {"bars": [under("4ø20", 3)]}},
    }
    found = [depths(member, at) for at in ("span-1", "span-2", "support-2", "support-3")]
    assert found == [[46.3], [45.8], [3.7, 46.3], [5.2]]


def test_a_frames_column_lies_inside_its_own_ties():
    post = {"section": section(30, 30), "bars": [under("2ø20", 2, face="top")], "ties": TIES}
    portal = {"height": "3 m", "feet": "hinged", "column": post}
    frame = beam(span="4 m", loads={"live": "1 t/m"}, portal=portal, stirrups="unknown")
    assert depths(frame, "column-1") == [3.7]


def test_in_a_round_column_the_cover_gives_a_ring_inside_the_spiral():
    """The ring is 40 − 2 · (2 + 1) − 2 = 32 cm across."""
    spiral = {"diameter": "10 mm", "pitch": "5 cm", "core": "35 cm"}
    outline = {"shape": "round", "diameter": "40 cm"}
    assert depths(column(section=outline, bars=[under("4ø20", 2)], spiral=spiral)) == approx(
        [4, 20, 36]
    )


@pytest.mark.parametrize(("cover", "depth"), [(1, 17.5), (2, 17.5), (3, 16.5)])
def test_cross_bars_rest_on_the_main_bars(cover, depth):
    bars = {"bars": [under("ø10 @ 10 cm", 1)], "cross_bars": [under("ø10 @ 10 cm", cover)]}
    plate = slab(**bars, span="3 m", cross_span="3 m", loads={"live": "300 kg/m2"})
    assert depths(plate, "cross-span") == [depth]


def test_a_cover_over_unknown_stirrups_is_a_judgement():
    member = LINTEL | {"bars": [under("6ø16", 2)]}
    assert depths(member) == approx([40 - 2 - 1.3 - 0.8])
    assert checked(member, "steel-tension").provisional
    assert not checked(LINTEL, "steel-tension").provisional


@pytest.mark.parametrize(
    ("wire", "cover", "gap", "note"),
    [
        (6, 1.4, (20 - 2 * 3.6) / 3 - 2, "hoops-in-the-cover"),
        (16, 0.4, (20 - 2 * 4.6) / 3 - 2, "hoops-in-the-cover"),
        (25, -0.5, (20 - 2 * 5.5) / 3 - 2, "hoops-outside"),
    ],
)
def test_stirrups_in_the_cover(wire, cover, gap, note):
    """With 2 cm over the stirrups at the sides, the outer bars stand 2 + wire + 1 cm in."""
    stirrups = WIRE | {"diameter": f"{wire} mm"}
    member = beam(section=section(20, 40), bars=[layer("4ø20", 37)], stirrups=stirrups)
    member["forces"] = forces(100_000, shear=1000)
    assert checked(member, "cover").value == approx(cover)
    assert checked(member, "bar-spacing").value == approx(gap)
    assert {note, "hoops-narrow-the-gaps"} <= set(result(member).assumptions)
    assert result(member).verdict == "pass"


def test_an_inner_leg_stands_in_a_gap():
    member = beam(section=section(30, 40), bars=[layer("4ø20", 35.5)], stirrups=WIRE | {"legs": 4})
    assert checked(member, "bar-spacing").value == approx(21 / 3 - 2 - 0.7)


@pytest.mark.parametrize(
    ("code", "width", "counted", "assumed"),
    [
        (AUSTRIA, 150, 10 + 4 * 20, False),
        (PRUSSIA, 150, 10 + 600 / 6, True),
        (RUSSIA, 150, 10 + 3 * 240 / 8, False),
        (FRANCE, 150, 10 + 0.75 * 240 / 2, True),
        (AUSTRIA, 60, 60, False),
        (PRUSSIA, 60, 60, True),
        (RUSSIA, 60, 60, False),
        (FRANCE, 60, 60, True),
    ],
)
def test_an_edge_beam_has_half_its_web_and_one_side_of_the_flange(code, width, counted, assumed):
    outline = section(width, 50, 20, 12) | {"sides": 1}
    member = beam(section=outline, span="6 m", rib_spacing="2.4 m", loads={"live": "500 kg/m"})
    found = result(member, code)
    assert found.values["effective_width"] == approx(counted)
    assert ("half-a-flange" in found.assumptions) == assumed


def test_the_lintel_is_incomplete_for_its_stirrups():
    """τ is about 5.3 kg/cm², over the 4.5 that the concrete may carry alone."""
    found = result(LINTEL, PRUSSIA)
    open_ = {each.id: each.missing for each in found.checks if each.status == "not-checked"}
    assert found.verdict == "incomplete"
    assert open_ == {"shear": ("stirrups",), "stirrups": ("stirrups",)}
    assert result(LINTEL | {"stirrups": None}, PRUSSIA).verdict == "fail"
    assert result(LINTEL | {"forces": forces(100_000, shear=3000)}, PRUSSIA).verdict == "pass"


def test_bent_bars_that_suffice_pass_without_the_unknown_stirrups():
    bent = {"bars": "2ø16", "spacing": "40 cm"}
    assert result(LINTEL | {"bent_bars": bent}, PRUSSIA).verdict == "pass"
    weak = {"stirrups": WIRE | {"diameter": "2 mm"}, "bent_bars": "unknown"}
    assert checked(LINTEL | weak, "stirrups", PRUSSIA).status == "not-checked"


def test_what_no_steel_could_mend_still_fails():
    """Austria's τ ends at 4 / 0.3 kg/cm², and France's column at 0.65 · 200 kg/cm²."""
    shear = checked(LINTEL | {"forces": forces(100_000, shear=12_000)}, "shear")
    assert (shear.status, shear.limit, shear.provisional) == ("fail", approx(4 / 0.3), False)
    posts = (column(ties="unknown", forces=forces(axial=1088 * stress)) for stress in (50, 60, 135))
    statuses = [checked(each, "concrete-compression", FRANCE).status for each in posts]
    assert statuses == ["pass", "not-checked", "fail"]


@pytest.mark.parametrize("code", CODES)
def test_unknown_support_bars_leave_the_supports_unchecked(code):
    found = result(CONTINUOUS | {"support_bars": "unknown"}, code)
    status = {each.location: each.status for each in found.checks if each.id == "steel-tension"}
    assert found.verdict == "incomplete"
    assert (status["span-1"], status["support-2"]) == ("pass", "not-checked")
    assert "pass" not in {each.status for each in found.checks if each.location == "support-2"}


def test_unknown_support_bars_may_reach_a_middle_that_hogs():
    member = CONTINUOUS | {"spans": ["6 m", "2 m", "6 m"], "support_bars": [layer("5ø20", 4)]}
    assert checked(member, "steel-tension", location="span-2-hogging").status == "fail"
    member["support_bars"] = "unknown"
    assert checked(member, "steel-tension", location="span-2-hogging").status == "not-checked"
    assert zelbet.capacity(design(member), "thullie", AUSTRIA)[0].reason == "unknown-steel"


def test_a_users_check_that_knows_nothing_of_unknown_steel_does_not_fail_for_it(tmp_path):
    check = {"value": "2", "limit": "legs if given(legs) else 1", "kind": "requirement"}
    check |= {"clause": None, "source": "Own copy", "evidence": "reported"}
    keys = {"id": "mine", "extends": AUSTRIA, "checks": {"legs": check}}
    (path := tmp_path / "mine.yaml").write_text(yaml.safe_dump(keys))
    statuses = [checked(LINTEL | {"stirrups": s}, "legs", path).status for s in (None, "unknown")]
    assert statuses == ["fail", "not-checked"]


def test_a_verdict_with_unknown_steel_holds_whatever_is_found():
    """A pass holds with no such steel, and a firm failure with plenty of it."""
    plenty = {
        "stirrups": {"legs": 4, "diameter": "13 mm", "spacing": "5 cm"},
        "ties": {"diameter": "13 mm", "spacing": "5 cm"},
        "bent_bars": {"bars": "2ø16", "spacing": "30 cm"},
        "support_bars": [layer("6ø24", 5), layer("4ø24", 50)],
    }
    drawn = (found_member(random.Random(seed)) | {"name": str(seed)} for seed in range(120))
    members = [each for each in drawn if "unknown" in each.values()]

    def results(found):
        swap = ({k: found.get(k) if v == "unknown" else v for k, v in m.items()} for m in members)
        return zelbet.check(design(*swap), CODES)

    every = results(dict.fromkeys(plenty, "unknown")), results({}), results(plenty)
    passed = failed = 0
    for unknown, without, with_plenty in zip(*every, strict=True):
        if unknown.verdict == "pass":
            passed += 1
            assert without.verdict == "pass", unknown.member
        elif unknown.verdict == "fail" and not unknown.provisional:
            failed += 1
            assert with_plenty.verdict == "fail", unknown.member
    assert min(passed, failed) > 5


@pytest.mark.parametrize(
    ("member", "own", "other"),
    [
        (beam(forces=forces(100_000, shear=6000), stirrups=None), "stirrups", "ties"),
        (column(ties=None), "ties", "stirrups"),
    ],
)
def test_unknown_steel_round_the_bars_is_unknown_by_either_name(member, own, other):
    usual, misnamed = (result(member | {key: "unknown"}) for key in (own, other))
    assert [each.status for each in misnamed.checks] == [each.status for each in usual.checks]
    assert misnamed.verdict == "incomplete"
