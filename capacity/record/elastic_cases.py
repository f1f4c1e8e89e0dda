"""The elastic and the free moments of a beam, worked out for the dead and the live load apart."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from ...codes.language.tree import Node, number
from ...codes.solvers.loading import DEAD_POINT
from ...codes.solvers.statics import LoadCase
from ...designs.model.member import Member
from ...locales import msg
from ...working.entries import UnderLoads
from ...working.parts import Part
from ...working.simplify import filled, total
from ...working.statics.apart import indexed, indexed_step, without_dead_loads
from ...working.statics.beams import BeamWorking
from ...working.statics.cases import CaseWorking
from ...working.statics.member_loads import MemberLoads
from ...working.statics.placing import CM_PER_M, CaseLoads, Placing
from ...working.statics.spans import SpanNames
from ...working.statics.step_log import FORCE, ZERO, StepLog, minus
from ...working.steps import Step
from ..loaded_beam import LoadedBeam, SpanPoint

_ELASTIC, _FREE = msg("Elastic moments"), msg("Moments of the simply supported span")
_SEARCHED = msg("Weakest place, by trial, from the left support")


class _Case(NamedTuple):
    live: bool
    free: bool
    loads: LoadCase
    reading: int


class _ContinuousSpans(BeamWorking):
    """A prime tells a span's weakest place from that of its greatest moment."""

    primed = False

    def names(self, span: int) -> SpanNames:
        names = super().names(span)
        return names._replace(mark=f"{names.mark}_prime") if self.primed else names


class _SimpleSpans(CaseWorking):
    def support_moment(self, support: int) -> Node:
        return ZERO


class ElasticCases:
    """In kg and m. `argument` gives g, p, `live_factor`, `point_factor` or `span_fixity`."""

    def __init__(
        self, member: Member, beam: LoadedBeam, argument: Callable[[str], Node], loads: StepLog
    ) -> None:
        self._member, self._beam, self._argument, self._shared = member, beam, argument, loads
        self._cases: dict[_Case, CaseWorking] = {}

    @property
    def parts(self) -> list[Part]:
        """The dead load's come first. The first entry of each names its loads."""
        found = []
        for case in sorted(self._cases, key=lambda case: (case.free, case.live)):
            under = UnderLoads(0, False, *case.loads, self._beam.count)
            if steps := [_indexed_step(each, case) for each in self._cases[case].log.steps]:
                found.append(Part(_FREE if case.free else _ELASTIC, entries=(under, *steps)))
        return found

    def moment(self, point: SpanPoint, *, live: bool, free: bool = False) -> Node:
        """Positive in the point's sense. A `free` one is that of the span simply supported."""
        loads, reading = self._beam.worst_case(point, free)
        actions = tuple(name for name in loads.actions if name.startswith(DEAD_POINT) != live)
        case = _Case(live, free, LoadCase(actions, loads.axles if live else ()), reading)
        if case not in self._cases:
            self._cases[case] = self._work(case)
        if isinstance(work := self._cases[case], _ContinuousSpans):
            work.primed = point.weakest
        found = indexed(work.moment(point.span, point.x / CM_PER_M), case.live)
        return found if point.sense > 0 else minus(found)

    def whole(self, *, live: bool) -> Node:
        """The sum of all the dead or all the live loads."""
        loads = self._member.loads
        assert loads
        kinds = ("point", "patch") if live else (DEAD_POINT,)
        count = max(len(loads.points), len(loads.patches))
        actions = [f"{kind}-{i + 1}" for kind in kinds for i in range(count)]
        axles = [0.0] * len(loads.vehicle.axles) if live and loads.vehicle else []
        on = self._loads(_Case(live, False, LoadCase(tuple(actions), tuple(axles)), 0))
        spans = Placing(self._member.beam, on, self._shared, StepLog()).lengths
        terms = [filled("q * l", q=self._argument("p" if live else "g"), l=total(spans))]
        for each in on.partial:
            length = float(f"{each.stop - each.start:.12g}") or 1
            terms.append(filled("q * c", q=each.size(0), c=number(length)))
        return self._shared.sum_of(terms, FORCE)

    def _work(self, case: _Case) -> CaseWorking:
        placing = Placing(self._member.beam, self._loads(case), self._shared, StepLog())
        if case.free:
            return _SimpleSpans(placing)
        fixity = self._argument("span_fixity") if case.reading else None
        hinged = self._beam.beam.scheme != placing.scheme
        return _ContinuousSpans(placing, range(self._beam.count), ZERO if hinged else fixity)

    def _loads(self, case: _Case) -> CaseLoads:
        def argument(name: str, _span: int) -> Node:
            if name == "whole":
                return self._argument("p")
            if name == "dead":
                return ZERO if case.live else self._argument("g")
            return ZERO if name == "spread" else self._argument(name)

        member = without_dead_loads(self._member) if case.live else self._member
        return MemberLoads(member, False, argument, self._shared).under(*case.loads)


def _indexed_step(step: Step, case: _Case) -> Step:
    searched = step.kind == "stated" and re.fullmatch(r"x_\d+_prime", step.symbol)
    return indexed_step(replace(step, text=_SEARCHED) if searched else step, case.live)
