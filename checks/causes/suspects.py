"""The provisions that could make one check differ between two regulations."""

from collections.abc import Collection, Iterable, Iterator
from functools import cached_property

from ...mechanics.arrays import Flags
from ..evaluation.variant import read_by
from .provisions import RuleEntry, compared_names, content, is_inlined
from .routes import Route, Routes
from .substitution import Substitution, Swap


class Suspects:
    """Follows the values that differ, from a check back to the definitions where the two part ways.

    Flags have one element for each member.
    """

    def __init__(self, substitution: Substitution) -> None:
        self._substitution = substitution
        self._own, self._other = substitution.own.rules, substitution.other.rules
        self._routes = Routes(substitution.own, substitution.other)
        self._everyone = self._routes.everyone
        self._differing: dict[str, Flags] = {}
        self._at_root: dict[str, Flags] = {}
        self._found: dict[str, dict[Swap, Flags]] = {}

    def of(self, check: str) -> dict[Swap, Flags]:
        """Each suspect, with the members for which it is one."""
        if check not in self._found:
            own, other = self._own.checks[check], self._other.checks.get(check)
            self._found[check] = found = {}
            within = None
            if content(own) != content(other):
                found[frozenset([RuleEntry(check, is_check=True)])] = self._everyone
                within = self._other.reached_from(read_by(other) if other else [])
            for name, where in self._roots(self._routes.of_check(check, within is None), within):
                swap = self._with_partners(name)
                found[swap] = where | found.get(swap, where)
        return self._found[check]

    def _roots(self, names: Iterable[Route], within: Collection[str] | None) -> Iterator[Route]:
        reached: dict[str, Flags] = {}
        waiting = [(name, where, within) for name, where in names]
        while waiting:
            name, where, within = waiting.pop()
            if not (where.any() and self._is_comparable(name, within)):
                continue
            where = where & self._differs(name) & ~reached.get(name, ~self._everyone)
            if not where.any():
                continue
            reached[name] = where | reached.get(name, where)
            if self._is_rival(name):
                within = self._other.reached_from([name])
            elif name in self._other.definitions:
                within = None
            onward = self._routes.of_name(name, self._substitution.is_shared(name))
            waiting += [(each, where & its, within) for each, its in onward]
        for name, where in reached.items():
            if self._is_rival(name) and (at_root := where & self._differs_of_itself(name)).any():
                yield name, at_root

    def _is_comparable(self, name: str, within: Collection[str] | None) -> bool:
        """`within` is what the other reads here, if it has a formula of its own.

        A value that the other does not use here explains nothing, however much it differs. A bare
        number in a regulation's own formula is a part of that formula.
        """
        definition = self._own.definitions.get(name)
        if definition is None or within is None:
            return definition is not None
        used = name in within or name not in self._other.definitions
        return used and not is_inlined(definition)

    def _differs(self, name: str) -> Flags:
        if name not in self._other.definitions:
            return self._everyone
        if name not in self._differing:
            self._differing[name] = self._routes.apart(name)
        return self._differing[name]

    def _differs_of_itself(self, name: str) -> Flags:
        """Not where it only passes on the difference of an ingredient that both read."""
        if name not in self._at_root:
            within, inherited = self._other.reached_from([name]), ~self._everyone
            for each in self._own.reads[name]:
                if each in within and self._is_comparable(each, within):
                    inherited = inherited | self._differs(each)
            if inherited.any() and (
                variant := self._substitution.variant([], [name], [], inherited)
            ):
                inherited &= ~self._routes.apart(name, variant.evaluate)
            self._at_root[name] = ~inherited
        return self._at_root[name]

    def _with_partners(self, name: str) -> Swap:
        """A measure and its threshold go together, where each regulation has its own of both."""
        pairs = (pair for pair in self._rival_pairs if name in pair)
        return frozenset(map(RuleEntry, {name}.union(*pairs)))

    @cached_property
    def _rival_pairs(self) -> list[tuple[str, str]]:
        return [each for each in compared_names(self._own) if all(map(self._is_rival, each))]

    def _is_rival(self, name: str) -> bool:
        """Both define it, each in its own way."""
        in_both = name in self._own.definitions and name in self._other.definitions
        return in_both and not self._substitution.is_shared(name)
