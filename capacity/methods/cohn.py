"""Cohn (1962): a beam collapses when its live load has made a mechanism of one span."""

from ...locales import msg
from ..loaded_beam import LoadedBeam, has_live_load
from ..members import live_load
from ..members.proportional import OUTCOME
from ..record.calculation import Stage
from ..sections.at_failure import SectionAtFailure, alike, at_failure, write_bent
from ..specimen import NoFailureLoad, Reserve, Specimen
from . import szalai
from .cohn_design import DESIGN, write_designs
from .cohn_mechanisms import write_collapse

_LEAST_DESIGN_FACTOR = 1.43
"""With less, a reduction of 30 % lets a hinge form under the service load (§ 6)."""
_SERVICE = "Cohn 1962, § 6"
_CLOSE = 1 - 1e-9


def reserve(specimen: Specimen) -> Reserve:
    if specimen.bars_end:
        raise NoFailureLoad("bars-end")
    work, beam = specimen.work, _beam(specimen)
    specimen.drawn = beam
    work.note("cohn-model")
    live_load.write_loads(specimen, beam)
    if len(beam.moments) > 1:
        _write_ratios(specimen, beam)
    write_designs(work, beam)

    materials = szalai.materials(specimen)
    sections = {each.location: at_failure(each, materials) for each in beam.sections}
    limits = live_load.limits(beam, sections)
    needed = (at for at in sections if at in limits or at.kind == "span" or not at.reversed)
    for group in alike(sections[at] for at in needed if sections[at].bent):
        write_bent(work, group, szalai.LAW)

    first = work.values["first_hinge_factor"] = live_load.write_first(specimen, beam, limits)
    work.note("hinge-in-service" if first < 1 else "no-hinge-in-service")
    symbol, (at, factor) = "c_k", write_collapse(work, beam, sections)
    turning = [a for a in sections if not a.reversed or (a in limits and limits[a].factor < factor)]
    brittle = first < factor * _CLOSE and any(_brittle(sections[each]) for each in turning)
    if brittle:
        work.note("no-hinge-forms")
    if brittle or factor < first * _CLOSE:  # the elastic moments are always in equilibrium
        symbol, at, factor = "c_1", live_load.first_of(limits), first
    work.values |= {
        key: value
        for key, value in work.by_location.get(at.id or "", {}).items()
        if key in ("ultimate_moment", "failure_strain")
    }
    found = live_load.reserve(specimen, symbol, factor, at)
    if len(beam.moments) > 1 and work["w"] + first > 0:
        work.open(OUTCOME, _SERVICE)
        text = msg("Redistribution: the total load at failure over that at the first hinge")
        work.values["redistribution"] = work.derive("r", "(w + c_u) / (w + c_1)", "", text)
    return found


def _beam(specimen: Specimen) -> LoadedBeam:
    member = specimen.member
    if not member.loads:
        raise NoFailureLoad("no-spans")
    if member.cross_span:
        raise NoFailureLoad("two-way")
    if not has_live_load(member):
        raise NoFailureLoad("no-live-load")
    return specimen.loaded_beam()


def _brittle(each: SectionAtFailure) -> bool:
    """Whether the concrete is crushed before the steel yields."""
    strain = each.section.materials.steel.yield_strain
    return bool(each.bent and each.section.stretch(each.bent) <= strain)


def _write_ratios(specimen: Specimen, beam: LoadedBeam) -> None:
    """Writes w, and for a continuous beam c."""
    work, given = specimen.work, specimen.inputs.design_factor
    assert specimen.member.loads
    work.source = _SERVICE
    formula = "g / p" if specimen.member.loads.uniform else "G / P"
    work.derive("w", formula, "", msg("Dead load over live load"))
    if beam.count > 1:
        work.open(DESIGN, None if given else _SERVICE, stage=Stage.DESIGN, in_metres=True)
        text = msg("Factor on the live load, for design")
        work.values["design_factor"] = work.state("c", given or _LEAST_DESIGN_FACTOR, "", text)
        if not given:
            work.note("design-factor-assumed")
