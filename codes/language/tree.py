"""A formula as a tree, and the arithmetic that its nodes stand for."""

import math
from collections.abc import Callable, Iterator
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ...mechanics.arrays import Floats

_CANCELLED = 1e-12


class Node(NamedTuple):
    """An operator or function with its `args`, a `number` with its value, or a `name`.

    In a printed step, a `name` node holds the symbol and its value.
    """

    op: str
    args: tuple["Node", ...] = ()
    name: str = ""
    value: float = math.nan

    def walk(self) -> Iterator["Node"]:
        """Each node before its `args`. Nested generators would take several times as long."""
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            if node.args:
                waiting += reversed(node.args)

    def names(self) -> list[str]:
        return [node.name for node in self.walk() if node.op == "name"]


def number(value: float) -> Node:
    return Node("number", value=value)


def _subtract(left: Any, right: Any) -> Any:
    """What is left of two equal numbers is 0, not the noise of their last bits."""
    difference = left - right
    return difference * (abs(difference) > _CANCELLED * abs(left))


def _finite(function: Callable[..., Any]) -> Callable[..., Any]:
    """An infinity would vanish inside min(), or under a fraction bar. NaN does not."""

    def guarded(*args: Any) -> Any:
        result = function(*args)
        return result + 0 * result

    return guarded


def _comparison(holds: Callable[[Any, float], Any]) -> Callable[[Any, Any], Any]:
    def compare(left: Any, right: Any) -> Any:
        difference = _subtract(left, right)
        return holds(difference, 0) + 0 * difference

    return compare


ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": lambda left, right: _subtract(left, -right),
    "-": _subtract,
    "*": _finite(np.multiply),
    "/": _finite(np.divide),
    "**": _finite(np.power),
    "neg": np.negative,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sin": np.sin,
    "cos": np.cos,
    "acos": np.arccos,
    "min": lambda *args: reduce(np.minimum, args),
    "max": lambda *args: reduce(np.maximum, args),
    "pi": lambda: math.pi,
    "none": lambda: math.nan,
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "==": _comparison(np.equal),
    "!=": _comparison(np.not_equal),
    "not": lambda truth: 1 - np.abs(np.sign(truth)),
}
"""They work on numbers and arrays alike. A truth is 1 or 0, and NaN where it is not known."""


def calculate_arrays(node: Node, value_of: Callable[[Node], Floats | float]) -> Floats:
    """The values of a tree of arithmetic and conditionals, whose names `value_of` supplies."""

    def value(node: Node) -> Any:
        if node.op in ARITHMETIC:
            return ARITHMETIC[node.op](*map(value, node.args))
        if node.op == "if":
            return np.where(*map(value, node.args))
        return value_of(node) if node.op == "name" else node.value

    with np.errstate(all="ignore"):
        return np.asarray(value(node))


def calculate(node: Node, value_of: Callable[[Node], float]) -> float:
    return float(calculate_arrays(node, value_of))


_LOOSEST_FIRST = "if", "or", "and", "not", "< <= > >= == !=", "+ -", "* /", "neg", "**"
_BINDING = {op: rank for rank, ops in enumerate(_LOOSEST_FIRST, 1) for op in ops.split()}
_TIGHTEST = len(_LOOSEST_FIRST) + 1


def bracketed(parent: Node, position: int) -> bool:
    """Whether this operand needs brackets when its formula is written on one line."""
    child = parent.args[position]
    outer, inner = _BINDING.get(parent.op, 0), _BINDING.get(child.op, _TIGHTEST)
    if child.op == "neg" or (child.op == "number" and child.value < 0):
        return outer >= _BINDING["+"] and (position > 0 or parent.op in ("**", "neg"))
    if inner == outer:
        return parent.op in ("**", "if") or (position > 0 and parent.op in ("-", "/"))
    return inner < outer and not (parent.op == "neg" and inner == _BINDING["*"])


def as_text(node: Node, leaf: Callable[[Node], str]) -> str:
    """A tree on one line, as Python would read it."""
    if not node.args:
        return node.op if node.op in ARITHMETIC else leaf(node)
    parts = [as_text(arg, leaf) for arg in node.args]
    if node.op not in _BINDING:
        return f"{node.op}({', '.join(parts)})"
    parts = [f"({part})" if bracketed(node, i) else part for i, part in enumerate(parts)]
    if node.op in ("neg", "not"):
        return f"{'-' if node.op == 'neg' else 'not '}{parts[0]}"
    if node.op == "if":
        return f"{parts[1]} if {parts[0]} else {parts[2]}"
    return ("**" if node.op == "**" else f" {node.op} ").join(parts)
