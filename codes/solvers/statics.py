"""A batch under one regulation's loads: the forces, load case and place of each station."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import NamedTuple

import numpy as np

from ...mechanics.arrays import Flags, Floats, Indices
from ...mechanics.statics.cases import FEW_ACTIONS
from ...mechanics.statics.governing import NOISE, Governing, StretchArrays, governing
from ...mechanics.statics.structure import MomentRule, Structure
from ..inputs.batch import Batch
from .loading import OF_THE_SPAN, VEHICLE, Group, Groups

NEGLIGIBLE_STRESS = 0.01
"""Away from a span's sagging, a moment that stresses the uncracked web less than this is none."""
_OF_THE_SECTION = "anchored", "width", *OF_THE_SPAN
"""Arguments that may differ from station to station without changing the loads."""
_AT_A_TIME = 200_000


class LoadCase(NamedTuple):
    """The names of the live actions that are on, and where each axle of a vehicle stands."""

    actions: tuple[str, ...]
    axles: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class SolvedGroup:
    """Members of a group that one method analyses, and the stations that read them.

    A member stands here twice if a rule set gives its stations different loads.
    """

    group: Group
    members: Indices
    given: Mapping[str, Floats]
    stations: Indices
    member_of: Indices
    """For each of `stations`, its place in `members`."""

    @cached_property
    def patterned(self) -> bool:
        return bool(self.given["patterned"][0])

    @cached_property
    def structure(self) -> Structure:
        """As the regulation has it analysed."""
        given = self.given
        shares = given["span_share"], given["support_share"]
        method = MomentRule(
            max(int(given["reach"][0]), 0),
            self._fixity,
            shares if shares[0][0] else None,
            given["frame_relief"] if given["frame_relief"][0] else None,
        )
        return self.group.structure(self.members, given, method, self.patterned)

    def elastic(self, **changed: Floats) -> Structure:
        """The whole member by exact statics, with the live load in any pattern."""
        return self.group.structure(
            self.members, {**self.given, **changed}, MomentRule(fixity=self._fixity), True
        )

    def only(self, member: int) -> "SolvedGroup":
        own = self.member_of == member
        given = {key: values[..., [member]] for key, values in self.given.items()}
        return SolvedGroup(
            self.group, self.members[[member]], given, self.stations[own], 0 * self.member_of[own]
        )

    def load_case(self, on: Flags, places: Floats, patterned: bool) -> LoadCase:
        actions = tuple(compress(self.group.live_actions[patterned], on[1:].tolist()))
        if VEHICLE not in actions:
            return LoadCase(actions)
        return LoadCase(actions, tuple(places[-self.group.axles :].tolist()))

    @property
    def _fixity(self) -> Floats | None:
        return self.given["span_fixity"] if self.given["span_fixity"][0] < 1 else None


class StationForces(NamedTuple):
    """One element for each station. Where no case has a moment of its sign, the forces are 0."""

    moments: Floats
    shears: Floats
    """(3, stations): of the uniform dead load, the uniform live load and the other loads."""
    axial: Floats
    at: Floats
    in_span: Floats
    answer: Indices
    """(2, stations): which of `answers` holds, or −1, and the station's place in it."""
    answers: list[tuple[SolvedGroup, Governing]]


