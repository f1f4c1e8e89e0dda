"""How much of a fixed end's moment a wall can hold: `mechanics.statics.wall` as one line."""

from ...codes.language.tree import Node
from ...designs.model.supports import Bearing
from ...locales import msg
from ..simplify import filled
from ..steps import Reference, Step
from .placing import CM_PER_M
from .step_log import StepLog, leaf

_SOURCE = "Thullie 1915, § 75"
# Twice the moment that tips the wall, under the share k of M (equations 319 to 321).
_TIPPING = "k * abs(M) * (3 - 1 / (1 + sqrt(1 + 2 * a * Q / (3 * k * abs(M)))))"


def held_share(log: StepLog, wall: Bearing, moment: Node, shear: Node, share: float) -> Node:
    """`share` is what the solver found. Below 1 it is a root."""
    sizes = {"M": moment, "Q": shear, "a": leaf("a_w", wall.length / CM_PER_M)}
    holding = filled("G * d", G=leaf("G", wall.weight), d=leaf("d_w", wall.thickness / CM_PER_M))
    text = msg("Share of this moment that the weight of the wall can hold")
    if share >= 1:
        tipping = filled(_TIPPING, k=filled("1"), **sizes)
        return log.derive("k_m", filled("min(A / B, 1)", A=holding, B=tipping), "", text, _SOURCE)
    equation = Node("==", (filled(_TIPPING, k=leaf("k_m", share), **sizes), holding))
    return log.write(Step("k_m", share, "", text, "root", equation, Reference(source=_SOURCE)))
