"""Elastic moments, shears and deflections of a straight beam of constant stiffness.

Each load is solved on its own, so that envelopes can pick the worst pattern. Sagging moments and
downward loads and deflections are positive.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from .arrays import Floats

End = Literal["simple", "fixed", "free"]
_RELEASED: dict[End, End] = {"simple": "simple", "fixed": "simple", "free": "free"}
_INTERVALS = 400
_BESIDE = 1e-9


@dataclass(frozen=True, slots=True)
class Beam:
    """Spans from left to right. Support i stands at the left of span i."""

    spans: tuple[float, ...]
    left: End = "simple"
    right: End = "simple"

    def overhangs(self, span: int) -> bool:
        return (span == 0 and self.left == "free") or (
            span == len(self.spans) - 1 and self.right == "free"
        )

    @property
    def between_supports(self) -> range:
        """The spans that are no overhangs."""
        return range(self.left == "free", len(self.spans) - (self.right == "free"))

    def hinged(self) -> "Beam":
        """With its fixed ends free to turn. A cantilever would fall, and so stays as it is."""
        if len(self.spans) == 1 and self.overhangs(0):
            return self
        return Beam(self.spans, _RELEASED[self.left], _RELEASED[self.right])


@dataclass(frozen=True, slots=True)
class Load:
    """A `force` spread evenly over `length`, centred at `centre` from the left of its span."""

    span: int
    force: float
    centre: float
    length: float = 0.0
    live: bool = False


def uniform(beam: Beam, intensity: float, *, live: bool = False) -> list[Load]:
    """A load of this intensity on each span."""
    return [Load(i, intensity * each, each / 2, each, live) for i, each in enumerate(beam.spans)]


@dataclass(frozen=True, slots=True)
class Diagram:
    """One span: `x` from its left end, and the effects of each load as (loads, points)."""

    x: Floats
    moment: Floats
    shear: Floats


def support_moments(beam: Beam, loads: Sequence[Load]) -> Floats:
    """The moments at the supports, (supports, loads), by the three-moment equation."""
    count = len(beam.spans)
    matrix, known = np.zeros((count + 1, count + 1)), np.zeros((count + 1, len(loads)))
    for i, span in enumerate(beam.spans):
        matrix[i : i + 2, i : i + 2] += span * np.array([[2, 1], [1, 2]])
    for j, load in enumerate(loads):
        span = beam.spans[load.span]
        for support, arm in (load.span, span - load.centre), (load.span + 1, load.centre):
            known[support, j] -= load.force * arm * (span**2 - arm**2 - load.length**2 / 4) / span

    def prescribe(support: int, moments: Sequence[float] | float) -> None:
        matrix[support], known[support] = np.eye(count + 1)[support], moments

    for end, support in (beam.left, 0), (beam.right, count):
        if end != "fixed":
            prescribe(support, 0.0)
    if beam.left == "free":
        prescribe(1, [-p.force * (beam.spans[0] - p.centre) * (p.span == 0) for p in loads])
    if beam.right == "free":
        prescribe(count - 1, [-p.force * p.centre * (p.span == count - 1) for p in loads])
    return np.linalg.solve(matrix, known).astype(float)


def diagram(beam: Beam, loads: Sequence[Load], span: int, left: Floats, right: Floats) -> Diagram:
    """The effects along one span, given each load's moments at its `left` and `right` ends."""
    length = beam.spans[span]
    x = _points(length, [load for load in loads if load.span == span])
    moment = np.outer(left, 1 - x / length) + np.outer(right, x / length)
    shear = np.outer(right - left, np.ones_like(x) / length)
    for j, load in enumerate(loads):
        if load.span == span:
            start = load.centre - load.length / 2
            covered = np.clip(x - start, 0, load.length)
            passed = covered / load.length if load.length else 1.0 * (x > start)
            reaction = 1 - load.centre / length
            moment[j] += load.force * (reaction * x - passed * (x - start - covered / 2))
            shear[j] += load.force * (reaction - passed)
    return Diagram(x, moment, shear)


def _points(length: float, loads: Sequence[Load]) -> Floats:
    """An even grid, with a point at each load and just beyond it, where the shear jumps."""
    centres = np.array([load.centre for load in loads if load.length < length])
    grid = np.linspace(0, length, _INTERVALS + 1)
    points = np.concatenate([grid, centres, np.minimum(centres + _BESIDE * length, length)])
    return np.sort(points)


def deflections(beam: Beam, span: int, effects: Diagram) -> Floats:
    """EJ times each load's deflection along a span between supports, or along a cantilever."""
    x = effects.x
    sag = -_integral(_integral(effects.moment, x), x)
    if not beam.overhangs(span):
        return np.asarray(sag - np.outer(sag[:, -1], x / x[-1]))
    if beam.right == "free":
        return sag
    turn = -_integral(effects.moment, x)[:, -1]
    return np.asarray(sag - sag[:, -1:] - np.outer(turn, x - x[-1]))


def _integral(values: Floats, x: Floats) -> Floats:
    strips = (values[:, 1:] + values[:, :-1]) / 2 * np.diff(x)
    return np.concatenate([np.zeros((len(values), 1)), strips.cumsum(axis=1)], axis=1)
