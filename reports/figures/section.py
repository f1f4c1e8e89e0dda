"""A section in the working, with its stress diagram."""

import math
from collections.abc import Sequence

from ...designs.along.rows import Row
from ...designs.model.section import Section
from ...locales import Language, msg
from ...working.figures import Binding, StressPlane
from ..blocks import Figure
from ..shapes import BLACK, FIGURE_WIDTH, LIGHT, Point, rectangle
from .as_built.cross_section import CrossSection
from .drafting import marks
from .drafting.layout import figure
from .drafting.sketch import Sketch

_MOST_WIDTH, _MOST_HEIGHT = 180.0, 54.0
_STRESS_WIDTH = 34.0
_ROOM_FOR_X = 52.0


def section_figure(
    section: Section,
    steel: Sequence[Row],
    words: Language,
    plane: StressPlane | None = None,
    binding: Binding | None = None,
) -> Figure:
    def drawn(scale: float) -> Sketch:
        drawing = CrossSection(section, scale, words)
        zone = plane and _compressed(plane, section.full_depth)
        shaded = (drawing.outline(*zone, plane.effective_width), LIGHT) if plane and zone else None
        drawing.draw(steel, binding, shaded)
        if plane:
            _StressDiagram(drawing, plane).draw(zone)
        return drawing.sketch

    scale = min(_MOST_WIDTH / section.full_width, _MOST_HEIGHT / section.full_depth)
    sketch = drawn(scale)
    if (excess := sketch.bounds().width - FIGURE_WIDTH) > 0:  # long names of bars
        sketch = drawn(max(scale - excess / section.full_width, scale / 4))
    caption = (
        msg("The section to scale, in cm, and its stresses, in kg/cm². Compression is shaded.")
        if plane
        else msg("The section to scale, in cm.")
    )
    return figure(sketch, words(caption))


def _compressed(plane: StressPlane, depth: float) -> tuple[float, float] | None:
    """The depths between which the concrete is in compression."""
    if max(plane.top, plane.bottom) <= 0:
        return None
    if min(plane.top, plane.bottom) >= 0:
        return 0, depth
    axis = depth * plane.top / (plane.top - plane.bottom)
    return (0, axis) if plane.top > 0 else (axis, depth)


class _StressDiagram:
    """To the right of a section. The steel's stress over n lies on the concrete's line."""

    def __init__(self, drawing: CrossSection, plane: StressPlane) -> None:
        self._drawing, self._sketch, self._plane = drawing, drawing.sketch, plane
        self._baseline = self._sketch.bounds().right + _ROOM_FOR_X
        self._scale = _STRESS_WIDTH / (max(abs(plane.top), abs(plane.bottom)) or 1)

    def draw(self, zone: tuple[float, float] | None) -> None:
        sketch, plane, depth, point = self._sketch, self._plane, self._drawing.depth, self._point
        if zone:
            corners = [point(zone[0], 0), point(zone[0]), point(zone[1]), point(zone[1], 0)]
            sketch.area(corners, LIGHT, 0.6)
            level, greatest = max((0.0, plane.top), (depth, plane.bottom), key=lambda face: face[1])
            self._name(point(level), "sigma_b", greatest)
        if plane.top * plane.bottom < 0:
            self._neutral_axis()
        sketch.line(point(0, 0), point(depth, 0), width=0.8)
        for level, stress in plane.steel:
            x, y = point(level) if zone else (self._baseline - _STRESS_WIDTH, point(level)[1])
            sketch.area(rectangle(self._baseline, y - 0.7, x, y + 0.7), BLACK)
            name = "sigma_e" if stress > 0 else "sigma_e_prime"
            self._name((max(x, self._baseline), y), name, abs(stress))

    def _point(self, level: float, stress: float | None = None) -> Point:
        """Without a `stress`, on the line of the stresses."""
        plane, drawing = self._plane, self._drawing
        if stress is None:
            stress = plane.top + (plane.bottom - plane.top) * level / drawing.depth
        return self._baseline + self._scale * stress, -drawing.scale * level

    def _name(self, at: Point, symbol: str, stress: float) -> None:
        """A label that would meet another moves towards the middle of the depth."""
        words, (x, y) = self._drawing.words, at
        step = math.copysign(1, self._drawing.foot / 2 - y)
        text = marks.equals(symbol, words.number(stress), words)
        # An index hangs below its line, so these stand further apart than plain labels.
        self._sketch.label(text, (x + 4, y, "start"), step=11 * step)

    def _neutral_axis(self) -> None:
        sketch, plane, drawing = self._sketch, self._plane, self._drawing
        axis = drawing.depth * plane.top / (plane.top - plane.bottom)
        y, x = -drawing.scale * axis, self._baseline - 7
        sketch.line(self._point(0), self._point(drawing.depth), width=0.4, dash=marks.DASHED)
        for left, right in (-drawing.right - 3, drawing.right + 3), (x - 4, self._baseline + 6):
            sketch.line((left, y), (right, y), width=0.45, dash=marks.AXIS)
        if plane.cracked:
            face, size = (0.0, axis) if plane.top > 0 else (drawing.foot, drawing.depth - axis)
            marks.dimension_line(sketch, (x, y), (x, face))
            middle = y + math.copysign(max(abs(face - y) / 2, 5.5), face - y)
            text = marks.equals("x", drawing.words.number(size), drawing.words)
            sketch.label(text, (x - 3.5, middle, "end"))
