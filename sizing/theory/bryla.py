"""Bryła's least total steel of an eccentrically compressed rectangle.

The concrete stands at its limit. k = σe / (n σb) is free up to k_max, and x = h / (1 + k).
"""

from collections.abc import Iterator, Mapping

import numpy as np

from ...locales import msg
from ...mechanics.arrays import Floats
from ...working.calculation import Calculation, Derivation
from ...working.entries import NumberRow, NumberTable, Symbols
from ...working.figures import Graph, GraphLine, GraphPoint
from ..sources import BRYLA

_TABLED_K = 0.5, 1.0, 1.5, 2.0
_DRAWN_K = np.linspace(0.3, 2.5, 45)
_FEWEST_POINTS = 4
_TOTAL = Symbols("phi + phi_prime")

_AUXILIARY = msg("Auxiliary value")
_FROM_K = (
    Derivation("lam", "1 + k", "", msg("Effective depth over the depth of the neutral axis")),
    Derivation("beta", "1 / (3 * lam) - alpha", "", _AUXILIARY),
    Derivation("gamma", "V * c_prime / h + beta / (2 * lam)", "", _AUXILIARY),
    Derivation("phi", "gamma / k", "", msg("Relative tension steel")),
    Derivation("beta_prime", "1 - 1 / (3 * lam)", "", _AUXILIARY),
    Derivation("gamma_prime", "V * c / h - beta_prime / (2 * lam)", "", _AUXILIARY),
    Derivation(
        "phi_prime",
        # Steel that lies below the neutral axis cannot be in compression.
        "gamma_prime / (1 - alpha * lam) if alpha * lam < 1 else none",
        "",
        msg("Relative compression steel"),
    ),
)
"""His equations 11 to 17."""


def introduce(work: Calculation, x: float | None) -> None:
    """His constants, his table and his curves. `x` is where the least sum lies, if anywhere."""
    work.source = BRYLA
    work.derive("z", "h - a_prime", "cm", msg("Distance between the two layers"))
    work.derive("c", "M_e / N", "cm", msg("From the force to the tension steel"))
    work.derive("c_prime", "c - z", "cm", msg("From the force to the compression steel"))
    work.derive("alpha", "a_prime / h", "", msg("Relative depth of the compression steel"))
    work.derive("V", "N / (b * h * sigma_b_perm)", "", msg("Relative axial force"))
    work.derive("k_max", "h / x_i - 1", "", msg("Greatest k, at which the steel reaches its limit"))
    best = [_k_at(work, x)] if x else []
    work.show(_table(work, sorted({*_TABLED_K, *(round(k, 9) for k in best)})))
    for graph in _curves(work, best):
        work.show(graph)


def conclude(work: Calculation, x: float) -> tuple[float, float]:
    """F and F′ with the neutral axis at x, line by line."""
    text = msg("The k up to the greatest at which φ + φ′ is least")
    work.values["k"] = work.state("k", _k_at(work, x), "", text)
    work.derive_all(_FROM_K)
    tension = work.derive("F", "phi * b * h**2 / (n * z)", "cm2", msg("Tension steel needed"))
    text = msg("Compression steel needed")
    return tension, work.derive("F_prime", "phi_prime * b * h**2 / (n * z)", "cm2", text)


def _k_at(work: Calculation, x: float) -> float:
    return work["h"] / x - 1


def _total(found: Mapping[str, Floats]) -> Floats:
    return found["phi"] + found["phi_prime"]


def _table(work: Calculation, columns: list[float]) -> NumberTable:
    found = work.try_out(_FROM_K, k=np.array(columns))
    rows = [NumberRow(Symbols(each.symbol), found[each.symbol].tolist()) for each in _FROM_K]
    rows.append(NumberRow(_TOTAL, _total(found).tolist()))
    return NumberTable(columns, rows, corner=Symbols("k"), decimals=4)


def _curves(work: Calculation, best: list[float]) -> Iterator[Graph]:
    """None if hardly any k leaves both layers positive."""
    k = np.unique([*_DRAWN_K, *best])
    found = work.try_out(_FROM_K, k=k)
    usable = (found["phi"] >= -1e-6) & (found["phi_prime"] >= -1e-6)
    if usable.sum() < _FEWEST_POINTS:
        return
    total = np.where(usable, _total(found), np.nan)
    highest = max((value for value in total if value > 0), default=1.0)
    lines = [
        GraphLine(k, total, _TOTAL),
        GraphLine(k, np.where(usable, found["phi"], np.nan), Symbols("phi")),
        GraphLine([work["k_max"]] * 2, [0, highest], msg("greatest k")),
    ]
    points = [
        GraphPoint(each, float(_total(work.try_out(_FROM_K, k=each))), msg("least"))
        for each in best
    ]
    caption = msg("Bryła's curves of the steel, where neither layer comes out negative.")
    yield Graph(caption, Symbols("k"), _TOTAL, lines, points)
