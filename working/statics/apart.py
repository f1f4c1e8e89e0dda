"""The dead and the live load in cases of their own, whose forces have the index g or p."""

from dataclasses import replace

from ...codes.language.tree import Node
from ...designs.model.member import Member
from ..steps import Step

_FORCES = "M_", "V_", "Q_"


def without_dead_loads(member: Member) -> Member:
    """Those of its point loads and patches."""
    assert member.loads
    changes = {
        key: tuple(each.model_copy(update={"dead": None}) for each in getattr(member.loads, key))
        for key in ("points", "patches")
    }
    return member.model_copy(update={"loads": member.loads.model_copy(update=changes)})


def indexed(node: Node, live: bool) -> Node:
    if node.op == "name":
        return node._replace(name=_name(node.name, live))
    return node._replace(args=tuple(indexed(each, live) for each in node.args))


def indexed_step(step: Step, live: bool) -> Step:
    return replace(
        step,
        symbol=_name(step.symbol, live),
        formula=step.formula and indexed(step.formula, live),
        unknowns=tuple(_name(each, live) for each in step.unknowns),
    )


def _name(symbol: str, live: bool) -> str:
    return f"{symbol}_{'p' if live else 'g'}" if symbol.startswith(_FORCES) else symbol
