"""The actions on a member of `structures`, and their effects by the stiffness method."""

from itertools import pairwise, product

import numpy as np
from builders import AUSTRIA, FRANCE, PRUSSIA, RUSSIA
from stiffness import Chain
from varied_members import supports

WEIGHT = 0.0024
HAIR = 1e-4
_CONTINUITY = {PRUSSIA: 3, RUSSIA: 5}


def outline(section, width=None):
    """Rectangles as (width, top, bottom)."""
    web, flange = section.get("web", section["width"]), section.get("flange", 0)
    return [(width or section["width"], 0, flange), (web, flange, section["depth"])]


def moments_of(rectangles):
    """Area, centroid and second moment."""
    area, first, second = (
        sum(width * (low**k - high**k) / k for width, high, low in rectangles) for k in (1, 2, 3)
    )
    return area, first / area, second - first**2 / area


def _heaviest(loads):
    """The live load per length, where most of it lies."""
    patches = [(each["from"], each["to"], each.get("live", 0)) for each in loads.get("patches", [])]
    heaps = (sum(live for a, b, live in patches if a <= at < b) for at, *_ in patches)
    return loads["live"] + max(heaps, default=0)


class Model:
    """Elements are the spans, or a frame's left column, beam and right column."""

    def __init__(self, member, code, shocks=True):
        self.member, self.code, self.portal = member, code, member.get("portal")
        self.ends = member.get("ends", ["fixed", "fixed"])
        self.offset = self.portal["height"] if self.portal else 0
        places = [each + self.offset for each in supports(member)]
        self.nodes = [0, *places, places[-1] + self.offset] if self.portal else places
        factors = {"vibration": 1.5, "impact": 2} if shocks and code == PRUSSIA else {}
        self.factor = factors.get(member["loading"], 1)
        last = len(member["spans"]) - 1
        self.overhangs = [i for i, end in zip((0, last), self.ends, strict=True) if end == "free"]
        self.real = [i for i in range(last + 1) if i not in self.overhangs]
        # Lime mortar may fix an end, or not.
        self.looseness = [False, True] if member.get("wall") == "lime-mortar" else [False]
        self.weight = WEIGHT * member["loads"]["own_weight"]
        self.dead, self.live = self._actions(places)

    def _actions(self, places):
        member, loads = self.member, self.member["loads"]
        line = loads["dead"] + self.weight * moments_of(outline(member["section"]))[0]
        dead, live = [(places[0], places[-1], line * sum(member["spans"]))], {}
        width = member.get("rib_spacing", 100 if member["type"] == "slab" else 0)
        for i, (start, end) in enumerate(pairwise(places) if "live" in loads else []):
            light = self.code == PRUSSIA and _heaviest(loads) <= 0.1 * width
            together = light and i in self.real and len(self.real) > 1
            load = start, end, self.factor * loads["live"] * (end - start)
            live.setdefault("live" if together else f"live-span-{i + 1}", []).append(load)
        for key, name in ("points", "point"), ("patches", "patch"):
            for i, each in enumerate(loads.get(key, []), 1):
                start, end = (self._place(each.get("at", each.get(k))) for k in ("from", "to"))
                dead.append((start, end, each.get("dead", 0) * (end - start or 1)))
                if "live" in each:
                    force = self.factor * each["live"] * (end - start or 1)
                    live[f"{name}-{i}"] = [(start, end, force)]
        if self.portal and self.portal.keys() & {"wind", "push"}:
            push, far = self.portal.get("push", {"at": 0, "force": 0}), self.nodes[-1]
            at = min(push["at"], self.offset - HAIR / 10)
            wind = (0, self.offset, self.portal.get("wind", 0) * self.offset)
            live["wind-left"] = [wind, (at, at, push["force"])]
            live["wind-right"] = [(far - b, far - a, force) for a, b, force in live["wind-left"]]
        return dead, live

    def _place(self, at):
        """Along the chain. A load on a frame's right corner stays on its beam."""
        return np.minimum(at + self.offset, self.nodes[2] - 1e-9) if self.portal else at

    def width(self, span):
        """The effective width of the flange."""
        section, length = self.member["section"], self.member["spans"][span]
        if "web" not in section:
            return section["width"]
        spacing = self.member["rib_spacing"]
        limit = {
            AUSTRIA: min(8 * section["web"], 16 * section["flange"]),
            PRUSSIA: length / 3,
            RUSSIA: min(length / 3, 0.75 * spacing),
            FRANCE: min(length / 3, 0.75 * spacing),
        }
        return max(min(limit[self.code], section["width"]), section["web"])

    def chain(self, element, loose=False):
        """The structure that one element is solved in, and its first element."""
        if self.portal:
            height, span = self.offset, self.member["spans"][0]
            beam = moments_of(outline(self.member["section"], self.width(0)))[2]
            post = moments_of(outline(self.portal["column"]["section"]))[2]
            foot = "hinged" if self.portal["feet"] == "hinged" else "clamped"
            corners = [(0, 0), (0, height), (span, height), (span, 0)]
            return Chain(corners, [post, beam, post], [foot, "free", "free", foot]), 0
        kinds = [self.ends[0], *["simple"] * (len(self.nodes) - 2), self.ends[1]]
        first, last = 0, len(self.nodes) - 2
        if self.real:
            kinds = ["simple" if loose and each == "fixed" else each for each in kinds]
            group = sorted(self.real, key=lambda i: abs(i - element))[: _CONTINUITY.get(self.code)]
            first = first if self.real[0] in group else min(group)
            last = last if self.real[-1] in group else max(group)
        nodes = [(x, 0) for x in self.nodes[first : last + 2]]
        return Chain(nodes, [1] * (len(nodes) - 1), kinds[first : last + 2]), first

    def effects(self, element, x, axles, loose=False):
        """Forces and reactions of the dead load, each live action, and each place of a vehicle."""
        chain, first = self.chain(element, loose)
        weights = self.member["loads"].get("vehicle", {}).get("axles", [])
        length = sum(self.member["spans"])
        groups = [self.dead, *self.live.values()]
        for places in axles:
            forces = self.factor * np.array(weights) * (places >= 0) * (places <= length)
            groups.append(np.c_[self._place(places), self._place(places), forces])
        shift = self.nodes[first]
        loads = [(a - shift, b - shift, force) for group in groups for a, b, force in group]
        starts = np.cumsum([0, *map(len, groups[:-1])])
        forces, reactions = (
            np.add.reduceat(each, starts) for each in chain.solve(loads, element - first, x)
        )
        if self.portal:
            line = self.weight * moments_of(outline(self.portal["column"]["section"]))[0]
            forces[0, 2] += line * [self.offset - x, 0, x][element]
            reactions[0, [0, -1]] += line * self.offset
        return forces, reactions

    def sets(self):
        """Every set of the live actions, with the dead load first. The wind has one side."""
        every = np.array([(1, *on) for on in product((0, 1), repeat=len(self.live))], float)
        return every[every[:, -2:].sum(axis=1) < 2] if "wind-left" in self.live else every

    def journeys(self, steps):
        """Places of the axles: even steps both ways, and each axle beside each support."""
        vehicle = self.member["loads"].get("vehicle")
        if not vehicle:
            return []
        marks = supports(self.member)
        behind = np.cumsum([0, *vehicle["gaps"]])
        beside = [at + side for at in marks for side in (-2 * HAIR, 2 * HAIR)]
        found = []
        for train in behind, -behind:
            even = np.linspace(-train.max(), marks[-1] - train.min(), steps)
            found += [first + train for first in [*even, *np.subtract.outer(beside, train).flat]]
        return found
