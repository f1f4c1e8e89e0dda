"""A trace for a sheet, some of whose quantities are worked out elsewhere."""

from collections.abc import Callable

from ....codes.language.tree import Node
from ....working.steps import Step
from ...evaluation.reader import Reader
from ..trace import Trace


class SuppliedTrace(Trace):
    """`supply` gives what stands for a name, or None if the rule set's own lines are to."""

    def __init__(
        self, reader: Reader, station: int, supply: Callable[[Trace, str], Node | None]
    ) -> None:
        super().__init__(reader, station, for_sheet=True)
        self._supply = supply
        self._supplied: dict[str, Node | None] = {}

    def name(self, name: str, layer: int | None = None) -> Node:
        if name not in self._supplied:
            self._supplied[name] = self._supply(self, name)
        return self._supplied[name] or super().name(name, layer)

    def steps_behind(self, formula: Node) -> list[Step]:
        """Without those that the rule set only `shows`."""
        needed, kept = set(formula.names()), []
        for step in reversed(self.steps):
            if step.symbol in needed:
                needed.update(step.formula.names() if step.formula else ())
                kept.append(step)
        return kept[::-1]
