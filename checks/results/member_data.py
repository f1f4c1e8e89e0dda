"""Everything that a member's workings read of it, each datum once."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...designs.model.member import Member
from ...locales import DIGITS, msg, rounded
from ...working.entries import DataTable, Datum
from ...working.figures import SectionSketch
from ...working.parts import Part, rounded_for_print
from .detail import Detail
from .input_trace import in_order
from .trace import Trace

_LOADS = {"dead_line", "dead_area", "live_line", "live_area", "wind", "test_line", "test_area"}
"""The inputs that a table of loads lists."""
COUNTS = "mix", "sand_parts", "gravel_parts", "core_gain", "legs"
"""The inputs that the user gives without a unit."""
_STIRRUPS = "legs", "stirrup_diameter", "stirrup_spacing"
_MOST_DIGITS = 13
_Key = tuple[str, float]


class SteelData(NamedTuple):
    """The layers of the sections that have the same steel."""

    locations: tuple[str, ...]
    full_depth: float
    data: tuple[Datum, ...]
    running_in: frozenset[int] = frozenset()
    """The layers that are given for a span or another support, and reach this one."""


class MemberData(NamedTuple):
    data: list[tuple[Datum, tuple[str, ...]]]
    """Each with the locations that it holds for, unless it holds for all."""
    steel: list[SteelData]
    digits: dict[_Key, int]
    """By symbol and value: the most with which a line substitutes a datum, if any line does."""


class _AtSection(NamedTuple):
    locations: tuple[str, ...]
    sketch: SectionSketch
    data: tuple[Datum, ...]


def member_data(detail: Detail, shared: Iterable[Datum], parts: Sequence[Part]) -> MemberData:
    """All that the user gave, with the `shared` data of any working and those in its `parts`."""
    everywhere = tuple(shared)
    given = [each._replace(data=everywhere + each.data) for each in _given(detail)]
    sections = [*given, *(each._replace(data=everywhere + each.data) for each in _read(parts))]
    data = {(datum.symbol, datum.value): datum for each in sections for datum in each.data}
    formulas = (step.formula for part in parts for step in part.steps if step.formula)
    substituted = {(leaf.name, leaf.value) for each in formulas for leaf in each.walk()}
    digits, spans = _digits(data, substituted), _unequal_spans(detail.member)
    frame, girder = (
        bool(detail.member.portal),
        {(datum.name, datum.value) for datum in given[0].data},
    )

    def stands_elsewhere(datum: Datum) -> bool:
        """As a load, as a span under another symbol, or as ties that also serve as stirrups."""
        as_ties = frame and datum.name in _STIRRUPS and (datum.name, datum.value) not in girder
        return (
            datum.name in _LOADS
            or datum.name == "l_other"
            or (datum.name == "l" and bool(spans))
            or as_ties
        )

    listed = [
        datum
        for key, datum in data.items()
        if datum.layer is None
        and (key in digits or _in_metres(datum) in substituted or not stands_elsewhere(datum))
    ]
    symbols, placed = Counter(datum.symbol for datum in listed), []
    for datum in in_order([*spans, *listed]):
        having = _having(datum, sections if symbols[datum.symbol] > 1 else given)
        partly = symbols[datum.symbol] > 1 or (frame and len(having) < len(given))
        placed.append((datum, _locations(having) if partly else ()))
    return MemberData(placed, _steel(sections), digits)


def conversions(detail: Detail) -> list[Part]:
    """The lines from steel as it was found to its areas and depths, for a sheet with no checks."""
    parts: dict[object, Part] = {}
    for station in detail.all_stations:
        trace, name = Trace(detail.reader, station, for_sheet=True), detail.location(station).name
        for i, row in enumerate(detail.batch.station(station).steel):
            trace.name("area_i", i)
            if row.layer.cover is not None:
                trace.name("depth_i", i)
        if steps := tuple(trace.steps):
            key = tuple((step.symbol, step.value) for step in steps)
            places = (*(parts[key].locations if key in parts else ()), *filter(None, [name]))
            title = msg("The steel as found")
            parts[key] = Part(title, tuple(dict.fromkeys(places)), steps)
    return rounded_for_print(list(parts.values()))


def _in_metres(datum: Datum) -> _Key | None:
    """A length, as the statics substitute it."""
    return (datum.symbol, float(rounded(datum.value / 100))) if datum.unit == "cm" else None


def _unequal_spans(member: Member) -> list[Datum]:
    spans = member.spans or ()
    if len(set(spans)) < 2:
        return []
    texts = [msg("Span {number}", number=number) for number in range(1, len(spans) + 1)]
    for end, index in zip(member.ends, (0, -1), strict=True):
        if end == "free":
            texts[index] = msg("Overhang on the right") if index else msg("Overhang on the left")
    return [
        Datum("l", f"l_{number}", span, "cm", text, span, None)
        for number, (span, text) in enumerate(zip(spans, texts, strict=True), 1)
    ]


def _given(detail: Detail) -> Iterator[_AtSection]:
    for station in detail.stations or detail.all_stations[:1]:
        here, location = detail.batch.station(station), detail.location(station)
        trace = Trace(detail.reader, station, for_sheet=True)
        for name in COUNTS:
            trace.name(name)
        sketch = SectionSketch(here.member.section, here.steel)
        yield _AtSection((location.name,) if location.name else (), sketch, trace.all_data())


def _read(parts: Iterable[Part]) -> Iterator[_AtSection]:
    for part in parts:
        sketch = next((each for each in part.entries if isinstance(each, SectionSketch)), None)
        if sketch:
            data = (d for each in part.entries if isinstance(each, DataTable) for d in each.data)
            yield _AtSection(tuple(map(_unsigned, part.locations)), sketch, tuple(data))


def _unsigned(location: str) -> str:
    """The sign of the moment changes no datum."""
    return location.removesuffix("-hogging").removesuffix("-sagging")


def _having(datum: Datum, sections: Iterable[_AtSection]) -> list[_AtSection]:
    key = datum.symbol, datum.value
    return [each for each in sections if any((d.symbol, d.value) == key for d in each.data)]


def _locations(sections: Iterable[_AtSection]) -> tuple[str, ...]:
    found = (name.removesuffix("-axial") for each in sections for name in each.locations)
    return tuple(dict.fromkeys(found))


def _steel(sections: Iterable[_AtSection]) -> list[SteelData]:
    alike: dict[object, list[_AtSection]] = {}
    for each in sections:
        rows = tuple((row.layer, row.depth, row.area) for row in each.sketch.steel)
        alike.setdefault((each.sketch.section.full_depth, rows), []).append(each)
    found = []
    for group in alike.values():
        layers = {(d.symbol, d.value): d for s in group for d in s.data if d.layer is not None}
        if layers:
            locations = _locations(group) if len(alike) > 1 else ()
            depth = group[0].sketch.section.full_depth
            others = (i for i, row in enumerate(group[0].sketch.steel) if row.source != "own")
            found.append(SteelData(locations, depth, in_order(layers.values()), frozenset(others)))
    return found


def _digits(data: Iterable[_Key], substituted: set[_Key]) -> dict[_Key, int]:
    found = {}
    for symbol, value in data:
        last = None
        for digits in range(DIGITS, _MOST_DIGITS + 1):
            finer = rounded(value, digits)
            if finer != last and (symbol, float(finer)) in substituted:
                found[symbol, value] = digits
            last = finer
    return found
