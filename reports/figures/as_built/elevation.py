"""A beam, a slab or a frame from the side, with its steel."""

import math
from collections.abc import Sequence

from ....designs.along.reinforcement import with_depths
from ....designs.along.rows import edge_distance, rows
from ....designs.model.covers import column_bars
from ....designs.model.member import Member
from ....designs.model.supports import Portal
from ....locales import Language
from ...notation import hoops, spaced
from ...shapes import LIGHT, MID, PALE, Point, rectangle
from ..drafting import marks
from ..drafting.sketch import Place, Sketch
from .bar_runs import bar_runs, bends, stirrup_zones, unknown_stirrups
from .drawn_bars import DrawnBars

_CLOSEST = 1.7
"""In points. Stirrups that would stand closer are thinned out."""


class Elevation:
    """Some `spans` of a member, with its top face at y = 0.

    `scale` is in points to the cm along it, and its depth is drawn `stretch` times as large.
    """

    def __init__(
        self, member: Member, spans: range, scale: float, stretch: int, words: Language
    ) -> None:
        self.sketch, self._member, self._words = Sketch(), member, words
        self._scale, self._down = scale, scale * stretch
        self._spans, self._supports = spans, member.beam.span_ends
        self._start, self._stop = self._supports[spans.start], self._supports[spans.stop]
        self._foot = -self._down * member.section.full_depth
        beyond = beyond_supports(member)
        self._left = scale * (self._start - (0 if spans.start else beyond[0]))
        self._right = scale * (
            self._stop + (beyond[1] if spans.stop == len(member.beam.spans) else 0)
        )

    def draw(self, sections: Sequence[tuple[float, str]]) -> Sketch:
        """`sections` are the places and names of the cuts. That of a frame's column is at NaN."""
        member, scale = self._member, self._scale
        runs = [r for r in bar_runs(member) if r.right.x > self._start and r.left.x < self._stop]
        # Where all the bars run from end to end, the section names them well enough.
        ends = {(run.left.x, run.right.x) for run in runs}
        pulled_out = [] if ends == {(0, self._supports[-1])} else runs
        bars = DrawnBars(self.sketch, member, scale, (self._start, self._stop), self._words)
        self._concrete()
        top = self._stirrups()
        for run in runs:
            bars.in_place(run, self._down)
        marked: set[str] = set()
        for x, name in sections:
            if self._start <= x <= self._stop:
                self._section_mark(scale * x, top, name, again=name in marked)
                marked.add(name)
        self._bent_bars(top)
        if member.portal:
            inner = member.portal.column.section.full_depth / 2 + 4 / scale
            between = DrawnBars(
                self.sketch, member, scale, (inner, self._stop - inner), self._words
            )
            lowest = between.pulled_out(pulled_out, self._foot - 10)
            name = next(name for x, name in sections if math.isnan(x))
            level = self._columns(member.portal, name, lowest)
        else:
            level = self._foot - marks.SUPPORT_HEIGHT - 7
        self._dimensions(level)
        if pulled_out and not member.portal:
            bars.pulled_out(pulled_out, self.sketch.bounds().bottom - 6)
        return self.sketch

    def _concrete(self) -> None:
        sketch, member, foot = self.sketch, self._member, self._foot
        last = len(member.beam.spans)
        for support in range(self._spans.start, self._spans.stop + 1):
            end = {0: member.ends[0], last: member.ends[1]}.get(support, "simple")
            x = self._scale * self._supports[support]
            if end == "fixed":
                outer = self._right + 4 if support else self._left - 4
                sketch.area(rectangle(x, foot - marks.SUPPORT_HEIGHT, outer, 5), LIGHT, 0.4)
            elif not member.portal:
                marks.support(sketch, (x, foot), end)
        outline = rectangle(self._left, foot, self._right, 0)
        if portal := member.portal:
            width = self._scale * portal.column.section.full_depth
            ground = foot / 2 - self._scale * portal.height
            left, right = self._left, self._right
            outline[:2] = [
                *[(left, ground), (left + width, ground), (left + width, foot)],
                *[(right - width, foot), (right - width, ground), (right, ground)],
            ]
        sketch.area(outline, PALE, 0.7)
        if flange := member.section.flange:
            y = -self._down * flange
            sketch.line((self._left, y), (self._right, y), width=0.3)

    def _stirrups(self) -> float:
        """Where they differ along the member, a chain above it names them. Gives its height."""
        for start, stop in unknown_stirrups(self._member):
            if self._start <= start < self._stop:
                for share in 0.1, 0.9:
                    x = self._scale * (start + share * (stop - start))
                    self.sketch.try_label("?", (x, self._foot / 2, "middle"))
        zones = stirrup_zones(self._member)
        varied = len(zones) > 1
        zones = [zone for zone in zones if zone.stop > self._start and zone.start < self._stop]
        if not zones:
            return 0.0
        every = math.ceil(_CLOSEST / (self._scale * min(zone.spacing for zone in zones)))
        cover = self._down * _cover(self._member)
        for zone in zones:
            left = self._scale * max(zone.start, self._start)
            right = self._scale * min(zone.stop, self._stop)
            pitch = self._scale * zone.spacing * every
            self.sketch.line(
                *comb(left, right, pitch, self._foot + cover, -cover), width=0.25, grey=MID
            )
            if varied:
                marks.dimension_line(self.sketch, (left, 7), (right, 7))
                whole = hoops(zone.stirrups, self._words)
                short = marks.equals("e_s", self._words.number(zone.spacing), self._words)
                marks.fitting(self.sketch, left, right, 7, whole, short)
        return 11.0 if varied else 0.0

    def _bent_bars(self, top: float) -> None:
        member, named = self._member, set()
        cover = _cover(member)
        rise = member.section.full_depth - 2 * cover
        for x, way, bent in bends(member):
            if not self._start < x < self._stop:
                continue
            run = rise / math.tan(bent.angle or math.pi / 4)
            room = self._scale * x - self._left if way < 0 else self._right - self._scale * x
            share = min(max(room - 1, 0) / (self._scale * run or 1e-9), 1)
            low = self._scale * x, self._foot + self._down * cover
            high = low[0] + way * share * self._scale * run, low[1] + share * self._down * rise
            self.sketch.line(low, high, width=0.8, dash=() if bent.length else marks.DASHED)
            if bent not in named:
                named.add(bent)
                text = spaced(bent.bars.text, bent.spacing, self._words)
                x, y = (low[0] + high[0]) / 2, (low[1] + high[1]) / 2
                marks.leader(self.sketch, (x, y), (x, top + 4))
                self.sketch.label(text, (x, top + 7, "middle"))

    def _section_mark(self, x: float, top: float, name: str, again: bool) -> None:
        """One that stands `again` is left out where there is no room."""
        places: list[Place] = [(x + 3, top + 6.5, "start"), (x - 3, top + 6.5, "end")]
        if not again:
            self.sketch.label(name, *places)
        elif not self.sketch.try_label(name, *places):
            return
        self.sketch.line((x, 1.5), (x, top + 9), width=0.9)
        if not any(math.isclose(x, self._scale * each) for each in self._supports):
            self.sketch.line((x, self._foot - 1.5), (x, self._foot - 4.5), width=0.9)

    def _columns(self, portal: Portal, name: str, lowest: float) -> float:
        """Gives the height at which the span's dimension clears the feet and the bars."""
        sketch, scale, column = self.sketch, self._scale, portal.column
        width, axis = scale * column.section.full_depth, self._foot / 2
        ground = axis - scale * portal.height
        for outer, way in (self._left, 1), (self._right, -1):
            if column.ties:
                pitch = scale * column.ties.spacing
                pitch *= math.ceil(_CLOSEST / pitch)
                teeth = comb(ground, self._foot, pitch, outer + way, outer + way * (width - 1))
                sketch.line(*((x, y) for y, x in teeth), width=0.25, grey=MID)
            for depth in {row.depth for row in rows(column.section, column_bars(column))}:
                x = outer + way * scale * depth
                sketch.line((x, ground + 1), (x, -1), width=0.8)
            feet = outer + way * width / 2, ground
            if portal.feet == "fixed":
                sketch.area(
                    rectangle(outer - 4 * way, ground - 5, outer + way * (width + 4), ground),
                    LIGHT,
                    0.6,
                )
            else:
                marks.support(sketch, feet, "simple")
        middle = (ground + self._foot) / 2
        sketch.line((self._left - 8, middle), (self._left - 1.5, middle), width=0.9)
        sketch.label(name, (self._left - 3, middle + 6.5, "end"))
        marks.upright(
            sketch, self._right + 6, ground, axis, marks.metres(portal.height, self._words), 1
        )
        return min(ground - marks.SUPPORT_HEIGHT, lowest) - 7

    def _dimensions(self, level: float) -> None:
        beam, shown = self._member.beam, range(self._spans.start, self._spans.stop + 1)
        xs = [self._scale * self._supports[i] for i in shown]
        numbers = [i + 1 if i in beam.scheme.supports else None for i in shown]
        lengths = [marks.metres(beam.spans[i], self._words) for i in self._spans]
        marks.spans_and_numbers(self.sketch, xs, level, numbers, lengths)


def beyond_supports(member: Member) -> tuple[float, float]:
    """How far the concrete is drawn past the member's left and right end, in cm."""
    if member.portal:
        return (member.portal.column.section.full_depth / 2,) * 2
    anchored = (member.anchorage.length or 0) if member.anchorage else 0
    usual = max(anchored + _cover(member), min(member.section.full_depth / 3, 25), 8)
    in_wall = max(usual, member.bearing.length if member.bearing else 20)
    left, right = ({"free": 0.0, "fixed": in_wall, "simple": usual}[end] for end in member.ends)
    return left, right


def _cover(member: Member) -> float:
    """From a face to the bars."""
    section = member.section
    edge = edge_distance(section, rows(section, with_depths(member, ("bars",), member.bars)))
    return min(section.full_depth / 6, edge) if math.isfinite(edge) else section.full_depth / 10


def comb(left: float, right: float, pitch: float, low: float, high: float) -> list[Point]:
    """Upright strokes at a pitch, as one line that returns to `low` between them."""
    count = int((right - left) / pitch + 0.5) or 1
    first = (left + right - (count - 1) * pitch) / 2
    return [(first + i * pitch, y) for i in range(count) for y in (low, high, low)]
