"""The statics of a beam, as a rule set calls it."""

from collections.abc import Iterable, Mapping
from itertools import accumulate

import numpy as np

from ..designs.member import Member
from ..designs.section import Section
from ..designs.stations import Station
from ..designs.supports import Portal
from ..mechanics import critical, portal, wall
from ..mechanics.arrays import Flags, Floats
from ..mechanics.beam import Beam, Load, uniform
from ..mechanics.envelope import Envelope, Method
from ..mechanics.outline import Shape
from ..mechanics.section import sections
from .batch import Batch

ARGUMENTS = (
    "dead", "live", "live_factor", "point_factor", "spread", "patterned", "reach",
    "span_fixity", "span_share", "support_share", "frame_relief", "anchored", "unit_weight",
)  # fmt: skip
OUTPUTS = (
    "dead_moment", "live_moment", "point_moment", "dead_shear", "live_shear", "point_shear",
    "position", "deflection", "bond_shear", "column_moment", "moment", "shear", "axial",
    "stiffness",
)  # fmt: skip
"""The dead and live outputs are coefficients: of g·l² and p·l², or for shears of g·l and p·l."""

_SECTIONS = {
    ("span", False): critical.in_span,
    ("cross-span", False): critical.in_span,
    ("span", True): critical.hogging_in_span,
    ("support", False): critical.at_support,
    ("support", True): critical.sagging_at_support,
}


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
                    _point(beam, at, force * given["point_factor"], given["spread"], is_live)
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
    (_, beam), (area, column) = (
        _area_and_inertia(member.section),
        _area_and_inertia(given.column.section),
    )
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
    shape = {"round": Shape.ROUND, "octagon": Shape.OCTAGON}.get(section.shape or "", Shape.TEE)
    sizes = section.full_width, section.full_depth
    outline = sections(
        *sizes, 0, 0, web=section.web, flange=section.flange or 0, shape=shape
    ).outline
    area, first, second = (float(each[0]) for each in outline.above(outline.depth))
    return area, second - first**2 / area


def _point(beam: Beam, at: float, force: float, spread: float = 0.0, live: bool = False) -> Load:
    """A load `at` this distance from the beam's left end, spread as far as its span permits."""
    ends = list(accumulate(beam.spans))
    span = next((i for i, end in enumerate(ends) if at <= end), len(ends) - 1)
    length = beam.spans[span]
    centre = min(max(at - (ends[span] - length), 0), length)
    return Load(span, force, centre, max(min(spread, 2 * centre, 2 * (length - centre)), 0), live)


def forces(batch: Batch, needed: Flags, given: Mapping[str, Floats]) -> dict[str, Floats]:
    found = {name: np.full(len(batch), np.nan) for name in OUTPUTS}
    last_key: tuple[object, ...] = (None,)
    envelope = None
    for i in _loaded(batch, needed, given.values()):
        station = batch.stations[i]
        if station.location.kind in ("column", "foot"):  # the beam's stations come first
            if isinstance(envelope, portal.PortalEnvelope) and last_key[0] == batch.owner[i]:
                _store(found, i, _in_column(station, envelope))
            continue
        own = {name: float(values[i]) for name, values in given.items()}
        key = batch.owner[i], station.location.kind == "cross-span", own
        if envelope is None or key != last_key:
            last_key, envelope = key, envelope_of(station, own, batch.scale[i])
        _store(found, i, _at_station(station, envelope, own, bool(batch["deflects"][i])))
    return found


def _store(found: dict[str, Floats], station: int, values: Mapping[str, float]) -> None:
    for name, value in values.items():
        found[name][station] = value


def _in_column(station: Station, envelope: portal.PortalEnvelope) -> dict[str, float]:
    location = station.location
    if location.kind == "foot":
        return envelope.column(location.index, None)._asdict()
    return envelope.column(location.index, 1 if location.reversed else -1)._asdict()


def wall_fixity(batch: Batch, needed: Flags, given: Mapping[str, Floats]) -> dict[str, Floats]:
    """The share of full fixity that the weaker of a member's walls can give."""
    held = forces(batch, needed, given)
    share = np.ones(len(batch))
    for i in np.flatnonzero(needed & (batch["at_fixed_end"] == 1) & np.isfinite(held["moment"])):
        if bearing := batch.stations[i].member.bearing:
            holding = bearing.weight * bearing.thickness / 2
            share[i] = wall.fixity(held["moment"][i], held["shear"][i], bearing.length, holding)
    return {"fixity": np.minimum.reduceat(share, batch.starts[:-1])[batch.owner]}


def _loaded(batch: Batch, needed: Flags, given: Iterable[Floats]) -> list[int]:
    known = np.isfinite(list(given)).all(axis=0)
    return [int(i) for i in np.flatnonzero(needed & known & (batch["by_loads"] == 1))]


def _at_station(
    station: Station, envelope: Envelope, given: Mapping[str, float], deflects: bool
) -> dict[str, float]:
    location, count, span = station.location, len(envelope.beam.spans), station.span
    worst = _SECTIONS[location.kind, location.reversed](envelope, location.index)
    found = {"moment": worst.moment.sum(), "shear": worst.shear.sum()}
    if isinstance(envelope, portal.PortalEnvelope):
        found |= {"axial": envelope.thrust(worst.moment), "stiffness": envelope.portal.stiffness}
    for effect, shares, arm in ("moment", worst.moment, span**2), ("shear", worst.shear, span):
        for name, part in ("dead", shares[:count]), ("live", shares[count : 2 * count]):
            found[f"{name}_{effect}"] = part.sum() / (given[name] * arm) if given[name] else 0.0
        found[f"point_{effect}"] = shares[2 * count :].sum()
    if location.kind == "support":
        if envelope.method.frame_relief:
            found["column_moment"] = critical.column_head_moment(envelope, location.index)
    else:
        found["position"] = worst.position
        if count == 1 and given["anchored"] > 0:
            found["bond_shear"] = critical.bond_shear(envelope, 0, given["anchored"])
    if deflects:
        found["deflection"] = critical.greatest_deflection(envelope, min(location.index, count - 1))
    return found


def test_deflection(batch: Batch, needed: Flags, given: Mapping[str, Floats]) -> dict[str, Floats]:
    """EJ times the greatest deflection of the tested span under the test load alone."""
    found = np.full(len(batch), np.nan)
    for i in _loaded(batch, needed, given.values()):
        member = batch.stations[i].member
        if test := member.load_test:
            beam, span = member.beam, test.span - 1
            loads = [uniform(beam, given["load"][i])[span]]
            loads += [_point(beam, point.at, point.force) for point in test.points]
            found[i] = critical.greatest_deflection(Envelope(beam, loads), span)
    return {"deflection": found}
