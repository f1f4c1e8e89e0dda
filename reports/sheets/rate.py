"""The load that each code permits: the answer first, and then each member's checks at that load."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from ...checks.rating import Rating, Ratings
from ...checks.results.check_result import CheckResult
from ...checks.results.decisive import Key, worst_of_each
from ...checks.results.detail import Detail
from ...checks.results.working import sheet_working
from ...codes.rule_sets.rule_set import RuleSet
from ...designs.model.design import Design
from ...locales import N_, Language, msg
from ...working.entries import Conclusion
from ...working.steps import Step
from ..blocks import Banner, Block, Cell, Column, Heading, Line, Noted, Paragraph, Table
from ..figures import member as figures
from ..sheet import Sheet
from . import rate_words
from .common import assembly, member, verdict, wording
from .common.ledger import Ledger
from .common.lines import step_line
from .common.load_table import load_table
from .rate_answer import RatingAnswer

_IN_SHORT = msg(
    "Each table below gives the worst of each check at the permitted load. “zelbet rate --full” "
    "prints the whole working."
)


def rating_sheet(ratings: Ratings, words: Language, full: bool = False) -> Sheet:
    @cache
    def answer() -> RatingAnswer:
        found = RatingAnswer(ratings.design.members, ratings.rules, words)
        for rating in ratings:
            found.add(rating)
        return found

    def opening() -> Iterator[Block]:
        yield from answer().blocks(pages=True)
        if not full:
            yield Paragraph(words(_IN_SHORT))

    def write(own: Sequence[Rating], ledger: Ledger) -> None:
        ledger.start(new_page=full and len(ratings.design.members) > 1)
        ledger.add(_introduction(own[0], words))
        if full:
            _write_in_full(own, ledger)
        else:
            _write_in_short(own, ledger, answer())

    report = assembly.Report(msg("Load rating"), ratings.design, ratings.rules, words, full)
    return assembly.assemble(report, opening, ratings, write)


def rating_summary(
    design: Design,
    rules: Sequence[RuleSet],
    ratings: Iterable[Rating],
    words: Language,
    full: bool = False,
) -> Iterator[Block]:
    """For the terminal. `full` adds each rating's checks."""
    answer, checks = RatingAnswer(design.members, rules, words), list[Block]()
    for rating in ratings:
        answer.add(rating)
        if full and (detail := rating.result.detail).stations:
            title = wording.title(rating.result.member, detail.rules, words)
            checks += [Heading(f"{title}. {_headline(rating, words)}")]
            checks += [_checks(detail, list(detail.checks), words, clauses=False)]
    yield from answer.blocks()
    yield from checks


def _introduction(rating: Rating, words: Language) -> Iterator[Block]:
    rated = rating.result.detail.member
    what, *remarks = member.introduction(rated, words)
    if rating.given and isinstance(what, Paragraph):
        text = N_("Given live load: {load}.") if rated.loads else N_("Given total force: {load}.")
        given = words(text, load=rate_words.with_si(rating.given, words, given=True))
        what = what._replace(text=f"{what.text} {given}")
    yield from (what, *remarks)


def _write_in_short(ratings: Sequence[Rating], ledger: Ledger, answer: RatingAnswer) -> None:
    words = ledger.words
    for rating in ratings:
        detail = rating.result.detail
        ledger.start(detail.rules)
        ledger.add([_banner(rating, words)])
        if answer.is_weakest(rating):
            ledger.add(_governing_line(rating, words))
        if detail.stations:
            worst = (k for k in worst_of_each(detail).values() if detail.checks[k].kind != "note")
            ledger.add([_checks(detail, list(worst), words)])
        ledger.appendix.add_result(rating.result, brief=True)


def _write_in_full(ratings: Sequence[Rating], ledger: Ledger) -> None:
    """Each regulation has its own load, and so its own statics."""
    words, details = ledger.words, [rating.result.detail for rating in ratings]
    workings = [member.working_of(detail, full=True) for detail in details]
    first = next((detail for detail in details if detail.stations), details[0])
    ledger.add(figures.drawings(first, words))
    if first.member.loads:
        member.add_data(first, workings, ledger)
    for rating, detail, working in zip(ratings, details, workings, strict=True):
        ledger.start(detail.rules)
        ledger.add([_banner(rating, words)])
        if detail.stations:
            if not detail.member.loads:  # the forces are among the data
                member.add_data(detail, [working], ledger)
            else:
                ledger.add([*figures.scheme(detail, words), *load_table(detail, words)])
        member.add_check(rating.result, working, ledger)


