"""The effects of each load along one span, overhang or column, given its end moments."""

from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Indices
from .loads import SpanLoads


class Effects(NamedTuple):
    """At some places: `slope` is dM/dx, which is the shear unless a rule has changed the moment."""

    moment: Floats
    slope: Floats
    shear: Floats
    intensity: Floats
    """The load per length."""


@dataclass(frozen=True, eq=False)
class Span:
    """M(x) = free_share · M₀(x) + the line from `left` to `right`, and Q(x) = Q₀(x) + `tilt`.

    M₀ and Q₀ are those of the simply supported span. The first five fields have one value for
    each member, and the others one for each load.
    """

    origin: Floats
    """How far its left end is from that of the member."""
    length: Floats
    hair: Floats
    """Places closer than this are one place."""
    free_share: Floats
    weight: Floats
    """Per length of a column, whose x runs from the foot up."""
    force: Floats
    centre: Floats
    extent: Floats
    left: Floats
    right: Floats
    tilt: Floats
    axial: Floats

    @classmethod
    def free(cls, origin: Floats, length: Floats, hair: Floats, loads: SpanLoads) -> "Span":
        """Simply supported."""
        none, zero = np.zeros_like(loads.force), np.zeros_like(length)
        return cls(origin, length, hair, zero + 1, zero, *loads, none, none, none, none)

    def held(self, left: Floats, right: Floats) -> "Span":
        """With these end moments, and the shear that balances them."""
        return replace(self, left=left, right=right, tilt=(right - left) / self.length)

    def take(self, members: Indices, positions: Indices | None = None) -> "Span":
        """These members, each at all positions or at one."""

        def part(values: Floats) -> Floats:
            if positions is None or values.ndim == 1:
                return values.take(members, axis=-1)
            return values[:, None, positions, members]

        return Span(*(part(getattr(self, field.name)) for field in fields(self)))

    def at(self, x: Floats, beside: Floats) -> Effects:
        """The shear is that on the side of x where `beside` lies."""
        passed, arm = self._to_the_left(x, beside)
        free_shear = self.force * (1 - self.centre / self.length - passed)
        under = abs(beside - self.centre) < self.extent / 2
        return Effects(
            self._moments(x, arm),
            self.free_share * free_shear + (self.right - self.left) / self.length,
            free_shear + self.tilt,
            self.force / np.where(under, self.extent, np.inf),
        )

    def moments(self, x: Floats) -> Floats:
        return self._moments(x, self._to_the_left(x, x)[1])

    def _to_the_left(self, x: Floats, beside: Floats) -> tuple[Floats, Floats]:
        """The share of each load that stands left of x, and that share's moment about x."""
        start, spread = self.centre - self.extent / 2, self.extent > 0
        covered = np.minimum(np.maximum(x - start, 0), self.extent)
        passed = np.where(spread, covered / np.where(spread, self.extent, 1), beside > start)
        return passed, passed * (x - start - covered / 2)

    def _moments(self, x: Floats, arm: Floats) -> Floats:
        free = self.force * ((1 - self.centre / self.length) * x - arm)
        return self.free_share * free + self.left + (self.right - self.left) * (x / self.length)

    def breaks(self) -> Floats:
        """(places, positions, members): its ends, and where a load starts or stops, in order."""
        half = self.extent / 2
        edges = np.concatenate([self.centre - half, (self.centre + half)[half.any(axis=(1, 2))]])
        inside = (edges > self.hair) & (edges < self.length - self.hair)
        start = np.zeros((1, *edges.shape[1:]))
        kept = np.where(inside, edges, 0)[inside.any(axis=(1, 2))]
        return np.concatenate([start, np.sort(kept, axis=0), start + self.length])

    def reactions(self) -> tuple[Floats, Floats]:
        """What it puts on its two supports, with the loads that stand on them."""
        right = self.force * self.centre / self.length - self.tilt
        return self.force - right, right

    def fixed_end_moments(self) -> tuple[Floats, Floats]:
        left, right = self.load_terms()
        return (2 * left - right) / (3 * self.length), (2 * right - left) / (3 * self.length)

    def load_terms(self) -> tuple[Floats, Floats]:
        """The loads' side of the three-moment equation, at its left and at its right support."""
        left, right = (
            -self.force * arm * (self.length**2 - arm**2 - self.extent**2 / 4) / self.length
            for arm in (self.length - self.centre, self.centre)
        )
        return left, right

    def turns(self) -> tuple[Floats, Floats]:
        """EJ times the slope of each end against the line between them, downward to the right."""
        left, right = self.load_terms()
        return (
            (self.length * (2 * self.left + self.right) - left) / 6,
            -(self.length * (self.left + 2 * self.right) - right) / 6,
        )

    def deflections(self, x: Floats) -> Floats:
        """EJ times the deflection below the line between its ends, from EJ w″ = −M."""
        start, arm = self.centre - self.extent / 2, x - self.centre
        under = np.maximum(x - start, 0) ** 4 / (24 * np.where(self.extent > 0, self.extent, 1))
        beyond = arm**3 / 6 + arm * self.extent**2 / 24
        by_loads = self.force * np.where(arm >= self.extent / 2, beyond, under)
        first_shear = self.reactions()[0]
        return np.asarray(
            self.turns()[0] * x - self.left * x**2 / 2 - first_shear * x**3 / 6 + by_loads
        )
