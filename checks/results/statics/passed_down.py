"""The working of the reactions that other members carry: dead and live apart, with no shocks."""

from collections.abc import Iterator, Sequence

from ....codes.language.tree import Node, number
from ....codes.solvers.loading import DEAD_POINT
from ....codes.solvers.statics import LoadCase
from ....designs.model.arrivals import arrivals
from ....locales import msg
from ....mechanics.statics.worst_cases import of_reaction
from ....working.entries import UnderLoads
from ....working.parts import Part, rounded_for_print
from ....working.simplify import filled, total, value_of
from ....working.statics.apart import indexed_step, without_dead_loads
from ....working.statics.beams import BeamWorking
from ....working.statics.member_loads import MemberLoads, per_length
from ....working.statics.placing import CaseLoads, Placing
from ....working.statics.step_log import FORCE, ZERO, StepLog, leaf
from ....working.steps import Step
from ..analysis import under_given_loads
from ..detail import Detail
from ..trace import Trace
from .metres import agree
from .worked_statics import WorkedStatics

_TITLE, _DEAD = msg("Passed down"), msg("Passed down (dead load)")
_SHARED = msg("Passed down, with no increase for shocks")
_FOOT = "carried_dead", "column_weight", "carried_live"


def passed_down(detail: Detail, supports: Sequence[int], relieving: Sequence[int]) -> list[Part]:
    """`supports` count from 1, and those that are `relieving` pass down their least reaction too.

    A frame's reactions, which leave a check incomplete, have no working.
    """
    member = detail.member
    if member.type == "column":
        parts = list(_at_the_foot(detail))
    elif detail.reactions and not member.portal:
        parts = _Reactions(detail).parts(supports, relieving)
    else:
        parts = []
    return rounded_for_print(parts)


def _at_the_foot(detail: Detail) -> Iterator[Part]:
    if "axial_dead" not in detail.rules.values or detail.value("carried_is_open", detail.first):
        return
    if detail.member.carries:
        trace, log = Trace(detail.reader, detail.first, for_sheet=True), StepLog()
        dead, weight, _ = map(trace.name, _FOOT)
        log.derive("V_g", filled("N + G", N=dead, G=weight), FORCE, msg("Dead load at the foot"))
        if reliefs := [
            leaf(f"P_{i}_min", each.amount(each.relief))
            for i, each in enumerate(arrivals(detail.member), 1)
            if each.relief
        ]:
            log.derive("V_min", total(reliefs), FORCE, msg("Least live load at the foot"))
        yield Part(_TITLE, entries=(*trace.steps, *log.steps))


class _Reactions:
    def __init__(self, detail: Detail) -> None:
        self._detail, self._member = detail, detail.member
        self._statics, self._shared = WorkedStatics(detail), StepLog()
        found = detail.analysis.solved_with(detail.first)
        assert found
        self._solved = found[0].only(found[1])
        self._cases: dict[LoadCase | None, BeamWorking] = {}
        """None stands for the dead load."""

    def parts(self, supports: Sequence[int], relieving: Sequence[int]) -> list[Part]:
        structure, stated = under_given_loads(self._solved), []

        def live_case(support: int, sense: int) -> LoadCase:
            worst = of_reaction(structure, support, sense)
            return self._solved.load_case(worst.on, worst.places, patterned=True)

        for reaction in (each for each in self._detail.reactions if each.support in supports):
            support = reaction.support - 1
            forces = [(None, reaction.dead), (live_case(support, 1), reaction.live_max)]
            if reaction.support in relieving and reaction.live_min < 0:
                forces.append((live_case(support, -1), reaction.live_min))
            for case, force in forces:
                work = self._case(case)
                if not agree(
                    value_of(work.reaction(support)), force
                ):  # as a user's rule may have it
                    del self._cases[case]
                    step = Step(f"V_{reaction.support}", force, FORCE, work.reaction_text(support))
                    stated.append(indexed_step(step, live=case is not None))
        cases = sorted(self._cases.items(), key=lambda each: each[0] is not None)
        return [
            *self._statics.loads,
            Part(_SHARED, entries=tuple(self._shared.steps)),
            *(self._part(case, work) for case, work in cases),
            Part(_TITLE, entries=tuple(stated)),
        ]

    def _part(self, case: LoadCase | None, work: BeamWorking) -> Part:
        steps = tuple(indexed_step(each, case is not None) for each in work.log.steps)
        if case is None or not steps:
            return Part(_DEAD, entries=steps)
        live = tuple(name for name in case.actions if not name.startswith(DEAD_POINT))
        under = UnderLoads(0, False, live, case.axles, len(self._member.beam.spans))
        return Part(_TITLE, entries=(under, *steps))

    def _case(self, case: LoadCase | None) -> BeamWorking:
        if case not in self._cases:
            log = StepLog()
            placing = Placing(self._member.beam, self._loads(case, log), self._shared, log)
            partly = self._solved.given["span_fixity"].item() < 1
            fixity = self._statics.argument("span_fixity") if partly else None
            self._cases[case] = BeamWorking(placing, range(placing.scheme.count), fixity)
        return self._cases[case]

    def _loads(self, case: LoadCase | None, log: StepLog) -> CaseLoads:
        member, loads = self._member, self._member.loads
        assert loads

        def argument(name: str, _span: int) -> Node:
            if name == "dead":
                return ZERO if case else self._statics.argument("dead")
            if name == "whole":
                live = per_length(member, "p_1", loads.live)
                return log.derive("p_0", live, "kg/m", msg("Live load, with no shocks"))
            return ZERO if name == "spread" else number(1)

        if case:
            return MemberLoads(without_dead_loads(member), False, argument, self._shared).under(
                *case
            )
        points = [f"{DEAD_POINT}-{i + 1}" for i in range(len(loads.points))]
        return MemberLoads(member, False, argument, self._shared).under(points, ())
