"""A member's stations, gathered by the parts of its length that they answer for."""

from dataclasses import dataclass, field

from ...designs.along.cuts import Piece
from ...designs.model.locations import Location
from ..results.detail import Detail


@dataclass(eq=False)
class Zone:
    """A part of a span, or one place, with one steel against moments of one sign.

    `start` and `stop` are shares of the span. A frame's columns are spans 1 and 2.
    """

    location: Location
    start: float
    stop: float
    by_rule: bool
    """Whether an approximate rule for moments applies."""
    stations: list[int] = field(default_factory=list)

    @property
    def is_point(self) -> bool:
        return self.start == self.stop

    def peak(self, detail: Detail) -> tuple[float, int]:
        """The size of the greatest moment that is checked here, or 0, and its station."""
        size, station = max((self.location.sense * detail.value("M", i), i) for i in self.stations)
        return max(size, 0.0), station


def zones(detail: Detail) -> list[list[Zone]]:
    """Those of each span, from left to right."""
    batch = detail.batch
    found: dict[tuple[int, Location, int], Zone] = {}
    pieces: tuple[Piece, ...] = ()
    for station in range(*batch.starts[detail.index : detail.index + 2].tolist()):
        cut = batch.cut(station)
        location = cut.location
        if location.kind == "column-axial":  # its moment may have either sign
            location = Location("column", location.index, detail.value("M", station) > 0)
        pieces = cut.pieces or pieces  # the corners of a frame share those of the first
        for span, start, stop in pieces:
            key = span, location, cut.steel
            zone = found.get(key) or found.setdefault(key, Zone(location, start, stop, cut.by_rule))
            zone.start, zone.stop = min(zone.start, start), max(zone.stop, stop)
            zone.stations.append(station)
    by_span: list[list[Zone]] = [[] for _ in range(1 + max(span for span, _, _ in found))]
    for (span, _, _), zone in found.items():
        by_span[span].append(zone)
    return [sorted(own, key=lambda zone: (zone.start, zone.stop)) for own in by_span]
