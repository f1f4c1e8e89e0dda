"""The load cases worth trying in a span, as rows that say which actions are on."""

from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np

from ..arrays import Flags, Floats, Indices
from .loads import DEAD, Actions
from .span import Span
from .structure import Structure

FEW_ACTIONS = 8
"""Up to so many live actions, every set of them is tried."""
_SEVERAL_ACTIONS = 12
"""The same for a member that is solved by itself, and has no vehicle to multiply the cases."""
_PROBES = 21
_MOST_NEIGHBOURS = 4096
_PARALLEL = 1e-7


def tries_every_set(structure: Structure) -> bool:
    actions = structure.loads.actions
    live = actions.count - 1
    only_uniform = live - len(actions.rivals) <= structure.scheme.count
    return live <= (FEW_ACTIONS if only_uniform or structure.gaps is not None else _SEVERAL_ACTIONS)


def load_cases(structure: Structure, readings: Sequence[Span], marks: Iterable[float]) -> Flags:
    """(cases, actions). The dead load alone is the first.

    k actions span a polygon in the plane of M and Q, or of M and N. Where they are many, only its
    2k corners are tried, as they are at several places and at the `marks`, which are shares of the
    span.
    """
    actions = structure.loads.actions
    if tries_every_set(structure):
        return _possible(_every_set(actions.count), actions)
    shares = np.array([*np.linspace(0, 1, _PROBES), *marks]).clip(1e-6, 1 - 1e-6)
    found = [np.zeros((1, actions.count), bool)]
    for span in readings:
        span = span.take(np.arange(len(span.length)), np.zeros(len(span.length), int))
        x = shares[:, None, None, None] * span.length
        effects = span.at(x, x)
        moment = actions.summed(effects.moment) / span.length
        for force in effects.shear, span.axial + 0 * x:
            if force.any():
                found.append(_corners(moment, actions.summed(force)))
    corners = _distinct(np.concatenate(found))
    # A vehicle, which is the last action, and each wind are tried with every one of these.
    for action in actions.count - 1, *actions.rivals:
        corners = np.concatenate([corners, corners ^ (np.arange(actions.count) == action)])
    return _possible(_distinct(corners), actions)


def neighbours(cases: Flags, actions: Actions) -> Flags:
    """These cases with one action switched, or with two if that does not make too many."""
    for _ in range(2):
        if cases.size > _MOST_NEIGHBOURS:
            break
        cases = _distinct(
            (cases[:, None] ^ np.eye(actions.count, dtype=bool)).reshape(-1, actions.count)
        )
    return _possible(cases, actions)


@cache
def _every_set(count: int) -> Flags:
    """The bits of the odd numbers. The lowest bit, which is always set, is the dead load."""
    odd = np.arange(1, 2**count, 2)
    return np.asarray((odd[:, None] >> np.arange(count)) & 1, bool)


def _possible(cases: Flags, actions: Actions) -> Flags:
    """Those in which no two rivals act together."""
    return np.asarray(cases[cases[:, list(actions.rivals)].sum(axis=1) <= 1])


def _distinct(cases: Flags) -> Flags:
    """Each case once, with the dead load on. Packed into bytes, a row sorts as one value."""
    cases[:, DEAD] = True
    packed = np.packbits(cases, axis=1)
    keys = np.ascontiguousarray(packed).view(f"V{packed.shape[1]}").ravel()
    return cases[np.unique(keys, return_index=True)[1]]


def _corners(one: Floats, other: Floats) -> Flags:
    """As a direction turns, an action goes on or off whenever it is at right angles to it."""
    one, other = (np.moveaxis(each, 1, -1).reshape(-1, each.shape[1]) for each in (one, other))
    angle = np.arctan2(other, one)
    turns = np.sort(np.hstack([angle + np.pi / 2, angle - np.pi / 2]) % (2 * np.pi))
    width = np.diff(turns, append=turns[:, :1] + 2 * np.pi)
    direction = (turns + width / 2)[..., None]
    along = one[:, None] * np.cos(direction) + other[:, None] * np.sin(direction)
    return np.asarray((along > 0)[width > _PARALLEL])


def outermost(axial: Floats, moment: Floats, count: int, noise: Floats) -> Indices:
    """(count, members): of points (N, M), the corners of the outline on the side of great M.

    M is −∞ for a point that does not count. The greatest M comes first, and stands again in place
    of corners that do not exist. If there are more than `count`, those that stand out least go.
    """
    # Start from the highest point and the two ends, and keep adding the one that stands out most.
    ends = [np.where(np.isfinite(moment), way * axial + 1e-6 * moment, -np.inf) for way in (-1, 1)]
    chosen = [each.argmax(axis=0) for each in (moment, *ends)]
    outside = np.arange(len(axial))
    while len(chosen) < count and outside.size:
        corners = (np.take_along_axis(each, np.array(chosen), 0) for each in (axial, moment))
        above = _above(axial[outside], moment[outside], *corners)
        farthest = outside[above.argmax(axis=0)]
        chosen.append(np.where(above.max(axis=0) > noise, farthest, chosen[0]))
        outside = outside[(above > noise).any(axis=1)]
    chosen += [chosen[0]] * (count - len(chosen))
    return np.array(chosen[:count])


def _above(axial: Floats, moment: Floats, corner_axial: Floats, corner_moment: Floats) -> Floats:
    """How far each point lies above the line through the corners, or else 0."""
    order = corner_axial.argsort(axis=0)
    n, m = (np.take_along_axis(each, order, 0) for each in (corner_axial, corner_moment))
    before = np.clip((axial[:, None] >= n).sum(axis=1) - 1, 0, len(n) - 2)
    n_0, n_1, m_0, m_1 = (
        np.take_along_axis(each, before + i, 0) for each in (n, m) for i in (0, 1)
    )
    with np.errstate(invalid="ignore", divide="ignore"):
        share = np.nan_to_num((axial - n_0) / (n_1 - n_0)).clip(0, 1)
        return np.asarray(np.fmax(moment - (m_0 + (m_1 - m_0) * share), 0))
