"""Spans that collapse by plastic hinges, under a dead load and a rising live load (Cohn 1962)."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Floats


class Hinge(NamedTuple):
    """A span's mechanism: the factor on the live load, and the hinge's place and free moments."""

    factor: float
    position: float
    dead: float
    live: float


@dataclass(frozen=True, slots=True)
class FreeSpan:
    """The moments of one span as if it were simply supported.

    The moments of hinges that it is given are sizes: hogging at the ends, and sagging between.
    """

    x: Floats
    dead: Floats
    live: Floats

    def closing(self, left: float, right: float) -> Floats:
        """The line between the end moments."""
        return np.asarray(left + (right - left) * self.x / self.x[-1])

    def collapse(self, left: float, within: float, right: float) -> Hinge | None:
        """The least c in M₀g + c·M₀p = X + (1 − λ)·X_left + λ·X_right. None with no live load."""
        loaded = np.flatnonzero(self.live > 1e-9 * max(self.live.max(), 1))
        if not loaded.size:
            return None
        factors = (within + self.closing(left, right) - self.dead)[loaded] / self.live[loaded]
        at = loaded[factors.argmin()]
        return Hinge(*map(float, (factors.min(), self.x[at], self.dead[at], self.live[at])))

    def without_dead_load(self) -> "FreeSpan":
        return FreeSpan(self.x, 0 * self.dead, self.live)
