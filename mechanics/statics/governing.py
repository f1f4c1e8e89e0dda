"""Finds the load case and the place that govern each stretch, and the forces that act there."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Indices
from .cases import load_cases, neighbours, outermost, tries_every_set
from .lines import Lines
from .loads import combined
from .span import Span
from .structure import Structure

NOISE = 1e-10
"""Of all the load on a member, or of that times its length."""
_MOST_ROUNDS = 4
_AT_A_TIME = 60_000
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


class StretchArrays(NamedTuple):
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
    arm: Floats
    """The moment that is to be greatest is M less N times this."""
    section: Indices
    """Where the answer goes. Several stretches may compete for it."""
    corners: Indices
    """So many sections in a row take the answers."""

    def take(self, which: Indices | Flags | slice) -> "StretchArrays":
        return StretchArrays(*(each[which] for each in self))  # type: ignore[arg-type]


@dataclass(frozen=True, eq=False)
class Governing:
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
    on: Flags
    position: Indices


def governing(structure: Structure, stretches: StretchArrays) -> Iterator[Governing]:
    """A stretch in which no case gives a moment of its sign has no answer."""
    by_signs = (stretches.seek == Seek.MOMENT) & (stretches.start == stretches.stop)
    kinds = 2 * stretches.span + by_signs
    for kind in np.unique(kinds).tolist():
        (span, simply), here = divmod(kind, 2), stretches.take(kinds == kind)
        marks = np.unique([here.start, here.stop])
        loaded = structure.driven(span, marks)
        rule = here.sense * (here.by_rule & structure.has_rule)
        for sense in np.unique(rule).tolist():
            readings = loaded.by_rule(span, sense) if sense else loaded.elastic(span)
            own = here.take(rule == sense)
            if simply:
                yield from (found for each in readings for found in _by_signs(loaded, each, own))
                continue
            cases = load_cases(loaded, readings, marks)
            for reading in readings:
                yield from _by_cases(loaded, reading, cases, own)


def _by_cases(
    structure: Structure, span: Span, cases: Flags, stretches: StretchArrays
) -> Iterator[Governing]:
    actions, search = structure.loads.actions, _Search(structure, span, cases)
    if tries_every_set(structure):
        yield from search.run(stretches)
        return
    shears = stretches.take(stretches.seek == Seek.SHEAR)
    yield from search.run(stretches.take(stretches.seek != Seek.SHEAR))
    # The greatest shear that a moment of one sign meets may lie inside the polygon.
    tried: set[bytes] = set()
    for _ in range(_MOST_ROUNDS):
        found = list(search.run(shears))
        yield from found
        best = {case.tobytes(): case for each in found for case in each.on.T}
        if not (new := [case for key, case in best.items() if key not in tried]):
            return
        tried |= best.keys()
        search = _Search(structure, span, neighbours(np.array(new), actions))


def _in_portions(stretches: StretchArrays, size: int) -> Iterator[StretchArrays]:
    """`size` is how many elements of the largest array each stretch takes."""
    step = max(_AT_A_TIME // size, 1)
    return (stretches.take(slice(i, i + step)) for i in range(0, len(stretches.span), step))


def _by_signs(structure: Structure, span: Span, every: StretchArrays) -> Iterator[Governing]:
    """The greatest moment at one place comes from the actions whose moments have its sign."""
    actions = structure.loads.actions
    for stretches in _in_portions(every, span.force[..., 0].size):
        own = span.take(stretches.member)
        x, whole = stretches.start * own.length, structure.supports[-1, stretches.member]
        scale = structure.all_load[stretches.member] * whole
        each = stretches.sense * actions.summed(own.moments(x)) / scale
        on = actions.harmful(each - NOISE)
        moment = (each * on).sum(axis=0)
        score = _preferred(moment, on.sum(axis=0), (own.origin + x) / whole)
        stretch = np.flatnonzero(moment.max(axis=0) > stretches.least / scale + NOISE)
        position = score.argmax(axis=0)[stretch]
        beside = np.minimum(x + 2 * own.hair, own.length - 2 * own.hair)
        best, case = score[position, stretch], on[:, position, stretch]
        hits = _Hits(stretch, 0 * stretch, best, x[stretch], beside[stretch], case, position)
        yield _found(structure, span, stretches, hits)


def _preferred(score: Floats, actions: Indices, place: Floats) -> Floats:
    """Of equal answers, that with the fewest actions holds, and then the one on the left."""
    return score - NOISE * (actions + place / 10)


def _found(structure: Structure, every: Span, stretches: StretchArrays, hits: _Hits) -> Governing:
    members, on = stretches.member[hits.stretch], hits.on
    if structure.gaps is not None:
        on[-1] &= hits.position > 0
    span, weights = every.take(members, hits.position), on[structure.loads.actions.of_load]
    x = np.where(hits.x > span.hair * 8, hits.x, 0)
    effects = span.at(hits.x, hits.beside)
    force = NOISE * structure.all_load[members]
    axial = (span.axial[:, 0] * weights).sum(axis=0) + span.weight * (span.length - x)
    return Governing(
        stretches.section[hits.stretch] + hits.rank,
        hits.score,
        span.origin + x,
        x,
        on,
        _cleaned(effects.moment[:, 0] * weights, force * structure.supports[-1, members]),
        _cleaned(effects.shear[:, 0] * weights, force),
        np.where(abs(axial) > force, axial, 0),
        structure.loads.start[:, hits.position, members],
    )


class _Search:
    """One span under every case."""

    def __init__(self, structure: Structure, span: Span, cases: Flags) -> None:
        if structure.gaps is not None:  # in its first position the vehicle is away
            cases = cases[cases[:, -1]]
        self.structure, self.span, self.cases = structure, span, cases
        self.weights = cases[:, structure.loads.actions.of_load].astype(float)

    def run(self, stretches: StretchArrays) -> Iterator[Governing]:
        kinds = 2 * stretches.seek + (stretches.start == stretches.stop)
        for kind in np.unique(kinds).tolist():
            seek, at_a_point = divmod(kind, 2)
            pieces = 2 if at_a_point else len(self._along.middle)
            size = pieces * max(self.weights.shape) * self.span.force.shape[1]
            for part in _in_portions(stretches.take(kinds == kind), size):
                hits = self._hits(part, Seek(seek), bool(at_a_point))
                yield _found(self.structure, self.span, part, hits)

    @cached_property
    def _along(self) -> Lines:
        return Lines.along(self.span, self.weights)

    def _hits(self, stretches: StretchArrays, seek: Seek, at_a_point: bool) -> _Hits:
        members, sense, span = stretches.member, stretches.sense, self.span
        length, whole = span.length[members], self.structure.supports[-1, members]
        force = self.structure.all_load[members]
        noise = NOISE * force * whole
        if at_a_point:
            lines = Lines.across(span.take(members), self.weights, stretches.start * length)
        else:
            ends = stretches.start * length, stretches.stop * length
            lines = self._along.within(members, *ends, span.hair[members])
        if seek == Seek.SHEAR:
            t, counts = lines.limits(sense, stretches.least, noise)
            score = abs(lines.shear_at(t)) / force
        else:
            t = lines.extremes(sense, stretches.arm * span.weight[members])[None]
            moment = sense * lines.moment_at(t)
            score = moment / (force * whole)
            counts = lines.exists & ((moment > stretches.least + noise) | (seek == Seek.AXIAL))
        x = lines.middle + t
        if seek in (Seek.CORNERS, Seek.AXIAL):
            axial = combined(self.weights, span.axial[..., members])
            axial = (axial + span.weight[members] * (length - x)) / force
        if seek == Seek.AXIAL:
            score = axial + 1e-6 * abs(score)
        actions = self.cases.sum(axis=1)[:, None, None]
        score = _preferred(score, actions, (span.origin[members] + x) / whole)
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
            self.cases[case].T,
            position,
        )


def _cleaned(effects: Floats, noise: Floats) -> Floats:
    """Effects that cancel are none at all."""
    return np.where(abs(effects.sum(axis=0)) > noise, effects, 0)
