"""Builds formula nodes without the terms that change nothing: x + 0, 1 · x, max(x)."""

from collections.abc import Sequence
from functools import reduce

from ..codes.language.formula import parse_formula
from ..codes.language.tree import Node, calculate, number

_ZERO = number(0)


def _is(node: Node, value: float) -> bool:
    return node.op == "number" and node.value == value


def simplified(op: str, args: Sequence[Node]) -> Node:
    match op, args:
        case "min" | "max", [single]:
            return single
        case "neg", [Node("neg", [inner])]:
            return inner
        case "neg", [Node("number", value=value)]:
            return number(-value + 0)
        case "+" | "-", [left, right] if _is(right, 0):
            return left
        case "+", [left, right] if _is(left, 0):
            return right
        case "-", [left, right] if _is(left, 0):
            return simplified("neg", [right])
        case "*", [left, right] if _is(left, 0) or _is(right, 0):
            return _ZERO
        case "/" | "**", [left, right] if _is(left, 0) and not _is(right, 0):
            return _ZERO
        case "*", [left, right] if _is(left, 1):
            return right
        case "*" | "/" | "**", [left, right] if _is(right, 1):
            return left
    return Node(op, tuple(args))


def total(terms: Sequence[Node]) -> Node:
    return reduce(lambda left, right: simplified("+", [left, right]), terms, _ZERO)


def filled(formula: str, /, **operands: Node) -> Node:
    """A formula with these trees in place of its names."""

    def fill(node: Node) -> Node:
        if node.op == "name":
            return operands[node.name]
        return simplified(node.op, list(map(fill, node.args))) if node.args else node

    return fill(parse_formula(formula))


def value_of(formula: Node) -> float:
    """That of a step's tree, whose leaves hold their values."""
    return calculate(formula, lambda leaf: leaf.value)


def plainer(node: Node) -> Node:
    """An operation as one would write it with the signs known: |M| for −M, a for max(a, 0)."""
    match node:
        case Node("neg", [Node("name", value=value)]) if value < 0:
            return Node("abs", node.args)
        case Node("abs", [Node("name", value=value) as leaf]) if value >= 0:
            return leaf
        case Node("max", [term, floor]) if _is(floor, 0) and value_of(term) > 0:
            return term
    return node


def without_idle_choice(node: Node) -> Node:
    """b for min(b, d) in a square."""
    if node.op in ("min", "max") and all(arg.op == "name" for arg in node.args):
        return node.args[0] if len({arg.value for arg in node.args}) == 1 else node
    return node


def balanced(equation: Node) -> Node:
    """A = B · (P − Q) as P = Q + A / B, where P − Q is small and would be lost in rounding."""
    match equation.args:
        case left, Node("*", [factor, Node("-", [first, second]) as difference]):
            if abs(value_of(difference)) < abs(value_of(first)):
                return Node("==", (first, Node("+", (second, Node("/", (left, factor))))))
    return equation
