"""One line of a calculation: a formula, its numbers and its result."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from ..codes.language.tree import Node, as_text
from ..locales import DIGITS, Message, rounded
from .json_numbers import tidy


@dataclass(frozen=True, slots=True)
class Reference:
    clause: str | None = None
    source: str | None = None
    assumed: bool = False


@dataclass(frozen=True, slots=True)
class Step:
    """One line of working.

    `formula` is what gives the value, the equation that it is a `root` of, or what a `table` was
    entered with. A value that is `stated` has none. Its names are symbols with their values.
    """

    symbol: str
    value: float
    unit: str
    text: Message
    kind: Literal["formula", "root", "table", "stated"] = "stated"
    formula: Node | None = None
    reference: Reference = Reference()
    digits: int = DIGITS
    unknowns: tuple[str, ...] = ()
    """Of a root that is solved together with others: the symbols of them all."""
    converts: bool = False
    """It only puts a value into other units, so both have the same digits."""

    def to_dict(self, location: str | None = None) -> dict[str, Any]:
        formula = self.formula
        entry: dict[str, Any] = {"symbol": self.symbol, "formula": None}
        if formula and self.kind == "root":
            entry["formula"] = " = ".join(as_text(side, _symbol) for side in formula.args)
        elif formula and self.kind == "formula":
            entry["formula"] = as_text(formula, _symbol)
            if all(node.op != "acos" for node in formula.walk()):
                entry["substituted"] = as_text(formula, _number)
        entry |= {"value": tidy(self.value), "unit": self.unit}
        entry |= {"clause": self.reference.clause, "source": self.reference.source}
        return entry | ({"location": location} if location else {})


def renamed(step: Step, names: Mapping[str, str]) -> Step:
    """With other symbols, for its result and in its formula."""

    def tree(node: Node) -> Node:
        if node.op == "name":
            return node._replace(name=names.get(node.name, node.name))
        return node._replace(args=tuple(map(tree, node.args)))

    formula = step.formula and tree(step.formula)
    return replace(step, symbol=names.get(step.symbol, step.symbol), formula=formula)


def _symbol(leaf: Node) -> str:
    return leaf.name if leaf.op == "name" else _number(leaf)


def _number(leaf: Node) -> str:
    text = f"{rounded(leaf.value, 15).normalize():f}"
    return f"({text})" if leaf.op == "name" and leaf.value < 0 else text
