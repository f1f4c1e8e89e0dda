"""The steel that a rectangle or T of given size needs, from the equilibrium of its section.

Moments about the tension steel give the neutral axis x or the compression steel F′. The balance of
forces then gives the tension steel F.
"""

from typing import NamedTuple

import numpy as np

from ...locales import msg
from ...mechanics.arrays import Floats
from ...mechanics.numerics.roots import lowest_point
from ...working.calculation import Calculation, Derivation
from ..no_design import too_small
from ..sources import thullie
from . import bryla, compressed_zone
from .loaded_section import LoadedSection

_TINY, _FAR = 1e-7, 1e4
_WASTEFUL = 1.15
"""A balanced design is given up when it takes this many times the least steel."""

_AXIS = msg("Neutral axis, from the compressed face")
_TENSION, _COMPRESSION = msg("Tension steel needed"), msg("Compression steel needed")
_COMPRESSION_STRESS = Derivation(
    "sigma_e_prime",
    "n * sigma_b_perm * (x - a_prime) / x",
    "kg/cm2",
    msg("Stress of the compression steel"),
)


class Areas(NamedTuple):
    tension: float
    compression: float = 0.0
    concrete_governs: bool = False


def steel_areas(loaded: LoadedSection, work: Calculation, double: bool) -> Areas:
    """`double` permits steel at the compressed face."""
    if not (loaded.moment or loaded.axial):
        return Areas(0.0)
    _state(loaded, work)
    if work[loaded.moment_symbol] <= 0:
        return _stretched(loaded, work)
    work.source = thullie("§ 36" if loaded.flanged else "§ 27")
    work.derive(
        "x_i",
        f"n * sigma_b_perm / (sigma_e_perm + n * sigma_b_perm) * {loaded.outermost_symbol}",
        "cm",
        msg("Neutral axis when the concrete and the steel both reach their limits"),
    )
    balanced_moment = work.derive(
        "M_i",
        f"sigma_b_perm * {compressed_zone.moment(loaded, 'h', axis='x_i')}",
        "kg*cm",
        msg("Moment that the concrete then carries about the tension steel"),
    )
    if work[loaded.moment_symbol] <= balanced_moment:
        return _steel_governs(loaded, work)
    return _doubly_reinforced(loaded, work) if double else _concrete_governs(loaded, work)


def _state(loaded: LoadedSection, work: Calculation) -> None:
    work.state("M", loaded.moment, "kg*cm", msg("Bending moment"))
    if loaded.axial:
        work.state("N", loaded.axial, "kg", msg("Axial force"))
        work.state("y_0", loaded.line, "cm", msg("Line of the forces, from the compressed face"))
    loaded.state_widths(work)
    work.state("h", loaded.h, "cm", msg("Effective depth, to the centroid of the tension steel"))
    if loaded.outermost_symbol != "h":
        work.state("h_1", loaded.outermost, "cm", msg("Depth of the outermost row"))
    loaded.state_limits(work)
    if loaded.axial:
        work.derive("M_e", "M + N * (h - y_0)", "kg*cm", msg("Moment about the tension steel"))


def _state_near_steel(loaded: LoadedSection, work: Calculation) -> None:
    work.state("a_prime", loaded.near, "cm", msg("Depth of the steel at the other face"))


def _stretched(loaded: LoadedSection, work: Calculation) -> Areas:
    """A pull between the two layers: they share it by the lever rule."""
    _state_near_steel(loaded, work)
    text = msg("Tension steel needed at the other face")
    other = work.derive("F_prime", "-M_e / (sigma_e_perm * (h - a_prime))", "cm2", text)
    return Areas(work.derive("F", "-N / sigma_e_perm - F_prime", "cm2", _TENSION), other)


def _singly_reinforced_source(loaded: LoadedSection) -> str:
    if loaded.axial:
        return thullie("§ 69")
    return thullie("§ 35" if loaded.flanged else "§ 28")


