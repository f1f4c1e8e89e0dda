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
from ...mechanics.statics.loads import DEAD
from ...mechanics.statics.structure import MomentRule, Structure
from ..inputs.batch import Batch
from .loading import OF_THE_SPAN, VEHICLE, Group, Groups

NEGLIGIBLE_STRESS = 0.01
"""Away from a span's sagging, a moment that stresses the uncracked web less than this is none."""
_OF_THE_SECTION = "anchored", "width", *OF_THE_SPAN
"""Arguments that may differ from station to station without changing the loads."""
_AT_A_TIME = 200_000
"""Roughly, the elements of an array with each member's every load case."""
_MOST_REACH = 999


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
        # All the members have one method, so the first speaks for them.
        method = MomentRule(
            reach=max(int(given["reach"][0]), 0),
            fixity=self._fixity,
            free_shares=shares if given["span_share"][0] else None,
            frame_relief=given["frame_relief"] if given["frame_relief"][0] else None,
        )
        return self.group.structure(self.members, given, method, self.patterned)

    def elastic(self, **changed: Floats) -> Structure:
        """The whole member by exact statics, with the live load in any pattern."""
        given, method = {**self.given, **changed}, MomentRule(fixity=self._fixity)
        return self.group.structure(self.members, given, method, patterned=True)

    def only(self, member: int) -> "SolvedGroup":
        own = self.member_of == member
        given = {key: values[..., [member]] for key, values in self.given.items()}
        first = np.zeros_like(self.member_of[own])
        return SolvedGroup(self.group, self.members[[member]], given, self.stations[own], first)

    def load_case(self, on: Flags, places: Floats, patterned: bool) -> LoadCase:
        live_on = on[DEAD + 1 :].tolist()
        actions = tuple(compress(self.group.live_actions(patterned), live_on))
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
    """Which of `answers` holds, or −1."""
    place_in_answer: Indices
    answers: list[tuple[SolvedGroup, Governing]]


