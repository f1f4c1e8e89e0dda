"""Stresses of a `load_cases.Model` by trying everything, with a cracked section of its own."""

import numpy as np
from builders import AUSTRIA, FRANCE, PRUSSIA, RUSSIA
from load_cases import HAIR, moments_of, outline

RATIO = 15


def limits(model):
    """The allowable stress of the steel, bond and shear."""
    loading = model.member["loading"]
    shock = {"vibration": 0.9, "impact": 0.8}.get(loading, 1)
    return {
        AUSTRIA: (1000, 5.5, 4.5),
        PRUSSIA: (1000, 4.5, 4.5),
        RUSSIA: (800 * shock, 4.5 * shock, 4.5 * shock),
        FRANCE: (960 if loading == "impact" else 1200, 7, 7),
    }[model.code]


def plane(rectangles, steel, moment, axial):
    """Compression at the top and its change with depth, by bisection on the plane's direction."""
    depth, centroid = rectangles[-1][2], moments_of(rectangles)[1]
    target = np.arctan2(moment / depth, axial)
    # A plane does work on its forces, so its direction is within a right angle of theirs.
    low, high = target - np.pi / 2, target + np.pi / 2
    for _ in range(30):
        angle = (low + high) / 2
        slope = -np.sin(angle) / depth + 1e-30
        top = np.cos(angle) - slope * centroid
        force = first = 0
        axis = -top / slope
        for width, upper, lower in rectangles:
            cut = np.clip(axis, upper, lower)
            a, b = np.where(slope < 0, upper, cut), np.where(slope < 0, cut, lower)
            area, middle, square = width * (b - a), (a + b) / 2, (a * a + a * b + b * b) / 3
            force = force + area * (top + slope * middle)
            first = first + area * (top * middle + slope * square)
        for area, level, _ in steel:
            bar = RATIO * area * (top + slope * level)
            force, first = force + bar, first + bar * level
        couple = (force * centroid - first) / depth
        short = force * np.sin(target) > couple * np.cos(target)
        low, high = np.where(short, angle, low), np.where(short, high, angle)
    scale = np.hypot(moment / depth, axial) / np.hypot(force, couple)
    return top * scale, slope * scale


def _bonded(model, layer, distance):
    """The share of a bar that counts at this distance from its end."""
    stress, bond, _ = limits(model)
    hook = model.member.get("anchorage", {}).get("hook") if model.code == AUSTRIA else None
    diameters = distance / _count_and_size(layer)[1] + {"square": 4, "round": 12}.get(hook, 0)
    return np.where(distance > 0, np.minimum(diameters * 4 * bond / stress, 1), 0)


def _count_and_size(layer):
    count, size = layer["bars"].split("ø")
    return int(count), int(size) / 10


def _steel(layer, share, in_bond=True):
    count, size = _count_and_size(layer)
    perimeter = count * np.pi * size * (share > 0) * in_bond
    return share * count * np.pi * size**2 / 4, layer["depth"], perimeter


def span_steel(model, span, x):
    member, steel = model.member, []
    for layer in member.get("at", {}).get(f"span-{span + 1}", member)["bars"]:
        share = np.ones_like(x)
        if "short" in layer:
            left, right = np.broadcast_to(layer["short"], 2)
            share = _bonded(model, layer, np.minimum(x - left, member["spans"][span] - right - x))
            share *= span in model.real or not model.real
        steel.append(_steel(layer, share))
    return _without_the_bent(model, span, x, steel)


def _without_the_bent(model, span, x, steel):
    """They still count in bond."""
    bent, length = model.member.get("bent_bars"), model.member["spans"][span]
    if not bent or span not in model.real:
        return steel
    past = min(bent["length"], length / 2) - np.minimum(x, length - x)
    gone = np.ceil(past / bent["spacing"]).clip(0) * _steel(bent | {"depth": 0}, 1)[0]
    half = model.member["section"]["depth"] / 2
    bottom = sum(area for area, level, _ in steel if level >= half)
    left = (1 - gone / np.maximum(bottom, 1e-9)).clip(0)
    return [(area * (left if level >= half else 1), level, around) for area, level, around in steel]


def support_steel(model, span, x, side):
    """The bars from the support at one side of a span, and where any top bars of them are left."""
    member, depth = model.member, model.member["section"]["depth"]
    support, past = span + side, x - side * member["spans"][span]
    own = member.get("at", {}).get(f"support-{support + 1}", {}).get("bars")
    steel, most, listed, acting, endless = [], 0 * x, 0, 0, False
    for layer in own or member.get("support_bars", member["bars"]):
        share = np.ones_like(x)
        if "reach" in layer:
            for way, reach in enumerate(np.broadcast_to(layer["reach"], 2)):
                if _ends_in(model, support - 1 + way, reach):
                    distance = reach - past if way else reach + past
                    share = np.minimum(share, _bonded(model, layer, distance))
        steel.append(_steel(layer, share))
        most = np.maximum(most, share * (layer["depth"] < depth / 2))
        if layer["depth"] < depth / 2:
            listed, acting = listed + _steel(layer, 1)[0], acting + steel[-1][0]
            endless |= "reach" not in layer
    taken_over = (1 - acting / (listed or 1)) * (not endless)
    taken_over = taken_over * (abs(past) > 0.01)  # but not over the support itself
    for area, level, _ in span_steel(model, span, x):
        steel.append((area * taken_over * (level < depth / 2), level, 0 * x))
    return steel, most > 0


def _ends_in(model, span, reach):
    """A bar that runs into a wall, or to the tip of an overhang, has no end that counts."""
    spans = model.member["spans"]
    return 0 <= span < len(spans) and (span not in model.overhangs or reach < spans[span])


