"""Puts the loads of one case on the spans, and writes down where each stands."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...codes.language.tree import Node, number
from ...locales import Message, msg
from ...mechanics.beam import Beam
from ..simplify import filled, total, value_of
from .span_loads import SAME_PLACE, LoadedSpan, SpanLoad
from .step_log import FORCE, LENGTH, ZERO, StepLog, leaf

CM_PER_M = 100
_ON_A_SUPPORT = 1e-11
"""Of the member's length, as in the solver."""


class PartLoad(NamedTuple):
    """A point load, or a patch from `start` to `stop`, in m from the member's left end."""

    mark: str
    """The index of its symbols."""
    name: Message
    size: Callable[[int], Node]
    """Its force on a span of this number, or a patch's load per length."""
    start: float
    stop: float
    moves: bool = False


class CaseLoads(NamedTuple):
    """The functions take the number of a span."""

    uniform: Callable[[int], Node]
    partial: Sequence[PartLoad]
    spread: Callable[[int], Node]
    """The length over which a point load spreads, as far as the span permits."""


class Placing:
    """What is the same in every case goes to `shared`, and what is not to `log`."""

    def __init__(self, beam: Beam, loads: CaseLoads, shared: StepLog, log: StepLog) -> None:
        self.scheme, self.log = beam.scheme, log
        self._loads, self._shared = loads, shared
        alike = len(set(beam.spans)) == 1
        self.lengths = [
            leaf("l" if alike else f"l_{i}", span / CM_PER_M)
            for i, span in enumerate(beam.spans, 1)
        ]
        self._supports = [sum(beam.spans[:i]) / CM_PER_M for i in range(len(beam.spans) + 1)]
        self._hair = _ON_A_SUPPORT * self._supports[-1]
        self._spans: dict[int, LoadedSpan] = {}

    def span(self, span: int) -> LoadedSpan:
        if span not in self._spans:
            uniform = self._loads.uniform(span)
            placed = (
                self._point(load, span) if load.start == load.stop else self._patch(load, span)
                for load in self._loads.partial
            )
            self._spans[span] = LoadedSpan(self.lengths[span], uniform, [*filter(None, placed)])
        return self._spans[span]

    def on_support(self, support: int) -> list[Node]:
        """The point loads that stand on it. They take the factors of the span before it."""
        points = (load for load in self._loads.partial if load.start == load.stop)
        own = (load for load in points if self._support_under(load.start) == support)
        return [load.size(max(support - 1, 0)) for load in own]

    def runs_leftwards(self, span: int) -> bool:
        """An overhang's distances run from its support."""
        return span == 0 and self.scheme.left == "free"

    def _support_under(self, x: float) -> int | None:
        near = (i for i in self.scheme.supports if abs(x - self._supports[i]) <= self._hair)
        return next(near, None)

    def _point(self, load: PartLoad, span: int) -> SpanLoad | None:
        left, right = self._supports[span : span + 2]
        within = left - self._hair <= load.start <= right + self._hair
        if not within or self._support_under(load.start) is not None:
            return None
        force, log = load.size(span), self.log if load.moves else self._shared
        at = right - load.start if self.runs_leftwards(span) else load.start - left
        distance = self._distance(load.start, span)
        if load.moves and distance not in (ZERO, self.lengths[span]):
            distance = number(at)
        centre = log.derive(f"a_{load.mark}", distance, LENGTH, self._centre_text(load, span))
        extent = self._loads.spread(span)
        if value_of(extent) > 2 * min(at, right - left - at):
            room = "2 * a" if 2 * at < right - left else "2 * (l - a)"
            text = msg("{load}: length over which it has room to spread", load=load.name)
            formula = filled(room, a=centre, l=self.lengths[span])
            extent = log.derive(f"c_{load.mark}", formula, LENGTH, text)
        return SpanLoad(force, centre, extent, at)

    def _patch(self, load: PartLoad, span: int) -> SpanLoad | None:
        left, right = self._supports[span : span + 2]
        start, stop = max(load.start, left), min(load.stop, right)
        if stop - start <= SAME_PLACE:
            return None
        index, name, log = load.mark, load.name, self._shared
        if (start, stop) != (load.start, load.stop):
            index += f"_{span + 1}"
            name = msg("{load}, in span {number}", load=name, number=span + 1)
        ends = [self._distance(x, span) for x in (start, stop)]
        near, far = ends[::-1] if self.runs_leftwards(span) else ends
        if near != ZERO and far != self.lengths[span]:
            length = filled("b - a", a=_typed(start), b=_typed(stop))
        else:
            length = filled("b - a", a=near, b=far)
        extent = log.derive(f"c_{index}", length, LENGTH, msg("{load}: length", load=name))
        middle = filled("a + c / 2", a=near, c=extent)
        text = self._centre_text(load._replace(name=name), span)
        centre = log.derive(f"a_{index}", middle, LENGTH, text)
        whole = filled("q * c", q=load.size(span), c=extent)
        force = log.derive(f"P_{index}", whole, FORCE, msg("{load}: resultant", load=name))
        return SpanLoad(force, centre, extent, centre.value)

    def _distance(self, x: float, span: int) -> Node:
        """From the support of that span to a place along the member."""
        length, before = self.lengths[span], self.lengths[:span]
        if self.runs_leftwards(span):
            distance = filled("l - x", l=length, x=_typed(x))
        elif len(set(before)) == 1:
            distance = filled("x - n * l", x=_typed(x), n=number(span), l=before[0])
        else:
            distance = filled("x - s", x=_typed(x), s=total(before))
        for end in ZERO, length:
            if abs(value_of(distance) - end.value) < SAME_PLACE:
                return end
        return distance

    def _centre_text(self, load: PartLoad, span: int) -> Message:
        support = span + 2 if self.runs_leftwards(span) else span + 1
        return msg("{load}: distance from support {number}", load=load.name, number=support)


def _typed(place: float) -> Node:
    """A place that the design gives, and that has no symbol."""
    return number(float(f"{place:.12g}"))
