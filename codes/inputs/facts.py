"""What an input reads from a section's steel where one key of the design does not say it."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ...designs.along.reinforcement import Reinforcement, every_layer
from ...designs.along.rows import Row, rows
from ...designs.along.stations import spans
from ...designs.model.details import Layers
from ...designs.model.member import Member
from ...designs.model.section import Section
from ...designs.notation.bars import BarGroup, Bars


class OtherDirection(NamedTuple):
    """The span of a two-way slab's other direction, and the area and depth of its lower steel."""

    span: float | None = None
    area: float | None = None
    depth: float | None = None


_ONE_WAY = OtherDirection()


def other_direction(here: Reinforcement) -> OtherDirection:
    member = here.member
    if not member.cross_span:
        return _ONE_WAY
    across, lower = here.role == "cross-span", other_steel(here)
    area = _area(lower)
    depth = sum(row.area * row.depth for row in lower) / area if area else None
    return OtherDirection(member.beam.spans[0] if across else member.cross_span, area, depth)


def other_steel(here: Reinforcement) -> list[Row]:
    """The lower rows of a two-way slab's other direction."""
    member = here.member
    layers = member.bars if here.role == "cross-span" else member.cross_bars
    return _faces(member.section, layers or ())[1]


def point_total(kind: str) -> Callable[[Reinforcement], float]:
    def total(here: Reinforcement) -> float:
        loads = here.member.loads
        return sum(getattr(point, kind) or 0.0 for point in loads.points) if loads else 0.0

    return total


def live_patches(here: Reinforcement) -> float:
    """The greatest load per length that they put on one place."""
    member = here.member
    patches = member.loads.patches if member.loads else ()
    return max(
        (
            sum(member.per_length(each.live) for each in patches if each.start <= x < each.stop)
            for x in (patch.start for patch in patches)
        ),
        default=0.0,
    )


def span_count(here: Reinforcement) -> int:
    """An overhang is no span."""
    member = here.member
    if not member.loads:
        return 0
    return (len(member.spans) if member.spans else 1) - member.ends.count("free")


def single_span(here: Reinforcement) -> bool:
    """One span on two simple supports, with overhangs or without."""
    member = here.member
    held = member.portal or member.analysis == "frame" or "fixed" in member.ends
    return not held and span_count(here) == 1


def free_length(here: Reinforcement) -> float | None:
    """The beam of a frame is held at its corners."""
    member = here.member
    return member.length or (spans(member)[0] if member.portal and here.role != "column" else None)


def loose_sizes(here: Reinforcement, size: str) -> list[float]:
    """The diameters of the steel that is not a rolled section."""
    sizes = [getattr(row, size) for row in here.steel if not row.layer.height]
    return [math.nan] if any(map(math.isnan, sizes)) else sizes


def own_bars(row: Row) -> Bars | None:
    """Of a ring, only the one or two at this depth."""
    bars = row.layer.bars
    if bars and row.layer.ring:
        return Bars((BarGroup(bars.groups[0].diameter, round(row.number)),))
    return bars


def tie_spacing(here: Reinforcement) -> float | None:
    ties, spiral = here.member.ties, here.member.spiral
    if ties and spiral:
        return min(ties.spacing, spiral.pitch)
    if spiral:
        return spiral.pitch
    return ties.spacing if ties else None


def anchored_perimeter(here: Reinforcement) -> float | None:
    anchorage = here.member.anchorage
    if anchorage and anchorage.bars and here.role in ("span", "section"):
        return anchorage.bars.perimeter(0)
    return None


def listed_area(here: Reinforcement) -> float | None:
    """The most steel that the member has at one face. Its bent bars must come from that."""
    return _area(heaviest_face(here.member)) if here.bent_bars else None


def heaviest_face(member: Member) -> list[Row]:
    faces = (face for layers in every_layer(member) for face in _faces(member.section, layers))
    return max(faces, key=_area)


def _faces(section: Section, layers: Layers) -> tuple[list[Row], list[Row]]:
    """The rows in the upper half, and those in the lower."""
    steel, half = rows(section, layers), section.full_depth / 2
    return [row for row in steel if row.depth < half], [row for row in steel if row.depth >= half]


def _area(steel: list[Row]) -> float:
    return sum(row.area for row in steel)
