"""The table of a result's checks."""

from collections.abc import Callable, Iterator, Sequence

from ....checks.results.check_result import CheckResult
from ....checks.results.decisive import Key, is_mirrored, severity
from ....checks.results.detail import Detail
from ....codes.rule_sets.schema import Check
from ....designs.along.reinforcement import changes_along
from ....locales import Language, msg
from ...blocks import Cell, Column, Gauge, Noted, Paragraph, Table
from ..phrases import wording
from ..phrases.locations import place_name, place_names


def checks_table(
    detail: Detail,
    words: Language,
    *,
    worst_only: bool = False,
    clauses: bool = True,
    is_new: Callable[[object], bool] = lambda _: True,
) -> Table:
    """Each check where it is worst, and under that its other locations, from the worse down.

    With `worst_only` there are no others, and no notes. Without `clauses` there is no SI either.
    A note is no part of the verdict, and is left out unless its rows are new.
    """
    columns = (
        Column(words(msg("Check")), 2.55),
        Column(words(msg("Value")), 1.9, right=True),
        Column(words(msg("Limit")), 1.9, right=True),
        Column(words(msg("Utilisation")), 1.3),
        Column(words(msg("Status")), 1.5),
    )
    rows = []
    for worst, *others in _by_check(detail):
        first = detail.checks[worst[0]]
        own = [_row(detail, worst, None, words, clauses)]
        own += [] if worst_only else [_row(detail, keys, first, words, clauses) for keys in others]
        if first.kind != "note" or (not worst_only and is_new(own)):
            rows += own
    return Table(columns, tuple(rows))


def off_peak_remark(detail: Detail, words: Language) -> Iterator[Paragraph]:
    """If a row of shear is not that of its location's greatest force, as a reader would expect."""
    shear = detail.rules.checks_in("shear")
    stations = {station for station, name in detail.checks if name in shear}
    if any(detail.value("Q", i) < 0.99 * detail.values(i).get("shear", 0) for i in stations):
        text = msg(
            "A row of shear gives the place and the load case at which its check is most used. "
            "Where the limit or the steel changes, that need not be the greatest shear force."
        )
        yield Paragraph(words(text), small=True)


def _by_check(detail: Detail) -> Iterator[list[list[Key]]]:
    """Of each check, the rows from the worst down. Locations that print alike share one."""
    checks = detail.checks
    rows: dict[str, dict[object, list[Key]]] = {check.id: {} for check in checks.values()}
    varies = changes_along(detail.member)
    for key, check in sorted(checks.items(), key=lambda each: severity(each[1]), reverse=True):
        if not is_mirrored(detail, key):
            figures = (
                f"{check.value or 0:.4g} {check.limit or 0:.4g}",
                check.status,
                check.provisional,
            )
            place = check.at if varies else None
            rows[check.id].setdefault((figures, place), []).append(key)
    for alike in sorted(filter(None, rows.values()), key=lambda own: _is_note(detail, own)):
        yield list(alike.values())


def _is_note(detail: Detail, rows: dict[object, list[Key]]) -> bool:
    return all(detail.checks[keys[0]].kind == "note" for keys in rows.values())


def _row(
    detail: Detail, keys: Sequence[Key], above: CheckResult | None, words: Language, clauses: bool
) -> tuple[Cell, ...]:
    """A row under one of the same check repeats neither its name nor its clause."""
    check, place = detail.checks[keys[0]], _places(detail, keys, words)
    clause = wording.cited(check, words) if clauses else ""
    if above:
        new_clause = "" if clause == wording.cited(above, words) else clause
        first = Noted(f"–\u00a0{place}", new_clause, inline=True)
    else:
        name = wording.check_name(check, detail.rules, words, placed=False)
        first = Noted(f"{name}, {place}" if place else name, clause, inline=True)
    notes = wording.reasons(detail.doubts(*keys[0]), detail.rules, words)
    status = wording.check_status(check, words)._replace(notes=notes)
    return first, *value_and_limit(check, words, si=clauses), _gauge(check, words), status


def _places(detail: Detail, keys: Sequence[Key], words: Language) -> str:
    check, member = detail.checks[keys[0]], detail.member
    if detail.rules.checks[check.id].once:
        return place_name(check.location, words)
    every = [each for station, _ in keys for each in detail.locations_alike(station)]
    station, name = keys[0]
    if detail.location(station).kind == "support" and _is_of_a_whole_span(
        detail.rules.checks[name]
    ):
        supports = place_names(every, words)
        return words(msg("tip of the overhang ({supports})", supports=supports))
    place = place_names(every, words, member) if len(detail.stations) > 1 else ""
    if check.at is not None and changes_along(member):
        at = f"x\u00a0=\u00a0{words.quantity(round(check.at / 100, 6), 'm')}"
        return f"{place} ({at})" if place else at
    return place


def _is_of_a_whole_span(check: Check) -> bool:
    """An overhang has no location of its own, so its deflection is reported at its support."""
    return bool(check.when and "deflects" in check.when.names())


def value_and_limit(check: CheckResult, words: Language, si: bool) -> Iterator[Cell]:
    digits = wording.compared(check)
    for number, sign in (check.value, ""), (check.limit, "≥\u00a0" if check.at_least else ""):
        if number is None:
            yield "–"
        else:
            twin = wording.modern(number, check.unit, words, digits) if si else ""
            yield Noted(sign + words.quantity(number, check.unit, digits), twin, inline=True)


def _gauge(check: CheckResult, words: Language) -> Cell:
    if check.utilisation is None or (check.kind != "stress" and check.met):
        return ""
    text = wording.utilisation(check.utilisation, not check.met, words)
    return Gauge(check.utilisation, wording.starred(text, check.provisional))
