"""What an input reads from a section's steel where one key of the design does not say it."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ...designs.along.reinforcement import (
    Reinforcement,
    every_placed_layer,
    greatest_loss,
    with_depths,
)
from ...designs.along.rows import Row, rows
from ...designs.along.stations import spans
from ...designs.model.covers import hoop_thickness
from ...designs.model.details import FoundStirrups, Layers
from ...designs.model.member import Member
from ...designs.model.section import Section
from ...designs.notation.bars import Bars
from ...designs.notation.site_steel import loss_text
from ...designs.notation.units import Measure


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
    key = "bars" if here.role == "cross-span" else "cross_bars"
    return _faces(member.section, with_depths(member, (key,), getattr(member, key) or ()))[1]


def point_total(kind: str) -> Callable[[Reinforcement], float]:
    def total(here: Reinforcement) -> float:
        loads = here.member.loads
        return sum(getattr(point, kind) or 0.0 for point in loads.points) if loads else 0.0

    return total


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


def own_bars(row: Row) -> Bars | Measure | None:
    """Of a ring, only the one or two at this depth."""
    bars = row.layer.bars
    if bars and row.layer.ring:
        return Bars((replace(bars.groups[0], count=round(row.number)),))
    return bars or row.layer.area


def square_side(row: Row) -> float | None:
    """None unless the row's thickest bars are square."""
    groups = row.layer.bars.groups if row.layer.bars else ()
    square = any(group.square and group.diameter == row.thickest for group in groups)
    return row.thickest if square else None


def own_inertia(row: Row) -> float | None:
    inertia, loss = row.layer.inertia, row.layer.loss
    return inertia * (1 - loss) if inertia and loss else inertia


def written_loss(loss: float | None) -> str | None:
    return loss_text(loss) if loss else None


def bar_gyration(here: Reinforcement) -> float | None:
    """The least, after rust. None if all the bars are round, since their diameter then tells it."""
    layers = [row.layer for row in here.steel if not row.layer.height]
    if not any(layer.bars and layer.bars.any_square for layer in layers):
        return None
    if not all(layer.bars for layer in layers):
        return None
    return min(
        group.gyration * math.sqrt(1 - (layer.loss or 0))
        for layer in layers
        if layer.bars
        for group in layer.bars.groups
    )


def leg_area(stirrups: FoundStirrups | None) -> float | None:
    """None for a sound round wire, whose diameter tells it."""
    return stirrups.leg_area if stirrups and (stirrups.flat or stirrups.loss) else None


def leg_diameter(stirrups: FoundStirrups | None) -> float | None:
    """For a flat or rusted leg, that of a round wire of the same area."""
    if not stirrups:
        return None
    if stirrups.flat or stirrups.loss:
        return math.sqrt(4 * stirrups.leg_area / math.pi)
    return stirrups.diameter


def hoop(here: Reinforcement) -> float | None:
    return hoop_thickness(*here.hoops) or None


def bent_area(here: Reinforcement) -> float | None:
    if not here.bent_bars:
        return None
    return here.bent_bars.bars.area(0) * (1 - greatest_loss(here.member))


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
        return anchorage.bars.perimeter(0) * math.sqrt(1 - greatest_loss(here.member))
    return None


def listed_area(here: Reinforcement) -> float | None:
    """The most steel that the member has at one face. Its bent bars must come from that."""
    return _area(heaviest_face(here.member)) if here.bent_bars else None


def heaviest_face(member: Member) -> list[Row]:
    lists = every_placed_layer(member)
    faces = (face for layers in lists for face in _faces(member.section, layers))
    return max(faces, key=_area)


def _faces(section: Section, layers: Layers) -> tuple[list[Row], list[Row]]:
    """The rows in the upper half, and those in the lower."""
    steel, half = rows(section, layers), section.full_depth / 2
    return [row for row in steel if row.depth < half], [row for row in steel if row.depth >= half]


def _area(steel: list[Row]) -> float:
    return sum(row.area for row in steel)