class Statics:
    """`given` holds the arguments of the `beam` solver. Nothing is solved until it is asked for."""

    def __init__(self, batch: Batch, needed: Flags, given: Mapping[str, Floats]) -> None:
        self.batch = batch
        # The columns of a frame take their loads from its beam.
        source = np.where(batch["column"] == 1, batch.starts[batch.owner], np.arange(len(batch)))
        self.given = {key: values[source] for key, values in given.items()} | {"scale": batch.scale}
        # Only bond needs the anchored length.
        known = np.isfinite(sum(each for key, each in self.given.items() if key != "anchored"))
        self.solved: Flags = needed & known & (batch["by_loads"] == 1)

    @cached_property
    def solved_groups(self) -> list[SolvedGroup]:
        groups, stations = self.batch.kept(Groups.of), np.flatnonzero(self.solved)
        if not stations.size:
            return []
        loads = (values for key, values in self.given.items() if key not in _OF_THE_SECTION)
        changes = np.zeros(len(stations) - 1, bool)
        for values in (self.batch.owner, groups.group_of, *loads):
            changes |= np.diff(values[stations]) != 0
        opens = np.concatenate([[True], changes])
        heads, loading = stations[opens], np.cumsum(opens) - 1
        given = {key: values[heads] for key, values in self.given.items()}
        switches = given["patterned"] != 0, given["span_fixity"] < 1
        switches += given["span_share"] != 0, given["frame_relief"] != 0  # type: ignore[assignment]
        kind = groups.group_of[heads] * 1000 + given["reach"].clip(0, 999).astype(int)
        for switch in switches:
            kind = 2 * kind + switch
        group_of, place = np.zeros((2, len(heads)), int)
        chosen: list[Indices] = []
        for each in np.unique(kind):
            alike = np.flatnonzero(kind == each)
            step = _members_at_a_time(groups.groups[groups.group_of[heads[alike[0]]]])
            for some in np.split(alike, range(step, len(alike), step)):
                group_of[some], place[some] = len(chosen), np.arange(len(some))
                chosen.append(some)
        return [
            SolvedGroup(
                groups.groups[groups.group_of[heads[some[0]]]],
                groups.place_of[heads[some]],
                self._given_at(heads[some], groups.groups[groups.group_of[heads[some[0]]]]),
                stations[own],
                place[loading[own]],
            )
            for some, own in zip(chosen, _indices_of_each(group_of[loading]), strict=True)
        ]

    def _given_at(self, stations: Indices, group: Group) -> dict[str, Floats]:
        own = self.batch.kept(_standing_for)[: group.beams.scheme.count, self.batch.owner[stations]]
        by_span = np.where(own < 0, stations, own)
        return {k: v[by_span if k in OF_THE_SPAN else stations] for k, v in self.given.items()}

    def solved_with(self, station: int) -> tuple[SolvedGroup, int] | None:
        """The part that a station reads, and its member's place in it."""
        solved, member = self._readers[:, station].tolist()
        return (self.solved_groups[solved], member) if solved >= 0 else None

    @cached_property
    def _readers(self) -> Indices:
        found = np.full((2, len(self.batch)), -1)
        for i, solved in enumerate(self.solved_groups):
            found[0, solved.stations], found[1, solved.stations] = i, solved.member_of
        return found

    @cached_property
    def forces(self) -> StationForces:
        size, none = len(self.batch), np.where(self.solved, 0.0, np.nan)
        moments, shears = np.tile(none, (2, 3, 1))
        axial, at, in_span = np.tile(none, (3, 1))
        forces = StationForces(moments, shears, axial, at, in_span, np.full((2, size), -1), [])
        best = np.full(size, -np.inf)
        for solved, stretches in zip(self.solved_groups, self._stretches(), strict=True):
            for found in governing(solved.structure, stretches):
                better = np.flatnonzero(found.score > best[found.section] + NOISE / 1000)
                where = found.section[better]
                best[where] = found.score[better]
                for whole, each in (moments, found.moments), (shears, found.shears):
                    whole[:, where] = _by_kind_of_load(solved.group, each[:, better])
                forces.axial[where], forces.at[where] = found.axial[better], found.at[better]
                forces.in_span[where] = found.in_span[better]
                forces.answer[0, where], forces.answer[1, where] = len(forces.answers), better
                forces.answers.append((solved, found))
        alone = self.batch.kept(_shear_alone) & self.solved
        moments[:, alone] = forces.axial[alone] = 0
        shears *= np.sign(shears.sum(axis=0))
        return forces

    def load_case(self, station: int) -> LoadCase | None:
        """None if nothing acts there."""
        answer, i = self.forces.answer[:, station].tolist()
        if answer < 0:
            return None
        solved, found = self.forces.answers[int(answer)]
        return solved.load_case(found.on[:, i], found.places[:, i], solved.patterned)

    def _stretches(self) -> Iterator[StretchArrays]:
        every = self.batch.kept(_every_stretch)
        solved, member = self._readers[:, every.section]
        every = every._replace(member=member)
        return (every.take(own) for own in _indices_of_each(solved, len(self.solved_groups)))


def _members_at_a_time(group: Group) -> int:
    """A vehicle, or a long list of loads, fills the arrays by itself."""
    others, actions = group.size - group.live.stop, len(group.live_actions[True])
    if group.axles or (others and actions > FEW_ACTIONS):
        return 1
    return max(
        _AT_A_TIME // ((1 + 2 * others) * max(2 ** min(actions, FEW_ACTIONS), group.size)), 1
    )


def _indices_of_each(numbers: Indices, count: int | None = None) -> list[Indices]:
    """Where `numbers` is 0, where it is 1, and so on."""
    order = numbers.argsort(kind="stable")
    firsts = np.searchsorted(
        numbers[order], np.arange(numbers.max() + 1 if count is None else count)
    )
    return np.split(order, firsts)[1:]


def _by_kind_of_load(group: Group, effects: Floats) -> list[Floats]:
    others = effects[: group.dead].sum(axis=0) + effects[group.live.stop :].sum(axis=0)
    return [effects[group.dead], effects[group.live].sum(axis=0), others]


def _standing_for(batch: Batch) -> Indices:
    """(spans, members): the station that stands for each span, or −1."""
    spans = batch.of_cuts(lambda cut: -1 if cut.stands_for is None else cut.stands_for)
    found, stations = (
        np.full((max(spans.max(), 0) + 1, len(batch.members)), -1),
        np.flatnonzero(spans >= 0),
    )
    found[spans[stations], batch.owner[stations]] = stations
    return found


def _shear_alone(batch: Batch) -> Flags:
    return batch.of_cuts(lambda cut: cut.shear_alone)


def _every_stretch(batch: Batch) -> StretchArrays:
    """Those of every station. Their members are left for a `Part` to number."""
    rows = [
        (*piece, cut.location.sense, cut.seek, cut.by_rule, cut.arm, cut.corners)
        for cut in batch.cuts
        for piece in cut.pieces
    ]
    counts = np.array([len(cut.pieces) for cut in batch.cuts])
    own = counts[batch.cut_of]
    station = np.repeat(np.arange(len(batch)), own)
    shift = (counts.cumsum() - counts)[batch.cut_of] - (own.cumsum() - own)
    table = np.array(rows, float).reshape(-1, 8)[np.arange(len(station)) + shift[station]]
    span, start, stop, sense, seek, by_rule, arm, corners = table.T
    web = np.where(batch["tee"] == 1, batch["b_0"], batch["b"])
    always = batch.of_cuts(lambda cut: cut.location.kind != "column") & (
        (batch["in_span"] == 1) | (batch["two_way"] == 1) | (batch["cantilever"] == 1)
    )
    least = np.where(always, 0, NEGLIGIBLE_STRESS * web * batch["d"] ** 2 / 6)
    return StretchArrays(
        station,
        span.astype(int),
        start,
        stop,
        sense,
        seek.astype(int),
        by_rule == 1,
        least[station],
        arm * batch["d"][station],
        station,
        corners.astype(int),
    )
