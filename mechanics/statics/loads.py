"""Loads, and the actions that switch them on and off."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Flags, Floats, Indices

DEAD = 0
"""The action that is always on."""
AWAY = -1e9
"""The place of a load that does not stand on the beam."""


@dataclass(frozen=True, eq=False)
class Actions:
    """Each is on or off as a whole. Of the `rivals`, such as two winds, at most one is on.

    The `local` ones are dead loads that only some strips of a slab carry.
    """

    of_load: Indices
    rivals: tuple[int, ...] = ()
    local: tuple[int, ...] = ()

    @cached_property
    def is_dead(self) -> Flags:
        """For each load."""
        return np.isin(self.of_load, (DEAD, *self.local))

    def with_all_dead_on(self) -> "Actions":
        return Actions(np.where(self.is_dead, DEAD, self.of_load), self.rivals)

    @cached_property
    def count(self) -> int:
        return int(self.of_load.max(initial=DEAD)) + 1

    @cached_property
    def _membership(self) -> Floats:
        """(actions, loads): 1 where the load belongs to the action."""
        return np.asarray(self.of_load == np.arange(self.count)[:, None], float)

    def summed(self, effects: Floats) -> Floats:
        """The effects of each action, from those of each load."""
        return combined(self._membership, effects)

    def harmful(self, effects: Floats) -> Flags:
        """The worst case: which actions add to the effect, given that of each action."""
        on = effects > 0
        on[..., DEAD, :, :] = True
        if self.rivals:
            strongest = effects[..., self.rivals, :, :].argmax(axis=-3)
            for i, action in enumerate(self.rivals):
                on[..., action, :, :] &= strongest == i
        return on

    def worst(self, effects: Floats) -> tuple[Floats, Floats]:
        """From each load's effects: that of the dead load, and the most that the rest can add."""
        each = self.summed(effects)
        acting = each * self.harmful(each)
        dead = acting[..., (DEAD, *self.local), 0, :].sum(axis=-2)
        acting[..., (DEAD, *self.local), :, :] = 0
        return dead, acting.sum(axis=-3).max(axis=-2)


def combined(weights: Floats, effects: Floats) -> Floats:
    """The sums of the loads' effects that each row of `weights` asks for."""
    *front, loads, positions, members = effects.shape
    sums = weights @ effects.reshape(*front, loads, positions * members)
    return sums.reshape(*front, len(weights), positions, members)


class SpanLoads(NamedTuple):
    """The part of each load that stands on one span, centred so far from its left end."""

    force: Floats
    centre: Floats
    extent: Floats


@dataclass(frozen=True, eq=False)
class LoadArrays:
    """Each `force` lies evenly from `start` to `stop`, measured from the member's left end.

    Where the two are equal it is a point load. In each span a `share` of it counts, and it is
    `spread` as far as the span permits: both are (spans, members).
    """

    force: Floats
    start: Floats
    stop: Floats
    share: Floats
    spread: Floats
    actions: Actions

    def on_span(self, span: int, origin: Floats, length: Floats, hair: Floats) -> SpanLoads:
        """A point load within a `hair` of a support stands on it, and belongs to one span."""
        start, stop = self.start - origin, self.stop - origin
        point = self.start == self.stop
        past_left_support = start >= -hair if span == 0 else start > hair
        here = past_left_support & (start <= length + hair)
        start, stop = (
            np.where(x > length - hair, length, np.where(x > hair, x, 0)) for x in (start, stop)
        )
        share = np.where(
            point,
            here * self.share[span],
            (stop - start) / np.where(point, 1, self.stop - self.start),
        )
        room = np.maximum(np.minimum(self.spread[span], 2 * np.minimum(start, length - start)), 0)
        extent = np.where(point, room, stop - start)
        return SpanLoads(self.force * share, (start + stop) / 2, extent)

    def moved(self, places: Floats) -> "LoadArrays":
        """With the last loads, which are axles, at these `places`: (axles, positions)."""
        shape = len(self.force), places.shape[1], 1
        force, start, stop = (
            np.array(np.broadcast_to(each, shape)) for each in (self.force, self.start, self.stop)
        )
        start[-len(places) :, :, 0] = stop[-len(places) :, :, 0] = places
        return replace(self, force=force, start=start, stop=stop)

    def last(self, count: int) -> "LoadArrays":
        """Only these, as dead loads."""
        force, start, stop = (each[-count:] for each in (self.force, self.start, self.stop))
        return LoadArrays(
            force, start, stop, self.share, self.spread, Actions(np.full(count, DEAD))
        )
