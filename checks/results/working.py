"""A member's whole calculation, section by section, in the order in which it is read."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from ...codes.inputs.names import INPUTS
from ...codes.language.tree import as_text
from ...locales import Message, msg
from ...working.entries import Conclusion, DataTable, Datum, UnderLoads
from ...working.figures import SectionSketch
from ...working.parts import Entry, Part, rounded_for_print
from ...working.steps import Reference, Step
from .analysis import LoadedPoint
from .detail import Detail
from .statics.worked_statics import FORCES, Refusal, WorkedStatics
from .stress_plane import stress_plane
from .trace import Trace, in_order

_TITLE = msg("Working")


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


class _WorkedSection(NamedTuple):
    """One location, as far as it has the same steel."""

    station: int
    data: tuple[Datum, ...]
    lines: list[Entry]
    stressed: bool = True
    """Whether its sketch shows the stresses at `station`."""


def working(detail: Detail) -> CheckWorking:
    """What has not changed is left out, and so is the mirror image of an earlier location."""
    sections = [
        _worked(detail, stations)
        for lead in detail.stations
        if lead not in detail.twins
        for stations in _by_steel(detail, lead)
    ]
    if not sections:
        return CheckWorking((), [])
    shared, parts, last_location = _shared_data(sections), [], None
    for section in _without_repeats(sections):
        location = detail.location(section.station)
        parts += _parts(detail, section, shared, again=location == last_location)
        last_location = location
    return CheckWorking(shared, rounded_for_print(parts))


def sheet_working(
    detail: Detail, keys: Collection[tuple[int, str]], forces_only: bool = False
) -> SheetWorking:
    """The working of these of `detail.checks`.

    With `forces_only` it ends at the forces that they read. Then it has a section only where a
    force has to be worked in kg and cm, as by Huber's theory.
    """
    groups = [stations for lead in detail.stations for stations in _by_steel(detail, lead)]
    if not groups:
        return SheetWorking((), [], [], [])
    statics, sections = _with_statics(detail, groups, set(keys), forces_only)
    read = [*statics.data, *(datum for section in sections for datum in section.data)]
    shared = _constant_data(detail, [stations[0] for stations in groups], read)
    parts, last_location = [], None
    for section in sections:
        location = detail.location(section.station)
        parts += _parts(detail, section, shared, again=location == last_location)
        last_location = location
    loads, cases = statics.loads, statics.cases
    printed = iter(rounded_for_print([*loads, *cases, *parts]))
    return SheetWorking(shared, *([next(printed) for _ in each] for each in (loads, cases, parts)))


def _with_statics(
    detail: Detail, groups: list[list[int]], keys: set[tuple[int, str]], forces_only: bool
) -> tuple[WorkedStatics, list[_WorkedSection]]:
    """Starts again if a worked value is not the rule set's, so that none of its lines is left."""
    asked, refused = {station for station, _ in keys}, set[Refusal]()
    checks = detail.rules.checks
    stressed = {station for station, name in keys if checks[name].group == "normal-stress"}
    while True:
        statics, sections = WorkedStatics(detail, refused), []
        for stations in groups:
            if own := [station for station in stations if station in asked]:
                section = _worked(detail, own, statics.trace, keys)
                bent = next((station for station in own if station in stressed), None)
                if bent is None:
                    section = section._replace(stressed=False)
                else:
                    section = section._replace(station=bent)
                sections.append(_forces(detail, own, statics) if forces_only else section)
        if statics.refused == refused:
            return statics, [section for section in sections if section.lines]
        refused = statics.refused


def _forces(detail: Detail, stations: list[int], statics: WorkedStatics) -> _WorkedSection:
    """Those lines of M, Q and N that stay in kg and cm."""
    lines: list[Entry] = []
    data: list[Datum] = []
    for station in stations:
        trace = statics.trace(station)
        for name in FORCES:
            trace.name(name)
        if not all(step.converts for step in trace.steps):
            lines += trace.steps
            data += trace.all_data()
    return _WorkedSection(stations[0], in_order(dict.fromkeys(data)), lines, stressed=False)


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


def data_at(detail: Detail, lead: int) -> tuple[Datum, ...]:
    """All the data of the section that stands for a location."""
    return _worked(detail, _by_steel(detail, lead)[0]).data


