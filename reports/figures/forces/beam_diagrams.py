"""The diagrams of moment and of shear along a beam, with their peaks named."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ....designs.notation.units import in_unit
from ....locales import Language
from ....mechanics.beam import Beam
from ...shapes import PALE
from ..drafting import marks
from ..drafting.sketch import Anchor, Sketch, text_width
from .band import Band, peaks
from .envelope_groups import CodeGroup

SAGGING, HOGGING = 0, 1
_LEAST_NAMED = 1 / 50
"""Of the greatest peak."""
_MOST_NAMED_SPANS = 8
_ENDS: tuple[tuple[int, Anchor], ...] = (1, "start"), (-1, "end")
"""Loads act downwards, so a span's shear is greatest at its start and least at its end."""


def moment_text(moment: float, words: Language) -> str:
    return words.number(float(in_unit(moment, "kg*m")))


class BeamDiagrams:
    """They run from x = 0, and are so `wide`."""

    def __init__(self, beam: Beam, wide: float, words: Language) -> None:
        self.supports, self._words = beam.span_ends, words
        self._length = self.supports[-1]
        self.along = wide / self._length

    def moments(self, sketch: Sketch, group: CodeGroup, across: float) -> None:
        """About y = 0, with `across` points to the kg·cm."""
        band = Band(sketch, (0, 0), self.along, -across)
        low, high = group.extent(SAGGING), -group.extent(HOGGING)
        for x in self.supports[1:-1]:
            marks.leader(sketch, band.at(x, low), band.at(x, high))
        band.moments(1, group.lines(SAGGING), group.pens)
        band.moments(-1, group.lines(HOGGING), group.pens)
        band.axis(self._length)
        sagging, hogging = group.each[0].sagging, group.each[0].hogging
        least = _LEAST_NAMED * max(sagging.moment.max(), hogging.moment.max())
        middles = [sum(ends) / 2 for ends in pairwise(self.supports)]
        for x, size in self._named(peaks(hogging, [0, *middles, self._length], least)):
            if not any(math.isclose(x, middle) for middle in middles):
                band.value(x, -size, moment_text(-size, self._words), self._anchor(x))
        for x, size in self._named(peaks(sagging, self.supports, least)):
            band.value_within(x, size, moment_text(size, self._words))

    def _named(self, found: list[tuple[float, float]]) -> list[tuple[float, float]]:
        """The greatest first, so that it has room. Of very many spans, only that one."""
        found = sorted(found, key=lambda peak: -round(peak[1], 3))
        return found if len(self.supports) <= _MOST_NAMED_SPANS + 1 else found[:1]

    def _anchor(self, x: float) -> Anchor:
        return "start" if x == 0 else "end" if math.isclose(x, self._length) else "middle"

    def shears(
        self, sketch: Sketch, groups: Sequence[CodeGroup], level: float, height: float
    ) -> None:
        """Those of all the groups in one diagram, about y = `level`."""
        shears = [group.each[0].shear for group in groups]
        size = max(max(each.greatest.max(), 0) - min(each.least.min(), 0) for each in shears)
        band = Band(sketch, (0, level), self.along, height / (size or 1))
        for each in sorted(shears, key=lambda each: each.least.sum() - each.greatest.sum()):
            band.area(each.x, each.greatest.clip(min=0), PALE)
            band.area(each.x, each.least.clip(max=0), PALE)
        band.axis(self._length)
        for sign, anchor in _ENDS:
            found = {}
            for start, stop in pairwise(self.supports):
                forces = [sign * each.extreme(start, stop, sign) for each in shears]
                if max(forces) > _LEAST_NAMED * size:
                    found[start if sign > 0 else stop] = forces, self.along * (stop - start)
            named = self._named([(x, max(forces)) for x, (forces, _) in found.items()])
            for rank, (x, _) in enumerate(named):
                forces, room = found[x]
                numbers = [self._words.number(sign * force) for force in forces]
                text = " / ".join(numbers if len(set(numbers)) > 1 else numbers[:1])
                if rank == 0 or text_width(text) < room:
                    band.value(x, sign * size, text, anchor)
