"""The lines of the checks that are made at one section, and the parts that hold them."""

from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from ...locales import Message, msg
from ...working.entries import Conclusion, DataTable, Datum, UnderLoads
from ...working.figures import Binding, SectionSketch
from ...working.parts import Entry, Part
from ...working.steps import Reference
from .analysis import LoadedPoint
from .detail import Detail
from .input_trace import in_order
from .stress_plane import stress_plane
from .trace import Trace

_TITLE = msg("Working")


class WorkedSection(NamedTuple):
    """One location, as far as it has the same steel."""

    station: int
    data: tuple[Datum, ...]
    lines: list[Entry]
    stressed: bool = True
    """Whether its sketch shows the stresses at `station`."""
    whole_member: bool = False
    """It holds the checks that belong to no location."""


def by_steel(detail: Detail, lead: int) -> list[list[int]]:
    """The stations at which a location's checks are made."""
    own = (station for station, _ in detail.checks if detail.standing_for(station) == lead)
    groups: dict[int, list[int]] = {}
    for station in dict.fromkeys([lead, *own]):
        groups.setdefault(detail.batch.cut(station).steel, []).append(station)
    return list(groups.values())


def worked_section(
    detail: Detail,
    stations: list[int],
    keys: Collection[tuple[int, str]],
    tracer: Callable[[int], Trace],
) -> WorkedSection:
    """Those of `detail.checks` that are among the `keys` and made at these stations."""
    lines: list[Entry] = []
    data: dict[tuple[str, float], Datum] = {}
    last_point = None
    for station in stations:
        trace = tracer(station)
        names = [name for at, name in detail.checks if at == station and (at, name) in keys]
        own = [name for name in names if not detail.rules.checks[name].at]
        runs = [(detail.analysis.place(station), own)]
        if pulling := [name for name in names if name not in own]:
            found = detail.analysis.pulling_support(station)
            runs.append((found[1] if found else None, pulling))
        for point, its_names in runs:
            written = {name: _lines(detail, station, name, trace) for name in its_names}
            loaded = any(detail.checks[station, n].case is not None for n in written if written[n])
            if loaded and point and point != last_point:
                lines.append(_under_loads(detail, station, point))
                last_point = point
            lines += (line for each in written.values() for line in each)
        data |= {(datum.symbol, datum.value): datum for datum in trace.all_data()}
    return WorkedSection(stations[0], in_order(data.values()), lines)


def section_parts(
    detail: Detail, sections: Iterable[WorkedSection], shared: Iterable[Datum]
) -> Iterator[Part]:
    """Each lists its data that are not `shared`."""
    shared_symbols, last_location = {datum.symbol for datum in shared}, None
    for station, data, lines, stressed, whole_member in sections:
        if whole_member:
            yield Part(_TITLE, entries=tuple(lines), qualifier=msg("the member as a whole"))
            continue
        own_data = tuple(datum for datum in data if datum.symbol not in shared_symbols)
        here, stresses = detail.batch.station(station), stressed and stress_plane(detail, station)
        binding = Binding.of(here.member, here.reinforcement.stirrups)
        sketch = SectionSketch(here.member.section, here.steel, stresses or None, binding)
        opening: tuple[Entry, ...] = (DataTable(own_data), sketch) if own_data else (sketch,)
        again, last_location = detail.location(station) == last_location, detail.location(station)
        if (locations := detail.locations_alike(station)) or again:
            qualifier = msg("where the steel differs") if again else None
            yield Part(_TITLE, locations, (*opening, *lines), qualifier=qualifier)
        else:  # a member's only section is drawn with the member's data
            yield from (Part(None, entries=opening), Part(_TITLE, entries=tuple(lines)))


def _lines(detail: Detail, station: int, name: str, trace: Trace) -> list[Entry]:
    check, case = detail.checks[station, name], detail.case(station, name)
    start = len(trace.steps)
    if trace.for_sheet and case and case.status == "fail" and "M" in detail.rules.definitions:
        trace.name("M")  # it fails with no value, by this moment
    if not case or not case.value or check.value is None:
        return [*trace.steps[start:]]
    value = trace.line(case.value, "value", check.unit, msg("Value"))
    if not case.bound or check.limit is None:
        return [*trace.steps[start:]]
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
    return [*trace.steps[start:], conclusion]


def _under_loads(detail: Detail, station: int, point: LoadedPoint) -> UnderLoads:
    in_column = detail.location(station).kind in ("column", "column-axial")
    spans = len(detail.member.beam.spans)
    return UnderLoads(point.at, in_column, point.case.actions, point.case.axles, spans)
