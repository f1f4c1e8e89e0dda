"""What a regulation asks of a compressed member as a whole (Thullie 1915, § 50)."""

import math

from ...checks.results.detail import Detail
from ...locales import msg
from ...working.calculation import Calculation
from ..no_design import no_limits, too_slender
from ..readings import read
from ..sources import thullie

_DEPTH_FROM_AREA = {
    None: "F_b / b",
    "rectangle": "F_b / b",
    "round": "sqrt(4 * F_b / pi)",
    "octagon": "sqrt(F_b / (2 * (sqrt(2) - 1)))",
}


def least_percent(detail: Detail) -> float:
    percent = _column_rule(detail, "least_percent")
    return 0.0 if math.isnan(percent) else percent


def concrete_section(detail: Detail, percent: float) -> Calculation:
    """Under a centric force, with this much steel: N = σ F_b (1 + n μ), turned round."""
    section, work = detail.member.section, Calculation(msg("Concrete section"))
    _state_force(detail, detail.station, work)
    limit = _state_mean_limit(detail, detail.station, work)
    work.state("mu", percent, "%", msg("Steel, in per cent of the concrete"))
    if not section.radial:
        work.state("b", section.full_width, "cm", msg("Width"))
    work.source = thullie("§ 50")
    work.derive("F_b", f"N / ({limit} * (1 + n * mu / 100))", "cm2", msg("Area of concrete needed"))
    work.derive("d", _DEPTH_FROM_AREA[section.shape], "cm", msg("Full depth needed"))
    return work


def least_total(detail: Detail, station: int, work: Calculation) -> float:
    """The steel that the mean stress and the regulation's least percentage call for."""
    work.source = None
    if "N" not in work:
        _state_force(detail, station, work)
    work.state("F_b", read(detail, "F_b", station), "cm2", msg("Area of the concrete"))
    limit = _state_mean_limit(detail, station, work)
    work.source = thullie("§ 50")
    text = msg("Steel that keeps the mean compression within its limit")
    total = work.derive("F_N", f"max((N / {limit} - F_b) / n, 0)", "cm2", text)
    if percent := least_percent(detail):
        work.state("mu_min", percent, "%", msg("Least steel in a column, per cent"))
        text = msg("Least steel that the regulation asks for")
        total = max(total, work.derive("F_min", "mu_min * F_b / 100", "cm2", text))
    return total


def steel_to_place(detail: Detail, work: Calculation, counted: float) -> float:
    """So that `counted` counts, where the steel beyond some percentage counts only in part."""
    full, divisor = _column_rule(detail, "full_percent"), _column_rule(detail, "excess_divisor")
    if detail.member.arch or not counted > full * read(detail, "F_b") / 100:
        return counted
    work.state("F_c", counted, "cm2", msg("Area of steel that counts"))
    work.state("mu_max", full, "%", msg("Steel that counts in full, per cent"))
    work.state("k_g", divisor, "", msg("Divisor for the steel beyond that"))
    formula = "k_g * F_c - (k_g - 1) * mu_max * F_b / 100"
    return work.derive("F_g", formula, "cm2", msg("Steel to be placed so that this much counts"))


def _column_rule(detail: Detail, name: str) -> float:
    """NaN for any other member, and where the regulation has no such provision."""
    return read(detail, name) if detail.member.type == "column" else math.nan


def _state_force(detail: Detail, station: int, work: Calculation) -> None:
    work.state("N", read(detail, "N", station), "kg", msg("Axial force"))
    work.state("n", read(detail, "n"), "", msg("Ratio of the moduli of steel and concrete"))


def _state_mean_limit(detail: Detail, station: int, work: Calculation) -> str:
    """Writes the limit of the mean compression, and gives its formula."""
    limit = read(detail, "mean_limit", station)
    if math.isnan(limit):  # with no length, buckling is left for the check to speak of
        limit = read(detail, "concrete_axial", station)
    if math.isnan(limit):
        raise no_limits()
    if limit <= 0:
        raise too_slender()
    text = msg("Allowable axial compression, lowered for buckling")
    work.state("sigma_k_perm", limit, "kg/cm2", text)
    gain = read(detail, "F_N", station) / read(detail, "F_id", station)
    if gain > 1:
        work.state("k_w", gain, "", msg("Factor by which the spiral raises the ideal area"))
        return "(k_w * sigma_k_perm)"
    return "sigma_k_perm"
