"""Finds the load case and the place that govern each stretch, and the forces that act there.

A moment at one place is greatest when every action that adds to it is on, so that needs no search.
For anything else, each load case's moment line is cut into parabolas (`lines.py`), the best place
of each is found in closed form, and the best of all cases wins. Which cases are tried is the
business of `cases.py`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Indices
from .cases import load_cases, neighbours, outermost, tries_every_set
from .lines import Lines
from .loads import combined
from .seek import Seek
from .span import Span
from .structure import Structure

NOISE = 1e-10
"""Of all the load on a member, or of that times its length."""
_MOST_ROUNDS = 4
"""Of the search for a shear among neighbouring load cases."""
_AT_A_TIME = 60_000
"""Elements of the largest array."""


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

    @property
    def is_point(self) -> Flags:
        return np.asarray(self.start == self.stop)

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
    beside: Floats
    """A place in the span on that side of the section whose shear counts."""
    span: int = 0
    reading: int = 0
    rule_sense: int = 0
    """The sign of the moment for which an approximate rule was applied, or 0."""


class _Hits(NamedTuple):
    """The best place and load case of some stretches, before their forces are worked out."""

    stretch: Indices
    rank: Indices
    """Which of the stretch's corners it is, or 0."""
    score: Floats
    x: Floats
    beside: Floats
    """A place on that side of x whose shear counts."""
    on: Flags
    position: Indices
    """Of the vehicle."""


def governing(structure: Structure, stretches: StretchArrays) -> Iterator[Governing]:
    """A stretch in which no case gives a moment of its sign has no answer."""
    needs_no_search = (stretches.seek == Seek.MOMENT) & stretches.is_point
    for span, by_signs, here in _sorted_by(stretches, stretches.span, needs_no_search):
        marks = np.unique([here.start, here.stop])
        loaded = structure.driven(span, marks)
        # An approximate rule differs with the sign of the moment. 0 stands for exact statics.
        rule_sense = np.where(here.by_rule & structure.has_rule, here.sense, 0)
        for sense in np.unique(rule_sense).tolist():
            readings = loaded.by_rule(span, sense) if sense else loaded.elastic(span)
            own = here.take(rule_sense == sense)
            cases = None if by_signs else load_cases(loaded, readings, marks)
            for i, reading in enumerate(readings):
                if cases is None:
                    answers = _by_signs(loaded, reading, own)
                else:
                    answers = _by_cases(loaded, reading, cases, own)
                for each in answers:
                    yield replace(each, span=span, reading=i, rule_sense=int(sense))


def _sorted_by(
    stretches: StretchArrays, numbers: Indices, flags: Flags
) -> Iterator[tuple[int, bool, StretchArrays]]:
    """Each pair of a number and a flag that occurs, with the stretches that have it."""
    for number in np.unique(numbers).tolist():
        for flag in False, True:
            if (chosen := (numbers == number) & (flags == flag)).any():
                yield number, flag, stretches.take(chosen)


def _by_cases(
    structure: Structure, span: Span, cases: Flags, stretches: StretchArrays
) -> Iterator[Governing]:
    search = _Search(structure, span, cases)
    if tries_every_set(structure):
        yield from search.run(stretches)
    else:
        yield from search.run(stretches.take(stretches.seek != Seek.SHEAR))
        yield from _shears_in_rounds(search, stretches.take(stretches.seek == Seek.SHEAR))


def _shears_in_rounds(search: "_Search", stretches: StretchArrays) -> Iterator[Governing]:
    """The greatest shear that a moment of one sign meets may lie inside the polygon of M and Q.

    So each round tries the neighbours of the best cases so far, until none of them is better or
    the rounds run out. Every answer is a real load case, but the best of all may be missed.
    """
    structure, tried = search.structure, set[bytes]()
    for _ in range(_MOST_ROUNDS):
        found = list(search.run(stretches))
        yield from found
        best = {case.tobytes(): case for each in found for case in each.on.T}
        if not (new := [case for key, case in best.items() if key not in tried]):
            return
        tried |= best.keys()
        search = _Search(structure, search.span, neighbours(np.array(new), structure.loads.actions))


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
        rank = np.zeros_like(stretch)
        hits = _Hits(stretch, rank, best, x[stretch], beside[stretch], case, position)
        yield _found(structure, span, stretches, hits)


def _preferred(score: Floats, actions: Indices, place: Floats) -> Floats:
    """Of equal answers, that with the fewest actions holds, and then the one on the left."""
    return score - NOISE * (actions + place / 10)


def _found(structure: Structure, every: Span, stretches: StretchArrays, hits: _Hits) -> Governing:
    """The forces of each load at the places that were hit."""
    members, on = stretches.member[hits.stretch], hits.on
    if structure.gaps is not None:  # the vehicle is the last action, and at first it is away
        on[-1] &= hits.position > 0
    span, weights = every.take(members, hits.position), on[structure.loads.actions.of_load]
    x = np.where(hits.x > span.hair * 8, hits.x, 0)
    effects = span.at(hits.x, hits.beside)
    force = NOISE * structure.all_load[members]
    axial = (span.axial[:, 0] * weights).sum(axis=0) + span.weight * (span.length - x)
    # A load that spreads, if only over a hair beside a support, is passed by x and not by its side.
    spreads = structure.loads.spread[:, members].any(axis=0)
    beside = np.where(spreads, hits.x.clip(2 * span.hair, span.length - 2 * span.hair), hits.beside)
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
        beside,
    )


class _Search:
    """One span under every case."""

    def __init__(self, structure: Structure, span: Span, cases: Flags) -> None:
        if structure.gaps is not None:  # in its first position the vehicle is away
            cases = cases[cases[:, -1]]
        self.structure, self.span, self.cases = structure, span, cases
        self.weights = cases[:, structure.loads.actions.of_load].astype(float)

    def run(self, stretches: StretchArrays) -> Iterator[Governing]:
        for seek, at_a_point, alike in _sorted_by(stretches, stretches.seek, stretches.is_point):
            pieces = 2 if at_a_point else len(self._along.middle)
            size = pieces * max(self.weights.shape) * self.span.force.shape[1]
            for part in _in_portions(alike, size):
                hits = self._hits(part, Seek(seek), at_a_point)
                yield _found(self.structure, self.span, part, hits)

    @cached_property
    def _along(self) -> Lines:
        return Lines.along(self.span, self.weights)

    def _hits(self, stretches: StretchArrays, seek: Seek, at_a_point: bool) -> _Hits:
        """Scores every candidate place, and picks the best that counts.

        Candidates are (places in a piece, pieces, cases, positions, stretches). A score is a force
        over all the load, or a moment over that times the length, so that `NOISE` applies to it.
        """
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
            score = axial + 1e-6 * abs(score)  # of equal compressions, that with most moment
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
