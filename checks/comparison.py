"""One design under several regulations, and the values at which they part ways."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from ..codes.rule_sets.rule_set import Definition
from ..codes.rule_sets.schema import Parameter
from ..designs.model.design import Design
from ..locales import Message
from ..working.json_numbers import tidy
from ..working.steps import Step
from .causes.provisions import RuleEntry, is_inlined
from .causes.search import Causes
from .causes.stated import Stated, doubts
from .engine import Codes, Results, check
from .notebook import ShownInNotebooks
from .results.detail import Detail
from .results.result import Result
from .results.trace import Trace

_SAME = 1e-6


@dataclass(frozen=True, slots=True)
class Difference:
    """A value that differs between codes though all that it is made from agrees."""

    name: str
    text: Message
    steps: dict[str, Step]
    """How each code arrives at it."""
    provisional: frozenset[str]
    """The codes whose value rests on an assumption."""

    def to_dict(self) -> dict[str, Any]:
        codes = {
            code: step.to_dict() | {"provisional": code in self.provisional}
            for code, step in self.steps.items()
        }
        return {"name": self.name, "codes": codes}


@dataclass(frozen=True, slots=True)
class Comparison(ShownInNotebooks):
    results: Results

    def to_dict(self, trace: bool = False) -> dict[str, Any]:
        """The JSON form: that of the results, and for each member why the codes differ."""
        causes = Causes()
        members = [
            {
                "member": results[0].member,
                "verdicts": {result.code: result.verdict for result in results},
                "utilisations": {result.code: tidy(result.utilisation) for result in results},
                "differences": [each.to_dict() for each in differences(results)],
                "causes": [each.to_dict() for each in causes.of(results)],
            }
            for results in self.results.by_member()
        ]
        return self.results.to_dict(trace) | {"comparison": members}


def compare(design: Design, codes: Codes = None) -> Comparison:
    """Check a design under each of `codes`, to be read side by side."""
    return Comparison(check(design, codes))


def differences(results: Sequence[Result]) -> list[Difference]:
    """The values at which the codes part ways at a member's governing sections, decisive or not."""
    details = [result.detail for result in results if result.detail.stations]
    found: dict[str, Difference] = {}
    governing = [(each, each.station) for each in details]
    stations = (
        i for each, lead in governing for i, _ in each.checks if each.standing_for(i) == lead
    )
    for station in dict.fromkeys(stations):
        there = [detail for detail in details if detail.evaluation.active[station]]
        for difference in _differences_at(there, station):
            found.setdefault(difference.name, difference)
    return list(found.values())


def _differences_at(details: list[Detail], station: int) -> Iterator[Difference]:
    used = [_used(detail, station) for detail in details]
    differing = {}
    for name in dict.fromkeys(name for names in used for name in names):
        having = [each for each, names in zip(details, used, strict=True) if name in names]
        having = [each for each in having if each.reader.array(name).ndim < 2]
        having = [each for each in having if math.isfinite(each.value(name, station))]
        values = [each.value(name, station) for each in having]
        if values and not math.isclose(min(values), max(values), rel_tol=_SAME):
            differing[name] = having
    for name, having in differing.items():
        text = next(filter(None, (each.rules.definitions[name].text for each in having)), None)
        causes = set.intersection(*(each.rules.reached_from([name]) for each in having)) - {name}
        if text and not causes.intersection(differing):
            stated = [Stated(each, name, station) for each in having]
            steps = {each.detail.rules.id: each.worked(Message(text)).step for each in stated}
            entry = RuleEntry(name)
            doubtful = (each.rules.id for each in having if doubts(each, entry, station))
            yield Difference(name, Message(text), steps, frozenset(doubtful))


def _used(detail: Detail, station: int) -> list[str]:
    """The names with words of their own that the checks of a verdict read."""
    trace = Trace(detail.reader, station)
    for (its_station, name), made in detail.checks.items():
        # Another code may have the same check worst in another load case of this stretch.
        alike = detail.standing_for(its_station) == detail.standing_for(station) and (
            detail.value("most_shear", its_station) == detail.value("most_shear", station)
        )
        case = detail.case(station, name) if alike else None
        if case and made.kind == "stress":
            for formula in filter(None, (case.value, case.bound)):
                trace.formula(formula)
    return [name for name in trace.read if _stands_alone(detail.rules.definitions.get(name))]


def _stands_alone(definition: Definition | None) -> bool:
    if isinstance(definition, Parameter):
        return not is_inlined(definition)
    return bool(definition and definition.text)
