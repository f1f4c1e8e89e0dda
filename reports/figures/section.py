"""A section to scale, with its bars and its stress diagram."""

import math
from collections.abc import Iterator, Sequence

from ...designs.along.rows import Row, edge_distance, offsets
from ...designs.model.section import Section
from ...locales import Language, msg
from ...mechanics.outline import OCTAGON_SIDE
from ...working.figures import StressPlane
from .. import maths
from ..blocks import Figure
from ..notation import localised_bars
from ..shapes import BLACK, DARK, LIGHT, PALE, Circle, Drawable, Label, Path, Point, rectangle

_MOST_WIDTH, _MOST_HEIGHT = 200.0, 105.0
_CENTRE, _FOOT, _HEAD = 160.0, 20.0, 20.0
_BASELINE, _STRESS_WIDTH = 400.0, 42.0
_MOST_BARS_DRAWN = 60


def section_figure(
    section: Section, steel: Sequence[Row], words: Language, plane: StressPlane | None = None
) -> Figure:
    drawing = _Drawing(section, words)
    shapes = [*drawing.concrete(plane), *drawing.dimensions(), *drawing.steel(steel)]
    if plane:
        shapes += drawing.stresses(plane)
    caption = (
        msg("The section to scale, in cm, and its stresses, in kg/cm². Compression is shaded.")
        if plane
        else msg("The section to scale, in cm.")
    )
    return Figure(words(caption), drawing.top + _HEAD, tuple(shapes))


