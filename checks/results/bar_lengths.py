"""How far bars must run where the design does not say (Thullie 1915, §§ 30, 39).

A bar runs on for one bond length, less what its hook gives, past the place where it is needed.
"""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np

from ...designs.along.reinforcement import bends_are_placed, layers_at
from ...designs.model.locations import Location
from ...mechanics.arrays import Floats
from .detail import Detail

if TYPE_CHECKING:
    from ...codes.solvers.statics import SolvedGroup

_SHARES = np.linspace(0, 1, 101)
_HAIR = 1e-6
"""In cm. It keeps a whole number from being rounded to the next."""
_QUANTITIES = "bar_extension", "half_bars_moment"
LeftAndRight = tuple[float | None, float | None]
"""To the left and the right. None where there is no span."""


class BarLength(NamedTuple):
    """Distances from the centres of supports, in whole cm on the safe side.

    A support's `top` bars must reach so far into the spans. A span's `bottom` bars, or half of
    each layer of them, may stop so far short of its supports. A negative length runs past them.
    """

    location: Location
    bars: Literal["top", "bottom", "half-bottom"]
    needed: LeftAndRight
    """Where the moment needs the bars."""
    extension: float
    lengths: LeftAndRight
    hogs_on: bool = False
    """A span beside these top bars still hogs at its middle, and needs top bars of its own."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "location": self.location.name or "span-1",
            "bars": self.bars,
            "reach" if self.bars == "top" else "short": list(self.lengths),
            "needed": list(self.needed),
            "extension": self.extension,
        } | ({"hogs_on": True} if self.hogs_on else {})


def bar_lengths(detail: Detail) -> list[BarLength]:
    member, half = detail.member, detail.member.section.full_depth / 2
    if not member.loads or member.cross_span:
        return []
    if not all(name in detail.rules.definitions for name in _QUANTITIES):
        return []
    found: list[BarLength] = []
    for station in detail.stations:
        location = detail.location(station)
        if location.reversed or location.kind not in ("span", "support"):
            continue
        own = [
            each
            for each in layers_at(member, location)
            if ((each.depth or half) < half) == (location.sense < 0)
        ]
        extension = detail.value("bar_extension", station)
        if own and not any(each.ends for each in own) and math.isfinite(extension):
            lengths = _bottom if location.sense > 0 else _top
            found += lengths(detail, station, math.ceil(extension - _HAIR))
    return found


def _top(detail: Detail, station: int, extension: float) -> Iterator[BarLength]:
    """To where hogging ends, or to mid-span, where the span's own top bars are checked."""
    if not (solved := detail.analysis.of_member(station, _hogging)):
        return
    (lines, i), location, beam = solved, detail.location(station), detail.member.beam
    needed: list[float | None] = []
    reach: list[float | None] = []
    hogs_on = False
    for span, way in (location.index - 1, -1), (location.index, 1):
        if not 0 <= span < len(beam.spans):
            needed.append(None)
            reach.append(None)
            continue
        length = beam.spans[span]
        share = 1.0
        if not beam.overhangs(span):
            share = _first_above(lines[i][span][::way], hogging=True)
            hogs_on, share = hogs_on or share > 0.5, min(share, 0.5)
        needed.append(math.ceil(share * length - _HAIR))
        reach.append(math.ceil(min(share * length + extension, length) - _HAIR))
    yield BarLength(
        location, "top", (needed[0], needed[1]), extension, (reach[0], reach[1]), hogs_on
    )


def _bottom(detail: Detail, station: int, extension: float) -> Iterator[BarLength]:
    if not (solved := detail.analysis.of_member(station, _sagging)):
        return
    (lines, i), location = solved, detail.location(station)
    line, length = lines[i][location.index], detail.member.beam.spans[location.index]
    if not line.max() > 0:
        return

    # At an end of the member, bond and anchorage have checks of their own.
    least = [0 if location.index == end else -extension for end in (0, len(lines[i]) - 1)]

    def ending(bars: Literal["bottom", "half-bottom"], moment: float) -> BarLength:
        shares = (min(_first_above(line[::way], moment), 0.5) for way in (1, -1))
        left, right = (math.floor(share * length + _HAIR) for share in shares)
        short = max(left - extension, least[0]), max(right - extension, least[1])
        return BarLength(location, bars, (left, right), extension, short)

    yield ending("bottom", 0)
    if bends_are_placed(detail.member):  # the rest may be needed where those are gone
        return
    half, bond = detail.value("half_bars_moment", station), detail.check(station, "bond")
    # Half of the bars have half the perimeter.
    if half > 0 and bond and bond.status == "pass" and (bond.utilisation or 0) <= 0.5:
        yield ending("half-bottom", half)


def _first_above(line: Floats, level: float = 0.0, hogging: bool = False) -> float:
    """The share of the span at which the line first rises above a level, or stops `hogging`."""
    above = line >= 0 if hogging else line > level
    if hogging and not above[1]:  # the moment over the support itself may be none
        above[0] = False
    i = int(above.argmax())
    if not i:
        return 0.0 if above[0] else 1.0
    before, after = line.item(i - 1) - level, line.item(i) - level
    return (i - after / (after - before)) / (len(line) - 1)


def _by_member(solved: "SolvedGroup", lines: list[Floats]) -> Floats:
    """(members, spans, places), without noise."""
    from ...mechanics.statics.governing import NOISE

    noise = NOISE * solved.structure.all_load * solved.structure.supports[-1]
    return np.moveaxis(np.where(np.abs(lines) > noise, lines, 0), -1, 0).copy()


def _hogging(solved: "SolvedGroup") -> Floats:
    """The simplified rule gives no line of hogging moments."""
    from ...mechanics.statics import envelope

    structure, spans = solved.structure, range(solved.structure.scheme.count)
    lines = [envelope.elastic_moments(structure, i, _SHARES, -1).whole for i in spans]
    if structure.method.frame_relief is not None:
        lines = [
            np.minimum(lines[i], envelope.moments(structure, i, _SHARES, -1).whole) for i in spans
        ]
    return _by_member(solved, lines)


def _sagging(solved: "SolvedGroup") -> Floats:
    from ...mechanics.statics import envelope

    spans = range(solved.structure.scheme.count)
    return _by_member(
        solved, [envelope.moments(solved.structure, i, _SHARES, 1).whole for i in spans]
    )
