"""The greatest forces that a section carries.

A plane of strain is a direction, and a share of the way to the limiting strains. For one share the
directions trace a closed curve of N and M. The failure envelope is the outline of all these
curves, where the moment at a constant axial force has its peak (Szalai 1970, §§ 2, 6). Whatever
the search returns is in equilibrium within the limits, so a miss can only understate.
"""

from functools import lru_cache

import numpy as np

from ..arrays import Flags, Floats
from .section import NonlinearSection, State

# A shallow compressed zone needs finer steps: they cluster where a face's strain changes sign.
_SHALLOW = np.geomspace(1e-5, 0.05, 6)
_DIRECTIONS = np.unique(
    np.r_[np.linspace(-0.75, 1.25, 65) * np.pi, _SHALLOW - np.pi / 2, np.pi - _SHALLOW]
)
_SHARES, _ZOOMS = 11, 5
_PARTS, _NARROWINGS = 8, 7
_SAME = 1e-6


@lru_cache(maxsize=4096)
def at_axial(section: NonlinearSection, axial: float) -> State | None:
    """The most sagging moment at this axial force. None if no plane balances the force."""
    return _state(_peaks(section, _levels(np.array([axial])), _ZOOMS)[0])


@lru_cache(maxsize=4096)
def along_ray(section: NonlinearSection, axial: float, moment: float) -> State | None:
    """Failure when both forces rise in proportion. None if the section carries no such pair."""
    depth = section.profile.depth
    state = _state(_peaks(section, np.array([[0, 0, axial, moment / depth]]), _ZOOMS)[0])
    if not state or state.axial * axial + state.moment * moment / depth**2 <= 0:
        return None
    size = abs(state.axial) + abs(state.moment) / depth
    if size < _SAME * section.state(1, 1).axial:
        return None
    # At the peak of a centric load the plane is free to tilt, so the level one is preferred.
    strain = max(state.top, state.bottom) if axial > 0 else -section.materials.rupture
    level = section.state(strain, strain)
    apart = abs(level.axial - state.axial) + abs(level.moment - state.moment) / depth
    return level if apart < _SAME * size else state


def at_limit(section: NonlinearSection, axial: float = 0.0) -> State | None:
    """The sagging state in which the first limiting strain is reached, past the peak or not."""
    return _state(path(section, axial, np.ones(1))[0])


def under(section: NonlinearSection, moment: float) -> State | None:
    """The state under a sagging moment alone, if it stays within the limits."""
    low, high = 1e-9, 1.0
    for _ in range(_NARROWINGS):
        shares = np.linspace(low, high, _SHARES)
        states = path(section, 0.0, shares)
        above = int(np.argmax(states[:, 3] >= moment))
        if not above:
            return None
        low, high = shares[above - 1 : above + 1]
    return _state(states[above])


def path(section: NonlinearSection, axial: float, shares: Floats) -> Floats:
    """The sagging states at one axial force, a row for each share. NaN where there is none."""
    return _farthest(section, _levels(np.full(len(shares), axial)), shares)[:, :4]


