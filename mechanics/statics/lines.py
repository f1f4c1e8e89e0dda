"""The moment line of each load case, as parabolas between the places where a load starts or stops.

Arrays are (pieces, cases, positions, members), and t runs from the middle of a piece.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Flags, Floats, Indices
from .loads import combined
from .span import Span


@dataclass(frozen=True, eq=False)
class Lines:
    """M = moment + slope · t − curvature · t² / 2 and Q = shear − intensity · t."""

    middle: Floats
    beside: Floats
    """A place within the piece. It tells the side of a point load if the piece has no length."""
    start: Floats
    stop: Floats
    exists: Flags
    moment: Floats
    slope: Floats
    curvature: Floats
    shear: Floats
    intensity: Floats

    @classmethod
    def along(cls, span: Span, weights: Floats) -> "Lines":
        """`weights` is (cases, loads): 1 where a load is on."""
        breaks = span.breaks()[:, None]
        middle, half = (breaks[1:] + breaks[:-1]) / 2, np.diff(breaks, axis=0) / 2
        return cls._of(span, weights, middle, middle, half, 2 * half > span.hair)

    @classmethod
    def across(cls, span: Span, weights: Floats, x: Floats) -> "Lines":
        """At one place of each member: its two sides, as pieces of no length."""
        sides = x + 2 * span.hair * np.array([-1, 1])[:, None, None, None]
        none = np.zeros((2, 1, *span.force.shape[1:]))
        return cls._of(
            span, weights, x + none, sides + none, none, (sides > 0) & (sides < span.length)
        )

    @classmethod
    def _of(
        cls, span: Span, weights: Floats, x: Floats, beside: Floats, half: Floats, exists: Flags
    ) -> "Lines":
        moment, slope, shear, load = (combined(weights, each) for each in span.at(x, beside))
        return cls(
            x, beside, -half, half, exists, moment, slope, span.free_share * load, shear, load
        )

    def within(self, members: Indices, start: Floats, stop: Floats, hair: Floats) -> "Lines":
        """A stretch of each of these members."""
        part = Lines(*(getattr(self, field.name).take(members, axis=-1) for field in fields(self)))
        first = np.maximum(part.start, start - part.middle)
        last = np.minimum(part.stop, stop - part.middle)
        return replace(part, start=first, stop=last, exists=part.exists & (last - first > hair))

    def moment_at(self, t: Floats) -> Floats:
        return self.moment + t * (self.slope - self.curvature * t / 2)

    def shear_at(self, t: Floats) -> Floats:
        return self.shear - self.intensity * t

    def extremes(self, sense: Floats | int, rise: Floats | int = 0) -> Floats:
        """The t of each piece's greatest moment of this sign. M is concave under any load.

        With a `rise`, it is that of the greatest M + rise · t.
        """
        with np.errstate(all="ignore"):
            vertex = np.fmin(np.fmax((self.slope + rise) / self.curvature, self.start), self.stop)
        lower_end = np.where(vertex > (self.start + self.stop) / 2, self.start, self.stop)
        return np.where(np.asarray(sense) > 0, vertex, lower_end)

    def peak(self) -> Floats:
        """(positions, members): the place of the greatest sagging moment of the first case."""
        t = self.extremes(1)
        piece = np.where(self.exists, self.moment_at(t), -np.inf).argmax(axis=0)
        return np.asarray(np.take_along_axis(self.middle + t, piece[None], axis=0)[0, 0])

    def limits(self, sense: Floats, least: Floats, noise: Floats) -> tuple[Floats, Flags]:
        """Four t for each piece, and whether a length on which sense · M > `least` ends there.

        Q is linear in a piece, so that of such a length is greatest at one of them.
        """
        if not (self.stop > self.start).any():  # places, not lengths
            holds_there = sense * self.moment - least > noise
            return np.zeros((1, *self.moment.shape)), (holds_there & self.exists)[None]
        found, holds = [], []
        # The two ends of the piece.
        for end, inwards in (self.start, 1), (self.stop, -1):
            excess = sense * self.moment_at(end) - least
            grows = sense * inwards * (self.slope - self.curvature * end) > 0
            found.append(np.broadcast_to(end, excess.shape))
            holds.append((excess > noise) | ((excess >= -noise) & grows))
        # The two roots of sense · M = least, in the form that subtracts no near-equal numbers.
        with np.errstate(all="ignore"):
            above = self.moment - sense * least
            root = np.sqrt(self.slope**2 + 2 * self.curvature * above)
            far = self.slope + np.copysign(root, self.slope)
            for t in -2 * above / far, far / self.curvature:
                room = np.minimum(t - self.start, self.stop - t)
                inside = room * root > noise
                found.append(np.where(inside, t, 0))
                holds.append(inside)
        return np.array(found), np.array(holds) & self.exists
