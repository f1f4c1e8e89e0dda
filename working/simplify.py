"""Builds formula nodes without the terms that change nothing: x + 0, 1 · x, max(x)."""

from collections.abc import Sequence
from functools import reduce

from ..codes.language.tree import Node, number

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
