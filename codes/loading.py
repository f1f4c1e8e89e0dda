"""A member's loads, put on its beam or its frame."""

from collections.abc import Mapping
from itertools import accumulate

from ..designs.member import Member
from ..designs.section import Section
from ..designs.stations import Station
from ..designs.supports import Portal
from ..mechanics import portal
from ..mechanics.beam import Beam, Load, uniform
from ..mechanics.envelope import Envelope, Method
from ..mechanics.section import sections


def envelope_of(station: Station, given: Mapping[str, float], scale: float = 1.0) -> Envelope:
    """The member's loads: dead on each span, live on each span, and then the point loads."""
    member = station.member
    assert member.loads
    across = station.location.kind == "cross-span"
    beam = Beam((station.span,)) if across else member.beam
    loads = uniform(beam, given["dead"]) + uniform(beam, given["live"], live=True)
    for point in member.loads.points:
        at = station.span / 2 if across else point.at  # its place across the slab is not known
        live = (point.live or 0) * given["live_factor"] * scale
        for force, is_live in (point.dead, False), (live, True):
            if force:
                loads.append(
                    point_load(beam, at, force * given["point_factor"], given["spread"], is_live)
                )
    if member.portal:
        return _portal(member, member.portal, loads, given["unit_weight"])
    method = Method(
        patterned=bool(given["patterned"]),
        reach=max(int(given["reach"]), 0) or None,
        span_fixity=given["span_fixity"],
        free_shares=(given["span_share"], given["support_share"]) if given["span_share"] else None,
        frame_relief=given["frame_relief"] or None,
    )
    return Envelope(beam, loads, method)


def _portal(member: Member, given: Portal, loads: list[Load], unit_weight: float) -> Envelope:
    """The stiffnesses are those of the concrete alone, as Thullie permits (1915, § 74)."""
    (span,), height = member.beam.spans, given.height
    _, beam = _area_and_inertia(member.section)
    area, column = _area_and_inertia(given.column.section)
    wind = [Load(0, given.wind * height, height / 2, height)] if given.wind else []
    wind += [Load(0, given.push.force, given.push.at)] if given.push else []
    return portal.PortalEnvelope(
        member.beam,
        [*loads, *portal.WIND_LOADS],
        portal=portal.Portal(span, height, beam / column * height / span, given.feet == "fixed"),
        wind=tuple(wind),
        column_weight=unit_weight * area,
    )


def _area_and_inertia(section: Section) -> tuple[float, float]:
    width, depth, flange = section.full_width, section.full_depth, section.flange or 0
    plain = sections(
        width, depth, 0, 0, web=section.web, flange=flange, shape=section.outline_shape
    )
    area, first, second = (float(each[0]) for each in plain.outline.above(plain.outline.depth))
    return area, second - first**2 / area


def point_load(
    beam: Beam, at: float, force: float, spread: float = 0.0, live: bool = False
) -> Load:
    """A load `at` this distance from the beam's left end, spread as far as its span permits."""
    ends = list(accumulate(beam.spans))
    span = next((i for i, end in enumerate(ends) if at <= end), len(ends) - 1)
    length = beam.spans[span]
    centre = min(max(at - (ends[span] - length), 0), length)
    return Load(span, force, centre, max(min(spread, 2 * centre, 2 * (length - centre)), 0), live)
