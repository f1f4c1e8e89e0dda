"""Everything in a rule set that claims to be part of its regulation."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..language.tree import Node, as_text
from .rule_set import RuleSet
from .schema import Case, Check, CheckCase, Cited, Parameter, Quantity


@dataclass(frozen=True, slots=True)
class Provision:
    """A number, a table or a formula, with its evidence."""

    name: str
    text: str | None
    cited: Cited
    unit: str
    value: float | None = None
    table: Mapping[float, float] | None = None
    formula: str = ""

    def to_dict(self) -> dict[str, Any]:
        content = {"value": self.value, "table": self.table, "formula": self.formula or None}
        cited = self.cited.model_dump(include={"clause", "source", "evidence", "note"})
        given = {key: value for key, value in content.items() if value is not None}
        return {"name": self.name, **given, "unit": self.unit, **cited}


def provisions(rules: RuleSet) -> Iterator[Provision]:
    for name, definition in rules.definitions.items():
        if name not in rules.in_use:
            continue
        if isinstance(definition, Parameter):
            about = name, definition.text, definition, definition.unit
            yield Provision(*about, definition.value, definition.table)
        else:
            yield from _formulas(name, definition, rules)
    for name, check in rules.checks.items():
        yield from _formulas(name, check, rules)


def _formulas(name: str, entry: Quantity | Check, rules: RuleSet) -> Iterator[Provision]:
    notes = (each.note for each in (entry, *entry.cases) if each.note)
    text = entry.text or next((rules.notes[note].text for note in notes), None)
    if entry.evidence:
        formula = "; ".join(map(_written, entry.cases))
        yield Provision(name, text, entry, entry.unit, formula=formula)
    for case in entry.cases:
        if case.evidence:
            yield Provision(name, text, case, entry.unit, formula=_written(case))


def _written(case: Case | CheckCase) -> str:
    if isinstance(case, Case):
        body = _text(case.formula) if case.formula else case.solution
    elif case.value and case.bound:
        body = f"{_text(case.value)} {'>=' if case.least else '<='} {_text(case.bound)}"
    else:
        body = case.status
    return f"{body} if {_text(case.when)}" if case.when else body or ""


def _text(formula: Node) -> str:
    return as_text(formula, lambda leaf: leaf.name or f"{leaf.value:g}")
