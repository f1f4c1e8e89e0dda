"""Follows the formulas that one station took, and writes them down as steps."""

import math

from ...codes.language.tree import Node, number
from ...codes.rule_sets.rule_set import citation
from ...codes.rule_sets.schema import Case, Cited, Parameter, Quantity
from ...locales import Message, msg
from ...working.simplify import balanced, plainer, simplified, total, without_idle_choice
from ...working.steps import Step
from ..evaluation.reader import Reader, reference
from .input_trace import InputTrace, agree

_TRUTHS = {"<", "<=", ">", ">=", "==", "!=", "and", "or", "not", "given"}


class Trace(InputTrace):
    """Collects `data` and `steps`, each after the ones that it needs.

    `for_sheet` leaves out the lines that compute nothing, writes an equation in its unknown alone,
    and works out the inputs that the user did not type.
    """

    def __init__(self, reader: Reader, station: int, for_sheet: bool = False) -> None:
        super().__init__(reader, station, for_sheet)
        self._rules = reader.evaluate.rules
        self._inlined: list[Cited] = []
        self._unknown: str | None = None
        """On a sheet, the name whose equation is being written."""

    def formula(self, node: Node, layer: int | None = None) -> Node:
        """`node` as this station prints it: one branch, sums written out, aliases resolved."""
        node = self._reader.taken(node, self._station, layer)
        op, args = node.op, node.args
        if op == "name" and self._rests_on_unknown(node.name):
            return self._written_out(node.name, layer)
        if op == "name":
            return self.name(node.name, layer)
        if op in _TRUTHS:
            return number(self._value(node, layer))
        if op in ("sum", "lowest", "highest"):
            return self._over_layers(op, args[0])
        if op == "least":
            op, args = "min", tuple(a for a in args if not math.isnan(self._value(a, layer)))
        if not args:
            return node
        # A factor of zero removes the other factor before that one brings in steps of its own.
        if op in ("*", "/") and any(self._is_zero(arg, layer) for arg in _factors(node)):
            return number(0)
        tree = simplified(op, [self.formula(arg, layer) for arg in args])
        return plainer(tree) if self.for_sheet else tree

    def name(self, name: str, layer: int | None = None) -> Node:
        if (definition := self._rules.definitions.get(name)) is None:
            return super().name(name, layer)
        layer = self._layer_of(name, layer)
        if (name, layer) in self._leaves:
            return self._leaves[name, layer]
        self.read.append(name)
        value = self._value(name, layer)
        if isinstance(definition, Parameter):
            return self._parameter(name, definition, value)
        case = self._reader.case(name, self._station)
        if case is None or math.isnan(value):
            return number(value)
        text = None if case.quiet else case.text or definition.text
        if text is None:
            return self._written_out(name, layer)
        self._leaf(name, definition.symbol or name, layer, value)
        self._derive(name, definition, case, Message(text), layer)
        return self._leaves[name, layer]

    def line(self, node: Node, symbol: str, unit: str, text: Message) -> Node:
        """A name's leaf, or else a step of its own for a formula that has no name."""
        outer, self._inlined = self._inlined, []
        tree = self.formula(node)
        if tree.args:
            value, cited = self._value(node, None), reference(citation(*self._assumed_first()))
            text = self._of_its_check(node, text) if self.for_sheet else text
            self.steps.append(Step(symbol, value, unit, text, "formula", tree, cited))
            tree = Node("name", name=symbol, value=value)
        self._inlined = outer
        return tree

    def _over_layers(self, op: str, term: Node) -> Node:
        layers = range(self._layers)
        if op == "sum":
            return total([self.formula(term, i) for i in layers])
        if self.for_sheet and layers:  # the drawing shows which layer is the outermost
            choose = min if op == "lowest" else max
            return self.formula(term, choose(layers, key=lambda i: self._value(term, i)))
        terms = [self.formula(term, i) for i in layers]
        return simplified("min" if op == "lowest" else "max", terms)

    def _written_out(self, name: str, layer: int | None) -> Node:
        """A quantity's formula, to stand in place of its symbol."""
        case = self._reader.case(name, self._station)
        self._inlined += [case] if case and case.evidence else []
        if (quantity := self._rules.definitions[name]).evidence == "assumed":
            self._inlined.append(quantity)
        if not (case and case.formula):
            return number(self._value(name, layer))
        tree = self.formula(case.formula, layer)
        return without_idle_choice(tree) if self.for_sheet else tree

    def _rests_on_unknown(self, name: str) -> bool:
        unknown = self._unknown
        return unknown is not None and self._rules.rests_on(name, unknown)

    def _derive(
        self, name: str, quantity: Quantity, case: Case, text: Message, layer: int | None
    ) -> None:
        leaf = self._leaves[name, layer]
        outer, self._inlined = self._inlined, []
        for shown in case.shows:
            self.name(shown)
        source, equation = case.formula, case.equation
        if equation and _is_solved_for(equation, name):
            # A user's rule set may call the solver in a way that the formula does not follow.
            holds = agree(self._value(equation.args[1], layer), leaf.value)
            source, equation = equation.args[1] if holds else None, None
        formula = source and self.formula(source, layer)
        cited = citation(*self._assumed_first(case, quantity))
        if case.solution and not (equation or formula):
            self._arguments(case.solution.partition(".")[0])
        before = len(self.steps)
        formula = self._equation(name, equation) if equation else formula
        self._inlined = outer
        if self.for_sheet and formula and formula.op == "name" and not (cited and cited.evidence):
            self._leaves[name, layer] = formula  # one more name for it would compute nothing
            return
        stated = formula is None or formula.op == "number"
        step = Step(
            leaf.name,
            leaf.value,
            quantity.unit,
            text,
            "stated" if stated else "root" if equation else "formula",
            None if stated else formula,
            reference(cited),
        )
        self.steps[before:] = _with_root(step, self.steps[before:])

    def _equation(self, unknown: str, equation: Node) -> Node:
        outer, self._unknown = self._unknown, unknown if self.for_sheet else None
        tree = Node("==", tuple(map(self.formula, equation.args)))
        self._unknown = outer
        return balanced(tree) if self.for_sheet else tree

    def _of_its_check(self, node: Node, what: Message) -> Message:
        """“Limit” names nothing, so a formula with no name of its own takes its check's."""
        for name, check in self._rules.checks.items():
            if any(node is case.value or node is case.bound for case in check.cases):
                return msg("{what} ({check})", what=what, check=Message(check.text or name))
        return what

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


def _is_solved_for(equation: Node, name: str) -> bool:
    """`z == …` is no equation to solve, but the formula by which a solver's result is repeated."""
    left, right = equation.args
    return left.name == name and name not in right.names()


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