def stresses(model, element, steel, moment, axial):
    """Compression of the concrete and tension of the outermost steel."""
    rectangles = shape(model, element)
    top, slope = plane(rectangles, steel, moment, axial)
    pulls = [-RATIO * (top + slope * level) * (area > 0) for area, level, _ in steel]
    concrete = np.maximum(top, top + slope * rectangles[-1][2])
    return {"concrete-compression": concrete, "steel-tension": np.max(pulls, axis=0)}


def shear_stresses(model, element, steel, sign, shear):
    rectangles = shape(model, element)
    web, _, depth = rectangles[-1]
    top, slope = plane(rectangles, steel, sign + 0 * steel[0][0], 0)
    pull = sum(np.maximum(-RATIO * area * (top + slope * level), 0) for area, level, _ in steel)
    around = sum(each for _, level, each in steel if (level - depth / 2) * sign > 0)
    return {"shear": shear * pull / web, "bond": shear * pull / np.maximum(around, 1e-9)}


def web_steel(model, element, x):
    """The shear flow that stirrups and bent bars carry."""
    member, flow = model.member, 0 * x
    if is_column(model, element):
        return flow
    tips = [at for at, end in zip((0, model.nodes[-1]), model.ends, strict=True) if end == "free"]
    away = np.min([abs(model.nodes[element] + x - at) for at in model.nodes if at not in tips], 0)
    if stirrups := member.get("stirrups"):
        near = stirrups.get("near_supports", stirrups | {"length": 0})
        spacing = np.where(away <= near["length"], near["spacing"], stirrups["spacing"])
        flow += 600 * stirrups["legs"] * np.pi * stirrups["diameter"] ** 2 / 4 / spacing
    if bent := member.get("bent_bars"):
        force = _steel(bent | {"depth": 0}, 1)[0] * limits(model)[0]
        flow += 2**0.5 * force / bent["spacing"] * (away <= bent["length"])
    return flow


def is_column(model, element):
    return bool(model.portal) and element != 1


def shape(model, element):
    if is_column(model, element):
        return outline(model.portal["column"]["section"])
    return outline(model.member["section"], model.width(0 if model.portal else element))


def stretches(model, element, x):
    """(location, sign of the moment, steel, where it serves) for each way that a place is bent."""
    everywhere = np.ones(len(x), bool)
    if is_column(model, element):
        steel = [_steel(each, 1 + 0 * x) for each in model.portal["column"]["bars"]]
        name = f"column-{element // 2 + 1}"
        return [(name, -1, steel, everywhere), (f"{name}-sagging", 1, steel, everywhere)]
    span = 0 if model.portal else element
    own, length = span_steel(model, span, x), model.member["spans"][span]
    found, left = [(f"span-{span + 1}", 1, own, everywhere)], everywhere
    for side in 0, 1:
        outer = span + side in (0, len(model.member["spans"]))
        if not outer or model.ends[side] == "fixed":
            steel, there = support_steel(model, span, x, side)
            if span not in model.overhangs:
                there &= (length - x if side else x) < length / 2
            name, over = f"support-{span + side + 1}", abs(x - side * length) < 0.01
            found += [(name, -1, steel, there), (f"{name}-sagging", 1, steel, over)]
            left = left & ~there
    return [*found, (f"span-{span + 1}-hogging", -1, own, left)]


def worst(model, points=200, steps=150):
    """Yields (location, check, values, element, places) from every set of actions."""
    sets, axles = model.sets(), model.journeys(steps)
    for element, length in enumerate(np.diff(model.nodes)):
        x = np.linspace(HAIR, length - HAIR, points + 1)
        cases = []
        for loose in model.looseness:
            each = model.effects(element, x, axles, loose)[0]
            standing = np.tensordot(sets, each[: sets.shape[1]], 1)
            moving = np.concatenate([0 * each[:1], each[sets.shape[1] :]])
            cases.append((standing[:, None] + moving).reshape(-1, 3, len(x)))
        moment, shear, axial = np.concatenate(cases).transpose(1, 0, 2)
        for location, sign, steel, there in stretches(model, element, x):
            web, _, depth = shape(model, element)[-1]
            if sign < 0 and _has_one_steel(model, element):
                # Hogging that grows away from a support is for the span's top bars.
                growing = (shear * (length / 2 - x) < 0) & (np.minimum(x, length - x) > 0.01)
                there = there | growing if location.endswith("hogging") else there & ~growing
            bent = (sign * moment > 0.011 * web * depth**2 / 6) & there
            if bent.any():
                outer = _outermost(sign * moment * bent, axial * bent, depth, model.portal)
                found = stresses(model, element, steel, sign * outer[0], outer[1])
                found = {key: each.max(axis=0) for key, each in found.items()}
                found |= shear_stresses(model, element, steel, sign, (abs(shear) * bent).max(0))
                yield from ((location, key, each, element, x) for key, each in found.items())


def _has_one_steel(model, element):
    """A span between supports, in a member whose steel does not change along it."""
    varies = any(f"'{key}'" in repr(model.member) for key in ("short", "reach", "near_supports"))
    varies |= "bent_bars" in model.member
    span = 0 if model.portal else element
    return not varies and not is_column(model, element) and span in model.real


def _outermost(moment, axial, depth, frame):
    """The cases at each place. Of very many, those on the rim of the (N, M) plane."""
    if not frame:
        return moment.max(axis=0, keepdims=True), 0
    if len(moment) <= 100:
        return moment, axial
    arms = depth * np.tan(np.linspace(-1.5, 1.5, 31))
    rim = np.array([(moment + arm * axial).argmax(axis=0) for arm in arms])
    return np.take_along_axis(moment, rim, 0), np.take_along_axis(axial, rim, 0)
