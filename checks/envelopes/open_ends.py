"""Hogging along a span in which no bar's end is given.

It is checked over the supports and at mid-span only. Between them, a support's bars are taken to
run as far as the span's own top bars do not suffice. Lines are rows of shares, moments and limits.
"""

from collections.abc import Mapping

import numpy as np

from ...designs.model.member import Member
from ...mechanics.arrays import Floats
from .span_forces import HAIR, SpanForces
from .zones import Zone

_LEAST_REACH = 0.15
"""Of a span: a support's bars are shown to run at least so far."""
_NO_MIDDLE = np.array([[0.5], [0.0], [0.0]])


def between_points(member: Member, span: SpanForces, checked: Mapping[Zone, Floats]) -> Floats:
    """`checked` holds the line, of one place, of each of the span's hogging zones."""
    zones = {zone.start: zone for zone in checked}
    middle = checked[zones[0.5]] if 0.5 in zones else _NO_MIDDLE
    _, at_middle, own_limit = middle[:, 0]
    overhangs = member.beam.overhangs(span.index)

    def from_end(end: int) -> Floats:
        outwards, zone = slice(None, None, -1 if end else 1), zones.get(end)
        shares = span.shares[outwards]
        count = len(shares) if overhangs else int(abs(shares - end).searchsorted(0.5 + HAIR / 2))
        # The simplified rule gives a moment over the support, but no line of it.
        by_rule = zone is not None and member.analysis == "frame"
        moments = span.moments(zone or next(iter(checked)), by_rule)[outwards]
        line = np.array([shares, moments, np.full(len(shares), own_limit)])[:, :count]
        if zone:
            line = _with_support(line, checked[zone], at_middle, 1 if overhangs else _LEAST_REACH)
        return line[:, outwards]

    if overhangs:
        return from_end(0 if 0 in zones else 1)
    return np.hstack([from_end(0), middle, from_end(1)])


def _with_support(line: Floats, support: Floats, at_middle: float, reach: float) -> Floats:
    """`line` runs away from the support, with the limit of the span's own bars."""
    (end, at_support, limit), (shares, moments, own_limits) = support[:, 0], line
    # An approximate rule may give less over the support than the elastic line has beside it.
    moments = moments.clip(max=max(at_support, at_middle))
    needed = np.flatnonzero((moments > own_limits) | (abs(shares - end) < reach))
    last = min(needed[-1] + 1, len(shares) - 1)
    limits = np.where(moments > limit, np.maximum(limit, own_limits), limit)
    parts = [support, np.array([shares, moments, limits])[:, : last + 1]]
    if last < len(shares) - 1:
        parts.append(np.array([shares, moments, own_limits])[:, last:])
    return np.hstack(parts)
