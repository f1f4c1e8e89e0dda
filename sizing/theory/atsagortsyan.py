"""Atsagortsyan's cheapest slab, by the ultimate-load method of 1948.

His units: q₀ in kg/m², l in m, strengths in kg/cm², γ in t/m³, prices per t and per m³.
"""

import numpy as np

from ...designs.model.sizing import Prices, Ultimate
from ...locales import msg
from ...mechanics.arrays import Floats
from ...mechanics.numerics.roots import lowest_point
from ...working.calculation import Calculation, Derivation
from ...working.entries import Symbols
from ...working.figures import GraphPoint
from ..sources import ATSAGORTSYAN
from ..symbols import MONEY
from .cost_graph import cost_graph
from .prices import state_prices

_FULL_OVER_EFFECTIVE = 1.2
_STEEL_WEIGHT = 10
"""ε γa in t/m³: the steel's density with its hooks and laps."""
_LEAST_RATIO = 1e-5
_POINTS = 50
_PER_AREA = f"{MONEY}/m2"


def optimum(
    load: float, span: float, density: float, given: Ultimate, prices: Prices
) -> Calculation:
    """His closed formula, and the true minimum of the cost that it approximates."""
    work = Calculation(msg("Most economical slab by an ultimate-load method of 1948"))
    work.state("q_0", load, "kg/m2", msg("Load without the own weight"))
    work.state("l", span, "m", msg("Span"))
    work.state("gamma", density, "t/m3", msg("Weight of reinforced concrete"))
    work.state("sigma_T", given.steel, "kg/cm2", msg("Yield stress of the steel"))
    work.state("R", given.concrete, "kg/cm2", msg("Strength of the concrete in bending"))
    work.state("k", given.safety, "", msg("Safety factor"))
    state_prices(work, prices, formwork=False)
    work.source = ATSAGORTSYAN
    work.state("eta", _FULL_OVER_EFFECTIVE, "", msg("Full depth over effective depth"))
    formula = f"1 / ({_STEEL_WEIGHT} * S_a / S_b + sigma_T / R)"
    work.derive("mu_1", formula, "", msg("Most economical ratio of steel without the own weight"))
    formula = "2 * gamma / (sqrt(q_0) / l * sqrt(sigma_T * S_a / S_b))"
    work.derive("mu_2", formula, "", msg("Further steel for the own weight"))
    # Beyond R / σT the compressed zone would be deeper than the slab.
    formula = "mu_1 + mu_2 if mu_1 + mu_2 <= R / sigma_T else R / sigma_T"
    closed = work.derive(
        "mu", formula, "", msg("Most economical ratio of steel, by Atsagortsyan's formula")
    )
    work.derive("m", "k * l**2 / 8", "m2", msg("Moment at failure for each kg/m² of load"))
    work.derive_all(_slab(""))

    def cost(ratio: Floats) -> Floats:
        return work.try_out(_slab(""), mu=ratio)["S"]

    most = given.concrete / given.steel
    exact = lowest_point(cost, _LEAST_RATIO, most) or most
    work.source = None
    text = msg("Ratio at which the same cost is truly least, found by trial")
    work.state("mu_x", exact, "", text)
    work.derive_all(_slab("_x"))

    ratios = np.linspace(min(closed, exact) / 2.5, min(2 * max(closed, exact), most), _POINTS)
    points = (
        GraphPoint(100 * closed, work["S"], msg("by the formula")),
        GraphPoint(100 * exact, work["S_x"], msg("least")),
    )
    across, up = Symbols("mu", "%"), Symbols("S", _PER_AREA)
    work.show_below(cost_graph(across, 100 * ratios, cost(ratios), up, points))
    work.values |= {
        "ratio_without_own_weight": work["mu_1"],
        "ratio_for_own_weight": work["mu_2"],
        "ratio": closed,
        "effective_depth": work["h"],
        "cost": work["S"],
        "exact_ratio": exact,
        "exact_effective_depth": work["h_x"],
        "exact_cost": work["S_x"],
    }
    return work


def _slab(index: str) -> list[Derivation]:
    """The depth and the cost for a ratio of steel. Each symbol ends in `index`.

    m (q₀ + 10 γ η h) = w h² is a quadratic in h.
    """
    mu, w, h = f"mu{index}", f"w{index}", f"h{index}"
    half = f"5 * m * gamma * eta / {w}"
    return [
        Derivation(
            w,
            f"{mu} * sigma_T * (1 - {mu} * sigma_T / (2 * R))",
            "kg/cm2",
            msg("Moment at failure over b·h²"),
        ),
        Derivation(
            h,
            f"{half} + sqrt(({half})**2 + m * q_0 / {w})",
            "cm",
            msg("Effective depth that carries the load and itself"),
        ),
        Derivation(
            f"S{index}",
            f"{h} / 100 * (S_b + {_STEEL_WEIGHT} * {mu} * S_a)",
            _PER_AREA,
            msg("Cost of a square metre, without cover and formwork"),
        ),
    ]
