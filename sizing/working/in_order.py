"""The working of one sizing, in an order in which every number stands before its use."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...checks.evaluation.evaluator import Evaluator
from ...checks.results.decisive import Key, deciding, worst_of_each, worth_working
from ...checks.results.detail import Detail
from ...checks.results.statics.worked_statics import Refusal, WorkedStatics
from ...checks.results.trace import Trace
from ...checks.results.working import SheetWorking, sheet_working
from ...codes.inputs.batch import Batch
from ...codes.inputs.names import INPUTS
from ...locales import msg
from ...working.calculation import Calculation
from ...working.entries import DataTable, Datum, UnderLoads
from ...working.parts import Entry, Part
from ...working.steps import Step
from ..bars.cages import FRAME_COLUMN, path_at
from ..bars.required_steel import BOND
from ..result import Sized
from .borrowed import Borrower
from .continuity import continuous

_CHECK, _CHECK_OF_A_MISS = msg("Check of the design"), msg("Check of the nearest attempt")


class SizingWorking(NamedTuple):
    """`loads` and `cases` are in kg and m, and the rest in kg and cm."""

    given: list[Datum]
    """The data that do not depend on what sizing finds."""
    loads: list[Part]
    cases: list[Part]
    depth: list[Part]
    search: list[Part]
    steel: list[Part]
    """With the web, whose width follows from it."""
    fittings: list[Part]
    """What needs the bars as they were chosen."""
    check: list[Part]
    closing: list[Part]

    @property
    def parts(self) -> list[Part]:
        sizing = *self.depth, *self.search, *self.steel, *self.fittings
        return [*self.loads, *self.cases, *sizing, *self.check, *self.closing]


def sizing_working(sized: Sized, full: bool) -> SizingWorking:
    """That of the governing sections and the governing check, or with `full` of all."""
    own, detail = _own_parts(sized, full), sized.detail
    if not (detail and detail.stations):
        depth, search, steel, fittings, closing = own
        given = _given(sized, _typed(detail)) if detail else []
        return SizingWorking(given, [], [], depth, search, steel, fittings, [], closing)
    statics, borrower, (depth, search, steel, fittings, closing) = _derived(detail, own)
    keys = _worked_checks(detail, full) if sized.result else []
    check = sheet_working(detail, keys) if keys else SheetWorking((), [], [], [])
    tables = (e for part in check.sections for e in part.entries if isinstance(e, DataTable))
    data = [
        *_typed(detail),
        *statics.data,
        *borrower.data,
        *check.data,
        *(datum for table in tables for datum in table.data),
    ]
    given = _given(sized, data)
    loads, cases = _merged(statics.loads, check.loads), _merged(statics.cases, check.cases)
    if not full:
        cases = _read_by([*depth, *steel, *fittings, *check.sections, *closing], cases)
    title = _CHECK if sized.member else _CHECK_OF_A_MISS
    sections = [part._replace(title=title) if part.title else part for part in check.sections]
    groups = loads, cases, depth, search, steel, fittings, sections, closing
    parts = iter(continuous([part for group in groups for part in group], data, given))
    return SizingWorking(given, *([next(parts) for _ in group] for group in groups))


def _own_parts(sized: Sized, full: bool) -> list[list[Part]]:
    """Of the depth, the search, the steel, the fittings and the close."""
    sections = sized.of_stage("steel")
    if full:
        sections += [*sized.of_stage("bond"), *sized.other_sections]
    steel = [part for part in _parts(sections) if part.title != BOND]
    bond = [part for part in _parts(sections) if part.title == BOND and full]
    return [
        _parts(sized.of_stage("depth")),
        _parts(sized.of_stage("search")),
        [*steel, *_parts(sized.of_stage("web"))],
        [*bond, *_parts(sized.of_stage("fittings"))],
        _parts([*sized.of_stage("bar-ends"), *filter(None, [sized.quantities])]),
    ]


def _parts(calculations: Iterable[Calculation]) -> list[Part]:
    return [part for work in calculations for part in work.parts]


def _derived(
    detail: Detail, groups: Sequence[list[Part]]
) -> tuple[WorkedStatics, Borrower, list[list[Part]]]:
    """Starts again if the statics refuse a value, so that none of its lines is left."""
    refused = set[Refusal]()
    while True:
        statics = WorkedStatics(detail, refused)
        borrower = Borrower(detail, statics)
        derived = [list(map(borrower.derived, group)) for group in groups]
        if statics.refused == refused:
            return statics, borrower, derived
        refused = statics.refused


def _worked_checks(detail: Detail, full: bool) -> list[Key]:
    """The one that decides, and each that fails."""
    if full:
        return worth_working(detail, full)
    failing = (key for key in worst_of_each(detail).values() if detail.checks[key].status == "fail")
    return [*filter(None, [deciding(detail)]), *failing]


def _merged(ours: Iterable[Part], of_check: Iterable[Part]) -> list[Part]:
    """A load case that both need stands once, with the lines of both."""
    found: dict[object, Part] = {}
    for part in *ours, *of_check:
        under = part.entries[0]
        key = under._replace(at=0, in_column=False) if isinstance(under, UnderLoads) else part.title
        known = found.setdefault(key, part)
        if known is not part:
            found[key] = known._replace(entries=(*known.entries, *_new_steps(part, known)))
    return list(found.values())


def _new_steps(part: Part, known: Part) -> Iterator[Step]:
    stated = {(step.symbol, step.value) for step in known.steps}
    return (step for step in part.steps if (step.symbol, step.value) not in stated)


def _read_by(parts: Sequence[Part], cases: Sequence[Part]) -> list[Part]:
    """The load cases without the forces, such as reactions, that no line reads."""
    formulas = (step.formula for part in (*cases, *parts) for step in part.steps if step.formula)
    read = {name for formula in formulas for name in formula.names()}

    def is_read(entry: Entry) -> bool:
        return not isinstance(entry, Step) or entry.symbol in read

    return [case._replace(entries=tuple(filter(is_read, case.entries))) for case in cases]


def _typed(detail: Detail) -> list[Datum]:
    """What a file of the finished member would hold. A frame's columns have their own section."""
    first: dict[bool, int] = {}
    for station in detail.stations or detail.all_stations[:1]:
        first.setdefault(path_at(detail.member, detail.location(station)) == FRAME_COLUMN, station)
    traces = (Trace(detail.reader, station, for_sheet=True) for station in first.values())
    return [datum for trace in traces for datum in trace.all_data()]


def _given(sized: Sized, data: Iterable[Datum]) -> list[Datum]:
    """Those that the member has while its keys are still open."""
    evaluate = Evaluator(sized.rules, Batch([sized.given]))

    def is_given(datum: Datum) -> bool:
        if datum.layer is not None or datum.name not in INPUTS:
            return False
        return bool(np.isclose(evaluate.per_station(datum.name), datum.value, atol=0).any())

    return list(filter(is_given, {(d.symbol, d.value): d for d in data}.values()))
