"""The depth at which the concrete and the steel both reach their limits in bending."""

from dataclasses import replace

from ...locales import msg
from ..passages import Passage, thullie
from ..rounding import first_root
from . import compressed_zone
from .loaded_section import LoadedSection

_SHALLOWEST, _DEEPEST = 1e-3, 1e5
_DEPTH = msg("Effective depth of the balanced section")


def balanced_depth(s: LoadedSection, weight_moment: float = 0.0) -> Passage:
    """`weight_moment` is what each further cm of depth adds to the moment by its own weight."""
    passage = Passage(msg("Balanced section"))
    work, share = passage.work, s.balanced_share
    work.state("M", s.moment, "kg*cm", msg("Bending moment"))
    s.state_widths(work)
    s.state_limits(work)
    if weight_moment:
        text = msg("Moment that the own weight adds with each cm of depth")
        work.state("m", weight_moment, "kg", text)
        work.state("h_a", s.h, "cm", msg("Effective depth at which that moment M was found"))
        work.source = thullie("§ 31")
        text = msg("Moment without the weight of the effective depth")
        work.derive("M_1", "M - m * h_a", "kg*cm", text)
    work.source = thullie("§ 27")
    formula = "n * sigma_b_perm / (sigma_e_perm + n * sigma_b_perm)"
    work.derive("xi", formula, "", msg("Depth of the neutral axis over the effective depth"))

    deep = replace(s, depth=2 * _DEEPEST)
    h = first_root(
        lambda h: (
            s.concrete * compressed_zone.moment(deep, share * h, h)
            - s.moment
            - weight_moment * (h - s.h)
        ),
        _SHALLOWEST,
        _DEEPEST,
    )
    h = h or _DEEPEST
    if s.flanged and share * h > s.flange:
        work.source = thullie("§ 36")
        carried = compressed_zone.moment_formula(deep, share * h, "h", "(xi * h)")
        acting = "M_1 + m * h" if weight_moment else "M"
        work.root("h", h, f"{acting} == sigma_b_perm * {carried}", "cm", _DEPTH)
    else:
        _as_rectangle(passage, bool(weight_moment))
    force = compressed_zone.force_formula(deep, share * h, "(xi * h)")
    text = msg("Steel of the balanced section")
    area = work.derive("F_i", f"sigma_b_perm / sigma_e_perm * {force}", "cm2", text)
    passage.values |= {"balanced_effective_depth": work["h"], "balanced_area": area}
    return passage


def _as_rectangle(passage: Passage, with_weight: bool) -> None:
    """M = b h² / C₁². With the own weight on the left too, that is a quadratic in h."""
    work = passage.work
    formula = "sqrt(2 / (sigma_b_perm * xi * (1 - xi / 3)))"
    work.derive("C_1", formula, "", msg("Coefficient of the effective depth"))
    if with_weight:
        work.source = thullie("§ 31")
        formula = "C_1**2 / (2 * b) * (m + sqrt(m**2 + 4 * b * M_1 / C_1**2))"
        work.derive("h", formula, "cm", _DEPTH)
        work.source = thullie("§ 27")
    else:
        work.derive("h", "C_1 * sqrt(M / b)", "cm", _DEPTH)
