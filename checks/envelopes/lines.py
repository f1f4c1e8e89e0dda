"""The lines that a member's envelopes are drawn from, in kg and cm."""

from typing import NamedTuple

from ...mechanics.arrays import Floats


class MomentLine(NamedTuple):
    """For one sign, as sizes: the greatest moment, and the `limit` (NaN if it is not known).

    A place stands more than once where either steps.
    """

    x: Floats
    moment: Floats
    limit: Floats

    @property
    def exceeded(self) -> bool:
        return bool((self.moment > self.limit * (1 + 1e-9)).any())


class ShearLine(NamedTuple):
    x: Floats
    greatest: Floats
    least: Floats

    def extreme(self, start: float, stop: float, sign: int) -> float:
        """The greatest (1) or least (−1) in the span between these places."""
        first = int(self.x.searchsorted(start * (1 + 1e-12), "right")) - 1
        within = slice(first, int(self.x.searchsorted(stop * (1 - 1e-12))) + 1)
        return float(self.greatest[within].max() if sign > 0 else self.least[within].min())


class ColumnLines(NamedTuple):
    """x runs up from the foot. `axial` is the greatest compression at the foot and at the head."""

    inner: MomentLine
    outer: MomentLine
    axial: tuple[float, float]


class Envelopes(NamedTuple):
    sagging: MomentLine
    hogging: MomentLine
    shear: ShearLine
    columns: tuple[ColumnLines, ...]

    @property
    def moment_lines(self) -> list[MomentLine]:
        """Sagging, hogging, and the inner and the outer face of each column."""
        faces = (line for column in self.columns for line in (column.inner, column.outer))
        return [self.sagging, self.hogging, *faces]
