"""One member to be sized under one rule set, and the questions that sizing asks the engine."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..checks.engine import Results
from ..checks.evaluation.evaluator import Evaluator
from ..checks.evaluation.outcomes import Evaluation, Status
from ..checks.results.result import Result
from ..codes.inputs.batch import Batch
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.model.design import Design
from ..designs.model.locations import Location
from ..designs.model.member import Member
from ..designs.model.sizing import Sizing
from ..mechanics.arrays import Indices

_USUAL = Sizing()


@dataclass(frozen=True)
class Specification:
    design: Design
    rules: RuleSet
    member: Member

    @property
    def options(self) -> Sizing:
        return self.member.sizing or _USUAL

    @property
    def solid_slab(self) -> bool:
        return self.member.type == "slab" and not self.member.section.flange

    @cached_property
    def cover(self) -> float:
        usual = "slab_cover" if self.member.type == "slab" else "beam_cover"
        return self.options.cover or self.constant(usual)

    @cached_property
    def gap(self) -> float:
        return self.constant("least_gap")

    def constant(self, name: str) -> float:
        """A parameter of the rule set that depends on nothing left open."""
        return float(self._evaluate.per_station(name)[0])

    @cached_property
    def _evaluate(self) -> Evaluator:
        return Evaluator(self.rules, Batch([self.member]))

    def check(self, member: Member) -> Result:
        return self.check_all([member])[0]

    def check_all(self, members: Sequence[Member]) -> Results:
        return Results(self.design.with_members(members), [self.rules])

    def failures(
        self,
        members: Sequence[Member],
        ignored: tuple[str, ...] = (),
        judged: Callable[[Location], bool] = lambda _: True,
    ) -> Indices:
        """How many checks each member fails at the `judged` locations.

        The checks of a member as a whole, such as its cement, are left out: no bar mends them.
        """
        wanted = [
            name
            for name, check in self.rules.checks.items()
            if check.kind != "note" and not check.once and not name.startswith(ignored)
        ]
        batch = Batch(members)
        evaluation = Evaluation(self.rules, batch, wanted)
        failing = [evaluation.outcome(name).status == Status.FAIL for name in wanted]
        starts = batch.stretch_starts
        failed = np.logical_or.reduceat(failing, starts, axis=1).sum(axis=0)
        counted = failed * batch.of_cuts(lambda cut: judged(cut.location))[starts]
        return np.asarray(np.add.reduceat(counted, batch.stretch[batch.starts[:-1]]))

    def first_sound(self, members: Sequence[Member]) -> Member:
        """The first of these that fails the fewest checks."""
        return members[int(self.failures(members).argmin())]
