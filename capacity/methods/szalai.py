"""Szalai (1970): a section fails at the peak of its moment–curvature curve."""

from dataclasses import replace
from functools import partial

import numpy as np

from ...locales import msg
from ...mechanics.outline import Shape
from ...mechanics.ultimate import failure
from ...mechanics.ultimate.laws import NO_LIMIT, Materials, Parabola, StressBlock
from ...mechanics.ultimate.section import NonlinearSection, State
from ..members.first_failure import first_failure
from ..record.calculation import FailureCalculation
from ..sections.at_failure import SectionAtFailure, bent_state
from ..sections.equilibrium import Resultant, upright, write_state
from ..sections.geometry import stepped
from ..specimen import Reserve, Specimen
from . import strengths

LAW = "Szalai 1970, § 2"
_CRUSHING, _RUPTURE, _CRACKING = 3.0, 15.0, 0.15
_BLOCK_STRAIN, _BLOCK_GAMMA, _BLOCK_BETA = 2.2, 0.91, 1.33
# § 9: N / (b d R); the plastic curvature times the depth, in ‰; M at its onset over M at failure.
_PLASTIC_TABLE = (0, 0.1, 0.2, 0.3, 0.4), (11, 10, 7, 3.5, 0), (0.91, 0.93, 0.96, 0.98, 1)


def reserve(specimen: Specimen) -> Reserve:
    if specimen.member.spiral or specimen.inputs.cast_iron:
        specimen.work.note("hoops-not-counted")
    return first_failure(specimen, materials(specimen), LAW, partial(_write_figures, specimen.work))


def materials(specimen: Specimen) -> Materials:
    """Writes the strengths and his limiting strains."""
    work = specimen.work
    work.open(msg("Materials"), LAW)
    concrete, steel = Parabola(strengths.peak_stress(specimen)), strengths.steel(specimen, LAW)
    work.state("epsilon_b_max", _CRUSHING, "‰", msg("Greatest strain of the concrete"))
    work.state("epsilon_e_max", _RUPTURE, "‰", msg("Greatest strain of the steel"))
    work.note("szalai-law")
    return Materials(concrete, steel, _CRUSHING, _RUPTURE, capped=True)


def _write_figures(work: FailureCalculation, each: SectionAtFailure) -> None:
    """They follow the working of M_u, whose symbols they use."""
    assert each.bent
    section, state = upright(each.section, each.bent)
    work.open(
        msg("Equivalent rectangle of stress, and ductility"), "Szalai 1970, § 8", [each.place]
    )
    found = _equivalent_block(work, section, state) if state.top > max(state.bottom, 0) else {}
    work.source = "Szalai 1970, § 11"
    text = msg("Greatest relative depth of the block at which the steel yields")
    found["xi_0"] = work.derive("xi_0", "3480 / (4620 + sigma_el)", "", text)
    work.source = "Szalai 1970, § 9"
    if section.profile.bars:
        found |= _plastic_rotation(work, section, state) | _tabulated(work, section, each)
    found |= _cracking(work, each) | _simplified(work, each)
    work.record(each.place, **found)


def _equivalent_block(
    work: FailureCalculation, section: NonlinearSection, state: State
) -> dict[str, float]:
    """The even stress with the force and the centroid of the true one."""
    profile = section.profile
    force, moment = section.in_concrete(np.array(state.top), np.array(state.bottom))
    centroid = float(profile.line - moment / force)
    if centroid >= profile.above(profile.depth)[1]:
        return {}
    depth, text = profile.block_depth(centroid), msg("Depth of the block with the same centroid")
    area_text = msg("Area of this block")
    if profile.shape == Shape.TEE and not (stepped(profile) and work["x"] > profile.step):
        work.derive("x_b", "2 * a", "cm", text)
        work.derive("F_x", "b_1 * x_b" if stepped(profile) else "b * x_b", "cm2", area_text)
    else:
        work.state("x_b", depth, "cm", text)
        work.state("F_x", profile.above(depth)[0], "cm2", area_text)
    found = {
        "gamma": work.derive(
            "gamma", "D / (R_p * F_x)", "", msg("Stress of the block over the peak stress")
        ),
        "beta": work.derive(
            "beta", "x / x_b", "", msg("Depth of the neutral axis over that of the block")
        ),
    }
    if profile.bars:
        lowest = 1 + max(range(len(profile.bars)), key=lambda i: profile.bars[i].depth)
        text = msg("Relative depth of the block")
        found["xi"] = work.derive("xi", f"x_b / y_{lowest}", "", text)
    return found


