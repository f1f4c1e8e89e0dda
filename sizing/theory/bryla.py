"""Bryła's least total steel of an eccentrically compressed rectangle.

The concrete stands at its limit. k = σe / (n σb) is free up to k_max, and x = h / (1 + k).
"""

import numpy as np

from ...locales import msg
from ...mechanics.arrays import Floats
from ..passages import Passage, SteelCurve
from ..rounding import lowest_point
from . import compressed_zone
from .loaded_section import LoadedSection

SOURCE = "Bryła"
REFERENCE = (
    "Bryła, S. Wyznaczenie uzbrojenia w słupach ściskanych mimośrodkowo o przekroju prostokątnym."
)
TABLED_K = 0.5, 1.0, 1.5, 2.0
_DRAWN_K = np.linspace(0.3, 2.5, 45)


def steel_at(s: LoadedSection, x: Floats) -> tuple[Floats, Floats]:
    """F and F′ with the concrete at its limit and the neutral axis at x. They may be negative."""
    push = (s.about_steel - s.concrete * compressed_zone.moment(s, x, s.h)) / (s.h - s.near)
    pull = push + s.concrete * compressed_zone.force(s, x) - s.axial
    per_depth = s.n * s.concrete / x
    with np.errstate(divide="ignore", invalid="ignore"):
        return pull / (per_depth * (s.h - x)), push / (per_depth * (x - s.near))


def least_steel_axis(s: LoadedSection) -> float | None:
    """The x at which F + F′ is least, with neither negative. None if there is no such x."""

    def total(x: Floats) -> Floats:
        tension, compression = steel_at(s, x)
        return np.where((tension >= 0) & (compression >= 0), tension + compression, np.inf)

    shallowest = max(s.balanced_share * s.outermost, s.near * (1 + 1e-6))
    return lowest_point(total, shallowest, s.h * (1 - 1e-6)) if shallowest < s.h else None


def table(s: LoadedSection, k: Floats) -> dict[str, Floats]:
    """His equations 11 to 17, by the symbols of their results."""
    alpha, load = s.near / s.h, s.axial / (s.width * s.h * s.concrete)
    far = s.about_steel / s.axial / s.h
    near, lam = far - (1 - alpha), 1 + k
    beta, beta_prime = 1 / (3 * lam) - alpha, 1 - 1 / (3 * lam)
    gamma, gamma_prime = load * near + beta / (2 * lam), load * far - beta_prime / (2 * lam)
    # Steel that lies below the neutral axis cannot be in compression.
    phi_prime = gamma_prime / np.where(alpha * lam < 1, 1 - alpha * lam, np.nan)
    return {
        "k": k,
        "lam": lam,
        "beta": beta,
        "gamma": gamma,
        "phi": gamma / k,
        "beta_prime": beta_prime,
        "gamma_prime": gamma_prime,
        "phi_prime": phi_prime,
        "total": gamma / k + phi_prime,
    }


def introduce(s: LoadedSection, passage: Passage, x: float | None) -> None:
    """His constants, his table and his curves. `x` is where the least sum lies."""
    work = passage.work
    work.source = SOURCE
    work.derive("z", "h - a_prime", "cm", msg("Distance between the two layers"))
    work.derive("c", "M_e / N", "cm", msg("From the force to the tension steel"))
    work.derive("c_prime", "c - z", "cm", msg("From the force to the compression steel"))
    work.derive("alpha", "a_prime / h", "", msg("Relative depth of the compression steel"))
    work.derive("V", "N / (b * h * sigma_b_perm)", "", msg("Relative axial force"))
    k_max = work.derive(
        "k_max", "h / x_i - 1", "", msg("Greatest k, at which the steel reaches its limit")
    )
    best = [s.h / x - 1] if x else []
    tabled = table(s, np.array(sorted({*TABLED_K, *(round(k, 9) for k in best)})))
    drawn = table(s, np.unique([*_DRAWN_K, *best]))
    chosen = (best[0], float(table(s, np.array(best))["total"][0])) if best else None
    usable = np.where((drawn["phi"] >= -1e-6) & (drawn["phi_prime"] >= -1e-6), 1, np.nan)
    passage.curve = SteelCurve(
        tabled, drawn["k"], drawn["phi"] * usable, drawn["total"] * usable, k_max, chosen
    )


def conclude(passage: Passage, k: float) -> tuple[float, float]:
    """F and F′ at this k, line by line."""
    work, helper = passage.work, msg("Auxiliary value")
    work.state("k", k, "", msg("The k up to the greatest at which φ + φ′ is least"))
    work.derive("lam", "1 + k", "", msg("Effective depth over the depth of the neutral axis"))
    work.derive("beta", "1 / (3 * lam) - alpha", "", helper)
    work.derive("gamma", "V * c_prime / h + beta / (2 * lam)", "", helper)
    work.derive("phi", "gamma / k", "", msg("Relative tension steel"))
    work.derive("beta_prime", "1 - 1 / (3 * lam)", "", helper)
    work.derive("gamma_prime", "V * c / h - beta_prime / (2 * lam)", "", helper)
    work.derive(
        "phi_prime", "gamma_prime / (1 - alpha * lam)", "", msg("Relative compression steel")
    )
    passage.values["k"] = k
    return (
        work.derive("F", "phi * b * h**2 / (n * z)", "cm2", msg("Tension steel needed")),
        work.derive(
            "F_prime", "phi_prime * b * h**2 / (n * z)", "cm2", msg("Compression steel needed")
        ),
    )