class _Drawing:
    def __init__(self, section: Section, words: Language) -> None:
        self.section, self.words = section, words
        self.width, self.depth = section.full_width, section.full_depth
        self.scale = min(_MOST_WIDTH / self.width, _MOST_HEIGHT / self.depth)
        self.top = _FOOT + self.scale * self.depth
        self.left, self.right = (self.at(side * self.width / 2, 0)[0] for side in (-1, 1))

    def at(self, offset: float, level: float) -> Point:
        return _CENTRE + self.scale * offset, self.top - self.scale * level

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
        return [self.at(*p) for p in half] + [self.at(-x, level) for x, level in reversed(half)]

    def concrete(self, plane: StressPlane | None) -> Iterator[Drawable]:
        whole = self.outline(0, self.depth)
        yield Path(whole, stroke=None, fill=PALE)
        if plane and (zone := self._compressed(plane)):
            yield Path(self.outline(*zone, plane.effective_width), stroke=None, fill=LIGHT)
        yield Path([*whole, *whole[:2]], 0.9)

    def dimensions(self) -> Iterator[Drawable]:
        section = self.section
        outer = self.left - (32 if section.flange else 9)
        yield from self._dimension(
            (self.left, self.top + 7), (self.right, self.top + 7), self.width
        )
        yield from self._dimension((outer, _FOOT), (outer, self.top), self.depth)
        if section.web and section.flange:
            (start, _), (end, _) = self.at(-section.web / 2, 0), self.at(section.web / 2, 0)
            yield from self._dimension(
                (start, _FOOT - 7), (end, _FOOT - 7), section.web, below=True
            )
            x, y = self.left - 7, self.at(0, section.flange)[1]
            yield from self._dimension((x, y), (x, self.top), section.flange)

    def _dimension(
        self, start: Point, end: Point, size: float, below: bool = False
    ) -> Iterator[Drawable]:
        yield from _ticked(start, end)
        x, y, text = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, self.words.number(size)
        if start[0] == end[0]:
            yield Label((x - 4, y), text, "end")
        else:
            yield Label((x, y + (-6 if below else 6)), text)

    def steel(self, steel: Sequence[Row]) -> Iterator[Drawable]:
        edge, named = edge_distance(self.section, steel), set()
        labels: dict[float, list[str]] = {}
        for i, row in enumerate(steel):
            yield from self._row(steel, i, edge)
            if not (row.layer.ring and id(row.layer) in named):
                named.add(id(row.layer))
                labels.setdefault(row.depth, []).append(_steel_text(row, self.words))
        for depth, texts in labels.items():
            x, y = self.at(self.section.width_at(depth) / 2, depth)
            end = self.right + 10
            yield Path([(x + 2, y), (end - 2, y)], 0.25, DARK)
            yield Label((end, y), "+".join(texts), "start")

    def _row(self, steel: Sequence[Row], index: int, edge: float) -> Iterator[Drawable]:
        row = steel[index]
        reach = self.section.width_at(row.depth) / 2
        if height := row.layer.height:
            upper, lower = row.depth - height / 2, row.depth + height / 2
            half = min(height / 5, reach)
            yield Path([self.at(0, upper), self.at(0, lower)], 1.5)
            yield from (Path([self.at(-half, y), self.at(half, y)], 2) for y in (upper, lower))
        elif not row.number <= _MOST_BARS_DRAWN:
            yield Path([self.at(-0.8 * reach, row.depth), self.at(0.8 * reach, row.depth)], 1.6)
        else:
            radius = max(self.scale * row.thickest / 2, 0.8)
            for offset in offsets(self.section, steel, index, min(edge, reach / 2)):
                yield Circle(self.at(offset, row.depth), radius)

    def _compressed(self, plane: StressPlane) -> tuple[float, float] | None:
        if max(plane.top, plane.bottom) <= 0:
            return None
        if min(plane.top, plane.bottom) >= 0:
            return 0, self.depth
        axis = self.depth * plane.top / (plane.top - plane.bottom)
        return (0, axis) if plane.top > 0 else (axis, self.depth)

    def stresses(self, plane: StressPlane) -> Iterator[Drawable]:
        """The steel is drawn at a fifteenth, so that it lies on the concrete's line."""
        faces = [(0.0, plane.top), (self.depth, plane.bottom)]
        scale = _STRESS_WIDTH / (max(abs(plane.top), abs(plane.bottom)) or 1)

        def point(level: float, stress: float | None = None) -> Point:
            on_line = plane.top + (plane.bottom - plane.top) * level / self.depth
            return _BASELINE + scale * (on_line if stress is None else stress), self.at(0, level)[1]

        if zone := self._compressed(plane):
            corners = [point(zone[0], 0), point(zone[0]), point(zone[1]), point(zone[1], 0)]
            yield Path(corners, 0.6, BLACK, LIGHT)
            level, greatest = max(faces, key=lambda face: face[1])
            x, y = point(level)
            yield Label((x + 4, y), self._equals("sigma_b", greatest), "start")
        if plane.top * plane.bottom < 0:
            yield from self._axis(plane, point(0), point(self.depth))
        yield Path([point(0, 0), point(self.depth, 0)], 0.8)
        for level, stress in plane.steel:
            x, y = point(level) if zone else (_BASELINE - _STRESS_WIDTH, point(level)[1])
            yield Path(rectangle(_BASELINE, y - 0.7, x, y + 0.7), stroke=None, fill=BLACK)
            name = "sigma_e" if stress > 0 else "sigma_e_prime"
            yield Label((max(x, _BASELINE) + 4, y), self._equals(name, abs(stress)), "start")

    def _axis(self, plane: StressPlane, top: Point, bottom: Point) -> Iterator[Drawable]:
        axis = self.depth * plane.top / (plane.top - plane.bottom)
        y = self.at(0, axis)[1]
        yield Path([top, bottom], 0.4, dash=(2, 1.5))
        yield Path([(self.left - 4, y), (_BASELINE + 6, y)], 0.45, dash=(6, 1.5, 1, 1.5))
        if plane.cracked:
            face, x = top if plane.top > 0 else bottom, _BASELINE - 9
            yield from _ticked((x, y), (x, face[1]))
            size = axis if plane.top > 0 else self.depth - axis
            middle = y + math.copysign(max(abs(face[1] - y) / 2, 5.5), face[1] - y)
            yield Label((x - 4, middle), self._equals("x", size), "end")

    def _equals(self, name: str, value: float) -> maths.Math:
        return maths.joined(
            "=", [maths.symbol(name, self.words), maths.text(self.words.number(value))]
        )


def _steel_text(row: Row, words: Language) -> str:
    bars = row.layer.bars
    return localised_bars(bars.text, words) if bars else words.quantity(row.area, "cm2")


def _ticked(start: Point, end: Point) -> Iterator[Drawable]:
    yield Path([start, end], 0.3)
    for x, y in start, end:
        yield Path([(x - 1.6, y - 1.6), (x + 1.6, y + 1.6)], 0.6)
