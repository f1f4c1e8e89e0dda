"""Reads single values, and the provisions behind them, out of an evaluator's arrays."""

from collections.abc import Iterator

from ...codes.language.tree import Node
from ...codes.rule_sets.rule_set import citation
from ...codes.rule_sets.schema import Case, Cited, Parameter, Quantity
from ...mechanics.arrays import Floats
from ...working.steps import Reference
from .evaluator import Evaluator


def reference(cited: Cited | None) -> Reference:
    if cited is None:
        return Reference()
    return Reference(cited.clause, cited.source, cited.evidence == "assumed")


class Reader:
    def __init__(self, evaluate: Evaluator) -> None:
        self.evaluate = evaluate
        self._arrays: dict[int | str, Floats] = {}
        self._references: dict[str, Reference | None] = {}

    def array(self, formula: Node | str) -> Floats:
        key = formula if isinstance(formula, str) else id(formula)
        if key not in self._arrays:
            self._arrays[key] = self.evaluate(formula).data
        return self._arrays[key]

    def value(self, formula: Node | str, station: int, layer: int | None = None) -> float:
        data = self.array(formula)
        if data.ndim == 2:
            return float(data.item(layer or 0, station))
        return float(data.item(station) if data.ndim else data)

    def case(self, name: str, station: int) -> Case | None:
        """The case that a quantity took."""
        quantity = self.evaluate.rules.definitions.get(name)
        if not isinstance(quantity, Quantity):
            return None
        self.array(name)
        chosen = self.evaluate.chosen[name][station]
        return quantity.cases[chosen] if chosen >= 0 else None

    def taken(self, node: Node, station: int, layer: int | None = None) -> Node:
        """The branch of a conditional that the station took."""
        while node.op == "if":
            node = node.args[2 if self.value(node.args[0], station, layer) == 0 else 1]
        return node

    def cited(self, name: str, station: int) -> Reference:
        """That of `provision`. It is looked up once if every station takes the same way to it."""
        if name not in self._references:
            alike = self._is_alike_everywhere(name)
            self._references[name] = reference(self.provision(name, station)) if alike else None
        return self._references[name] or reference(self.provision(name, station))

    def _is_alike_everywhere(self, name: str) -> bool:
        if not isinstance(self.evaluate.rules.definitions.get(name), Quantity):
            return True
        case, chosen = self.case(name, 0), self.evaluate.chosen[name]
        if (chosen != chosen[0]).any():
            return False
        if not (case and case.formula) or self._own(name, case):
            return True
        conditions = (self.array(each.args[0]) for each in case.formula.walk() if each.op == "if")
        return all((each == each.flat[0]).all() for each in conditions) and all(
            map(self._is_alike_everywhere, self._names(case.formula, 0))
        )

    def _own(self, name: str, case: Case) -> bool:
        """Whether a quantity's own citation stands, whatever it is made of."""
        own = citation(case, self.evaluate.rules.definitions.get(name))
        return bool(own and (own is case or not case.quiet))

    def provision(self, name: str, station: int) -> Cited | None:
        """The provision that stands behind a name: its own, or that of what it is made of."""
        definitions, case = self.evaluate.rules.definitions, self.case(name, station)
        own = citation(case, definitions.get(name))
        if not (case and case.formula) or self._own(name, case):
            return own
        names = [each for each in self._names(case.formula, station) if each in definitions]
        names.sort(key=lambda each: not isinstance(definitions[each], Parameter))
        return next(filter(None, (self.provision(each, station) for each in names)), own)

    def _names(self, node: Node, station: int) -> Iterator[str]:
        node = self.taken(node, station)
        if node.op == "name":
            yield node.name
        for arg in node.args:
            yield from self._names(arg, station)
