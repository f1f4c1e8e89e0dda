"""Effects whose worst case follows from their signs: envelopes, deflections and reactions."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats
from ..beam import LEFT, RIGHT
from .governing import NOISE
from .span import Span
from .structure import Structure

DEFLECTION_POINTS = 101
BOND_POINTS = 401
_AT_A_TIME = 60_000
"""Elements of the largest array."""
LEAST_FIXED = -1
"""The last of `Structure.elastic`'s readings."""


class Extreme(NamedTuple):
    """The effect of the dead load, and of the worst live loads. Both have their own signs."""

    dead: Floats
    live: Floats

    @property
    def whole(self) -> Floats:
        return self.dead + self.live


def _extreme(structure: Structure, each: Iterable[Floats], sense: int) -> Extreme:
    """The worst of several readings of one effect."""
    found = np.array([structure.loads.actions.worst(sense * effects) for effects in each])
    if len(found) == 1:
        return Extreme(*(sense * found[0]))
    worst = found.sum(axis=1).argmax(axis=0)
    return Extreme(*(sense * np.take_along_axis(found, worst[None, None], axis=0)[0]))


def along(
    structure: Structure,
    readings: list[Span],
    effect: Callable[[Span, Floats], Floats],
    shares: Floats,
    sense: int,
) -> Extreme:
    """(places, members): the greatest (1) or least (−1) effect at these shares of a span."""
    parts = np.array_split(shares, 1 + len(shares) * readings[0].force.size // _AT_A_TIME)
    found = [
        _extreme(structure, (effect(each, x * each.length) for each in readings), sense)
        for x in (part[:, None, None, None] for part in parts if len(part))
    ]
    return Extreme(*np.concatenate(found, axis=1))


def moments(structure: Structure, span: int, shares: Floats, sense: int) -> Extreme:
    loaded = structure.driven(span)
    return along(loaded, loaded.by_rule(span, sense), Span.moments, shares, sense)


def elastic_moments(structure: Structure, span: int, shares: Floats, sense: int) -> Extreme:
    loaded = structure.driven(span)
    return along(loaded, loaded.elastic(span), Span.moments, shares, sense)


def free_moments(structure: Structure, span: int, shares: Floats, sense: int = 1) -> Extreme:
    loaded = structure.driven(span)
    return along(loaded, [loaded.free[span]], Span.moments, shares, sense)


def shears(structure: Structure, span: int, shares: Floats, sense: int) -> Extreme:
    """Each is that on the right of its place, but at the right end that on the left."""

    def shear(each: Span, x: Floats) -> Floats:
        return each.at(x, np.minimum(x + 2 * each.hair, each.length - 2 * each.hair)).shear

    loaded = structure.driven(span, shares)
    return along(loaded, loaded.elastic(span), shear, shares, sense)


def deflection(structure: Structure, span: int) -> Floats:
    """EJ times the greatest deflection of a span, or of the tip of an overhang."""
    if structure.scheme.overhangs(span):
        drops = (_extreme(each, tip(each, span), 1).whole for each in structure.driven_everywhere())
        return np.asarray(np.maximum(np.max(list(drops), axis=0), 0))
    loaded, shares = structure.driven(span), np.linspace(0, 1, DEFLECTION_POINTS)
    sag = along(loaded, loaded.elastic(span), Span.deflections, shares, 1).whole
    return np.asarray(sag[:-1].max(axis=0))


def tip(structure: Structure, span: int) -> Iterable[Floats]:
    """The overhang bends, and turns with the span beside it."""
    on_the_left = span == 0 and structure.scheme.left == "free"
    root, outwards = (RIGHT, -1) if on_the_left else (LEFT, 1)
    other_end = LEFT if on_the_left else RIGHT
    for reading, own in enumerate(structure.elastic(span)):
        turn = -own.turns()[root]
        if structure.scheme.between_supports:
            turn = turn + structure.elastic(span - outwards)[reading].turns()[other_end]
        yield outwards * turn * own.length


def mean_shear(anchored: Floats, span: Span, x: Floats) -> Floats:
    return span.moments(x) / (anchored + np.minimum(x, span.length - x))


def bond_shear(structure: Structure, span: int, anchored: Floats) -> Floats:
    """The greatest M / (c + x) from either end, c being the bar's length beyond the support.

    It takes the place of Q in the mean bond stress (Thullie 1915, § 49, equations 205 and 207).
    """
    loaded, effect = structure.driven(span), partial(mean_shear, anchored)
    readings, shares = loaded.elastic(span), np.linspace(0, 1, BOND_POINTS)
    found = along(loaded, readings, effect, shares, 1).whole.max(axis=0)
    for x in structure.free[span].breaks()[1:-1]:  # the peak may be a kink under a load
        under = _extreme(loaded, (effect(each, x) for each in readings), 1)
        found = np.maximum(found, under.whole)
    return np.asarray(found)


def column_head_moment(structure: Structure, support: int) -> Floats:
    """The greatest difference of the fixed-end moments that meet over a column (Thullie, § 76)."""
    found = []
    for each in structure.driven_everywhere():
        difference = unbalanced_moment(each, support)
        found += [sense * _extreme(each, [difference], sense).whole for sense in (1, -1)]
    return np.asarray(np.max(found, axis=0))


def unbalanced_moment(structure: Structure, support: int) -> Floats:
    """Each load's difference of the fixed-end moments that meet there."""
    difference = np.zeros_like(structure.loads.force)
    for span in structure.scheme.beside(support):
        left, right = structure.fixed_end_moments(span)
        difference += left if span == support else -right
    return difference


def on_supports(structure: Structure, reading: int) -> Floats:
    """(supports, loads, positions, members). A frame's dead load has its columns in it."""
    found = np.zeros((structure.scheme.count + 1, *structure.loads.force.shape))
    for span in range(structure.scheme.count):
        found[span : span + 2] += structure.elastic(span)[reading].reactions()
    if portals := structure.portals:
        found[:, structure.loads.actions.of_load.argmin()] += portals.column_weight * portals.height
    return found[structure.scheme.supports]


class Reactions(NamedTuple):
    """(supports, members)"""

    dead: Floats
    live_max: Floats
    live_min: Floats


def reactions(structure: Structure) -> Reactions:
    """With as much fixity as is sure."""
    most, least, loads = [], [], structure.loads
    structure = replace(structure, loads=replace(loads, actions=loads.actions.with_all_dead_on()))
    for each in structure.driven_everywhere():
        effects = on_supports(each, LEAST_FIXED)
        most.append(_extreme(each, [effects], 1))
        least.append(_extreme(each, [effects], -1).live)
    dead = most[0].dead  # the same wherever a vehicle stands
    found = dead, np.max([each.live for each in most], axis=0), np.min(least, axis=0)
    return Reactions(*(np.where(abs(x) > NOISE * structure.all_load, x, 0) for x in found))


class Pull(NamedTuple):
    """For each member, the greatest force with which a support must hold it down, or else 0."""

    force: Floats
    support: Floats
    at: Floats
    on: Flags
    places: Floats
    reading: Floats


def greatest_pull(structure: Structure) -> Pull:
    """The worst of every support, every reading and every place of a vehicle."""
    actions, members = structure.loads.actions, np.arange(len(structure.members))
    noise, best = NOISE * structure.all_load, None
    for each in structure.driven_everywhere():
        for reading in range(len(each.elastic(0))):
            effects = actions.summed(-on_supports(each, reading))
            on = actions.harmful(effects - noise)
            pulls = (effects * on).sum(axis=1)
            # Of equal pulls, that on the first support counts.
            scores = pulls - noise * np.arange(len(pulls))[:, None, None]
            greatest = scores.reshape(-1, len(members)).argmax(axis=0)
            row, position = np.unravel_index(greatest, scores.shape[:-1])
            force, support = pulls[row, position, members], row + each.scheme.supports.start
            found = Pull(
                np.where(force > noise, force, 0),
                support.astype(float),
                each.supports[support, members],
                on[row, :, position, members].T,
                each.loads.start[:, position, members],
                np.full(len(members), float(reading)),
            )
            if best:
                more = found.force > best.force + noise
                found = Pull(*(np.where(more, *pair) for pair in zip(found, best, strict=True)))
            best = found
    assert best
    return best