def _by_steel(detail: Detail, lead: int) -> list[list[int]]:
    """The stations at which a location's checks are made."""
    own = (station for station, _ in detail.checks if detail.standing_for(station) == lead)
    groups: dict[int, list[int]] = {}
    for station in dict.fromkeys([lead, *own]):
        groups.setdefault(detail.batch.cut(station).steel, []).append(station)
    return list(groups.values())


def _worked(
    detail: Detail,
    stations: list[int],
    tracer: Callable[[int], Trace] | None = None,
    keys: Collection[tuple[int, str]] | None = None,
) -> _WorkedSection:
    lines: list[Entry] = []
    data: dict[tuple[str, float], Datum] = {}
    last_point = None
    for station in stations:
        trace = tracer(station) if tracer else Trace(detail.reader, station)
        point = detail.analysis.place(station)
        own, under_load = _lines(detail, station, trace, keys)
        if under_load and point and point != last_point:
            lines.append(_under_loads(detail, station, point))
            last_point = point
        lines += own
        data |= {(datum.symbol, datum.value): datum for datum in trace.all_data()}
    return _WorkedSection(stations[0], in_order(data.values()), lines)


def _lines(
    detail: Detail, station: int, trace: Trace, keys: Collection[tuple[int, str]] | None
) -> tuple[list[Entry], bool]:
    """Those of each check that is made at this station, and whether any has a load case."""
    lines: list[Entry] = []
    under_load = False
    for (its_station, name), check in detail.checks.items():
        wanted = its_station == station and (keys is None or (station, name) in keys)
        case = detail.case(station, name) if wanted else None
        if not case or not case.value or check.value is None:
            continue
        start = len(trace.steps)
        value = trace.line(case.value, "value", check.unit, msg("Value"))
        if not case.bound or check.limit is None:
            lines += trace.steps[start:]
            continue
        limit = trace.line(case.bound, "limit", check.unit, msg("Limit"))
        conclusion = Conclusion(
            text=Message(detail.rules.checks[name].text or name),
            value_symbol=value.name,
            value=check.value,
            limit_symbol=limit.name,
            limit=check.limit,
            unit=check.unit,
            at_least=check.at_least,
            met=check.met,
            status=check.status,
            provisional=check.provisional,
            reference=Reference(check.clause, check.source),
        )
        lines += [*trace.steps[start:], conclusion]
        under_load |= check.case is not None
    return lines, under_load


def _under_loads(detail: Detail, station: int, point: LoadedPoint) -> UnderLoads:
    in_column = detail.location(station).kind in ("column", "column-axial")
    spans = len(detail.member.beam.spans)
    return UnderLoads(point.at, in_column, point.case.actions, point.case.axles, spans)


def _shared_data(sections: list[_WorkedSection]) -> tuple[Datum, ...]:
    first, *others = sections
    elsewhere = [{(datum.symbol, datum.value) for datum in each.data} for each in others]
    return tuple(
        datum
        for datum in first.data
        if all(datum.layer is None and (datum.symbol, datum.value) in each for each in elsewhere)
    )


def _parts(
    detail: Detail, section: _WorkedSection, shared: tuple[Datum, ...], again: bool
) -> list[Part]:
    """`again`: the location had a part already, with other steel."""
    shared_symbols = {datum.symbol for datum in shared}
    own_data = tuple(datum for datum in section.data if datum.symbol not in shared_symbols)
    here = detail.batch.station(section.station)
    stresses = stress_plane(detail, section.station) if section.stressed else None
    sketch = SectionSketch(here.member.section, here.steel, stresses)
    opening: tuple[Entry, ...] = (DataTable(own_data), sketch) if own_data else (sketch,)
    locations = detail.locations_alike(section.station)
    if not (locations or again):  # a member's only section is drawn with the member's data
        return [Part(None, entries=opening), Part(_TITLE, entries=tuple(section.lines))]
    qualifier = msg("where the steel differs") if again else None
    return [Part(_TITLE, locations, (*opening, *section.lines), qualifier=qualifier)]


def _without_repeats(sections: list[_WorkedSection]) -> Iterator[_WorkedSection]:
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
