"""Evaluates a rule set's formulas over a batch, each at most once and only when it is needed."""

from collections.abc import Collection, Mapping, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from ...codes.inputs.batch import Batch
from ...codes.inputs.doubts import DOUBTS
from ...codes.inputs.names import INPUTS
from ...codes.language.tree import ARITHMETIC, Node
from ...codes.rule_sets.rule_set import RuleSet
from ...codes.rule_sets.schema import Case, Parameter, Quantity
from ...codes.solvers.methods import METHODS
from ...mechanics.arrays import Flags, Floats, Indices
from .marks import Bits, Mark, Register, mark_of, only, union

NO_CASE, UNDECIDED = -1, -2
_OVER_LAYERS: dict[str, tuple[np.ufunc, float]] = {
    "sum": (np.add, 0.0),
    "lowest": (np.minimum, np.inf),
    "highest": (np.maximum, -np.inf),
}


class Value(NamedTuple):
    """A number, one per station, or (layers, stations). NaN is "not known"."""

    data: Floats
    marks: Bits = None


class Evaluator:
    def __init__(self, rules: RuleSet, batch: Batch) -> None:
        self.rules, self.batch = rules, batch
        self.register = Register()
        self.chosen: dict[str, Indices] = {}
        """For each evaluated quantity, the case that each station took."""
        self.wanted: Flags | None = None
        """If given, the solvers leave out all other stations."""
        self._values: dict[str, Value] = {}
        self._solved: dict[str, tuple[Mapping[str, Floats], Bits]] = {}

    def __call__(self, formula: Node | str) -> Value:
        """The value of a formula or a name."""
        with np.errstate(all="ignore"):
            return self._named(formula) if isinstance(formula, str) else self._node(formula)

    def per_station(self, formula: Node | str) -> Floats:
        return np.broadcast_to(self(formula).data, len(self.batch))

    def cases_taken(self, quantity: str) -> Indices:
        self(quantity)
        return self.chosen[quantity]

    @property
    def evaluated(self) -> Collection[str]:
        return self._values.keys()

    def take_over(self, base: "Evaluator", stale: set[str], fixed: Mapping[str, Value]) -> None:
        """Start from the `fixed` values, and from all that `base` has found but the `stale`."""
        self.register = base.register.closed()
        self.chosen = {name: each for name, each in base.chosen.items() if name not in stale}
        self._values = {name: each for name, each in base._values.items() if name not in stale}
        self._values |= fixed
        for name, solved in base._solved.items():
            call = base.rules.solvers[name]
            formulas = filter(None, (call.when, *call.arguments.values()))
            if all(stale.isdisjoint(formula.names()) for formula in formulas):
                self._solved[name] = solved

    def choose(
        self, conditions: Sequence[Node | None], among: Flags | None = None
    ) -> tuple[Indices, Bits]:
        """The first condition that holds at each station, and the marks of those that were read."""
        left = np.ones(len(self.batch), bool) if among is None else among
        chosen, marks = np.full(len(self.batch), NO_CASE), None
        for i, condition in enumerate(conditions):
            if condition is None:
                chosen[left] = i
            if condition is None or not left.any():
                break
            truth, its_marks = self(condition)
            marks = union(marks, only(its_marks, left))
            if not truth.ndim and truth == 0:
                continue
            chosen[left & (truth != 0)] = i
            chosen[left & np.isnan(truth)] = UNDECIDED
            left = left & (truth == 0)
        return chosen, marks

    def _named(self, name: str) -> Value:
        if name not in self._values:
            definition = self.rules.definitions.get(name)
            if definition is None:
                self._values[name] = self._input(name)
            elif isinstance(definition, Parameter):
                self._values[name] = self._parameter(name, definition)
            else:
                self._values[name] = self._quantity(name, definition)
        return self._values[name]

    def _input(self, name: str) -> Value:
        data, given = self.batch.compact(name), INPUTS[name]
        marks, unknown = None, np.asarray(False)
        for doubt in DOUBTS:
            if name in doubt.inputs and (here := self.batch.kept(doubt.where)).any():
                marks = union(marks, only(self.register.bits(Mark(doubt.kind, doubt.id)), here))
                unknown = unknown | (here & (doubt.kind == "unknown"))
        if given.key is None:
            return Value(data, marks)
        absent = np.asarray(
            np.isnan(data) & self.batch.present if given.layered else np.isnan(data)
        )
        missing = only(self.register.bits(Mark("missing", given.key)), absent & ~unknown)
        return Value(data, union(marks, missing))

    def _parameter(self, name: str, parameter: Parameter) -> Value:
        own = self.register.bits(mark_of(parameter, name))
        if not (parameter.by and parameter.table):
            return Value(np.asarray(parameter.value, float), own)
        key, marks = self._node(parameter.by)
        keys, entries = zip(*sorted(parameter.table.items()), strict=True)
        if parameter.pick == "below":
            index = np.searchsorted(keys, key * (1 + 1e-12), "right") - 1
        else:
            index = np.searchsorted(keys, key * (1 - 1e-12), "left")
        found = np.array([*entries, np.nan])[index] + 0 * key  # either way out leads to the NaN
        if parameter.outside:
            outside = np.asarray(np.isnan(found) & ~np.isnan(key))
            marks = union(
                marks, only(self.register.bits(Mark("reason", parameter.outside)), outside)
            )
        return Value(found, union(marks, own))

    def _quantity(self, name: str, quantity: Quantity) -> Value:
        chosen, marks = self.choose([case.when for case in quantity.cases])
        self.chosen[name] = chosen
        data: Floats = np.asarray(np.nan)
        for i, case in enumerate(quantity.cases):
            if (here := chosen == i).any():
                value = self._case(name, case)
                everywhere = here.all()
                data = value.data if everywhere else np.where(here, value.data, data)
                marks = union(marks, value.marks if everywhere else only(value.marks, here))
        return Value(data, union(marks, self.register.bits(mark_of(quantity, name))))

    def _case(self, name: str, case: Case) -> Value:
        if case.formula:
            data, marks = self._node(case.formula)
        else:
            solver, _, output = (case.solution or "").partition(".")
            outputs, marks = self.solution(solver)
            data = outputs[output]
        gives_up = case.formula and case.formula.op == "none"
        mark = Mark("reason", case.note) if gives_up and case.note else mark_of(case, name)
        return Value(data, union(marks, self.register.bits(mark)))

    def solution(self, name: str) -> tuple[Mapping[str, Floats], Bits]:
        """The outputs of a solver, and the marks of its arguments."""
        if name not in self._solved:
            call, size = self.rules.solvers[name], len(self.batch)
            method = METHODS[call.method]
            values = {key: Value(np.asarray(usual)) for key, usual in method.optional.items()}
            values |= {key: self(formula) for key, formula in call.arguments.items()}
            given = {
                key: np.broadcast_to(data, self.batch.present.shape if key == "area" else size)
                for key, (data, _) in values.items()
            }
            needed = self.choose([call.when], self.wanted)[0] == 0
            marks = union(*(value.marks for value in values.values()))
            self._solved[name] = method.run(self.batch, needed, given), marks
        return self._solved[name]

    def _node(self, node: Node) -> Value:
        op = node.op
        if op == "name":
            return self._named(node.name)
        if op == "number":
            return Value(np.asarray(node.value))
        if op in ARITHMETIC:
            args = [self._node(arg) for arg in node.args]
            data = ARITHMETIC[op](*[arg.data for arg in args])
            return Value(np.asarray(data), union(*[arg.marks for arg in args]))
        if op == "if":
            return self._conditional(*node.args)
        if op in ("and", "or"):
            return self._logical(node.args, decisive=op == "or")
        if op == "least":
            return self._least([self._node(arg) for arg in node.args])
        data, marks = self._node(node.args[0])
        if op == "given":
            return Value(np.asarray(1.0 - np.isnan(data)), self.register.unknown(marks))
        reduction, neutral = _OVER_LAYERS[op]
        found = reduction.reduce(np.where(self.batch.present, data, neutral), axis=0)
        return Value(found + 0 * found, marks)

    def _conditional(self, condition: Node, if_true: Node, if_false: Node) -> Value:
        truth, marks = self._node(condition)
        data: Floats = np.asarray(np.nan)
        for here, branch in (abs(truth) > 0, if_true), (truth == 0, if_false):
            if here.ndim < 2 and here.all():
                value = self._node(branch)
                return Value(value.data, union(marks, value.marks))
            if here.any():
                value = self._node(branch)
                data = np.where(here, value.data, data)
                marks = union(marks, only(value.marks, here))
        return Value(data, marks)

    def _logical(self, args: Sequence[Node], decisive: bool) -> Value:
        """One decisive operand settles it, even beside unknown ones. The rest are not read."""
        open_, unknown, marks = np.asarray(True), np.asarray(False), None
        for arg in args:
            truth, its_marks = self._node(arg)
            marks = union(marks, only(its_marks, open_))
            if not truth.ndim and not np.isnan(truth):
                if bool(truth) == decisive:
                    return Value(np.asarray(float(decisive)), marks)
                continue
            unknown = unknown | np.isnan(truth)
            open_ = open_ & ~(abs(truth) > 0 if decisive else truth == 0)
            if not open_.any():
                return Value(np.asarray(float(decisive)), marks)
        data = np.asarray(~open_ if decisive else open_, float)
        return Value(np.where(open_ & unknown, np.nan, data) if unknown.any() else data, marks)

    @staticmethod
    def _least(args: list[Value]) -> Value:
        data = reduce(np.fmin, [arg.data for arg in args])
        counted = [only(arg.marks, ~np.isnan(arg.data) | np.isnan(data)) for arg in args]
        return Value(data, union(*counted))
