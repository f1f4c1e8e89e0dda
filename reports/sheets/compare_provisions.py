"""The provisions that decide a member, set against the regulations."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...checks.causes.provisions import RuleEntry, reads_forces
from ...checks.causes.search import leading
from ...checks.causes.stated import Stated, doubts, station_at
from ...checks.causes.trials import Cause, Standing
from ...checks.evaluation.outcomes import Status
from ...checks.results.detail import Detail
from ...checks.results.result import Result
from ...codes.rule_sets.rule_set import RuleSet
from ...designs.errors import printable
from ...locales import N_, Language, Message, msg
from .. import maths
from ..blocks import Cell, Column, Noted, Notes, Table
from .common import wording

WORTH_SAYING = 0.05
"""A lesser change is left to the JSON, unless it turns a verdict or is all that there is."""
_MOST_ROWS = 8
_SWITCHES = {
    "patterned": N_("The live load stands in its worst pattern"),
    "span_fixity": N_("Fixed ends relieve the span"),
    "two_way_rule": N_("The slab counts as spanning both ways"),
    "plain": N_("The member counts as plain concrete"),
    "must_not_crack": N_("The tension of the concrete is checked"),
    "web_in_reserve": N_("The stirrups can take over from the concrete"),
}
"""The shared method's quantities that are 1 or 0. No working prints them, so they have no text."""
_UNPRINTED = _SWITCHES | {
    "reach": N_("Neighbouring spans that count for continuity (0 for all)"),
    "hook_diameters": N_("A hook as bonded length, in diameters"),
    "mean_limit": N_("Allowable mean compression"),
}


class Names(NamedTuple):
    """The words for the entries of the compared rule sets, from the first that has any."""

    rules: Sequence[RuleSet]
    words: Language

    def preferring(self, code: str) -> "Names":
        return self._replace(rules=sorted(self.rules, key=lambda each: each.id != code))

    def code(self, id_: str) -> str:
        return wording.code_name(next(each for each in self.rules if each.id == id_), self.words)

    def of(self, entry: RuleEntry) -> str:
        own = (each.checks if entry.is_check else each.definitions for each in self.rules)
        texts = [each[entry.name].text for each in own if entry.name in each]
        known = None if entry.is_check else _UNPRINTED.get(entry.name)
        text = known or next(filter(None, texts), None)
        return printable(self.words(text) if text else entry.name)

    def value(self, name: str, value: float | None) -> str:
        """With its unit. A share between 0 and 1 is given in per cent."""
        if value is None:
            return "–"
        if name in _SWITCHES and value in (0, 1):
            return self.words(msg("yes") if value else msg("no"))
        found = [each.definitions[name] for each in self.rules if name in each.definitions]
        if any(getattr(each, "range", None) == (0, 1) for each in found):
            return self.words.quantity(100 * value, "%")
        return self.words.quantity(value, next((each.unit for each in found if each.unit), ""))

    def utilisation(self, standing: Standing) -> str:
        if standing.utilisation == float("inf"):  # a failure against no capacity at all
            text = "∞"
        else:
            text = wording.utilisation(standing.utilisation, standing.verdict == "fail", self.words)
        return wording.starred(text, standing.provisional)


def star_reasons(cause: Cause, results: Sequence[Result], words: Language) -> Notes:
    """The footnotes for whatever is starred of a trial's values and utilisations."""
    details = {result.code: result.detail for result in results}
    own, other = details[cause.code], details[cause.other]
    found: list[str] = []
    for each in cause.exchanged:
        at = station_at(own, each.place)
        for detail, taken in (own, each.own), (other, each.other):
            if taken.provisional:
                found += wording.reasons(doubts(detail, each.provision, at), detail.rules, words)
    for standing in cause.before, cause.after:
        if standing.provisional and standing.check:
            ids = own.doubts(station_at(own, standing.place), standing.check)
            found += wording.reasons(ids, own.rules, words)
    if not found and (cause.after.provisional or any(x.other.provisional for x in cause.exchanged)):
        # The trial has led to an assumption that neither result rests on by itself.
        found.append(words(msg("The trial rests on an assumed provision.")))
    return tuple(dict.fromkeys(found))


def provisions_table(
    results: Sequence[Result], causes: Sequence[Cause], names: Names, formulas: bool = True
) -> Table | None:
    """`causes` are those that sentences give, and then any others, whose effect a row gives."""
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
            cells = [_cells(r.detail, each.provision, at, check, names) for r in results]
            rows.append((head, *(value for value, _ in cells)))
            if formulas and any(formula for _, formula in cells):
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
    detail: Detail, entry: RuleEntry, station: int, check: str | None, names: Names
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
    if reads_forces(detail.rules, entry.name) and not _is_made(detail, check, station):
        return words(msg("not needed here")), ""
    step = stated.cited_step(Message(entry.name))
    value = wording.starred(names.value(entry.name, stated.value), bool(notes))
    parts = []
    if step.symbol not in (entry.name, *_symbols(entry.name, [detail.rules])):
        parts.append(maths.symbol(step.symbol, words))
    if step.kind == "formula" and step.formula:
        parts.append(maths.formula(step.formula, words, numbers=False))
    formula = maths.joined("=", parts) if parts and entry.name not in _SWITCHES else ""
    return Noted(value, wording.cited(step.reference, words), notes=notes), formula


def _is_made(detail: Detail, check: str | None, station: int) -> bool:
    if check not in detail.rules.checks:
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
