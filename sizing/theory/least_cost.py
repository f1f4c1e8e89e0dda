"""The depth of least cost, with the steel at its limit (Thullie 1915, §§ 64–67, after Mayer).

Costs are per metre of the member, and leave out what the depth does not change.
"""

import numpy as np

from ...designs.model.member import Member
from ...designs.model.sizing import Prices
from ...locales import msg
from ...mechanics.arrays import Floats
from ..passages import CostCurve, Passage, thullie
from ..rounding import first_root
from .loaded_section import LoadedSection

BASE_WEB, WEB_PER_AREA = 15, 0.4
"""Mayer's rule for the width of a web in cm: 15 + 0.4 F (§ 67)."""
_POINTS = 40
_COST = msg("Cost of a metre, as far as the depth changes it")


def usual_steel_factor(member: Member) -> float:
    """The kg of steel in a metre for each cm² at the section, with its hooks, bends and laps."""
    if member.cross_span:
        return 1.8  # § 65
    if len(member.beam.spans) > 1 or "fixed" in member.ends:
        return 1.35 if member.type == "slab" else 1.4  # § 64, § 67
    return 1.0


def _opening(s: LoadedSection, prices: Prices, factor: float, formwork: bool) -> Passage:
    passage = Passage(msg("Depth of least cost"))
    work = passage.work
    work.state("M", s.moment, "kg*cm", msg("Bending moment"))
    work.state("sigma_e_perm", s.steel, "kg/cm2", msg("Allowable stress of the steel"))
    work.state("S_b", prices.concrete_per_m3, "", msg("Price of a cubic metre of concrete"))
    work.state("S_a", prices.steel_per_t, "", msg("Price of a tonne of steel"))
    if formwork:
        work.state("S_f", prices.formwork_per_m2, "", msg("Price of a square metre of formwork"))
    text = msg("Steel in a metre, in kg for each cm² at the section, with hooks, bends and laps")
    work.state("r", factor, "", text)
    work.derive("c_F", "r * S_a / 1000", "", msg("Cost of each cm² of steel"))
    return passage


def _depth_cost(passage: Passage, width: str, formwork: bool) -> float:
    formula = f"{width} * S_b / 10000" + " + 2 * S_f / 100" * formwork
    return passage.work.derive("c_h", formula, "", msg("Cost of each cm of depth"))


def cheapest_rectangle(
    s: LoadedSection, prices: Prices, factor: float, balanced: float, sides: bool
) -> Passage:
    """`balanced` is the least permitted effective depth. `sides` need formwork."""
    passage = _opening(s, prices, factor, sides)
    work, pull, p = passage.work, s.moment / s.steel, 2 * s.n / (9 * s.width)
    work.state("b", s.width, "cm", msg("Width of the compressed concrete"))
    work.state("n", s.n, "", msg("Ratio of the moduli of steel and concrete"))
    per_depth, per_area = _depth_cost(passage, "b", sides), work["c_F"]
    work.source = thullie("§ 64")
    work.derive("p", "2 * n / (9 * b)", "", msg("Auxiliary value"))

    def depth(area: Floats) -> Floats:
        return np.asarray(pull / area - p * area + np.sqrt((p * area) ** 2 + p * pull))

    def slope(area: Floats) -> Floats:
        return np.asarray(-pull / area**2 - p + p**2 * area / np.sqrt((p * area) ** 2 + p * pull))

    def cost(area: Floats) -> Floats:
        return per_depth * depth(area) + per_area * area

    most = first_root(lambda area: balanced - depth(area), 1e-9, 1e9) or 1.0
    best = first_root(lambda area: per_area + per_depth * slope(area), 1e-9, most)
    spots = [(msg("balanced"), balanced, float(cost(np.asarray(most))))]
    if best:
        root = "sqrt((p * F)**2 + p * M / sigma_e_perm)"
        equation = f"c_F / c_h == M / (F**2 * sigma_e_perm) + p - p**2 * F / {root}"
        work.root("F", best, equation, "cm2", msg("Steel at which the cost is least"))
        formula = f"M / (F * sigma_e_perm) - p * F + {root}"
        h = work.derive("h", formula, "cm", msg("Effective depth of least cost"))
        spots.append((msg("cheapest"), h, work.derive("K", "c_h * h + c_F * F", "", _COST)))
        passage.values |= {"cheapest_effective_depth": h, "cheapest_area": best}
    else:
        _balanced_is_cheapest(passage, balanced)
    areas = np.geomspace((best or most) / 1.6, most, _POINTS)
    passage.curve = CostCurve("h", "cm", depth(areas), cost(areas), tuple(spots))
    return passage


def cheapest_tee(
    s: LoadedSection, prices: Prices, factor: float, balanced: float, web_open: bool
) -> Passage:
    """The compression acts in the middle of the flange. An open web follows Mayer's rule."""
    passage = _opening(s, prices, factor, formwork=True)
    work, pull = passage.work, s.moment / s.steel
    work.state("e", s.flange, "cm", msg("Thickness of the flange"))
    if not web_open:
        work.state("b_0", s.web, "cm", msg("Width of the web"))
    work.source = thullie("§ 67")
    per_depth = _depth_cost(passage, str(BASE_WEB) if web_open else "b_0", formwork=True)
    # More steel widens an open web, and with it the formwork under it.
    steel = f"(c_F + {WEB_PER_AREA} * S_f / 100)" if web_open else "c_F"
    per_area = work["c_F"] + WEB_PER_AREA * prices.formwork_per_m2 / 100 * web_open
    text = msg("Lever arm of least cost")
    lever = work.derive("u", f"sqrt(M / sigma_e_perm * {steel} / c_h)", "cm", text)
    h = work.derive("h", "u + e / 2", "cm", msg("Effective depth of least cost"))

    def cost(depth: Floats) -> Floats:
        arm = np.maximum(depth - s.flange / 2, depth / 2)
        return np.asarray(per_depth * arm + per_area * pull / arm)

    spots = [(msg("balanced"), balanced, float(cost(np.asarray(balanced))))]
    if h > balanced:
        area = work.derive(
            "F", "M / (u * sigma_e_perm)", "cm2", msg("Steel at which the cost is least")
        )
        spots.append((msg("cheapest"), h, work.derive("K", f"c_h * u + {steel} * F", "", _COST)))
        passage.values |= {
            "cheapest_effective_depth": h,
            "cheapest_lever_arm": lever,
            "cheapest_area": area,
        }
    else:
        _balanced_is_cheapest(passage, balanced)
    depths = np.linspace(balanced, 1.6 * max(h, balanced), _POINTS)
    passage.curve = CostCurve("h", "cm", depths, cost(depths), tuple(spots))
    return passage


def _balanced_is_cheapest(passage: Passage, balanced: float) -> None:
    passage.values["cheapest_effective_depth"] = balanced
    passage.remarks.append(
        msg("At these prices any further depth costs more: the balanced section is the cheapest.")
    )
