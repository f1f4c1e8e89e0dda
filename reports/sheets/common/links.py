"""How the chapters of members that carry one another refer to each other."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple, Self

from ....designs.errors import printable
from ....designs.model.design import Design
from ...blocks import Anchor, PageOf


class Links(NamedTuple):
    """All are by the name of a member that is carried."""

    supports: Mapping[str, list[int]] = MappingProxyType({})
    numbers: Mapping[str, int] = MappingProxyType({})
    relieving: Mapping[str, list[int]] = MappingProxyType({})
    """Those of `supports` whose least reaction is carried too."""

    @classmethod
    def of(cls, design: Design) -> Self:
        if not design.has_load_path:
            return cls()
        from ....designs.model.load_path import carried_supports, harmed_by_relief

        supports = carried_supports(design.members)
        numbers = {x.name: i for i, x in enumerate(design.members) if x.name in supports}
        harmed = harmed_by_relief(design.members)
        return cls(
            supports, numbers, carried_supports([x for x in design.members if x.name in harmed])
        )

    def anchor(self, member: str) -> Anchor:
        """It stands before what the member passes down."""
        return Anchor(f"passes-down-{self.numbers[member]}")

    def page(self, member: str) -> PageOf | None:
        if member not in self.numbers:
            return None
        name = self.anchor(member).name
        return PageOf(name, name, printable(member))
