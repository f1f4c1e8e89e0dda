"""Thullie (1915): columns under a centric force, with ties, a spiral, or a core of cast iron."""

from ...designs.model.capacity import CastIron
from ...designs.model.details import Spiral
from ...locales import msg
from ...mechanics.ultimate.profile import Profile
from ..members.proportional import OVER_GIVEN, SAFETY
from ..notebook import Notebook
from ..sections import strengths
from ..sections.geometry import each_bar, write_area, write_dimensions
from ..specimen import NoFailureLoad, Reserve, Specimen

_LEAST_STEEL, _MOST_STEEL = 0.008, 0.02
_TURNS_PER_CORE = 5
"""The spiral of the example in § 51. A wider one is not credited."""
_CAST_IRON_STRENGTH = 8000
_EULER_FROM = 80
_FAILURE = msg("Axial force at failure")
_CORE = msg("Area of the concrete inside the spiral")


def reserve(specimen: Specimen) -> Reserve:
    book, member, critical = specimen.book, specimen.member, specimen.sections[0]
    profile, (axial, moment) = critical.profile, critical.reference
    if len(specimen.sections) > 1 or moment or axial <= 0 or not _balanced(profile):
        raise NoFailureLoad("eccentric")
    book.open(msg("Section"), None, steel=critical.steel)
    write_dimensions(book, profile)
    bars = each_bar(profile, "F_e_{i}") or ["0"]
    book.total("F_l", bars, "cm2", msg("Area of all the longitudinal bars"))
    if iron := specimen.inputs.cast_iron:
        _emperger(specimen, iron, profile)
    else:
        _tied(specimen, profile)
        if member.spiral:
            _considere(specimen, member.spiral)
    book.open(msg("Failure load and safety factor"), None)
    load_factor = None
    if given := critical.given.axial:
        book.state("N", given, "kg", msg("Axial force"))
        load_factor = book.derive("nu_0", "N_f / N", "", OVER_GIVEN)
    if not critical.permitted or iron:
        return Reserve({"axial": book["N_f"]}, load_factor=load_factor)
    book.state("N_perm", axial, "kg", msg("Permitted axial force"))
    safety = book.derive("nu", "N_f / N_perm", "", SAFETY)
    return Reserve({"axial": book["N_f"]}, {"axial": axial}, safety, load_factor)


def _balanced(profile: Profile) -> bool:
    """The concrete and the bars both have their centroid on the line of the force."""
    area, centroid = profile.above(profile.depth)
    in_bars = sum(bar.area * (bar.depth - profile.line) for bar in profile.bars)
    return abs(in_bars) + area * abs(centroid - profile.line) <= 1e-6 * area * profile.depth


def _tied(specimen: Specimen, profile: Profile) -> None:
    book = specimen.book
    book.open(msg("The column with ties"), None)
    strengths.peak_stress(specimen)
    strengths.steel(specimen, "Thullie 1915, § 26")
    book.source = "Thullie 1915, § 50"
    share = book["F_l"] / write_area(book, profile)
    counted = "F_l" if share >= _LEAST_STEEL else "0"
    if share > _MOST_STEEL:
        counted = f"{_MOST_STEEL} * F_b + (F_l - {_MOST_STEEL} * F_b) / 3"
    if counted != "F_l":
        book.note("steel-share")
    book.derive("F_c", counted, "cm2", msg("Area of steel that counts"))
    book.derive("sigma_e", "min(15 * R_p, sigma_el)", "kg/cm2", msg("Stress of the steel"))
    symbol = "N_1" if specimen.member.spiral and _close(specimen.member.spiral) else "N_f"
    book.values["tied_load"] = book.derive(symbol, "R_p * F_b + sigma_e * F_c", "kg", _FAILURE)


def _close(spiral: Spiral) -> bool:
    return spiral.pitch * _TURNS_PER_CORE <= spiral.core


