"""A member that fails with its first section, whichever method gives the sections' moments."""

from collections.abc import Callable, Iterable

from ...mechanics.ultimate.laws import Materials
from ..loaded_beam import has_live_load
from ..sections.at_failure import (
    SECTION,
    SectionAtFailure,
    alike,
    at_failure,
    write_bent,
    write_raised,
)
from ..specimen import NoFailureLoad, Reserve, Specimen
from . import live_load, proportional

FurtherFigures = Callable[[SectionAtFailure], None]


def first_failure(
    specimen: Specimen, materials: Materials, source: str, further_figures: FurtherFigures
) -> Reserve:
    """`further_figures` writes the method's own, for the section that fails first."""
    if has_live_load(specimen.member) and not specimen.member.cross_span:
        beam = specimen.loaded_beam()
        sections = {each.location: at_failure(each, materials) for each in beam.sections}
        limits = live_load.limits(beam, sections)
        at = live_load.first_of(limits)
        _write_sections(
            specimen, [sections[each] for each in limits], sections[at], source, further_figures
        )
        live_load.write_loads(specimen, beam)
        factor = live_load.write_first(specimen, beam, limits)
        return live_load.reserve(specimen, "c_1", factor, at)
    loaded = [each for each in specimen.sections if any(each.given) or any(each.reference)]
    listed = [at_failure(each, materials) for each in loaded or specimen.sections[:1]]
    first = proportional.weakest(listed, lambda critical: critical.reference) or listed[0]
    _write_sections(specimen, listed, first, source, further_figures)
    if not loaded:
        raise NoFailureLoad("no-bending")
    return proportional.reserve(specimen, listed, first)


def _write_sections(
    specimen: Specimen,
    sections: Iterable[SectionAtFailure],
    first: SectionAtFailure,
    source: str,
    further_figures: FurtherFigures,
) -> None:
    work, groups = specimen.work, list(alike(sections))
    # The weakest comes last, since `further_figures` gives some symbols new values.
    for group in sorted(groups, key=lambda group: first in group):
        write_bent(work, group, source)
        if first in group and first.bent:
            further_figures(first)
        write_raised(work, group[0], source)
    if sum(map(len, groups)) > 1:
        work.note("no-redistribution")
    specimen.drawn = first
    work.governs(SECTION, first.place)
    work.values |= work.by_location.get(first.place or "", {})
