"""Seeded members that combine the features of the statics, in bare kg and cm."""

import copy
import random
from itertools import accumulate

from builders import design
from pytest import approx

import zelbet

CONCRETE = {"cement": "470 kg/m3", "strength": "240 kg/cm2", "strength_90d": "250 kg/cm2"}
_UNITS = {"axles": "kg", "force": "kg", "weight": "kg", "allowable": "kg/cm2"}
_UNITS |= {"dead": "kg/cm", "live": "kg/cm", "wind": "kg/cm"}
_ENDS = ["simple", "simple", "fixed", "free"]


def typed(value, key=None, parent=None):
    """The same with units, as a design file has it."""
    if isinstance(value, dict):
        return {k: typed(each, k, key) for k, each in value.items()}
    if isinstance(value, list):
        return [typed(each, key, parent) for each in value]
    if isinstance(value, str | bool) or key == "legs":
        return value
    unit = "kg" if parent == "points" and key != "at" else _UNITS.get(key, "cm")
    return f"{value:.10f} {unit}"


def answers(members, code, command=zelbet.check):
    """The JSON result of each member."""
    named = [typed(each) | {"name": f"M{i}"} for i, each in enumerate(members)]
    return command(design(*named, concrete=CONCRETE), code).to_dict()["results"] if named else []


def supports(member):
    """Where each end of a span lies, free ones too."""
    return [0, *accumulate(member["spans"])]


def plain_beam(spans, **changes):
    """A weightless beam with nothing special about it."""
    top, bottom = {"bars": "3ø16", "depth": 4}, {"bars": "4ø20", "depth": 46}
    usual = {"type": "beam", "section": {"width": 30, "depth": 50}, "bars": [bottom, top]}
    usual |= {"spans": spans, "loading": "static"}
    usual |= {} if "portal" in changes else {"ends": ["simple", "simple"]}
    return usual | changes | {"loads": {"dead": 0, "own_weight": False} | changes["loads"]}


def structures(count, seed, exact=False):
    """`exact` leaves out approximate rules, walls that fix in part, and loads that spread."""
    return [_structure(random.Random(f"{seed}-{i}"), exact) for i in range(count)]


