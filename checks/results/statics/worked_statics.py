"""A member's loads and forces in kg and m, and their way into the sections' lines in kg and cm.

The rule set's own formulas for loads and forces are traced and converted. A solver's result is
worked out by equilibrium, and used only if it equals the rule set's value.
"""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from ....codes.language.tree import Node, number
from ....codes.rule_sets.schema import Quantity
from ....codes.solvers.beam_names import OPTIONAL
from ....locales import Message, msg
from ....working.entries import Datum
from ....working.parts import Part
from ....working.simplify import filled, value_of
from ....working.statics.step_log import ZERO, StepLog, leaf
from ....working.steps import Step
from ..detail import Detail
from ..trace import Trace
from . import metres
from .supplied_trace import SuppliedTrace

if TYPE_CHECKING:
    from .case_book import CaseBook
    from .solver_results import SolverResults

LOADS, FORCES = ("g", "p", "q"), ("M", "Q", "N")
"""The quantities of a rule set that belong to the statics, whatever their formulas are."""
_ARGUMENT_UNITS = {"dead": "kg/cm", "live": "kg/cm", "load": "kg/cm", "unit_weight": "kg/cm3"}
_ARGUMENT_UNITS |= {"spread": "cm", "anchored": "cm", "width": "cm"}
_NAMELESS = msg("From the loads")
Refusal = tuple[int, str]
"""A station, and a quantity whose worked value is not the rule set's."""


