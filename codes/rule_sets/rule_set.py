"""A regulation with everything that it inherits."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ..language.tree import Node
from .schema import Check, CheckGroup, Cited, Note, Parameter, Quantity, SolverCall

Definition = Parameter | Quantity
ACTIVE = "active"
"""The quantity that says which critical sections of a member are checked."""


@dataclass(frozen=True, eq=False, repr=False)
class RuleSet:
    """`name` and `title` are catalogue keys, as is every `text` inside."""

    id: str
    name: str
    title: str
    definitions: Mapping[str, Definition]
    solvers: Mapping[str, SolverCall]
    checks: Mapping[str, Check]
    notes: Mapping[str, Note]
    values: Mapping[str, Node]
    references: Mapping[str, str]

    def __repr__(self) -> str:
        return f"RuleSet({self.id!r})"

    def checks_in(self, *groups: CheckGroup) -> list[str]:
        return [name for name, check in self.checks.items() if check.group in groups]

    def formulas(self, name: str) -> Iterator[Node]:
        """Every formula that is evaluated to find this name."""
        definition = self.definitions.get(name)
        if isinstance(definition, Parameter) and definition.by:
            yield definition.by
        if isinstance(definition, Quantity):
            for case in definition.cases:
                yield from filter(None, (case.when, case.formula))
                if case.solution and (call := self.solvers.get(case.solution.partition(".")[0])):
                    yield from filter(None, (call.when, *call.arguments.values()))

    @cached_property
    def reads(self) -> dict[str, list[str]]:
        """The names that each definition reads directly."""
        return {name: self._read_by(name) for name in self.definitions}

    def _read_by(self, name: str) -> list[str]:
        if name not in self._known_reads:
            names = (each for formula in self.formulas(name) for each in _names_in(formula))
            self._known_reads[name] = list(dict.fromkeys(names))
        return self._known_reads[name]

    @cached_property
    def _known_reads(self) -> dict[str, list[str]]:
        """Filled name by name, since a sheet asks about few."""
        return {}

    def reached_from(self, names: list[str]) -> set[str]:
        """These names, and every name that they read in turn. Do not change the set."""
        key = tuple(names)
        if key not in self._reached:
            self._reached[key] = self._reach(names)
        return self._reached[key]

    @cached_property
    def _reached(self) -> dict[tuple[str, ...], set[str]]:
        """A trace asks about each name of each equation."""
        return {}

    def _reach(self, names: list[str]) -> set[str]:
        found, waiting = set(names), list(names)
        while waiting:
            new = [name for name in self._read_by(waiting.pop()) if name not in found]
            found.update(new)
            waiting += new
        return found

    def rests_on(self, name: str, other: str) -> bool:
        """Whether `name` reads `other`, directly or not. Only for a rule set without circles."""
        known = self._known_to_rest
        if (name, other) not in known:
            read = self._read_by(name)
            known[name, other] = other in read or any(self.rests_on(each, other) for each in read)
        return known[name, other]

    @cached_property
    def _known_to_rest(self) -> dict[tuple[str, str], bool]:
        return {}

    @cached_property
    def in_use(self) -> set[str]:
        """The names that can reach a result."""
        roots = [*self.values.values(), *(note.when for note in self.notes.values())]
        for check in self.checks.values():
            roots += [check.when, *(f for c in check.cases for f in (c.when, c.value, c.bound))]
        names = [ACTIVE, *(name for root in roots if root for name in root.names())]
        for definition in self.definitions.values():
            if isinstance(definition, Quantity):
                names += [name for case in definition.cases for name in case.shows]
        return self.reached_from(names)


@lru_cache(maxsize=4096)
def _names_in(formula: Node) -> tuple[str, ...]:
    """Regulations share most of their formulas."""
    return tuple(formula.names())


def citation(*candidates: Cited | None) -> Cited | None:
    """The first candidate that is a provision, or else the first that has a source."""
    present = [each for each in candidates if each]
    provisions = (each for each in present if each.evidence)
    return next(provisions, None) or next((each for each in present if each.source), None)
