"""Atsagortsyan's cheapest slab, by the ultimate-load method of 1948.

It is no method of the period, so its slab is checked beside the design and never stands for it.
His units: p in kg/m², l in m, strengths in kg/cm², γ in t/m³, prices per t and per m³.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...checks.results.result import Result
from ...designs.model.member import Member
from ...designs.model.section import Layer
from ...designs.model.sizing import Prices, Ultimate
from ...designs.notation.units import Kind
from ...locales import msg
from ...mechanics.arrays import Floats
from ..bars import fittings
from ..bars.cages import cages
from ..passages import CostCurve, Passage
from ..rounding import cm, lowest_point, round_up
from ..specification import Specification

SOURCE = "Atsagortsyan 1948"
REFERENCE = (
    "Ацагорцян, З. А. (1948). Определение оптимального сечения железобетонных плит с учетом "
    "влияния изменения их собственного веса."
)
_FULL_OVER_EFFECTIVE = 1.2
_STEEL_WEIGHT = 10
"""ε γa in t/m³: the steel's density with its hooks and laps."""
_LEAST_RATIO = 1e-5
_DEEPEST = 1e4
_POINTS = 50


class UltimateSlab(NamedTuple):
    passage: Passage
    result: Result | None
    """The check of his slab under the regulation."""


def optimum(load: float, span: float, density: float, given: Ultimate, prices: Prices) -> Passage:
    """His closed formula, and the true minimum of the cost that it approximates."""
    passage = Passage(msg("Cheapest slab by an ultimate-load method of 1948"))
    work = passage.work
    work.state("p", load, "kg/m2", msg("Load without the own weight"))
    work.state("l", span, "m", msg("Span"))
    work.state("gamma", density, "t/m3", msg("Weight of reinforced concrete"))
    work.state("sigma_T", given.steel, "kg/cm2", msg("Yield stress of the steel"))
    work.state("R", given.concrete, "kg/cm2", msg("Strength of the concrete in bending"))
    work.state("k", given.safety, "", msg("Safety factor"))
    work.state("S_b", prices.concrete_per_m3, "", msg("Price of a cubic metre of concrete"))
    work.state("S_a", prices.steel_per_t, "", msg("Price of a tonne of steel"))
    work.source = SOURCE
    work.state("eta", _FULL_OVER_EFFECTIVE, "", msg("Full depth over effective depth"))
    formula = f"1 / ({_STEEL_WEIGHT} * S_a / S_b + sigma_T / R)"
    first = work.derive("mu_1", formula, "", msg("Cheapest ratio of steel without the own weight"))
    formula = "2 * gamma / (sqrt(p) / l * sqrt(sigma_T * S_a / S_b))"
    second = work.derive("mu_2", formula, "", msg("Further steel for the own weight"))
    # Beyond R / σT the compressed zone would be deeper than the slab.
    most = given.concrete / given.steel
    formula = "mu_1 + mu_2" if first + second <= most else "R / sigma_T"
    closed = work.derive("mu", formula, "", msg("Cheapest ratio of steel, by his closed formula"))
    work.derive("m", "k * l**2 / 8", "m2", msg("Moment at failure for each kg/m² of load"))

    def cost(ratio: Floats) -> Floats:
        # m (p + 10 γ η h) = μ σT (1 − μ σT / 2R) h², a quadratic in h.
        strength = ratio * given.steel * (1 - ratio / most / 2)
        half = 5 * work["m"] * density * _FULL_OVER_EFFECTIVE / strength
        depth = half + np.sqrt(half**2 + work["m"] * load / strength)
        price = prices.concrete_per_m3 + _STEEL_WEIGHT * ratio * prices.steel_per_t
        return np.asarray(depth / 100 * price)

    depth, closed_cost = _slab_at(passage, "")
    exact = lowest_point(cost, _LEAST_RATIO, most) or most
    work.source = None
    work.state(
        "mu_x", exact, "", msg("Ratio at which the same cost is truly least, found by trial")
    )
    exact_depth, exact_cost = _slab_at(passage, "_x")
    ratios = np.linspace(min(closed, exact) / 2.5, min(2 * max(closed, exact), most), _POINTS)
    spots = (msg("his formula"), 100 * closed, closed_cost), (msg("least"), 100 * exact, exact_cost)
    passage.curve = CostCurve("mu", "%", 100 * ratios, cost(ratios), spots)
    passage.values |= {
        "ratio_without_own_weight": first,
        "ratio_for_own_weight": second,
        "ratio": closed,
        "effective_depth": depth,
        "cost": closed_cost,
        "exact_ratio": exact,
        "exact_effective_depth": exact_depth,
        "exact_cost": exact_cost,
    }
    return passage


def _slab_at(passage: Passage, index: str) -> tuple[float, float]:
    work, mu, w, h = passage.work, f"mu{index}", f"w{index}", f"h{index}"
    formula = f"{mu} * sigma_T * (1 - {mu} * sigma_T / (2 * R))"
    work.derive(w, formula, "kg/cm2", msg("Moment at failure over b·h²"))
    half = f"5 * m * gamma * eta / {w}"
    formula = f"{half} + sqrt(({half})**2 + m * p / {w})"
    depth = work.derive(h, formula, "cm", msg("Effective depth that carries the load and itself"))
    formula = f"{h} / 100 * (S_b + {_STEEL_WEIGHT} * {mu} * S_a)"
    text = msg("Cost of a square metre, without cover and formwork")
    return depth, work.derive(f"S{index}", formula, "", text)


def ultimate_slab(spec: Specification) -> UltimateSlab | None:
    """None unless the member is a solid slab on one simple span, under a uniform load."""
    member, given, prices = spec.member, spec.options.atsagortsyan, spec.options.prices
    simple = member.ends == ("simple", "simple") and len(member.beam.spans) == 1
    if not (given and prices and spec.solid_slab and member.loads and simple):
        return None
    width = member.section.full_width
    spread = filter(None, (member.loads.dead, member.loads.live))
    load = sum(each if each.kind is Kind.STRESS else each / width for each in spread)
    if not member.loads.uniform or member.cross_span or not load:
        return None
    span, density = member.beam.spans[0] / 100, spec.constant("gamma") * 1e3
    passage = optimum(load * 1e4, span, density, given, prices)
    depth = passage.values["effective_depth"]
    slab = _built(spec, depth, passage.values["ratio"] * width * depth)
    return UltimateSlab(passage, spec.check(slab) if slab else None)


def _built(spec: Specification, depth: float, area: float) -> Member | None:
    """His slab with real bars, and its depth rounded up to half a centimetre."""
    bare = {"bars": (Layer(),), "stirrups": None, "bent_bars": None, "analysis": "elastic"}
    spec = replace(spec, member=spec.member.model_copy(update=bare))
    full = round_up(min(depth, _DEEPEST) + spec.cover, 0.5)
    for more in range(1, 9):
        section = spec.member.section.model_copy(update={"depth": cm(full + more / 2)})
        for choice in cages(spec, section)[0].faces[False].choices(area)[:1]:
            if (choice.layers[0].depth or 0) >= depth:
                return fittings.provisional(spec, section).model_copy(
                    update={"bars": choice.layers}
                )
    return None
