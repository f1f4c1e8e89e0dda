"""The numbers behind a sheet's figures."""

import math
from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from ..codes.batch import Batch
from ..codes.loading import envelope_of
from ..designs.units import Measure
from ..mechanics.arrays import Floats
from .detail import Detail
from .outcomes import Evaluation
from .search import bracket

_RAYS = 24
_POINTS_PER_SPAN = 50
_NORMAL_STRESS_CHECKS = ("concrete-", "steel-", "buckling")
_OF_THE_PLANE = (
    "sigma_b", "sigma_e", "sigma_ec", "x", "h", "h_near", "M_s", "J_id", "F_id", "y_s", "N", "b_ef",
    "top", "cracked", "uncracked", "stretched", "centric", "steel_in_compression",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class StressPlane:
    """The concrete's stress line at the two faces, compression positive, and the steel's."""

    top: float
    bottom: float
    cracked: bool
    steel: tuple[tuple[float, float], ...]
    """Depth and stress of the outermost steel, tension positive."""
    effective_width: float


def stress_plane(detail: Detail, station: int) -> StressPlane | None:
    """From the same values that the working prints. None if the rule set does not have them."""
    if not all(name in detail.rules.definitions for name in _OF_THE_PLANE):
        return None
    v = {name: detail.value(name, station) for name in _OF_THE_PLANE}
    depth = detail.value("d", station)

    def level(from_compressed: float) -> float:
        return from_compressed if v["top"] != 0 else depth - from_compressed

    steel = [(level(v["h"]), v["sigma_e"])] if v["sigma_e"] > 0 else []
    if v["steel_in_compression"] == 1:
        steel.append((level(v["h_near"]), -v["sigma_ec"]))
    if v["cracked"] == 1:
        near, far = v["sigma_b"], v["sigma_b"] * (1 - depth / v["x"])
        top, bottom = (near, far) if v["top"] else (far, near)
    elif v["centric"] == 1 or v["stretched"] == 1:
        top = bottom = v["sigma_b"]
    elif v["uncracked"] == 1:
        mean, slope = v["N"] / v["F_id"], v["M_s"] / v["J_id"]
        top, bottom = mean + slope * v["y_s"], mean - slope * (depth - v["y_s"])
    else:
        return None
    if not math.isfinite(top + bottom + sum(y + stress for y, stress in steel)):
        return None
    return StressPlane(top, bottom, v["cracked"] == 1, tuple(steel), v["b_ef"])


@dataclass(frozen=True, slots=True)
class Envelopes:
    """Along the whole member: the greatest and least moment and shear, each (2, points)."""

    x: Floats
    moment: Floats
    shear: Floats


def envelopes(detail: Detail) -> Envelopes | None:
    """None for a member that is given by its forces, or spans two ways."""
    member, calls = detail.member, detail.rules.solvers.values()
    call = next((call for call in calls if call.method == "beam"), None)
    if not (call and member.loads and detail.stations) or member.cross_span:
        return None
    starts = [0.0, *accumulate(member.beam.spans)]
    parts = []
    for span, start in enumerate(starts[:-1]):
        # A point load's spread may depend on the span, so each is drawn as its own station saw it.
        station = min(detail.stations, key=lambda i: _distance(detail, i, span))
        given = {key: detail.reader.value(f, station) for key, f in call.arguments.items()}
        if not all(map(math.isfinite, given.values())):
            return None
        envelope = envelope_of(detail.batch.stations[station], given)
        lines = [
            of(span, s).sum(axis=0) for of in (envelope.moments, envelope.shears) for s in (1, -1)
        ]
        parts.append(_thinned(np.array([start + envelope.x(span), *lines])))
    joined = np.hstack(parts)
    return Envelopes(joined[0], joined[1:3], joined[3:])


def _distance(detail: Detail, station: int, span: int) -> float:
    location = detail.location(station)
    if location.kind not in ("span", "support"):
        return math.inf
    return abs(location.index - (0.5 if location.kind == "support" else 0) - span)


def _thinned(lines: Floats) -> Floats:
    """Enough points to draw, with every jump and peak among them."""
    count = lines.shape[1]
    close = np.flatnonzero(np.diff(lines[0]) < np.ptp(lines[0]) / count / 100)
    even = np.linspace(0, count - 1, _POINTS_PER_SPAN + 1).astype(int)
    keep = np.concatenate([even, close, close + 1, lines.argmax(axis=1), lines.argmin(axis=1)])
    return lines[:, np.unique(keep)]


def permitted_region(detail: Detail) -> tuple[Floats, Floats]:
    """The moments and compressive forces on the edge of what the code's stress limits permit."""
    member, rules = detail.member, detail.rules
    assert member.forces
    section = member.section
    force = section.full_width * section.full_depth * 10
    half = (np.arange(_RAYS) / (_RAYS - 1)).clip(1e-3, 1 - 1e-3) * math.pi / 2
    angles = np.concatenate([-half[::-1], half])
    moments, forces = force * section.full_depth / 5 * np.sin(angles), force * np.cos(angles)
    unit_moment, unit_force = Measure(1, "kg*cm"), Measure(1, "kg")
    rays = [
        {"moment": unit_moment.times(moment), "axial": unit_force.times(axial), "shear": None}
        for moment, axial in zip(moments, forces, strict=True)
    ]
    batch = Batch(
        [member.model_copy(update={"forces": member.forces.model_copy(update=ray)}) for ray in rays]
    )
    wanted = [name for name in rules.checks if name.startswith(_NORMAL_STRESS_CHECKS)]
    utilisation = Evaluation(rules, batch, wanted).summary.utilisation
    guess = 1 / np.where(utilisation > 0, utilisation, 1)
    factors, beyond = bracket(rules, batch, guess, 2e-3, wanted)
    factors = np.where(np.isfinite(beyond), factors, 0)
    return moments * factors, forces * factors
