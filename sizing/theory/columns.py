"""What a regulation asks of all the steel of a compressed member together (Thullie 1915, § 50)."""

import math

from ...checks.results.detail import Detail
from ...locales import msg
from ...working.steps import Working
from ..no_design import no_limits, too_slender
from ..passages import Passage, thullie


def _rule(detail: Detail, name: str) -> float:
    """A provision that only some regulations have, or NaN."""
    applies = detail.member.type == "column" and name in detail.rules.definitions
    return detail.value(name) if applies else math.nan


def _mean_limit(detail: Detail, station: int) -> float:
    limit = detail.value("mean_limit", station)
    limit = detail.value("concrete_axial", station) if math.isnan(limit) else limit
    if math.isnan(limit):
        raise no_limits()
    if limit <= 0:
        raise too_slender()
    return limit


def least_percent(detail: Detail) -> float:
    percent = _rule(detail, "least_percent")
    return 0.0 if math.isnan(percent) else percent


def state_mean_limit(detail: Detail, station: int, work: Working) -> str:
    """Writes the limit of the mean compression, and gives its formula."""
    text = msg("Allowable axial compression, lowered for buckling")
    work.state("sigma_k_perm", _mean_limit(detail, station), "kg/cm2", text)
    if (gain := detail.value("F_N", station) / detail.value("F_id", station)) > 1:
        work.state("k_w", gain, "", msg("Factor by which the spiral raises the ideal area"))
        return "(k_w * sigma_k_perm)"
    return "sigma_k_perm"


def least_total(detail: Detail, station: int, passage: Passage, centric: bool) -> float:
    """The steel that the mean stress and the regulation's least percentage call for."""
    work = passage.work
    work.source = None
    if centric:
        work.state("N", detail.value("N", station), "kg", msg("Axial force"))
        work.state("n", detail.value("n"), "", msg("Ratio of the moduli of steel and concrete"))
    work.state("F_b", detail.value("F_b", station), "cm2", msg("Area of the concrete"))
    limit = state_mean_limit(detail, station, work)
    work.source = thullie("§ 50")
    text = msg("Steel that keeps the mean compression within its limit")
    total = work.derive("F_N", f"max((N / {limit} - F_b) / n, 0)", "cm2", text)
    if percent := least_percent(detail):
        work.state("mu_min", percent, "", msg("Least steel in a column, per cent"))
        text = msg("Least steel that the regulation asks for")
        total = max(total, work.derive("F_min", "mu_min * F_b / 100", "cm2", text))
    return total


def gross_share(detail: Detail, passage: Passage, counted: float) -> float:
    """The steel to be placed over the steel that counts, where a surplus counts only in part."""
    full, divisor = _rule(detail, "full_percent"), _rule(detail, "excess_divisor")
    if detail.member.arch or not counted > full * detail.value("F_b") / 100:
        return 1.0
    work = passage.work
    work.state("F_c", counted, "cm2", msg("Area of steel that counts"))
    work.state("mu_max", full, "", msg("Steel that counts in full, per cent"))
    work.state("m", divisor, "", msg("Divisor for the steel beyond that"))
    formula = "m * F_c - (m - 1) * mu_max * F_b / 100"
    gross = work.derive("F_g", formula, "cm2", msg("Steel to be placed so that this much counts"))
    return gross / counted
