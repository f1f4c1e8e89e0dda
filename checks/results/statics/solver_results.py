"""Works out each result of the `beam`, `wall` and `load-test` solvers, in kg and m."""

from collections.abc import Callable
from typing import NamedTuple

from ....codes.language.tree import Node
from ....codes.solvers.beam import BeamOutputs, under_test
from ....locales import msg
from ....mechanics.arrays import Floats
from ....mechanics.beam import LEFT, RIGHT
from ....mechanics.statics import worst_cases
from ....mechanics.statics.worst_cases import WorstCase
from ....working.simplify import filled
from ....working.statics import approximate, walls
from ....working.statics.beams import BeamWorking
from ....working.statics.cases import CaseWorking
from ....working.statics.frames import FrameWorking
from ....working.statics.member_loads import loads_of_test
from ....working.statics.placing import CM_PER_M, Placing
from ....working.statics.step_log import FORCE, ZERO, StepLog, minus
from ..detail import Detail
from .case_book import CaseBook, SolverRun


class _Section(NamedTuple):
    """What governs a station. Its places are in m, from the left end of its span."""

    work: CaseWorking
    span: int
    x: float
    beside: float
    rule_sense: int
    places: Floats


class SolverResults:
    """Those of one call in the rule set, whose name is `solver`."""

    def __init__(
        self,
        detail: Detail,
        book: CaseBook,
        argument: Callable[[str, str, int, StepLog], Node],
        solver: str,
    ) -> None:
        self._detail, self._book, self._argument, self._solver = detail, book, argument, solver
        self.test_log = StepLog()

    def worked(self, output: str, station: int) -> Node | None:
        """None for a result that has no working, such as a coefficient."""
        method = self._detail.rules.solvers[self._solver].method
        if method == "load-test":
            return self._under_test(station)
        if method not in ("beam", "wall") or not self._outputs.statics.solved_with(station):
            return None
        work = {
            "moment": self._moment,
            "shear": self._shear,
            "axial": self._axial,
            "stiffness": self._stiffness,
            "pull": self._pull,
            "deflection": self._deflection,
            "bond_shear": self._bond_shear,
            "column_moment": self._column_moment,
            "held": self._held,
            "fixity": self._fixity,
        }.get(output)
        return work(station) if work else None

    def case_at(self, station: int) -> CaseWorking | None:
        """The load case that governs a station, if anything acts there."""
        section = self._section(station)
        return section.work if section else None

    def _moment(self, station: int) -> Node:
        if not (section := self._section(station)):
            return ZERO
        work, span, x, *_ = section
        if section.rule_sense and not work.scheme.overhangs(span):
            return self._by_rule(self._run(station), section)
        work.reactions_beside(span, x)
        return work.moment(span, x)

    def _by_rule(self, run: SolverRun, section: _Section) -> Node:
        work, span, x, _, sense, places = section
        if run.given("frame_relief"):
            relief = self._book.argument(run, "frame_relief") if sense > 0 else None
            return approximate.in_frame(work, span, x, relief)
        if sense > 0:
            return approximate.share_in_span(work, span, x, self._book.argument(run, "span_share"))
        peak = run.solved.only(run.member).structure.at(places).free_peak(span).item() / CM_PER_M
        end = LEFT if work.support_at(span, x) == span else RIGHT
        share = self._book.argument(run, "support_share")
        return approximate.share_over_support(work, span, end, peak, share)

    def _shear(self, station: int) -> Node:
        if not (section := self._section(station)):
            return ZERO
        work, span, x, beside, *_ = section
        work.reactions_beside(span, x)
        return work.shear(span, x, beside)

    def _axial(self, station: int) -> Node:
        section = self._section(station)
        if section and isinstance(section.work, FrameWorking):
            return section.work.axial(section.span, section.x)
        return ZERO

    def _stiffness(self, station: int) -> Node:
        return self._book.frame(self._run(station)).stiffness

    def _pull(self, station: int) -> Node:
        run = self._run(station)
        pull, i = self._outputs.pulls[id(run.solved)], run.member
        case = run.solved.load_case(pull.on[:, i], pull.places[:, i], patterned=True)
        work = self._book.open(run, station, case, pull.at.item(i), reading=int(pull.reading[i]))
        support = int(pull.support[i])
        if isinstance(work, FrameWorking):
            return minus(work.axial(1 + support, 0))
        return minus(work.reaction(support))

    def _deflection(self, station: int) -> Node:
        run, span = self._run(station), self._detail.batch.cut(station).stands_for or 0
        worst = worst_cases.of_deflection(run.solved.only(run.member).structure, span)
        if worst.effect <= 0:
            return ZERO
        return self._open(run, station, worst, span).deflection(span, worst.x / CM_PER_M)

    def _bond_shear(self, station: int) -> Node:
        run = self._run(station)
        structure = run.solved.only(run.member).structure
        span, anchored = (
            structure.scheme.between_supports[0],
            self._outputs.statics.given["anchored"],
        )
        worst = worst_cases.of_bond_shear(structure, span, anchored.item(station))
        work, x = self._open(run, station, worst, span), worst.x / CM_PER_M
        own = work.span(span)
        formula = filled(
            "M / (c + x)" if 2 * x <= own.span.length.value else "M / (c + l - x)",
            x=own.place(x, msg("Place of the greatest mean bond")),
            M=own.moment(x),
            c=self._argument(self._solver, "anchored", station, work.log),
            l=own.span.length,
        )
        text = msg("Greatest moment over bonded length")
        return work.log.derive("Q_h", formula, FORCE, text, "Thullie 1915, § 49")

    def _column_moment(self, station: int) -> Node:
        run, support = self._run(station), self._detail.location(station).index
        structure = run.solved.only(run.member).structure
        worst = worst_cases.of_column_head(structure, support)
        work = self._open(run, station, worst, min(support, structure.scheme.count - 1))
        return approximate.column_head(work, support)

    def _held(self, station: int) -> Node | None:
        wall, work = self._detail.member.bearing, self.case_at(station)
        if not (wall and work):
            return None
        forces = self._moment(station), self._shear(station)
        return walls.held_share(work.log, wall, *forces, self._outputs["held"].item(station))

    def _fixity(self, station: int) -> Node | None:
        shares = self._outputs["held"]
        weakest = min(self._book.stations, key=lambda i: round(shares.item(i), 9))
        return self._held(weakest) if shares[weakest] < 1 else filled("1")

    def _under_test(self, station: int) -> Node | None:
        member, log = self._detail.member, self.test_log
        if not (test := member.load_test):
            return None
        uniform, span = self._argument(self._solver, "load", station, log), test.span - 1
        uniform = log.derive("q_t", uniform, "kg/m", msg("Test load"))
        structure = under_test(member.beam, test, (uniform.value or 0) / CM_PER_M)
        x = worst_cases.of_deflection(structure, span).x / CM_PER_M
        placing = Placing(member.beam, loads_of_test(test, uniform), log, log)
        return BeamWorking(placing, range(placing.scheme.count)).deflection(span, x)

    @property
    def _outputs(self) -> BeamOutputs:
        outputs = self._detail.evaluation.evaluate.solution(self._solver)[0]
        assert isinstance(outputs, BeamOutputs)
        return outputs

    def _run(self, station: int) -> SolverRun:
        found = self._outputs.statics.solved_with(station)
        assert found
        return SolverRun(self._solver, *found)

    def _section(self, station: int) -> _Section | None:
        statics = self._outputs.statics
        answer, case = statics.answer(station), statics.load_case(station)
        if not (answer and case):
            return None
        _, found, i = answer
        run, at = self._run(station), found.at.item(i)
        work = self._book.open(run, station, case, at, found.span, found.reading)
        x, beside = (each.item(i) / CM_PER_M for each in (found.in_span, found.beside))
        return _Section(work, found.span, x, beside, found.rule_sense, found.places[:, i])

    def _open(self, run: SolverRun, station: int, worst: WorstCase, span: int) -> CaseWorking:
        case = run.solved.load_case(worst.on, worst.places, run.solved.patterned)
        at = sum(self._detail.member.beam.spans[:span]) + worst.x
        return self._book.open(run, station, case, at, span, worst.reading)