def _steel_governs(loaded: LoadedSection, work: Calculation) -> Areas:
    work.source = _singly_reinforced_source(loaded)
    edge_stress = f"sigma_e_perm * x / (n * ({loaded.outermost_symbol} - x))"
    carried = f"{loaded.moment_symbol} <= {edge_stress} * {compressed_zone.moment(loaded, 'h')}"
    x = work.solve("x", carried, _TINY * loaded.h, loaded.outermost * (1 - _TINY))
    assert x  # the balanced axis is one that carries it
    work.root("x", x, carried, "cm", msg("Neutral axis, with the steel at its limit"))
    work.derive("sigma_b", edge_stress, "kg/cm2", msg("Compression of the concrete"))
    return Areas(_write_tension_steel(work, _tension_steel(loaded, "sigma_b")))


def _concrete_governs(loaded: LoadedSection, work: Calculation) -> Areas:
    work.source = _singly_reinforced_source(loaded)
    carried = f"{loaded.moment_symbol} <= sigma_b_perm * {compressed_zone.moment(loaded, 'h')}"
    x = work.solve("x", carried, _TINY * loaded.h, 0.99 * loaded.h)
    if not x:
        raise too_small()
    work.root("x", x, carried, "cm", msg("Neutral axis, with the concrete at its limit"))
    tension = _write_tension_steel(work, _tension_steel(loaded, "sigma_b_perm"))
    return Areas(tension, concrete_governs=True)


def _tension_steel(
    loaded: LoadedSection, edge_stress: str, compression: str = "D"
) -> list[Derivation]:
    """F, for a known x. `compression` is the formula of all the compressive force."""
    pull = f"{compression} - N" if loaded.axial else compression
    concrete = f"{edge_stress} * {compressed_zone.force(loaded)}"
    stress = f"n * {edge_stress} * (h - x) / x"
    return [
        Derivation("sigma_e", stress, "kg/cm2", msg("Stress of the tension steel")),
        Derivation("D", concrete, "kg", msg("Force of the compressed concrete")),
        Derivation("F", f"({pull}) / sigma_e", "cm2", _TENSION),
    ]


def _write_tension_steel(work: Calculation, derivations: list[Derivation]) -> float:
    area = work.derive_all(derivations)
    if area < 0:
        work.remark(msg("F is negative: the stresses call for no tension steel."))
    return max(area, 0.0)


def _both_layers(loaded: LoadedSection, by_concrete: str | None = None) -> list[Derivation]:
    """F′ and F, for a known x with the concrete at its limit. Either may come out negative.

    `by_concrete` is the symbol of the moment that the concrete carries, if that is written already.
    """
    by_concrete = by_concrete or f"sigma_b_perm * {compressed_zone.moment(loaded, 'h')}"
    formula = f"({loaded.moment_symbol} - {by_concrete}) / (sigma_e_prime * (h - a_prime))"
    return [
        _COMPRESSION_STRESS,
        Derivation("F_prime", formula, "cm2", _COMPRESSION),
        *_tension_steel(loaded, "sigma_b_perm", "D + F_prime * sigma_e_prime"),
    ]


def _areas_at(loaded: LoadedSection, work: Calculation, x: float) -> Areas:
    found = work.try_out(_both_layers(loaded), x=x)
    return Areas(float(found["F"]), float(found["F_prime"]))


def _axis_of_least_steel(loaded: LoadedSection, work: Calculation) -> float | None:
    """The x at which F + F′ is least, with neither negative. None if there is no such x."""
    derivations = _both_layers(loaded)

    def total(x: Floats) -> Floats:
        found = work.try_out(derivations, x=x)
        tension, compression = found["F"], found["F_prime"]
        return np.where((tension >= 0) & (compression >= 0), tension + compression, np.inf)

    shallowest = max(work["x_i"], loaded.near * (1 + 1e-6))
    return lowest_point(total, shallowest, loaded.h * (1 - 1e-6)) if shallowest < loaded.h else None


