"""The steel that a rectangle or T of given size needs, from the equilibrium of its section.

Moments about the tension steel give the neutral axis or the compression steel F′. The balance of
forces then gives the tension steel F.
"""

from typing import NamedTuple

import numpy as np

from ...locales import msg
from ..no_design import too_small
from ..passages import Passage, thullie
from ..rounding import first_root
from . import bryla, compressed_zone
from .loaded_section import LoadedSection

_TINY, _FAR = 1e-7, 1e4
_WASTEFUL = 1.15
"""A balanced design is given up when it takes this many times the least steel."""
_AXIS = msg("Neutral axis, from the compressed face")
_TENSION, _COMPRESSION = msg("Tension steel needed"), msg("Compression steel needed")
_SIGMA_PRIME = msg("Stress of the compression steel")


class Areas(NamedTuple):
    tension: float
    compression: float = 0.0
    concrete_governs: bool = False


def required(s: LoadedSection, passage: Passage, double: bool) -> Areas:
    """`double` permits steel at the compressed face."""
    if not (s.moment or s.axial):
        return Areas(0.0)
    _state(s, passage)
    if s.about_steel <= 0:
        return _stretched(s, passage)
    work, x = passage.work, s.balanced_share * s.outermost
    work.source = thullie("§ 36" if s.flanged else "§ 27")
    work.derive(
        "x_i",
        f"n * sigma_b_perm / (sigma_e_perm + n * sigma_b_perm) * {_outermost(s)}",
        "cm",
        msg("Neutral axis when the concrete and the steel both reach their limits"),
    )
    balanced = work.derive(
        "M_i",
        f"sigma_b_perm * {compressed_zone.moment_formula(s, x, 'h', 'x_i')}",
        "kg*cm",
        msg("Moment that the concrete then carries about the tension steel"),
    )
    if s.about_steel <= balanced:
        return _steel_governs(s, passage)
    return _doubly(s, passage) if double else _concrete_governs(s, passage)


def _state(s: LoadedSection, passage: Passage) -> None:
    work = passage.work
    work.state("M", s.moment, "kg*cm", msg("Bending moment"))
    if s.axial:
        work.state("N", s.axial, "kg", msg("Axial force"))
        work.state("y_0", s.line, "cm", msg("Line of the forces, from the compressed face"))
    s.state_widths(work)
    work.state("h", s.h, "cm", msg("Effective depth, to the centroid of the tension steel"))
    if _outermost(s) != "h":
        work.state("h_1", s.outermost, "cm", msg("Depth of the outermost row"))
    s.state_limits(work)
    if s.axial:
        work.derive("M_e", "M + N * (h - y_0)", "kg*cm", msg("Moment about the tension steel"))


def _outermost(s: LoadedSection) -> str:
    return "h_1" if s.outermost > s.h * (1 + _TINY) else "h"


def _moment(s: LoadedSection) -> str:
    return "M_e" if s.axial else "M"


def _less_axial(s: LoadedSection) -> str:
    return " - N" if s.axial else ""


def _state_near(s: LoadedSection, passage: Passage) -> None:
    passage.work.state("a_prime", s.near, "cm", msg("Depth of the steel at the other face"))


def _stretched(s: LoadedSection, passage: Passage) -> Areas:
    """A pull between the two layers: they share it by the lever rule."""
    work = passage.work
    _state_near(s, passage)
    other = work.derive(
        "F_prime",
        "-M_e / (sigma_e_perm * (h - a_prime))",
        "cm2",
        msg("Tension steel needed at the other face"),
    )
    return Areas(work.derive("F", "-N / sigma_e_perm - F_prime", "cm2", _TENSION), other)


def _steel_governs(s: LoadedSection, passage: Passage) -> Areas:
    work, outer = passage.work, _outermost(s)
    work.source = thullie("§ 69" if s.axial else "§ 35" if s.flanged else "§ 28")
    x = first_root(
        lambda x: (
            s.steel * x / (s.n * (s.outermost - x)) * compressed_zone.moment(s, x, s.h)
            - s.about_steel
        ),
        _TINY * s.h,
        s.outermost * (1 - _TINY),
    )
    assert x
    edge = f"sigma_e_perm * x / (n * ({outer} - x))"
    equation = f"{_moment(s)} == {edge} * {compressed_zone.moment_formula(s, x, 'h')}"
    work.root("x", x, equation, "cm", msg("Neutral axis, with the steel at its limit"))
    work.derive("sigma_b", edge, "kg/cm2", msg("Compression of the concrete"))
    return Areas(_tension(s, passage, x, "sigma_b"))


def _concrete_governs(s: LoadedSection, passage: Passage) -> Areas:
    work = passage.work
    work.source = thullie("§ 69" if s.axial else "§ 35" if s.flanged else "§ 28")
    x = first_root(
        lambda x: s.concrete * compressed_zone.moment(s, x, s.h) - s.about_steel,
        _TINY * s.h,
        0.99 * s.h,
    )
    if not x:
        raise too_small()
    equation = f"{_moment(s)} == sigma_b_perm * {compressed_zone.moment_formula(s, x, 'h')}"
    work.root("x", x, equation, "cm", msg("Neutral axis, with the concrete at its limit"))
    return Areas(_tension(s, passage, x, "sigma_b_perm"), concrete_governs=True)


