"""What rating, sizing and capacity give for a whole design."""

from collections.abc import Iterable, Sequence
from typing import Any, Protocol, TypeVar

from ..codes.rule_sets.rule_set import RuleSet
from ..designs.model.design import Design
from .engine import FORMAT
from .notebook import ShownInNotebooks


class Answer(Protocol):
    def to_dict(self, trace: bool = False) -> dict[str, Any]: ...


_Each = TypeVar("_Each", bound=Answer)


class Answers(list[_Each], ShownInNotebooks):
    """One answer per member and code, member by member. `design` and `rules` are internal."""

    def __init__(self, design: Design, rules: Sequence[RuleSet], found: Iterable[_Each]) -> None:
        super().__init__(found)
        self.design, self.rules = design, tuple(rules)

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        """The JSON form. `trace` adds the working."""
        return {"format": FORMAT, "results": [each.to_dict(trace) for each in self]}