def envelope(section: NonlinearSection, points: int = 72) -> tuple[Floats, Floats]:
    """The axial forces and moments round the failure envelope, from tension to tension."""
    least, most = (State(*each) for each in _level_states(section)[[0, -1]])
    steps = (1 - np.cos(np.linspace(0, np.pi, points // 2 + 1)[1:-1])) / 2
    lines = _levels(least.axial + (most.axial - least.axial) * steps)
    sagging = _peaks(section, lines, 2)
    hogging = _peaks(section.turned(), lines, 2)[::-1] * [1, 1, 1, -1]
    states = np.vstack([least, sagging, most, hogging, least])
    return states[:, 2], states[:, 3]


def _levels(axial: Floats) -> Floats:
    """Lines of constant axial force. A line is a point (N, M/d) and a direction from it."""
    return np.column_stack([axial, 0 * axial, 0 * axial, 0 * axial + 1])


def _state(row: Floats) -> State | None:
    return State(*map(float, row)) if np.isfinite(row).all() else None


def _peaks(section: NonlinearSection, lines: Floats, zooms: int) -> Floats:
    """The state that lies farthest along each line, at whatever share."""
    rows = np.arange(len(lines))
    low, high = np.full(len(lines), section.materials.softening), np.ones(len(lines))
    if section.materials.softening == 1:
        return _farthest(section, lines, high)[:, :4]
    for _ in range(zooms):
        shares = np.linspace(low, high, _SHARES, axis=1)
        found = _farthest(section, lines.repeat(_SHARES, axis=0), shares.ravel())
        found = found.reshape(len(lines), _SHARES, -1)
        best = np.nan_to_num(found[..., 4], nan=-np.inf).argmax(axis=1)
        low, high = (shares[rows, (best + side).clip(0, _SHARES - 1)] for side in (-1, 1))
    return np.asarray(found[rows, best, :4])


def _farthest(section: NonlinearSection, lines: Floats, shares: Floats) -> Floats:
    """Where each share's curve cuts its line farthest along: the state, and how far that is."""
    distinct, which = np.unique(shares, return_inverse=True)
    curves = _states(section, distinct[:, None], _DIRECTIONS)[which]
    left = _measured(section, curves, lines)[0] > 0
    row, cell = np.nonzero(left[:, :-1] != left[:, 1:])
    low, high, each = _DIRECTIONS[cell], _DIRECTIONS[cell + 1], np.arange(len(row))
    for _ in range(_NARROWINGS):
        angles = np.linspace(low, high, _PARTS + 1, axis=1)
        states = _states(section, shares[row, None], angles)
        aside = _measured(section, states, lines[row])[0]
        cell = ((aside[:, :-1] > 0) != (aside[:, 1:] > 0)).argmax(axis=1)
        low, high = angles[each, cell], angles[each, cell + 1]
    before, after = abs(aside[each, cell]), abs(aside[each, cell + 1])
    angle = low + (high - low) * before / np.maximum(before + after, np.finfo(float).tiny)
    states = _states(section, shares[row, None], angle[:, None])
    aside, along = (part[:, 0] for part in _measured(section, states, lines[row]))
    balanced = abs(aside) <= _SAME * section.state(1, 1).axial
    sound = np.flatnonzero(balanced & _reachable(section, states[:, 0]))
    found = np.full((len(lines), 5), np.nan)
    for i in sound[along[sound].argsort()]:  # the farthest is written last
        found[row[i]] = *states[i, 0], along[i]
    return found


def _reachable(section: NonlinearSection, states: Floats) -> Flags:
    """Far past the peak lie planes that are in equilibrium, but that no rising load leads to.

    They would carry more at a smaller strain, or their moment works against their curvature.
    """
    top, bottom, axial, moment = states.T
    eased = section.forces(top - _SAME, bottom - _SAME)[0]
    level = _level_states(section)
    bending = (moment - np.interp(axial, *level[:, 2:].T)) * np.sign(top - bottom)
    slack = _SAME * level[-1, 2] * section.profile.depth
    return np.asarray((eased - axial <= _SAME**2 * abs(axial)) & (bending >= -slack))


@lru_cache(maxsize=64)
def _level_states(section: NonlinearSection) -> Floats:
    """The states of no curvature, from the greatest tension to the greatest compression."""
    limits = section.materials
    yields, peak = limits.steel.yield_strain, limits.crushing * limits.softening
    strains = np.r_[-limits.rupture, -yields, yields, peak, np.linspace(0, limits.crushing, 200)]
    strains = np.unique(strains.clip(-min(limits.rupture, limits.cracking), limits.crushing))
    axial, moment = section.forces(strains, strains)
    return np.column_stack([strains, strains, axial, moment])[: axial.argmax() + 1]


def _states(section: NonlinearSection, shares: Floats, angles: Floats) -> Floats:
    top, bottom = np.cos(angles), np.sin(angles)
    scale = shares / section.exhaustion(top, bottom)
    top, bottom = scale * top, scale * bottom
    return np.stack([top, bottom, *section.forces(top, bottom)], axis=-1)


def _measured(section: NonlinearSection, states: Floats, lines: Floats) -> tuple[Floats, Floats]:
    """How far each row's states lie to the side of its line, and how far along it."""
    axial, moment, with_axial, with_moment = lines.T[..., None]
    axial, moment = states[..., 2] - axial, states[..., 3] / section.profile.depth - moment
    length = np.hypot(with_axial, with_moment)
    aside = (axial * with_moment - moment * with_axial) / length
    return aside, (axial * with_axial + moment * with_moment) / length
