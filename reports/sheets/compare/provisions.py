"""The provisions that decide a member, set against the regulations."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ....checks.causes.cause import Cause
from ....checks.causes.provisions import RuleEntry, reads_forces
from ....checks.causes.search import leading
from ....checks.causes.stated import Stated, Worked, doubts, station_at
from ....checks.evaluation.outcomes import Status
from ....checks.results.detail import Detail
from ....checks.results.result import Result
from ....codes.rule_sets.rule_set import RuleSet
from ....locales import Language, Message, msg
from ... import maths
from ...blocks import Cell, Column, Noted, Notes, Table
from ..common.appendix import Appendix
from ..phrases import wording
from .names import NO_RULE, SWITCHES, Names, star_reasons

_MOST_ROWS = 8


def provisions_table(
    results: Sequence[Result],
    causes: Sequence[Cause],
    names: Names,
    appendix: Appendix | None = None,
) -> Table | None:
    """`causes` are those that sentences give, and then any others, whose effect a row gives.

    With an `appendix` to explain their symbols, the formulas stand under the values.
    """
    words, first = names.words, leading(causes)
    rows: list[tuple[Cell, ...]] = []
    listed: set[RuleEntry] = set()
    for cause in (*first, *causes):
        for each in cause.exchanged:
            if each.provision in listed or (len(listed) >= _MOST_ROWS and cause not in first):
                continue
            listed.add(each.provision)
            title = names.preferring(cause.code).of(each.provision)
            head: Cell = title if cause in first else _with_effect(title, cause, results, names)
            at, check = station_at(results[0].detail, each.place), cause.before.check
            cells = [_cells(r.detail, each.provision, at, check, names, appendix) for r in results]
            rows.append((head, *(value for value, _ in cells)))
            if any(formula for _, formula in cells):
                rows.append((_symbol(each.provision, names), *(formula for _, formula in cells)))
    codes = (Column(names.code(result.code)) for result in results)
    return Table((Column(words(msg("Provision")), 1.5), *codes), tuple(rows)) if rows else None


def _with_effect(title: str, cause: Cause, results: Sequence[Result], names: Names) -> Noted:
    effect = msg(
        "{code}, with the rule of {other}: from {before} to {after}",
        code=names.code(cause.code),
        other=names.code(cause.other),
        before=names.utilisation(cause.before),
        after=names.utilisation(cause.after),
    )
    return Noted(title, names.words(effect), notes=star_reasons(cause, results, names.words))


def _symbol(entry: RuleEntry, names: Names) -> Cell:
    symbol = next(_symbols(entry.name, names.rules), None)
    return maths.row(maths.symbol(symbol, names.words), maths.text(" =")) if symbol else ""


def _symbols(name: str, rules: Sequence[RuleSet]) -> Iterator[str]:
    found = (each.definitions[name].symbol for each in rules if name in each.definitions)
    return filter(None, found)


def _cells(
    detail: Detail,
    entry: RuleEntry,
    station: int,
    check: str | None,
    names: Names,
    appendix: Appendix | None,
) -> tuple[Cell, Cell]:
    """A regulation's value with its clause, and its formula. `check` is the one that it decides."""
    words = names.words
    if not detail.stations:
        return words(wording.VERDICTS["out-of-scope"]), ""
    notes = wording.reasons(doubts(detail, entry, station), detail.rules, words)
    if entry.is_check:
        return _check_cell(detail, entry.name, station, notes, words), ""
    stated = Stated(detail, entry.name, station)
    if stated.value is None:
        return "–", ""
    if stated.is_lacking:
        return words(NO_RULE), ""
    if reads_forces(detail.rules, entry.name) and not _is_made(detail, check, station):
        return words(msg("not needed here")), ""
    worked = stated.worked(Message(entry.name))
    value = wording.starred(names.value(entry.name, stated.value), bool(notes))
    formula = _formula(stated, worked, appendix) if appendix else ""
    return Noted(value, wording.cited(worked.reference, words), notes=notes), formula


def _formula(stated: Stated, worked: Worked, appendix: Appendix) -> Cell:
    step, words, parts = worked.step, appendix.words, []
    if step.symbol not in (stated.name, *_symbols(stated.name, [stated.detail.rules])):
        parts.append(maths.symbol(step.symbol, words))
    if step.kind == "formula" and step.formula:
        parts.append(maths.formula(step.formula, words, numbers=False))
        for datum in worked.trace.data:
            appendix.add_datum(datum)
        for each in worked.trace.steps:  # only the printed formula's symbols are listed
            appendix.add_step(step if each.symbol == step.symbol else replace(each, formula=None))
    return maths.joined("=", parts) if parts and stated.name not in SWITCHES else ""


def _is_made(detail: Detail, check: str | None, station: int) -> bool:
    if check is None or check not in detail.rules.checks:
        return False
    return bool(detail.evaluation.outcome(check).status[station] >= Status.PASS)


def _check_cell(detail: Detail, name: str, station: int, notes: Notes, words: Language) -> Cell:
    """The limit of a check, or else its status."""
    if not (check := detail.check(station, name)):
        return words(msg("no such check"))
    if check.limit is None:
        return wording.check_status(check, words)._replace(notes=notes)
    limit = f"{'≥' if check.at_least else '≤'}\u00a0{words.quantity(check.limit, check.unit)}"
    return Noted(wording.starred(limit, bool(notes)), wording.cited(check, words), notes=notes)
