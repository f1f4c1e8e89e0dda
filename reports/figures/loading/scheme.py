"""A member's axis on its supports, and the signs for the loads that stand on it."""

from ....designs.model.member import Member
from ....designs.model.supports import Portal
from ....locales import Language
from ...maths import Math
from ...shapes import DARK, rectangle
from ..drafting import marks
from ..drafting.sketch import Anchor, Sketch, text_width

_ARROWS_APART, _FORCE = 12.0, 13.0


class SchemeSketch:
    """At most so `wide`, and a frame at most so `high`. The left end of the axis is the origin."""

    def __init__(self, member: Member, wide: float, high: float, words: Language) -> None:
        self.sketch, self._member, self._words = Sketch(), member, words
        self.supports = member.beam.span_ends
        self.length, portal = self.supports[-1], member.portal
        self.scale = min(wide / self.length, high / portal.height if portal else wide)
        self.right = self.scale * self.length
        self.foot = -self.scale * portal.height if portal else 0.0
        self.level = 1.5
        """The height at which the next load stands."""
        self._axis()

    def _axis(self) -> None:
        sketch, member = self.sketch, self._member
        if portal := member.portal:
            corners = (0, self.foot), (0, 0), (self.right, 0), (self.right, self.foot)
            sketch.line(*corners, width=1.4)
            for foot in corners[0], corners[-1]:
                marks.support(sketch, foot, "fixed" if portal.feet == "fixed" else "simple")
            return
        sketch.line((0, 0), (self.right, 0), width=1.4)
        for x in self.supports[1:-1]:
            marks.support(sketch, (self.scale * x, 0), "simple")
        marks.support(sketch, (0, 0), member.ends[0], -1)
        marks.support(sketch, (self.right, 0), member.ends[1], 1)

    def numbers(self) -> list[int | None]:
        held = self._member.beam.scheme.supports
        return [i + 1 if i in held else None for i in range(len(self.supports))]

    def spread(
        self, start: float, stop: float, height: float, fill: float, text: str | Math = ""
    ) -> None:
        """A load per length, from `start` to `stop`, with any text in its middle."""
        left, right, low = self.scale * start, self.scale * stop, self.level
        middle, half = (left + right) / 2, 0.0
        self.sketch.area(rectangle(left, low, right, low + height), fill, 0.4)
        if text and self.sketch.try_label(text, (middle, low + height / 2 + 0.4, "middle")):
            half = text_width(text) / 2 + 2
        count = round((right - left) / _ARROWS_APART) if height > 6 else 0
        for x in (left + (right - left) * (i + 0.5) / count for i in range(count)):
            if abs(x - middle) >= half:
                tip = x, low + 0.5
                head = (x - 1.2, low + 3), tip, (x + 1.2, low + 3)
                self.sketch.line((x, low + height), tip, *head, width=0.3, grey=DARK)

    def force(self, at: float, *texts: str | Math) -> None:
        """Its texts stand above it, as high as they must."""
        x, top = self.scale * at, self.level + _FORCE
        marks.arrow(self.sketch, (x, top), (x, self.level))
        for text in texts:
            self.sketch.label(text, (x, top + 6, "middle"), step=11)

    def side_loads(self, portal: Portal, side: int, wind: str | Math, push: str | Math) -> None:
        """On the left (−1) or the right (1) column."""
        sketch, column = self.sketch, self.right if side > 0 else 0.0
        near, far = column + 2 * side, column + (10 if portal.wind else 2) * side
        anchor: Anchor = "start" if side > 0 else "end"
        if portal.push:
            y = self.foot + self.scale * portal.push.at
            marks.arrow(sketch, (far + _FORCE * side, y), (far, y))
            sketch.label(push, (far + (_FORCE + 3) * side, y, anchor))
        if portal.wind:
            sketch.line(*rectangle(near, self.foot, far, 0), (near, self.foot), width=0.4)
            count = max(round(-self.foot / 9), 1)
            for y in (self.foot * (i + 0.5) / count for i in range(count)):
                marks.arrow(sketch, (far, y), (near, y), size=2.6)
            heights = (self.foot * share for share in (0.5, 0.8, 0.2))
            sketch.label(wind, *((far + 3 * side, y, anchor) for y in heights), step=-11)
