"""The forces along a span, an overhang or a column, by equilibrium."""

from collections.abc import Callable
from typing import NamedTuple

from ...codes.language.tree import Node
from ...locales import Message, msg
from ...mechanics.beam import LEFT, RIGHT
from ..simplify import filled, value_of
from ..steps import Step
from .span_loads import SAME_PLACE, LoadedSpan, SpanLoad
from .step_log import FORCE, LENGTH, MOMENT, ZERO, StepLog, leaf, minus, placed, signed_sum

DEFLECTION, LOAD_TERM = "kg*m3", "kg*m2"
_BENDING, _SHEAR = msg("Bending moment"), msg("Shear force")
_SECTION = msg("Place of the section")
_DEFLECTION = msg("Deflection times E·J")
_NOISE = 1e-8
"""Of the terms of a sum that is taken for zero."""


class SpanNames(NamedTuple):
    mark: str
    """The index of its symbols: x_1, M_x1."""
    name: Message
    measured: Message
    """Its name, and where x runs from."""
    ends: tuple[tuple[str, Message], ...]
    """The symbol and the words for the shear at each end."""


class SpanWorking:
    """Between two supports. `end_moment` gives that at `LEFT` or `RIGHT`, when it is needed."""

    def __init__(
        self, log: StepLog, span: LoadedSpan, names: SpanNames, end_moment: Callable[[int], Node]
    ) -> None:
        self._log, self.span, self._names, self.end_moment = log, span, names, end_moment

    def end_terms(self, end: int) -> list[Node]:
        """Those of the force with which a support holds this end up."""
        near, far = self.end_moment(end), self.end_moment(1 - end)
        terms = self.span.free_shears(end)
        if abs(near.value - far.value) <= _NOISE * abs(near.value):
            return terms
        if far == ZERO:
            return [*terms, minus(self.span.term("M / l", M=near))]
        return [*terms, self.span.term("(far - near) / l", far=far, near=near)]

    def end_shear(self, end: int) -> Node:
        symbol, text = self._names.ends[end]
        return self._log.add_up(symbol, self.end_terms(end), FORCE, text)

    def moment(self, x: float) -> Node:
        if (end := self._end_at(x)) is not None:
            return self.end_moment(end)
        if self._is_plain_middle(x):
            ends = signed_sum(map(self.end_moment, (LEFT, RIGHT)))
            terms = [self.span.term("q * l**2 / 8"), filled("M / 2", M=ends)]
            text = placed(msg("Moment at the middle"), self._names.name)
        else:
            terms, text = self._moment_terms(self.place(x)), placed(_BENDING, self._names.name)
        return self._log.add_up(f"M_x{self._names.mark}", terms, MOMENT, text)

    def shear(self, x: float, beside: float) -> Node:
        """Its size, on the side of x where `beside` lies."""
        end = self._end_at(x)
        between = sorted((beside, 0 if end == LEFT else self.span.length.value))
        points = (load for load in self.span.loads if load.extent == ZERO)
        if end is not None and not any(between[0] < load.at < between[1] for load in points):
            force = self.end_shear(end)
            return Node("abs", (force,)) if force.value < 0 else force
        terms = self._shear_terms(self.place(x), beside)
        if value_of(signed_sum(terms)) < 0:
            terms = [*map(minus, terms[1:]), minus(terms[0])]
        text = placed(_SHEAR, self._names.name)
        return self._log.add_up(f"Q_x{self._names.mark}", terms, FORCE, text)

    def deflection(self, x: float) -> Node:
        """EJ times that at x, where it is greatest."""
        ends = {"A": self.end_moment(LEFT), "B": self.end_moment(RIGHT)}
        if self._is_plain_middle(x):
            terms = [self.span.term("5 * q * l**4 / 384")]
            terms.append(self.span.term("(A + B) * l**2 / 16", **ends))
        else:
            text = placed(msg("Place of the greatest deflection"), self._names.measured)
            at = self._log.state(f"x_f{self._names.mark}", x, LENGTH, text) if x else ZERO
            formula = "x * (l - x) * (A * (2 * l - x) + B * (l + x)) / (6 * l)"
            terms = [*self.span.deflections(at), self.span.term(formula, x=at, **ends)]
        text = placed(_DEFLECTION, self._names.name)
        return self._log.add_up(f"EJf_{self._names.mark}", terms, DEFLECTION, text)

    def turn(self, end: int, load_term: Node) -> Node:
        """EJ times the slope with which the span leaves this support, downward."""
        near, far = self.end_moment(end), self.end_moment(1 - end)
        terms = self.span.term("l * (2 * A + B)", A=near, B=far), self.span.term("q * l**3 / 4")
        whole = self._log.sum_of([*terms, load_term], LOAD_TERM)
        text = placed(msg("Slope at the overhang times E·J"), self._names.name)
        return self._log.derive(
            f"theta_{self._names.mark}", filled("T / 6", T=whole), LOAD_TERM, text
        )

    def place(self, x: float, what: Message = _SECTION) -> Node:
        """Derived where the shear or the moment is zero there, and else stated."""
        marks = (ZERO, self.span.length, *(load.centre for load in self.span.loads))
        if mark := next((each for each in marks if abs(each.value - x) < SAME_PLACE), None):
            return mark
        at, measured = leaf(f"x_{self._names.mark}", x), self._names.measured
        if abs(2 * x - self.span.length.value) < SAME_PLACE:
            middle = self.span.term("l / 2")
            return self._log.derive(at.name, middle, LENGTH, placed(what, measured))
        if _cancel(self._shear_terms(at, x)) and (formula := self._zero_of_shear(x)):
            text = placed(msg("Place where the shear is zero"), measured)
            return self._log.derive(at.name, formula, LENGTH, text)
        if _cancel(terms := self._moment_terms(at)):
            added = signed_sum(term for term in terms if value_of(term) > 0)
            taken = signed_sum(minus(term) for term in terms if value_of(term) < 0)
            text = placed(msg("Place where the moment is zero"), measured)
            equation = Node("==", (added, taken))
            return self._log.write(Step(at.name, x, LENGTH, text, "root", equation))
        return self._log.state(at.name, x, LENGTH, placed(what, measured))

    def _moment_terms(self, x: Node) -> list[Node]:
        terms = [self.end_moment(LEFT), filled("Q * x", Q=self.end_shear(LEFT), x=x)]
        terms.append(minus(self.span.term("q * x**2 / 2", x=x)))
        for load in self.span.loads:
            if load.covers(x.value):
                terms.append(minus(_covered(load, x, "F * c / 8", "F * s**2 / (2 * c)")))
            elif load.at < x.value - SAME_PLACE:
                terms.append(minus(load.term("F * (x - a)", x=x)))
        return terms

    def _shear_terms(self, x: Node, beside: float) -> list[Node]:
        terms = [self.end_shear(LEFT), minus(self.span.term("q * x", x=x))]
        for load in self.span.loads:
            if load.covers(x.value):
                terms.append(minus(_covered(load, x, "F / 2", "F * s / c")))
            elif load.at < (beside if load.extent == ZERO else x.value):
                terms.append(minus(load.force))
        return terms

    def _zero_of_shear(self, x: float) -> Node | None:
        """What is left of the end shear, over the load per length at x."""
        left, intensity = [self.end_shear(LEFT)], [self.span.uniform]
        for load in self.span.loads:
            if load.covers(x):
                left.append(load.term("F * (a / c - 1 / 2)"))
                intensity.append(load.term("F / c"))
            elif load.at < x:
                left.append(minus(load.force))
        if (load_there := signed_sum(intensity)) == ZERO:
            return None
        return filled("Q / q", Q=self._log.sum_of(left, FORCE), q=load_there)

    def _end_at(self, x: float) -> int | None:
        if x < SAME_PLACE:
            return LEFT
        return RIGHT if x > self.span.length.value - SAME_PLACE else None

    def _is_plain_middle(self, x: float) -> bool:
        return not self.span.loads and abs(2 * x - self.span.length.value) < SAME_PLACE


