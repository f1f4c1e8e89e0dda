"""A result in short: its banner, its table of checks, and what it rests on."""

from collections.abc import Iterable, Iterator, Sequence

from ....checks.results.check_result import CheckResult
from ....checks.results.result import Result
from ....designs.along.reinforcement import changes_along
from ....locales import N_, Language, msg
from ...blocks import Banner, Block, Cell, Column, Gauge, Noted, Table
from . import assembly, wording

_HEADLINES = {
    "pass": N_("The member meets the regulation"),
    "fail": N_("The member does not meet the regulation"),
    "incomplete": N_("No verdict: the check is incomplete"),
    "out-of-scope": N_("No verdict: the regulation does not cover this member"),
}
_BY_OWN_LIMITS = {
    "pass": N_("The member passes by your own limits"),
    "fail": N_("The member fails by your own limits"),
}


def banner(result: Result, words: Language) -> Banner:
    own = result.provisional and wording.by_own_limits(result)
    headlines = _HEADLINES | _BY_OWN_LIMITS if own else _HEADLINES
    headline = wording.starred(words(headlines[result.verdict]), result.provisional)
    return Banner(wording.badge(result.verdict), headline, tuple(findings(result, words)))


def findings(result: Result, words: Language) -> Iterator[str]:
    """The governing check, what was left unchecked, and how far the verdict can be trusted."""
    detail, rules = result.detail, result.detail.rules
    if governing := detail.governing:
        name = wording.check_name(governing, rules, words)
        sentences = [words(msg("Governing check: {check}.", check=name))]
        if governing.utilisation is not None:
            share = wording.utilisation(governing.utilisation, governing.status == "fail", words)
            sentences.append(words(msg("Utilisation: {value}.", value=share)))
        yield " ".join([*sentences, wording.why(governing, rules, words)]).strip()
    if not detail.stations:
        yield from (wording.why(check, rules, words) for check in result.checks)
    open_ = [check for check in result.checks if check.status == "not-checked"]
    if names := dict.fromkeys(wording.check_name(c, rules, words, placed=False) for c in open_):
        yield words(msg("Not checked: {checks}.", checks="; ".join(names)))
    doubts = detail.doubts(*detail.governing_key) if detail.governing_key else []
    if "own-limits" not in doubts:
        yield from own_limits(result, words)
    if result.provisional:
        yield assembly.footnote(words).text
    if governing and governing.provisional:
        yield from (wording.note(each, rules, words) for each in doubts)
        firm = (
            check for check in result.checks if check.status == "fail" and not check.provisional
        )
        if check := next(firm, None):
            name = wording.check_name(check, rules, words)
            yield words(
                msg("The verdict is firm all the same. This fails too: {check}.", check=name)
            )


def own_limits(result: Result, words: Language) -> list[str]:
    """The warning that the user's limits, and not the regulation's, gave this verdict."""
    used = wording.by_own_limits(result)
    return [wording.note("own-limits", result.detail.rules, words)] if used else []


def checks_table(result: Result, words: Language, clauses: bool = True) -> list[Block]:
    columns = (
        Column(words(msg("Check")), 2.5),
        Column(words(msg("Value")), 1.45, right=True),
        Column(words(msg("Limit")), 1.55, right=True),
        Column(words(msg("Utilisation")), 1.7),
        Column(words(msg("Status")), 1.9),
    )
    rows = []
    detail = result.detail
    varies = changes_along(detail.member)
    for (station, _), check in detail.checks.items():
        once = detail.rules.checks[check.id].once
        if detail.standing_for(station) in detail.twins and not once:
            continue
        name = wording.check_name(check, detail.rules, words, placed=once)
        if check.location and not once:
            name += f", {wording.places(detail.locations_alike(station), words)}"
        if check.at is not None and varies:
            name += f" (x\u00a0=\u00a0{words.quantity(round(check.at / 100, 6), 'm')})"
        first = Noted(name, wording.cited(check, words) if clauses else "")
        numbers = _value_and_limit(check, words, modern=clauses)
        rows.append((first, *numbers, _bar(check, words), wording.check_status(check, words)))
    return assembly.with_footnote(Table(columns, tuple(rows)), words)


def _value_and_limit(check: CheckResult, words: Language, modern: bool) -> Iterator[Cell]:
    digits = wording.compared(check)
    for number, sign in (check.value, ""), (check.limit, "≥\u00a0" if check.at_least else ""):
        if number is None:
            yield "–"
        else:
            twin = wording.modern(number, check.unit, words, digits) if modern else ""
            yield Noted(sign + words.quantity(number, check.unit, digits), twin)


def _bar(check: CheckResult, words: Language) -> Cell:
    if check.utilisation is None or (check.kind != "stress" and check.met):
        return ""
    return Gauge(check.utilisation, wording.utilisation(check.utilisation, not check.met, words))


def assumptions(result: Result, words: Language, brief: bool = False) -> list[str]:
    """In `brief`, only those that make the result provisional, and the warnings."""
    rules = result.detail.rules
    return [
        wording.starred(wording.note(id_, rules, words), provisional, gap=" ")
        for id_, provisional in result.detail.assumptions.items()
        if provisional or not brief or rules.notes[id_].warning
    ]


def explanations(result: Result, words: Language, statuses: Sequence[str]) -> Iterable[str]:
    """Each check of these statuses that has something to explain, with the explanation."""
    rules = result.detail.rules
    return {
        f"{wording.check_name(check, rules, words, placed=check.status == 'fail')}. {reason}": None
        for check in result.checks
        if check.status in statuses and (reason := wording.why(check, rules, words))
    }
