"""The design files of `data/statics`, each of which stands for a way to a wrong answer.

The values are hand calculations in kg and cm.
"""

import json
from functools import cache

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, ROOT, RUSSIA
from pytest import approx

import zelbet

FOLDER = ROOT / "tests/data/statics"


@cache
def results(name):
    found = zelbet.check(zelbet.load(FOLDER / f"{name}.yaml")).to_dict()["results"]
    return {(each["member"], each["code"]): each for each in found}


def check(result, id_, location=None):
    own = (
        each for each in result["checks"] if (each["id"], each.get("location")) == (id_, location)
    )
    return next(own, None)


def test_an_outer_support_gives_a_frames_span_no_fixity():
    found = results("frame-overhang")["eaves", AUSTRIA]
    assert found["verdict"] == "fail"
    assert found["sections"]["span-2"]["moment"] == approx(15.96 * 600**2 / 8 - 9.96 * 40**2 / 2)


def test_an_overhang_does_not_earn_the_simplified_rule():
    found = results("simplified-overhang")["P", PRUSSIA]
    reaction = 7.88 * 175 - 4.88 * 800 / 350
    assert found["values"]["moment"] == approx(reaction**2 / (2 * 7.88))
    assert (found["verdict"], found["utilisation"]) == ("fail", approx(1.22, abs=0.005))
    assert "not-continuous" in found["assumptions"]


def test_overhangs_are_none_of_prussias_three_spans():
    found = results("prussia-two-overhangs")["B", PRUSSIA]
    left, far = -9.96 * 200**2 / 2, -18.96 * 200**2 / 2
    middle = (-(18.96 + 9.96) * 500**2 / 4 - left - far) / 4
    reaction = 18.96 * 250 + (middle - left) / 500
    assert found["values"]["moment"] == approx(left + reaction**2 / (2 * 18.96))
    steel = check(found, "steel-tension", "span-2")
    assert (steel["value"], steel["status"]) == (approx(1078, abs=1), "fail")
    assert steel["case"] == ["live-span-2", "live-span-4"]


@pytest.mark.parametrize(
    ("name", "member", "moment", "axial", "steel", "case"),
    [
        (
            "portal-live-relief",
            "with",
            566_094,
            5565,
            1137,
            ["wind-right", "live-span-1", "point-2"],
        ),
        ("portal-empty-in-wind", "loaded", 319_481, 3162, 1047, ["wind-right"]),
    ],
)
def test_a_frames_column_under_its_least_force(name, member, moment, axial, steel, case):
    found = results(name)[member, AUSTRIA]
    assert (found["verdict"], found["location"]) == ("fail", "column-1")
    assert (found["values"]["moment"], found["values"]["axial"]) == approx((-moment, axial), abs=1)
    bars = check(found, "steel-tension", "column-1")
    assert (bars["value"], bars["case"]) == (approx(steel, abs=1), case)


def test_prussias_floor_may_be_empty():
    found = results("prussia-dead-only")["live-400", PRUSSIA]
    steel = check(found, "steel-tension", "span-2-hogging")
    assert (found["verdict"], steel["reason"], steel["case"]) == ("fail", "no-tension-steel", [])
    assert found["sections"]["span-2-hogging"]["moment"] == approx(-48_892, abs=1)


@pytest.mark.parametrize("member", ["slab-60", "slab-150"])
@pytest.mark.parametrize(
    ("code", "share", "spread"), [(PRUSSIA, 1, 74), (RUSSIA, 150 / (30 + 400 / 3), 30)]
)
def test_a_rib_takes_no_more_than_the_whole_wheel(member, code, share, spread):
    found = results("ribbed-slab-point")[member, code]
    assert found["values"]["moment"] == approx(73_440 + share * 1000 * (100 - spread / 8))
    assert found["verdict"] == "fail"


@pytest.mark.parametrize("member", ["width-300", "width-128"])
def test_only_bars_within_the_effective_flange_count(member):
    found = results("flange-bars")[member, AUSTRIA]
    assert (found["verdict"], found["utilisation"]) == ("fail", approx(1.73, abs=0.005))
    assert ("bars-outside-the-flange" in found["assumptions"]) == (member == "width-300")


def test_lime_mortar_fixes_no_edge_of_danussos_slab():
    found = results("danusso-lime")["lime", AUSTRIA]
    assert found["values"]["moment"] == approx(0.033 * 4.86 * 500**2)
    assert (found["verdict"], found["utilisation"]) == ("fail", approx(1.05, abs=0.005))


@pytest.mark.parametrize(("member", "support"), [("left", 0), ("right", 1)])
def test_a_load_on_a_support_makes_no_shear(member, support):
    found = results("load-on-support")[member, AUSTRIA]
    assert found["values"]["shear"] == approx(11.96 * 250)
    assert found["reactions"][support]["dead"] == approx(10_000 + 3.96 * 250)


def test_a_square_slab_is_the_same_either_way_round():
    one, other = (results("two-way-square")[name, AUSTRIA] for name in "AB")
    assert (one["verdict"], other["verdict"]) == ("pass", "pass")
    assert one["utilisation"] == approx(other["utilisation"])
    assert other["values"]["moment"] == approx(6.86 * 300**2 / 8)


