"""The statics of a beam, as a rule set calls it."""

from collections.abc import Iterable, Mapping

import numpy as np

from ..designs.stations import Station
from ..mechanics import critical, portal, wall
from ..mechanics.arrays import Flags, Floats
from ..mechanics.beam import uniform
from ..mechanics.envelope import Envelope
from .batch import Batch
from .loading import envelope_of, point_load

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


def forces(batch: Batch, needed: Flags, given: Mapping[str, Floats]) -> dict[str, Floats]:
    found = {name: np.full(len(batch), np.nan) for name in OUTPUTS}
    last_key: tuple[object, ...] = (None,)
    envelope = None
    for i in _loaded(batch, needed, given.values()):
        station = batch.stations[i]
        if station.location.kind in ("column", "column-axial"):  # the beam's stations come first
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
    if location.kind == "column-axial":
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
            loads += [point_load(beam, point.at, point.force) for point in test.points]
            found[i] = critical.greatest_deflection(Envelope(beam, loads), span)
    return {"deflection": found}
