"""A live load may be absent, and a small change changes little. test_steps.py has the steps."""

import copy
import random

import pytest
from builders import AUSTRIA, CODES
from pytest import approx
from varied_members import (
    answers,
    differences,
    is_quick,
    plain_beam,
    plates,
    structures,
    supports,
    utilisations,
)

COUNT, SEED = 6, 1


def with_more(member, chance, size=1.0):
    """One more live action, of about `size` times a tonne."""
    member, length = copy.deepcopy(member), supports(member)[-1]
    loads, portal = member["loads"], member.get("portal", {"wind": 0})
    kinds = ["points", "patches", *{"live", "vehicle"} - loads.keys()]
    if "portal" in member or not is_quick(member) or "short" in member["bars"][1]:
        kinds = [each for each in kinds if each != "vehicle"]
    kind = chance.choice(sorted(kinds + ["wind"] * portal.keys().isdisjoint({"wind", "push"})))
    start, end = sorted(chance.sample(range(length + 1), 2))
    if kind == "points":
        loads["points"].append(
            {"live": 1000 * size, "at": chance.choice([start, *supports(member)])}
        )
    elif kind == "patches":
        loads["patches"].append({"live": 1000 * size / (end - start), "from": start, "to": end})
    elif kind == "vehicle":
        loads["vehicle"] = {"axles": [600 * size, 400 * size], "gaps": [150]}
    else:
        (portal if kind == "wind" else loads)[kind] = 1000 * size / length
    return member


def with_an_overhang(member):
    """Of 1 cm, on the right, under the bars that the span has."""
    at = member.get("at", {})
    last = at.get(f"span-{len(member['spans'])}", member)["bars"]
    over = [{"bars": each["bars"], "depth": each["depth"]} for each in last if "short" not in each]
    longer = member | {"spans": [*member["spans"], 1], "ends": [member["ends"][0], "free"]}
    if member["analysis"] == "frame":  # its end has a support's bars already
        return longer
    return longer | {"at": at | {f"support-{len(longer['spans'])}": {"bars": over}}}


def pairs(members, changed, code):
    return enumerate(zip(answers(members, code), answers(changed, code), strict=True))


def stepped(*results):
    """The limit of `shear` steps up where stirrups take over."""
    return ["shear"] if any("stirrups" in utilisations(each) for each in results) else []


@pytest.mark.parametrize("code", CODES)
def test_adding_a_live_load_never_lowers_a_utilisation(code):
    chance, members = random.Random(SEED), structures(COUNT, f"more {code} {SEED}")
    changed = [with_more(each, chance) for each in members]
    for slab in plates(3, SEED):
        members.append(slab | {"loads": {"dead": slab["loads"]["dead"]}})
        changed.append(slab)
    lowered, raised = {}, 0
    for i, (before, after) in pairs(members, changed, code):
        moving = "vehicle" in members[i]["loads"]
        found = differences(before, after, 0.005 if moving else 1e-6, without=stepped(after))
        lowered |= {(i, key): pair for key, pair in found.items() if pair[1] < pair[0]}
        raised += bool(found)
    assert not lowered
    assert raised > COUNT / 2


def test_a_live_load_never_lowers_the_pressure_on_a_wall():
    bearing = {"thickness": 64, "length": 50, "weight": 3000, "allowable": 40}
    usual = {"ends": ["fixed", "simple"], "analysis": "frame", "bearing": bearing}
    loads = [{"dead": 5, "live": 10, "points": each} for each in ([], [{"live": 1000, "at": 650}])]
    results = answers([plain_beam([300, 200, 300], **usual, loads=each) for each in loads], AUSTRIA)
    before, after = (utilisations(each)["wall-pressure"] for each in results)
    assert after >= before


@pytest.mark.parametrize("code", CODES)
def test_a_load_of_one_kilogram_changes_almost_nothing(code):
    chance, members = random.Random(SEED), structures(COUNT, f"kilogram {code} {SEED}")
    changed = [with_more(each, chance, 0.001) for each in members]
    found = {i: differences(*both, 0.01, 0.005) for i, both in pairs(members, changed, code)}
    assert len(found) == COUNT
    assert not {i: each for i, each in found.items() if each}


@pytest.mark.parametrize("code", CODES)
def test_an_overhang_of_one_centimetre_changes_almost_nothing(code):
    members = structures(3 * COUNT, f"overhang {code} {SEED}")
    members = [each for each in members if each.get("ends", [0, 0])[1] == "simple"]
    changed = [with_an_overhang(each) for each in members]
    found = {}
    for i, both in pairs(members, changed, code):
        # Bond on the top bars starts with any real hogging, as under an axle on the tip.
        step = "bond", f"support-{len(changed[i]['spans'])}"
        for each in both:
            each["checks"] = [c for c in each["checks"] if (c["id"], c.get("location")) != step]
        found[i] = differences(*both, 0.02, 0.005)
    assert len(found) >= 3
    assert not {i: each for i, each in found.items() if each}


@pytest.mark.parametrize("code", CODES)
def test_a_short_overhang_does_not_narrow_the_strip_that_carries_a_point_load(code):
    """Except under a wheel on the overhang itself, where Russia's width follows from its length."""
    slab = plain_beam(
        [200],
        type="slab",
        analysis="elastic",
        section={"width": 100, "depth": 16},
        bars=[{"bars": "7ø12", "depth": depth} for depth in (14, 2)],
        loads={"vehicle": {"axles": [500], "gaps": []}},
    )
    before, after = answers([slab, with_an_overhang(slab)], code)
    assert after["sections"]["span-1"]["shear"] == approx(before["values"]["shear"], rel=0.02)
    narrower = (16 + 200 / 3) / (16 + 1 / 3) if code == "russia-1911" else 1
    assert after["sections"]["support-2"]["shear"] <= 1.02 * narrower * before["values"]["shear"]
