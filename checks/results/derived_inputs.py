"""The working of the inputs that the user did not type, from those that they did.

The area, perimeter and diameter of sound round bars follow at a glance, and have none.
"""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...codes.inputs import facts
from ...codes.language.tree import Node, number
from ...designs.along.reinforcement import as_listed
from ...designs.along.rows import (
    Row,
    edge_distance,
    level_count,
    row_gaps,
    straight_bars,
    tightest_level,
)
from ...designs.along.stations import Station
from ...designs.model.fields import on_each_side
from ...designs.notation.units import Measure
from ...locales import Message, msg
from ...working.simplify import filled, total
from . import derived_forces
from .derived_concrete import CONCRETE_INPUTS, of_concrete
from .found_steel import FoundSteel, area_of, count_of, less, typed

_RING = msg("Diameter of the ring of bars")
_SAME_AREA = msg("Diameter of a round leg of the same area")
_HELD = msg("Buckling length of the frame's beam, which is held at its corners")


class WorkedInput(NamedTuple):
    """With no `text` it has the input's, and a formula that is one name has no line of its own."""

    formula: Node
    text: Message | None = None


class Derivations(NamedTuple):
    """`read` gives the leaf of an input, and `given` that of a measure that is no input."""

    station: Station
    read: Callable[[str, int | None], Node]
    given: Callable[[str, Measure, Message], Node]
    worked: Callable[[str, Node, Message], Node]
    """Writes the line of a length that is no input, and gives its leaf."""

    @property
    def found(self) -> FoundSteel:
        return FoundSteel(self.station, self.read, self.given)

    def of(self, name: str, layer: int | None) -> WorkedInput | None:
        """None for an input that is typed."""
        member, here = self.station.member, self.station.reinforcement
        if name == "L":
            return None if member.length else WorkedInput(self.read("l", None), _HELD)
        if name in CONCRETE_INPUTS:
            formula = of_concrete(name, member.concrete, self.read, self.given)
            return formula and WorkedInput(formula)
        if name == "tie_spacing":
            spiral = member.spiral and member.spiral.pitch == facts.tie_spacing(here)
            return WorkedInput(self.read("spiral_pitch" if spiral else "tie_pitch", None))
        if name == "stirrup_diameter":
            formula = self.found.leg_diameter()
            return formula and WorkedInput(formula, _SAME_AREA)
        if name in derived_forces.FORCES:
            formula = derived_forces.whole_force(name, self.station, self.read)
        elif name in derived_forces.CARRIED:
            formula = derived_forces.carried(name, self.station, self.given)
        elif layer is None:
            formula = _OF_SECTION[name](self) if name in _OF_SECTION else None
        else:
            formula = _OF_LAYER[name](self, layer) if name in _OF_LAYER else None
        return formula and WorkedInput(formula)

    # Where the bars lie

    def ring_depth(self, layer: int) -> Node | None:
        """The first bar of a ring stands at the top."""
        steel = self.station.steel
        if not (steel[layer].layer.ring and (bars := steel[layer].layer.bars)):
            return None
        place = sum(row.layer is steel[layer].layer for row in steel[:layer])
        angle = filled("2 * pi * i / n", i=number(place), n=number(bars.groups[0].count or 0))
        cosine = Node("cos", (angle,)) if place else number(1)
        return filled("(d - D * c) / 2", d=self.read("d", None), D=self._ring(layer), c=cosine)

    def edge(self) -> Node:
        steel = self.station.steel
        depths = [row.depth for row in steel]
        if min(depths) <= edge_distance(self.station.member.section, steel):
            return self.read("depth_i", depths.index(min(depths)))
        lowest = self.read("depth_i", depths.index(max(depths)))
        return filled("d - y", d=self.read("d", None), y=lowest)

    def breadth(self, layer: int) -> Node:
        row = self.station.steel[layer]
        if row.layer.bars and row.layer.bars.spaced:
            return self._width_at_layer(layer)
        if row.layer.bars and (row.layer.loss or row.layer.bars.any_square):
            return self.found.breadth(layer)
        return filled("u / pi", u=self.read("perimeter_i", layer))

    def bar_end(self, layer: int, right: bool) -> Node | None:
        """The spans up to a support, and the length from there that the layer gives."""
        row = self.station.steel[layer]
        sides = row.layer.short if row.layer.reach is None else row.layer.reach
        assert sides is not None
        length = on_each_side(sides)[1 if right else 0]
        forward = right == (row.layer.reach is not None)
        support = (row.stop if right else row.start) + (-length if forward else length)
        spans = self.station.member.beam.spans
        count = min(range(len(spans) + 1), key=lambda i: abs(sum(spans[:i]) - support))
        before = total([typed(span) for span in spans[:count]])
        return filled("x + a" if forward else "x - a", x=before, a=typed(length))

    def lateral_inertia(self) -> Node:
        """n bars over a width w have F·w²·(n + 1) / (12 (n − 1)), and a ring has F·D² / 8."""
        steel, terms = self.station.steel, []
        for i, row in enumerate(steel):
            count = level_count(steel, row)
            if not row.layer.ring and count > 1:
                share = f"({count} + 1) / (12 * ({count} - 1))" if count > 2 else "1 / 4"
                area, spread = self.read("area_i", i), self._spread(i, count)
                terms.append(filled(f"F * w**2 * {share}", F=area, w=spread))
            elif row.layer.ring:
                own = [j for j, each in enumerate(steel) if each.layer is row.layer]
                if i == own[0] and sum(steel[j].number for j in own) > 2:
                    area = total([self.read("area_i", j) for j in own])
                    terms.append(filled("F * D**2 / 8", F=area, D=self._ring(i)))
        return total(terms)

    def clear_gap(self) -> Node:
        """The least, between the bars of a row or of a ring."""
        steel = self.station.steel
        gaps = row_gaps(self.station.member.section, steel)
        layer = min(gaps, key=gaps.__getitem__)
        row, size = steel[layer], self.read("diameter_i", layer)
        if row.layer.ring and row.layer.bars:
            sine = Node("sin", (filled("pi / n", n=number(row.layer.bars.groups[0].count or 0)),))
            return filled("D * s - dia", D=self._ring(layer), s=sine, dia=size)
        count = level_count(steel, row)
        if row.layer.bars and row.layer.bars.spaced:
            return filled(f"w / {count} - dia", w=self._width_at_layer(layer), dia=size)
        return filled(f"w / {count - 1} - dia", w=self._spread(layer, count), dia=size)

    def _spread(self, layer: int, count: int) -> Node:
        """Between the centres of a row's outermost bars."""
        bars = self.station.steel[layer].layer.bars
        if bars and bars.spaced:
            return filled(f"w - w / {count}", w=self._width_at_layer(layer))
        edge = self.read("edge", None)
        if self.station.member.section.shape != "round":
            return filled("w - 2 * c", w=self._width_at_layer(layer), c=edge)
        size, depth = self.read("d", None), self.read("depth_i", layer)
        return filled("sqrt((d - 2 * c)**2 - (2 * y - d)**2)", d=size, c=edge, y=depth)

    def _width_at_layer(self, layer: int) -> Node:
        return self._width(self.station.steel[layer].depth, self.read("depth_i", layer))

    def _width(self, level: float, depth: Node) -> Node:
        """Of the concrete, at this depth from the top face."""
        section = self.station.member.section
        if not section.radial:
            return self.read("b" if section.width_at(level) == section.full_width else "b_0", None)
        if section.width_at(level) == section.full_depth:
            return self.read("d", None)
        if section.shape == "round":
            shape = "2 * sqrt(y * (d - y))"
        else:
            shape = (
                f"(sqrt(2) - 1) * d + 2 * {'y' if 2 * level < section.full_depth else '(d - y)'}"
            )
        return filled(shape, d=self.read("d", None), y=depth)

    def _ring(self, layer: int) -> Node:
        ring = self.station.steel[layer].layer.ring
        assert ring
        if self.station.steel[layer].layer.cover is not None:
            steel = self.station.steel
            first = next(i for i, row in enumerate(steel) if row.layer is steel[layer].layer)
            return self.worked("D_r", self.found.ring(first), _RING)
        return self.given("D_r", ring, _RING)

    # Whether the bars at one depth fit

    def level_bars(self) -> Node:
        """A bar whose centre is `a` off the level has a chord of √(ø² − (2a)²) there."""
        section, steel = self.station.member.section, self.station.steel
        level, terms = tightest_level(section, steel).depth, []
        for row in straight_bars(steel):
            apart = typed(abs(row.depth - level))
            for group in row.layer.bars.groups if row.layer.bars else ():
                if group.diameter > 2 * apart.value:
                    whole = group.square or not apart.value
                    chord = "n * dia" if whole else "n * sqrt(dia**2 - (2 * a)**2)"
                    count = count_of(group, row)
                    terms.append(filled(chord, n=count, dia=typed(group.diameter), a=apart))
        return total(terms)

    def level_room(self) -> Node:
        level = tightest_level(self.station.member.section, self.station.steel).depth
        return self._width(level, typed(level))

    # Areas of bars that are not those of this section

    def handing_over(self) -> Node:
        member = self.station.member
        steel = as_listed(member, self.station.location).steel
        return self._area(row for row in steel if 2 * row.depth < member.section.full_depth)

    def bent_up(self) -> Node | None:
        here = self.station.reinforcement
        if not (here.bent_up and here.bent_bars):
            return None
        area, formula = self.found.leaving_at_a_bend()
        return filled("k * F", k=number(round(here.bent_up / area)), F=formula)

    def listed_area(self) -> Node:
        return self._area(facts.heaviest_face(self.station.member))

    def area_other(self) -> Node:
        return self._area(facts.other_steel(self.station.reinforcement))

    def depth_other(self) -> Node | None:
        steel = facts.other_steel(self.station.reinforcement)
        if len(steel) < 2:
            return None
        terms = [filled("F * y", F=self._area([row]), y=typed(row.depth)) for row in steel]
        return filled("S / F", S=total(terms), F=self.read("area_other", None))

    def point_total(self, kind: str) -> Node:
        loads = self.station.member.loads
        return total([typed(getattr(each, kind) or 0) for each in (loads.points if loads else ())])

    def _area(self, steel: Iterable[Row]) -> Node:
        terms = []
        for row in steel:
            if not row.layer.bars:
                terms.append(typed(row.area))
                continue
            for group in row.layer.bars.groups:
                whole = area_of(group, count_of(group, row), typed(group.diameter))
                terms.append(less(whole, number(row.layer.loss or 0)))
        return total(terms)


