"""Many members as arrays, with one element for each of their critical sections."""

import copy
from collections.abc import Sequence
from typing import Self

import numpy as np

from ..designs.member import Member
from ..designs.stations import stations
from ..mechanics.arrays import Floats
from .inputs import INPUTS
from .lookup import Columns, Lookup


class Batch:
    """An input is read from the members only when a formula first asks for it."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        each = [stations(member) for member in members]
        self.stations = [station for found in each for station in found]
        self.starts = np.cumsum([0, *map(len, each)])
        """The stations of member i run from starts[i] to before starts[i + 1]."""
        self.owner = np.repeat(np.arange(len(members)), np.diff(self.starts))
        counts = np.array([len(station.steel) for station in self.stations])
        self.present = np.arange(max(counts.max(), 1))[:, None] < counts
        """(layers, stations): where a layer exists."""
        self.scale = np.ones(len(self.stations))
        self._columns = Columns(self.stations)
        self._read: dict[str, Floats] = {}

    def __len__(self) -> int:
        return len(self.stations)

    def __getitem__(self, name: str) -> Floats:
        """An input's values, NaN where it is not given."""
        given = INPUTS[name]
        if name not in self._read:
            if given.layered:
                values: Floats = np.full(self.present.shape, np.nan)
                found = [given.read(row) for station in self.stations for row in station.steel]
                values.T[self.present.T] = np.array(found, float)
            elif isinstance(given.read, Lookup):
                values = np.full(len(self), np.array(self._columns.read(given.read), float))
            else:
                values = np.array(list(map(given.read, self.stations)), float)
            self._read[name] = values if given.factor == 1 else (values * given.factor).round(9)
        return self._read[name] * self.scale if given.rated else self._read[name]

    def scaled(self, factors: Floats) -> Self:
        """The same members with each one's live load, or its given forces, times a factor."""
        other = copy.copy(self)
        other.scale = factors[self.owner]
        return other
