"""Many members as arrays, with one element for each of their stations."""

import copy
from collections.abc import Callable, Sequence
from itertools import chain, pairwise
from typing import Any, Self, TypeVar

import numpy as np

from ...designs.along.cuts import Cut, Plan, plan_of
from ...designs.along.stations import Station
from ...designs.model.member import Member
from ...mechanics.arrays import Floats, Indices
from .input import Input
from .lookup import Columns, Lookup
from .names import INPUTS

_Kept = TypeVar("_Kept")


class Batch:
    """An input is read only when a formula first asks for it, and once for all that share it.

    A station is one cut of one member. Members of one shape share their cuts, and a member's
    stations share its few reinforcements. So an input is read from those short lists, and index
    arrays spread it over the stations.
    """

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        plans = list(map(plan_of, members))
        self.starts = np.cumsum([0, *(len(plan.cuts) for plan in plans)])
        """The stations of member i run from starts[i] to before starts[i + 1]."""
        self.owner = np.repeat(np.arange(len(members)), np.diff(self.starts))
        """The member of each station."""

        self.cuts: list[Cut] = []
        """Those of each plan, once."""
        first_cut: dict[Plan, int] = {}
        opens_location: list[bool] = []
        for plan in dict.fromkeys(plans):
            first_cut[plan] = len(self.cuts)
            self.cuts += plan.cuts
            opens_location += [True, *(a.location != b.location for a, b in pairwise(plan.cuts))]
        shift = np.array([first_cut[plan] for plan in plans]) - self.starts[:-1]
        self.cut_of = np.arange(len(self.owner)) + shift[self.owner]
        """For each station, its place in `cuts`."""

        opens_stretch = np.array(opens_location)[self.cut_of]
        self.stretch_starts = np.flatnonzero(opens_stretch)
        """The first station of each location of each member."""
        self.stretch = np.cumsum(opens_stretch) - 1
        """For each station, its place in `stretch_starts`."""

        steel = [plan.reinforcements(member) for plan, member in zip(plans, members, strict=True)]
        self.reinforcements = list(chain.from_iterable(steel))
        first_steel = np.cumsum([0, *map(len, steel)])
        self._steel_of = first_steel[self.owner] + self.of_cuts(lambda cut: cut.steel)
        counts = np.array([len(each.steel) for each in self.reinforcements])
        self._layers = np.arange(max(counts.max(), 1))[:, None] < counts
        self.present = self._layers.take(self._steel_of, axis=1)
        """(layers, stations): where a layer exists."""

        self.scale = np.ones(len(self.owner))
        """The factor on the loads that are rated."""
        self._shown: Sequence[Member] | None = None
        self._columns = Columns(self.reinforcements)
        self._kept: dict[object, Any] = {}

    def __len__(self) -> int:
        return len(self.owner)

    def __getitem__(self, name: str) -> Floats:
        """An input's values, NaN where it is not given."""
        return np.broadcast_to(
            self.compact(name), self.present.shape if INPUTS[name].layered else len(self)
        )

    def compact(self, name: str) -> Floats:
        """The same, but a single number if every station has it. That spares most arithmetic."""
        given = INPUTS[name]
        if name not in self._kept:
            self._kept[name] = self._read(given)
        values: Floats = self._kept[name]
        return values * self.scale if given.rated and abs(values).any() else values

    def cut(self, station: int) -> Cut:
        return self.cuts[int(self.cut_of[station])]

    def station(self, index: int) -> Station:
        steel = self.reinforcements[int(self._steel_of[index])]
        if self._shown:
            member = self.member(int(self.owner[index]))
            if steel.role == "column":  # a frame's column is a member of its own
                member = steel.member.model_copy(update={"loads": member.loads})
            steel = steel._replace(member=member)
        return Station(self.cut(index), steel)

    def member(self, index: int) -> Member:
        return (self._shown or self.members)[index]

    def of_cuts(self, read: Callable[[Cut], object]) -> np.ndarray[Any, Any]:
        """What this gives for the cut of each station."""
        return np.asarray(np.array(list(map(read, self.cuts)))[self.cut_of])

    def kept(self, make: Callable[[Self], _Kept]) -> _Kept:
        """What depends on the members alone is made once, for all regulations and loads."""
        if make not in self._kept:
            self._kept[make] = make(self)
        found: _Kept = self._kept[make]
        return found

    def scaled(self, factors: Floats, as_members: Sequence[Member] | None = None) -> Self:
        """The same members with each one's live load, or its given forces, times a factor.

        `as_members` have those loads as their own, for a sheet to print.
        """
        other = copy.copy(self)
        other._shown = as_members
        other.scale = factors[self.owner]
        return other

    def _read(self, given: Input) -> Floats:
        if given.of == "cut":
            return _gathered(np.array(list(map(given.read, self.cuts)), float), self.cut_of)
        if given.of in ("spans", "cases"):
            each = list(map(given.read, self.members))
            first = np.cumsum([0, *map(len, each)])[self.owner, None]
            listed = np.fromiter(chain.from_iterable(each), float)
            chosen = self.of_cuts(lambda cut: cut.spans if given.of == "spans" else (cut.case,))
            return np.asarray(listed[first + chosen].min(axis=1))
        if given.layered:
            values: Floats = np.full(self._layers.shape, np.nan)
            found = [given.read(row) for each in self.reinforcements for row in each.steel]
            values.T[self._layers.T] = np.array(found, float)
        elif isinstance(given.read, Lookup):
            column = np.array(self._columns.read(given.read), float)
            values = np.full(len(self.reinforcements), column)
        else:
            values = np.array(list(map(given.read, self.reinforcements)), float)
        values = values if given.factor == 1 else (values * given.factor).round(9)
        return _gathered(values, self._steel_of)


def _gathered(values: Floats, indices: Indices) -> Floats:
    """The value for each station, or a single one if they are all the same."""
    if values.ndim == 1 and ((values == values[0]).all() or np.isnan(values).all()):
        return np.asarray(values[0])
    return np.asarray(values.take(indices, axis=-1))