def _considere(specimen: Specimen, spiral: Spiral) -> None:
    book = specimen.book
    if not _close(spiral):
        book.note("wide-spiral")
        return
    book.note("considere")
    book.open(msg("The hooped column, after Considère"), "Thullie 1915, § 51")
    _write_spiral(book, spiral)
    book.derive("F_k", "pi * D_k**2 / 4", "cm2", _CORE)
    text = msg("The spiral as longitudinal steel of the same weight")
    book.derive("F_s", "pi * D_k / s_w * pi * dia_w**2 / 4", "cm2", text)
    formula = "1.5 * R_p * F_k + sigma_el * (F_l + 2.4 * F_s)"
    book.values["hooped_load"] = book.derive("N_2", formula, "kg", msg("Strength of the core"))
    if book.derive("N_f", "max(N_1, N_2)", "kg", _FAILURE) > book["N_1"]:
        book.note("core-may-buckle")


def _write_spiral(book: Notebook, spiral: Spiral) -> None:
    book.state("D_k", spiral.core, "cm", msg("Diameter of the core"))
    book.state("s_w", spiral.pitch, "cm", msg("Pitch of the spiral"))
    book.state("dia_w", spiral.diameter, "cm", msg("Diameter of the spiral's wire"))


def _emperger(specimen: Specimen, iron: CastIron, profile: Profile) -> None:
    book, spiral, length = specimen.book, specimen.member.spiral, specimen.member.length
    assert spiral
    assert length
    if spiral.pitch > (spiral.core - iron.diameter) / 2:
        raise NoFailureLoad("loose-casing")
    book.note("emperger")
    book.note("tetmajer")
    book.open(msg("The column with a core of cast iron, after Emperger"), None)
    strengths.cube_strength(specimen)
    strengths.steel(specimen, "Thullie 1915, § 26")
    book.source = "Thullie 1915, § 54"
    _write_spiral(book, spiral)
    book.state("L", length, "cm", msg("Free length"))
    book.state("D_g", iron.diameter, "cm", msg("Outer diameter of the tube"))
    book.state("t_g", iron.wall, "cm", msg("Wall of the tube"))
    if not iron.strength or iron.strength > _CAST_IRON_STRENGTH:
        book.note("cast-iron-assumed", assumed=not iron.strength)
    strength = min(iron.strength or _CAST_IRON_STRENGTH, _CAST_IRON_STRENGTH)
    book.state("R_g", strength, "kg/cm2", msg("Strength of the cast iron"))
    slenderness = _slenderness(book, profile)
    # Tetmajer's law for cast iron of 8000 kg/cm², with Euler's beyond it.
    tetmajer = "(7760 - 120 * lam + 0.53 * lam**2) / 8000"
    formula = tetmajer if slenderness <= _EULER_FROM else "9870000 / (8000 * lam**2)"
    book.source = None
    book.derive("phi", formula, "", msg("Buckling factor of cast iron, after Tetmajer"))
    book.source = "Thullie 1915, § 54"
    stress = book.derive("sigma_g", "phi * R_g", "kg/cm2", msg("Stress of the cast iron"))
    book.derive("N_f", "1.5 * R_28 * F_k + sigma_el * F_l + sigma_g * F_g", "kg", _FAILURE)
    book.values |= {"core_slenderness": slenderness, "core_stress": stress}


def _slenderness(book: Notebook, profile: Profile) -> float:
    """Of the section turned into cast iron: a half of the steel, a thirtieth of the concrete."""
    book.derive("D_i", "D_g - 2 * t_g", "cm", msg("Inner diameter of the tube"))
    book.derive("F_g", "pi * (D_g**2 - D_i**2) / 4", "cm2", msg("Area of the cast iron"))
    book.derive("J_g", "pi * (D_g**4 - D_i**4) / 64", "cm4", msg("Its second moment"))
    book.derive("F_k", "pi * (D_k**2 - D_g**2) / 4", "cm2", _CORE)
    book.derive("J_k", "pi * (D_k**4 - D_g**4) / 64", "cm4", msg("Its second moment"))
    terms = each_bar(profile, "F_e_{i} * (y_{i} - y_0)**2") or ["0"]
    book.total("J_l", terms, "cm4", msg("Second moment of the bars"))
    formula = "sqrt((J_g + J_l / 2 + J_k / 30) / (F_g + F_l / 2 + F_k / 30))"
    book.derive("i", formula, "cm", msg("Least radius of gyration"))
    return book.derive("lam", "L / i", "", msg("Slenderness"))
