"""The working that turns steel as it was found into the depths and areas of the formulas."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ...codes.language.tree import Node, number
from ...designs.along.reinforcement import greatest_loss, least_bottom_loss
from ...designs.along.rows import Row
from ...designs.along.stations import Station
from ...designs.model.covers import hoop_thickness
from ...designs.model.details import Spiral, Ties
from ...designs.notation.bars import BarGroup, Bars
from ...designs.notation.units import Measure
from ...locales import Message, msg
from ...working.simplify import filled, total

_WIRE = msg("Diameter of the stirrups before any rust")
_WHOLE_AREA = msg("Area of steel before any rust")
_WHOLE_PERIMETER = msg("Perimeter of the bars before any rust")
_WHOLE_INERTIA = msg("Second moment of the rolled section before any rust")
_CROSSED = msg("Thickness of the steel that the cross bars rest on")


class FoundSteel(NamedTuple):
    """Each method gives None where the design has nothing to convert. See `Derivations`."""

    station: Station
    read: Callable[[str, int | None], Node]
    given: Callable[[str, Measure, Message], Node]

    # From the cover

    def depth(self, layer: int) -> Node | None:
        row = self.station.steel[layer]
        if row.layer.cover is None or row.layer.ring:
            return None
        shape = "c + t + s / 2" if row.layer.face == "top" else "d - c - t - s / 2"
        parts = {"c": self.read("cover_i", layer), "t": self._outside(row), "s": self._size(layer)}
        return filled(shape, d=self.read("d", None), **parts)

    def ring(self, layer: int) -> Node:
        parts = {"c": self.read("cover_i", layer), "t": self._hoop(), "s": self._size(layer)}
        return filled("d - 2 * (c + t) - s", d=self.read("d", None), **parts)

    def hoop(self) -> Node | None:
        """The size of the thickest steel round the bars. None if that is unknown."""
        hoops = self.station.reinforcement.hoops
        thickest = max(hoops, key=hoop_thickness)
        if not thickest:
            return None
        if isinstance(thickest, Ties | Spiral):
            name = "tie_diameter" if isinstance(thickest, Ties) else "spiral_diameter"
            return self.read(name, None)
        return self.read("flat_thickness", None) if thickest.flat else self._wire()

    def _hoop(self) -> Node:
        there = hoop_thickness(*self.station.reinforcement.hoops)
        return self.read("hoop_thickness", None) if there else number(0)

    def _outside(self, row: Row) -> Node:
        """What lies between a layer and its cover."""
        layer, here = row.layer, self.station.reinforcement
        centre = row.depth if layer.face == "top" else here.member.section.full_depth - row.depth
        between = round(centre - layer.thickness / 2 - (layer.cover or 0), 6)
        if between <= hoop_thickness(*here.hoops) + 1e-6:
            return self._hoop()
        return self.given("t_x", Measure(between, "cm"), _CROSSED)

    def _size(self, layer: int) -> Node:
        own = self.station.steel[layer].layer
        if own.bars or own.height:
            return self.read("diameter_i" if own.bars else "height_i", layer)
        return number(0)

    # Square bars, and rust

    def area(self, layer: int) -> Node | None:
        own = self.station.steel[layer].layer
        if not (own.loss or (own.bars and own.bars.any_square)):
            return None
        if own.area:
            whole = self.given(f"F_or{layer + 1}", own.area, _WHOLE_AREA)
        else:
            whole = total([area_of(*each) for each in self._groups(layer)])
        return less(whole, self._loss(layer))

    def perimeter(self, layer: int) -> Node | None:
        own = self.station.steel[layer].layer
        if not (own.loss or (own.bars and own.bars.any_square)):
            return None
        if own.perimeter:
            whole = self.given(f"u_or{layer + 1}", own.perimeter, _WHOLE_PERIMETER)
        else:
            whole = total([_perimeter_of(*each) for each in self._groups(layer)])
        return _shrunk(whole, self._loss(layer))

    def inertia(self, layer: int) -> Node | None:
        own = self.station.steel[layer].layer
        if not (own.loss and own.inertia):
            return None
        whole = self.given(f"J_or{layer + 1}", own.inertia, _WHOLE_INERTIA)
        return less(whole, self._loss(layer))

    def breadth(self, layer: int) -> Node:
        return total([filled("n * s", n=n, s=size) for _, n, size in self._groups(layer)])

    def thinnest(self) -> Node | None:
        steel = self.station.steel
        layer = min(self._with_bars(), key=lambda i: steel[i].thinnest)
        if not steel[layer].layer.loss:
            return None
        size = min((size for _, _, size in self._groups(layer)), key=lambda each: each.value)
        return _shrunk(size, self._loss(layer))

    def gyration(self) -> Node:
        def left(each: tuple[int, BarGroup, Node]) -> float:
            return each[1].gyration * math.sqrt(1 - (self.station.steel[each[0]].layer.loss or 0))

        bars = ((i, group, size) for i in self._with_bars() for group, _, size in self._groups(i))
        layer, group, size = min(bars, key=left)
        whole = filled("s / sqrt(12)" if group.square else "s / 4", s=size)
        return _shrunk(whole, self._loss(layer))

    def bent_area(self) -> Node | None:
        here = self.station.reinforcement
        if not (here.bent_bars and (loss := greatest_loss(here.member))):
            return None
        return _rusted_area(here.bent_bars.bars, loss)

    def leaving_at_a_bend(self) -> tuple[float, Node]:
        """The area that one bend takes from the bottom, and its formula."""
        here = self.station.reinforcement
        assert here.bent_bars
        bars, loss = here.bent_bars.bars, least_bottom_loss(here)
        alike = loss == greatest_loss(here.member)
        formula = self.read("bent_area", None) if alike else _rusted_area(bars, loss)
        return bars.area(0) * (1 - loss), formula

    def anchored_perimeter(self) -> Node | None:
        member = self.station.member
        if not (member.anchorage and member.anchorage.bars and (loss := greatest_loss(member))):
            return None
        whole = total([_perimeter_of(*each) for each in _counted(member.anchorage.bars.groups)])
        return _shrunk(whole, number(loss))

    def _with_bars(self) -> list[int]:
        return [i for i, row in enumerate(self.station.steel) if row.layer.bars]

    def _loss(self, layer: int) -> Node:
        return self.read("loss_i", layer) if self.station.steel[layer].layer.loss else number(0)

    def _groups(self, layer: int) -> Iterator[tuple[BarGroup, Node, Node]]:
        """Each group of a row, with the number and the size of its bars."""
        row = self.station.steel[layer]
        groups = row.layer.bars.groups if row.layer.bars else ()
        for group in groups:
            size = self.read("diameter_i", layer) if len(groups) == 1 else typed(group.diameter)
            yield group, count_of(group, row), size

    # Stirrups

    def leg_area(self) -> Node:
        stirrups = self.station.reinforcement.stirrups
        assert stirrups
        if stirrups.flat:
            width, thickness = (self.read(name, None) for name in ("flat_width", "flat_thickness"))
            whole = filled("b * t", b=width, t=thickness)
        else:
            whole = filled("pi * dia**2 / 4", dia=self._wire())
        loss = self.read("stirrup_loss", None) if stirrups.loss else number(0)
        return less(whole, loss)

    def leg_diameter(self) -> Node | None:
        stirrups = self.station.reinforcement.stirrups
        if not (stirrups and (stirrups.flat or stirrups.loss)):
            return None
        return filled("sqrt(4 * F / pi)", F=self.read("leg_area", None))

    def _wire(self) -> Node:
        stirrups = self.station.reinforcement.stirrups
        assert stirrups
        if stirrups.loss and stirrups.diameter:
            return self.given("dia_or", stirrups.diameter, _WIRE)
        return self.read("stirrup_diameter", None)


def typed(value: float) -> Node:
    """A number of the design that has no symbol, with the digits of the table of data."""
    return number(float(f"{value:.6g}"))


def count_of(group: BarGroup, row: Row) -> Node:
    if not group.spacing:
        return number(row.number if row.layer.ring else group.count or 0)
    return filled("w / s", w=typed(row.breadth), s=typed(group.spacing))


def area_of(group: BarGroup, count: Node, size: Node) -> Node:
    return filled("n * s**2" if group.square else "n * pi * s**2 / 4", n=count, s=size)


def _perimeter_of(group: BarGroup, count: Node, size: Node) -> Node:
    return filled("n * 4 * s" if group.square else "n * pi * s", n=count, s=size)


def _counted(groups: Iterable[BarGroup]) -> Iterator[tuple[BarGroup, Node, Node]]:
    return ((group, number(group.count or 0), typed(group.diameter)) for group in groups)


def _rusted_area(bars: Bars, loss: float) -> Node:
    whole = total([area_of(*each) for each in _counted(bars.groups)])
    return less(whole, number(loss))


def less(area: Node, loss: Node) -> Node:
    return filled("F * (1 - k)", F=area, k=loss) if loss.value else area


def _shrunk(length: Node, loss: Node) -> Node:
    return filled("s * sqrt(1 - k)", s=length, k=loss) if loss.value else length
