"""A beam whose live load rises while its dead load stays, up to its first failing section."""

from collections.abc import Mapping
from typing import NamedTuple

from ...designs.model.locations import Location
from ...locales import msg
from ...working.calculation import Calculation
from ...working.entries import NumberRow, NumberTable, headed
from ..loaded_beam import ElasticMoments, LoadedBeam
from ..sections.at_failure import SectionAtFailure
from ..specimen import NoFailureLoad, Reserve, Specimen
from .proportional import EVERY_SECTION, OVER_GIVEN, SAFETY


class SectionLimit(NamedTuple):
    """The size of a section's moment at failure, and the elastic moments where it is reached."""

    moment: float
    elastic: ElasticMoments

    @property
    def factor(self) -> float:
        return (self.moment - self.elastic.dead) / self.elastic.live


def limits(
    beam: LoadedBeam, sections: Mapping[Location, SectionAtFailure]
) -> dict[Location, SectionLimit]:
    """Of the sections that the live load reaches. Sagging over a support counts if it is first."""
    found = {}
    for at, each in sections.items():
        elastic = beam.first_to_reach(at, each.strength)
        if elastic.live > 0:
            found[at] = SectionLimit(each.strength, elastic)
        elif elastic.dead > each.strength:
            raise NoFailureLoad("dead-load")
    if not found:  # the live load's moments are lost in the rounding of the dead load's
        raise NoFailureLoad("no-forces")
    weakest = first_of(found)
    return {
        at: limit
        for at, limit in found.items()
        if at == weakest or not (at.kind == "support" and at.reversed)
    }


def first_of(found: Mapping[Location, SectionLimit]) -> Location:
    """Of two that are mirror images, the left one."""
    return min(found, key=lambda at: round(found[at].factor, 9))


def write_loads(specimen: Specimen, beam: LoadedBeam) -> None:
    """Writes g and p, and with point loads G and P."""
    work, loads = specimen.work, specimen.member.loads
    assert loads
    work.open(msg("Loads"), None)
    work.note("live-load-rises")
    specimen.quote("g", "g", "kg/cm", msg("Dead load"))
    specimen.quote("p", "p", "kg/cm", msg("Live load"))
    if not loads.uniform:
        work.state("G", beam.total(live=False), "kg", msg("All the dead load on the member"))
        work.state("P", beam.total(live=True), "kg", msg("All the live load on the member"))


def write_elastic(work: Calculation, elastic: ElasticMoments) -> None:
    work.state("M_g", elastic.dead, "kg*cm", msg("Elastic moment of the dead load"))
    work.state("M_p", elastic.live, "kg*cm", msg("Elastic moment of the live load, at its worst"))


def write_first(specimen: Specimen, found: Mapping[Location, SectionLimit]) -> float:
    """Writes c_1, the factor up to which the beam is elastic."""
    work, first = specimen.work, first_of(found)
    work.open(msg("The first section to reach its moment"), None, [first.id])
    work.state("X", found[first].moment, "kg*cm", msg("Size of its moment at failure"))
    place = next(each.place for each in specimen.sections if each.location == first)
    if place:
        x = sum(specimen.member.beam.spans[: place[0]]) + place[1]
        work.state("x_a", x, "cm", msg("Place of the section, from the left end"))
    if first.only and specimen.member.loads and specimen.member.loads.uniform and not place:
        work.state("l", specimen.member.beam.spans[0], "cm", msg("Span"))
        work.derive("M_g", "g * l**2 / 8", "kg*cm", msg("Elastic moment of the dead load"))
        work.derive("M_p", "p * l**2 / 8", "kg*cm", msg("Elastic moment of the live load"))
    else:
        write_elastic(work, found[first].elastic)
    if len(found) > 1:
        columns = headed(X="kg*cm", M_g="kg*cm", M_p="kg*cm", c_1="")
        rows = [
            NumberRow(at.id, (each.moment, *each.elastic, each.factor))
            for at, each in found.items()
        ]
        work.show_below(NumberTable(columns, rows, EVERY_SECTION))
    for at, each in found.items():
        work.record(at.id, section_factor=each.factor)
    text = msg("Factor on the live load at which it is reached")
    return work.derive("c_1", "(X - M_g) / M_p", "", text)


def reserve(specimen: Specimen, factor: float, at: Location) -> Reserve:
    """Writes c_u. Only the live load has risen, but the safety factor compares whole loads."""
    work, share = specimen.work, specimen.rating.factor
    assert specimen.member.loads
    if factor <= 0:
        raise NoFailureLoad("dead-load")
    key, dead, live, whole, unit = "line_load", "g", "p", "q", "kg/cm"
    if not specimen.member.loads.uniform:
        key, dead, live, whole, unit = "total_load", "G", "P", "W", "kg"
    work.open(msg("Failure load and safety factor"), None)
    text = msg("Factor on the live load at failure")
    work.values["live_load_factor"] = work.state("c_u", factor, "", text)
    text = msg("Whole load at failure")
    failure = {key: work.derive(f"{whole}_u", f"{dead} + c_u * {live}", unit, text)}
    load_factor = work.derive("nu_0", f"{whole}_u / ({dead} + {live})", "", OVER_GIVEN)
    if not share:
        return Reserve(failure, load_factor=load_factor, location=at.id)
    work.state("c_perm", share, "", msg("The permitted live load over the given one"))
    text = msg("Permitted whole load")
    permitted = work.derive(f"{whole}_perm", f"{dead} + c_perm * {live}", unit, text)
    safety = work.derive("nu", f"{whole}_u / {whole}_perm", "", SAFETY)
    return Reserve(failure, {key: permitted}, safety, load_factor, at.id)
