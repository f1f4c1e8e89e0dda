"""A member's whole calculation, section by section, in the order in which it is read."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ..designs.places import Location
from ..locales import msg
from .check_result import CheckResult
from .detail import Detail
from .steps import Step, for_print
from .trace import Datum, Trace


@dataclass(frozen=True, slots=True)
class Conclusion:
    """A check in the working, with the symbols of its value and its limit."""

    check: CheckResult
    value_symbol: str
    limit_symbol: str


@dataclass(frozen=True, slots=True)
class Part:
    """The working at one section. What has not changed since the first section is left out."""

    station: int
    location: Location
    data: tuple[Datum, ...]
    lines: tuple[Step | Conclusion, ...]


def working(detail: Detail) -> list[Part]:
    """One part for each section, but none for the mirror image of an earlier one."""
    stations = [station for station in detail.stations if station not in detail.twins]
    parts = list(_without_repeats([_part(detail, station) for station in stations]))
    printed = iter(for_print([line for p in parts for line in p.lines if isinstance(line, Step)]))
    return [
        replace(part, lines=tuple(next(printed) if isinstance(x, Step) else x for x in part.lines))
        for part in parts
    ]


def _part(detail: Detail, station: int) -> Part:
    trace = Trace(detail.reader, station)
    lines = tuple(_lines(detail, station, trace))
    return Part(station, detail.location(station), tuple(trace.all_data()), lines)


def _without_repeats(parts: list[Part]) -> Iterator[Part]:
    """Later parts drop each step of the first that has stayed the same all along."""
    if not parts:
        return
    yield parts[0]
    unchanged = _steps(parts[0])
    for part in parts[1:]:
        own = _steps(part)
        unchanged = {name: step for name, step in unchanged.items() if own.get(name, step) == step}
        kept = (x for x in part.lines if isinstance(x, Conclusion) or x.symbol not in unchanged)
        yield replace(part, lines=tuple(kept))


def _steps(part: Part) -> dict[str, Step]:
    return {line.symbol: line for line in part.lines if isinstance(line, Step)}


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
