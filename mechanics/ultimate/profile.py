"""One cross-section, as its width at each depth. Depths run down from the top face."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..numerics.brackets import bisect
from ..outline import OCTAGON_SIDE, Shape

# Gauss's rule after the substitution 3t² − 2t³, which smooths the square root at a circle's edge.
# It is exact for a cubic stress on a straight-sided strip.
_T, _W = np.polynomial.legendre.leggauss(9)
_T, _W = (_T + 1) / 2, _W / 2
_NODES, _WEIGHTS = 3 * _T**2 - 2 * _T**3, 6 * _T * (1 - _T) * _W
_HALVINGS = 40


class Bar(NamedTuple):
    area: float
    depth: float


@dataclass(frozen=True, slots=True)
class Profile:
    """`upper` wide down to the depth `step`, and `lower` wide below it; or round, or octagonal."""

    depth: float
    upper: float
    lower: float
    step: float
    bars: tuple[Bar, ...]
    line: float
    """The depth at which the axial force acts, and about which moments are taken."""
    shape: Shape = Shape.TEE

    def turned(self) -> "Profile":
        """The same section upside down."""
        depth, stepped = self.depth, self.upper != self.lower
        return replace(
            self,
            upper=self.lower,
            lower=self.upper,
            step=depth - self.step if stepped else self.step,
            bars=tuple(Bar(bar.area, depth - bar.depth) for bar in self.bars),
            line=depth - self.line,
        )

    def width(self, level: Floats) -> Floats:
        depth = self.depth
        if self.shape == Shape.ROUND:
            return 2 * np.sqrt(np.maximum(level * (depth - level), 0))
        if self.shape == Shape.OCTAGON:
            sloping = OCTAGON_SIDE * depth + 2 * np.minimum(level, depth - level)
            return np.asarray(np.minimum(sloping, depth))
        return np.where(level < self.step, self.upper, self.lower)

    def fibres(self, cuts: Floats) -> tuple[Floats, Floats]:
        """Depths and areas that integrate a stress which is smooth between `cuts`.

        The last axis of `cuts` lists the cuts, and that of the results the fibres.
        """
        rows = cuts.shape[:-1]
        corners = np.broadcast_to(self._corners, (*rows, len(self._corners)))
        edges = np.sort(np.concatenate([corners, cuts.clip(0, self.depth)], axis=-1))
        thickness = np.diff(edges)[..., None]
        levels = edges[..., :-1, None] + thickness * _NODES
        areas = self.width(levels) * thickness * _WEIGHTS
        shape = *rows, levels.shape[-2] * len(_NODES)
        return levels.reshape(shape), areas.reshape(shape)

    def above(self, level: float) -> tuple[float, float]:
        """The area of the concrete above this depth, and the depth of its centroid."""
        levels, areas = self.fibres(np.array([level]))
        areas = areas * (levels < level)
        return float(areas.sum()), float(areas @ levels / areas.sum())

    @property
    def area(self) -> float:
        return self.above(self.depth)[0]

    def block_depth(self, centroid: float) -> float:
        """The depth above which the concrete has its centroid at this depth."""

        def too_shallow(level: float) -> bool:
            _, own_centroid = self.above(level)
            return own_centroid < centroid

        return bisect(too_shallow, 0.0, self.depth, _HALVINGS)

    @property
    def _corners(self) -> list[float]:
        depth = self.depth
        if self.shape == Shape.ROUND:
            return [0, depth / 2, depth]
        if self.shape == Shape.OCTAGON:
            return [0, depth * (1 - OCTAGON_SIDE) / 2, depth * (1 + OCTAGON_SIDE) / 2, depth]
        return [0, self.step, depth] if self.upper != self.lower else [0, depth]
