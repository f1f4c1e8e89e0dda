"""The names by which a difference between two regulations can reach an entry, and for whom."""

from collections.abc import Iterable, Iterator

import numpy as np

from ...codes.language.tree import Node
from ...codes.rule_sets.rule_set import ACTIVE
from ...codes.rule_sets.schema import Quantity
from ...mechanics.arrays import Flags, Indices
from ..evaluation.evaluator import Evaluator
from ..evaluation.outcomes import Evaluation

_SAME = 1e-9
Route = tuple[str, Flags]
"""A name that is read, and the members for which that can matter."""


class Routes:
    """Through the entries of `own`, by the cases that its members take.

    Of an entry that is `shared`, the cases that they take under `other` count too, and a condition
    counts only where the two decide it differently.
    """

    def __init__(self, own: Evaluation, other: Evaluation) -> None:
        self._own, self._other = own, other
        self.everyone = np.ones(len(own.batch.members), bool)
        self._of_names: dict[str, list[Route]] = {}
        self._of_solvers: dict[str, list[Route]] = {}

    def apart(self, formula: Node | str, other: Evaluator | None = None) -> Flags:
        """The members that have another value at any of their stations."""
        values = self._own.evaluate(formula).data, (other or self._other.evaluate)(formula).data
        apart = ~np.isclose(*values, rtol=_SAME, atol=0, equal_nan=True)
        if apart.ndim == 2:
            apart = (apart & self._own.batch.present).any(axis=0)
        return self._members_with(apart)

    def of_check(self, name: str, shared: bool) -> Iterator[Route]:
        """A member that does not have the check yet may come to take any of its cases."""
        check = self._own.rules.checks[name]
        chosen = [each.outcome(name).case for each in self._sides(shared)]
        without = ~self._members_with(chosen[0] >= 0)
        yield ACTIVE, self.everyone
        for condition in filter(None, (check.when, *(case.when for case in check.cases))):
            yield from _reading([condition], without | self._deciding(condition, shared))
        for i, case in enumerate(check.cases):
            yield from _reading([case.value, case.bound], without | self._taking(i, chosen))

    def of_name(self, name: str, shared: bool) -> list[Route]:
        if name not in self._of_names:
            self._of_names[name] = list(self._of_definition(name, shared))
        return self._of_names[name]

    def _of_definition(self, name: str, shared: bool) -> Iterator[Route]:
        definition = self._own.rules.definitions[name]
        if not isinstance(definition, Quantity):
            yield from _reading([definition.by], self.everyone)
            return
        chosen = [each.evaluate.cases_taken(name) for each in self._sides(shared)]
        for i, case in enumerate(definition.cases):
            yield from _reading([case.when], self.everyone)
            where = self._taking(i, chosen)
            yield from _reading([case.formula], where)
            if case.solution and where.any():
                arguments = self._of_solver(case.solution.partition(".")[0])
                yield from ((each, where & its) for each, its in arguments)

    def _of_solver(self, name: str) -> list[Route]:
        if name not in self._of_solvers:
            call = self._own.rules.solvers[name]
            shared = call == self._other.rules.solvers.get(name)
            self._of_solvers[name] = [
                route
                for formula in filter(None, (call.when, *call.arguments.values()))
                for route in _reading([formula], self._deciding(formula, shared))
            ]
        return self._of_solvers[name]

    def _deciding(self, formula: Node, shared: bool) -> Flags:
        return self.apart(formula) if shared else self.everyone

    def _sides(self, shared: bool) -> list[Evaluation]:
        return [self._own, self._other] if shared else [self._own]

    def _taking(self, case: int, chosen: list[Indices]) -> Flags:
        return self._members_with(np.any([each == case for each in chosen], axis=0))

    def _members_with(self, stations: Flags) -> Flags:
        """Those that have any of these stations among the ones that are checked."""
        starts = self._own.batch.starts[:-1]
        return np.asarray(np.logical_or.reduceat(stations & self._own.active, starts))


def _reading(formulas: Iterable[Node | None], members: Flags) -> Iterator[Route]:
    return ((name, members) for formula in formulas if formula for name in formula.names())
