"""One rating as blocks: its verdict and its checks."""

from collections.abc import Iterator, Sequence

from ....checks.rating import Rating
from ....checks.results.check_result import CheckResult
from ....checks.results.decisive import Key, worst_of_each
from ....checks.results.detail import Detail
from ....locales import N_, Language, msg
from ...blocks import Banner, Cell, Column, Noted, Table
from ..common.checks_table import value_and_limit
from ..phrases import verdict, wording
from . import load_words

_STEP = 1.01
_DECIDED = "fail", "out-of-scope"


def headline(rating: Rating, words: Language) -> str:
    cell = load_words.own_cell(rating, words)
    if rating.reason:
        return words(msg("No load can be named: {reason}", reason=cell.text))
    by_loads = load_words.is_by_live_load(rating.result.detail.member)
    text = N_("Permitted live load: {load}") if by_loads else N_("Permitted force: {load}")
    return words(text, load=cell.text)


def banner(rating: Rating, words: Language) -> Banner:
    result, cell = rating.result, load_words.own_cell(rating, words)
    if rating.reason:
        notes = tuple(dict.fromkeys([*cell.notes, *verdict.banner_reasons(result, words)]))
        found = verdict.findings if result.verdict in _DECIDED else verdict.reservations
        alone = [f"{wording.capitalised(cell.detail)}."] if rating.by_stresses else []
        details = [*found(result, words), *alone, *shown_under(rating, words)]
        return Banner(cell.badge, headline(rating, words), tuple(details), notes)
    details = [" ".join(_findings(rating, cell.detail, words)).strip()]
    details += verdict.reservations(result, words)
    return Banner(cell.badge, headline(rating, words), tuple(details), cell.notes)


def _findings(rating: Rating, si: str, words: Language) -> Iterator[str]:
    """The load in other units and against the given one, and the check that sets it."""
    forms = [si]
    if rating.factor is not None:
        by_loads = load_words.is_by_live_load(rating.result.detail.member)
        factor = load_words.factor(rating, words)
        text = (
            N_("{factor} × the given live load") if by_loads else N_("{factor} × the given force")
        )
        forms.append(words(text, factor=factor))
    yield f"{'; '.join(forms)}."
    yield words(msg("Limited by: {check}.", check=load_words.governing(rating, words)))
    if (check := rating.governing) and check.status == "fail" and _comes_as_a_step(check):
        yield words(msg("Just above this load it fails at once, and not by degrees."))
        if check.value is not None and check.limit is not None:
            value, limit = (words.quantity(x, check.unit) for x in (check.value, check.limit))
            yield words(msg("It then has {value} against {limit}.", value=value, limit=limit))
        yield wording.why(check, rating.result.detail.rules, words)
    elif check and check.status == "not-checked":  # more load could not be checked
        yield wording.why(check, rating.result.detail.rules, words)


def is_limited_abruptly(rating: Rating) -> bool:
    """Then no check is at its limit under the permitted load."""
    check = rating.governing
    return bool(rating.loads and check and (check.status != "fail" or _comes_as_a_step(check)))


def _comes_as_a_step(check: CheckResult) -> bool:
    """As where stirrups take over from the concrete, or a moment changes its sign."""
    return check.utilisation is None or check.utilisation > _STEP


def shown_under(rating: Rating, words: Language) -> Iterator[str]:
    """With no rating, the checks are made under a load that is neither given nor permitted."""
    if rating.result.detail.stations:
        if loads := rating.checked_loads:
            load = load_words.with_si(loads, words, given=True)
            yield words(msg("The checks below are made under a trial load: {load}.", load=load))
        elif load_words.has_wind(rating):
            yield words(msg("The checks below are made under the dead load and the wind."))
        else:
            yield words(msg("The checks below are made under the dead load alone."))


def checks_in_short(
    detail: Detail, keys: Sequence[Key], words: Language, clauses: bool = True
) -> Table:
    """One line each. Without `clauses` there is no SI either."""
    columns = (
        Column(words(msg("Check")), 4.2),
        Column(words(msg("Value")), 1.75, right=True),
        Column(words(msg("Limit")), 1.85, right=True),
        Column(words(msg("Utilisation")), 1.3),
    )
    rows: list[tuple[Cell, ...]] = []
    for key in keys:
        check = detail.checks[key]
        name = wording.check_name(check, detail.rules, words, member=detail.member)
        first = Noted(name, wording.cited(check, words) if clauses else "", inline=True)
        notes = wording.reasons(detail.doubts(*key), detail.rules, words)
        status = wording.check_status(check, words)._replace(notes=notes)
        if check.utilisation is not None and (check.kind == "stress" or not check.met):
            # At the permitted load one check is always a hair below 1, which tells nothing.
            share = round(check.utilisation, 2) if check.met else check.utilisation
            text = wording.utilisation(share, not check.met, words)
            status = status._replace(text=wording.starred(text, check.provisional))
        rows.append((first, *value_and_limit(check, words, clauses), status))
    return Table(columns, tuple(rows))


def telling_checks(detail: Detail, governing: CheckResult | None) -> list[Key]:
    """The worst of each check that the load changes, that is not met or that sets the load."""

    def tells(check: CheckResult) -> bool:
        loaded = check.kind == "stress" and check.status == "pass"
        sets_load = bool(governing and governing.id == check.id)
        return loaded or sets_load or check.status not in ("pass", "note")

    worst = worst_of_each(detail).values() if detail.stations else ()
    return [key for key in worst if tells(detail.checks[key])]