def _tension(s: LoadedSection, passage: Passage, x: float, edge: str, more: str = "") -> float:
    work = passage.work
    work.derive(
        "sigma_e", f"n * {edge} * (h - x) / x", "kg/cm2", msg("Stress of the tension steel")
    )
    force = f"{edge} * {compressed_zone.force_formula(s, x)}"
    work.derive("D", force, "kg", msg("Force of the compressed concrete"))
    area = work.derive("F", f"(D{more}{_less_axial(s)}) / sigma_e", "cm2", _TENSION)
    if area < 0:
        passage.remarks.append(msg("F is negative: the stresses call for no tension steel."))
    return max(area, 0.0)


def _doubly(s: LoadedSection, passage: Passage) -> Areas:
    work, balanced = passage.work, s.balanced_share * s.outermost
    _state_near(s, passage)
    x = bryla.least_steel_axis(s)
    least = bryla.steel_at(s, np.asarray(x)) if x else (0.0, 0.0)
    by_bryla = s.axial > 0 and not s.flanged
    if by_bryla:
        bryla.introduce(s, passage, x)
    if not x or least[0] <= _TINY * s.width * s.h:
        if s.axial <= 0:
            raise too_small()
        return _no_tension_steel(s, passage)
    if not by_bryla:
        ideal = bryla.steel_at(s, np.asarray(balanced))
        work.source = thullie("§ 60" if s.axial else "§ 40" if s.flanged else "§ 33")
        if min(ideal) >= 0 and sum(ideal) <= _WASTEFUL * sum(least):
            work.derive("x", "x_i", "cm", _AXIS)
            return _both_at(s, passage, balanced)
    if least[1] <= _TINY * s.width * s.h:
        passage.remarks.append(msg("F + F′ is least with no compression steel at all."))
        return _concrete_governs(s, passage)
    if by_bryla:
        return Areas(*bryla.conclude(passage, s.h / x - 1), concrete_governs=True)
    work.source = None
    work.state("x", x, "cm", msg("Neutral axis at which F + F′ is least, found by trial"))
    return _both_at(s, passage, x)


def _both_at(s: LoadedSection, passage: Passage, x: float) -> Areas:
    work = passage.work
    work.derive("sigma_e_prime", "n * sigma_b_perm * (x - a_prime) / x", "kg/cm2", _SIGMA_PRIME)
    carried = (
        "M_i" if x == work["x_i"] else f"sigma_b_perm * {compressed_zone.moment_formula(s, x, 'h')}"
    )
    formula = f"({_moment(s)} - {carried}) / (sigma_e_prime * (h - a_prime))"
    compression = work.derive("F_prime", formula, "cm2", _COMPRESSION)
    tension = _tension(s, passage, x, "sigma_b_perm", " + F_prime * sigma_e_prime")
    return Areas(tension, compression, concrete_governs=True)


def _no_tension_steel(s: LoadedSection, passage: Passage) -> Areas:
    """With F = 0, moments about the compression steel give the neutral axis."""
    work = passage.work
    work.source = thullie("§ 70")
    work.state("d", s.depth, "cm", msg("Full depth"))
    about_near = s.moment + s.axial * (s.near - s.line)
    x = first_root(
        lambda x: about_near - s.concrete * compressed_zone.moment(s, x, s.near),
        3 * s.near,
        _FAR * s.depth,
    )
    if not x:
        return _evenly_compressed(s, passage)
    passage.remarks.append(msg("F + F′ is least with no tension steel at all."))
    concrete = f"sigma_b_perm * {compressed_zone.moment_formula(s, x, 'a_prime')}"
    if x > 3 * s.near:
        work.root("x", x, f"M + N * (a_prime - y_0) == {concrete}", "cm", _AXIS)
    else:
        work.state("x", x, "cm", _AXIS)
    work.derive("sigma_e_prime", "n * sigma_b_perm * (x - a_prime) / x", "kg/cm2", _SIGMA_PRIME)
    formula = f"(N - sigma_b_perm * {compressed_zone.force_formula(s, x)}) / sigma_e_prime"
    if (area := work.derive("F_prime", formula, "cm2", _COMPRESSION)) < 0:
        passage.remarks.append(msg("F′ is negative: the concrete alone carries the forces."))
    return Areas(0.0, max(area, 0.0), concrete_governs=True)


def _evenly_compressed(s: LoadedSection, passage: Passage) -> Areas:
    """The steel is least when it moves the section's centroid onto the force."""
    work = passage.work
    work.source = None
    passage.remarks.append(
        msg("The eccentricity is small: the steel is least with the section evenly compressed.")
    )
    area = "b_0 * d + (b - b_0) * e" if s.flanged else "b * d"
    work.derive("F_b", area, "cm2", msg("Area of the concrete"))
    total = "(N / sigma_b_perm - F_b) / n"
    formula = "(M_e - sigma_b_perm * F_b * (h - y_0)) / (n * sigma_b_perm * (h - a_prime))"
    near = work.derive("F_prime", formula, "cm2", _COMPRESSION)
    far = work.derive("F", f"{total} - F_prime", "cm2", msg("Steel needed at the other face"))
    return Areas(max(far, 0.0), max(near, 0.0), concrete_governs=True)
