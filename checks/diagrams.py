"""The pairs of moment and axial force that a regulation permits a section."""

import math

import numpy as np

from ..codes.inputs.batch import Batch
from ..designs.model.forces import Forces
from ..designs.notation.units import Measure
from ..mechanics.arrays import Floats
from ..mechanics.numerics.searches import greatest_factors
from .evaluation.outcomes import Evaluation
from .load_trials import LoadTrials
from .results.detail import Detail

_RAYS = 24


def permitted_region(detail: Detail) -> tuple[Floats, Floats]:
    """The moments and compressive forces on the edge of what the code's stress limits permit."""
    member, rules = detail.member, detail.rules
    section = member.section
    force = section.full_width * section.full_depth * 10
    half = (np.arange(_RAYS) / (_RAYS - 1)).clip(1e-3, 1 - 1e-3) * math.pi / 2
    angles = np.concatenate([-half[::-1], half])
    moments, forces = force * section.full_depth / 5 * np.sin(angles), force * np.cos(angles)
    unit_moment, unit_force = Measure(1, "kg*cm"), Measure(1, "kg")
    rays = [
        {"moment": unit_moment.times(moment), "axial": unit_force.times(axial)}
        for moment, axial in zip(moments, forces, strict=True)
    ]
    batch = Batch(
        [member.model_copy(update={"forces": Forces.model_construct(None, **ray)}) for ray in rays]
    )
    wanted = rules.checks_in("normal-stress", "buckling")
    utilisation = Evaluation(rules, batch, wanted).summary.utilisation
    guess = 1 / np.where(utilisation > 0, utilisation, 1)
    factors, beyond = greatest_factors(LoadTrials(rules, batch, wanted), guess, 2e-3)
    factors = np.where(np.isfinite(beyond), factors, 0)
    return moments * factors, forces * factors
