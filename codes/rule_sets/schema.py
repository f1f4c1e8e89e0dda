"""What a rule set's YAML file may hold. See docs/rule-sets.md."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from ...designs.errors import Faults, missing
from ...designs.model.fields import Model, Number, Text, parsed
from ...locales import msg
from ..language.formula import parse_formula
from ..language.tree import Node

MOST_ENTRIES = 1000
MOST_CASES = 50

Evidence = Literal["quoted", "reported", "assumed"]
CheckKind = Literal["stress", "requirement", "note"]
CheckGroup = Literal[
    "normal-stress", "buckling", "shear", "bond", "material", "dimension", "detailing", "other"
]
Formula = Annotated[Node, parsed(lambda text: parse_formula(str(text)), str, "M * x / J")]
Id = Annotated[str, Field(pattern=r"^[A-Za-z][A-Za-z0-9_.-]{0,59}$")]


class Cited(Model):
    """Where a provision stands. A formula of plain mechanics has a source at most."""

    clause: Text | None = None
    source: Text | None = None
    evidence: Evidence | None = None
    note: Id | None = None

    @model_validator(mode="after")
    def _supported(self) -> Self:
        if self.evidence == "quoted" and not self.clause:
            raise Faults(msg("A quoted provision needs its clause. Add it, or write “reported”."))
        if self.evidence in ("quoted", "reported") and not self.source:
            raise Faults(missing("source"))
        if self.clause and not self.evidence:
            raise Faults(missing("evidence"))
        return self


class Described(Cited):
    """How a value is printed. One without `text` is written out inside the formulas that use it."""

    text: Text | None = None
    symbol: Id | None = None
    unit: str = ""


class Parameter(Described):
    """A number, or a table that steps at its keys."""

    clause: Text | None
    source: Text | None
    evidence: Evidence
    value: Number | None = None
    by: Formula | None = None
    table: dict[Number, Number] | None = None
    pick: Literal["below", "above"] = "below"
    outside: Id | None = None
    range: tuple[Number, Number] | None = None

    @model_validator(mode="after")
    def _number_or_table(self) -> Self:
        tabled = bool(self.table and self.by)
        if (self.value is not None) == tabled or bool(self.table) != bool(self.by):
            raise Faults(msg("Give “value”, or else “by” and “table”."))
        return self


class Case(Cited):
    """A formula or a solver's result, and when it applies."""

    when: Formula | None = None
    formula: Formula | None = None
    solution: Id | None = None
    equation: Formula | None = None
    shows: tuple[Id, ...] = ()
    text: Text | None = None
    quiet: bool = False

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.formula is None) == (self.solution is None):
            raise Faults(msg("Give “formula” or “solution”, but not both."))
        return self


def _single_case(keys: object, case_keys: tuple[str, ...]) -> object:
    """An entry with one case may hold that case's keys itself."""
    if not isinstance(keys, dict) or "cases" in keys:
        return keys
    case = {key: value for key, value in keys.items() if key in case_keys}
    rest = {key: value for key, value in keys.items() if key not in case}
    return rest | {"cases": [case]} if case else rest


class Quantity(Described):
    """The first case that applies gives the value. With no cases, a regulation must supply it."""

    cases: Annotated[tuple[Case, ...], Field(max_length=MOST_CASES)] = ()
    worked: Id | None = None
    """A solver's result that it equals. Where it does, a sheet shows the statics in its place."""

    @model_validator(mode="before")
    @classmethod
    def _short(cls, keys: object) -> object:
        keys = {"formula": keys} if isinstance(keys, str) else keys
        return _single_case(keys, ("formula", "solution", "equation", "shows", "quiet"))


class CheckCase(Cited):
    """A `value` against a `limit` or a `least`, or else a `status` with its note."""

    when: Formula | None = None
    value: Formula | None = None
    limit: Formula | None = None
    least: Formula | None = None
    status: Literal["fail", "not-checked", "not-regulated", "out-of-scope"] | None = None
    cites: Id | None = None
    kind: CheckKind | None = None
    unit: str | None = None

    @model_validator(mode="after")
    def _decidable(self) -> Self:
        compares = self.value and not (self.limit and self.least)
        if not ((self.note and not self.value) if self.status else compares):
            raise Faults(msg("Give “value” with “limit” or “least”, or else “status” and “note”."))
        return self

    @property
    def bound(self) -> Node | None:
        return self.limit or self.least


class Check(Described):
    kind: CheckKind = "stress"
    group: CheckGroup = "other"
    """What it guards against. Sizing, capacity and the figures choose their checks by it."""
    mend: Text | None = None
    """What to change in a member that fails it."""
    once: bool = False
    """Made for the member as a whole, not at each of its sections."""
    at: Literal["pulling-support"] | None = None
    """The place of a check that is made `once`."""
    stops_rating: bool = False
    """No load is rated beyond that at which it becomes `not-checked`."""
    when: Formula | None = None
    cites: Id | None = None
    cases: Annotated[tuple[CheckCase, ...], Field(min_length=1, max_length=MOST_CASES)]

    @model_validator(mode="before")
    @classmethod
    def _short(cls, keys: object) -> object:
        return _single_case(keys, ("value", "limit", "least", "status"))


class SolverCall(Model):
    method: Id
    when: Formula | None = None
    arguments: dict[Id, Formula] = Field(alias="with")


class Note(Model):
    """Words for the sheet. They appear where a provision names the note, or `when` holds."""

    text: Text
    when: Formula | None = None
    warning: bool = False
    """It also stands in the short forms, such as the terminal's."""

    @model_validator(mode="before")
    @classmethod
    def _short(cls, keys: object) -> object:
        return {"text": keys} if isinstance(keys, str) else keys


_Entries: Any = Field(default_factory=dict, max_length=MOST_ENTRIES)


class RuleFile(Model):
    format: Literal["1"] = "1"
    id: Id
    name: Text | None = None
    title: Text | None = None
    extends: Annotated[
        tuple[Text, ...], BeforeValidator(lambda one: [one] if isinstance(one, str) else one)
    ] = ()
    references: dict[Text, Text] = _Entries
    parameters: dict[Id, Parameter] = _Entries
    quantities: dict[Id, Quantity] = _Entries
    solvers: dict[Id, SolverCall] = _Entries
    checks: dict[Id, Check] = _Entries
    notes: dict[Id, Note] = _Entries
    values: dict[Id, Formula] = _Entries
