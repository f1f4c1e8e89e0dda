"""A method's record as a sheet prints it: statics in kg and m, and no number from nowhere."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...checks.results.working import SheetWorking
from ...codes.language.tree import Node
from ...designs.notation.units import in_unit
from ...locales import msg, rounded
from ...working.entries import DataTable, Datum, NumberRow, NumberTable, Symbols
from ...working.parts import Entry, Part, rounded_for_print
from ...working.simplify import plainer, value_of
from ...working.statics.step_log import StepLog, leaf
from ...working.steps import Reference, Step, renamed
from .calculation import Explained, FailureCalculation, Listed, Stage, Topic
from .groundwork import Groundwork

_LINE_LOADS = {"kg/cm": "kg/m"}
_STATICS = _LINE_LOADS | {"cm": "m", "kg*cm": "kg*m"}
_AGREES = 2e-4
"""The method reads some moments between the points of a grid."""


class FailureWorking(NamedTuple):
    statics: SheetWorking
    """The data and the loads, and any load case of the regulation's that the method starts from."""
    elastic: list[Part]
    """The first entry of each is the `UnderLoads` that names it."""
    stages: dict[Stage, list[Part]]
    """The dimensions of a section are one `DataTable`."""


def for_sheet(work: FailureCalculation, ground: Groundwork) -> FailureWorking:
    """Only with `ground.full` does it have the sections and mechanisms that do not govern."""
    topics = [topic for topic in work.topics if ground.full or work.is_needed(topic)]
    staged = {stage: list[Part]() for stage in Stage}
    for topic in topics:
        entries = map(_apart_from_the_cement, _entries(topic, ground))
        part = Part(topic.title, topic.locations, tuple(entries))
        _append(staged[topic.stage], part)
    own_loads = Part(msg("Loads"), entries=tuple(ground.load_log.steps))
    loads: list[Part] = []
    for part in *ground.statics.loads, own_loads, *staged.pop(Stage.LOADS):
        _append(loads, part)
    groups = [loads, ground.statics.cases, ground.elastic.parts if ground.elastic else []]
    groups += staged.values()
    printed = iter(rounded_for_print([part for group in groups for part in group]))
    loads, cases, elastic, *rest = ([next(printed) for _ in group] for group in groups)
    listed = {_key(e.step) for topic in topics for e in topic.entries if isinstance(e, Listed)}
    stages = {
        stage: [_with_tables_of_data(part, listed) for part in parts]
        for stage, parts in zip(staged, rest, strict=True)
    }
    data = (*ground.statics.data, *ground.data)
    return FailureWorking(SheetWorking(data, loads, cases, []), elastic, stages)


def _apart_from_the_cement(entry: Entry) -> Entry:
    """The JSON calls the steel's force Z, which on a sheet is the cement."""
    if not isinstance(entry, Step):
        return entry
    names = entry.symbol, *(entry.formula.names() if entry.formula else ())
    own = (name for name in names if re.fullmatch(r"Z(_\d+)?", name))
    forces = entry.unit in ("kg", "kg*cm")
    return renamed(entry, {name: f"Z_e{name[2:]}" for name in own}) if forces else entry


def _append(parts: list[Part], part: Part) -> None:
    """Under the heading of the last, if it has the same."""
    if parts and (parts[-1].title, parts[-1].locations) == (part.title, part.locations):
        parts[-1] = part._replace(entries=(*parts[-1].entries, *part.entries))
    elif part.entries:
        parts.append(part)


def _entries(topic: Topic, ground: Groundwork) -> Iterator[Entry]:
    units = _STATICS if topic.in_metres else _LINE_LOADS
    for entry in *topic.entries, *topic.below:
        if isinstance(entry, Explained):
            yield from _explained(_converted(entry.step, units, ground), entry, ground)
        elif isinstance(entry, Listed | Step):
            step = _converted(entry if isinstance(entry, Step) else entry.step, units, ground)
            ground.known[step.symbol] = leaf(step.symbol, step.value)
            repeated = not step.formula and (step.symbol, step.value) in ground.given
            if isinstance(entry, Listed) or not repeated:
                yield step
        elif callable(entry):
            ground.log = StepLog()
            entry(ground)
            yield from ground.log.steps
        else:
            yield _table(entry, units) if isinstance(entry, NumberTable) else entry


def _explained(step: Step, entry: Explained, ground: Groundwork) -> Iterator[Step]:
    """An origin that does not give the value is not used. One that has its symbol is its line."""
    ground.log = StepLog()
    origin = entry.origin
    formula = ground.formula(origin) if isinstance(origin, str) else origin(ground)
    ground.known[step.symbol] = leaf(step.symbol, step.value)
    if formula.op == "number" or not math.isclose(value_of(formula), step.value, rel_tol=_AGREES):
        yield replace(step, kind="stated", formula=None)
        return
    yield from ground.log.steps
    if formula.op != "name" or formula.name != step.symbol:
        alone = sum(node.op == "name" for node in formula.walk()) == 1
        cited = Reference() if alone else step.reference  # the margin then gives the value's page
        yield replace(
            step, kind="formula", formula=plainer(formula), reference=cited, converts=alone
        )


def _converted(step: Step, units: dict[str, str], ground: Groundwork) -> Step:
    """The methods' formulas hold in any consistent units."""

    def tree(node: Node) -> Node:
        if node.op == "name":
            return ground.known.get(node.name, node)
        return node._replace(args=tuple(map(tree, node.args)))

    unit, formula = units.get(step.unit, step.unit), step.formula and tree(step.formula)
    value = step.value if unit == step.unit else in_unit(step.value, unit)
    return replace(step, value=value, unit=unit, formula=formula)


def _table(table: NumberTable, units: dict[str, str]) -> NumberTable:
    heads = [each for each in table.columns if isinstance(each, Symbols)]
    new = [units.get(each.unit) for each in heads]

    def row(each: NumberRow) -> NumberRow:
        pairs = zip(each.values, new, strict=True)
        return each._replace(values=[in_unit(x, unit) if unit and x else x for x, unit in pairs])

    columns = [each._replace(unit=u or each.unit) for each, u in zip(heads, new, strict=True)]
    return table._replace(columns=columns, rows=list(map(row, table.rows)))


def _key(step: Step) -> object:
    return step.symbol, step.value, step.text


def _with_tables_of_data(part: Part, listed: set[object]) -> Part:
    """The data keep the digits that the lines need of them."""
    data, others = [], list[Entry]()
    for entry in part.entries:
        if isinstance(entry, Step) and _key(entry) in listed:
            value = float(rounded(entry.value, entry.digits))
            data.append(Datum("", entry.symbol, value, entry.unit, entry.text, None, None))
        else:
            others.append(entry)
    return part._replace(entries=(DataTable(tuple(data)), *others)) if data else part
