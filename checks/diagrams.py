"""The numbers behind a sheet's figures."""

import math
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..codes.inputs.batch import Batch
from ..designs.notation.units import Measure
from ..mechanics.arrays import Floats
from ..mechanics.numerics.searches import greatest_factors
from ..mechanics.statics import envelope
from .evaluation.outcomes import Evaluation
from .load_trials import LoadTrials
from .results.detail import Detail

_RAYS = 24
_POINTS_PER_SPAN = 50
_BESIDE = 1e-7
"""Of a span: a second point just before each load, where the shear jumps."""


class Envelopes(NamedTuple):
    """Along the whole member: the greatest and least moment and shear, each (2, points)."""

    x: Floats
    moment: Floats
    shear: Floats


def envelopes(detail: Detail) -> Envelopes | None:
    """None for a member that is given by its forces, or spans two ways."""
    member = detail.member
    if not (member.loads and detail.stations) or member.cross_span:
        return None
    parts = []
    for span, start in enumerate([0.0, *accumulate(member.beam.spans[:-1])]):
        # A point load's spread may depend on the span, so each is drawn as its own station saw it.
        station = min(detail.stations, key=lambda i: _distance(detail, i, span))
        if not (found := detail.analysis.solved_with(station)):
            return None
        structure, length = found[0].only(found[1]).structure, member.beam.spans[span]
        breaks = structure.free[span].breaks()[1:-1].ravel() / length
        shares = np.unique([*np.linspace(0, 1, _POINTS_PER_SPAN + 1), *breaks, *(breaks - _BESIDE)])
        peaks = [
            detail.analysis.place(i) for i in detail.stations if detail.location(i).kind == "span"
        ]
        marks = [(each.at - start) / length for each in peaks if each]
        shares = np.unique([*shares, *(x for x in marks if 0 < x < 1)])
        lines = [
            of(structure, span, shares, sense).whole[:, 0]
            for of in (envelope.moments, envelope.shears)
            for sense in (1, -1)
        ]
        parts.append(np.array([start + shares * length, *lines]))
    joined = np.hstack(parts)
    return Envelopes(joined[0], joined[1:3], joined[3:])


def _distance(detail: Detail, station: int, span: int) -> float:
    location = detail.location(station)
    if location.kind not in ("span", "support"):
        return math.inf
    return abs(location.index - (0.5 if location.kind == "support" else 0) - span)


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
    wanted = rules.checks_in("normal-stress", "buckling")
    utilisation = Evaluation(rules, batch, wanted).summary.utilisation
    guess = 1 / np.where(utilisation > 0, utilisation, 1)
    factors, beyond = greatest_factors(LoadTrials(rules, batch, wanted), guess, 2e-3)
    factors = np.where(np.isfinite(beyond), factors, 0)
    return moments * factors, forces * factors
