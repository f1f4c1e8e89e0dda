"""A member's stations, gathered by the parts of its length that they answer for."""

from dataclasses import dataclass, field

from ..designs.along.cuts import Piece
from ..designs.model.locations import Location
from ..mechanics.beam import Sense
from .results.detail import Detail


@dataclass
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


def zones(detail: Detail) -> dict[tuple[int, Sense], list[Zone]]:
    """By span and sign of the moment, from left to right."""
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
    sorted_by_span: dict[tuple[int, Sense], list[Zone]] = {}
    for (span, location, _), zone in sorted(found.items(), key=lambda z: (z[1].start, z[1].stop)):
        sorted_by_span.setdefault((span, location.sense), []).append(zone)
    return sorted_by_span
