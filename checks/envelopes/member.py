"""One member's envelopes under one regulation, zone by zone.

An envelope passes its limit just where a check of normal stress fails: both come from the stations
that are checked, under the same loads and formulas. Lines are rows of shares, moments and limits.
"""

import numpy as np

from ...mechanics.arrays import Floats
from ..results.detail import Detail
from . import limit_moments
from .lines import ColumnLines, Envelopes, MomentLine, ShearLine
from .open_ends import between_points
from .span_forces import HAIR, SpanForces
from .zones import Zone, zones

_READ = "M", "N", "x_cut"


def envelopes(detail: Detail) -> Envelopes | None:
    """None for a member that is given by its forces, spans two ways, or was not analysed."""
    member = detail.member
    if not (member.loads and detail.stations) or member.cross_span:
        return None
    if not all(name in detail.rules.definitions for name in _READ):
        return None
    by_span = zones(detail)
    if not all(detail.analysis.solved_with(zone.stations[0]) for own in by_span for zone in own):
        return None
    spans = [SpanForces(detail, i, own) for i, own in enumerate(by_span)]
    lines = _zone_lines(detail, spans)

    def moments(sense: int, *along: SpanForces) -> MomentLine:
        return MomentLine(*np.hstack([_span_line(detail, each, sense, lines) for each in along]))

    count = len(member.beam.spans)
    beam, columns = spans[:count], spans[count:]
    return Envelopes(
        moments(1, *beam),
        moments(-1, *beam),
        ShearLine(*np.hstack([span.shears() for span in beam])),
        tuple(ColumnLines(moments(1, c), moments(-1, c), _axial(detail, c)) for c in columns),
    )


def _zone_lines(detail: Detail, spans: list[SpanForces]) -> dict[Zone, Floats]:
    """A zone has one limit, unless bond builds up the force of bars that end."""
    lines: dict[Zone, Floats] = {}
    sloping: dict[Zone, Floats] = {}
    for span in spans:
        for zone in span.zones:
            shares, moments = span.within(zone)
            limit = limit_moments.at_station(detail.evaluation, zone.peak(detail)[1])
            lines[zone] = np.array([shares, moments, np.full(len(shares), limit)])
            if detail.value("bars_end", zone.stations[0]) and not zone.is_point:
                sloping[zone] = span.places(shares.clip(zone.start + HAIR, zone.stop - HAIR))
    if sloping:
        counts = [len(places) for places in sloping.values()]
        limits = limit_moments.at_places(
            detail.evaluation,
            stations=np.repeat([zone.stations[0] for zone in sloping], counts),
            places=np.concatenate(list(sloping.values())),
            sizes=np.concatenate([lines[zone][1] for zone in sloping]),
        )
        for zone, own in zip(sloping, np.split(limits, np.cumsum(counts)[:-1]), strict=True):
            lines[zone][2] = own
    if detail.member.portal:
        for zone, line in lines.items():
            if zone.peak(detail)[0] > 0:
                line[2] = _with_axial_force(detail, zone, line[1], line[2])
    return lines


def _with_axial_force(detail: Detail, zone: Zone, moments: Floats, limits: Floats) -> Floats:
    """The line to which the envelope can grow, if in each load case N grows with M."""
    used = limit_moments.utilisation(detail.evaluation)[zone.stations].max()
    shape = limits if (limits > 0).all() else np.ones_like(limits)
    return np.asarray(shape * (moments / shape).max() / (used or np.nan))


def _span_line(detail: Detail, span: SpanForces, sense: int, lines: dict[Zone, Floats]) -> Floats:
    """With places instead of shares. It lies on the axis where the span has no zone."""
    own = {zone: lines[zone] for zone in span.zones if zone.location.sense == sense}
    if not all(zone.is_point for zone in own):  # a single place shows only if it has a moment
        line = np.hstack([each for zone, each in own.items() if not zone.is_point or each[1, 0]])
    elif own and sense < 0:
        line = between_points(detail.member, span, own)
    else:
        line = np.zeros((3, 1))
    first, last = line[0, 0], line[0, -1]
    before, after = [[0, first], [0, 0], [0, 0]], [[last, 1], [0, 0], [0, 0]]
    line = np.hstack([*([before] if first > 0 else []), line, *([after] if last < 1 else [])])
    line[0] = span.places(line[0])
    return line


def _axial(detail: Detail, column: SpanForces) -> tuple[float, float]:
    stations = (station for zone in column.zones for station in zone.stations)
    foot, head = sorted(i for i in stations if detail.location(i).kind == "column-axial")
    return detail.value("N", foot), detail.value("N", head)
