"""A beam whose live load rises while its dead load stays, up to its first failing section."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...codes.language.tree import Node
from ...designs.model.locations import Location
from ...locales import msg
from ...working.entries import NumberRow, NumberTable, headed
from ...working.statics.step_log import leaf
from ..loaded_beam import ElasticMoments, LoadedBeam
from ..record.calculation import FailureCalculation, Stage
from ..record.groundwork import PERMITTED_TOTAL, Groundwork
from ..sections.at_failure import SectionAtFailure, write_strength
from ..specimen import NoFailureLoad, Reserve, Specimen
from .proportional import AT_FAILURE, EVERY_SECTION, OUTCOME, OVER_GIVEN, PERMITTED, SAFETY


class SectionLimit(NamedTuple):
    """A section at failure, and the elastic moments where its moment is reached."""

    section: SectionAtFailure
    elastic: ElasticMoments

    @property
    def factor(self) -> float:
        return (self.section.strength - self.elastic.dead) / self.elastic.live


def limits(
    beam: LoadedBeam, sections: Mapping[Location, SectionAtFailure]
) -> dict[Location, SectionLimit]:
    """Of the sections that the live load reaches. Sagging over a support counts if it is first."""
    found = {}
    for at, each in sections.items():
        elastic = beam.first_to_reach(at, each.strength)
        if elastic.live > 0:
            found[at] = SectionLimit(each, elastic)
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
    work.open(msg("Loads"), None, stage=Stage.LOADS, in_metres=True)
    work.note("live-load-rises")
    specimen.quote("g", "g", "kg/cm", msg("Dead load"))
    specimen.quote("p", "p", "kg/cm", msg("Live load"))
    if not loads.uniform:
        work.state("G", beam.total(live=False), "kg", msg("All the dead load on the member"))
        work.explain(lambda ground: ground.cases(beam).whole(live=False))
        work.state("P", beam.total(live=True), "kg", msg("All the live load on the member"))
        work.explain(lambda ground: ground.cases(beam).whole(live=True))


def write_elastic(work: FailureCalculation, beam: LoadedBeam, elastic: ElasticMoments) -> None:
    work.state("M_g", elastic.dead, "kg*cm", msg("Elastic moment of the dead load"))
    work.explain(lambda ground: ground.cases(beam).moment(elastic.dead_at, live=False))
    work.state("M_p", elastic.live, "kg*cm", msg("Elastic moment of the live load, at its worst"))
    work.explain(lambda ground: ground.cases(beam).moment(elastic.live_at, live=True))


def work_out(ground: Groundwork, beam: LoadedBeam, moments: Iterable[ElasticMoments]) -> None:
    """The load cases behind a table's elastic moments. Of mirror images, the first."""
    done: list[ElasticMoments] = []
    for each in moments:
        if not any(np.allclose(each[:2], other[:2], rtol=1e-6) for other in done):
            ground.cases(beam).moment(each.dead_at, live=False)
            ground.cases(beam).moment(each.live_at, live=True)
            done.append(each)


def write_span(work: FailureCalculation, beam: LoadedBeam, span: int) -> None:
    work.state("l", beam.beam.spans[span], "cm", msg("Span"))
    work.explain(lambda _: span_leaf(beam, span))


def span_leaf(beam: LoadedBeam, span: int) -> Node:
    """As the data name it, in m."""
    spans = beam.beam.spans
    return leaf("l" if len(set(spans)) == 1 else f"l_{span + 1}", spans[span] / 100)


def write_first(
    specimen: Specimen, beam: LoadedBeam, found: Mapping[Location, SectionLimit]
) -> float:
    """Writes c_1, the factor up to which the beam is elastic."""
    work, first = specimen.work, first_of(found)
    work.open(msg("The first section to reach its moment"), None, [first.id], in_metres=True)
    write_strength(work, "X", found[first].section, msg("Moment that the section can take"))
    if place := beam.place(first):
        x = sum(specimen.member.beam.spans[: place[0]]) + place[1]
        work.state("x_a", x, "cm", msg("Place of the section, from the left end"))
    if first.only and specimen.member.loads and specimen.member.loads.uniform and not place:
        write_span(work, beam, 0)
        work.derive("M_g", "g * l**2 / 8", "kg*cm", msg("Elastic moment of the dead load"))
        work.derive("M_p", "p * l**2 / 8", "kg*cm", msg("Elastic moment of the live load"))
    else:
        write_elastic(work, beam, found[first].elastic)
    if len(found) > 1:
        every = [each.elastic for each in found.values()]
        work.supplement(lambda ground: work_out(ground, beam, every if ground.full else ()))
        work.show_below(_every_section(found))
    for at, each in found.items():
        work.record(at.id, section_factor=each.factor)
    text = msg("Factor on the live load that the section can take")
    return work.derive("c_1", "(X - M_g) / M_p", "", text)


def _every_section(found: Mapping[Location, SectionLimit]) -> NumberTable:
    rows = [
        NumberRow(at.id, (each.section.strength, each.elastic.dead, each.elastic.live, each.factor))
        for at, each in found.items()
    ]
    return NumberTable(headed(X="kg*cm", M_g="kg*cm", M_p="kg*cm", c_1=""), rows, EVERY_SECTION)


def reserve(specimen: Specimen, symbol: str, factor: float, at: Location) -> Reserve:
    """Writes c_u, which is this earlier factor.

    Only the live load has risen, but the safety factor compares total loads.
    """
    work, share = specimen.work, specimen.rating.factor
    assert specimen.member.loads
    if factor <= 0:
        raise NoFailureLoad("dead-load")
    key, dead, live, whole, unit = "line_load", "g", "p", "q", "kg/cm"
    if not (uniform := specimen.member.loads.uniform):
        key, dead, live, whole, unit = "total_load", "G", "P", "W", "kg"
    work.open(OUTCOME, None)
    text = msg("Factor on the live load at failure")
    work.values["live_load_factor"] = work.state("c_u", factor, "", text)
    work.explain(lambda _: leaf(symbol, factor))
    found = Reserve(
        failure={key: work.derive(f"{whole}_u", f"{dead} + c_u * {live}", unit, AT_FAILURE)},
        load_factor=work.derive("nu_0", f"{whole}_u / ({dead} + {live})", "", OVER_GIVEN),
        location=at.id,
        given={key: work[dead] + work[live]},
        live=work[live] / specimen.value("live_factor"),
    )
    if not share:
        return found
    work.open(PERMITTED, None, stage=Stage.PERMITTED)
    text = msg("The live load that “zelbet rate” permits, over the given one")
    work.state("c_perm", share, "", text)
    if uniform:
        work.omit()
    permitted = work.derive(f"{whole}_perm", f"{dead} + c_perm * {live}", unit, PERMITTED_TOTAL)
    if uniform:
        work.explain(Groundwork.permitted_load)
    safety = work.derive("nu", f"{whole}_u / {whole}_perm", "", SAFETY)
    return replace(found, permitted={key: permitted}, safety_factor=safety)
