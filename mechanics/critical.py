"""The design forces at the critical sections of a beam, one share per load."""

from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .beam import deflections
from .envelope import Envelope, Sense

_NOISE = 1e-9


@dataclass(frozen=True, slots=True)
class Critical:
    """A moment and the greatest shear that the same bars meet. The shear's sum is not negative."""

    moment: Floats
    shear: Floats
    position: float = 0.0
    """In a span, how far from its left end the moment acts."""


def in_span(envelope: Envelope, span: int) -> Critical:
    """The greatest sagging moment, and the greatest shear wherever the span may sag."""
    moments = envelope.moments(span, 1)
    total = moments.sum(axis=0)
    sagging = total > _NOISE * abs(total).max()
    turns = np.flatnonzero(sagging[:-1] != sagging[1:])
    share = np.clip(total[turns] / (total[turns] - total[turns + 1]), 0, 1)
    shears = [
        part
        for side in _both_shears(envelope, span)
        for part in (side[:, sagging], (1 - share) * side[:, turns] + share * side[:, turns + 1])
    ]
    position = envelope.x(span)[total.argmax()]
    return Critical(_greatest(moments), _greatest(np.hstack(shears)), position)


def at_support(envelope: Envelope, support: int) -> Critical:
    """The greatest hogging moment at a support, and the greatest shear on either side of it."""
    sides = _beside(envelope, support)
    moments = np.column_stack([-envelope.moments(span, -1)[:, end] for span, end in sides])
    shears = [side[:, end] for span, end in sides for side in _both_shears(envelope, span)]
    return Critical(-_greatest(moments), _greatest(np.column_stack(shears)))


def hogging_in_span(envelope: Envelope, span: int) -> Critical:
    """The hogging moment that loads elsewhere cause at mid-span, if any."""
    x = envelope.x(span)
    # An approximate rule says nothing of mid-span hogging, so the elastic line is used.
    elastic = envelope.pattern(envelope.elastic[span].moment, -1)
    moment = -_greatest(-elastic[:, [abs(x - x[-1] / 2).argmin()]])
    return Critical(moment, 0 * moment, x[-1] / 2)


def sagging_at_support(envelope: Envelope, support: int) -> Critical:
    """The sagging moment that loads elsewhere cause over a support, if any."""
    moments = [envelope.moments(span, 1)[:, end] for span, end in _beside(envelope, support)]
    moment = _greatest(np.column_stack(moments))
    return Critical(moment, 0 * moment)


def column_head_moment(envelope: Envelope, support: int) -> float:
    """The greatest difference of the fixed-end moments that meet over a column (Thullie, § 76)."""
    difference = sum(
        envelope.fixed_end_moments(span)[end] * (1 if end == 0 else -1)
        for span, end in _beside(envelope, support)
    )
    effects = np.asarray(difference)[:, None]
    return float(max(envelope.pattern(effects, 1).sum(), -envelope.pattern(effects, -1).sum()))


def greatest_deflection(envelope: Envelope, span: int) -> float:
    """EJ times the greatest deflection of a span."""
    each = deflections(envelope.beam, span, envelope.elastic[span])
    return float(envelope.pattern(each, 1).sum(axis=0).max())


def bond_shear(envelope: Envelope, span: int, anchored: float) -> float:
    """The greatest M / (c + x) from either end, c being the bar's length beyond the support.

    It takes the place of Q in the mean bond stress (Thullie 1915, § 49, equations 205 and 207).
    """
    x, moment = envelope.x(span), envelope.moments(span, 1).sum(axis=0)
    return float((moment / (anchored + np.minimum(x, x[-1] - x))).max())


def _both_shears(envelope: Envelope, span: int) -> list[Floats]:
    senses: tuple[Sense, Sense] = (1, -1)
    return [sense * envelope.shears(span, sense) for sense in senses]


def _beside(envelope: Envelope, support: int) -> list[tuple[int, int]]:
    """The spans that meet at a support, each with the index of its end there."""
    sides = (support - 1, -1), (support, 0)
    return [(span, end) for span, end in sides if 0 <= span < len(envelope.beam.spans)]


def _greatest(effects: Floats) -> Floats:
    """The column with the greatest sum, or zeros if no sum is positive."""
    total = effects.sum(axis=0)
    if not total.size or total.max() <= _NOISE * abs(effects).max():
        return np.zeros(len(effects))
    return effects[:, total.argmax()]
