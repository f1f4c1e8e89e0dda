"""Makes a calculation that is no regulation's, and writes it down as it goes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..codes.language.formula import parse_formula
from ..codes.language.tree import Node, calculate, calculate_arrays
from ..locales import Message, msg
from ..mechanics.arrays import Floats
from ..mechanics.numerics.roots import first_root
from .parts import Entry, Part, rounded_for_print
from .simplify import simplified
from .steps import Reference, Step

_MOST_TERMS = 12


class Derivation(NamedTuple):
    """A line of working that can be tried with many values before it is written with one."""

    symbol: str
    formula: str
    unit: str
    text: Message


@dataclass
class _OpenPart:
    title: Message
    locations: tuple[str, ...]
    entries: list[Entry] = field(default_factory=list)
    below: list[Entry] = field(default_factory=list)
    remarks: list[Message] = field(default_factory=list)


class Calculation:
    """Formulas are in the language of the rule sets. One tree is computed, solved and printed.

    A method that writes a step gives its value, and makes its symbol a name for the formulas that
    follow. Of `a if condition else b`, only the branch that is taken is printed.
    """

    def __init__(self, title: Message | None = None, location: str | None = None) -> None:
        """With a `title`, its first part is open."""
        self.source: str | None = None
        """What the steps from here on are credited to."""
        self.values: dict[str, float] = {}
        """The figures that it hands to the JSON result, in kg and cm."""
        self.by_location: dict[str, dict[str, float]] = {}
        """The same for each named location."""
        self.notes: dict[str, bool] = {}
        """The id of each caveat, and whether it is an assumption."""
        self._parts: list[_OpenPart] = []
        self._known: dict[str, float] = {}
        if title:
            self.open(title, None, [location])

    def __getitem__(self, symbol: str) -> float:
        return self._known[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._known

    @property
    def parts(self) -> list[Part]:
        return rounded_for_print(
            [
                Part(part.title, part.locations, (*part.entries, *part.below), tuple(part.remarks))
                for part in self._parts
            ]
        )

    @property
    def sources(self) -> set[str]:
        """All that its steps cite."""
        steps = (each for part in self._parts for each in part.entries if isinstance(each, Step))
        return {step.reference.source for step in steps if step.reference.source}

    # Steps

    def state(self, symbol: str, value: float, unit: str, text: Message) -> float:
        """A given value, or one that a search or a table has found."""
        return self._write(Step(symbol, float(value), unit, text, reference=self._reference))

    def derive(self, symbol: str, formula: str, unit: str, text: Message) -> float:
        tree = self._with_values(parse_formula(formula))
        value = calculate(tree, lambda leaf: leaf.value)
        return self._write(Step(symbol, value, unit, text, "formula", tree, self._reference))

    def derive_all(self, derivations: Iterable[Derivation]) -> float:
        """Gives the value of the last."""
        return [self.derive(*each) for each in derivations][-1]

    def total(self, symbol: str, terms: Sequence[str], unit: str, text: Message) -> float:
        """A sum, carried forward over several lines if it is long."""
        terms, carried = list(terms), 0
        while len(terms) > _MOST_TERMS:
            carried += 1
            first = " + ".join(terms[:_MOST_TERMS])
            self.derive(f"S_{carried}", first, unit, msg("Sum carried forward"))
            terms[:_MOST_TERMS] = [f"S_{carried}"]
        return self.derive(symbol, " + ".join(terms), unit, text)

    def root(self, symbol: str, value: float, condition: str, unit: str, text: Message) -> float:
        """What `solve` found, with its condition as the equation that it satisfies."""
        self._known[symbol] = float(value)
        equation = self._with_values(parse_formula(condition)._replace(op="=="))
        return self._write(
            Step(symbol, float(value), unit, text, "root", equation, self._reference)
        )

    def adopt(self, steps: Iterable[Step]) -> None:
        """Lines of a regulation's working, which keep their own references."""
        for step in steps:
            self._write(step)

    # Trials. They write nothing.

    def solve(self, symbol: str, condition: str, low: float, high: float) -> float | None:
        """The least value between two positive bounds at which `a <= b`, or `a >= b`, holds."""
        tree = parse_formula(condition)
        smaller, greater = {"<=": tree.args, ">=": tree.args[::-1]}[tree.op]

        def margin(values: Floats) -> Floats:
            known = self._known | {symbol: values}
            return _evaluated(greater, known) - _evaluated(smaller, known)

        return first_root(margin, low, high)

    def try_out(
        self, derivations: Iterable[Derivation], **values: Floats | float
    ) -> Mapping[str, Floats]:
        """What each derivation would give, by its symbol, if the names had these values."""
        found = {name: np.asarray(value) for name, value in values.items()}
        for each in derivations:
            found[each.symbol] = _evaluated(parse_formula(each.formula), self._known | found)
        return found

    # Parts, and what else they hold

    def open(
        self, title: Message, source: str | None, locations: Sequence[str | None] = ()
    ) -> None:
        """Start a part of the working."""
        self.source = source
        self._parts.append(_OpenPart(title, tuple(filter(None, locations))))

    def show(self, entry: Entry) -> None:
        """A table or a figure, after the steps so far."""
        self._parts[-1].entries.append(entry)

    def show_below(self, entry: Entry) -> None:
        """A table or a figure, after all the steps that the open part will have."""
        self._parts[-1].below.append(entry)

    def remark(self, text: Message) -> None:
        self._parts[-1].remarks.append(text)

    # What it hands to the result

    def note(self, id_: str, *, assumed: bool = False) -> None:
        self.notes[id_] = assumed

    def record(self, location: str | None, **values: float) -> None:
        """Figures of one location. Those of a member's only section are the member's."""
        (self.by_location.setdefault(location, {}) if location else self.values).update(values)

    @property
    def _reference(self) -> Reference:
        return Reference(source=self.source)

    def _write(self, step: Step) -> float:
        self.show(step)
        self._known[step.symbol] = step.value
        return step.value

    def _with_values(self, node: Node) -> Node:
        if node.op == "name":
            return node._replace(value=self._known[node.name])
        if node.op == "if":
            condition, if_true, if_false = node.args
            return self._with_values(if_true if _evaluated(condition, self._known) else if_false)
        args = tuple(map(self._with_values, node.args))
        if any(arg.op == "if" for arg in node.args):  # a term that does not apply is left out
            return simplified(node.op, args)
        return node._replace(args=args)


def _evaluated(tree: Node, known: Mapping[str, Floats | float]) -> Floats:
    return calculate_arrays(tree, lambda leaf: known[leaf.name])
