"""What a comparison needs to know of a rule set's entries."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...codes.language.tree import Node
from ...codes.rule_sets.rule_set import Definition, RuleSet
from ...codes.rule_sets.schema import Check, Parameter, Quantity

_COMPARISONS = "<", "<=", ">", ">="
_PLACE = ".at"
"""The one output of a solver that is no effect of the loads: where a section lies."""


class RuleEntry(NamedTuple):
    """A parameter, a quantity or a whole check."""

    name: str
    is_check: bool = False


def content(entry: Definition | Check | None) -> object:
    """What an entry computes, without its words and its evidence."""
    match entry:
        case Parameter():
            return entry.value, entry.by, entry.table, entry.pick
        case Quantity():
            return [(case.when, case.formula, case.solution) for case in entry.cases]
        case Check():
            cases = [(c.when, c.value, c.limit, c.least, c.status, c.kind) for c in entry.cases]
            return entry.kind, entry.once, entry.when, cases
    return None


def is_inlined(definition: Definition) -> bool:
    """A parameter with no symbol is only ever seen inside a formula."""
    return isinstance(definition, Parameter) and not definition.symbol


@lru_cache(maxsize=4096)
def reads_forces(rules: RuleSet, name: str) -> bool:
    """Whether a force goes into this value, other than by choosing between its cases."""
    definition = rules.definitions.get(name)
    if not isinstance(definition, Quantity):
        return False
    return any(
        any(reads_forces(rules, each) for each in _operands(case.formula))
        if case.formula
        else not (case.solution or "").endswith(_PLACE)
        for case in definition.cases
    )


def _operands(node: Node) -> Iterator[str]:
    if node.op == "name":
        yield node.name
    for arg in node.args[1:] if node.op == "if" else node.args:
        yield from _operands(arg)


@lru_cache(maxsize=32)
def compared_names(rules: RuleSet) -> list[tuple[str, str]]:
    """The names that some definition sets against one another."""
    formulas = (formula for name in rules.definitions for formula in rules.formulas(name))
    return [
        (node.args[0].name, node.args[1].name)
        for formula in formulas
        for node in formula.walk()
        if node.op in _COMPARISONS and all(arg.op == "name" for arg in node.args)
    ]
