"""Lines of a rule set, which are in kg and cm, with their numbers in kg and m."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from ....codes.language.tree import Node, number
from ....working.entries import Datum
from ....working.simplify import filled, value_of
from ....working.steps import Step

_LENGTH_POWERS = {"cm": 1, "kg*cm": 1, "kg*cm3": 3, "kg/cm": -1, "kg/cm2": -2, "kg/cm3": -3}
"""Areas of steel stay in cm², as they only occur in ratios."""
LeafKey = tuple[str, float]


def to_centimetres(formula: Node, unit: str) -> Node:
    """`unit` is that of the result."""
    return _scaled(formula, _LENGTH_POWERS.get(unit, 0))


def to_metres(formula: Node, unit: str) -> Node:
    """`unit` is that of the formula."""
    return _scaled(formula, -_LENGTH_POWERS.get(unit, 0))


def metre_unit(unit: str) -> str:
    return unit.replace("cm", "m") if unit in _LENGTH_POWERS else unit


def in_metres(
    steps: Sequence[Step], data: Iterable[Datum], supplied: Mapping[LeafKey, Node]
) -> list[Step] | None:
    """None unless every formula still gives its value. One with a length in a number does not.

    `supplied` has what stands for some leaves, in kg and m already.
    """
    units = {(each.symbol, each.value): each.unit for each in data}
    units |= {(each.symbol, each.value): each.unit for each in steps}

    def converted(node: Node) -> Node:
        if node.op != "name":
            return node._replace(args=tuple(map(converted, node.args)))
        key = node.name, node.value
        return supplied.get(key) or node._replace(value=_in_m(node.value, units.get(key, "")))

    found = []
    for step in steps:
        value, formula = _in_m(step.value, step.unit), step.formula and converted(step.formula)
        if step.kind == "root" or step.unit in ("cm3", "cm4", "cm8"):
            return None
        if formula and step.kind == "formula" and not agree(value_of(formula), value):
            return None
        found.append(replace(step, value=value, unit=metre_unit(step.unit), formula=formula))
    return found


def agree(worked: float, solved: float) -> bool:
    """Far within what is printed. The solver moves a section by a hair to tell its two sides."""
    return math.isclose(worked, solved, rel_tol=1e-6, abs_tol=1e-4)


def _in_m(value: float, unit: str) -> float:
    power = _LENGTH_POWERS.get(unit, 0)
    return float(value / 100**power if power > 0 else value * 100**-power)


def _scaled(formula: Node, power: int) -> Node:
    return filled("k * x" if power > 0 else "x / k", k=number(100 ** abs(power)), x=formula)
