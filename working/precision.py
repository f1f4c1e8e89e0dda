"""Rounds the numbers in a calculation no further than lets each line be repeated by hand."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ..codes.language.tree import Node, calculate
from ..locales import DIGITS, rounded
from .steps import Step

_REPEATABLE = 5e-4
"""A line's printed numbers give its exact result within this, and its printed one within 0.1 %."""
_MOST_DIGITS = 13


def for_print(steps: Sequence[Step]) -> list[Step]:
    """The steps with their formulas' values rounded. A value has the same digits throughout.

    A line that cannot be repeated, such as a small difference of large numbers, gives its values
    more digits. That changes the other lines that hold them, so all are tried until none changes.
    """
    digits = _Digits()
    derived = [(s.formula, s.value) for s in steps if s.formula and s.kind == "formula"]
    conversions = [step for step in steps if step.converts]
    changed = True
    while changed:
        changed = False
        for formula, value in derived:
            changed |= digits.raise_until_repeatable(formula, value)
        for step in conversions:
            changed |= digits.share(step)
    return [
        replace(
            step,
            formula=step.formula and digits.rounded_tree(step.formula),
            digits=digits.of(step.symbol, step.value),
        )
        for step in steps
    ]


class _Digits:
    """The significant digits of each value, by its symbol."""

    def __init__(self) -> None:
        self._raised: dict[tuple[str, str], int] = {}

    def of(self, symbol: str, value: float) -> int:
        return self._raised.get(_key(symbol, value), DIGITS)

    def raise_until_repeatable(self, formula: Node, value: float) -> bool:
        """True if any value got more digits."""
        needed = DIGITS
        while needed < _MOST_DIGITS and not self._repeatable(formula, value, needed):
            needed += 1
        if needed == DIGITS:
            return False
        leaves = (leaf for leaf in formula.walk() if leaf.op == "name")
        short = [leaf for leaf in leaves if self.of(leaf.name, leaf.value) < needed]
        for leaf in short:
            self._raised[_key(leaf.name, leaf.value)] = needed
        return bool(short)

    def share(self, conversion: Step) -> bool:
        """Gives a value the same digits in both its units. True if either got more."""
        nodes = conversion.formula.walk() if conversion.formula else ()
        values = [(each.name, each.value) for each in nodes if each.op == "name"]
        values.append((conversion.symbol, conversion.value))
        most = max(self.of(*each) for each in values)
        # A whole number of kg·cm is printed in full, so its kg·m must be too.
        while most < _MOST_DIGITS and not self._converts_exactly(conversion, most):
            most += 1
        short = [each for each in values if self.of(*each) < most]
        self._raised |= {_key(*each): most for each in short}
        return bool(short)

    def rounded_tree(self, node: Node) -> Node:
        if node.op == "name":
            return node._replace(value=self._printed(node))
        return node._replace(args=tuple(map(self.rounded_tree, node.args)))

    def _converts_exactly(self, conversion: Step, digits: int) -> bool:
        assert conversion.formula
        repeated = calculate(conversion.formula, lambda leaf: self._printed(leaf, digits))
        return math.isclose(repeated, float(rounded(conversion.value, digits)), rel_tol=1e-12)

    def _repeatable(self, formula: Node, value: float, least: int) -> bool:
        repeated = calculate(formula, lambda leaf: self._printed(leaf, least))
        return abs(repeated - value) <= _REPEATABLE * abs(value)

    def _printed(self, leaf: Node, least: int = DIGITS) -> float:
        return float(rounded(leaf.value, max(least, self.of(leaf.name, leaf.value))))


def _key(symbol: str, value: float) -> tuple[str, str]:
    """Two sections may arrive at one value with different last bits."""
    return symbol, f"{value:.9g}"
