"""What an input reads from a station where one key of the design does not say it."""

import math
from collections.abc import Callable

from ..designs.rows import rows
from ..designs.stations import Station


def other_direction(station: Station) -> tuple[float | None, float | None, float | None]:
    """The span of a two-way slab's other direction, and the area and depth of its lower steel."""
    member = station.member
    if not member.cross_span:
        return None, None, None
    across = station.location.kind == "cross-span"
    steel = rows(member.section, (member.bars if across else member.cross_bars) or ())
    lower = [row for row in steel if row.depth >= member.section.full_depth / 2]
    area = sum(row.area for row in lower)
    depth = sum(row.area * row.depth for row in lower) / area if area else None
    return member.beam.spans[0] if across else member.cross_span, area, depth


def point_total(kind: str) -> Callable[[Station], float]:
    def total(station: Station) -> float:
        loads = station.member.loads
        return sum(getattr(point, kind) or 0.0 for point in loads.points) if loads else 0.0

    return total


def simple_span(station: Station) -> bool:
    member = station.member
    two_way = member.cross_span and "fixed" not in member.ends
    return bool(member.loads and (station.location.only or two_way))


def free_length(station: Station) -> float | None:
    """The beam of a frame is held at its corners."""
    member = station.member
    return member.length or (station.span if member.portal and member.type != "column" else None)


def loose_sizes(station: Station, size: str) -> list[float]:
    """The diameters of the steel that is not a rolled section."""
    sizes = [getattr(row, size) for row in station.steel if not row.layer.height]
    return [math.nan] if any(map(math.isnan, sizes)) else sizes


def tie_spacing(station: Station) -> float | None:
    ties, spiral = station.member.ties, station.member.spiral
    spacings = ([ties.spacing] if ties else []) + ([spiral.pitch] if spiral else [])
    return min(spacings, default=None)


def anchored_perimeter(station: Station) -> float | None:
    anchorage = station.member.anchorage
    reaching = anchorage and anchorage.bars and station.location.kind in ("span", "section")
    return anchorage.bars.perimeter(0) if anchorage and anchorage.bars and reaching else None


def at_fixed_end(station: Station) -> bool:
    location, member = station.location, station.member
    if location.kind == "section":
        return "fixed" in member.ends
    if location.kind != "support" or location.reversed or member.portal:
        return False
    return location.index in (0, len(member.beam.spans))


def deflects(station: Station) -> bool:
    """The station that stands for a span's stiffness: mid-span, or a cantilever's root."""
    location, member = station.location, station.member
    if not member.loads or member.cross_span or location.reversed:
        return False
    return location.kind == "span" or (station.first and location.kind == "support")


def tested(station: Station) -> bool:
    test, location = station.member.load_test, station.location
    if not test or not deflects(station):
        return False
    return location.kind == "support" or location.index == test.span - 1