def test_one_clear_span_gives_the_width_of_the_supports():
    sections = results("clear-span")["clear", RUSSIA]["sections"]
    widths = [sections[at]["effective_width"] for at in ("span-1", "span-2")]
    assert widths == approx([270 / 3, 2 * 3 * 250 / 8])


@pytest.mark.parametrize("code", CODES)
def test_a_support_that_must_pull(code):
    found = results("uplift")["B", code]
    uplift, reaction = check(found, "uplift", "support-1"), found["reactions"][0]
    assert (found["verdict"], uplift["status"]) == ("incomplete", "not-checked")
    assert (uplift["missing"], uplift["case"], uplift["at"]) == (["held_down"], ["live-span-2"], 0)
    assert (reaction["dead"], reaction["live_min"]) == approx((-210, -8 * 200**2 / 2 / 150))
    assert uplift["value"] == approx(1277, abs=0.5)


@pytest.mark.parametrize("code", CODES)
def test_a_verdict_by_the_users_limits_is_provisional(code):
    found = results("allowable")["own", code]
    assert (found["verdict"], found["provisional"]) == ("pass", True)
    assert check(found, "steel-tension")["value"] == approx(1204, abs=0.6)


@pytest.mark.parametrize(
    "command", [["check"], ["compare"], ["rate"], ["size"], ["capacity", "--method", "thullie"]]
)
def test_every_table_says_whose_limits_they_are(cli, command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    assert "by your own limits" in cli(*command, FOLDER / "allowable.yaml", "--code", AUSTRIA)[1]


def test_the_table_for_scripts_says_so_too(cli, tmp_path):
    cli("check", FOLDER / "allowable.yaml", "--code", AUSTRIA, "-o", "out.csv")
    header, row = (tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()
    assert (header.split(",")[-1], row.split(",")[-1]) == ("own_limits", "true")


def test_the_tip_of_an_overhang_drops():
    tip = check(results("overhang-deflection")["Balcony", AUSTRIA], "deflection", "support-2")
    turn = 7.4 * 250**2 / 2 * 300 / 3 - 5.4 * 300**3 / 24
    inertia = 25 * 40**3 / 12 + 15 * 8 * 2.5447 * 17**2
    assert tip["value"] == approx((7.4 * 250**4 / 8 + turn * 250) / (140_000 * inertia), rel=1e-4)


@pytest.mark.parametrize("code", CODES)
def test_layers_at_one_depth_must_fit_together(code):
    found = results("split-layer")["split", code]
    fit = check(found, "bar-fit")
    assert (found["verdict"], fit["reason"]) == ("fail", "bars-do-not-fit")
    assert (fit["value"], fit["limit"]) == approx((15.6, 15))
    assert check(found, "bar-spacing")["value"] < 0


def test_no_more_bars_are_bent_than_are_there(cli):
    found = results("bent-bars-that-are-not-there")["B", AUSTRIA]
    assert check(found, "stirrups")["limit"] == approx(2**0.5 * 7 * 1.131 * 1000 / 60, rel=1e-4)
    assert (
        "only up to the area that it lists"
        in cli("check", FOLDER / "bent-bars-that-are-not-there.yaml")[1]
    )


@pytest.mark.parametrize(
    ("code", "id_"), [(AUSTRIA, "concrete-tension"), (CODES[3], "uncracked-tension")]
)
def test_a_face_without_steel_fails_for_that_alone(code, id_):
    found, at = results("no-top-bars-at-mid-span")["T", code], "span-2-hogging"
    failing = [
        each for each in found["checks"] if each["status"] == "fail" and each.get("location") == at
    ]
    assert [(each["id"], each["reason"]) for each in failing] == [
        ("steel-tension", "no-tension-steel")
    ]
    assert 0 < check(found, id_, at)["value"] < 2
    assert check(found, "concrete-compression", at) is None
    assert "neutral_axis" not in found["sections"][at]


def test_bars_that_end():
    early, late = (results("bars-that-end")[name, AUSTRIA] for name in ("early", "late"))
    # 3ø18 alone: x = 16.97, so σ = 17.46 · 150 · 450 / 2 / (7.634 · (61 − x / 3)).
    steel = check(early, "steel-tension")
    assert (early["verdict"], steel["at"], steel["value"]) == ("fail", 150, approx(1395, abs=0.5))
    assert (late["verdict"], late["utilisation"]) == ("pass", approx(0.96, abs=0.005))


def test_a_vehicle(cli):
    status, out, _ = cli("check", FOLDER / "vehicle.yaml", "--json")
    (found,) = json.loads(out)["results"]
    # The resultant of 6 t lies 1 m behind the heavy axle, which stands 0.5 m from mid-span.
    assert (found["values"]["moment"], found["values"]["shear"]) == approx(
        (6000 * 450**2 / 1000, 5400)
    )
    steel = check(found, "steel-tension")
    assert (status, steel["at"], steel["case"], steel["axles"]) == (0, 450, ["vehicle"], [450, 750])
    assert found["reactions"][1] == {"support": 2, "dead": 0, "live_max": 5400, "live_min": 0}
