"""`check` agrees with `rate`, and with its own advice on the lengths of bars."""

import copy

import pytest
from builders import AUSTRIA, CODES
from varied_members import (
    answers,
    is_quick,
    layers,
    plain_beam,
    plates,
    structures,
    with_live_times,
)

import zelbet

COUNT, SEED = 5, 1
BENDING_AND_BOND = "concrete-", "steel-", "bond"


def holds(result):
    """A support that pulls, and is not held down, stops a rating too."""
    pulls = any(c["id"] == "uplift" and c["status"] == "not-checked" for c in result["checks"])
    return result["verdict"] != "fail" and not pulls


@pytest.mark.parametrize("code", CODES)
def test_check_passes_just_under_the_rated_load_and_fails_just_over_it(code):
    members = structures(COUNT, f"rate {code} {SEED}")
    # Rating checks a member some twenty times, so the slowest stay out.
    slow = [each for each in members if "vehicle" in each["loads"] and each["spans"][1:]]
    members = [each for each in members if is_quick(each) and each not in slow] + plates(3, SEED)
    members.append(members[-1] | {"loads": {"dead": 90, "live": 1}})
    trials = []
    for member, rating in zip(members, answers(members, code, zelbet.rate), strict=True):
        if factor := rating.get("upper_bound", rating["values"]).get("load_factor"):
            trials += [(member, factor * k, k < 1) for k in (0.3, 0.999, 1.001)]
        elif rating.get("reason") in ("own-weight", "any-load", "rule", "uplift"):
            trials += [(member, 1, False), (member, 0.01, False)]
    results = answers([with_live_times(member, factor) for member, factor, _ in trials], code)
    assert not [
        trial for trial, each in zip(trials, results, strict=True) if holds(each) != trial[2]
    ]
    assert sum(expected for *_, expected in trials) >= 8
    assert trials[-1] == (members[-1], 0.01, False)


def without_ends(member):
    member = copy.deepcopy(member)
    for layer in (layer for each in layers(member) for layer in each):
        layer.pop("short", None), layer.pop("reach", None)
    member["loads"].pop("vehicle", None)
    return with_live_times(member, 0.5)


def as_advised(member, advice):
    """The member with one piece of advice taken."""
    name, top = advice["location"], advice["bars"] == "top"
    key, at = "reach" if top else "short", member.get("at", {})
    lengths = [advice[key][i] or (advice[key][1 - i] if top else 0) or 0 for i in (0, 1)]
    bars = []
    for layer in (
        at.get(name, {}).get("bars") or (top and member.get("support_bars")) or member["bars"]
    ):
        if (layer["depth"] < member["section"]["depth"] / 2) != top:
            bars.append(layer)
        elif advice["bars"] == "half-bottom":
            count, size = layer["bars"].split("ø")
            bars.append(layer | {"bars": f"{int(count) - int(count) // 2}ø{size}"})
            bars.append(layer | {"bars": f"{int(count) // 2}ø{size}", key: lengths})
        else:
            bars.append(layer | {key: lengths})
    if len(member["spans"]) == 1 and not top:
        return member | {"bars": bars}
    return member | {"at": at | {name: {"bars": bars}}}


def runs_on(advice):
    """Bars that must pass a support cannot be given as `short`."""
    return min(advice.get("short", [0])) < 0


def failures(result):
    failing = (c for c in result["checks"] if c["status"] == "fail")
    return [
        (c["id"], c.get("location"), c["utilisation"])
        for c in failing
        if c["id"].startswith(BENDING_AND_BOND)
    ]


@pytest.mark.parametrize("code", CODES)
def test_bars_of_the_advised_lengths_still_pass(code):
    members = [without_ends(each) for each in structures(COUNT, f"advice {code} {SEED}")]
    trials = [
        (i, advice)
        for i, result in enumerate(answers(members, code))
        for advice in result.get("bar_lengths", [])
        if not failures(result) and not runs_on(advice)
    ]
    results = answers([as_advised(members[i], advice) for i, advice in trials], code)
    assert len(trials) >= 8
    assert not [
        (*trial, failures(r)) for trial, r in zip(trials, results, strict=True) if failures(r)
    ]


def test_bottom_bars_run_on_past_a_support_that_sagging_reaches():
    (result,) = answers([plain_beam([400, 400, 400], loads={"live": 3})], AUSTRIA)
    bottom = [each["short"] for each in result["bar_lengths"] if each["bars"] == "bottom"]
    bond_length = 91  # 1000 · 2 / (4 · 5.5)
    assert bottom == [[0, -bond_length], [-bond_length] * 2, [-bond_length, 0]]
