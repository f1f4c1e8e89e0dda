"""One regulation with some provisions of another put in place of its own."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...codes.rule_sets.rule_set import RuleSet
from ...mechanics.arrays import Flags
from ..evaluation.evaluator import Value
from ..evaluation.marks import SOME_ASSUMPTION, only
from ..evaluation.outcomes import Evaluation
from ..evaluation.variant import Variant, read_by
from .provisions import RuleEntry, content, is_inlined, reads_forces

Swap = frozenset[RuleEntry]
"""Provisions that are taken over together."""


class Substitution:
    """The members of one batch under `own`, with provisions of `other` to try.

    A provision that the design alone settles, such as an allowable stress, is taken over as its
    value. One that is worked out from the forces is taken over as its formula, since the other
    regulation's forces may differ for other reasons. That formula reads the names of `own`, and
    brings along those that `own` lacks. If it would close a circle, its value is taken after all.
    """

    def __init__(self, own: Evaluation, other: Evaluation) -> None:
        self.own, self.other = own, other

    def tried(self, swap: Swap, members: list[int]) -> Evaluation | None:
        """These members under the other's provisions. None if those do not fit with the rest."""
        names = [each.name for each in swap if not each.is_check]
        formulas = [name for name in names if reads_forces(self.other.rules, name)]
        values = [name for name in names if name not in formulas]
        checks = [each.name for each in swap if each.is_check]
        asked = np.zeros(len(self.own.batch.members), bool)
        asked[members] = True
        found = self.variant(values, formulas, checks, asked)
        return found or self.variant(names, [], checks, asked)

    def is_shared(self, name: str) -> bool:
        """Whether both define a name alike."""
        own, other = (each.rules.definitions.get(name) for each in (self.own, self.other))
        return own is other or content(own) == content(other)

    def variant(
        self, values: list[str], formulas: list[str], checks: list[str], members: Flags
    ) -> Variant | None:
        """With the other's values for some names, its formulas for others, and its checks."""
        own, other = self.own.rules, self.other.rules
        read = [each for name in formulas for each in other.reads[name]]
        read += [
            each for name in checks if name in other.checks for each in read_by(other.checks[name])
        ]
        brought, met = self._brought_along(read)
        taken = {*formulas, *brought}
        reads = own.reads | {name: other.reads[name] for name in taken}
        reads |= {name: [] for name in values}
        if any(_reaches_itself(reads, name) for name in formulas):
            return None
        if not all(map(self._has_one_shape, (*values, *formulas, *met))):
            return None
        rules = _mixed(own, other, taken, checks) if taken or checks else own
        return Variant(
            self.own, rules, taken, {name: self._value(name) for name in values}, members
        )

    def _brought_along(self, read: list[str]) -> tuple[set[str], set[str]]:
        """Of what the other's formulas read in turn: what comes with them, and what `own` gives."""
        own, other = self.own.rules, self.other.rules
        brought: set[str] = set()
        met: set[str] = set()
        waiting = list(read)
        while waiting:
            if (name := waiting.pop()) in brought or name not in other.definitions:
                continue
            inlined = is_inlined(other.definitions[name]) and not self.is_shared(name)
            if inlined or name not in own.definitions or not self._is_supplied(name):
                brought.add(name)
                waiting += other.reads[name]
            else:
                met.add(name)
        return brought, met

    def _is_supplied(self, name: str) -> bool:
        return bool(getattr(self.own.rules.definitions[name], "cases", True))

    def _has_one_shape(self, name: str) -> bool:
        """Two users' rule sets may give one name to a number and to a value for each layer."""
        if self.is_shared(name):
            return True
        return len({each.evaluate(name).data.ndim == 2 for each in (self.own, self.other)}) == 1

    def _value(self, name: str) -> Value:
        data, marks = self.other.evaluate(name)
        assumed = self.other.evaluate.register.assumed(marks)
        return Value(data, only(self.own.evaluate.register.bits(SOME_ASSUMPTION), assumed))


def _mixed(own: RuleSet, other: RuleSet, names: Iterable[str], checks: list[str]) -> RuleSet:
    """`own` with these definitions and checks of `other`. A check that `other` lacks is dropped."""
    kept = {name: (other if name in checks else own).checks.get(name) for name in own.checks}
    return replace(
        own,
        definitions={**own.definitions, **{name: other.definitions[name] for name in names}},
        solvers={**other.solvers, **own.solvers},
        checks={name: check for name, check in kept.items() if check},
    )


def _reaches_itself(reads: dict[str, list[str]], name: str) -> bool:
    found: set[str] = set()
    waiting = list(reads[name])
    while waiting:
        if (each := waiting.pop()) not in found:
            found.add(each)
            waiting += reads.get(each, ())
    return name in found
