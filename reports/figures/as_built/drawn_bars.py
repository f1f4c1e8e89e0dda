"""The bars of an elevation: inside the concrete, and pulled out below it with their names."""

import math
from collections.abc import Sequence

from ....designs.along.rows import rows
from ....designs.model.member import Member
from ....designs.model.section import UNKNOWN_LAYER
from ....locales import Language
from ...shapes import Point
from ..drafting import marks
from ..drafting.sketch import LINE, Sketch, text_width
from .bar_runs import BarEnd, BarRun
from .cross_section import steel_text

_DASHED_SHARE = 0.6
"""Of the way from a support to an end that is not given."""
_HOOK = 3.2


class DrawnBars:
    """`shown` is the part of the member's length that the sketch has, in cm."""

    def __init__(
        self,
        sketch: Sketch,
        member: Member,
        scale: float,
        shown: tuple[float, float],
        words: Language,
    ) -> None:
        self._sketch, self._member, self._scale, self._words = sketch, member, scale, words
        self._shown, self._half = shown, member.section.full_depth / 2

    def in_place(self, run: BarRun, down: float) -> None:
        """`down` is the scale of depths. A rolled section shows its two flanges."""
        half = (run.layer.height or 0) / 2
        steel = rows(self._member.section, [run.layer])
        depths = (self._half / 3 if row.unknown else row.depth for row in steel)
        for depth in {each + side * half for each in depths for side in (-1, 1)}:
            self._bar(run, -down * depth, min(_HOOK, down * self._half))

    def pulled_out(self, runs: Sequence[BarRun], top: float) -> float:
        """In as few lines as their names permit, top bars first. Gives the lowest height."""
        lines: list[list[tuple[float, float]]] = []
        first = 0
        for upper in True, False:
            own = [run for run in runs if self._is_top(run) == upper]
            for run in sorted(
                own, key=lambda each: (each.over_support != upper, each.layer.depth or 0)
            ):
                left, right = self._room(run)
                free = (
                    i
                    for i in range(first, len(lines))
                    if all(right < start or stop < left for start, stop in lines[i])
                )
                if (line := next(free, len(lines))) == len(lines):
                    lines.append([])
                lines[line].append((left, right))
                self._named(run, top - line * LINE)
            first = len(lines)
        return top - (len(lines) - 0.5) * LINE

    def _is_top(self, run: BarRun) -> bool:
        return run.layer is UNKNOWN_LAYER or (run.layer.depth or self._half) < self._half

    def _x(self, end: BarEnd, outwards: int) -> float:
        """Bars that reach a supported end of the member run on by their anchorage."""
        member, x = self._member, min(max(end.x, self._shown[0]), self._shown[1])
        if end.kind != "outer" or x != end.x:
            return self._scale * x
        if member.ends[outwards > 0] == "free":
            return self._scale * x - outwards
        beyond = (member.anchorage.length or 0.0) if member.anchorage else 0.0
        if member.portal:
            beyond = min(beyond, 0.4 * member.portal.column.section.full_depth)
        return self._scale * (x + outwards * beyond)

    def _bar(self, run: BarRun, y: float, hook: float) -> None:
        left, right = self._x(run.left, -1), self._x(run.right, 1)
        width = 1.1 if run.over_support else 0.8
        if run.layer is UNKNOWN_LAYER:
            self._sketch.line((left, y), (right, y), width=width, dash=marks.DASHED)
            return
        solid = [left, right]
        open_ends = [run.left.kind == "open", run.right.kind == "open"]
        for side, (end, x, outwards) in enumerate(((run.left, left, -1), (run.right, right, 1))):
            if open_ends[side]:
                solid[side] = x - outwards * _DASHED_SHARE * (right - left) / sum(open_ends)
                self._sketch.line((solid[side], y), (x, y), width=width, dash=marks.DASHED)
            elif self._shown[0] <= end.x <= self._shown[1] and end.kind != "through":
                self._end((x, y), end, outwards, -hook if self._is_top(run) else hook)
        self._sketch.line((solid[0], y), (solid[1], y), width=width)

    def _end(self, at: Point, end: BarEnd, outwards: int, rise: float) -> None:
        """A hook, which turns into the concrete, or else a stroke where a bar is cut off."""
        (x, y), member = at, self._member
        hook = member.anchorage.hook if member.anchorage else "none"
        if end.kind == "outer" and member.ends[outwards > 0] == "free":
            return
        if hook == "round":
            turns = (math.pi * i / 6 for i in range(7))
            arc = [
                (x + outwards * abs(rise) / 2 * math.sin(a), y + rise / 2 * (1 - math.cos(a)))
                for a in turns
            ]
            self._sketch.line(*arc, (x - outwards * abs(rise) * 0.7, y + rise), width=0.7)
        elif hook == "square":
            self._sketch.line(at, (x, y + rise), width=0.7)
        elif end.kind == "given":
            self._sketch.line(at, (x - outwards * abs(rise) * 0.7, y + rise * 0.7), width=0.6)

    def _distances(self, run: BarRun) -> list[str]:
        """What stands beside its left and its right end."""
        return [
            self._words.number(end.distance)
            if end.distance and self._shown[0] <= end.x <= self._shown[1]
            else ""
            for end in (run.left, run.right)
        ]

    def _name_fits(self, run: BarRun) -> bool:
        length = self._x(run.right, 1) - self._x(run.left, -1)
        return text_width(steel_text(run.layer, self._words)) + 12 < length

    def _beside(self, run: BarRun) -> list[str]:
        """A name that is too long for its bar stands beside it, towards the middle of the page."""
        texts = self._distances(run)
        if not self._name_fits(run):
            name, on_the_right = (
                steel_text(run.layer, self._words),
                run.left.x + run.right.x < sum(self._shown),
            )
            parts = [texts[1], name] if on_the_right else [name, texts[0]]
            texts[on_the_right] = "; ".join(filter(None, parts))
        return texts

    def _room(self, run: BarRun) -> tuple[float, float]:
        left, right = (text_width(text) + 6 if text else 0 for text in self._beside(run))
        return self._x(run.left, -1) - left, self._x(run.right, 1) + right

    def _named(self, run: BarRun, y: float) -> None:
        sketch, left, right = self._sketch, self._x(run.left, -1), self._x(run.right, 1)
        self._bar(run, y, _HOOK)
        if self._name_fits(run):
            sketch.label(
                steel_text(run.layer, self._words), ((left + right) / 2, y, "middle"), step=-LINE
            )
        before, after = self._beside(run)
        if before:
            sketch.label(before, (left - 4, y, "end"), step=-LINE)
        if after:
            sketch.label(after, (right + 4, y, "start"), step=-LINE)
