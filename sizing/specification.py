"""What is to be sized: one member with its open keys, under one rule set."""

from collections.abc import Callable, Collection, Sequence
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
from ..designs.model.sizing import Prices, Sizing
from ..mechanics.arrays import Indices
from .readings import require_entry

_USUAL = Sizing()


@dataclass(frozen=True)
class Specification:
    """It also puts the questions that sizing has for the engine of checks."""

    design: Design
    rules: RuleSet
    member: Member
    by_weight_alone: bool = False
    """Bars are preferred for their weight, with no allowance for how many they are."""
    any_split: bool = False
    """A column's steel may be shared between its faces far from the way that the theory has it."""

    @property
    def options(self) -> Sizing:
        return self.member.sizing or _USUAL

    @property
    def solid_slab(self) -> bool:
        member = self.member
        return member.type == "slab" and not (member.section.flange or member.is_rib)

    @property
    def bends_only(self) -> bool:
        member = self.member
        return member.type != "column" and not (member.forces and member.forces.axial)

    @property
    def step(self) -> float:
        """Open dimensions are multiples of it."""
        return max(self.options.step or 1.0, 0.1)

    @property
    def prices_to_minimise(self) -> Prices | None:
        return self.options.prices if self.options.method == "cheapest" else None

    @cached_property
    def cover(self) -> float:
        usual = "slab_cover" if self.member.type == "slab" else "beam_cover"
        return self.options.cover or self.constant(usual)

    @cached_property
    def gap(self) -> float:
        return self.constant("least_gap")

    def constant(self, name: str) -> float:
        """A parameter of the rule set that depends on nothing left open."""
        require_entry(self.rules, name)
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
        ignored: Collection[str] = (),
        judged: Callable[[Location], bool] = lambda _: True,
    ) -> Indices:
        """How many checks each member fails at the `judged` locations.

        The checks of a member as a whole, such as its cement, are left out: no bar mends them.
        """
        wanted = [
            name
            for name, check in self.rules.checks.items()
            if check.kind != "note" and not check.once and name not in ignored
        ]
        batch = Batch(members)
        evaluation = Evaluation(self.rules, batch, wanted)
        failing = [evaluation.outcome(name).status == Status.FAIL for name in wanted]
        starts = batch.stretch_starts
        failed = np.logical_or.reduceat(failing, starts, axis=1).sum(axis=0)
        counted = failed * batch.of_cuts(lambda cut: judged(cut.location))[starts]
        return np.asarray(np.add.reduceat(counted, batch.stretch[batch.starts[:-1]]))

    def first_with_fewest_failures(self, members: Sequence[Member]) -> Member:
        return members[int(self.failures(members).argmin())]