def _plastic_rotation(
    work: FailureCalculation, section: NonlinearSection, state: State
) -> dict[str, float]:
    """The curvature gained between the yielding of the steel and failure, times the depth."""
    strain = section.materials.steel.yield_strain
    text = msg("Plastic rotation of a piece as long as the section is deep")
    if section.stretch(state) <= strain:
        work.note("brittle")
        return {"plastic_rotation": work.state("theta_pl", 0, "‰", text)}
    onset = failure.at_limit(section.limited(rupture=strain), state.axial)
    if not onset or onset.top - onset.bottom >= state.top - state.bottom:
        return {}
    curvature = (onset.top - onset.bottom) / section.profile.depth
    work.state("phi_el", curvature, "‰/cm", msg("Curvature at which the steel yields"))
    return {"plastic_rotation": work.derive("theta_pl", "(phi - phi_el) * d", "‰", text)}


def _tabulated(
    work: FailureCalculation, section: NonlinearSection, each: SectionAtFailure
) -> dict[str, float]:
    """His table, which holds for a rectangle with the same steel at both faces."""
    profile, axial = section.profile, each.critical.given.axial
    bars, mirrored = sorted(profile.bars), sorted(profile.turned().bars)
    symmetric = len(bars) > 1 and np.allclose(bars, mirrored)
    if profile.shape != Shape.TEE or stepped(profile) or axial < 0 or not symmetric:
        return {}
    level = axial and work.derive("n_N", "N / (b * d * R_p)", "", msg("Relative axial force"))
    levels, *rows = _PLASTIC_TABLE
    rotation, share = (float(np.interp(level, levels, row)) for row in rows)
    work.state("theta_T", rotation, "‰", msg("Plastic rotation, by Szalai's table"))
    text = msg("Moment at first yield over that at failure, by Szalai's table")
    work.state("k_pl", share, "", text)
    return {"table_rotation": rotation, "table_plastic_share": share}


def _cracking(work: FailureCalculation, each: SectionAtFailure) -> dict[str, float]:
    whole = replace(
        each.section.materials, concrete=Parabola(work["R_p"], whole=True), capped=False
    )
    sense, section = each.critical.sense, NonlinearSection(each.section.profile, whole)
    section = (section if sense > 0 else section.turned()).limited(cracking=_CRACKING)
    state = failure.at_limit(section, each.critical.given.axial)
    if not (state and state.moment > 0 and np.isclose(state.bottom, -_CRACKING)):
        return {}
    work.source = LAW
    text = msg(
        "Moment at the first crack, when the faces have the strains {top} ‰ and {bottom} ‰",
        top=state.top,
        bottom=-_CRACKING,
    )
    return {"cracking_moment": work.state("M_r", sense * state.moment, "kg*cm", text)}


def _simplified(work: FailureCalculation, each: SectionAtFailure) -> dict[str, float]:
    """His block method: one strain at failure, and one block, at every eccentricity."""
    assert each.bent
    block = StressBlock(_BLOCK_GAMMA * work["R_p"], _BLOCK_STRAIN * (1 - 1 / _BLOCK_BETA))
    simple = replace(
        each.section.materials, concrete=block, crushing=_BLOCK_STRAIN, rupture=NO_LIMIT
    )
    section = NonlinearSection(each.section.profile, simple)
    state = bent_state(section, each.critical.sense, each.critical.given.axial)
    sense = each.critical.sense
    if not state or min(sense * (s.top - s.bottom) for s in (state, each.bent)) <= 0:
        work.note("no-block")
        return {}
    work.open(msg("The simplified block method"), "Szalai 1970, §§ 8, 11", [each.place])
    work.state("gamma", _BLOCK_GAMMA, "", msg("Stress of the block over the peak stress"))
    work.state("beta", _BLOCK_BETA, "", msg("Depth of the neutral axis over that of the block"))
    write_state(work, section, state, Resultant("M_b", msg("Moment at failure, by the block")))
    work.derive("k_b", "M_b / M_u", "", msg("The simplified moment over the exact one"))
    return {"block_moment": state.moment}
