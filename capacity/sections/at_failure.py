"""The failure of each critical section, solved and written."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from ...codes.language.tree import Node
from ...locales import Message, msg
from ...mechanics.ultimate import failure
from ...mechanics.ultimate.laws import Materials
from ...mechanics.ultimate.section import NonlinearSection, State
from ...working.simplify import filled
from ...working.statics.step_log import leaf
from ..critical_section import CriticalSection, ForcePair
from ..record.calculation import FailureCalculation
from ..record.groundwork import Groundwork
from .equilibrium import Resultant, write_section, write_state
from .geometry import stepped

SECTION = "section"
"""The kind of the topics that work out a section's failure."""
_ULTIMATE = Resultant("M_u", msg("Moment at failure"))
_RAISED = Resultant("M_f", msg("Moment at failure"), "N_f")


@dataclass(frozen=True, slots=True)
class SectionAtFailure:
    """A critical section at failure. A state is None if the section cannot reach it."""

    critical: CriticalSection
    section: NonlinearSection
    bent: State | None
    """Under the given axial force, by a moment of the given sign."""
    raised: State | None
    """Under both forces, raised in proportion."""

    @property
    def place(self) -> str | None:
        return self.critical.location.id

    @property
    def strength(self) -> float:
        """The size of the moment at failure."""
        return abs(self.bent.moment) if self.bent else 0.0


def at_failure(critical: CriticalSection, materials: Materials) -> SectionAtFailure:
    section, (axial, moment) = NonlinearSection(critical.profile, materials), critical.reference
    bent = bent_state(section, critical.sense, critical.given.axial)
    if not axial:
        return SectionAtFailure(critical, section, bent, bent_state(section, critical.sense, 0.0))
    # The same ray under every regulation, so that it is searched once.
    ray = axial / abs(axial), float(f"{moment / abs(axial):.12g}")
    return SectionAtFailure(critical, section, bent, failure.along_ray(section, *ray))


def bent_state(section: NonlinearSection, sense: int, axial: float) -> State | None:
    """The peak of the moment of this sign, if the section takes any at this axial force."""
    if not (section.profile.bars or axial > 0):
        return None
    state = failure.at_axial(section if sense > 0 else section.turned(), axial)
    if not state or state.moment <= 0:
        return None
    return state if sense > 0 else state.turned()


def alike(sections: Iterable[SectionAtFailure]) -> Iterable[Sequence[SectionAtFailure]]:
    """Groups that share one working."""
    groups: dict[object, list[SectionAtFailure]] = {}
    for each in sections:
        groups.setdefault((each.section, each.bent, each.raised), []).append(each)
    return groups.values()


def write_bent(work: FailureCalculation, group: Sequence[SectionAtFailure], source: str) -> None:
    """Writes M_u, if the section has one."""
    first, places = group[0], [each.place for each in group]
    if not first.bent:
        work.note("no-ultimate-moment")
        return
    axial = first.critical.given.axial
    title = msg("Failure at the given axial force") if axial else msg("Failure in bending")
    work.open(title, None, places, kind=SECTION)
    write_section(work, first.section, first.bent)
    if axial:
        work.dimension("N", axial, "kg", msg("Axial force"))
    if stepped(first.section.profile):
        work.supplement(lambda ground: ground.quoted("b_ef", first.critical.station))
    work.source = source
    write_state(work, first.section, first.bent, _ULTIMATE)
    for place in places:
        work.record(place, ultimate_moment=first.bent.moment, failure_strain=work["epsilon_b"])


def write_strength(
    work: FailureCalculation, symbol: str, each: SectionAtFailure | None, text: Message
) -> None:
    """Carries the size of a section's moment at failure into the statics."""
    work.state(symbol, each.strength if each else 0, "kg*cm", text)
    if each and each.bent:
        work.explain(partial(_in_metres, symbol, each.bent.moment))
        work.governs(SECTION, each.place)


def _in_metres(symbol: str, moment: float, ground: Groundwork) -> Node:
    """Each section's moment is converted once."""
    if moment in ground.converted:
        return ground.converted[moment]
    ground.converted[moment] = leaf(symbol, abs(moment) / 100)
    return filled("M / 100" if moment > 0 else "abs(M) / 100", M=leaf("M_u", moment))


def write_raised(work: FailureCalculation, each: SectionAtFailure, source: str) -> None:
    """Writes N_f and M_f, for a section under axial force."""
    bent, raised = each.bent, each.raised
    if raised and each.critical.reference.axial:
        work.open(msg("Failure under both forces, raised in proportion"), source, [each.place])
        if not bent or (bent.bottom > bent.top) != (raised.bottom > raised.top):
            write_section(work, each.section, raised)
        write_state(work, each.section, raised, _RAISED)
        if all(each.critical.given) and "M_f" in work:
            work.supplement(partial(_same_eccentricity, each.critical.given))


def _same_eccentricity(given: ForcePair, ground: Groundwork) -> None:
    forces = {"N": leaf("N", given.axial), "M": leaf("M", given.moment)}
    ground.derive("e_0", "M / N", "cm", msg("Eccentricity of the given load"), **forces)
    ground.derive("e_u", "M_f / N_f", "cm", msg("Check that the failure load has the same"))
