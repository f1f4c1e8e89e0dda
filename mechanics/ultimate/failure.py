"""The greatest forces that a section carries.

A plane of strain is a direction, and a share of the way to the limiting strains. The direction is
the angle whose cosine and sine are in the ratio of the strains of the top and the bottom face. For
one share the directions trace a closed curve of N and M. The failure envelope is the outline of all
these curves, where the moment at a constant axial force has its peak (Szalai 1970, §§ 2, 6).

Every question is put as a straight line in the plane of N and M. An inner search finds the
direction in which one share's curve crosses the line, and an outer search finds the share whose
crossing lies farthest along it. Whatever they return is in equilibrium within the limits, so a miss
can only understate.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Indices
from ..numerics.brackets import narrow_to_root, zoom_to_peak
from .section import NonlinearSection, State, States

# A shallow compressed zone needs finer steps: they cluster where a face's strain changes sign.
_SHALLOW = np.geomspace(1e-5, 0.05, 6)
_DIRECTIONS = np.unique(
    np.r_[np.linspace(-0.75, 1.25, 65) * np.pi, _SHALLOW - np.pi / 2, np.pi - _SHALLOW]
)
_SHARES_TRIED = 11
_ZOOMS = 5
_ZOOMS_FOR_A_FIGURE = 2
_DIRECTION_PARTS = 8
_NARROWINGS = 7
_LEAST_SHARE = 1e-9
_SAME = 1e-6
"""Forces that differ by this share, or strains that differ by so many ‰, are the same."""


@lru_cache(maxsize=4096)
def at_axial(section: NonlinearSection, axial: float) -> State | None:
    """The most sagging moment at this axial force. None if no plane balances the force."""
    return _peaks(section, _ForceLines.at_axial(np.array([axial])), _ZOOMS).only()


@lru_cache(maxsize=4096)
def along_ray(section: NonlinearSection, axial: float, moment: float) -> State | None:
    """Failure when both forces rise in proportion. None if the section carries no such pair."""
    depth = section.profile.depth
    state = _peaks(section, _ForceLines.ray(axial, moment / depth), _ZOOMS).only()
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
    return path(section, axial, np.ones(1)).only()


def under(section: NonlinearSection, moment: float) -> State | None:
    """The state under a sagging moment alone, if it stays within the limits."""

    def shortfall(shares: Floats) -> Floats:
        carried = path(section, 0.0, shares.ravel()).moment.reshape(shares.shape)
        return np.where(np.isnan(carried), np.inf, moment - carried)

    share = narrow_to_root(
        shortfall, np.array([_LEAST_SHARE]), np.ones(1), parts=_SHARES_TRIED - 1, rounds=_NARROWINGS
    )
    rises_to_it = share.found & (share.at_low > 0)
    return path(section, 0.0, share.high).only() if rises_to_it.all() else None


def path(section: NonlinearSection, axial: float, shares: Floats) -> States:
    """The sagging states at one axial force, one for each share. NaN where there is none."""
    return _farthest(section, _ForceLines.at_axial(np.full(len(shares), axial)), shares).states


def envelope(section: NonlinearSection, points: int = 72) -> tuple[Floats, Floats]:
    """The axial forces and moments round the failure envelope, from tension to tension."""
    level = _level_states(section)
    least, most = level.take(slice(None, 1)), level.take(slice(-1, None))
    steps = (1 - np.cos(np.linspace(0, np.pi, points // 2 + 1)[1:-1])) / 2
    lines = _ForceLines.at_axial(least.axial + (most.axial - least.axial) * steps)
    sagging = _peaks(section, lines, _ZOOMS_FOR_A_FIGURE)
    hogging = _peaks(section.turned(), lines, _ZOOMS_FOR_A_FIGURE).turned()
    outline = States.joined([least, sagging, most, hogging.take(slice(None, None, -1)), least])
    return outline.axial, outline.moment


class _ForceLines(NamedTuple):
    """Straight lines in the plane of N and M / d. Each starts on the axis of N.

    The arrays are (lines, 1), so that each line meets a whole row of states.
    """

    start: Floats
    axial_rate: Floats
    moment_rate: Floats

    @classmethod
    def at_axial(cls, axial: Floats) -> "_ForceLines":
        start = axial[:, None]
        return cls(start, np.zeros(start.shape), np.ones(start.shape))

    @classmethod
    def ray(cls, axial: float, moment_over_depth: float) -> "_ForceLines":
        return cls(np.zeros((1, 1)), np.full((1, 1), axial), np.full((1, 1), moment_over_depth))

    def take(self, which: Indices) -> "_ForceLines":
        return _ForceLines(*(each[which] for each in self))

    def aside(self, states: States, depth: float) -> Floats:
        """How far each state lies to one side of its line."""
        axial, moment = states.axial - self.start, states.moment / depth
        return (axial * self.moment_rate - moment * self.axial_rate) / self._rate

    def along(self, states: States, depth: float) -> Floats:
        axial, moment = states.axial - self.start, states.moment / depth
        return (axial * self.axial_rate + moment * self.moment_rate) / self._rate

    @property
    def _rate(self) -> Floats:
        return np.asarray(np.hypot(self.axial_rate, self.moment_rate))


class _Crossings(NamedTuple):
    """One state on each line, and how far along the line it lies. NaN where there is none."""

    states: States
    distance: Floats


def _peaks(section: NonlinearSection, lines: _ForceLines, zooms: int) -> States:
    """The state that lies farthest along each line, at whatever share."""
    count, softening = len(lines.start), section.materials.softening
    if softening == 1:  # no stress ever falls, so the limiting strains carry the most
        return _farthest(section, lines, np.ones(count)).states
    repeated = lines.take(np.arange(count).repeat(_SHARES_TRIED))
    crossings, best = zoom_to_peak(
        lambda shares: _farthest(section, repeated, shares.ravel()),
        lambda crossings: crossings.distance.reshape(count, _SHARES_TRIED),
        np.full(count, softening),
        np.ones(count),
        points=_SHARES_TRIED,
        rounds=zooms,
    )
    return crossings.states.take(np.arange(count) * _SHARES_TRIED + best)


def _farthest(section: NonlinearSection, lines: _ForceLines, shares: Floats) -> _Crossings:
    """Where the curve of each share crosses its line farthest along."""
    depth = section.profile.depth
    line, states = _every_crossing(section, lines, shares)
    aside = lines.take(line).aside(states, depth).ravel()
    along = lines.take(line).along(states, depth).ravel()
    states = States(*(each.ravel() for each in states))
    balanced = abs(aside) <= _SAME * section.state(1, 1).axial
    sound = np.flatnonzero(balanced & _reachable(section, states))

    none = len(line)  # the index of the NaN that is appended below
    chosen = np.full(len(shares), none)
    for crossing in sound[along[sound].argsort()]:  # the farthest is written last
        chosen[line[crossing]] = crossing
    states = States(*(np.append(each, np.nan) for each in states))
    return _Crossings(states.take(chosen), np.append(along, np.nan)[chosen])


def _every_crossing(
    section: NonlinearSection, lines: _ForceLines, shares: Floats
) -> tuple[Indices, States]:
    """The line that each crossing belongs to, and its state, as (crossings, 1).

    A curve crosses its line between two neighbours of `_DIRECTIONS` that lie on different sides.
    """
    depth = section.profile.depth
    distinct, which = np.unique(shares, return_inverse=True)
    curves = _states(section, distinct[:, None], _DIRECTIONS).take(which)
    side = lines.aside(curves, depth) > 0
    line, before = np.nonzero(side[:, :-1] != side[:, 1:])
    crossed, share = lines.take(line), shares[line, None]
    directions = narrow_to_root(
        lambda angles: crossed.aside(_states(section, share, angles), depth),
        _DIRECTIONS[before],
        _DIRECTIONS[before + 1],
        parts=_DIRECTION_PARTS,
        rounds=_NARROWINGS,
    )
    return line, _states(section, share, directions.root[:, None])


def _reachable(section: NonlinearSection, states: States) -> Flags:
    """Far past the peak lie planes that are in equilibrium, but that no rising load leads to.

    They would carry more at a smaller strain, or their moment works against their curvature.
    """
    top, bottom, axial, moment = states
    eased_axial, _ = section.forces(top - _SAME, bottom - _SAME)
    level = _level_states(section)
    bending = (moment - np.interp(axial, level.axial, level.moment)) * np.sign(top - bottom)
    slack = _SAME * level.axial[-1] * section.profile.depth
    return np.asarray((eased_axial - axial <= _SAME**2 * abs(axial)) & (bending >= -slack))


@lru_cache(maxsize=64)
def _level_states(section: NonlinearSection) -> States:
    """The states of no curvature, from the greatest tension to the greatest compression."""
    limits = section.materials
    yields, peak = limits.steel.yield_strain, limits.crushing * limits.softening
    strains = np.r_[-limits.rupture, -yields, yields, peak, np.linspace(0, limits.crushing, 200)]
    strains = np.unique(strains.clip(-min(limits.rupture, limits.cracking), limits.crushing))
    states = States(strains, strains, *section.forces(strains, strains))
    return states.take(slice(states.axial.argmax() + 1))


def _states(section: NonlinearSection, shares: Floats, directions: Floats) -> States:
    top, bottom = np.cos(directions), np.sin(directions)
    scale = shares / section.exhaustion(top, bottom)
    top, bottom = scale * top, scale * bottom
    return States(top, bottom, *section.forces(top, bottom))
