"""A cost near its least."""

from collections.abc import Sequence

from ...locales import msg
from ...mechanics.arrays import Floats
from ...working.entries import Symbols
from ...working.figures import Graph, GraphLine, GraphPoint


def cost_graph(
    across: Symbols, x: Floats, cost: Floats, up: Symbols, points: Sequence[GraphPoint]
) -> Graph:
    """Points close together would overprint their names, so the legend names lines through them."""
    low, high = cost.min(), cost.max()
    ends = [low - (high - low) / 10, high]
    return Graph(
        msg("The cost near its least. The axes do not start at zero."),
        across,
        up,
        [GraphLine(x, cost), *(GraphLine([point.x] * 2, ends, point.name) for point in points)],
        [GraphPoint(point.x, point.y) for point in points],
        from_zero=False,
    )
