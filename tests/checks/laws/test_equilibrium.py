"""The reactions add up to the loads, and are those of an independent solver."""

import numpy as np
import pytest
from builders import AUSTRIA, CODES, FRANCE
from load_cases import Model
from pytest import approx
from varied_members import answers, structures, supports

COUNT, SEED = 7, 1


def reported(result, key):
    return np.array([each[key] for each in result["reactions"]])


def one_action(member):
    """A single live action, so that its reactions are `live_max` plus `live_min`."""
    patch = {"live": 3, "from": 17, "to": supports(member)[-1] * 0.7}
    dead = {
        key: [{k: v for k, v in each.items() if k != "live"} for each in listed if "dead" in each]
        for key, listed in member["loads"].items()
        if key in ("points", "patches")
    }
    dead["patches"].append(patch)
    calm = {k: v for k, v in member.get("portal", {}).items() if k not in ("wind", "push")}
    loads = dead | {key: member["loads"][key] for key in ("dead", "own_weight")}
    return member | {"loads": loads} | ({"portal": calm} if calm else {})


@pytest.mark.parametrize("code", CODES)
def test_the_reactions_add_up_to_the_loads(code):
    members = [one_action(each) for each in structures(2 * COUNT, f"sum {code} {SEED}")]
    # A slab's strip carries only its share of a point load.
    members = [each for each in members if each["type"] == "beam" or not each["loads"]["points"]]
    assert len(members) > COUNT
    found = {}
    for i, (member, result) in enumerate(zip(members, answers(members, code), strict=True)):
        model = Model(member, code, shocks=False)
        (live,) = model.live.values()
        column = member["portal"]["column"]["section"] if model.portal else {"width": 0, "depth": 0}
        dead = 2 * model.offset * model.weight * column["width"] * column["depth"]
        loads = dead + sum(force for *_, force in model.dead), live[0][2]
        sums = [reported(result, key).sum() for key in ("dead", "live_max", "live_min")]
        if (sums[0], sums[1] + sums[2]) != approx(loads, rel=1e-6):
            found[i] = sums, loads
    assert not found


@pytest.mark.parametrize("code", [AUSTRIA, FRANCE])
def test_the_reactions_are_those_of_the_stiffness_method(code):
    members = structures(2 * COUNT, f"reactions {code} {SEED}", exact=True)
    compared = 0
    for member, result in zip(members, answers(members, code), strict=True):
        model = Model(member, code, shocks=False)
        sets, nodes = model.sets(), [each["support"] - 1 for each in result["reactions"]]
        each = model.effects(0, np.zeros(1), model.journeys(600), model.looseness[-1])[1]
        each = each[:, [0, -1] if model.portal else nodes]
        standing = sets[:, 1:] @ each[1 : sets.shape[1]]
        moving = np.vstack([0 * each[0], each[sets.shape[1] :]])
        near = {"rel": 0.005 if len(moving) > 1 else 1e-4, "abs": 0.5}
        assert reported(result, "dead") == approx(each[0], rel=1e-4, abs=0.5), member
        assert reported(result, "live_max") == approx(standing.max(0) + moving.max(0), **near), (
            member
        )
        assert reported(result, "live_min") == approx(standing.min(0) + moving.min(0), **near), (
            member
        )
        compared += len(nodes)
    assert compared > 4 * COUNT
