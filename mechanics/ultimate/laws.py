"""Stress against strain, up to failure. Strains are in ‰, and compression is positive."""

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats

PEAK_STRAIN = math.sqrt(3)
"""Where the parabola is highest."""
NO_LIMIT = 1e4
"""A strain that stands for none, and keeps every search finite."""


@dataclass(frozen=True, slots=True)
class Parabola:
    """σ = R · (√3/2) · ε · (1 − (ε/3)²) (Szalai 1970, § 2). If `whole`, it takes tension."""

    peak: float
    whole: bool = False

    def __call__(self, strain: Floats) -> Floats:
        acting = strain if self.whole else np.maximum(strain, 0)
        return self.peak * PEAK_STRAIN / 2 * acting * (1 - acting * acting / 9)

    @property
    def kinks(self) -> tuple[float, ...]:
        return (0.0,)


@dataclass(frozen=True, slots=True)
class Straight:
    """σ = E · ε, with the tension held at `tension` (Thullie 1915, §§ 17, 25)."""

    modulus: float
    tension: float = 0.0

    def __call__(self, strain: Floats) -> Floats:
        return np.maximum(self.modulus * strain / 1000, -self.tension)

    @property
    def kinks(self) -> tuple[float, ...]:
        return (-1000 * self.tension / self.modulus,)


@dataclass(frozen=True, slots=True)
class StressBlock:
    """An even stress wherever the strain is above `start`."""

    stress: float
    start: float

    def __call__(self, strain: Floats) -> Floats:
        return np.where(strain > self.start, self.stress, 0.0)

    @property
    def kinks(self) -> tuple[float, ...]:
        return (self.start,)


@dataclass(frozen=True, slots=True)
class SteelLaw:
    """Elastic up to `limit`. Beyond it, in tension only, the modulus falls to `hardening` of it."""

    modulus: float
    limit: float
    hardening: float = 0.0

    def __call__(self, strain: Floats) -> Floats:
        elastic = self.modulus * strain / 1000
        beyond = np.minimum(elastic + self.limit, 0)
        return np.asarray(elastic.clip(-self.limit, self.limit) + self.hardening * beyond)

    @property
    def yield_strain(self) -> float:
        return 1000 * self.limit / self.modulus


@dataclass(frozen=True, slots=True)
class Materials:
    """The two laws, and the strains that may not be passed."""

    concrete: Parabola | Straight | StressBlock
    steel: SteelLaw
    crushing: float
    rupture: float = NO_LIMIT
    """Of the bars, in tension."""
    cracking: float = NO_LIMIT
    """Of the concrete, in tension."""
    capped: bool = False
    """The compressed bars carry no more than the compressed concrete (Szalai 1970, § 2)."""

    @property
    def softening(self) -> float:
        """The share of the limiting strains below which no stress falls."""
        softens = isinstance(self.concrete, Parabola)
        return min(PEAK_STRAIN / self.crushing, 1.0) if softens else 1.0
