"""A member's whole calculation, section by section, in the order in which it is read."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...codes.language.tree import as_text
from ...designs.model.locations import Location
from ...locales import msg
from ...working.steps import Step, for_print
from .analysis import LoadedPoint
from .check_result import CheckResult
from .detail import Detail
from .trace import Datum, Trace, in_order


@dataclass(frozen=True, slots=True)
class Conclusion:
    """A check in the working, with the symbols of its value and its limit."""

    check: CheckResult
    value_symbol: str
    limit_symbol: str


Line = Step | Conclusion | LoadedPoint


@dataclass(frozen=True, slots=True)
class Part:
    """The working of one location, as far as it has the same steel.

    A `Place` opens the lines of each section and load case. What has not changed is left out.
    """

    station: int
    location: Location
    data: tuple[Datum, ...]
    lines: tuple[Line, ...]


def working(detail: Detail) -> list[Part]:
    """Nothing is worked for the mirror image of an earlier location."""
    groups = [
        stations
        for lead in detail.stations
        if lead not in detail.twins
        for stations in _by_steel(detail, lead)
    ]
    parts = list(_without_repeats([_part(detail, stations) for stations in groups]))
    printed = iter(for_print([line for p in parts for line in p.lines if isinstance(line, Step)]))
    return [
        replace(part, lines=tuple(next(printed) if isinstance(x, Step) else x for x in part.lines))
        for part in parts
    ]


def _by_steel(detail: Detail, lead: int) -> list[list[int]]:
    """The stations at which a location's checks are made."""
    own = (station for station, _ in detail.checks if detail.standing_for(station) == lead)
    groups: dict[int, list[int]] = {}
    for station in dict.fromkeys([lead, *own]):
        groups.setdefault(detail.batch.cut(station).steel, []).append(station)
    return list(groups.values())


def _part(detail: Detail, stations: list[int]) -> Part:
    lines: list[Line] = []
    data: dict[tuple[str, float], Datum] = {}
    last = None
    for station in stations:
        trace = Trace(detail.reader, station)
        own, place = list(_lines(detail, station, trace)), detail.analysis.place(station)
        loaded = any(isinstance(x, Conclusion) and x.check.case is not None for x in own)
        if loaded and place and place != last:
            lines.append(last := place)
        lines += own
        data |= {(datum.symbol, datum.value): datum for datum in trace.all_data()}
    return Part(stations[0], detail.location(stations[0]), in_order(data.values()), tuple(lines))


def _without_repeats(parts: list[Part]) -> Iterator[Part]:
    """A step stands again only if it has changed, in its own part or since the first."""
    constant: dict[str, object] = {}
    for part in parts:
        standing, kept = dict(constant), []
        for line in part.lines:
            if isinstance(line, Step):
                if standing.get(line.symbol) == (content := _content(line)):
                    continue
                if part is parts[0] and line.symbol not in standing:
                    constant[line.symbol] = content
                else:
                    constant.pop(line.symbol, None)
                standing[line.symbol] = content
            kept.append(line)
        yield replace(part, lines=tuple(kept))


def _content(step: Step) -> object:
    """All that is printed of a step, without the last bits of its numbers."""
    formula = step.formula and as_text(step.formula, lambda leaf: f"{leaf.name}={leaf.value:.9g}")
    return f"{step.value:.9g}", formula, step.text, step.reference


def _lines(detail: Detail, station: int, trace: Trace) -> Iterator[Step | Conclusion]:
    for (its_station, name), check in detail.checks.items():
        case = detail.case(station, name) if its_station == station else None
        if not case or not case.value or check.value is None:
            continue
        start = len(trace.steps)
        value = trace.line(case.value, "value", check.unit, msg("Value"))
        bound = case.bound if check.limit is not None else None
        limit = bound and trace.line(bound, "limit", check.unit, msg("Limit"))
        yield from trace.steps[start:]
        if limit:
            yield Conclusion(check, value.name, limit.name)
