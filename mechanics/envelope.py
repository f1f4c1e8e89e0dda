"""The greatest and least moments and shears along a beam, under the worst pattern of live load."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np

from .arrays import Flags, Floats
from .beam import Beam, Diagram, End, Load, diagram, support_moments

Sense = Literal[1, -1]
_NOISE = 1e-9


@dataclass(frozen=True, slots=True)
class Method:
    """How moments are found. The defaults give the exact elastic beam."""

    patterned: bool = True
    """False: the uniform live load stands on every span at once."""
    reach: int | None = None
    """Continuity counts over this many spans on each side, and no farther."""
    span_fixity: float = 1.0
    """The share of the fixed ends' moments that can be relied on to relieve the spans."""
    free_shares: tuple[float, float] | None = None
    """The span and support moments, as shares of the simply supported span's moment."""
    frame_relief: float | None = None
    """Supports take the fixed-end moments, and this share of them relieves the span."""


@dataclass(frozen=True)
class Envelope:
    """What a set of loads can do to a beam. Effects come one per load, zero for a load left off."""

    beam: Beam
    loads: Sequence[Load]
    method: Method = Method()

    def moments(self, span: int, sense: Sense) -> Floats:
        """(loads, points): the most sagging (1) or most hogging (−1) moments along a span."""
        return self._worst(
            [self.pattern(each, sense) for each in self._moments(span, sense)], sense
        )

    def shears(self, span: int, sense: Sense) -> Floats:
        """(loads, points): the greatest (1) or least (−1) shears along a span."""
        options = self._fixities(span)
        return self._worst([self.pattern(each.shear, sense) for each in options], sense)

    def x(self, span: int) -> Floats:
        return self.elastic[span].x

    def pattern(self, effects: Floats, sense: Sense) -> Floats:
        """`effects` without the live loads that would relieve them."""
        return np.where(self._movable[:, None] & (sense * effects < 0), 0.0, effects)

    def fixed_end_moments(self, span: int) -> Floats:
        """(2, loads): the moments at the two ends of this span if both were fixed."""
        if self.beam.overhangs(span):
            return self.elastic[span].moment[:, [0, -1]].T
        return self._ends(span, span + 1, "fixed", "fixed")

    @cached_property
    def elastic(self) -> list[Diagram]:
        """Each span, analysed within the spans that continuity reaches."""
        return [self._within_reach(self.beam, span) for span in range(len(self.beam.spans))]

    @cached_property
    def _hinged(self) -> list[Diagram]:
        hinged = self.beam.hinged()
        return [self._within_reach(hinged, span) for span in range(len(hinged.spans))]

    @cached_property
    def _movable(self) -> Flags:
        spread = [load.length >= self.beam.spans[load.span] for load in self.loads]
        live = np.array([load.live for load in self.loads], bool)
        return live if self.method.patterned else live & ~np.array(spread, bool)

    def _moments(self, span: int, sense: Sense) -> list[Floats]:
        """The moment lines that the method asks to be covered."""
        method, elastic = self.method, self.elastic[span].moment
        if self.beam.overhangs(span):
            return [elastic]
        if method.frame_relief is not None:
            return [self._frame(span, sense, method.frame_relief)]
        if method.free_shares is not None:
            return [self._simplified(span, sense, *method.free_shares)]
        return [each.moment for each in self._fixities(span)]

    def _fixities(self, span: int) -> list[Diagram]:
        """The span with its ends fully fixed and, if that is in doubt, as little as is sure."""
        fixed, share = self.elastic[span], self.method.span_fixity
        if share >= 1:
            return [fixed]
        hinged = self._hinged[span]
        moment = share * fixed.moment + (1 - share) * hinged.moment
        return [fixed, Diagram(fixed.x, moment, share * fixed.shear + (1 - share) * hinged.shear)]

    def _frame(self, span: int, sense: Sense, relief: float) -> Floats:
        left, right = self.fixed_end_moments(span)
        if sense > 0:  # an outer support gives no relief
            left = relief * left * (span > 0)
            right = relief * right * (span < len(self.beam.spans) - 1)
        return diagram(self.beam, self.loads, span, left, right).moment

    def _simplified(self, span: int, sense: Sense, in_span: float, at_support: float) -> Floats:
        none = np.zeros(len(self.loads))
        free = diagram(self.beam, self.loads, span, none, none).moment
        if sense > 0:
            return in_span * free
        peak = -at_support * free[:, free.sum(axis=0).argmax()]
        left = peak * (span > 0 or self.beam.left == "fixed")
        right = peak * (span < len(self.beam.spans) - 1 or self.beam.right == "fixed")
        return diagram(self.beam, self.loads, span, left, right).moment

    def _within_reach(self, beam: Beam, span: int) -> Diagram:
        count = len(beam.spans)
        width = count if self.method.reach is None else min(count, 2 * self.method.reach + 1)
        first = min(max(span - width // 2, 0), count - width)
        left = beam.left if first == 0 else "simple"
        right = beam.right if first + width == count else "simple"
        moments = self._ends(first, first + width, left, right)
        return diagram(beam, self.loads, span, moments[span - first], moments[span - first + 1])

    def _ends(self, first: int, stop: int, left: End, right: End) -> Floats:
        """The support moments of the spans from `first` to before `stop`, taken on their own."""
        loads = [
            replace(load, span=load.span - first)
            if first <= load.span < stop
            else Load(0, 0.0, 0.0)
            for load in self.loads
        ]
        return support_moments(Beam(self.beam.spans[first:stop], left, right), loads)

    def _worst(self, options: list[Floats], sense: Sense) -> Floats:
        stacked = np.array(options)
        choice = (sense * stacked.sum(axis=1)).argmax(axis=0)
        worst = np.take_along_axis(stacked, choice[None, None, :], axis=0)[0]
        scale = sum(abs(load.force) for load in self.loads)
        return np.where(abs(worst) > _NOISE * scale, worst, 0.0)
