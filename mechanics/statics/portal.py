"""The single-bay frame with equal columns, by Thullie's formulas (1915, § 77).

A moment is positive with the inner face in tension. Axial and shear strains are neglected.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..beam import LEFT, RIGHT
from .loads import SpanLoads

SIDE_LOADS = 4
"""A frame's first loads: the wind and the push on the left column, then both on the right one."""
_WINDS, _PUSHES = (0, 2), (1, 3)
"""Their numbers among those loads, on the left and on the right."""


class Joints(NamedTuple):
    left_foot: Floats
    left_corner: Floats
    right_corner: Floats
    right_foot: Floats


@dataclass(frozen=True, eq=False)
class Portals:
    """Frames whose feet are alike, with one value for each."""

    span: Floats
    height: Floats
    stiffness: Floats
    """φ = (J of the beam / J of a column) · height / span."""
    fixed: bool
    push_level: Floats
    column_weight: Floats
    """Per length."""

    def under(self, loads: SpanLoads) -> Joints:
        """Loads on the beam (equations 328 and 331, averaged over the load's length)."""
        span, phi = self.span, self.stiffness
        left, right = loads.centre, span - loads.centre
        even = loads.force * (left * right - loads.extent**2 / 12) / (2 * span)
        if not self.fixed:
            corner = -3 * even / (2 * phi + 3)
            return Joints(0 * corner, corner, corner, 0 * corner)
        foot = even / (2 + phi)
        sway = loads.force * (left * right - loads.extent**2 / 4) * (right - left)
        sway = sway / (2 * span**2 * (1 + 6 * phi))
        return Joints(foot - sway, -2 * foot - sway, -2 * foot + sway, foot + sway)

    def under_wind(self, force: Floats) -> Joints:
        """A force spread over the left column, pushing inwards (equations 330 and 334)."""
        phi, moment = self.stiffness, force * self.height
        if not self.fixed:
            leeward = moment * (1 - (11 * phi + 18) / (8 * (2 * phi + 3)))
            return Joints(0 * moment, moment / 2 - leeward, -leeward, 0 * moment)
        foot = -moment / 24 * (12 - (9 + 5 * phi) / (2 + phi) - 12 * phi / (1 + 6 * phi))
        leeward = moment / 8 * (3 + 2 * phi) / (2 + phi)
        corner = foot + moment / 2 - leeward
        far = corner - moment * phi / (1 + 6 * phi)
        return Joints(foot, corner, far, far + leeward)

    def under_push(self, force: Floats) -> Joints:
        """A force on the left column, `push_level` above its foot (equations 330 and 333)."""
        phi, up, moment = self.stiffness, self.push_level / self.height, force * self.height
        if not self.fixed:
            windward = (phi * (4 + up**3 - 3 * up) + 6 - 3 * up) / (2 * (2 * phi + 3))
            corners = moment * (windward - 1 + up), moment * (windward - 1)
            return Joints(0 * moment, *corners, 0 * moment)
        half = moment * up**2 / 2
        leeward = half * (1 + (1 - up) * (1 + 2 * phi) / (2 + phi))
        far_foot = half * (1 - 3 * phi / (1 + 6 * phi) + (1 - up) * (1 + phi) / (2 + phi))
        corner = far_foot - leeward + half * 6 * phi / (1 + 6 * phi)
        return Joints(corner + leeward - moment * up, corner, far_foot - leeward, far_foot)

    def joints(self, on_beam: SpanLoads, forces: Floats) -> Joints:
        """Under each of a frame's loads. `forces` are their sizes, wherever they stand."""
        moments = np.array(self.under(on_beam))
        for loads, under in (_WINDS, self.under_wind), (_PUSHES, self.under_push):
            moments[:, loads[LEFT]] = under(forces[loads[LEFT]])
            moments[::-1, loads[RIGHT]] = under(forces[loads[RIGHT]])  # the mirror image
        return Joints(*moments)

    def thrust(self, joints: Joints) -> Floats:
        """The compression in the beam. It is the shear of a column that has no load on it."""
        thrust = (joints.right_foot - joints.right_corner) / self.height
        on_right = [_WINDS[RIGHT], _PUSHES[RIGHT]]
        thrust[on_right] = (joints.left_foot - joints.left_corner)[on_right] / self.height
        return thrust

    def on_column(self, side: int, forces: Floats) -> SpanLoads:
        """The part of each load that stands on the `LEFT` or the `RIGHT` column."""
        force, centre, extent = np.zeros((3, *forces.shape))
        wind, push = _WINDS[side], _PUSHES[side]
        force[wind], centre[wind], extent[wind] = forces[wind], self.height / 2, self.height
        force[push], centre[push] = forces[push], self.push_level
        return SpanLoads(force, centre, extent)