def _headline(rating: Rating, words: Language) -> str:
    cell = rate_words.own_cell(rating, words)
    if rating.reason:
        return words(msg("No load can be named: {reason}", reason=cell.text))
    by_loads = rating.result.detail.member.loads
    text = N_("Permitted live load: {load}") if by_loads else N_("Permitted force: {load}")
    return words(text, load=cell.text)


def _banner(rating: Rating, words: Language) -> Banner:
    result, cell = rating.result, rate_words.own_cell(rating, words)
    if rating.reason:
        notes = tuple(dict.fromkeys([*cell.notes, *verdict.banner_reasons(result, words)]))
        details = [*verdict.findings(result, words), *_shown_under(rating, words)]
        return Banner(cell.badge, _headline(rating, words), tuple(details), notes)
    details = [" ".join(_findings(rating, cell.detail, words))]
    details += (
        words(msg("Not checked: {what}", what=each))
        for each in verdict.explanations(result, words, ("not-checked",))
    )
    details += verdict.own_limits(result, words)
    return Banner(cell.badge, _headline(rating, words), tuple(details), cell.notes)


def _findings(rating: Rating, si: str, words: Language) -> Iterator[str]:
    """The load in other units and against the given one, and the check that sets it."""
    forms = [si]
    if line_load := rate_words.per_length(rating.loads):
        forms.append(rate_words.with_si(line_load, words))
    if rating.factor is not None:
        by_loads, factor = rating.result.detail.member.loads, rate_words.factor(rating, words)
        text = (
            N_("{factor} × the given live load") if by_loads else N_("{factor} × the given force")
        )
        forms.append(words(text, factor=factor))
    yield f"{'; '.join(forms)}."
    yield words(msg("Governing check: {check}.", check=rate_words.governing(rating, words)))


def _shown_under(rating: Rating, words: Language) -> Iterator[str]:
    """With no rating, the checks are made under a load that is neither given nor permitted."""
    if rating.result.detail.stations:
        if loads := rating.checked_loads:
            load = rate_words.with_si(loads, words, given=True)
            yield words(msg("The checks below are made under a trial load: {load}.", load=load))
        else:
            yield words(msg("The checks below are made under the dead load alone."))


def _governing_line(rating: Rating, words: Language) -> Iterator[Line]:
    """The last step to the value that reaches its limit."""
    detail, check = rating.result.detail, rating.governing
    place = (check.id, check.location) if check else None
    keys = [key for key, each in detail.checks.items() if (each.id, each.location) == place]
    entries = (
        [e for part in sheet_working(detail, keys).sections for e in part.entries] if keys else []
    )
    for conclusion in (each for each in entries if isinstance(each, Conclusion)):
        steps = (e for e in entries if isinstance(e, Step) and e.symbol == conclusion.value_symbol)
        for step in [each for each in steps if each.kind == "formula"][-1:]:
            notes = wording.reasons(detail.doubts(*keys[0]), detail.rules, words)
            yield step_line(step, words)._replace(notes=notes)


def _checks(detail: Detail, keys: Sequence[Key], words: Language, clauses: bool = True) -> Table:
    """One line each. Without `clauses` there is no SI either."""
    columns = (
        Column(words(msg("Check")), 4.2),
        Column(words(msg("Value")), 1.75, right=True),
        Column(words(msg("Limit")), 1.85, right=True),
        Column(words(msg("Status")), 1.25),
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
        rows.append((first, *_value_and_limit(check, words, clauses), status))
    return Table(columns, tuple(rows))


def _value_and_limit(check: CheckResult, words: Language, si: bool) -> Iterator[Cell]:
    digits = wording.compared(check)
    for number, sign in (check.value, ""), (check.limit, "≥\u00a0" if check.at_least else ""):
        if number is None:
            yield "–"
        else:
            twin = wording.modern(number, check.unit, words, digits) if si else ""
            yield Noted(sign + words.quantity(number, check.unit, digits), twin, inline=True)
