"""The forces that a plane of strain calls up in a section of non-linear materials.

Compression and sagging are positive. Bars displace no concrete.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Indices
from .laws import Materials
from .profile import Profile


class State(NamedTuple):
    """The strains of the two faces, in ‰, and the forces that they give."""

    top: float
    bottom: float
    axial: float
    moment: float

    def turned(self) -> "State":
        return State(self.bottom, self.top, self.axial, -self.moment)


class States(NamedTuple):
    """Many states, as arrays of one shape. NaN stands for a state that does not exist."""

    top: Floats
    bottom: Floats
    axial: Floats
    moment: Floats

    @classmethod
    def joined(cls, parts: Iterable["States"]) -> "States":
        return cls(*(np.concatenate(field) for field in zip(*parts, strict=True)))

    def take(self, which: Indices | Flags | slice) -> "States":
        return States(*(field[which] for field in self))

    def turned(self) -> "States":
        return States(self.bottom, self.top, self.axial, -self.moment)

    def only(self) -> State | None:
        """The one state in arrays of one element, if it exists."""
        return State(*(field.item() for field in self)) if np.isfinite(self).all() else None


@dataclass(frozen=True, slots=True)
class NonlinearSection:
    profile: Profile
    materials: Materials

    def turned(self) -> "NonlinearSection":
        return NonlinearSection(self.profile.turned(), self.materials)

    def limited(
        self,
        *,
        crushing: float | None = None,
        rupture: float | None = None,
        cracking: float | None = None,
    ) -> "NonlinearSection":
        """The same section with other limiting strains."""
        laws = self.materials
        changed = replace(
            laws,
            crushing=laws.crushing if crushing is None else crushing,
            rupture=laws.rupture if rupture is None else rupture,
            cracking=laws.cracking if cracking is None else cracking,
        )
        return NonlinearSection(self.profile, changed)

    def state(self, top: float, bottom: float) -> State:
        return State(top, bottom, *map(float, self.forces(np.array(top), np.array(bottom))))

    def forces(self, top: Floats, bottom: Floats) -> tuple[Floats, Floats]:
        """The axial force and the moment, for arrays of strains at the two faces."""
        axial, moment = self.in_concrete(top, bottom)
        areas, depths = self._bars
        in_bars = areas * self.materials.steel(self.bar_strains(top, bottom))
        if self.materials.capped:
            pressed = np.maximum(in_bars, 0).sum(axis=-1)
            most = np.maximum(axial, 0)
            share = np.divide(most, pressed, out=np.ones_like(pressed), where=pressed > most)
            in_bars = np.where(in_bars > 0, share[..., None] * in_bars, in_bars)
        return axial + in_bars.sum(axis=-1), moment + in_bars @ (self.profile.line - depths)

    def in_concrete(self, top: Floats, bottom: Floats) -> tuple[Floats, Floats]:
        """The concrete's share of `forces`."""
        profile, law = self.profile, self.materials.concrete
        top, slope = top[..., None], ((top - bottom) / profile.depth)[..., None]
        cuts = (top - np.array(law.kinks)) / np.where(slope == 0, np.inf, slope)
        levels, areas = profile.fibres(cuts)
        forces = areas * law(top - slope * levels)
        return forces.sum(axis=-1), (forces * (profile.line - levels)).sum(axis=-1)

    def bar_strains(self, top: Floats, bottom: Floats) -> Floats:
        """With one more axis, for the bars."""
        _, depths = self._bars
        shares = depths / self.profile.depth
        return np.asarray(top[..., None] + (bottom - top)[..., None] * shares)

    def stretch(self, state: State) -> float:
        """The greatest tensile strain of any bar, or 0."""
        return float(-self.bar_strains(np.array(state.top), np.array(state.bottom)).min(initial=0))

    def exhaustion(self, top: Floats, bottom: Floats) -> Floats:
        """The greatest share that a plane takes of any limiting strain."""
        limits = self.materials
        shares = (
            np.maximum(top, bottom) / limits.crushing,
            -np.minimum(top, bottom) / limits.cracking,
            -self.bar_strains(top, bottom).min(axis=-1, initial=0) / limits.rupture,
        )
        return np.asarray(np.max(shares, axis=0))

    @property
    def _bars(self) -> Floats:
        """(2, bars): their areas and their depths."""
        return np.array(self.profile.bars, float).reshape(-1, 2).T
