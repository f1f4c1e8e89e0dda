"""Thullie (1915): a beam from its first crack, through the yielding of its steel, to failure."""

from dataclasses import replace
from functools import partial

import numpy as np

from ...locales import msg
from ...mechanics.ultimate import failure
from ...mechanics.ultimate.laws import NO_LIMIT, Materials, Straight
from ...mechanics.ultimate.section import NonlinearSection, State
from ...working.entries import NumberRow, NumberTable, headed
from ..members.first_failure import first_failure
from ..record.calculation import FailureCalculation
from ..sections.at_failure import SectionAtFailure
from ..sections.equilibrium import Resultant, upright, write_state
from ..sections.geometry import each_bar, stepped, write_area
from ..specimen import NoFailureLoad, Reserve, Specimen
from . import strengths, thullie_columns

_PHASE_III = "Thullie 1915, § 25"
_N_CRACKED, _N_WHOLE = 15, 10
_USUAL_HARDENING = 0.0047
_GREATEST_STRAIN = 30.0
"""His steel never breaks. The beam of § 25 reached 29.8 ‰, and the method is taken no further."""
_PATH_ROWS = 5
_RATIO = msg("Ratio of the moduli of steel and concrete")
_MODULUS = msg("Modulus of the concrete")


def reserve(specimen: Specimen) -> Reserve:
    if any(each.reference.axial for each in specimen.sections):
        return thullie_columns.reserve(specimen)
    if specimen.member.section.radial:
        raise NoFailureLoad("eccentric")
    return first_failure(
        specimen, _materials(specimen), _PHASE_III, partial(_write_phases, specimen)
    )


def held_tension(section: NonlinearSection, strength: float) -> NonlinearSection:
    """The section of phases I and IIa, which end when the steel yields or the concrete breaks."""
    cracked, steel = section.materials, section.materials.steel
    concrete = Straight(steel.modulus / _N_WHOLE, strength)
    crushing = cracked.crushing * _N_WHOLE / _N_CRACKED
    return NonlinearSection(
        section.profile, Materials(concrete, steel, crushing, steel.yield_strain)
    )


def stresses(section: NonlinearSection, state: State) -> tuple[float, float]:
    """The greatest compression of the concrete, and the greatest tension of the steel."""
    laws, stretch = section.materials, np.array(-section.stretch(state))
    return float(laws.concrete(np.array(state.top))), float(-laws.steel(stretch))


def _materials(specimen: Specimen) -> Materials:
    work, hardening = specimen.work, specimen.inputs.hardening
    work.open(msg("Materials"), _PHASE_III)
    strengths.cube_strength(specimen)
    steel = strengths.steel(specimen, "Thullie 1915, § 26")
    work.source = _PHASE_III
    if hardening is None:
        work.note("hardening-assumed", assumed=True)
        hardening = _USUAL_HARDENING
    work.state("kappa", hardening, "", msg("Modulus of the yielded steel over its elastic one"))
    work.state("n", _N_CRACKED, "", _RATIO)
    modulus = work.derive("E_b", "E_e / n", "kg/cm2", _MODULUS)
    text = msg("Greatest strain of the concrete")
    crushing = work.derive("epsilon_b_max", "1000 * R_28 / E_b", "‰", text)
    work.state("epsilon_e_max", _GREATEST_STRAIN, "‰", msg("Greatest strain of the steel"))
    work.note("thullie-law")
    steel = replace(steel, hardening=hardening)
    return Materials(Straight(modulus), steel, crushing, _GREATEST_STRAIN)


def _write_phases(specimen: Specimen, each: SectionAtFailure) -> None:
    """They follow the working of M_u, whose symbols they use."""
    assert each.bent
    work, sense = specimen.work, each.critical.sense
    section, ultimate = upright(each.section, each.bent)
    if np.isclose(section.stretch(ultimate), _GREATEST_STRAIN):
        work.note("strain-bound")
    concrete, steel = stresses(section, ultimate)
    found = {"failure_concrete_stress": concrete, "failure_steel_stress": steel}
    found["failure_axis"] = work["x"] if sense > 0 else section.profile.depth - work["x"]
    found |= _path(work, each, section, ultimate)
    found["cracking_moment"] = cracking = _cracking(specimen, each, section)
    if abs(cracking) > ultimate.moment:
        work.note("breaks-on-cracking")
    if abs(each.critical.given.moment) > abs(cracking):
        found |= _held(work, each, section)
    work.record(each.place, **found)