def _structure(chance, exact):
    kind = chance.choice(["beam"] * 5 + ["slab", "slab", "portal", "portal", "busy"])
    count = 1 if kind == "portal" else chance.choice([1, 1, 2, 2, 3, 3, 4, 5])
    count = chance.randint(3, 5) if kind == "busy" else count
    spans = [chance.randint(250, 700) // (2 if kind == "slab" else 1) for _ in range(count)]
    ends = [chance.choice(_ENDS), chance.choice(_ENDS)]
    if count <= ends.count("free"):
        ends = chance.choice([["fixed", "free"], ["free", "fixed"]])
    for side in (0, -1):
        spans[side] //= 3 if ends[side] == "free" else 1
    member = {"type": "slab" if kind == "slab" else "beam", "spans": spans, "ends": ends}
    member |= _slab(chance) if kind == "slab" else _beam(chance)
    member["loading"] = chance.choice(["static", "static", "vibration", "impact"])
    if kind == "portal":
        del member["ends"]
        member |= {"spans": [chance.randint(400, 900)], "portal": _portal(chance)}
    member["loads"] = _loads(chance, member, kind, exact)
    _along(chance, member, exact)
    if kind != "portal":
        _setting(chance, member, exact)
    return member


def _bars(chance, depth, least=2, most=4, sizes=(14, 18, 22)):
    return {"bars": f"{chance.randint(least, most)}ø{chance.choice(sizes)}", "depth": depth}


def _beam(chance):
    depth, web = chance.randint(45, 80), chance.randint(30, 42)
    member = {"section": {"width": web, "depth": depth}}
    if chance.random() < 0.5:
        flange = {"width": 180, "web": web, "flange": chance.randint(8, 14)}
        member = {"section": {"depth": depth} | flange, "rib_spacing": 180}
    member["bars"] = [_bars(chance, depth - 4, 3), _bars(chance, depth - 8), _bars(chance, 4)]
    member["support_bars"] = [_bars(chance, 4, 3), _bars(chance, 7), _bars(chance, depth - 4)]
    if chance.random() < 0.7:
        member["stirrups"] = {"legs": 4, "diameter": 0.8, "spacing": chance.randint(10, 25)}
    return member


def _slab(chance):
    depth = chance.randint(14, 22)

    def bars(*levels):
        return [_bars(chance, level, 5, 9, (8, 10, 12)) for level in levels]

    return {
        "section": {"width": 100, "depth": depth},
        "bars": bars(depth - 2, depth - 3.5, 2),
        "support_bars": bars(2, 3.5, depth - 2),
    }


def _portal(chance):
    height, depth = chance.randint(300, 550), chance.randint(45, 65)
    column = {
        "section": {"width": 38, "depth": depth},
        # Between 0.8 and 2 %, where all of the steel counts.
        "bars": [_bars(chance, level, 3, 4, (22,)) for level in (4, depth - 4)],
        "length": height * chance.choice([1, 2]),
        "ties": {"diameter": 0.7, "spacing": 20},
    }
    portal = {"height": height, "feet": chance.choice(["hinged", "fixed"]), "column": column}
    if chance.random() < 0.7:
        portal["wind"] = chance.uniform(0.5, 4)
    if chance.random() < 0.5:
        at = chance.choice([height, chance.randint(50, height)])
        portal["push"] = {"force": chance.randint(200, 2000), "at": at}
    return portal


def _loads(chance, member, kind, exact):
    places, scale = supports(member), 0.3 if kind == "slab" else 1
    loads = {"dead": chance.uniform(0.1, 5) * scale, "own_weight": chance.random() < 0.85}
    if kind == "busy" or chance.random() < 0.85:
        loads["live"] = chance.choice([chance.uniform(1, 8)] * 3 + [chance.uniform(10, 22)])

    def load(size):
        keys = ["live"] if kind == "busy" else chance.choice([["live"], ["dead"], ["live", "dead"]])
        return {key: chance.uniform(0.1, 1) * size * scale for key in keys}

    def point():
        on_support = chance.random() < 0.25
        at = chance.choice(places) if on_support else chance.randint(1, places[-1] - 1)
        return load(3000) | {"at": at}

    def patch():
        start, end = sorted(chance.sample(range(places[-1] + 1), 2))
        return load(10) | {"from": start, "to": end}

    points, patches = chance.choice([0, 0, 1, 2]), chance.choice([0, 0, 1])
    if kind == "busy":
        points, patches = chance.randint(8, 11) - len(places), 2
    loads["patches"], loads["points"] = [patch() for _ in range(patches)], []
    if not (exact and kind == "slab"):
        loads["points"] = [point() for _ in range(points)]
        if is_quick(member | {"loads": loads}) and chance.random() < 0.45:
            axles = [chance.randint(300, 2000) * scale for _ in range(chance.randint(1, 3))]
            gaps = [chance.randint(80, 350) for _ in axles[1:]]
            loads["vehicle"] = {"axles": axles, "gaps": gaps}
    return loads


def is_quick(member):
    """Whether it has so few actions that a vehicle is soon tried with them."""
    loads = member["loads"]
    count = len(member["spans"] + loads["points"] + loads["patches"])
    return count + 2 * ("portal" in member) <= 3


def _along(chance, member, exact):
    """Steel that changes along the length."""
    spans, ends = member["spans"], member.get("ends", ["fixed"] * 2)
    shortest = min(spans[ends[0] == "free" : len(spans) - (ends[1] == "free")] or spans)
    if chance.random() < 0.5:
        member["anchorage"] = {"hook": chance.choice(["none", "square", "round"]), "length": 90}
    if "portal" in member and "vehicle" in member["loads"]:
        return  # too slow

    def lengths(least, most):
        pair = [round(chance.uniform(least, most) * shortest) for _ in range(2)]
        return chance.choice([pair, pair[0]])

    if chance.random() < (0.35 if len(spans) == 1 or "vehicle" not in member["loads"] else 0):
        member["bars"][1]["short"] = lengths(0.03, 0.3)
    for layer in member["support_bars"][chance.choice([0, 1, 2, 2]) : 2]:
        layer["reach"] = lengths(0.15, 0.49 if exact else 0.7)
    if len(spans) > 1 and chance.random() < 0.3:
        span, support = chance.randint(1, len(spans)), chance.randint(2, len(spans))
        member["at"] = {f"support-{support}": {"bars": _thinner(member["support_bars"])}}
        if (span, "free") not in ((1, ends[0]), (len(spans), ends[1])):
            member["at"][f"span-{span}"] = {"bars": _thinner(member["bars"])}
    if len(spans) == 1 and ends == ["simple", "simple"]:
        del member["support_bars"]
    if "stirrups" in member and chance.random() < 0.4:
        member["stirrups"]["near_supports"] = {"spacing": 7, "length": shortest // 4}
    if member["type"] == "beam" and chance.random() < 0.25:
        member["bent_bars"] = {"bars": "1ø7", "spacing": 40, "length": shortest // 3}


def _thinner(layers):
    return [each | {"bars": "2" + each["bars"][1:]} for each in copy.deepcopy(layers)]


def _setting(chance, member, exact):
    member["held_down"] = chance.random() < 0.7
    if "fixed" in member["ends"]:
        if chance.random() < 0.25:
            member["wall"] = "lime-mortar"
        elif not exact and chance.random() < 0.4:
            weight = chance.randint(3000, 40_000)
            member["bearing"] = {"thickness": 64, "length": 50, "weight": weight, "allowable": 40}
    if not exact:
        member["analysis"] = chance.choice(["elastic", "elastic", "simplified", "frame"])
        member["exposed"] = chance.random() < 0.15


def plates(count, seed):
    """Two-way slabs."""
    chance = random.Random(seed)
    return [
        {
            "type": "slab",
            "section": {"width": 100, "depth": 16},
            "bars": [_bars(chance, 14, 6, 10, (10, 12))],
            "cross_bars": [_bars(chance, 13, 6, 10, (10, 12))],
            "spans": [chance.randint(250, 450)],
            "cross_span": chance.randint(250, 450),
            "analysis": ["elastic", "huber", "danusso"][i % 3],
            "loads": {"dead": chance.uniform(0.1, 1), "live": chance.uniform(1, 6)},
        }
        for i in range(count)
    ]


def layers(member):
    """Each list of layers along the member."""
    places = [each["bars"] for each in member.get("at", {}).values()]
    return [member["bars"], member.get("support_bars", []), *places]


def with_live_times(member, factor):
    member = copy.deepcopy(member)
    loads = member["loads"]
    for each in [loads, *loads.get("points", []), *loads.get("patches", [])]:
        if "live" in each:
            each["live"] *= factor
    if "vehicle" in loads:
        loads["vehicle"]["axles"] = [axle * factor for axle in loads["vehicle"]["axles"]]
    return member


def utilisations(result, without=()):
    """The greatest utilisation of each kind of check. One that fails with no number is infinite."""
    found = {}
    for check in result["checks"]:
        used = check["utilisation"]
        used = float("inf") if used is None and check["status"] == "fail" else used
        if used is not None and check["id"] not in without:
            found[check["id"]] = max(used, found.get(check["id"], 0))
    return found


def differences(one, other, rel, absolute=1e-9, without=()):
    """The kinds of check whose utilisations differ between two results."""
    one, other = utilisations(one, without), utilisations(other, without)
    pairs = {key: (one.get(key, 0), other.get(key, 0)) for key in one | other}
    return {key: (a, b) for key, (a, b) in pairs.items() if a != approx(b, rel=rel, abs=absolute)}
