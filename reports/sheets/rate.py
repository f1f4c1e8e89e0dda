"""The greatest load under each code, with the check at that load."""

from collections.abc import Iterable, Iterator, Sequence

from ...checks.rating import Rating, Ratings
from ...designs.errors import printable
from ...locales import N_, Language, msg, rounded_down
from ..blocks import Banner, Block, Bullets, Column, StatusCell, Table
from ..sheet import Sheet
from .common import assembly, verdict, wording
from .common.checks_table import checks_table
from .common.ledger import Ledger
from .common.loads import LOADS, amount, bounded

_REASONS = {
    "own-weight": N_("fails under its own weight and dead load"),
    "any-load": N_("fails under any load"),
    "rule": N_("fails on a rule that no load changes"),
    "uplift": N_("a support must pull, and is not known to be held down"),
    "out-of-scope": N_("out of scope"),
    "unlimited": N_("no check that could be made limits the load"),
}
_UPPER_BOUND = msg(
    "“At most” marks an upper bound: some checks could not be made, and may permit less."
)


def rating_sheet(ratings: Ratings, words: Language, full: bool = False) -> Sheet:
    report = assembly.Report(msg("Load rating"), ratings.design, ratings.rules, words, full)
    return assembly.assemble(report, lambda: rating_summary(ratings, words), ratings, _write)


def _write(ratings: Sequence[Rating], ledger: Ledger) -> None:
    for rating in ratings:
        ledger.start(rating.result.detail.rules)
        ledger.add([_banner(rating, ledger.words)])
        ledger.add([checks_table(rating.result.detail, ledger.words, worst_only=True)])
        ledger.appendix.add_result(rating.result, brief=True)


def rating_summary(ratings: Iterable[Rating], words: Language) -> Iterator[Block]:
    """One table of every member and code. The terminal shows it too."""
    columns = (
        Column(words(msg("Member")), 0.9),
        Column(words(msg("Regulation")), 1.1),
        Column(words(msg("Greatest load")), 2.6),
        Column(words(msg("Governing check")), 1.7),
    )
    rows, any_bound, doubts = [], False, dict[str, None]()
    for rating in ratings:
        result = rating.result
        code = wording.code_name(result.detail.rules, words)
        cell = wording.with_own_limits(_cell(rating, words), result, words)
        rows.append((printable(result.member), code, cell, _governing(rating, words)))
        any_bound |= bool(rating.loads) and result.verdict != "pass"
        doubts |= dict.fromkeys(f"{code}: {doubt}" for doubt in _doubts(rating, words))
    yield from assembly.with_footnote(Table(columns, tuple(rows)), words)
    if any_bound:
        yield Bullets((words(_UPPER_BOUND),))
    yield Bullets(tuple(doubts))


def _doubts(rating: Rating, words: Language) -> list[str]:
    """The assumptions, if the check that sets the load rests on one."""
    doubtful = rating.governing and rating.governing.provisional
    return verdict.assumptions(rating.result, words, brief=True) if doubtful else []


def _amounts(rating: Rating, words: Language, modern: bool) -> list[str]:
    return [
        amount(load, LOADS[key].modern_unit if modern else LOADS[key].unit, words)
        for key, load in rating.loads.items()
    ]


def _cell(rating: Rating, words: Language) -> StatusCell:
    if rating.reason:
        text = wording.starred(words(_REASONS[rating.reason]), rating.provisional)
        return StatusCell(wording.badge(rating.result.verdict), text)
    at_most = rating.result.verdict != "pass"
    old, new = ("; ".join(_amounts(rating, words, modern)) for modern in (False, True))
    return StatusCell(
        "open" if at_most else "none", bounded(old, at_most, rating.provisional, words), new
    )


def _governing(rating: Rating, words: Language) -> str:
    check, rules = rating.governing, rating.result.detail.rules
    return wording.check_name(check, rules, words) if check and rating.reason != "unlimited" else ""


def _banner(rating: Rating, words: Language) -> Banner:
    result, cell = rating.result, _cell(rating, words)
    if rating.reason:
        headline = words(msg("No load can be named: {reason}", reason=cell.text))
        details = list(verdict.findings(result, words))
    else:
        by_loads = result.detail.member.loads
        title = N_("Greatest live load: {load}") if by_loads else N_("Greatest load: {load}")
        headline = words(title, load=cell.text)
        amounts = (_amounts(rating, words, modern) for modern in (False, True))
        details = [
            f"{words(LOADS[key].name)}: {old} = {new}"
            for key, old, new in zip(rating.loads, *amounts, strict=True)
        ]
        details.append(words(msg("Governing check: {check}.", check=_governing(rating, words))))
        details += _remarks(rating, words)
    return Banner(cell.badge, headline, tuple(details))


def _remarks(rating: Rating, words: Language) -> Iterator[str]:
    if rating.factor is not None:
        factor = rounded_down(rating.factor)
        yield words(msg("This is the given load times {factor}.", factor=factor))
    yield words(msg("The check below is made at this load."))
    if rating.result.verdict != "pass":
        yield words(_UPPER_BOUND)
    if not (rating.governing and rating.governing.provisional):
        yield from verdict.own_limits(rating.result, words)
    if rating.provisional:
        yield assembly.footnote(words).text
    yield from _doubts(rating, words)
