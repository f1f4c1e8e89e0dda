"""The depth at which the concrete and the steel both reach their limits in bending."""

from ...locales import msg
from ...working.calculation import Calculation, Derivation
from ..sources import thullie
from . import compressed_zone
from .loaded_section import LoadedSection

_SHALLOWEST, _DEEPEST = 1e-3, 1e5
_DEPTH = msg("Effective depth of the balanced section")
_AXIS = "(xi * h)"

# A rectangle has M = b h² / C₁². With the own weight on the left too, that is a quadratic in h.
_COEFFICIENT = Derivation(
    "C_1",
    "sqrt(2 / (sigma_b_perm * xi * (1 - xi / 3)))",
    "",
    msg("Coefficient of the effective depth"),
)
_RECTANGLE = Derivation("h", "C_1 * sqrt(M / b)", "cm", _DEPTH)
_RECTANGLE_WITH_WEIGHT = Derivation(
    "h", "C_1**2 / (2 * b) * (Delta_M + sqrt(Delta_M**2 + 4 * b * M_1 / C_1**2))", "cm", _DEPTH
)


def balanced_depth(
    loaded: LoadedSection, weight_moment: float = 0.0, location: str | None = None
) -> Calculation:
    """`weight_moment` is what each further cm of depth adds to the moment by its own weight."""
    work = Calculation(msg("Balanced section"), location)
    work.state("M", loaded.moment, "kg*cm", msg("Bending moment"))
    loaded.state_widths(work)
    loaded.state_limits(work)
    if weight_moment:
        text = msg("Gain in moment for 1 cm more depth, from the same statics")
        work.state("Delta_M", weight_moment, "kg", text)
        work.state("h_a", loaded.h, "cm", msg("Effective depth at which that moment M was found"))
        work.source = thullie("§ 31")
        text = msg("Moment without the weight of the effective depth")
        work.derive("M_1", "M - Delta_M * h_a", "kg*cm", text)
    work.source = thullie("§ 27")
    formula = "n * sigma_b_perm / (sigma_e_perm + n * sigma_b_perm)"
    work.derive("xi", formula, "", msg("Depth of the neutral axis over the effective depth"))

    acting = "M_1 + Delta_M * h" if weight_moment else "M"
    carried = f"{acting} <= sigma_b_perm * {compressed_zone.moment(loaded, 'h', _AXIS)}"
    h = (work.solve("h", carried, _SHALLOWEST, _DEEPEST) or _DEEPEST) if loaded.flanged else None
    if h and work["xi"] * h > loaded.flange:
        work.source = thullie("§ 36")
        work.root("h", h, carried, "cm", _DEPTH)
    else:
        _as_rectangle(work, bool(weight_moment))

    formula = f"sigma_b_perm / sigma_e_perm * {compressed_zone.force(loaded, _AXIS)}"
    area = work.derive("F_0", formula, "cm2", msg("Steel of the balanced section"))
    work.values |= {"balanced_effective_depth": work["h"], "balanced_area": area}
    return work


def _as_rectangle(work: Calculation, with_weight: bool) -> None:
    work.derive(*_COEFFICIENT)
    if with_weight:
        work.source = thullie("§ 31")
        work.derive(*_RECTANGLE_WITH_WEIGHT)
        work.source = thullie("§ 27")
    else:
        work.derive(*_RECTANGLE)
