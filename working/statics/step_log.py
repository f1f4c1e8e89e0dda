"""Lines of working that are written as they are needed, each once."""

from collections.abc import Iterable

from ...codes.language.tree import Node, number
from ...locales import Message, msg
from ..simplify import simplified, value_of
from ..steps import Reference, Step

ZERO = number(0)
MOMENT, FORCE, LENGTH = "kg*m", "kg", "m"
_MOST_TERMS = 7
"""In one line."""
_CANCELLED = 1e-10


def leaf(symbol: str, value: float) -> Node:
    return Node("name", name=symbol, value=float(value))


def minus(term: Node) -> Node:
    return simplified("neg", [term])


def signed_sum(terms: Iterable[Node]) -> Node:
    """a − b for a + (−b), and no terms that are zero."""
    whole = ZERO
    for term in terms:
        subtracted = term.op == "neg"
        whole = simplified("-" if subtracted else "+", [whole, minus(term) if subtracted else term])
    return whole


def placed(what: Message, place: Message) -> Message:
    return msg("{what} ({place})", what=what, place=place)


class StepLog:
    """Each method gives what stands for its result in later formulas.

    Unlike a `Calculation` it takes trees, since a load case has as many symbols as it has loads.
    """

    def __init__(self) -> None:
        self._steps: dict[tuple[str, str], Step] = {}

    @property
    def steps(self) -> list[Step]:
        return list(self._steps.values())

    def holds(self, step: Step) -> bool:
        return _key(step) in self._steps

    def write(self, step: Step) -> Node:
        kept = self._steps.setdefault(_key(step), step)
        return leaf(kept.symbol, kept.value)

    def state(self, symbol: str, value: float, unit: str, text: Message) -> Node:
        return self.write(Step(symbol, value, unit, text))

    def derive(
        self, symbol: str, formula: Node, unit: str, text: Message, source: str | None = None
    ) -> Node:
        """One symbol, or a result of zero, gets no line."""
        value = value_of(formula)
        if value == 0 or formula.op == "name":
            return formula if value else ZERO
        if formula.op == "number":
            return self.state(symbol, value, unit, text)
        cited = Reference(source=source)
        return self.write(Step(symbol, value, unit, text, "formula", formula, cited))

    def add_up(
        self,
        symbol: str,
        terms: Iterable[Node],
        unit: str,
        text: Message,
        source: str | None = None,
    ) -> Node:
        return self.derive(symbol, self.sum_of(terms, unit), unit, text, source)

    def sum_of(self, terms: Iterable[Node], unit: str) -> Node:
        """A tree for the sum, whose first terms are carried forward if it is long."""
        kept = [term for term in terms if term != ZERO]
        sizes = [value_of(term) for term in kept]
        if abs(sum(sizes)) <= _CANCELLED * sum(map(abs, sizes)):
            return ZERO
        carried = 0
        while len(kept) > _MOST_TERMS:
            carried += 1
            first, text = signed_sum(kept[:_MOST_TERMS]), msg("Sum carried forward")
            kept[:_MOST_TERMS] = [self.derive(f"S_{carried}", first, unit, text)]
        return signed_sum(kept)


def _key(step: Step) -> tuple[str, str]:
    return step.symbol, f"{step.value:.9g}"
