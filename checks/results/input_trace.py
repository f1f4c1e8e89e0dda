"""The inputs that one station's formulas read: its data, and the steps of the derived ones."""

import math
from collections.abc import Iterable

from ...codes.inputs.names import INPUTS
from ...codes.language.tree import Node, number
from ...designs.model.unknown import UNKNOWN
from ...designs.notation.units import Measure
from ...locales import Message, msg
from ...working.entries import Datum
from ...working.simplify import value_of
from ...working.steps import Reference, Step
from ..evaluation.reader import Reader
from .derived_inputs import Derivations

_ORDER = {name: i for i, name in enumerate(INPUTS)}
_LISTED = "area_i", "depth_i"
"""The data list these for every layer, even if a line works them out."""
_UNKNOWN_HOOP = msg("Thickness taken for the unknown stirrups or ties")
_Key = tuple[str, int | None]


class InputTrace:
    """The part of a `Trace` that knows no rule set."""

    def __init__(self, reader: Reader, station: int, for_sheet: bool) -> None:
        self.data: list[Datum] = []
        self.steps: list[Step] = []
        self.read: list[str] = []
        """Every name that was followed, printed or not."""
        self._reader, self._station = reader, station
        self.for_sheet = for_sheet
        self._section = reader.evaluate.batch.station(station)
        self._layers = len(self._section.steel)
        self._leaves: dict[_Key, Node] = {}
        self._worked_lengths: dict[tuple[str, float], Node] = {}

    def name(self, name: str, layer: int | None = None) -> Node:
        """What stands for a name in a formula."""
        layer = self._layer_of(name, layer)
        if (name, layer) in self._leaves:
            return self._leaves[name, layer]
        self.read.append(name)
        return self._input(name, layer, self._value(name, layer))

    def all_data(self) -> tuple[Datum, ...]:
        """What the working has read and all else that the user gave."""
        steps = len(self.steps)
        for name, given in INPUTS.items():
            if name in _LISTED or name in ("cover_i", "loss_i"):
                for layer in range(self._layers):
                    self.name(name, layer)
            elif (name == "leg_area" and self.for_sheet) or (
                given.text
                and not (name == "b" and self._section.member.section.radial)
                and not (given.layered or given.derived)
                and isinstance(given.at(self._section), Measure)
            ):  # its line reads all that is given of it
                self.name(name)
        del self.steps[steps:]  # no check reads these
        return in_order(
            {(datum.symbol, datum.value): datum for datum in in_order(self.data)}.values()
        )

    def _input(self, name: str, layer: int | None, value: float) -> Node:
        given, station = INPUTS[name], self._section
        if given.text is None or math.isnan(value):
            return number(value)
        if name == "diameter_i" and INPUTS["side_i"].read(station.steel[layer or 0]):
            return self._leaves.setdefault((name, layer), self.name("side_i", layer))
        leaf = self._leaf(name, given.symbol, layer, value)
        text, typed = Message(given.text), given.as_typed(station, layer)
        worked = self.for_sheet and self._work_out(name, layer, text)
        if not worked or name in _LISTED:
            self.data.append(Datum(name, leaf.name, value, given.unit, text, typed, layer))
        return self._leaves[name, layer]

    def _work_out(self, name: str, layer: int | None, text: Message) -> bool:
        """Whether an input has a formula, which then stands as its step or in its place."""
        leaf = self._leaves[name, layer]
        found = Derivations(self._section, self.name, self._given, self._worked).of(name, layer)
        if name == "hoop_thickness" and not found and UNKNOWN in self._section.reinforcement.hoops:
            assumed = Reference(assumed=True)
            self.steps.append(Step(leaf.name, leaf.value, "cm", _UNKNOWN_HOOP, reference=assumed))
            return True
        if not (found and agree(value_of(found.formula), leaf.value)):
            return False
        if found.formula.op == "number":
            return False
        if found.formula.op == "name" and not found.text:
            self._leaves[name, layer] = found.formula
        else:
            unit, text = INPUTS[name].unit, found.text or text
            self.steps.append(Step(leaf.name, leaf.value, unit, text, "formula", found.formula))
        return True

    def _given(self, symbol: str, given: Measure, text: Message) -> Node:
        self.data.append(Datum(symbol, symbol, float(given), given.kind.unit, text, given, None))
        return Node("name", name=symbol, value=float(given))

    def _worked(self, symbol: str, formula: Node, text: Message) -> Node:
        value = value_of(formula)
        if (symbol, value) not in self._worked_lengths:
            self._worked_lengths[symbol, value] = Node("name", name=symbol, value=value)
            self.steps.append(Step(symbol, value, "cm", text, "formula", formula))
        return self._worked_lengths[symbol, value]

    def _layer_of(self, name: str, layer: int | None) -> int | None:
        """None for a name that has one value for all layers."""
        return layer if self._reader.array(name).ndim == 2 else None

    def _leaf(self, name: str, symbol: str, layer: int | None, value: float) -> Node:
        if layer is not None:
            base, _, index = symbol.partition("_")
            symbol = (
                f"{base}_{layer + 1}_prime" if index == "prime" else f"{base}_{index}{layer + 1}"
            )
        self._leaves[name, layer] = Node("name", name=symbol, value=value)
        return self._leaves[name, layer]

    def _value(self, formula: Node | str, layer: int | None) -> float:
        return self._reader.value(formula, self._station, layer)


def in_order(data: Iterable[Datum]) -> tuple[Datum, ...]:
    """In the order of the inputs, with the steel layer by layer."""

    def place(datum: Datum) -> tuple[int, int, int]:
        own = _ORDER.get(datum.name, len(_ORDER))
        return own if datum.layer is None else _ORDER["area_i"], datum.layer or 0, own

    return tuple(sorted(data, key=place))


def agree(worked: float, computed: float) -> bool:
    """Whether a formula that repeats a computed value does so. If not, the value is only stated."""
    return math.isclose(worked, computed, rel_tol=1e-4)
