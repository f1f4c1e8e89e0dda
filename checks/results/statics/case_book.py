"""The load cases of one member that a sheet works out, each as a part of its own."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import NamedTuple

from ....codes.language.tree import Node
from ....codes.solvers.loading import OF_THE_SPAN, WINDS
from ....codes.solvers.statics import LoadCase, SolvedGroup
from ....locales import Message, msg
from ....mechanics.beam import Beam
from ....working.entries import UnderLoads
from ....working.parts import Part
from ....working.statics.beams import BeamWorking
from ....working.statics.cases import CaseWorking
from ....working.statics.frame_constants import FrameConstants
from ....working.statics.frames import FrameWorking
from ....working.statics.member_loads import MemberLoads
from ....working.statics.placing import Placing
from ....working.statics.step_log import StepLog
from ..detail import Detail


class SolverRun(NamedTuple):
    """A call of a solver in the rule set, as it holds for one station."""

    solver: str
    solved: SolvedGroup
    member: int
    """The member's place in `solved`."""

    def given(self, argument: str) -> float:
        return float(self.solved.given[argument][..., self.member].flat[0])

    @property
    def head(self) -> int:
        """The station whose arguments the solver took."""
        return int(self.solved.stations[(self.solved.member_of == self.member).argmax()])


class _OpenCase(NamedTuple):
    work: CaseWorking
    under: UnderLoads
    remarks: tuple[Message, ...]
    locations: dict[str | None, None]


class CaseBook:
    """`argument` gives a solver's argument at a station, in kg and m, and writes its lines."""

    def __init__(
        self, detail: Detail, loads: StepLog, argument: Callable[[str, str, int], Node]
    ) -> None:
        self._detail, self._loads, self._argument = detail, loads, argument
        self.stations = range(*detail.batch.starts[detail.index : detail.index + 2].tolist())
        self.frame_log = StepLog()
        self._cases: dict[object, _OpenCase] = {}

    @property
    def parts(self) -> list[Part]:
        return [
            Part(msg("Load case"), tuple(filter(None, places)), (under, *steps), remarks)
            for work, under, remarks, places in self._cases.values()
            if (steps := work.log.steps)
        ]

    def open(
        self,
        run: SolverRun,
        station: int,
        case: LoadCase,
        at: float,
        span: int | None = None,
        reading: int = 0,
    ) -> CaseWorking:
        """With a `span`, continuity counts as far from it as the regulation permits."""
        location, beams = self._detail.location(station), run.solved.group.beams
        group = range(beams.scheme.count)
        if span is not None and not run.solved.group.is_frame:
            group = beams.group(span, max(int(run.given("reach")), 0))
        across = location.kind == "cross-span"
        key = case, group, reading, across, run.given("dead"), run.given("live")
        if key not in self._cases:
            # The share of fixity rests on another case, which must come first.
            fixity = self.argument(run, "span_fixity") if reading else None
            in_column = location.kind in ("column", "column-axial")
            under = UnderLoads(at, in_column, case.actions, case.axles, beams.scheme.count)
            work = self._work(run, case, across, group, fixity)
            self._cases[key] = _OpenCase(work, under, _remarks(work, group, fixity), {})
        self._cases[key].locations[location.id] = None
        return self._cases[key].work

    def frame(self, run: SolverRun) -> FrameConstants:
        return FrameConstants(self._detail.member, partial(self.argument, run), self.frame_log)

    def argument(self, run: SolverRun, name: str, span: int = 0) -> Node:
        """Some are those of the station that stands for the span."""
        station = self._standing_for.get(span, run.head) if name in OF_THE_SPAN else run.head
        return self._argument(run.solver, name, station)

    @cached_property
    def _standing_for(self) -> dict[int | None, int]:
        return {self._detail.batch.cut(i).stands_for: i for i in self.stations}

    def _work(
        self, run: SolverRun, case: LoadCase, across: bool, group: range, fixity: Node | None
    ) -> CaseWorking:
        member = self._detail.member
        argument = partial(self.argument, run)
        loads = MemberLoads(member, across, argument, self._loads)
        beam = Beam((member.cross_span or 0,)) if across else member.beam
        placing = Placing(beam, loads.under(case.actions, case.axles), self._loads, StepLog())
        if not member.portal:
            return BeamWorking(placing, group, fixity)
        windward = next((side for side, wind in enumerate(WINDS) if wind in case.actions), None)
        return FrameWorking(placing, self.frame(run), windward)


def _remarks(work: CaseWorking, group: range, fixity: Node | None) -> tuple[Message, ...]:
    remarks = []
    if len(group) < work.scheme.count:
        text = msg(
            "Continuity is counted over spans {first} to {last} only.",
            first=group.start + 1,
            last=group.stop,
        )
        remarks.append(text)
    if fixity and fixity.value == 0:
        remarks.append(msg("The ends are taken as simply supported here."))
    elif fixity:
        remarks.append(msg("The ends are taken as only partly fixed here."))
    return tuple(remarks)
