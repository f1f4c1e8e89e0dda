"""A member whose forces all rise in proportion, up to its first failing section."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...codes.language.tree import Node
from ...locales import msg
from ...working.entries import NumberRow, NumberTable, headed
from ...working.statics.step_log import leaf
from ..critical_section import CriticalSection, ForcePair
from ..record.calculation import FailureCalculation, Stage
from ..record.groundwork import PERMITTED_TOTAL, Groundwork
from ..sections.at_failure import SECTION, SectionAtFailure
from ..specimen import NoFailureLoad, Reserve, Specimen

OUTCOME, PERMITTED = msg("The failure load"), msg("Permitted load and safety factor")
AT_FAILURE = msg("Total load at failure")
RATED_FORCE = msg("Permitted axial force, as “zelbet rate” works it out")
_RATED_MOMENT = msg("Moment under the load that “zelbet rate” permits")
SAFETY = msg("Safety factor: the failure load over the permitted one")
OVER_GIVEN = msg("The failure load over the given one")
EVERY_SECTION = msg("Every critical section. The least factor governs.")


def factor(each: SectionAtFailure, forces: ForcePair | None) -> float | None:
    """How far these forces can rise. None if there are none."""
    if not (forces and any(forces)):
        return None
    if not each.raised:
        return 0.0
    return each.raised.axial / forces.axial if forces.axial else each.raised.moment / forces.moment


def weakest(
    sections: Sequence[SectionAtFailure], forces: Callable[[CriticalSection], ForcePair]
) -> SectionAtFailure | None:
    loaded = [each for each in sections if any(forces(each.critical))]
    return min(loaded, key=lambda each: factor(each, forces(each.critical)) or 0, default=None)


def reserve(
    specimen: Specimen, sections: Sequence[SectionAtFailure], first: SectionAtFailure
) -> Reserve:
    work, critical, loads = specimen.work, first.critical, specimen.member.loads
    if not first.raised:
        raise NoFailureLoad("no-resistance")
    uniform, load_factor, safety = bool(loads and loads.uniform), None, None
    work.open(OUTCOME, None)
    if len(sections) > 1:
        work.show_below(_every_section(sections))
    if (given := weakest(sections, lambda each: each.given)) and given.raised:
        _write_failure(work, given)
        load_factor = _write_factor(work, given.critical, permitted=False)
    if critical.permitted and any(critical.permitted):
        work.open(PERMITTED, None, stage=Stage.PERMITTED)
        if given is not first:
            _write_failure(work, first)
        safety = _write_factor(work, critical, permitted=True, uniform=uniform)
    reference, acting = _named(critical.reference), _named(critical.given)
    if loads:
        work.note("moments-of-the-code")
    if uniform:
        acting = {"line_load": specimen.value("q")}
        reference = {"line_load": _write_line_load(specimen, permitted=safety is not None)}
    raised_by = factor(first, critical.reference) or 0
    failure = {key: raised_by * load for key, load in reference.items()}
    # Rating adds a live load to a member that has none, which is then out of proportion.
    raised = {key: (load_factor or 0) * load for key, load in acting.items()}
    if raised.keys() != failure.keys() or not np.allclose(
        [*raised.values()], [*failure.values()], rtol=1e-3
    ):
        acting = {}
    return Reserve(failure, reference if safety else {}, safety, load_factor, first.place, acting)


def _named(forces: ForcePair) -> dict[str, float]:
    return {key: force for key, force in forces._asdict().items() if force}


def _write_failure(work: FailureCalculation, each: SectionAtFailure) -> None:
    assert each.raised
    symbol, value, unit, text = "M_u", each.raised.moment, "kg*cm", msg("Moment at failure")
    if each.critical.reference.axial:
        symbol, value, unit, text = "N_f", each.raised.axial, "kg", msg("Axial force at failure")
    work.state(symbol, value, unit, text)
    work.explain(lambda _: leaf(symbol, value))
    work.governs(SECTION, each.place)


def _write_factor(
    work: FailureCalculation, critical: CriticalSection, permitted: bool, uniform: bool = False
) -> float:
    """Under a `uniform` load, the permitted moment follows from the permitted load."""
    forces = critical.permitted if permitted and critical.permitted else critical.given
    if forces.axial:
        ultimate, acting, unit = "N_f", "N", "kg"
        text = RATED_FORCE if permitted else msg("Axial force")
    else:
        ultimate, acting, unit = "M_u", "M", "kg*cm"
        text = _RATED_MOMENT if permitted else msg("Bending moment")
    work.state(f"{acting}_perm" if permitted else acting, forces.axial or forces.moment, unit, text)
    if not permitted:
        work.explain(lambda ground: ground.quoted(acting, critical.station))
        return work.derive("nu_0", f"{ultimate} / {acting}", "", OVER_GIVEN)
    if uniform and critical.given.moment:
        work.explain(partial(_in_proportion, leaf("M", critical.given.moment)))
    return work.derive("nu", f"{ultimate} / {acting}_perm", "", SAFETY)


def _in_proportion(moment: Node, ground: Groundwork) -> Node:
    loads = {"permitted": ground.permitted_load(), "given": ground.line_load("q")}
    return ground.formula("M * permitted / given", M=moment, **loads)


def _write_line_load(specimen: Specimen, permitted: bool) -> float:
    work, load = specimen.work, specimen.value("q", permitted=permitted)
    if permitted:
        work.state("q_perm", load, "kg/cm", PERMITTED_TOTAL)
        work.explain(Groundwork.permitted_load)
    else:
        work.state("q", load, "kg/cm", msg("Total load"))
        work.explain(lambda ground: ground.line_load("q"))
    work.derive("q_u", "nu * q_perm" if permitted else "nu_0 * q", "kg/cm", AT_FAILURE)
    return load


def _every_section(sections: Sequence[SectionAtFailure]) -> NumberTable:
    columns = headed(M_u="kg*cm", M="kg*cm", nu_0="")
    rows = []
    for each in sections:
        given = each.critical.given
        row = each.raised and each.raised.moment, given.moment, factor(each, given)
        rows.append(NumberRow(each.place, row))
    return NumberTable(columns, rows, EVERY_SECTION)
