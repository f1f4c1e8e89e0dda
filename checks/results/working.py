"""A member's whole calculation: as the rule set has it, and as a sheet prints it."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import NamedTuple

from ...codes.inputs.names import INPUTS
from ...codes.language.tree import as_text
from ...working.entries import Datum
from ...working.parts import Entry, Part, rounded_for_print
from ...working.steps import Step
from .detail import Detail
from .input_trace import in_order
from .statics.worked_statics import Refusal, WorkedStatics
from .trace import Trace
from .worked_sections import WorkedSection, by_steel, section_parts, worked_section


class CheckWorking(NamedTuple):
    data: tuple[Datum, ...]
    """Those that do not change from section to section. Each part lists its own others."""
    parts: list[Part]


class SheetWorking(NamedTuple):
    """No repeats are dropped: a part holds all that it needs, but for `loads` and `cases`."""

    data: tuple[Datum, ...]
    """Those that are the same at all the member's sections, and all that the user gave."""
    loads: list[Part]
    """In kg and m."""
    cases: list[Part]
    """In kg and m. The first entry of each is the `UnderLoads` that names it."""
    sections: list[Part]
    """In kg and cm."""


def working(detail: Detail) -> CheckWorking:
    """The rule set's own steps, in kg and cm. What has not changed is left out, as are mirrors."""
    sections = [
        worked_section(detail, stations, detail.checks, partial(Trace, detail.reader))
        for lead in detail.stations
        if lead not in detail.twins
        for stations in by_steel(detail, lead)
    ]
    if not sections:
        return CheckWorking((), [])
    shared = _shared_data(sections)
    parts = section_parts(detail, _without_repeats(sections), shared)
    return CheckWorking(shared, rounded_for_print(list(parts)))


def sheet_working(
    detail: Detail, keys: Collection[tuple[int, str]], forces_only: bool = False
) -> SheetWorking:
    """The working of these of `detail.checks`.

    With `forces_only` it ends at the forces that they read. Then it has a section only where a
    force has to be worked in kg and cm, as by Huber's theory.
    """
    groups = [stations for lead in detail.stations for stations in by_steel(detail, lead)]
    if not groups:
        return SheetWorking((), [], [], [])
    statics, sections = _with_statics(detail, groups, set(keys), forces_only)
    read = [*statics.data, *(datum for section in sections for datum in section.data)]
    shared = _constant_data(detail, [stations[0] for stations in groups], read)
    loads, cases, parts = statics.loads, statics.cases, [*section_parts(detail, sections, shared)]
    printed = iter(rounded_for_print([*loads, *cases, *parts]))
    return SheetWorking(shared, *([next(printed) for _ in each] for each in (loads, cases, parts)))


def _with_statics(
    detail: Detail, groups: list[list[int]], keys: set[tuple[int, str]], forces_only: bool
) -> tuple[WorkedStatics, list[WorkedSection]]:
    """Starts again if a worked value is not the rule set's, so that none of its lines is left."""
    checks, refused = detail.rules.checks, set[Refusal]()
    apart = len(groups) > 1 and not forces_only
    of_the_whole = {key for key in keys if apart and checks[key[1]].once}
    keys = keys - of_the_whole
    asked = {station for station, _ in keys}
    stressed = {station for station, name in keys if checks[name].group == "normal-stress"}
    while True:
        statics, sections = WorkedStatics(detail, refused), []
        for stations in groups:
            if own := [station for station in stations if station in asked]:
                drawn = next((station for station in own if station in stressed), own[0])
                section = worked_section(detail, own, keys, statics.trace)
                section = section._replace(station=drawn, stressed=drawn in stressed)
                sections.append(_forces(detail, own, statics) if forces_only else section)
        if of_the_whole:
            whole = worked_section(detail, [detail.first], of_the_whole, statics.trace)
            sections.append(whole._replace(whole_member=True))
        if statics.refused == refused:
            return statics, [section for section in sections if section.lines]
        refused = statics.refused


def _forces(detail: Detail, stations: list[int], statics: WorkedStatics) -> WorkedSection:
    """Those lines of M, Q and N that stay in kg and cm."""
    lines: list[Entry] = []
    data: list[Datum] = []
    for station in stations:
        trace = statics.trace_of_forces(station)
        if not all(step.converts for step in trace.steps):
            lines += trace.steps
            data += trace.all_data()
    return WorkedSection(stations[0], in_order(dict.fromkeys(data)), lines, stressed=False)


def _constant_data(detail: Detail, stations: list[int], read: list[Datum]) -> tuple[Datum, ...]:
    """Of what the user gave and what was `read`, that which is the same at all these sections."""

    def is_constant(datum: Datum) -> bool:
        if len(stations) == 1:
            return True
        if datum.layer is not None or datum.name not in INPUTS:
            return False
        return all(detail.value(datum.name, station) == datum.value for station in stations)

    given = Trace(detail.reader, stations[0], for_sheet=True).all_data()
    data = {(datum.symbol, datum.value): datum for datum in in_order([*given, *read])}
    return tuple(filter(is_constant, data.values()))


def _shared_data(sections: list[WorkedSection]) -> tuple[Datum, ...]:
    first, *others = sections
    elsewhere = [{(datum.symbol, datum.value) for datum in each.data} for each in others]
    return tuple(
        datum
        for datum in first.data
        if all(datum.layer is None and (datum.symbol, datum.value) in each for each in elsewhere)
    )


def _without_repeats(sections: list[WorkedSection]) -> Iterator[WorkedSection]:
    """A step stands again only if it has changed, in its own section or since the first."""
    constant: dict[str, object] = {}
    for section in sections:
        standing, kept = dict(constant), []
        for line in section.lines:
            if isinstance(line, Step):
                content = _content(line)
                if standing.get(line.symbol) == content:
                    continue
                if section is sections[0] and line.symbol not in standing:
                    constant[line.symbol] = content
                else:
                    constant.pop(line.symbol, None)
                standing[line.symbol] = content
            kept.append(line)
        yield section._replace(lines=kept)


def _content(step: Step) -> object:
    """All that is printed of a step, without the last bits of its numbers."""
    formula = step.formula and as_text(step.formula, lambda leaf: f"{leaf.name}={leaf.value:.9g}")
    return f"{step.value:.9g}", formula, step.text, step.reference
