"""The single-bay frame with equal columns, by Thullie's formulas (1915, § 77).

A moment is positive with the inner face in tension. Axial and shear strains are neglected.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .arrays import Flags, Floats
from .beam import Beam, Diagram, Load, diagram
from .envelope import Envelope, Sense


class Joints(NamedTuple):
    left_foot: float
    left_corner: float
    right_corner: float
    right_foot: float


@dataclass(frozen=True, slots=True)
class Portal:
    span: float
    height: float
    stiffness: float
    """φ = (J of the beam / J of a column) · height / span."""
    fixed: bool

    def under(self, load: Load) -> Joints:
        """A load on the beam (equations 328 and 331, averaged over the load's length)."""
        span, phi = self.span, self.stiffness
        left, right = load.centre, span - load.centre
        even = load.force * (left * right - load.length**2 / 12) / (2 * span)
        if not self.fixed:
            corner = -3 * even / (2 * phi + 3)
            return Joints(0, corner, corner, 0)
        foot = even / (2 + phi)
        sway = load.force * (left * right - load.length**2 / 4) * (right - left)
        sway /= 2 * span**2 * (1 + 6 * phi)
        return Joints(foot - sway, -2 * foot - sway, -2 * foot + sway, foot + sway)

    def under_wind(self, intensity: float) -> Joints:
        """A uniform load on the left column, pushing inwards (equations 330 and 334)."""
        phi, moment = self.stiffness, intensity * self.height**2
        if not self.fixed:
            leeward = moment * (1 - (11 * phi + 18) / (8 * (2 * phi + 3)))
            return Joints(0, moment / 2 - leeward, -leeward, 0)
        foot = -moment / 24 * (12 - (9 + 5 * phi) / (2 + phi) - 12 * phi / (1 + 6 * phi))
        leeward = moment / 8 * (3 + 2 * phi) / (2 + phi)
        corner = foot + moment / 2 - leeward
        far = corner - moment * phi / (1 + 6 * phi)
        return Joints(foot, corner, far, far + leeward)

    def under_push(self, force: float, level: float) -> Joints:
        """A force on the left column, `level` above its foot (equations 330 and 333)."""
        phi, up, moment = self.stiffness, level / self.height, force * self.height
        if not self.fixed:
            windward = (phi * (4 + up**3 - 3 * up) + 6 - 3 * up) / (2 * (2 * phi + 3))
            return Joints(0, moment * (windward - 1 + up), moment * (windward - 1), 0)
        half = moment * up**2 / 2
        leeward = half * (1 + (1 - up) * (1 + 2 * phi) / (2 + phi))
        far_foot = half * (1 - 3 * phi / (1 + 6 * phi) + (1 - up) * (1 + phi) / (2 + phi))
        corner = far_foot - leeward + half * 6 * phi / (1 + 6 * phi)
        return Joints(corner + leeward - moment * up, corner, far_foot - leeward, far_foot)


class ColumnForces(NamedTuple):
    moment: float
    axial: float
    shear: float


WIND_LOADS = (Load(0, 0.0, 0.0, live=True),) * 2
"""The last two loads of a `PortalEnvelope`: the wind from the left, and from the right."""


@dataclass(frozen=True, kw_only=True)
class PortalEnvelope(Envelope):
    """The beam of a frame. `wind` is what pushes on a column, with distances from its foot."""

    portal: Portal
    wind: tuple[Load, ...]
    column_weight: float
    """Per length."""

    @cached_property
    def elastic(self) -> list[Diagram]:
        return [diagram(self.beam, self.loads, 0, self._joints[:, 1], self._joints[:, 2])]

    def pattern(self, effects: Floats, sense: Sense) -> Floats:
        """The wind blows from one side at a time."""
        chosen = super().pattern(effects, sense)
        from_left = sense * chosen[-2] >= sense * chosen[-1]
        chosen[-2:] *= [from_left, ~from_left]
        return chosen

    def thrust(self, moments: Floats) -> float:
        """The compression in the beam under the loads that have a share in `moments`."""
        sides = self._joints[:, 3] - self._joints[:, 2]
        sides[-1] = sides[-2]  # each wind's thrust is the shear of its leeward column
        return float(sides[self._acting(moments)].sum() / self.portal.height)

    def column(self, side: int, sense: Sense | None) -> ColumnForces:
        """A column at its greatest moment of this sign.

        For None: its greatest force, with the greatest moment of the loads that cause it.
        """
        effects, ends = self._column(side), self.elastic[0].shear
        axial = -ends[:, -1] if side else ends[:, 0]
        if sense is None:
            acting = self._acting(self.pattern(axial[:, None], 1)[:, 0])
            at = int(abs(effects.moment[acting].sum(axis=0)).argmax())
        else:
            moments = self.pattern(effects.moment, sense)
            at = int((sense * moments.sum(axis=0)).argmax())
            acting = self._acting(moments[:, at])
        moment = float(effects.moment[acting, at].sum())
        if sense and sense * moment <= 1e-9 * abs(effects.moment).max():
            moment = 0.0
        weight = self.column_weight * (self.portal.height - (effects.x[at] if sense else 0))
        shear = abs(effects.shear[acting].sum(axis=0)).max()
        return ColumnForces(moment, float(axial[acting].sum() + weight), float(shear))

    def _acting(self, shares: Floats) -> Flags:
        return np.asarray((shares != 0) | [not load.live for load in self.loads])

    @cached_property
    def _joints(self) -> Floats:
        """(loads, joints)"""
        portal, from_left = self.portal, np.zeros(4)
        for load in self.wind:
            if load.length:
                from_left += portal.under_wind(load.force / load.length)
            else:
                from_left += portal.under_push(load.force, load.centre)
        return np.array([*map(portal.under, self.loads[:-2]), from_left, from_left[::-1]])

    def _column(self, side: int) -> Diagram:
        """From the foot up."""
        feet, corners = (self._joints[:, i] for i in ((3, 2) if side else (0, 1)))
        upright, none = Beam((self.portal.height,)), np.zeros(len(self.wind))
        pushed = diagram(upright, self.wind, 0, none, none)
        up = pushed.x / pushed.x[-1]
        moment = np.outer(feet, 1 - up) + np.outer(corners, up)
        shear = np.outer(corners - feet, np.ones_like(pushed.x) / pushed.x[-1])
        own_wind = -1 if side else -2  # see `WIND_LOADS`
        moment[own_wind] += pushed.moment.sum(axis=0)
        shear[own_wind] += pushed.shear.sum(axis=0)
        return Diagram(pushed.x, moment, shear)
