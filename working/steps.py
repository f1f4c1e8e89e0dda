"""The lines of a calculation, rounded no further than lets each be repeated by hand."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, Literal

from ..codes.language.formula import parse_formula
from ..codes.language.tree import Node, as_text, calculate
from ..locales import DIGITS, Message, rounded

_REPEATABLE = 5e-4
"""A line's printed numbers give its exact result within this, and its printed one within 0.1 %."""
_MOST_DIGITS = 13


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


@lru_cache(maxsize=1024)  # limits and places recur through a result
def tidy(value: float | None) -> float | None:
    """A number for JSON: finite, and without the noise of its last bits."""
    return float(f"{value:.10g}") + 0 if value is not None and math.isfinite(value) else None


def tidied(values: Mapping[str, float]) -> dict[str, Any]:
    return {key: tidy(value) for key, value in values.items()}


def _symbol(leaf: Node) -> str:
    return leaf.name if leaf.op == "name" else _number(leaf)


def _number(leaf: Node) -> str:
    text = f"{rounded(leaf.value, 15).normalize():f}"
    return f"({text})" if leaf.op == "name" and leaf.value < 0 else text


def for_print(steps: Sequence[Step]) -> list[Step]:
    """The steps with their formulas' values rounded. A value has the same digits throughout."""
    digits: dict[tuple[str, str], int] = {}

    def printed(leaf: Node, least: int = DIGITS) -> float:
        return float(rounded(leaf.value, max(least, digits.get(_named(leaf.name, leaf.value), 0))))

    def repeatable(formula: Node, value: float, least: int) -> bool:
        repeated = calculate(formula, lambda leaf: printed(leaf, least))
        return least >= _MOST_DIGITS or abs(repeated - value) <= _REPEATABLE * abs(value)

    def with_printed(node: Node) -> Node:
        if node.op == "name":
            return node._replace(value=printed(node))
        return node._replace(args=tuple(map(with_printed, node.args)))

    formulas = [(s.formula, s.value) for s in steps if s.formula and s.kind == "formula"]
    settled = False
    while not settled:
        settled = True
        for formula, value in formulas:
            needed = next(d for d in range(DIGITS, 99) if repeatable(formula, value, d))
            for leaf in formula.walk() if needed > DIGITS else ():
                if (
                    leaf.op == "name"
                    and digits.get(key := _named(leaf.name, leaf.value), 0) < needed
                ):
                    digits[key], settled = needed, False
    return [
        replace(
            step,
            formula=step.formula and with_printed(step.formula),
            digits=digits.get(_named(step.symbol, step.value), DIGITS),
        )
        for step in steps
    ]


def _named(symbol: str, value: float) -> tuple[str, str]:
    """Two sections may arrive at one value with different last bits."""
    return symbol, f"{value:.9g}"


class Working:
    """Writes down a calculation that is not a regulation's, in the same formula language.

    Each method returns the value, and makes its symbol a name for the formulas that follow.
    """

    def __init__(self, source: str | None = None) -> None:
        self.source = source
        """What the steps from here on are credited to."""
        self._steps: list[Step] = []
        self._values: dict[str, float] = {}

    def state(self, symbol: str, value: float, unit: str, text: Message) -> float:
        """A given value, or one that a search or a table has found."""
        return self._add(Step(symbol, float(value), unit, text))

    def derive(self, symbol: str, formula: str, unit: str, text: Message) -> float:
        tree = self._bound(parse_formula(formula))
        value = calculate(tree, lambda leaf: leaf.value)
        return self._add(Step(symbol, value, unit, text, "formula", tree))

    def root(self, symbol: str, value: float, equation: str, unit: str, text: Message) -> float:
        """A value that a solver found, with the equation (`left == right`) that it satisfies."""
        self._values[symbol] = float(value)
        tree = self._bound(parse_formula(equation))
        return self._add(Step(symbol, float(value), unit, text, "root", tree))

    def __getitem__(self, symbol: str) -> float:
        return self._values[symbol]

    @property
    def steps(self) -> list[Step]:
        return for_print(self._steps)

    def _add(self, step: Step) -> float:
        self._steps.append(replace(step, reference=Reference(source=self.source)))
        self._values[step.symbol] = step.value
        return step.value

    def _bound(self, node: Node) -> Node:
        if node.op == "name":
            return node._replace(value=self._values[node.name])
        return node._replace(args=tuple(map(self._bound, node.args)))
