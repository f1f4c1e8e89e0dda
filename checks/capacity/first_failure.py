"""A member that fails with its first section, whichever method gives the sections' moments."""

from collections.abc import Callable, Iterable

from ...mechanics.ultimate.laws import Materials
from . import live_load, proportional
from .beam import LoadedBeam, has_live_load
from .case import Case, NoFailureLoad, Reserve
from .sections import Broken, alike, broken, write_bent, write_raised

More = Callable[[Broken], None]


def first_failure(case: Case, materials: Materials, source: str, more: More) -> Reserve:
    """`more` writes the method's other figures, for the section that fails first."""
    if has_live_load(case.member) and not case.member.cross_span:
        beam = LoadedBeam(case)
        sections = {each.location: broken(each, materials) for each in beam.sections}
        limits = live_load.limits(beam, sections)
        at = live_load.first_of(limits)
        _write_sections(case, [sections[each] for each in limits], sections[at], source, more)
        live_load.write_loads(case, beam)
        return live_load.reserve(case, live_load.write_first(case, limits), at)
    loaded = [each for each in case.sections if any(each.given) or any(each.reference)]
    listed = [broken(each, materials) for each in loaded or case.sections[:1]]
    first = proportional.weakest(listed, lambda critical: critical.reference) or listed[0]
    _write_sections(case, listed, first, source, more)
    if not loaded:
        raise NoFailureLoad("no-bending")
    return proportional.reserve(case, listed, first)


def _write_sections(
    case: Case, sections: Iterable[Broken], first: Broken, source: str, more: More
) -> None:
    book, groups = case.book, list(alike(sections))
    # The weakest comes last, since `more` gives some symbols new values.
    for group in sorted(groups, key=lambda group: first in group):
        write_bent(book, group, source)
        if first in group and first.bent:
            more(first)
        write_raised(book, group[0], source)
    if sum(map(len, groups)) > 1:
        book.note("no-redistribution")
    case.subject = first
    book.values |= book.sections.get(first.place or "", {})
