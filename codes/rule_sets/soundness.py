"""Faults that show only once a rule set is put together with all that it extends."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter

from ...designs.errors import Fault, KeyPath, suggestion
from ...locales import msg
from ..inputs.names import INPUTS
from ..language.formula import CONSTANTS, OVER_LAYERS
from ..language.tree import Node
from ..solvers.methods import METHODS
from .rule_set import ACTIVE, RuleSet
from .schema import Case, CheckCase, Cited, Parameter, Quantity

MOST_CHAIN = 55
"""Quantities that rest on one another."""
MOST_LEVELS = 240
"""Levels of formula along such a chain."""
MOST_TERMS = 5000
"""Terms of a formula, with the quantities that are not printed written out in it."""


def unsound(rules: RuleSet) -> list[Fault]:
    """Paths start at `definitions`, `checks`, `solvers`, `notes` or `values`."""
    faults = [*_unknown_names(rules), *_unknown_references(rules), *_definitions(rules)]
    return faults or list(_structure(rules))


def _entries(rules: RuleSet) -> Iterator[tuple[KeyPath, object]]:
    for group in "definitions", "checks", "solvers", "notes":
        for name, entry in getattr(rules, group).items():
            yield (group, name), entry
            for i, case in enumerate(getattr(entry, "cases", ())):
                yield (group, name, "cases", i), case


def _formulas(rules: RuleSet) -> Iterator[tuple[KeyPath, Node]]:
    for path, entry in _entries(rules):
        yield from (((*path, k), v) for k, v in vars(entry).items() if isinstance(v, Node))
    for name, call in rules.solvers.items():
        yield from ((("solvers", name, "with", k), v) for k, v in call.arguments.items())
    yield from ((("values", key), formula) for key, formula in rules.values.items())


def _unknown(path: KeyPath, name: str, known: list[str]) -> Fault:
    hint = suggestion(name, known, most=8)
    return path, msg("“{name}” is not defined. {hint}", name=name, hint=hint)


def _unknown_names(rules: RuleSet) -> Iterator[Fault]:
    known = {**INPUTS, **rules.definitions}
    uses = [(path, formula.names()) for path, formula in _formulas(rules)]
    uses += [(path, list(case.shows)) for path, case in _entries(rules) if isinstance(case, Case)]
    for path, names in [*uses, (("extends",), [ACTIVE])]:
        yield from (_unknown(path, name, list(known)) for name in names if name not in known)


def _unknown_references(rules: RuleSet) -> Iterator[Fault]:
    solutions = [
        f"{name}.{output}"
        for name, call in rules.solvers.items()
        if call.method in METHODS
        for output in METHODS[call.method].outputs
    ]
    targets = {
        "note": list(rules.notes),
        "outside": list(rules.notes),
        "cites": list(rules.definitions),
        "solution": solutions,
        "worked": solutions,
        "method": list(METHODS),
    }
    for path, entry in _entries(rules):
        for key, value in vars(entry).items():
            if value and key in targets and value not in targets[key]:
                yield _unknown((*path, key), value, targets[key])
    for name, call in rules.solvers.items():
        method = METHODS.get(call.method)
        if method and call.arguments.keys() - method.optional.keys() != set(method.arguments):
            message = msg("This method takes exactly: {names}.", names=method.arguments)
            yield ("solvers", name, "with"), message


def _definitions(rules: RuleSet) -> Iterator[Fault]:
    for name, definition in rules.definitions.items():
        if name in INPUTS or name in CONSTANTS or not name.isidentifier():
            yield (
                ("definitions", name),
                msg("This name is taken or cannot be used. Choose another."),
            )
        elif isinstance(definition, Parameter):
            yield from _out_of_range(name, definition)
        elif not definition.cases and name in rules.in_use:
            yield ("parameters",), msg("“{name}” has no value. Define it.", name=name)
    for name, check in rules.checks.items():
        for i, case in enumerate(check.cases):
            if not (case.status or case.bound or (case.kind or check.kind) == "note"):
                yield ("checks", name, "cases", i), msg("Only a note can do without a limit.")
            if not (case.status or _is_cited(case, check)):
                message = msg("Give clause, source and evidence, or name a provision in “cites”.")
                yield ("checks", name), message


def _is_cited(*entries: Cited | CheckCase) -> bool:
    return any(entry.evidence or getattr(entry, "cites", None) for entry in entries)


def _out_of_range(name: str, parameter: Parameter) -> Iterator[Fault]:
    values = list(parameter.table.values()) if parameter.table else [parameter.value or 0.0]
    if parameter.range:
        low, high = parameter.range
        if not all(low <= value <= high for value in values):
            bound = f"≥ {low:g}, ≤ {high:g}"
            yield (
                ("definitions", name),
                msg("This is out of range. It must be {bound}.", bound=bound),
            )
    elif min(values) <= 0:
        yield ("definitions", name), msg("This is out of range. It must be {bound}.", bound="> 0")


def _structure(rules: RuleSet) -> Iterator[Fault]:
    try:
        order = list(TopologicalSorter(rules.reads).static_order())
    except CycleError as error:
        cycle = error.args[1][::-1]
        message = msg(
            "These depend on each other: {cycle}. Break the circle.", cycle=" → ".join(cycle)
        )
        yield from ((("definitions", name), message) for name in cycle)
        return
    shapes = _Shapes(rules)
    for name in order:
        if name in rules.definitions and not shapes.add(name):
            yield (
                ("definitions", name),
                msg("This rests on too many other quantities. Simplify it."),
            )
            return
    for path, formula in _formulas(rules):
        per_layer = path[0] == "definitions" and path[-1] == "formula" and path[1] in shapes.layered
        if shapes.measure(formula)[2] and not (per_layer or path[-1] == "area"):
            message = msg("This has a value for each layer. Put it in sum, lowest or highest.")
            yield path, message


class _Shapes:
    """How deep, how large and whether per layer each name is. Add a name after those it reads."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self.layered = {name for name, given in INPUTS.items() if given.layered}
        self._chain: dict[str, int] = {}
        self._levels: dict[str, int] = {}
        self._terms: dict[str, int] = {}

    def add(self, name: str) -> bool:
        """False if the name is beyond the limits."""
        definition, reads = self._rules.definitions[name], self._rules.reads[name]
        self._chain[name] = 1 + max((self._chain.get(each, 0) for each in reads), default=0)
        formulas = self._rules.formulas(name)
        self._levels[name] = 1 + max((self.measure(each)[0] for each in formulas), default=0)
        cases = definition.cases if isinstance(definition, Quantity) else ()
        for case in cases:
            _, terms, layered = self.measure(case.formula) if case.formula else (1, 1, False)
            if case.quiet or not (case.text or definition.text):
                self._terms[name] = max(terms, self._terms.get(name, 1))
            if layered:
                self.layered.add(name)
            if terms > MOST_TERMS:
                return False
        return self._chain[name] <= MOST_CHAIN and self._levels[name] <= MOST_LEVELS

    def measure(self, node: Node) -> tuple[int, int, bool]:
        """Levels, terms, and whether there is a value per layer."""
        if not node.args:
            name = node.name
            return self._levels.get(name, 1), self._terms.get(name, 1), name in self.layered
        levels, terms, layered = zip(*map(self.measure, node.args), strict=True)
        if node.op in OVER_LAYERS:
            return 1 + max(levels), 10 * terms[0], False
        return 1 + max(levels), max(terms[1:]) if node.op == "if" else 1 + sum(terms), any(layered)
