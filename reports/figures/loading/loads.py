"""The static scheme with all its loads, their values and their places, in kg and m."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from ....designs.model.loads import Loads, Patch, PointLoad, Vehicle
from ....designs.model.member import Member
from ....designs.model.supports import Portal
from ....designs.notation.units import in_unit
from ....locales import Language, Message, msg
from ... import maths
from ...blocks import Figure
from ...maths import Math
from ...shapes import FIGURE_WIDTH, LIGHT, PALE, WHITE
from ..as_built.plan import SlabPlan
from ..drafting import marks
from ..drafting.layout import figures
from ..drafting.sketch import Sketch, text_width
from .scheme import SchemeSketch

_STRIP, _ROW = 10.5, 11.5
_MOST_IN_PLACE = 5
"""With more point loads and patches, they are numbered, and listed below the scheme."""


def loaded_scheme(member: Member, dead: float, words: Language) -> list[Figure]:
    """`dead` is the uniform dead load per length, with the own weight. It is NaN if not known."""
    assert member.loads
    return _Loaded(member, member.loads, words).figures(dead)


class _Loaded:
    def __init__(self, member: Member, loads: Loads, words: Language) -> None:
        self._member, self._loads, self._words = member, loads, words
        self._listed = len(loads.points) + len(loads.patches) > _MOST_IN_PLACE

    def figures(self, dead: float) -> list[Figure]:
        member, loads, words = self._member, self._loads, self._words
        uniform = {"g": dead, "p": member.per_length(loads.live)}
        if member.cross_span:
            width = member.load_width or math.nan
            texts = [self._value(k, load / width, "kg/m2") for k, load in uniform.items() if load]
            self._listed = True
            drawn = SlabPlan(member, 90, 48, words).with_loads(texts)
        else:
            drawn = self._scheme(uniform)
        key = _key(list(self._entries())) if self._listed else []
        return figures([drawn, *key], " ".join(map(words, self._caption())))

    def _caption(self) -> Iterator[Message]:
        member, loads = self._member, self._loads
        yield msg("The static scheme with its loads as given: g is dead load, and p is live load.")
        if loads.vehicle:
            yield msg("The vehicle moves, either way round.")
        if member.portal and (member.portal.wind or member.portal.push):
            yield msg("The wind may come from either side.")

    def _scheme(self, uniform: dict[str, float]) -> Sketch:
        member, loads, words = self._member, self._loads, self._words
        plain = len(member.beam.spans) == 1 and loads.uniform
        wide = 250 if plain else 300 if member.portal else 440
        scheme = SchemeSketch(member, wide, 60 if loads.uniform else 80, words)
        for (name, load), fill in zip(uniform.items(), (PALE, WHITE), strict=True):
            if load:
                scheme.spread(0, scheme.length, _STRIP, fill, self._value(name, load, "kg/m"))
                scheme.level += _STRIP
        self._patches(scheme)
        for number, point in enumerate(loads.points, 1):
            texts = [str(number)] if self._listed else self._point(number, point)
            scheme.force(point.at, *texts)
        if loads.vehicle:
            self._vehicle(scheme, loads.vehicle)
        if member.portal:
            self._frame(scheme, member.portal)
        self._dimensions(scheme)
        return scheme.sketch

    def _patches(self, scheme: SchemeSketch) -> None:
        """Those that do not overlap, with their texts, share a level."""
        base, levels = scheme.level, list[list[tuple[float, float]]]()
        for number, patch in enumerate(self._loads.patches, 1):
            text = (
                self._symbol(f"q_{number}")
                if self._listed
                else _listing(self._patch(number, patch))
            )
            left, right = scheme.scale * patch.start, scheme.scale * patch.stop
            width, x = text_width(text) + 6, (left + right) / 2
            if width > right - left:
                x = right + width / 2 if x < scheme.right / 2 else left - width / 2
            room = min(left, x - width / 2), max(right, x + width / 2)
            free = (
                i
                for i, taken in enumerate(levels)
                if all(room[1] <= a or b <= room[0] for a, b in taken)
            )
            if (level := next(free, len(levels))) == len(levels):
                levels.append([])
            levels[level].append(room)
            scheme.level = base + level * _ROW
            inside = width <= right - left
            scheme.spread(patch.start, patch.stop, _ROW, LIGHT, text if inside else "")
            if not inside:
                scheme.sketch.label(text, (x, scheme.level + _ROW / 2 + 0.4, "middle"), step=_ROW)
        scheme.level = base + len(levels) * _ROW

    def _vehicle(self, scheme: SchemeSketch, vehicle: Vehicle) -> None:
        """In a row of its own, to scale if it is no longer than the member."""
        sketch, behind = scheme.sketch, [0.0, *accumulate(vehicle.gaps)]
        if self._loads.points:
            scheme.level = sketch.bounds().top + 1
        shrunk = min(1, 0.85 * scheme.length / (behind[-1] or 1))
        places = [scheme.length / 2 + shrunk * (each - behind[-1] / 2) for each in behind]
        xs, y = [scheme.scale * each for each in places], scheme.level + 8
        marks.arrow(sketch, (xs[0], y), (xs[0] - 16, y), size=3.5)
        marks.arrow(sketch, (xs[0], y), (xs[-1] + 16, y), size=3.5)
        for number, (at, axle) in enumerate(zip(places, vehicle.axles, strict=True), 1):
            scheme.force(at, self._value(f"A_{number}", axle, "kg"))
        for (left, right), gap in zip(pairwise(xs), vehicle.gaps, strict=True):
            sketch.label(marks.metres(gap, self._words), ((left + right) / 2, y, "middle"))

    def _frame(self, scheme: SchemeSketch, portal: Portal) -> None:
        sketch, words, push = scheme.sketch, self._words, portal.push
        wind = self._value("w", portal.wind or 0, "kg/m")
        scheme.side_loads(portal, -1, wind, self._value("W", push.force if push else 0, "kg"))
        marks.upright(
            sketch, scheme.right + 12, scheme.foot, 0, marks.metres(portal.height, words), 1
        )
        if push and push.at < portal.height:
            top = scheme.foot + scheme.scale * push.at
            marks.upright(sketch, 9, scheme.foot, top, marks.metres(push.at, words), 1)

    def _dimensions(self, scheme: SchemeSketch) -> None:
        """The places of the loads from the supports, and under them the spans."""
        sketch, loads, words = scheme.sketch, self._loads, self._words
        y = scheme.foot - marks.SUPPORT_HEIGHT - 7
        places = [point.at for point in loads.points]
        places += [end for patch in loads.patches for end in (patch.start, patch.stop)]
        chain = sorted({round(x, 6) for x in (*scheme.supports, *places)})
        if not self._listed and len(chain) > len(scheme.supports):
            xs = [scheme.scale * x for x in chain]
            texts = [marks.metres(b - a, words) for a, b in pairwise(chain)]
            marks.across(sketch, xs, y + 1, texts)
            y = sketch.bounds().bottom - 6.5
        xs = [scheme.scale * x for x in scheme.supports]
        lengths = [marks.metres(span, words) for span in self._member.beam.spans]
        marks.spans_and_numbers(sketch, xs, y, scheme.numbers(), lengths)

    def _entries(self) -> Iterator[Math]:
        def place(*ends: float) -> Math:
            return marks.equals(
                "x", " … ".join(marks.metres(x, self._words) for x in ends), self._words
            )

        for number, point in enumerate(self._loads.points, 1):
            yield _listing([*self._point(number, point), place(point.at)])
        for number, patch in enumerate(self._loads.patches, 1):
            yield _listing([*self._patch(number, patch), place(patch.start, patch.stop)])

    def _point(self, number: int, point: PointLoad) -> list[Math]:
        forces = ("g", point.dead), ("p", point.live)
        return [self._value(f"P_{number}_{name}", force, "kg") for name, force in forces if force]

    def _patch(self, number: int, patch: Patch) -> list[Math]:
        loads = ("g", patch.dead), ("p", patch.live)
        return [
            self._value(f"q_{number}_{name}", self._member.per_length(load), "kg/m")
            for name, load in loads
            if load
        ]

    def _symbol(self, name: str) -> Math:
        return maths.symbol(name, self._words)

    def _value(self, name: str, value: float, unit: str) -> Math:
        if not math.isfinite(value):
            return self._symbol(name)
        return marks.equals(name, self._words.quantity(in_unit(value, unit), unit), self._words)


def _listing(parts: Sequence[Math]) -> Math:
    return maths.joined(";", list(parts))


def _key(entries: list[Math]) -> list[Sketch]:
    """In as many columns as fit. Each line is a sketch, so that a page may end between them."""
    width = max(map(text_width, entries), default=0) + 12
    count = max(int(FIGURE_WIDTH / width), 1)
    lines = []
    for first in range(0, len(entries), count):
        line = Sketch()
        for i, entry in enumerate(entries[first : first + count]):
            line.label(entry, (i * width, 0, "start"))
        if len(entries) > count:
            line.reserve(0, FIGURE_WIDTH)
        lines.append(line)
    return lines
