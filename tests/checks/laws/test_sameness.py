"""The same structure gets the same answer, mirrored or typed in another way."""

import copy

import pytest
from builders import CODES
from pytest import approx
from varied_members import answers, differences, layers, plates, structures, supports

COUNT, SEED = 5, 1


def mirrored(member):
    member, length, count = copy.deepcopy(member), supports(member)[-1], len(member["spans"])
    loads = member["loads"]
    for holder in member, loads.get("vehicle", {}), *(a for each in layers(member) for a in each):
        for key in holder.keys() & {"spans", "ends", "axles", "gaps", "short", "reach"}:
            holder[key] = holder[key][::-1] if isinstance(holder[key], list) else holder[key]
    for point in loads.get("points", []):
        point["at"] = length - point["at"]
    for patch in loads.get("patches", []):
        patch["from"], patch["to"] = length - patch["to"], length - patch["from"]
    places = [(*name.split("-"), place) for name, place in member.pop("at", {}).items()]
    at = {f"{kind}-{count + 1 + (kind == 'support') - int(i)}": each for kind, i, each in places}
    return member | ({"at": at} if at else {})


def split(member):
    """Each layer as two at the same depth."""
    member = copy.deepcopy(member)
    for each in layers(member):
        for layer in list(each):
            count, size = layer["bars"].split("ø")
            each.append(layer | {"bars": f"1ø{size}"})
            layer["bars"] = f"{int(count) - 1}ø{size}"
    return member


def wider(member):
    """The spacing of the ribs bounds both the flange that counts and its weight."""
    return member | {"section": member["section"] | {"width": 2 * member["rib_spacing"]}}


def in_halves(member):
    """The dead load as two patches."""
    loads, length = member["loads"], supports(member)[-1]
    halves = [{"dead": loads["dead"], "from": a, "to": a + length / 2} for a in (0, length / 2)]
    return member | {"loads": loads | {"dead": 0, "patches": loads["patches"] + halves}}


def assert_same(members, change, code, rel):
    results = answers(members, code), answers(map(change, members), code)
    found = {}
    for i, (one, other) in enumerate(zip(*results, strict=True)):
        # Only two layers at one depth are asked whether they fit.
        different = differences(one, other, rel, without=["bar-fit"])
        whole = one["verdict"], approx(one["utilisation"] or 0, rel=rel)
        if different or (other["verdict"], other["utilisation"] or 0) != whole:
            found[i] = different, whole, other["verdict"], other["utilisation"]
    assert not found
    assert sum(len(each["checks"]) for each in results[0]) > 5 * len(members) > 0


@pytest.mark.parametrize("code", CODES)
def test_a_mirrored_member_has_the_same_verdict_and_utilisations(code):
    members = structures(2 * COUNT + 2, f"mirror {code} {SEED}")
    assert sum(mirrored(each) != each for each in members) > COUNT
    standing = [each for each in members if "vehicle" not in each["loads"]]
    assert_same(standing, mirrored, code, 1e-6)
    # A vehicle moves in steps, which start from the left.
    assert_same([each for each in members if each not in standing], mirrored, code, 0.005)


@pytest.mark.parametrize("code", CODES)
def test_a_two_way_slab_may_be_turned(code):
    def turned(slab):
        swapped = {"bars": slab["cross_bars"], "cross_bars": slab["bars"]}
        return slab | swapped | {"spans": [slab["cross_span"]], "cross_span": slab["spans"][0]}

    assert_same(plates(COUNT, SEED), turned, code, 1e-6)


@pytest.mark.parametrize("code", CODES)
def test_splitting_a_layer_changes_nothing(code):
    members = structures(COUNT, f"split {code} {SEED}") + plates(3, SEED)
    assert_same(members, split, code, 1e-6)


@pytest.mark.parametrize("code", CODES)
def test_a_flange_wider_than_counts_changes_nothing(code):
    members = [
        each for each in structures(3 * COUNT, f"wide {code} {SEED}") if "rib_spacing" in each
    ]
    assert len(members) >= 3
    assert_same(members, wider, code, 1e-6)


@pytest.mark.parametrize("code", CODES)
def test_a_dead_load_may_be_typed_as_patches(code):
    assert_same(structures(COUNT, f"patches {code} {SEED}"), in_halves, code, 1e-3)
