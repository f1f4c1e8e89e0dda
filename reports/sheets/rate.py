"""The greatest load under each code, with the check at that load."""

from collections.abc import Iterator
from itertools import groupby

from ...checks.rating import Rating, Ratings
from ...designs.errors import printable
from ...designs.units import NEWTONS_PER_KG
from ...locales import N_, Language, msg, rounded_down
from ..blocks import Banner, Block, Bullets, Chapter, Column, Status, Table
from ..sheet import Sheet
from . import frame, verdict, wording
from .check import check_blocks

_KN = NEWTONS_PER_KG / 1e3
# Each load's name, and its factors from kg and cm to the period's unit and to today's.
_LOADS = {
    "live_load_per_area": (N_("live load"), (1e4, "kg/m2"), (1e4 * _KN, "kN/m2")),
    "live_load": (N_("live load"), (100, "kg/m"), (100 * _KN, "kN/m")),
    "point_load": (N_("greatest live point load"), (1e-3, "t"), (_KN, "kN")),
    "moment": (N_("moment"), (1e-5, "t*m"), (_KN / 100, "kN*m")),
    "axial": (N_("axial force"), (1e-3, "t"), (_KN, "kN")),
    "shear": (N_("shear force"), (1e-3, "t"), (_KN, "kN")),
}
_REASONS = {
    "own-weight": N_("fails under its own weight and dead load"),
    "any-load": N_("fails under any load"),
    "rule": N_("fails on a rule that no load changes"),
    "out-of-scope": N_("out of scope"),
    "unlimited": N_("no check that could be made limits the load"),
}


def rating_sheet(ratings: Ratings, words: Language) -> Sheet:
    opening = rating_summary(ratings, words) if len(ratings) > 1 else []
    chapters = (_chapter(rating, words) for rating in ratings)
    return frame.assemble(msg("Load rating"), ratings.design, words, chapters, opening)


def rating_summary(ratings: Ratings, words: Language) -> Iterator[Block]:
    """One table of every member and code. The terminal shows it too."""
    columns = (
        Column(words(msg("Member")), 0.9),
        Column(words(msg("Regulation")), 1.1),
        Column(words(msg("Greatest load")), 2.6),
        Column(words(msg("Governing check")), 1.7),
    )
    rows = []
    for member, its_ratings in groupby(ratings, lambda rating: rating.result.member):
        for rating in its_ratings:
            code = wording.code_name(rating.result.detail.rules, words)
            rows.append((printable(member), code, _cell(rating, words), _governing(rating, words)))
    yield from frame.with_footnote(Table(columns, tuple(rows)), words)
    if any(rating.loads and rating.result.verdict != "pass" for rating in ratings):
        yield Bullets((words(_UPPER_BOUND),))


_UPPER_BOUND = msg(
    "“At most” marks an upper bound: some checks could not be made, and may permit less."
)


def _amounts(rating: Rating, words: Language, modern: bool) -> list[str]:
    """Rounded down, so that the printed load is itself permitted."""
    units = (
        (_LOADS[key][2] if modern else _LOADS[key][1], load) for key, load in rating.loads.items()
    )
    # The last digits of a product must not cost a printed digit.
    return [words.quantity(rounded_down(load * k * (1 + 1e-12)), unit) for (k, unit), load in units]


def _cell(rating: Rating, words: Language) -> Status:
    verdict_, star = rating.result.verdict, wording.PROVISIONAL * rating.provisional
    if rating.reason:
        return Status(wording.mark(verdict_), words(_REASONS[rating.reason]) + star)
    text = "; ".join(_amounts(rating, words, modern=False))
    if verdict_ != "pass":
        text = words(msg("at most {load}", load=text))
    twin = "; ".join(_amounts(rating, words, modern=True))
    return Status("none" if verdict_ == "pass" else "open", text + star, twin)


def _governing(rating: Rating, words: Language) -> str:
    check, rules = rating.governing, rating.result.detail.rules
    return wording.check_name(check, rules, words) if check and rating.reason != "unlimited" else ""


def _chapter(rating: Rating, words: Language) -> Chapter:
    result, cell = rating.result, _cell(rating, words)
    if rating.reason:
        headline = words(msg("No load can be named: {reason}", reason=cell.text))
        details = list(verdict.findings(result, words))
    else:
        headline = words(msg("Greatest load: {load}", load=cell.text))
        amounts = (_amounts(rating, words, modern) for modern in (False, True))
        details = [
            f"{words(_LOADS[key][0])}: {old} = {new}"
            for key, old, new in zip(rating.loads, *amounts, strict=True)
        ]
        details.append(words(msg("Governing check: {check}.", check=_governing(rating, words))))
        details += _remarks(rating, words)
    blocks = [Banner(cell.mark, headline, tuple(details)), *check_blocks(result, words)]
    return frame.chapter(
        result.member, wording.code_name(result.detail.rules, words), blocks, words
    )


def _remarks(rating: Rating, words: Language) -> Iterator[str]:
    if rating.factor is not None:
        factor = rounded_down(rating.factor)
        yield words(msg("This is the given load times {factor}.", factor=factor))
    yield words(msg("The check below is made at this load."))
    if rating.result.verdict != "pass":
        yield words(_UPPER_BOUND)
    yield from verdict.own_limits(rating.result, words)
    if rating.provisional:
        yield frame.footnote(words).text
