"""A two-way slab from above. Its span runs across the page, and its cross span up it."""

from ....designs.model.member import Member
from ....locales import Language
from ...maths import Math
from ...shapes import LIGHT, MID, PALE, rectangle
from ..drafting import marks
from ..drafting.sketch import LINE, Sketch
from .cross_section import steel_text

_EDGE = 2.5


class SlabPlan:
    """It is at most so `wide` and so `high`, in points."""

    def __init__(self, member: Member, wide: float, high: float, words: Language) -> None:
        assert member.cross_span
        self.sketch, self._member, self._words = Sketch(), member, words
        span, cross_span = member.beam.spans[0], member.cross_span
        self._scale = min(wide / span, high / cross_span)
        self._right, self._top = self._scale * span, self._scale * cross_span
        edge = rectangle(-_EDGE, -_EDGE, self._right + _EDGE, self._top + _EDGE)
        self.sketch.area(edge, MID if "fixed" in member.ends else LIGHT, 0.4)
        self.sketch.area(rectangle(0, 0, self._right, self._top), PALE, 0.7)
        marks.across(self.sketch, [0, self._right], -9, [marks.metres(span, words)])
        marks.upright(self.sketch, -8, 0, self._top, marks.metres(cross_span, words))

    def with_bars(self, section: str, cross_section: str) -> Sketch:
        """One bar stands for each set. The section of a set cuts across it."""
        sketch, member, right, top = self.sketch, self._member, self._right, self._top
        x, y = 0.7 * right, 0.3 * top
        sketch.line((1, y), (right - 1, y), width=1)
        sketch.line((x, 1), (x, top - 1), width=1)
        for layers, start in (member.bars, (0.85 * right, y)), (member.cross_bars, (x, 0.85 * top)):
            text = " + ".join(steel_text(layer, self._words) for layer in layers or ())
            height = start[1] + (-6 if start[1] == y else 0)
            marks.leader(sketch, start, (start[0] + 3, height), (right + 7, height))
            sketch.label(text or "–", (right + 9, height, "start"))
        x, y = 0.35 * right, 0.62 * top
        sketch.line((x, 0.3 * top - 7), (x, 0.3 * top + 7), width=0.6, dash=marks.AXIS)
        sketch.label(section, (x - 2.5, 0.3 * top + 6.5, "end"))
        sketch.line((0.7 * right - 7, y), (0.7 * right + 7, y), width=0.6, dash=marks.AXIS)
        sketch.label(cross_section, (0.7 * right - 9, y, "end"))
        return sketch

    def with_loads(self, texts: list[Math]) -> Sketch:
        """Point loads stand half way across, since their place in that direction is not given."""
        sketch, loads = self.sketch, self._member.loads
        assert loads
        x, y = self._right / 4, self._top / 4
        for tip in (3, y), (self._right - 3, y), (x, 3), (x, self._top - 3):
            marks.arrow(sketch, (x, y), tip, size=3)
        for point in loads.points:
            sketch.circle((self._scale * point.at, self._top / 2), 1.5)
        for i, text in enumerate(texts):
            y = self._top / 2 + ((len(texts) - 1) / 2 - i) * (LINE + 1.5)
            sketch.label(text, (self._right + 10, y, "start"))
        return sketch