_OF_SECTION: dict[str, Callable[[Derivations], Node | None]] = {
    "edge": Derivations.edge,
    "clear_gap": Derivations.clear_gap,
    "J_ez": Derivations.lateral_inertia,
    "level_bars": Derivations.level_bars,
    "level_room": Derivations.level_room,
    "handing_over": Derivations.handing_over,
    "bent_up": Derivations.bent_up,
    "listed_area": Derivations.listed_area,
    "area_other": Derivations.area_other,
    "depth_other": Derivations.depth_other,
    "thinnest": lambda here: here.found.thinnest(),
    "bar_gyration": lambda here: here.found.gyration(),
    "leg_area": lambda here: here.found.leg_area(),
    "hoop_thickness": lambda here: here.found.hoop(),
    "bent_area": lambda here: here.found.bent_area(),
    "anchored_perimeter": lambda here: here.found.anchored_perimeter(),
    "lift_above": lambda here: derived_forces.lifted(here.station, here.given),
    "point_dead": lambda here: here.point_total("dead"),
    "point_live": lambda here: here.point_total("live"),
}
_OF_LAYER: dict[str, Callable[[Derivations, int], Node | None]] = {
    "depth_i": lambda here, layer: here.ring_depth(layer) or here.found.depth(layer),
    "area_i": lambda here, layer: here.found.area(layer),
    "perimeter_i": lambda here, layer: here.found.perimeter(layer),
    "inertia_i": lambda here, layer: here.found.inertia(layer),
    "breadth_i": Derivations.breadth,
    "bars_from_i": lambda here, layer: here.bar_end(layer, right=False),
    "bars_to_i": lambda here, layer: here.bar_end(layer, right=True),
}