def _path(
    work: FailureCalculation, each: SectionAtFailure, section: NonlinearSection, ultimate: State
) -> dict[str, float]:
    """The table of states from the yielding of the steel to failure."""
    strain, sense = section.materials.steel.yield_strain, each.critical.sense
    yields = section.stretch(ultimate) > strain
    onset = failure.at_limit(section.limited(rupture=strain)) if yields else None
    if not onset:
        work.note("brittle")
        return {}
    tops = np.linspace(onset.top, ultimate.top, _PATH_ROWS)[1:-1]
    between = (failure.at_limit(section.limited(crushing=top, rupture=NO_LIMIT)) for top in tops)
    stages = [(msg("the steel yields"), onset), *((msg("phase III"), s) for s in between if s)]
    rows = []
    for name, state in [*stages, (msg("failure"), ultimate)]:
        concrete, steel = stresses(section, state)
        axis = section.profile.depth * state.top / (state.top - state.bottom)
        rows.append(NumberRow(name, (concrete, axis, steel, sense * state.moment)))
    columns = headed(sigma_b="kg/cm2", x="cm", sigma_e="kg/cm2", M="kg*cm")
    work.show_below(
        NumberTable(columns, rows, msg("The stages up to failure, by the same equations."))
    )
    return {"yield_moment": sense * onset.moment}


def _cracking(specimen: Specimen, each: SectionAtFailure, section: NonlinearSection) -> float:
    """Phase I: the whole section is elastic until its face reaches the tensile strength."""
    work, profile = specimen.work, section.profile
    work.open(msg("The first crack (phase I)"), None, [each.place])
    strengths.tensile_strength(specimen)
    work.source = "Thullie 1915, §§ 10–12"
    work.state("n", _N_WHOLE, "", _RATIO)
    write_area(work, profile)
    first, second = "b * d**2 / 2", "b * d**3 / 3"
    if stepped(profile):
        first, second = (f"(b_2 * d**{k} + (b_1 - b_2) * e**{k}) / {k}" for k in (2, 3))
    for symbol, concrete, term, unit, text in (
        ("F_i", "F_b", "n * F_e_{i}", "cm2", msg("Area of the transformed section")),
        ("S_i", first, "n * F_e_{i} * y_{i}", "cm3", msg("First moment about the compressed face")),
        (
            "J_0",
            second,
            "n * F_e_{i} * y_{i}**2",
            "cm4",
            msg("Second moment about the compressed face"),
        ),
    ):
        work.total(symbol, [concrete, *each_bar(profile, term)], unit, text)
    work.derive("y_s", "S_i / F_i", "cm", msg("Centroid, from the compressed face"))
    text = msg("Second moment of the uncracked transformed section")
    work.derive("J_i", "J_0 - F_i * y_s**2", "cm4", text)
    sign = "-" if each.critical.sense < 0 else ""
    formula = f"{sign}R_t * J_i / (d - y_s)"
    return work.derive("M_r", formula, "kg*cm", msg("Moment at the first crack"))


def _held(
    work: FailureCalculation, each: SectionAtFailure, upright_section: NonlinearSection
) -> dict[str, float]:
    """Phase IIa under the given moment: the stretched concrete keeps its tensile strength."""
    section = held_tension(upright_section, work["R_t"])
    state = failure.under(section, abs(each.critical.given.moment))
    if not state:
        work.note("beyond-phase-iia")
        return {}
    work.note("phase-iia")
    work.open(msg("The given moment in phase IIa"), "Thullie 1915, § 17", [each.place])
    work.derive("E_b", "E_e / n", "kg/cm2", _MODULUS)
    drawn = (section, state) if each.critical.sense > 0 else (section.turned(), state.turned())
    write_state(work, *drawn, Resultant("M", msg("Check that the moments balance")))
    concrete, steel = stresses(section, state)
    return {"phase_iia_concrete_stress": concrete, "phase_iia_steel_stress": steel}
