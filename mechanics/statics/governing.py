"""Finds the load case and the place that govern each stretch, and the forces that act there."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Indices
from .cases import load_cases, outermost
from .lines import Lines
from .loads import combined
from .span import Span
from .structure import Structure

NOISE = 1e-10
"""Of all the load on a member, or of that times its length."""
_AT_A_TIME = 400_000
"""Elements of the largest array."""


class Seek(IntEnum):
    MOMENT = 0
    """The greatest moment of the stretch's sign."""
    SHEAR = 1
    """The greatest shear where the moment has that sign."""
    CORNERS = 2
    """The pairs of N and M that can be the worst."""
    AXIAL = 3
    """The greatest compression."""


class Stretches(NamedTuple):
    """One element each. `start` and `stop` are shares of the span, and may be equal."""

    member: Indices
    span: Indices
    start: Floats
    stop: Floats
    sense: Floats
    seek: Indices
    by_rule: Flags
    least: Floats
    """A moment no greater than this counts as none."""
    section: Indices
    """Where the answer goes. Several stretches may compete for it."""
    corners: Indices
    """So many sections in a row take the answers."""

    def take(self, which: Indices | Flags) -> "Stretches":
        return Stretches(*(each[which] for each in self))  # type: ignore[arg-type]


@dataclass(frozen=True)
class Found:
    """The forces at some sections. Effects and `on` are (loads or actions, sections)."""

    section: Indices
    score: Floats
    """Of several answers for a section, the one that scores most holds."""
    at: Floats
    """From the left end of the member, or from the foot of a column."""
    in_span: Floats
    on: Flags
    moments: Floats
    shears: Floats
    axial: Floats
    places: Floats
    """Where each load starts, which says where a vehicle stands."""


class _Hits(NamedTuple):
    stretch: Indices
    rank: Indices
    score: Floats
    x: Floats
    beside: Floats
    case: Indices
    position: Indices


def governing(structure: Structure, stretches: Stretches) -> Iterator[Found]:
    """A stretch in which no case gives a moment of its sign has no answer."""
    for span in np.unique(stretches.span).tolist():
        here = stretches.take(stretches.span == span)
        marks = np.unique([here.start, here.stop])
        loaded = structure.driven(
            span, marks * structure.lengths[min(span, structure.scheme.count - 1), 0]
        )
        rule = here.sense * (here.by_rule & structure.has_rule)
        for sense in np.unique(rule).tolist():
            readings = loaded.by_rule(span, sense) if sense else loaded.elastic(span)
            cases = load_cases(loaded.loads.actions, readings, marks)
            for reading in readings:
                yield from _Search(loaded, reading, cases).run(here.take(rule == sense))


class _Search:
    """One span under every case."""

    def __init__(self, structure: Structure, span: Span, cases: Flags) -> None:
        self.structure, self.span, self.cases = structure, span, cases
        self.weights = cases[:, structure.loads.actions.of_load].astype(float)
        self._lines: Lines | None = None

    def run(self, stretches: Stretches) -> Iterator[Found]:
        kinds = 2 * stretches.seek + (stretches.start == stretches.stop)
        for kind in np.unique(kinds).tolist():
            seek, at_a_point = divmod(kind, 2)
            chosen = np.flatnonzero(kinds == kind)
            pieces = 2 if at_a_point else len(self._along().middle)
            size = pieces * max(self.weights.shape) * self.span.force.shape[1]
            step = max(_AT_A_TIME // size, 1)
            for first in range(0, len(chosen), step):
                part = stretches.take(chosen[first : first + step])
                hits = self._hits(part, Seek(seek), bool(at_a_point))
                if len(hits.stretch):
                    yield self._found(part, hits)

    def _along(self) -> Lines:
        if self._lines is None:
            self._lines = Lines.along(self.span, self.weights)
        return self._lines

    def _hits(self, stretches: Stretches, seek: Seek, at_a_point: bool) -> _Hits:
        members, sense, span = stretches.member, stretches.sense, self.span
        length, whole = span.length[members], self.structure.supports[-1, members]
        force = self.structure.all_load[members]
        noise = NOISE * force * whole
        if at_a_point:
            lines = Lines.across(span.take(members), self.weights, stretches.start * length)
        else:
            ends = stretches.start * length, stretches.stop * length
            lines = self._along().within(members, *ends, span.hair[members])
        if seek == Seek.SHEAR:
            t, counts = lines.limits(sense, stretches.least, noise)
            score = abs(lines.shear_at(t)) / force
        else:
            t = lines.extremes(sense)[None]
            moment = sense * lines.moment_at(t)
            score = moment / (force * whole)
            counts = lines.exists & ((moment > stretches.least + noise) | (seek == Seek.AXIAL))
        x = lines.middle + t
        if seek in (Seek.CORNERS, Seek.AXIAL):
            axial = combined(self.weights, span.axial[..., members])
            axial = (axial + span.weight[members] * (length - x)) / force
        if seek == Seek.AXIAL:
            score = axial + 1e-6 * abs(score)
        # Of equal answers, that with the fewest actions holds, and then the one on the left.
        busy = self.cases.sum(axis=1)[:, None, None]
        score = score - NOISE * (busy + (span.origin[members] + x) / (10 * whole))
        flat = np.where(counts, score, -np.inf).reshape(-1, len(members))
        if seek == Seek.CORNERS:
            most = int(stretches.corners.max())
            picks = outermost(axial.reshape(flat.shape), flat, most, NOISE * np.ones(len(members)))
        else:
            picks = flat.argmax(axis=0)[None]
        best = np.take_along_axis(flat, picks, axis=0)
        wanted = np.arange(len(picks))[:, None] < stretches.corners
        rank, stretch = np.nonzero(np.isfinite(best) & wanted)
        end, piece, case, position = np.unravel_index(picks[rank, stretch], x.shape[:-1])
        return _Hits(
            stretch,
            rank,
            best[rank, stretch],
            x[end, piece, case, position, stretch],
            lines.beside[piece, 0, position, stretch],
            case,
            position,
        )

    def _found(self, stretches: Stretches, hits: _Hits) -> Found:
        members = stretches.member[hits.stretch]
        span, on = self.span.take(members, hits.position), self.weights[hits.case].T
        x = np.where(hits.x > span.hair * 8, hits.x, 0)
        effects = span.at(hits.x, hits.beside)
        force = NOISE * self.structure.all_load[members]
        moments = _cleaned(effects.moment[:, 0] * on, force * self.structure.supports[-1, members])
        axial = (span.axial[:, 0] * on).sum(axis=0) + span.weight * (span.length - x)
        return Found(
            stretches.section[hits.stretch] + hits.rank,
            hits.score,
            span.origin + x,
            x,
            self.cases[hits.case].T,
            moments,
            _cleaned(effects.shear[:, 0] * on, force),
            np.where(abs(axial) > force, axial, 0),
            self.structure.loads.start[:, hits.position, members],
        )


def _cleaned(effects: Floats, noise: Floats) -> Floats:
    """Effects that cancel are none at all."""
    return np.where(abs(effects.sum(axis=0)) > noise, effects, 0)
