"""A provision as one regulation states it for one section of a member."""

from collections.abc import Iterator
from typing import NamedTuple

from ...codes.language.tree import Node, number
from ...codes.rule_sets.schema import Parameter
from ...locales import Message
from ...working.precision import for_print
from ...working.steps import Reference, Step
from ..results.detail import Detail, known
from ..results.trace import Trace
from .provisions import RuleEntry, is_inlined


class Worked(NamedTuple):
    step: Step
    reference: Reference
    """The provision behind it, even if its own line cites none."""
    trace: Trace
    """The steps and data that lead to it."""


class Stated(NamedTuple):
    """One value of a rule set, at a station of a result."""

    detail: Detail
    name: str
    station: int

    def worked(self, text: Message) -> Worked:
        """The line of a value that is only another name is that of the other."""
        trace, unit = Trace(self.detail.reader, self.station), self._unit
        leaf = trace.line(Node("name", name=self.name), self.name, unit, text)
        own = [step for step in for_print(trace.steps) if step.symbol == leaf.name]
        step = own[-1] if own else Step(leaf.name or self.name, leaf.value, unit, text)
        cited = step.reference
        if cited == Reference():
            cited = self.detail.reader.cited(self.name, self.station)
        return Worked(step, cited, trace)

    @property
    def value(self) -> float | None:
        """None unless the regulation has it here, as one number."""
        detail = self.detail
        if self.name not in detail.rules.definitions or detail.reader.array(self.name).ndim == 2:
            return None
        return known(self._value(self.name))

    @property
    def is_lacking(self) -> bool:
        """It is the unprinted 0 that the shared method gives a regulation with no such rule."""
        definition = self.detail.rules.definitions.get(self.name)
        cases = list(getattr(definition, "cases", ()))
        return len(cases) == 1 and cases[0].quiet and cases[0].formula == number(0)

    def stands_for(self) -> Iterator[str]:
        """The definitions for which it is only another name here, from the nearest on."""
        name, reader = self.name, self.detail.reader
        while (case := reader.case(name, self.station)) and case.formula:
            name = reader.taken(case.formula, self.station).name
            if name not in self.detail.rules.definitions:
                return
            yield name

    def figures(self) -> dict[str, Parameter]:
        """The regulation's own figures that decide its formula here, unless it is one of them."""
        case, definitions = (
            self.detail.reader.case(self.name, self.station),
            self.detail.rules.definitions,
        )
        names = self._deciding(case.formula) if case and case.formula else ()
        found = {name: definitions.get(name) for name in names}
        return {
            name: each
            for name, each in found.items()
            if isinstance(each, Parameter)
            and is_inlined(each)
            and self._value(name) != self._value(self.name)
        }

    def _deciding(self, node: Node) -> Iterator[str]:
        """The names in the branch that is taken, and in the least or greatest of a choice."""
        node = self.detail.reader.taken(node, self.station)
        if node.op == "name":
            yield node.name
        chosen = node.op in ("min", "max", "least")
        for arg in node.args:
            if not chosen or self._value(arg) == self._value(node):
                yield from self._deciding(arg)

    @property
    def _unit(self) -> str:
        return self.detail.rules.definitions[self.name].unit

    def _value(self, formula: Node | str) -> float:
        return self.detail.reader.value(formula, self.station)


def station_at(detail: Detail, place: int) -> int:
    """The station with this number among the member's own."""
    return int(detail.batch.starts[detail.index]) + place


def doubts(detail: Detail, entry: RuleEntry, station: int) -> list[str]:
    """The ids of the assumptions that an entry rests on. None, if the regulation lacks it."""
    if entry.is_check:
        return detail.doubts(station, entry.name) if entry.name in detail.rules.checks else []
    evaluate = detail.evaluation.evaluate
    marks = evaluate(entry.name).marks if entry.name in detail.rules.definitions else None
    return [mark.id for mark in evaluate.register.read(marks, station) if mark.kind == "assumed"]
