"""Thullie (1915): columns under a centric force, with ties, a spiral, or a core of cast iron."""

from dataclasses import replace

from ...designs.model.capacity import CastIron
from ...designs.model.details import Spiral
from ...locales import msg
from ...mechanics.ultimate.profile import Profile
from ..members.proportional import OUTCOME, OVER_GIVEN, PERMITTED, RATED_FORCE, SAFETY
from ..record.calculation import FailureCalculation, Stage
from ..sections.geometry import each_bar, write_area, write_dimensions
from ..specimen import NoFailureLoad, Reserve, Specimen
from . import strengths

_LEAST_STEEL, _MOST_STEEL = 0.008, 0.02
_TURNS_PER_CORE = 5
"""The spiral of the example in § 51. A wider one is not credited."""
_CAST_IRON_STRENGTH = 8000
_EULER_FROM = 80
_FAILURE = msg("Axial force at failure")
_CORE = msg("Area of the concrete inside the spiral")


def reserve(specimen: Specimen) -> Reserve:
    work, member, critical = specimen.work, specimen.member, specimen.sections[0]
    profile, (axial, moment) = critical.profile, critical.reference
    if len(specimen.sections) > 1 or moment or axial <= 0 or not _balanced(profile):
        raise NoFailureLoad("eccentric")
    work.open(msg("Section"), None)
    write_dimensions(work, profile, axial=True)
    bars = each_bar(profile, "F_e_{i}") or ["0"]
    work.total("F_l", bars, "cm2", msg("Area of all the longitudinal bars"))
    if iron := specimen.inputs.cast_iron:
        _emperger(specimen, iron, profile)
    else:
        _tied(specimen, profile)
        if member.spiral:
            _considere(specimen, member.spiral)
    work.open(OUTCOME, None)
    failure, load_factor = {"axial": work["N_f"]}, None
    if given := critical.given.axial:
        work.state("N", given, "kg", msg("Axial force"))
        load_factor = work.derive("nu_0", "N_f / N", "", OVER_GIVEN)
    found = Reserve(failure, load_factor=load_factor, given={"axial": given} if given else {})
    if not critical.permitted or iron:
        return found
    work.open(PERMITTED, None, stage=Stage.PERMITTED)
    work.state("N_perm", axial, "kg", RATED_FORCE)
    safety = work.derive("nu", "N_f / N_perm", "", SAFETY)
    return replace(found, permitted={"axial": axial}, safety_factor=safety)


def _balanced(profile: Profile) -> bool:
    """The concrete and the bars both have their centroid on the line of the force."""
    area, centroid = profile.above(profile.depth)
    in_bars = sum(bar.area * (bar.depth - profile.line) for bar in profile.bars)
    return abs(in_bars) + area * abs(centroid - profile.line) <= 1e-6 * area * profile.depth


def _tied(specimen: Specimen, profile: Profile) -> None:
    work = specimen.work
    work.open(msg("The column with ties"), None)
    strengths.peak_stress(specimen)
    strengths.steel(specimen, "Thullie 1915, § 26")
    work.source = "Thullie 1915, § 50"
    share = work["F_l"] / write_area(work, profile)
    counted = "F_l" if share >= _LEAST_STEEL else "0"
    if share > _MOST_STEEL:
        counted = f"{_MOST_STEEL} * F_b + (F_l - {_MOST_STEEL} * F_b) / 3"
    if counted != "F_l":
        work.note("steel-share")
    work.derive("F_c", counted, "cm2", msg("Area of steel that counts"))
    work.derive("sigma_e", "min(15 * R_p, sigma_el)", "kg/cm2", msg("Stress of the steel"))
    symbol = "N_1" if specimen.member.spiral and _close(specimen.member.spiral) else "N_f"
    work.values["tied_load"] = work.derive(symbol, "R_p * F_b + sigma_e * F_c", "kg", _FAILURE)


def _close(spiral: Spiral) -> bool:
    return spiral.pitch * _TURNS_PER_CORE <= spiral.core


