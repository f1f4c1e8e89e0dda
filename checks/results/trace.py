"""Follows the formulas that one station took, and writes them down as steps."""

import math
from collections.abc import Iterable

from ...codes.inputs.names import INPUTS
from ...codes.language.tree import Node, number
from ...codes.rule_sets.rule_set import citation
from ...codes.rule_sets.schema import Case, Cited, Parameter, Quantity
from ...designs.notation.units import Measure
from ...locales import Message
from ...working.entries import Datum
from ...working.simplify import simplified, total
from ...working.steps import Step
from ..evaluation.reader import Reader, reference

_TRUTHS = {"<", "<=", ">", ">=", "==", "!=", "and", "or", "not", "given"}
_ORDER = {name: i for i, name in enumerate(INPUTS)}
_Key = tuple[str, int | None]


class Trace:
    """Collects `data` and `steps`, each after the ones that it needs."""

    def __init__(self, reader: Reader, station: int) -> None:
        self.data: list[Datum] = []
        self.steps: list[Step] = []
        self.read: list[str] = []
        """Every name that was followed, printed or not."""
        self._reader, self._station = reader, station
        self._rules, self._batch = reader.evaluate.rules, reader.evaluate.batch
        self._section = self._batch.station(station)
        self._layers = len(self._section.steel)
        self._leaves: dict[_Key, Node] = {}
        self._inlined: list[Cited] = []

    def formula(self, node: Node, layer: int | None = None) -> Node:
        """`node` as this station prints it: one branch, sums written out, aliases resolved."""
        node = self._reader.taken(node, self._station, layer)
        op, args = node.op, node.args
        if op == "name":
            return self.name(node.name, layer)
        if op in _TRUTHS:
            return number(self._value(node, layer))
        if op in ("sum", "lowest", "highest"):
            terms = [self.formula(args[0], i) for i in range(self._layers)]
            if op == "sum":
                return total(terms)
            return simplified("min" if op == "lowest" else "max", terms)
        if op == "least":
            op, args = "min", tuple(a for a in args if not math.isnan(self._value(a, layer)))
        if not args:
            return node
        # A factor of zero removes the other factor before that one brings in steps of its own.
        if op in ("*", "/") and any(self._is_zero(arg, layer) for arg in _factors(node)):
            return number(0)
        return simplified(op, [self.formula(arg, layer) for arg in args])

    def name(self, name: str, layer: int | None = None) -> Node:
        layer = layer if self._reader.array(name).ndim == 2 else None
        if (name, layer) in self._leaves:
            return self._leaves[name, layer]
        self.read.append(name)
        definition, value = self._rules.definitions.get(name), self._value(name, layer)
        if definition is None:
            return self._input(name, layer, value)
        if isinstance(definition, Parameter):
            return self._parameter(name, definition, value)
        case = self._reader.case(name, self._station)
        if case is None or math.isnan(value):
            return number(value)
        text = None if case.quiet else case.text or definition.text
        if text is None:
            self._inlined += [case] if case.evidence else []
            return self.formula(case.formula, layer) if case.formula else number(value)
        leaf = self._leaf(name, definition.symbol or name, layer, value)
        self._derive(name, leaf, definition, case, Message(text), layer)
        return leaf

    def line(self, node: Node, symbol: str, unit: str, text: Message) -> Node:
        """A name's leaf, or else a step of its own for a formula that has no name."""
        outer, self._inlined = self._inlined, []
        tree = self.formula(node)
        if tree.args:
            value, cited = self._value(node, None), reference(citation(*self._assumed_first()))
            self.steps.append(Step(symbol, value, unit, text, "formula", tree, cited))
            tree = Node("name", name=symbol, value=value)
        self._inlined = outer
        return tree

    def all_data(self) -> tuple[Datum, ...]:
        """What the working has read and all else that the user gave."""
        for name, given in INPUTS.items():
            if name in ("area_i", "depth_i"):
                for layer in range(self._layers):
                    self.name(name, layer)
            elif (
                given.text
                and not (given.layered or given.derived)
                and isinstance(given.at(self._section), Measure)
            ):
                self.name(name)
        return in_order(
            {(datum.symbol, datum.value): datum for datum in in_order(self.data)}.values()
        )

    def _derive(
        self,
        name: str,
        leaf: Node,
        quantity: Quantity,
        case: Case,
        text: Message,
        layer: int | None,
    ) -> None:
        outer, self._inlined = self._inlined, []
        for shown in case.shows:
            self.name(shown)
        formula = case.formula and self.formula(case.formula, layer)
        cited = citation(*self._assumed_first(case, quantity))
        if case.solution and not case.equation:
            self._arguments(case.solution.partition(".")[0])
        before = len(self.steps)
        if case.equation:
            formula = Node("==", tuple(map(self.formula, case.equation.args)))
        stated = formula is None or formula.op == "number"
        step = Step(
            leaf.name,
            leaf.value,
            quantity.unit,
            text,
            "stated" if stated else "root" if case.equation else "formula",
            None if stated else formula,
            reference(cited),
        )
        self.steps[before:] = _with_root(step, self.steps[before:])
        self._inlined = outer

    def _assumed_first(self, *own: Cited) -> list[Cited]:
        """What a step may cite. An assumption must not hide behind a clause."""
        return sorted([*own, *self._inlined], key=lambda each: each.evidence != "assumed")

    def _arguments(self, solver: str) -> None:
        for key, argument in self._rules.solvers[solver].arguments.items():
            if key == "area":
                for layer in range(self._layers):
                    self.formula(argument, layer)
            else:
                self.formula(argument)

    def _is_zero(self, node: Node, layer: int | None) -> bool:
        node = self._reader.taken(node, self._station, layer)
        if node.op == "name" and (case := self._reader.case(node.name, self._station)):
            silent = case.quiet or not (case.text or self._rules.definitions[node.name].text)
            return bool(silent and case.formula and self._is_zero(case.formula, layer))
        if node.op in ("*", "**"):
            return any(self._is_zero(arg, layer) for arg in _factors(node))
        return node.op == "number" and node.value == 0

    def _parameter(self, name: str, parameter: Parameter, value: float) -> Node:
        if not parameter.symbol or math.isnan(value):
            self._inlined.append(parameter)
            return number(value)
        outer, self._inlined = self._inlined, []
        entered = parameter.by and self.formula(parameter.by)
        self._inlined = outer
        step = Step(
            parameter.symbol,
            value,
            parameter.unit,
            Message(parameter.text or name),
            "table" if entered else "stated",
            entered,
            reference(parameter),
        )
        self.steps.append(step)
        return self._leaf(name, parameter.symbol, None, value)

    def _input(self, name: str, layer: int | None, value: float) -> Node:
        given, station = INPUTS[name], self._section
        if given.text is None or math.isnan(value):
            return number(value)
        leaf = self._leaf(name, given.symbol, layer, value)
        source = given.at(station) if layer is None else given.read(station.steel[layer])
        written: Measure | str | None = source if isinstance(source, Measure) else None
        if name == "area_i" and (bars := station.steel[layer or 0].layer.bars):
            written = bars.text
        datum = Datum(name, leaf.name, value, given.unit, Message(given.text), written, layer)
        self.data.append(datum)
        return leaf

    def _leaf(self, name: str, symbol: str, layer: int | None, value: float) -> Node:
        if layer is not None:
            base, _, index = symbol.partition("_")
            symbol = (
                f"{base}_{layer + 1}_prime" if index == "prime" else f"{base}_{index}{layer + 1}"
            )
        self._leaves[name, layer] = Node("name", name=symbol, value=value)
        return self._leaves[name, layer]

    def _value(self, formula: Node | str, layer: int | None) -> float:
        return self._reader.value(formula, self._station, layer)


def in_order(data: Iterable[Datum]) -> tuple[Datum, ...]:
    """In the order of the inputs, with the steel layer by layer."""

    def place(datum: Datum) -> tuple[int, int, int]:
        own = _ORDER[datum.name]
        return own if datum.layer is None else _ORDER["area_i"], datum.layer or 0, own

    return tuple(sorted(data, key=place))


def _factors(node: Node) -> tuple[Node, ...]:
    """The operands of a product, a quotient or a power that make it zero if they are."""
    return node.args if node.op == "*" else node.args[:1]


def _with_root(root: Step, of_its_equation: list[Step]) -> list[Step]:
    """A root goes after the steps that its equation needs, and before those that need it."""
    needs_root, before, after = {root.symbol}, [], []
    for step in of_its_equation:
        if step.formula and needs_root.intersection(step.formula.names()):
            needs_root.add(step.symbol)
            after.append(step)
        else:
            before.append(step)
    return [*before, root, *after]
