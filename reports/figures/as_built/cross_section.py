"""A cross-section to scale: its concrete, its bars, what binds them, and its dimensions."""

import math
from collections.abc import Sequence

from ....designs.along.rows import Row, edge_distance, offsets
from ....designs.model.details import Stirrups, Ties
from ....designs.model.section import UNKNOWN_LAYER, Layer, Section
from ....designs.notation.bars import diameter_text
from ....locales import Language, msg
from ....mechanics.outline import OCTAGON_SIDE
from ....working.figures import Binding
from ... import maths
from ...maths import Math
from ...notation import hoops as hoops_text
from ...notation import localised_bars, spaced
from ...shapes import BLACK, DARK, PALE, Point, rectangle
from ..drafting import marks
from ..drafting.sketch import LINE, Sketch, ring

_MOST_BARS_DRAWN, _MOST_LEGS_DRAWN = 60, 12
_FLANGE_PITCH = 3.0
"""In diameters."""
_LEAST_BAR = 0.7
"""The radius, in points, below which a bar would not show."""


def steel_text(layer: Layer, words: Language) -> str:
    if layer is UNKNOWN_LAYER:
        return words(msg("bars unknown"))
    if layer.bars:
        return localised_bars(layer.bars.text, words)
    return words.quantity(layer.area or 0, "cm2")


