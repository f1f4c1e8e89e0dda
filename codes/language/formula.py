"""Reads a formula into a tree. Only what is listed here can be written; nothing is executed."""

import ast
import warnings
from collections.abc import Sequence
from functools import lru_cache
from keyword import iskeyword

from ...designs.errors import Faults, quoted, suggestion
from ...locales import msg
from .tree import Node, number

MOST_CHARACTERS = 1000
MOST_DEPTH = 40
LARGEST_NUMBER = 1e15
LARGEST_EXPONENT = 12

OVER_LAYERS = ("sum", "lowest", "highest")
_ONE_ARGUMENT = ("sqrt", "abs", "acos", "given", *OVER_LAYERS)
_SEVERAL_ARGUMENTS = ("min", "max", "least")
CONSTANTS = ("pi", "none")
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.USub: "neg",
    ast.Not: "not",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Node:
    """The tree of a formula. Raises `Faults` for anything outside the formula language."""
    if len(text) > MOST_CHARACTERS:
        message = msg(
            "The formula is longer than {most} characters. Split it into quantities.",
            most=MOST_CHARACTERS,
        )
        raise Faults(message)
    if text.isascii() and text.isidentifier() and not iskeyword(text):  # a quarter of them
        return _named(text)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        message = msg("“{text}” is not a formula. Check its brackets and signs.", text=quoted(text))
        raise Faults(message) from None
    return _node(tree.body, 1)


def _node(source: ast.expr, depth: int) -> Node:
    if depth > MOST_DEPTH:
        message = msg(
            "The formula is more than {most} levels deep. Split it into quantities.",
            most=MOST_DEPTH,
        )
        raise Faults(message)

    if isinstance(source, ast.Name):
        return _named(source.id)
    if isinstance(source, ast.Constant):
        value = source.value
        if isinstance(value, int | float) and abs(value) <= LARGEST_NUMBER:
            return number(float(value))
    op, operands = _operation(source)
    node = Node(op, tuple([_node(each, depth + 1) for each in operands]))
    if isinstance(source, ast.Call):
        return _call(node)
    return _power(node) if op == "**" else node


def _named(name: str) -> Node:
    return Node(name) if name in CONSTANTS else Node("name", name=name)


def _operation(source: ast.expr) -> tuple[str, Sequence[ast.expr]]:
    match source:
        case ast.BinOp() if type(source.op) in _OPERATORS:
            return _OPERATORS[type(source.op)], (source.left, source.right)
        case ast.BoolOp():
            return _OPERATORS[type(source.op)], source.values
        case ast.UnaryOp() if type(source.op) in _OPERATORS:
            return _OPERATORS[type(source.op)], (source.operand,)
        case ast.Call(ast.Name(name), args, []):
            return name, args
        case ast.Compare(left, [op], [right]) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)], (left, right)
        case ast.IfExp(test, body, orelse):
            return "if", (test, body, orelse)
    raise Faults(
        msg(
            "A formula holds only numbers, names, + - * / **, comparisons of two values, and, or, "
            "not, if … else, and the listed functions. Rewrite it."
        )
    )


def _power(node: Node) -> Node:
    exponent = node.args[1]
    if exponent.op != "number" or exponent.value > LARGEST_EXPONENT:
        raise Faults(msg("An exponent is a plain number up to {most}.", most=LARGEST_EXPONENT))
    return node


def _call(node: Node) -> Node:
    functions = _ONE_ARGUMENT + _SEVERAL_ARGUMENTS
    if node.op not in functions:
        hint = suggestion(node.op, functions)
        raise Faults(msg("“{name}” is not a function. {hint}", name=quoted(node.op), hint=hint))
    if node.op in _ONE_ARGUMENT and len(node.args) != 1:
        raise Faults(msg("“{name}” takes one argument.", name=node.op))
    if node.op in _SEVERAL_ARGUMENTS and len(node.args) < 2:
        raise Faults(msg("“{name}” takes two arguments or more.", name=node.op))
    return node