def _doubly_reinforced(loaded: LoadedSection, work: Calculation) -> Areas:
    _state_near_steel(loaded, work)
    x, trace = _axis_of_least_steel(loaded, work), _TINY * loaded.width * loaded.h
    least = _areas_at(loaded, work, x) if x else Areas(0.0)
    by_bryla = loaded.axial > 0 and not loaded.flanged
    if by_bryla:
        bryla.introduce(work, x)
    if not x or least.tension <= trace:
        if loaded.axial <= 0:
            raise too_small()
        return _no_tension_steel(loaded, work)
    if not by_bryla:
        work.source = thullie("§ 60" if loaded.axial else "§ 40" if loaded.flanged else "§ 33")
        if _balanced_will_do(_areas_at(loaded, work, work["x_i"]), least):
            work.derive("x", "x_i", "cm", _AXIS)
            return _write_both_layers(loaded, work)
    if least.compression <= trace:
        work.remark(msg("F + F′ is least with no compression steel at all."))
        return _concrete_governs(loaded, work)
    if by_bryla:
        return Areas(*bryla.conclude(work, x), concrete_governs=True)
    work.source = None
    work.state("x", x, "cm", msg("Neutral axis at which F + F′ is least, found by trial"))
    return _write_both_layers(loaded, work)


def _balanced_will_do(balanced: Areas, least: Areas) -> bool:
    possible = balanced.tension >= 0 and balanced.compression >= 0
    most = _WASTEFUL * (least.tension + least.compression)
    return possible and balanced.tension + balanced.compression <= most


def _write_both_layers(loaded: LoadedSection, work: Calculation) -> Areas:
    derivations = _both_layers(loaded, "M_i" if work["x"] == work["x_i"] else None)
    tension = _write_tension_steel(work, derivations)
    return Areas(tension, work["F_prime"], concrete_governs=True)


def _no_tension_steel(loaded: LoadedSection, work: Calculation) -> Areas:
    """With F = 0, moments about the compression steel give the neutral axis."""
    work.source = thullie("§ 70")
    work.state("d", loaded.depth, "cm", msg("Full depth"))
    concrete = f"sigma_b_perm * {compressed_zone.moment(loaded, 'a_prime', may_fill=True)}"
    balanced, shallowest = f"M + N * (a_prime - y_0) >= {concrete}", 3 * loaded.near
    x = work.solve("x", balanced, shallowest, _FAR * loaded.depth)
    if not x:
        return _evenly_compressed(loaded, work)
    work.remark(msg("F + F′ is least with no tension steel at all."))
    if x > shallowest:
        work.root("x", x, balanced, "cm", _AXIS)
    else:
        work.state("x", x, "cm", _AXIS)
    work.derive(*_COMPRESSION_STRESS)
    by_concrete = f"sigma_b_perm * {compressed_zone.force(loaded, may_fill=True)}"
    area = work.derive("F_prime", f"(N - {by_concrete}) / sigma_e_prime", "cm2", _COMPRESSION)
    if area < 0:
        work.remark(msg("F′ is negative: the concrete alone carries the forces."))
    return Areas(0.0, max(area, 0.0), concrete_governs=True)


def _evenly_compressed(loaded: LoadedSection, work: Calculation) -> Areas:
    """The steel is least when it moves the section's centroid onto the force."""
    work.source = None
    work.remark(
        msg("The eccentricity is small: the steel is least with the section evenly compressed.")
    )
    area = "b_0 * d + (b - b_0) * e" if loaded.flanged else "b * d"
    work.derive("F_b", area, "cm2", msg("Area of the concrete"))
    total = "(N / sigma_b_perm - F_b) / n"
    formula = "(M_e - sigma_b_perm * F_b * (h - y_0)) / (n * sigma_b_perm * (h - a_prime))"
    near = work.derive("F_prime", formula, "cm2", _COMPRESSION)
    far = work.derive("F", f"{total} - F_prime", "cm2", msg("Steel needed at the other face"))
    return Areas(max(far, 0.0), max(near, 0.0), concrete_governs=True)