class CrossSection:
    """The middle of its top face is the sketch's origin. `scale` is in points to the cm."""

    def __init__(self, section: Section, scale: float, words: Language) -> None:
        self.sketch, self.section, self.scale, self.words = Sketch(), section, scale, words
        self.depth = section.full_depth
        self.right, self.foot = self.at(section.full_width / 2, self.depth)
        self._notes: list[tuple[Point, str | Math]] = []

    def at(self, offset: float, level: float) -> Point:
        return self.scale * offset, -self.scale * level

    def _axis(self, width: float) -> float:
        """Of a part of this width. An edge beam's web is flush with the left of its flange."""
        return (width - self.section.full_width) / 2 if self.section.sides == 1 else 0.0

    def outline(self, upper: float, lower: float, widest: float = math.inf) -> list[Point]:
        """The concrete between two depths."""
        section, depth = self.section, self.depth
        if section.shape == "round":
            bends = [depth / 2 * (1 - math.cos(math.pi * i / 24)) for i in range(25)]
        elif section.shape == "octagon":
            bends = [depth * (1 - OCTAGON_SIDE) / 2, depth * (1 + OCTAGON_SIDE) / 2]
        else:
            bends = [section.flange, section.flange * (1 + 1e-9)] if section.flange else []
        levels = [upper, *(level for level in bends if upper < level < lower), lower]
        half = [(min(section.width_at(level), widest) / 2, level) for level in levels]
        right = [self.at(self._axis(2 * x) + x, level) for x, level in half]
        return right + [self.at(self._axis(2 * x) - x, level) for x, level in reversed(half)]

    def draw(
        self,
        steel: Sequence[Row],
        binding: Binding | None,
        shaded: tuple[list[Point], float] | None = None,
    ) -> None:
        """`shaded` is a part of the concrete, with its grey."""
        whole = self.outline(0, self.depth)
        self.sketch.area(whole, PALE)
        if shaded:
            self.sketch.area(*shaded)
        self.sketch.line(*whole, *whole[:2], width=0.8)
        self._dimensions()
        if any(row.unknown for row in steel):
            self._unknown_bars()
            steel = [row for row in steel if not row.unknown]
        if binding:
            self._binding(binding, steel)
        self._steel(steel)
        self._write_notes()

    def _unknown_bars(self) -> None:
        web = self.section.web_width
        left, right = (
            self.at(self._axis(web) + way * 0.35 * web, self.depth / 6) for way in (-1, 1)
        )
        self.sketch.line(left, right, width=1.2, dash=marks.DASHED)
        self._notes.append((right, steel_text(UNKNOWN_LAYER, self.words)))

    def _dimensions(self) -> None:
        sketch, section, number = self.sketch, self.section, self.words.number
        self._width(6, section.full_width, side=1)
        marks.upright(sketch, -self.right - 6, self.foot, 0, number(self.depth))
        if section.web and section.flange:
            self._width(self.foot - 6, section.web, side=-1)
            x, y = -self.right + 5, -self.scale * section.flange
            if section.sides == 1:
                x = self.scale * section.web / 2  # the middle of the overhang
            marks.dimension_line(sketch, (x, y), (x, 0))
            sketch.label(number(section.flange), (x - 2, y - 6.5, "start"), step=-LINE)

    def _width(self, y: float, size: float, side: int) -> None:
        """Its number stands in the line, or to the left of a short one."""
        text, x, half = (
            self.words.number(size),
            self.scale * self._axis(size),
            self.scale * size / 2,
        )
        marks.dimension_line(self.sketch, (x - half, y), (x + half, y))
        fits = 2 * half > 5 * len(text) + 8
        self.sketch.label(
            text, (x, y, "middle") if fits else (x - half - 4, y, "end"), step=side * LINE
        )

    def _steel(self, steel: Sequence[Row]) -> None:
        """Each layer gets a note with its depth, or with the diameter of its ring."""
        edge, number = edge_distance(self.section, steel), self.words.number
        for i, row in enumerate(steel):
            self._row(steel, i, edge)
            if not row.layer.ring:
                width = self.section.width_at(row.depth)
                at = self.at(self._axis(width) + width / 2, row.depth)
                self._note_bars(at, row.layer, marks.equals("y", number(row.depth), self.words))
            elif not i or steel[i - 1].layer is not row.layer:  # the top of a ring
                size = marks.equals("D", number(row.layer.ring), self.words)
                self._note_bars(self.at(0, row.depth), row.layer, size)
        if depths := sorted({row.depth for row in steel if not row.layer.ring}):
            x = self.right + 6
            marks.dimension_line(self.sketch, (x, 0), *((x, -self.scale * y) for y in depths))

    def _note_bars(self, at: Point, layer: Layer, size: Math) -> None:
        self._notes.append((at, maths.row(maths.text(f"{steel_text(layer, self.words)}; "), size)))

    def _row(self, steel: Sequence[Row], index: int, edge: float) -> None:
        sketch, row = self.sketch, steel[index]
        reach = self.section.width_at(row.depth) / 2
        axis = self._axis(2 * reach)
        if height := row.layer.height:
            upper, lower = row.depth - height / 2, row.depth + height / 2
            half = min(height / 5, reach)
            sketch.line(self.at(axis, upper), self.at(axis, lower), width=1.2)
            for level in upper, lower:
                sketch.line(self.at(axis - half, level), self.at(axis + half, level), width=1.6)
        elif not row.number <= _MOST_BARS_DRAWN:
            ends = (self.at(axis + way * 0.8 * reach, row.depth) for way in (-1, 1))
            sketch.line(*ends, width=1.4)
        else:
            radius = max(self.scale * row.thickest / 2 - 0.2, _LEAST_BAR)  # less half its outline
            edge = min(edge, reach / 2)
            drawn_in = self._drawn_in(steel, row, edge)
            places = offsets(self.section, steel, index, edge + drawn_in)
            squares = sorted(places, key=abs)[: _square_count(row, 2 * reach, len(places))]
            for offset in places:
                x, y = self.at(self._axis(2 * (reach - drawn_in)) + offset, row.depth)
                if offset in squares:
                    sketch.area(
                        rectangle(x - radius, y - radius, x + radius, y + radius), BLACK, 0.4
                    )
                else:
                    sketch.circle((x, y), radius)

    def _drawn_in(self, steel: Sequence[Row], row: Row, edge: float) -> float:
        """Counted bars in a flange keep over the web as far as they have room."""
        section = self.section
        level = [each for each in steel if each.depth == row.depth and each.layer.bars]
        if not level or section.width_at(row.depth) == section.web_width or section.radial:
            return 0.0
        pitch = _FLANGE_PITCH * max(each.thickest for each in level)
        needed = pitch * (sum(each.number for each in level) - 1) + 2 * edge
        return max(section.full_width - max(section.web_width, needed), 0) / 2

    def _binding(self, binding: Binding, steel: Sequence[Row]) -> None:
        words, centre = self.words, self.at(0, self.depth / 2)
        if binding.hoops or binding.unknown_hoops:
            self._hoops(binding.hoops, steel)
        if spiral := binding.spiral:
            radius = self.scale * spiral.core / 2
            self.sketch.line(*ring(centre, radius), width=0.7)
            wire = spaced(f"ø{diameter_text(spiral.diameter)}", spiral.pitch, words)
            name = maths.text(words(msg("spiral {wire}", wire=wire)) + "; ")
            size = marks.equals("D_k", words.number(spiral.core), words)
            self._notes.append(((0.94 * radius, centre[1] + 0.34 * radius), maths.row(name, size)))
        if core := binding.core:
            outer, inner = (self.scale * (core.diameter / 2 - each) for each in (0, core.wall))
            self.sketch.circle(centre, outer, DARK)
            if inner > 0:
                self.sketch.circle(centre, inner, PALE)
            size_text = f"{words.number(core.diameter)} × {words.number(core.wall)}"
            name_text = words(msg("cast-iron tube {size}", size=size_text))
            self._notes.append(((0.8 * outer, centre[1] - 0.6 * outer), name_text))

    def _hoops(self, hoops: Stirrups | Ties | None, steel: Sequence[Row]) -> None:
        """They lie round the outermost bars. None stands for those that are unknown."""
        section, depth = self.section, self.depth
        axis, dash = self.scale * self._axis(section.web_width), () if hoops else marks.DASHED
        bars = [row for row in steel if row.layer.bars]
        thickest = max((row.thickest for row in bars), default=0)
        half = max(
            thickest / 2 + (hoops.thickness / 2 if hoops else 0), (_LEAST_BAR + 0.5) / self.scale
        )
        edge = min(edge_distance(section, bars), section.least_side / 4) if bars else 0
        cover = max(edge - half, section.least_side / 30)
        if section.radial:
            radius = self.scale * (depth / 2 - cover)
            self.sketch.line(*ring(self.at(0, depth / 2), radius), width=0.5, dash=dash)
            side = radius
        else:
            side, foot = self.at(section.web_width / 2 - cover, depth - cover)
            top = -self.scale * cover
            corners = rectangle(axis - side, foot, axis + side, top)
            self.sketch.line(*corners, *corners[: 2 if hoops else 1], width=0.5, dash=dash)
            legs = min(hoops.legs, _MOST_LEGS_DRAWN) if isinstance(hoops, Stirrups) else 2
            for leg in range(1, legs - 1):
                x = axis + side * (2 * leg / (legs - 1) - 1)
                self.sketch.line((x, foot), (x, top), width=0.4)
        text = (
            hoops_text(hoops, self.words) if hoops else self.words(msg("stirrups or ties unknown"))
        )
        self._notes.append(((axis + side, self.foot / 2), text))

    def _write_notes(self) -> None:
        """To the right, each as near to the height of its steel as the others permit."""
        notes = sorted(self._notes, key=lambda note: -note[0][1])
        heights = _kept_apart([y for (_, y), _ in notes])
        for ((x, y), text), height in zip(notes, heights, strict=True):
            marks.leader(self.sketch, (x, y), (self.right + 8, y), (self.right + 12, height))
            self.sketch.label(text, (self.right + 14, height, "start"), step=-LINE)


def _square_count(row: Row, width: float, drawn: int) -> int:
    """How many of the bars that are drawn in a row are square."""
    groups = row.layer.bars.groups if row.layer.bars else ()
    if all(group.square for group in groups):
        return drawn
    return round(sum(group.number_in(width) for group in groups if group.square))


def _kept_apart(heights: list[float]) -> list[float]:
    """Falling heights, at least a line apart. Those that would touch spread about their mean."""
    groups: list[list[float]] = []
    for i, height in enumerate(heights):
        groups.append([height + i * LINE])
        while len(groups) > 1 and _mean(groups[-1]) > _mean(groups[-2]):
            groups[-2:] = [groups[-2] + groups[-1]]
    levels = (_mean(group) for group in groups for _ in group)
    return [level - i * LINE for i, level in enumerate(levels)]


def _mean(values: list[float]) -> float:
    return sum(values) / len(values)
