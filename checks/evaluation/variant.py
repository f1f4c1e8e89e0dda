"""An evaluation repeated with a few entries changed. Only what rests on them is worked again."""

from collections.abc import Collection, Iterator, Mapping

from ...codes.language.tree import Node
from ...codes.rule_sets.rule_set import ACTIVE, RuleSet
from ...codes.rule_sets.schema import Check
from ...mechanics.arrays import Flags
from .evaluator import Evaluator, Value
from .outcomes import Evaluation, Outcome


def read_by(check: Check) -> list[str]:
    """The names that a check reads directly, with that which says where it is made."""
    return [ACTIVE, *(name for formula in _formulas(check) for name in formula.names())]


def _formulas(check: Check) -> Iterator[Node]:
    of_cases = (each for case in check.cases for each in (case.when, case.value, case.bound))
    return filter(None, (check.when, *of_cases))


class Variant(Evaluation):
    """`base` under `rules`, which differ from its own in the `changed` definitions and in checks.

    `fixed` gives some names their values outright. A variant holds only for the `members` that it
    is asked about. Its marks tell whether a value rests on an assumption, but not on which.
    """

    def __init__(
        self,
        base: Evaluation,
        rules: RuleSet,
        changed: Collection[str],
        fixed: Mapping[str, Value],
        members: Flags,
    ) -> None:
        super().__init__(rules, base.batch)
        self._base = base
        self.evaluate.wanted = members[base.batch.owner]
        self._stale = _resting_on(base.evaluate, {*changed, *fixed})
        self.evaluate.take_over(base.evaluate, self._stale, fixed)

    def outcome(self, name: str) -> Outcome:
        check = self.rules.checks[name]
        if check is self._base.rules.checks.get(name) and self._stale.isdisjoint(read_by(check)):
            found = self._base.outcome(name)
            return self._absent if found is self._base._absent else found
        return super().outcome(name)


def _resting_on(evaluate: Evaluator, names: set[str]) -> set[str]:
    """These names, and the evaluated ones that read them in turn."""
    readers: dict[str, list[str]] = {}
    for name in evaluate.evaluated:
        for each in evaluate.rules.reads.get(name, ()):
            readers.setdefault(each, []).append(name)
    found, waiting = set(names), list(names)
    while waiting:
        new = [name for name in readers.get(waiting.pop(), ()) if name not in found]
        found.update(new)
        waiting += new
    return found
