"""A member whose forces all rise in proportion, up to its first failing section."""

from collections.abc import Callable, Sequence

from ...locales import msg
from ...working.calculation import Calculation
from ...working.entries import NumberRow, NumberTable, headed
from ..critical_section import CriticalSection, ForcePair
from ..sections.at_failure import SectionAtFailure
from ..specimen import NoFailureLoad, Reserve, Specimen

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
    work, critical = specimen.work, first.critical
    if not first.raised:
        raise NoFailureLoad("no-resistance")
    work.open(msg("Failure load and safety factor"), None)
    if len(sections) > 1:
        work.show_below(_every_section(sections))
    load_factor = safety = None
    if (given := weakest(sections, lambda each: each.given)) and given.raised:
        _write_failure(work, given)
        load_factor = _write_factor(work, given.critical.given, permitted=False)
    if critical.permitted and any(critical.permitted):
        if given is not first:
            _write_failure(work, first)
        safety = _write_factor(work, critical.permitted, permitted=True)
    loads = {key: force for key, force in critical.reference._asdict().items() if force}
    raised_by = factor(first, critical.reference) or 0
    if specimen.member.loads:
        work.note("moments-of-the-code")
        if specimen.member.loads.uniform:
            loads = {"line_load": _write_line_load(specimen, permitted=safety is not None)}
    failure = {key: raised_by * load for key, load in loads.items()}
    return Reserve(failure, loads if safety else {}, safety, load_factor, first.place)


def _write_failure(work: Calculation, each: SectionAtFailure) -> None:
    assert each.raised
    if each.critical.reference.axial:
        work.state("N_f", each.raised.axial, "kg", msg("Axial force at failure"))
    else:
        work.state("M_u", each.raised.moment, "kg*cm", msg("Moment at failure"))


def _write_factor(work: Calculation, forces: ForcePair, permitted: bool) -> float:
    if forces.axial:
        ultimate, acting, unit = "N_f", "N", "kg"
        text = msg("Permitted axial force") if permitted else msg("Axial force")
    else:
        ultimate, acting, unit = "M_u", "M", "kg*cm"
        text = msg("Moment under the permitted load") if permitted else msg("Bending moment")
    if permitted:
        acting += "_perm"
    work.state(acting, forces.axial or forces.moment, unit, text)
    symbol, text = ("nu", SAFETY) if permitted else ("nu_0", OVER_GIVEN)
    return work.derive(symbol, f"{ultimate} / {acting}", "", text)


def _write_line_load(specimen: Specimen, permitted: bool) -> float:
    work, symbol = specimen.work, "q_perm" if permitted else "q"
    text = msg("Permitted whole load") if permitted else msg("Whole load")
    load = work.state(symbol, specimen.value("q", permitted=permitted), "kg/cm", text)
    formula = "nu * q_perm" if permitted else "nu_0 * q"
    work.derive("q_u", formula, "kg/cm", msg("Whole load at failure"))
    return load


def _every_section(sections: Sequence[SectionAtFailure]) -> NumberTable:
    columns = headed(M_u="kg*cm", M="kg*cm", nu_0="", M_perm="kg*cm", nu="")
    rows = []
    for each in sections:
        given, permitted = each.critical.given, each.critical.permitted
        row = (
            each.raised and each.raised.moment,
            given.moment,
            factor(each, given),
            permitted and permitted.moment,
            factor(each, permitted),
        )
        rows.append(NumberRow(each.place, row))
    return NumberTable(columns, rows, EVERY_SECTION)
