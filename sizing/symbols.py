"""The names in the working of a sizing."""

from collections.abc import Mapping
from dataclasses import replace

from ..codes.language.tree import Node
from ..working.steps import Step

MONEY = "¤"
"""In a unit, it stands for the user's currency: `¤/m3`."""


def renamed(step: Step, names: Mapping[str, str]) -> Step:
    """With other symbols, for its result and in its formula."""

    def tree(node: Node) -> Node:
        if node.op == "name":
            return node._replace(name=names.get(node.name, node.name))
        return node._replace(args=tuple(map(tree, node.args)))

    formula = step.formula and tree(step.formula)
    return replace(step, symbol=names.get(step.symbol, step.symbol), formula=formula)
