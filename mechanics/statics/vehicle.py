"""The places at which a vehicle is tried."""

from collections.abc import Iterable

import numpy as np

from ..arrays import Floats, Indices

STEPS = 200
"""In one span."""
_LEVELS = 80
"""Of its effect on a span that it does not stand on."""


def places(
    gaps: Floats, origin: float, length: float, marks: Iterable[float], hair: float
) -> Floats:
    """(axles, positions): the vehicle all along one span, travelling either way.

    Each axle also stands just left and just right of each mark, where a shear force jumps.
    """
    marks = np.add.outer([0, length, *marks], [-4 * hair, 4 * hair]).ravel()
    steps = np.linspace(0, length, STEPS + 1)
    behind = np.concatenate([[0], np.cumsum(gaps)])
    found = []
    for offsets in (behind, -behind) if len(gaps) else (behind,):
        for own in offsets:
            # Once the axle to its left is on the span, that one's steps take over.
            gap = (own - offsets[offsets < own]).min(initial=np.inf)
            at = np.concatenate([steps[steps <= gap], marks])
            found.append(origin + np.add.outer(offsets - own, at))
    return np.concatenate(found, axis=1)


def spread_evenly(effects: Floats) -> Indices:
    """Some positions whose effects are spread evenly from the least to the greatest."""
    levels = np.linspace(effects.min(), effects.max(), _LEVELS)
    return np.unique(abs(effects - levels[:, None]).argmin(axis=1))