def _considere(specimen: Specimen, spiral: Spiral) -> None:
    work = specimen.work
    if not _close(spiral):
        work.note("wide-spiral")
        return
    work.note("considere")
    work.open(msg("The hooped column, after Considère"), "Thullie 1915, § 51")
    _write_spiral(work, spiral)
    work.derive("F_k", "pi * D_k**2 / 4", "cm2", _CORE)
    text = msg("The spiral as longitudinal steel of the same weight")
    work.derive("F_s", "pi * D_k / s_w * pi * dia_w**2 / 4", "cm2", text)
    formula = "1.5 * R_p * F_k + sigma_el * (F_l + 2.4 * F_s)"
    work.values["hooped_load"] = work.derive("N_2", formula, "kg", msg("Strength of the core"))
    if work.derive("N_f", "max(N_1, N_2)", "kg", _FAILURE) > work["N_1"]:
        work.note("core-may-buckle")


def _write_spiral(work: FailureCalculation, spiral: Spiral) -> None:
    work.state("D_k", spiral.core, "cm", msg("Diameter of the core"))
    work.state("s_w", spiral.pitch, "cm", msg("Pitch of the spiral"))
    work.state("dia_w", spiral.diameter, "cm", msg("Diameter of the spiral's wire"))


def _emperger(specimen: Specimen, iron: CastIron, profile: Profile) -> None:
    work, spiral, length = specimen.work, specimen.member.spiral, specimen.member.length
    assert spiral
    assert length
    if spiral.pitch > (spiral.core - iron.diameter) / 2:
        raise NoFailureLoad("loose-casing")
    work.note("emperger")
    work.note("tetmajer")
    work.open(msg("The column with a core of cast iron, after Emperger"), None)
    strengths.cube_strength(specimen)
    strengths.steel(specimen, "Thullie 1915, § 26")
    work.source = "Thullie 1915, § 54"
    _write_spiral(work, spiral)
    work.state("L", length, "cm", msg("Free length"))
    work.state("D_g", iron.diameter, "cm", msg("Outer diameter of the tube"))
    work.state("t_g", iron.wall, "cm", msg("Wall of the tube"))
    if not iron.strength or iron.strength > _CAST_IRON_STRENGTH:
        work.note("cast-iron-assumed", assumed=not iron.strength)
    strength = min(iron.strength or _CAST_IRON_STRENGTH, _CAST_IRON_STRENGTH)
    work.state("R_g", strength, "kg/cm2", msg("Strength of the cast iron"))
    slenderness = _slenderness(work, profile)
    # Tetmajer's law for cast iron of 8000 kg/cm², with Euler's beyond it.
    tetmajer = "(7760 - 120 * lam + 0.53 * lam**2) / 8000"
    formula = tetmajer if slenderness <= _EULER_FROM else "9870000 / (8000 * lam**2)"
    work.source = None
    work.derive("phi", formula, "", msg("Buckling factor of cast iron, after Tetmajer"))
    work.source = "Thullie 1915, § 54"
    stress = work.derive("sigma_g", "phi * R_g", "kg/cm2", msg("Stress of the cast iron"))
    work.derive("N_f", "1.5 * R_28 * F_k + sigma_el * F_l + sigma_g * F_g", "kg", _FAILURE)
    work.values |= {"core_slenderness": slenderness, "core_stress": stress}


def _slenderness(work: FailureCalculation, profile: Profile) -> float:
    """Of the section turned into cast iron: a half of the steel, a thirtieth of the concrete."""
    work.derive("D_i", "D_g - 2 * t_g", "cm", msg("Inner diameter of the tube"))
    work.derive("F_g", "pi * (D_g**2 - D_i**2) / 4", "cm2", msg("Area of the cast iron"))
    work.derive("J_g", "pi * (D_g**4 - D_i**4) / 64", "cm4", msg("Second moment of the tube"))
    work.derive("F_k", "pi * (D_k**2 - D_g**2) / 4", "cm2", _CORE)
    work.derive("J_k", "pi * (D_k**4 - D_g**4) / 64", "cm4", msg("Second moment of the core"))
    terms = each_bar(profile, "F_e_{i} * (y_{i} - y_0)**2") or ["0"]
    work.total("J_l", terms, "cm4", msg("Second moment of the bars"))
    formula = "sqrt((J_g + J_l / 2 + J_k / 30) / (F_g + F_l / 2 + F_k / 30))"
    work.derive("i", formula, "cm", msg("Least radius of gyration"))
    return work.derive("lam", "L / i", "", msg("Slenderness"))