class OverhangWorking:
    """x runs from its support. The loads beyond a section give its forces."""

    def __init__(self, log: StepLog, span: LoadedSpan, names: SpanNames) -> None:
        self._log, self.span, self._names = log, span, names

    def moment_terms(self, x: Node = ZERO) -> list[Node]:
        terms = [self.span.term("q * (l - x)**2 / 2", x=x)]
        for load in self.span.loads:
            if load.covers(x.value):
                terms.append(load.term("F * (a + c / 2 - x)**2 / (2 * c)", x=x))
            elif load.at > x.value + SAME_PLACE:
                terms.append(load.term("F * (a - x)", x=x))
        return list(map(minus, terms))

    def shear_terms(self, x: Node = ZERO, beside: float = 0) -> list[Node]:
        terms = [ZERO if x == self.span.length else self.span.term("q * (l - x)", x=x)]
        for load in self.span.loads:
            if load.covers(x.value):
                terms.append(load.term("F * (a + c / 2 - x) / c", x=x))
            elif load.at > (beside if load.extent == ZERO else x.value):
                terms.append(load.force)
        return terms

    def moment(self, x: float) -> Node:
        terms, text = self.moment_terms(self._place(x)), placed(_BENDING, self._names.name)
        return self._log.add_up(f"M_x{self._names.mark}", terms, MOMENT, text)

    def shear(self, x: float, beside: float) -> Node:
        symbol, text = f"Q_x{self._names.mark}", placed(_SHEAR, self._names.name)
        terms = self.shear_terms(self._place(x), beside)
        if terms == self.shear_terms():
            symbol, text = self._names.ends[0]
        return self._log.add_up(symbol, terms, FORCE, text)

    def deflection(self, turn: Node) -> Node:
        """EJ times that of the tip. It bends, and rises as the span beside it `turn`s down."""
        formula = "F * (a**2 * (3 * l - a) + c**2 * (l - a) / 4) / 6"
        terms = [self.span.term("q * l**4 / 8")]
        terms += [load.term(formula, l=self.span.length) for load in self.span.loads]
        terms.append(minus(self.span.term("t * l", t=turn)))
        text = placed(_DEFLECTION, self._names.name)
        return self._log.add_up(f"EJf_{self._names.mark}", terms, DEFLECTION, text)

    def _place(self, x: float) -> Node:
        marks = (ZERO, self.span.length, *(load.centre for load in self.span.loads))
        if mark := next((each for each in marks if abs(each.value - x) < SAME_PLACE), None):
            return mark
        text = placed(_SECTION, self._names.measured)
        return self._log.state(f"x_{self._names.mark}", x, LENGTH, text)


def _covered(load: SpanLoad, x: Node, at_its_centre: str, elsewhere: str) -> Node:
    """For a section under a spread load, of which a length s lies to the left."""
    if x == load.centre:
        return load.term(at_its_centre)
    return load.term(elsewhere, s=load.term("x - a + c / 2", x=x))


def _cancel(terms: list[Node]) -> bool:
    sizes = [value_of(term) for term in terms]
    return any(sizes) and abs(sum(sizes)) <= _NOISE * sum(map(abs, sizes))
