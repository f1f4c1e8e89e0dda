"""An independent solver finds nothing worse than zelbet, and repeats what zelbet reports."""

from itertools import product

import numpy as np
import pytest
from brute_force import (
    is_column,
    limits,
    shape,
    shear_stresses,
    stresses,
    stretches,
    web_steel,
    worst,
)
from builders import AUSTRIA, CODES
from load_cases import HAIR, Model
from varied_members import answers, plain_beam, structures

COUNT, SEED = 5, 1
TOLERANCE = 1.005
STRESSES = "concrete-compression", "steel-tension", "shear", "bond"


def mean_bond(model):
    """Austria's mean bond of a single span is another quantity than Q / (z u)."""
    return model.code == AUSTRIA and len(model.real) == 1 and "anchorage" in model.member


def comparisons(member, code, result):
    """(what, found, reported) for each stress of each stretch."""
    model = Model(member, code)
    for location, key, values, element, x in worst(model):

        def reported(name, field="value", location=location):
            here = (c for c in result["checks"] if c.get("location", "span-1") == location)
            return max((c[field] or 0 for c in here if c["id"] == name), default=0)

        given = reported(key)
        if key == "bond" and mean_bond(model):
            continue
        if key == "concrete-compression" and model.portal and code == AUSTRIA:
            given = 42 * reported(key, "utilisation")  # buckling lowers each case's limit apart
        if key == "shear" and reported("stirrups"):
            # Where the steel takes over, its check speaks for the shear stress.
            tau, carried, limit = values / TOLERANCE, web_steel(model, element, x), limits(model)[2]
            share = np.maximum(tau - limit, 0.6 * tau * (code == AUSTRIA)) * (tau > limit)
            used = share * shape(model, element)[-1][0] / np.where(carried, carried, np.inf)
            yield (location, "stirrups"), used.max(), reported("stirrups", "utilisation")
            values = values * (carried == 0) * (tau > limit)
        yield (location, key, element, x[values.argmax()]), values.max(), given


def repeated(member, code, check):
    """The values that a check's own place and case give, on either hand of that place."""
    model, location = Model(member, code), check.get("location", "span-1")
    on = np.array([1, *(name in check["case"] for name in model.live)], float)
    axles = [np.add(check["axles"], side * HAIR) for side in (-30, 0, 30) if "axles" in check]
    at = check["at"] + model.offset
    if location.startswith("column"):
        at = check["at"] if "1" in location else model.nodes[-1] - check["at"]
    for (element, length), loose in product(enumerate(np.diff(model.nodes)), model.looseness):
        x = at - model.nodes[element] + np.array([-10, 10]) * HAIR
        x = x[(x > 0) & (x < length)]
        for name, sign, steel, _ in stretches(model, element, x) if len(x) else []:
            if location in (name, name.removesuffix("-sagging") + "-axial"):
                each = model.effects(element, x, axles, loose)[0]
                forces = np.tensordot(on, each[: len(on)], 1) + (each[len(on) :] if axles else 0)
                moment, shear, axial = np.moveaxis(forces, -2, 0)
                found = stresses(model, element, steel, moment, axial)
                found |= shear_stresses(model, element, steel, sign, abs(shear))
                yield from found[check["id"]].flat
                if check["id"] in ("shear", "bond") and is_column(model, element):
                    # Under a compression inside the section, the lever arm is 2/3 of the depth.
                    web, _, depth = shape(model, element)[-1]
                    yield from (
                        found[check["id"]] / found["shear"] * 1.5 * abs(shear) / web / depth
                    ).flat


def missed(compared):
    return [
        (what, found, given) for what, found, given in compared if found > TOLERANCE * given + 1e-6
    ]


@pytest.mark.parametrize("code", CODES)
def test_no_set_of_actions_is_worse_anywhere(code):
    members = structures(COUNT, f"worse {code} {SEED}", exact=True)
    results = zip(members, answers(members, code), strict=True)
    compared = [list(comparisons(member, code, result)) for member, result in results]
    assert sum(map(len, compared)) > 15 * COUNT
    assert not {i: missed(each) for i, each in enumerate(compared) if missed(each)}


@pytest.mark.parametrize("code", CODES)
def test_each_check_follows_from_its_own_place_and_case(code):
    members = structures(COUNT, f"case {code} {SEED}", exact=True)
    found = [
        (i, check, list(repeated(member, code, check)))
        for i, (member, result) in enumerate(zip(members, answers(members, code), strict=True))
        for check in result["checks"]
        if check["id"] in STRESSES and check["value"]
        if not (check["id"] == "bond" and mean_bond(Model(member, code)))
    ]
    assert len(found) > 10 * COUNT
    assert not [each for each in found if pytest.approx(each[1]["value"], rel=0.005) not in each[2]]


def layer(bars, depth=4, **keys):
    return {"bars": bars, "depth": depth} | keys


HARD_TO_FIND = {
    "a vehicle that stays off the span": plain_beam(
        [400, 500], loads={"vehicle": {"axles": [2000, 1000], "gaps": [200]}}
    ),
    "hogging that grows away from a support": plain_beam(
        [100, 200, 600],
        ends=["free", "simple"],
        loads={"live": 10},
        at={"support-2": {"bars": [layer("2ø10")]}},
    ),
    "outer bars that begin to take over": plain_beam(
        [500, 500],
        loads={"dead": 10},
        support_bars=[layer("4ø16", 8, reach=76)],
    ),
    "the shear that sagging meets, under nine live actions": plain_beam(
        [400, 300, 600],
        loads={
            "dead": 2,
            "live": 10,
            "points": [
                {"live": 2000 if at in (100, 500) else 3000, "at": at}
                for at in (50, 100, 150, 250, 350, 500)
            ],
        },
    ),
    "a lever arm that shortens as inner bars take hold": plain_beam(
        [600],
        ends=["fixed", "fixed"],
        loads={"dead": 10},
        stirrups={"legs": 2, "diameter": 0.8, "spacing": 15},
        support_bars=[layer("4ø20")],
        bars=[layer("3ø16", 46), layer("3ø22", 38, short=[110, 10])],
    ),
    "a column whose force falls with height": plain_beam(
        [600],
        loads={"dead": 5, "own_weight": True},
        portal={
            "height": 500,
            "feet": "hinged",
            "push": {"force": 1500, "at": 70},
            "wind": 2,
            "column": {
                "section": {"width": 38, "depth": 60},
                "length": 500,
                "bars": [layer("3ø22"), layer("3ø22", 56)],
                "ties": {"diameter": 0.7, "spacing": 20},
            },
        },
    ),
}


@pytest.mark.parametrize("name", HARD_TO_FIND)
def test_worst_cases_that_are_hard_to_find(name):
    member = HARD_TO_FIND[name]
    compared = list(comparisons(member, AUSTRIA, answers([member], AUSTRIA)[0]))
    assert len(compared) >= 8
    assert not missed(compared)
