"""A member cut into its critical sections, each with the steel that it has there."""

import math
from typing import NamedTuple

from .details import BentBars, Place, Stirrups
from .member import Member
from .places import Location, places
from .rows import Row, rows
from .supports import Portal

_USUAL = Place.model_construct()


class Station(NamedTuple):
    member: Member
    location: Location
    first: bool
    """The checks of the member as a whole are made here."""
    span: float
    """Over a support, the shorter span beside it. NaN if the member gives none."""
    steel: tuple[Row, ...]
    stirrups: Stirrups | None
    bent_bars: BentBars | None


def stations(member: Member) -> list[Station]:
    locations = places(member)
    first = next((each for each in locations if each.kind == "span"), locations[0])
    return [_station(member, location, location is first) for location in locations]


def _portal_column(member: Member, portal: Portal) -> Member:
    """A frame's column as a member. Its ties are its stirrups too."""
    ties = portal.column.ties
    stirrups = ties and Stirrups(legs=2, diameter=ties.diameter, spacing=ties.spacing)
    beams_own = dict.fromkeys(("bent_bars", "anchorage", "rib_spacing", "clear_span"))
    changes = {"type": "column", "stirrups": stirrups, **beams_own, **dict(portal.column)}
    return member.model_copy(update=changes)


def _station(member: Member, location: Location, first: bool) -> Station:
    if member.portal and location.kind in ("column", "column-axial"):
        member = _portal_column(member, member.portal)
    place = member.at.get(location.name or "", _USUAL) if member.at else _USUAL
    layers = member.bars
    span: float = member.span or math.nan
    if location.kind == "cross-span":
        layers, span = member.cross_bars or (), member.cross_span or math.nan
    elif location.kind == "support":
        layers = member.bars if member.support_bars is None else member.support_bars
        span = min(member.beam.spans[max(location.index - 1, 0) : location.index + 1])
    elif member.spans:
        span = member.spans[location.index if location.kind == "span" else 0]
    return Station(
        member,
        location,
        first,
        span,
        rows(member.section, layers if place.bars is None else place.bars),
        place.stirrups or member.stirrups,
        place.bent_bars or member.bent_bars,
    )
