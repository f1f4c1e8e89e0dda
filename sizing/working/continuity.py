"""Makes one calculation of parts that were written apart."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from ...codes.language.tree import Node
from ...working.entries import Conclusion, Datum
from ...working.parts import Entry, Part, rounded_for_print
from ...working.steps import Step

_ROUNDED = 6e-4
"""A value of four digits is within this of the exact one."""
_CM_IN_A_METRE = 100


def continuous(
    parts: Sequence[Part], data: Iterable[Datum], given: Collection[Datum]
) -> list[Part]:
    """Each of the `data` is stated before the first line that reads it, unless it is `given`.

    Nothing is stated while it still stands, and a value has the same digits throughout.
    """
    reader = _Reader(data, given)
    return rounded_for_print([part._replace(entries=reader.read(part.entries)) for part in parts])


class _Reader:
    """It follows the lines, and knows what each symbol stands for."""

    def __init__(self, data: Iterable[Datum], given: Collection[Datum]) -> None:
        self._data = list(data)
        self._given = {(datum.symbol, datum.value) for datum in given}
        self._standing: dict[str, float] = {}
        self._earlier: dict[str, list[float]] = {}

    def read(self, entries: Iterable[Entry]) -> tuple[Entry, ...]:
        found: list[Entry] = []
        for entry in entries:
            if not isinstance(entry, Step):
                found += [*self._unstated(_read_by(entry)), entry]
            elif not (entry.kind == "stated" and self._stands(entry.symbol, entry.value)):
                found += self._unstated(_read_by(entry))
                self._enter(entry)
                found.append(replace(entry, formula=entry.formula and self._exact(entry.formula)))
        return tuple(found)

    def _stands(self, symbol: str, value: float) -> bool:
        if (symbol, value) in self._given:
            return True
        return math.isclose(self._standing.get(symbol, math.nan), value)

    def _enter(self, step: Step) -> None:
        self._standing[step.symbol] = step.value
        self._earlier.setdefault(step.symbol, []).insert(0, step.value)

    def _unstated(self, leaves: Iterable[Node]) -> Iterator[Step]:
        for leaf in leaves:
            datum = next((each for each in self._data if _is_read_as(each, leaf)), None)
            if datum and not self._stands(datum.symbol, datum.value):
                stated = Step(datum.symbol, datum.value, datum.unit, datum.text)
                self._enter(stated)
                yield stated

    def _exact(self, node: Node) -> Node:
        """Undoes the rounding that a formula had for its own part."""
        if node.op != "name":
            return node._replace(args=tuple(map(self._exact, node.args)))
        values = self._earlier.get(node.name, [])
        close = (each for each in values if math.isclose(each, node.value, rel_tol=_ROUNDED))
        return node._replace(value=next(close, node.value))


def _read_by(entry: Entry) -> Iterable[Node]:
    if isinstance(entry, Conclusion):
        sides = (entry.value_symbol, entry.value), (entry.limit_symbol, entry.limit)
        return [Node("name", name=name, value=value) for name, value in sides]
    return entry.formula.walk() if isinstance(entry, Step) and entry.formula else ()


def _is_read_as(datum: Datum, leaf: Node) -> bool:
    """The statics read lengths in metres."""
    scales = (1, _CM_IN_A_METRE) if datum.unit == "cm" else (1,)
    return leaf.name == datum.symbol and any(
        math.isclose(leaf.value * scale, datum.value, rel_tol=_ROUNDED) for scale in scales
    )
