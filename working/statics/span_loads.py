"""The loads on one span, and what each adds to its shears, end moments and deflection.

A load F that is spread over a length c has the effect of a point load, corrected by a term in c².
"""

from collections.abc import Sequence
from typing import NamedTuple

from ...codes.language.tree import Node
from ...mechanics.beam import LEFT
from ..simplify import filled
from .step_log import ZERO

SAME_PLACE = 1e-8
"""In m."""


class SpanLoad(NamedTuple):
    """Its `centre` runs from the span's left support, or from that of an overhang."""

    force: Node
    centre: Node
    extent: Node
    at: float
    """The centre before it is rounded onto a support, which tells on what side of x it is."""

    @property
    def start(self) -> float:
        return self.at - self.extent.value / 2

    @property
    def stop(self) -> float:
        return self.at + self.extent.value / 2

    def covers(self, x: float) -> bool:
        return self.start + SAME_PLACE < x < self.stop - SAME_PLACE

    def term(self, formula: str, **others: Node) -> Node:
        """A formula in its force F, centre a and extent c."""
        return filled(formula, F=self.force, a=self.centre, c=self.extent, **others)


class LoadedSpan(NamedTuple):
    """Each method lists the terms of a sum, one for each load. `end` is `LEFT` or `RIGHT`."""

    length: Node
    uniform: Node
    loads: Sequence[SpanLoad] = ()

    def term(self, formula: str, **others: Node) -> Node:
        """A formula in its length l and uniform load q."""
        return filled(formula, l=self.length, q=self.uniform, **others)

    def free_shears(self, end: int) -> list[Node]:
        """What the simple span puts on that support."""
        terms = [self.term("q * l / 2")]
        for load in self.loads:
            near, far = self.arms(load, end)
            terms.append(load.term("F" if near == ZERO else "F * b / l", b=far, l=self.length))
        return terms

    def load_terms(self, end: int) -> list[Node]:
        """What point loads and patches add to that support's three-moment equation."""
        return self._each("F * f * (l**2 - f**2 - c**2 / 4) / l", end)

    def fixed_end_terms(self, end: int) -> list[Node]:
        """The hogging there with both ends fixed."""
        partial = "F * (n * f**2 + c**2 * (l - 3 * f) / 12) / l**2"
        return [self.term("q * l**2 / 12"), *self._each(partial, end)]

    def deflections(self, x: Node) -> list[Node]:
        """EJ times that of the simple span."""
        terms = [self.term("q * x * (l**3 - 2 * l * x**2 + x**3) / 24", x=x)]
        for load in self.loads:
            beyond = x.value > load.at and not load.covers(x.value)
            arm, place = (load.centre, self._rest(x)) if beyond else (self._rest(load.centre), x)
            formula = "F * b * x * (l**2 - b**2 - x**2 - c**2 / 4) / (6 * l)"
            terms.append(load.term(formula, b=arm, x=place, l=self.length))
            if load.covers(x.value):
                terms.append(load.term("F * (x - a + c / 2)**4 / (24 * c)", x=x))
        return terms

    def arms(self, load: SpanLoad, end: int) -> tuple[Node, Node]:
        """A load's distances from this end and from the other."""
        left, right = load.centre, self._rest(load.centre)
        return (left, right) if end == LEFT else (right, left)

    def _each(self, partial: str, end: int) -> list[Node]:
        """`partial` reads the arms n, to the near end, and f, to the far one."""
        arms = ((load, *self.arms(load, end)) for load in self.loads)
        within = ((load, n, f) for load, n, f in arms if ZERO not in (n, f))
        return [load.term(partial, n=n, f=f, l=self.length) for load, n, f in within]

    def _rest(self, x: Node) -> Node:
        return ZERO if x == self.length else self.term("l - x", x=x)
