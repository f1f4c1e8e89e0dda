"""The curves on a sizing sheet."""

from ...locales import Language, msg
from ...sizing.passages import CostCurve, SteelCurve
from .. import maths
from ..blocks import Figure
from .plot import Curve, Spot, plot

_HEIGHT = 160


def steel_figure(curve: SteelCurve, words: Language) -> Figure:
    phi, phi_prime = (maths.symbol(name, words) for name in ("phi", "phi_prime"))
    total = maths.joined("+", [phi, phi_prime])
    highest = max((value for value in curve.total if value > 0), default=1.0)
    curves = [
        Curve(curve.k, curve.total, str(total)),
        Curve(curve.k, curve.tension, str(phi)),
        Curve([curve.k_max] * 2, [0, highest], words(msg("greatest k"))),
    ]
    spots = [Spot(*curve.chosen, words(msg("least")))] if curve.chosen else []
    caption = msg("Bryła's curves of the steel, where neither layer comes out negative.")
    axes = maths.symbol("k", words), total
    return plot(words(caption), curves, axes, words, spots, height=_HEIGHT)


def cost_figure(curve: CostCurve, words: Language) -> Figure:
    across = maths.with_unit(curve.symbol, curve.unit, words)
    # Points close together would overprint their names, so the legend names a line through each.
    low, high = min(curve.cost), max(curve.cost)
    marks = [
        Curve([x, x], [low - (high - low) / 10, high], words(name)) for name, x, _ in curve.spots
    ]
    return plot(
        words(msg("The cost near its least. The axes do not start at zero.")),
        [Curve(curve.x, curve.cost), *marks],
        (across, words(msg("Cost"))),
        words,
        [Spot(x, cost, "") for _, x, cost in curve.spots],
        height=_HEIGHT,
        from_zero=(False, False),
    )