class WorkedStatics:
    """Lines are written as the traces ask for them. The `refused` keep the rule set's own."""

    def __init__(self, detail: Detail, refused: Collection[Refusal] = ()) -> None:
        self._detail, self._reader, self._rules = detail, detail.reader, detail.rules
        self.refused = set(refused)
        self.data: list[Datum] = []
        """What the lines in kg and m have read."""
        self._loads = StepLog()
        self._quantities: dict[tuple[int, str], Node | None] = {}
        self._arguments: dict[tuple[str, str, int], Node] = {}
        if detail.member.loads:
            for name in LOADS[:2]:
                self._quantity(detail.first, name)

    @cached_property
    def _book(self) -> "CaseBook":
        from .case_book import CaseBook

        return CaseBook(self._detail, self._loads, self._load_argument)

    @cached_property
    def _solvers(self) -> dict[str, "SolverResults"]:
        from .solver_results import SolverResults

        detail, names = self._detail, self._rules.solvers
        return {name: SolverResults(detail, self._book, self._argument, name) for name in names}

    @property
    def loads(self) -> list[Part]:
        if not self._detail.member.loads:
            return []
        logs = [(msg("Loads"), self._loads), (msg("Constants of the frame"), self._book.frame_log)]
        test = msg("Deflection under the test load")
        logs += [(test, each.test_log) for each in self._solvers.values()]
        return [Part(title, entries=tuple(log.steps)) for title, log in logs if log.steps]

    @property
    def cases(self) -> list[Part]:
        return self._book.parts if self._detail.member.loads else []

    def argument(self, name: str) -> Node:
        """That of the `beam` solver, such as the `dead` load, in kg and m."""
        solver = next(key for key, call in self._rules.solvers.items() if call.method == "beam")
        return self._load_argument(solver, name, self._detail.first)

    def trace(self, station: int) -> Trace:
        """For a section's lines. It converts each load and force that they read."""
        return SuppliedTrace(self._reader, station, partial(self._in_centimetres, station))

    def trace_of_forces(self, station: int) -> Trace:
        """One that has followed M, Q and N."""
        trace = self.trace(station)
        for name in FORCES:
            trace.name(name)
        return trace

    def _in_centimetres(self, station: int, trace: Trace, name: str) -> Node | None:
        if (worked := self._quantity(station, name)) is None:
            return None
        quantity, case = self._rules.definitions[name], self._reader.case(name, station)
        symbol, value = quantity.symbol or name, self._reader.value(name, station)
        if worked.op == "number":
            return number(value)
        formula = metres.to_centimetres(worked, quantity.unit)
        if formula.name != symbol:
            text = (case and case.text) or quantity.text
            words = Message(text) if text else _NAMELESS
            step = Step(symbol, value, quantity.unit, words, "formula", formula, converts=True)
            trace.steps.append(step)
        return leaf(symbol, value)

    def _quantity(self, station: int, name: str) -> Node | None:
        """In kg and m. None unless it is of the statics, and could be worked out."""
        if (station, name) not in self._quantities:
            self._quantities[station, name] = self._work_out(station, name)
        return self._quantities[station, name]

    def _work_out(self, station: int, name: str) -> Node | None:
        quantity = self._rules.definitions.get(name)
        if not (self._detail.member.loads and isinstance(quantity, Quantity)):
            return None
        case = self._reader.case(name, station)
        result = quantity.worked or (case and case.solution)
        if not (case and (result or name in LOADS + FORCES)) or (station, name) in self.refused:
            return None
        value, worked = self._reader.value(name, station), None
        if value == 0 and (quantity.worked or name in LOADS + FORCES):
            return ZERO
        if result:
            solver, _, output = result.partition(".")
            worked = self._solvers[solver].worked(output, station)
        elif log := self._loads if name in LOADS else self._log_of_case(station):
            worked = self._traced(station, name, quantity.unit, log)
        expected = value_of(metres.to_metres(number(value), quantity.unit))
        if worked is None or metres.agree(value_of(worked), expected):
            return worked
        self.refused.add((station, name))
        return None

    def _log_of_case(self, station: int) -> StepLog | None:
        beams = (name for name, call in self._rules.solvers.items() if call.method == "beam")
        case = next((self._solvers[name].case_at(station) for name in beams), None)
        return case.log if case else None

    def _traced(self, station: int, what: Node | str, unit: str, log: StepLog) -> Node | None:
        """Writes the rule set's lines for `what` in kg and m, if they hold in those units."""
        supplied: dict[metres.LeafKey, Node] = {}

        def supply(_: Trace, name: str) -> Node | None:
            worked = None if name == what else self._quantity(station, name)
            if worked is None or worked == ZERO:
                return worked
            value = self._reader.value(name, station)
            if worked.op == "number" and worked.value == value:
                return worked
            supplied[name, value] = worked
            return leaf(name, value)

        trace = SuppliedTrace(self._reader, station, supply)
        tree = trace.name(what) if isinstance(what, str) else trace.formula(what)
        whole = Step("", self._reader.value(what, station), unit, _NAMELESS, "formula", tree)
        steps = metres.in_metres([*trace.steps_behind(tree), whole], trace.data, supplied)
        if steps is None:
            return None
        self.data += trace.data
        for step in steps[:-1]:
            if not self._loads.holds(step):
                log.write(step)
        return steps[-1].formula

    def _load_argument(self, solver: str, name: str, station: int) -> Node:
        key = solver, name, station
        if key not in self._arguments:
            if name == "whole":
                self._arguments[key] = self._whole_load(solver, station)
            else:
                worked = self._argument(solver, name, station, self._loads)
                unit = metres.metre_unit(_ARGUMENT_UNITS.get(name, ""))
                if worked.args:
                    worked = self._loads.derive(name, worked, unit, _NAMELESS)
                self._arguments[key] = worked
        return self._arguments[key]

    def _whole_load(self, solver: str, station: int) -> Node:
        dead, live = (self._load_argument(solver, each, station) for each in ("dead", "live"))
        if ZERO in (dead, live):
            return live if dead == ZERO else dead
        whole = self._quantity(station, "q")
        if whole and metres.agree(value_of(whole), dead.value + live.value):
            return whole
        return self._loads.derive("q_s", filled("g + p", g=dead, p=live), "kg/m", msg("Whole load"))

    def _argument(self, solver: str, name: str, station: int, log: StepLog) -> Node:
        """If its lines do not hold in kg and m, they stay in kg and cm and it is converted."""
        unit = _ARGUMENT_UNITS.get(name, "")
        if not (formula := self._rules.solvers[solver].arguments.get(name)):
            return number(OPTIONAL[name])
        if worked := self._traced(station, formula, unit, log):
            return worked
        trace = Trace(self._reader, station, for_sheet=True)
        tree = trace.formula(formula)
        self.data += trace.data
        for step in trace.steps:
            log.write(step)
        converted = metres.to_metres(tree, unit)
        if not (trace.steps and tree.name == trace.steps[-1].symbol):
            return converted
        step = replace(trace.steps[-1], kind="formula", formula=converted, converts=True)
        return log.write(replace(step, value=value_of(converted), unit=metres.metre_unit(unit)))
