"""The load case and the place behind a figure of `envelope.py`, for one member."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from . import envelope
from .governing import NOISE
from .span import Span
from .structure import Structure


class WorstCase(NamedTuple):
    effect: float
    on: Flags
    places: Floats
    """Where each load starts, which says where a vehicle stands."""
    reading: int
    x: float
    """From the span's left end."""


def of_deflection(structure: Structure, span: int) -> WorstCase:
    if structure.scheme.overhangs(span):
        driven = structure.driven_everywhere()
        return _worst(case for each in driven for case in _cases(each, envelope.tip(each, span)))
    loaded, shares = structure.driven(span), np.linspace(0, 1, envelope.DEFLECTION_POINTS)[:-1]
    readings = loaded.elastic(span)
    x = shares[envelope.along(loaded, readings, Span.deflections, shares, 1).whole.argmax()]
    x = x * structure.lengths[span]
    return _worst(_cases(loaded, (each.deflections(x) for each in readings), x))


def of_bond_shear(structure: Structure, span: int, anchored: float) -> WorstCase:
    loaded, shares = structure.driven(span), np.linspace(0, 1, envelope.BOND_POINTS)
    readings, effect = loaded.elastic(span), partial(envelope.mean_shear, np.array([anchored]))
    share = shares[envelope.along(loaded, readings, effect, shares, 1).whole.argmax()]
    places = [share * structure.lengths[span], *structure.free[span].breaks()[1:-1]]
    return _worst(
        case for x in places for case in _cases(loaded, (effect(each, x) for each in readings), x)
    )


def of_column_head(structure: Structure, support: int) -> WorstCase:
    return _worst(
        case
        for each in structure.driven_everywhere()
        for sense in (1, -1)
        for case in _cases(each, [sense * envelope.unbalanced_moment(each, support)])
    )


def of_reaction(structure: Structure, support: int, sense: int = 1) -> WorstCase:
    """The greatest, or the least if `sense` is −1, with as much fixity as is sure."""
    row = structure.scheme.supports.index(support)
    return _worst(
        case
        for each in structure.driven_everywhere()
        for case in _cases(each, [sense * envelope.on_supports(each, envelope.LEAST_FIXED)[row]])
    )


def _cases(
    structure: Structure, readings: Iterable[Floats], x: Floats | None = None
) -> Iterator[WorstCase]:
    """The worst of each reading, from each load's effect in it."""
    loads = structure.loads
    for reading, effects in enumerate(readings):
        each = loads.actions.summed(effects)
        on = loads.actions.harmful(each - NOISE * abs(each).max())
        totals = (each * on).sum(axis=0)[:, 0]
        best = int(totals.argmax())
        place = 0.0 if x is None else float(x.item())
        yield WorstCase(totals[best], on[:, best, 0], loads.start[:, best, 0], reading, place)


def _worst(cases: Iterable[WorstCase]) -> WorstCase:
    """Of equal ones, the first."""
    best, *others = cases
    for case in others:
        if case.effect > best.effect + NOISE * abs(best.effect):
            best = case
    return best