class _Readers(NamedTuple):
    """For each station: which solved group it reads, or −1, and its member's place in that."""

    group: Indices
    member: Indices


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
        """The members, sorted into sets that one call of the statics can solve.

        A *run* is consecutive stations of one member under the same loads: usually all of them.
        Runs of one group and one method are solved together, as many at a time as memory permits.
        """
        groups, stations = self.batch.kept(Groups.of), np.flatnonzero(self.solved)
        if not stations.size:
            return []
        opens_run = self._opens_run(stations, groups)
        heads, run_of = stations[opens_run], np.cumsum(opens_run) - 1
        kinds = self._kind_of_analysis(heads, groups)
        set_of, place_in_set = np.zeros((2, len(heads)), int)
        sets: list[tuple[Group, Indices]] = []
        for kind in np.unique(kinds):
            alike = np.flatnonzero(kinds == kind)
            group = groups.groups[groups.group_of[heads[alike[0]]]]
            step = _members_at_a_time(group)
            for runs in np.split(alike, range(step, len(alike), step)):
                set_of[runs], place_in_set[runs] = len(sets), np.arange(len(runs))
                sets.append((group, heads[runs]))
        return [
            SolvedGroup(
                group,
                members=groups.place_of[its_heads],
                given=self._given_at(its_heads, group),
                stations=stations[own],
                member_of=place_in_set[run_of[own]],
            )
            for (group, its_heads), own in zip(sets, _indices_of_each(set_of[run_of]), strict=True)
        ]

    def _opens_run(self, stations: Indices, groups: Groups) -> Flags:
        """Where the member, its group or a load differs from that of the station before."""
        loads = (values for key, values in self.given.items() if key not in _OF_THE_SECTION)
        changes = np.zeros(len(stations) - 1, bool)
        for values in (self.batch.owner, groups.group_of, *loads):
            changes |= np.diff(values[stations]) != 0
        return np.concatenate([[True], changes])

    def _kind_of_analysis(self, stations: Indices, groups: Groups) -> Indices:
        """A number that is the same for stations of one group that one method analyses."""
        given = self.given
        reach = given["reach"][stations].clip(0, _MOST_REACH).astype(int)
        kind: Indices = groups.group_of[stations] * (_MOST_REACH + 1) + reach
        for switch in (
            given["patterned"][stations] != 0,
            given["span_fixity"][stations] < 1,
            given["span_share"][stations] != 0,
            given["frame_relief"][stations] != 0,
        ):
            kind = 2 * kind + switch.astype(int)  # one more binary digit
        return kind

    def _given_at(self, stations: Indices, group: Group) -> dict[str, Floats]:
        """The arguments there. Those `OF_THE_SPAN` come from the station that stands for each."""
        own = self.batch.kept(_standing_for)[: group.beams.scheme.count, self.batch.owner[stations]]
        by_span = np.where(own < 0, stations, own)
        return {k: v[by_span if k in OF_THE_SPAN else stations] for k, v in self.given.items()}

    def solved_with(self, station: int) -> tuple[SolvedGroup, int] | None:
        """The solved group that a station reads, and its member's place in it."""
        group, member = self._readers.group.item(station), self._readers.member.item(station)
        return (self.solved_groups[group], member) if group >= 0 else None

    @cached_property
    def _readers(self) -> _Readers:
        readers = _Readers(*np.full((2, len(self.batch)), -1))
        for i, solved in enumerate(self.solved_groups):
            readers.group[solved.stations], readers.member[solved.stations] = i, solved.member_of
        return readers

    @cached_property
    def forces(self) -> StationForces:
        """Each station keeps the answer that scores most. Its shear is made positive."""
        size, none = len(self.batch), np.where(self.solved, 0.0, np.nan)
        moments, shears = np.tile(none, (2, 3, 1))
        axial, at, in_span = np.tile(none, (3, 1))
        answer, place_in_answer = np.full((2, size), -1)
        answers: list[tuple[SolvedGroup, Governing]] = []
        best = np.full(size, -np.inf)
        for solved, stretches in zip(self.solved_groups, self._stretches(), strict=True):
            for found in governing(solved.structure, stretches):
                better = np.flatnonzero(found.score > best[found.section] + NOISE / 1000)
                where = found.section[better]
                best[where] = found.score[better]
                moments[:, where] = _by_kind_of_load(solved.group, found.moments[:, better])
                shears[:, where] = _by_kind_of_load(solved.group, found.shears[:, better])
                axial[where] = found.axial[better]
                at[where], in_span[where] = found.at[better], found.in_span[better]
                answer[where], place_in_answer[where] = len(answers), better
                answers.append((solved, found))
        alone = self.batch.kept(_shear_alone) & self.solved
        moments[:, alone] = axial[alone] = 0
        shears *= np.sign(shears.sum(axis=0))
        return StationForces(moments, shears, axial, at, in_span, answer, place_in_answer, answers)

    def answer(self, station: int) -> tuple[SolvedGroup, Governing, int] | None:
        """What governs a station, and the station's place in that. None if nothing acts there."""
        answer, i = self.forces.answer.item(station), self.forces.place_in_answer.item(station)
        return (*self.forces.answers[answer], i) if answer >= 0 else None

    def load_case(self, station: int) -> LoadCase | None:
        if not (answer := self.answer(station)):
            return None
        solved, found, i = answer
        return solved.load_case(found.on[:, i], found.places[:, i], solved.patterned)

    def _stretches(self) -> Iterator[StretchArrays]:
        every = self.batch.kept(_every_stretch)
        solved = self._readers.group[every.section]
        every = every._replace(member=self._readers.member[every.section])
        return (every.take(own) for own in _indices_of_each(solved, len(self.solved_groups)))


def _members_at_a_time(group: Group) -> int:
    """A vehicle, or a long list of loads, fills the arrays by itself."""
    others, actions = group.size - group.live.stop, len(group.live_actions(patterned=True))
    if group.axles or (others and actions > FEW_ACTIONS):
        return 1
    pieces, cases = 1 + 2 * others, int(2 ** min(actions, FEW_ACTIONS))
    return max(_AT_A_TIME // (pieces * max(cases, group.size)), 1)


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
    stations = np.flatnonzero(spans >= 0)
    found = np.full((max(spans.max(), 0) + 1, len(batch.members)), -1)
    found[spans[stations], batch.owner[stations]] = stations
    return found


def _shear_alone(batch: Batch) -> Flags:
    return batch.of_cuts(lambda cut: cut.shear_alone)


def _every_stretch(batch: Batch) -> StretchArrays:
    """Those of every station. Their members are left for `Statics` to number.

    The table has a row for each piece of each distinct cut, and each station takes its cut's rows.
    """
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
        member=station,
        span=span.astype(int),
        start=start,
        stop=stop,
        sense=sense,
        seek=seek.astype(int),
        by_rule=by_rule == 1,
        least=least[station],
        arm=arm * batch["d"][station],
        section=station,
        corners=corners.astype(int),
    )
