"""The depth of least cost, with the steel at its limit (Thullie 1915, §§ 64–67, after Mayer).

Costs are per metre of the member, and leave out what the depth does not change.
"""

import numpy as np

from ...designs.model.member import Member
from ...designs.model.sizing import Prices
from ...locales import msg
from ...working.calculation import Calculation, Derivation
from ...working.entries import Symbols
from ...working.figures import GraphPoint
from ..sources import thullie
from ..symbols import MONEY
from .cost_graph import cost_graph
from .loaded_section import LoadedSection
from .prices import state_prices
from .web import BASE_WEB, WEB_PER_AREA

_POINTS = 40
_PER_METRE = f"{MONEY}/m"
_COST_AXIS = Symbols("S_h", _PER_METRE)
_LEAST_AREA, _MOST_AREA = 1e-9, 1e9
_COST = msg("Cost of a metre, as far as the depth changes it")
_DEPTH, _STEEL = msg("Effective depth of least cost"), msg("Steel at which the cost is least")

_ROOT = "sqrt((psi * F)**2 + psi * M / sigma_e_perm)"
_RECTANGLE_DEPTH = Derivation("h", f"M / (F * sigma_e_perm) - psi * F + {_ROOT}", "cm", _DEPTH)
_RECTANGLE = _RECTANGLE_DEPTH, Derivation("S_h", "c_h * h + c_F * F", _PER_METRE, _COST)
"""The depth and the cost that go with the steel F."""
_COST_RISES = f"c_F / c_h >= M / (F**2 * sigma_e_perm) + psi - psi**2 * F / {_ROOT}"
"""dS/dF ≥ 0."""


def usual_steel_factor(member: Member) -> float:
    """The kg of steel in a metre for each cm² at the section, with its hooks, bends and laps."""
    if member.cross_span:
        return 1.8  # § 65
    if len(member.beam.spans) > 1 or "fixed" in member.ends:
        return 1.35 if member.type == "slab" else 1.4  # § 64, § 67
    return 1.0


def state_costs(
    work: Calculation, loaded: LoadedSection, prices: Prices, steel_factor: float, formwork: bool
) -> None:
    """What either shape starts from. `formwork`: the sides need it, so the depth changes it."""
    work.state("M", loaded.moment, "kg*cm", msg("Bending moment"))
    work.state("sigma_e_perm", loaded.steel_limit, "kg/cm2", msg("Allowable stress of the steel"))
    state_prices(work, prices, formwork)
    text = msg("Steel in a metre, in kg for each cm² at the section, with hooks, bends and laps")
    work.state("r", steel_factor, "", text)
    work.derive("c_F", "r * S_a / 1000", f"{MONEY}/(m*cm2)", msg("Cost of each cm² of steel"))


def cheapest_rectangle(work: Calculation, loaded: LoadedSection, balanced: float) -> None:
    """`balanced` is the least effective depth at which the steel can reach its limit."""
    work.state("b", loaded.width, "cm", msg("Width of the compressed concrete"))
    work.state("n", loaded.n, "", msg("Ratio of the moduli of steel and concrete"))
    _write_cost_of_depth(work, "b")
    work.source = thullie("§ 64")
    work.derive("psi", "2 * n / (9 * b)", "1/cm", msg("Auxiliary value"))

    too_shallow = f"{_RECTANGLE_DEPTH.formula} <= {balanced!r}"
    most = work.solve("F", too_shallow, _LEAST_AREA, _MOST_AREA) or 1.0
    best = work.solve("F", _COST_RISES, _LEAST_AREA, most)
    points = [GraphPoint(balanced, float(work.try_out(_RECTANGLE, F=most)["S_h"]), msg("balanced"))]
    if best:
        work.root("F", best, _COST_RISES, "cm2", _STEEL)
        work.derive_all(_RECTANGLE)
        points.append(GraphPoint(work["h"], work["S_h"], msg("cheapest")))
        work.values |= {"cheapest_effective_depth": work["h"], "cheapest_area": best}
    else:
        _balanced_is_cheapest(work, balanced)
    curve = work.try_out(_RECTANGLE, F=np.geomspace((best or most) / 1.6, most, _POINTS))
    work.show_below(cost_graph(Symbols("h", "cm"), curve["h"], curve["S_h"], _COST_AXIS, points))


def cheapest_tee(work: Calculation, loaded: LoadedSection, balanced: float, web_open: bool) -> None:
    """The compression acts in the middle of the flange. An open web follows Mayer's rule."""
    work.state("e", loaded.flange, "cm", msg("Thickness of the flange"))
    if not web_open:
        work.state("b_0", loaded.web, "cm", msg("Width of the web"))
    work.source = thullie("§ 67")
    _write_cost_of_depth(work, str(BASE_WEB) if web_open else "b_0")
    # More steel widens an open web, and with it the formwork under it.
    per_area = f"(c_F + {WEB_PER_AREA} * S_f / 100)" if web_open else "c_F"
    text = msg("Lever arm of least cost")
    work.derive("z_0", f"sqrt(M / sigma_e_perm * {per_area} / c_h)", "cm", text)
    h = work.derive("h", "z_0 + e / 2", "cm", _DEPTH)
    from_lever_arm = (
        Derivation("F", "M / (z_0 * sigma_e_perm)", "cm2", _STEEL),
        Derivation("S_h", f"c_h * z_0 + {per_area} * F", _PER_METRE, _COST),
    )
    depths = np.linspace(balanced, 1.6 * max(h, balanced), _POINTS)
    lever_arms = np.maximum(depths - loaded.flange / 2, depths / 2)
    costs = work.try_out(from_lever_arm, z_0=lever_arms)["S_h"]
    points = [GraphPoint(balanced, float(costs[0]), msg("balanced"))]
    if h > balanced:
        points.append(GraphPoint(h, work.derive_all(from_lever_arm), msg("cheapest")))
        work.values |= {
            "cheapest_effective_depth": h,
            "cheapest_lever_arm": work["z_0"],
            "cheapest_area": work["F"],
        }
    else:
        _balanced_is_cheapest(work, balanced)
    work.show_below(cost_graph(Symbols("h", "cm"), depths, costs, _COST_AXIS, points))


def _write_cost_of_depth(work: Calculation, width: str) -> None:
    formula = f"{width} * S_b / 10000"
    if "S_f" in work:
        formula += " + 2 * S_f / 100"
    work.derive("c_h", formula, f"{MONEY}/(m*cm)", msg("Cost of each cm of depth"))


def _balanced_is_cheapest(work: Calculation, balanced: float) -> None:
    work.values["cheapest_effective_depth"] = balanced
    work.remark(
        msg("At these prices any further depth costs more: the balanced section is the cheapest.")
    )
