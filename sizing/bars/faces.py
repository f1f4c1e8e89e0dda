"""Real bars along one face of a section, or in a ring, with their cover and gaps."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...designs.along.rows import rows
from ...designs.model.section import MOST_IN_RING, Layer, Section
from ...designs.notation.bars import BarGroup, Bars, bar_area
from ...designs.notation.units import Measure
from ..rounding import cm, round_down, round_up
from ..side import Side

MOST_ROWS = 3
WIDEST_SLAB_SPACING, WIDEST_SPACING = 20.0, 25.0
_FEWEST_IN_ROW, _FEWEST_IN_RING = 2, 6
_SPACING_STEP, _DEPTH_STEP = 0.5, 0.1
# At nearly the same weight, fewer bars and fewer rows are easier to build.
_EFFORT_PER_BAR, _EFFORT_PER_ROW = 0.004, 0.04
_TIE_BREAK = 1e-6


class FaceBars(NamedTuple):
    """Equal bars in one row or several. The least `effort` is preferred."""

    layers: tuple[Layer, ...]
    area: float
    effort: float
    number: float = 0.0

    @property
    def size(self) -> Measure | None:
        return next((layer.bars.thickest for layer in self.layers if layer.bars), None)


NO_BARS = FaceBars((), 0.0, 0.0)


@dataclass(frozen=True)
class Face:
    """`slots` are the numbers of the member's open layers here, from the outermost."""

    section: Section
    side: Side
    slots: tuple[int, ...]
    given: tuple[Layer, ...]
    """The open layer of each slot. The depth of one with a cover is that of its bars' outside."""
    diameters: tuple[Measure, ...]
    cover: float
    gap: float
    taken: float
    """How far in from the face other steel reaches, with the gap that it needs."""
    spaced: bool
    """The bars are given by their spacing, as in a solid slab."""
    by_weight_alone: bool

    @property
    def depths(self) -> tuple[Measure | None, ...]:
        """The depth that each slot is given, whatever its bars."""
        return tuple(layer.depth if layer.cover is None else None for layer in self.given)

    def with_given_cover(self) -> "Face":
        """The outermost slot's own cover, with the stirrups under it, stands for the usual one."""
        if self.given and self.given[0].cover is not None and (depth := self.given[0].depth):
            return replace(self, cover=self.from_face(depth))
        return self

    def options(self, area: float, perimeter: float = 0.0) -> list[FaceBars]:
        """For each diameter, the fewest bars that have this area and perimeter, if they fit."""
        counts = (
            (size, max(area / bar_area(size), perimeter / (math.pi * size)))
            for size in self.diameters
        )
        found = (self.bars(size, count) for size, count in counts)
        return sorted(filter(None, found), key=lambda chosen: chosen.effort)

    def bars(self, size: Measure, count: float, taken: float = 0.0) -> FaceBars | None:
        """At least `count` bars of this size, inward of `taken`. None if they do not fit."""
        count = count if self.spaced else math.ceil(count - 1e-9)
        key = size, count, max(taken, self.taken)
        if key not in self._arranged:
            face = replace(self, taken=taken) if taken > self.taken else self
            self._arranged[key] = face._arrange(size, count)
        return self._arranged[key]

    def to_centroid(self, bars: FaceBars) -> float:
        """From the face."""
        steel = rows(self.section, bars.layers)
        return sum(self.from_face(row.depth) * row.area for row in steel) / bars.area

    @cached_property
    def _arranged(self) -> dict[tuple[Measure, float, float], FaceBars | None]:
        """A search asks for the same bars again and again."""
        return {}

    def _arrange(self, size: Measure, count: float) -> FaceBars | None:
        distances = self._distances(size)
        if not distances:
            return None
        groups = self._spaced(size, count) if self.spaced else self._rows(size, count, distances)
        if not groups or len(groups) > len(distances):
            return None
        layers = tuple(map(self._layer, range(len(groups)), groups, distances))
        number = sum(group.number_in(self.section.full_width) for group in groups)
        bars = sum(group.number_in(100) for group in groups)
        area = number * bar_area(size)
        effort = self._effort(area, bars, added_rows=len(groups) - self.least_rows)
        return FaceBars(layers, area, effort, number)

    def _layer(self, row: int, group: BarGroup, distance: float) -> Layer:
        bars, depth = Bars((group,)), cm(self.from_face(distance))
        if row >= len(self.given):
            return Layer.model_construct(bars=bars, depth=depth)
        own = self.given[row]
        if own.cover is None:
            return Layer.model_construct(bars=bars, depth=own.depth or depth)
        return own.model_copy(update={"bars": bars, "depth": depth})

    def beside(self, chosen: FaceBars, thickest: float) -> FaceBars | None:
        """The same bars, as far in as the section's thickest: a check keeps one edge distance."""
        if not chosen.size or chosen.size >= thickest:
            return chosen
        return self.bars(chosen.size, chosen.number, self.cover + (thickest - chosen.size) / 2)

    @property
    def least_rows(self) -> int:
        return max(len(self.slots), 1)

    def from_face(self, depth: float) -> float:
        """A depth from the top as a distance from this face, or the other way round."""
        return depth if self.side is Side.TOP else self.section.full_depth - depth

    def _effort(self, area: float, bars: float, added_rows: int = 0) -> float:
        labour = _EFFORT_PER_BAR * bars + _EFFORT_PER_ROW * added_rows
        return area * (1 + (_TIE_BREAK * labour if self.by_weight_alone else labour))

    def _distances(self, size: float) -> list[float]:
        """From the face to each row that these bars could stand in."""
        given = [
            self.from_face(layer.depth) + (0 if layer.cover is None else size / 2)
            for layer in self.given
            if layer.depth
        ]
        # A depth that leaves no bar its cover is the user's decision, and the check notes it.
        cover = self.cover
        if given and self.given[0].cover is None and given[0] < cover + self.diameters[0] / 2:
            cover = min(given[0] / 2, cover)
        nearest, found = cover + size / 2, []
        for distance in given:
            if distance < nearest - 1e-9:
                return []
            found.append(distance)
            nearest = distance + size + max(self.gap, size)
        most = self.least_rows if self.spaced else max(MOST_ROWS, self.least_rows)
        while len(found) < most:
            distance = round_up(max(nearest, self.taken + size / 2), _DEPTH_STEP)
            if distance + (size + max(self.gap, size)) / 2 > self.section.full_depth / 2:
                break
            found.append(distance)
            nearest = distance + size + max(self.gap, size)
        return found

    def _spaced(self, size: Measure, count: float) -> list[BarGroup]:
        exact = self.least_rows * self.section.full_width / max(count, 1e-9)
        spacing = round_down(min(exact, WIDEST_SLAB_SPACING), _SPACING_STEP)
        fits = spacing >= size + max(self.gap, size)
        return [BarGroup(size, spacing=cm(spacing))] * self.least_rows if fits else []

    def _rows(self, size: Measure, count: float, distances: list[float]) -> list[BarGroup]:
        """Given layers share the bars equally. Otherwise the outer row is filled first."""
        rooms = [self._room(size, distance, distances[0]) for distance in distances]
        between = self.section.web_width - 2 * distances[0]
        fewest = max(math.ceil(between / WIDEST_SPACING) + 1, _FEWEST_IN_ROW)
        if self.least_rows > 1:
            each = max(math.ceil(count / self.least_rows - 1e-9), fewest)
            fits = each <= min(rooms[: self.least_rows])
            return [BarGroup(size, each)] * self.least_rows if fits else []
        left, groups = max(math.ceil(count - 1e-9), fewest), []
        for room in rooms:
            if room < _FEWEST_IN_ROW:
                break
            groups.append(BarGroup(size, max(min(left, room), _FEWEST_IN_ROW)))
            left -= room
            if left <= 0:
                return groups
        return []

    def _room(self, size: float, distance: float, outermost: float) -> int:
        """How many bars a row holds. They keep as far from the sides as from the face."""
        depth = self.from_face(distance)
        width = min(self.section.width_at(depth + side * size / 2) for side in (-1, 1))
        edge = max(min(outermost, width / 3), min(self.cover + size / 2, outermost))
        return math.floor((width - 2 * edge) / (size + max(self.gap, size)) + 1e-9) + 1


@dataclass(frozen=True)
class Ring(Face):
    """The bars of a round or octagonal column. `ring` is its diameter, if that is given."""

    ring: Measure | None = None

    def _arrange(self, size: Measure, count: float) -> FaceBars | None:
        widest = round_down(self.section.full_depth - 2 * self.cover - size, _DEPTH_STEP)
        ring = self.ring or cm(max(widest, _DEPTH_STEP))
        # An even number is the same seen from the top and from the bottom.
        number = max(2 * math.ceil(count / 2 - 1e-9), _FEWEST_IN_RING)
        pitch = ring * math.sin(math.pi / number)
        if number > MOST_IN_RING or ring > widest or pitch < size + max(self.gap, size):
            return None
        layer = Layer.model_construct(bars=Bars((BarGroup(size, number),)), ring=ring)
        if self.given[0].cover is not None:
            layer = self.given[0].model_copy(update={"bars": layer.bars, "ring": ring})
        area = number * bar_area(size)
        return FaceBars((layer,), area, self._effort(area, number), number)
