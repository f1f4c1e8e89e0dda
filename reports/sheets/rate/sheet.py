"""The load that each code permits: the answer first, and then each member's checks at that load."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache

from ....checks.rating import Rating, under_more_load
from ....checks.ratings import Ratings
from ....checks.results.decisive import worst_of_each
from ....checks.results.working import sheet_working
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.model.design import Design
from ....locales import N_, Language, msg
from ...blocks import Banner, Block, Bullets, Chapter, Heading, Line, Paragraph
from ...figures import member as figures
from ...sheet import Sheet
from ..common import assembly, member
from ..common.ledger import Ledger
from ..common.load_table import load_table
from ..phrases import verdict, wording
from ..phrases.lists import listed
from ..phrases.notices import Notices
from . import load_words, one_rating
from .answer import RatingAnswer

_MOST_WITHOUT_CONTENTS = 5
"""Members, whose short chapters are surveyed as quickly as a table of them."""
_JUST_ABOVE = 1.01
_EXPLAINED = "fail", "not-checked"
_AT_THIS_LOAD = msg("The working below takes this load as the given one.")
_IN_SHORT = msg(
    "The tables below give each check where it is worst at the permitted load, but no detailing "
    "rule that is met. Rate under one regulation to have its weakest members worked out, or add "
    "--full for all the working."
)
_WEAKEST_WORKED = msg(
    "The weakest members are worked out at their permitted loads. For the others, a table gives "
    "each check where it is worst, but no detailing rule that is met. Add --full for all the "
    "working."
)


def rating_sheet(ratings: Ratings, words: Language, full: bool = False) -> Sheet:
    count, one_code = len(ratings.design.members), len(ratings.rules) == 1

    @cache
    def answer() -> RatingAnswer:
        found = RatingAnswer(ratings.design.members, ratings.rules, words)
        for rating in ratings:
            found.add(rating)
        return found

    def opening() -> Iterator[Block]:
        yield from answer().of_the_weakest()
        yield from figures.load_path(ratings.design, words)
        if count > 1 and answer().warnings:
            yield Bullets(tuple(answer().warnings))
        if count > (1 if full else _MOST_WITHOUT_CONTENTS):
            yield from answer().of_each(on_sheet=True)
        if not full and (count > 1 or not one_code):
            yield Paragraph(words(_WEAKEST_WORKED if one_code else _IN_SHORT), small=True)

    def write(own: Sequence[Rating], ledger: Ledger) -> None:
        ledger.start(new_page=count > 1 and (full or own[0] is ratings[0]))
        ledger.add(_introduction(own[0], words))
        if full or (one_code and (count == 1 or answer().is_weakest(own[0]))):
            _write_working(own, ledger)
        else:
            _write_in_short(own, ledger)

    report = assembly.Report(msg("Load rating"), ratings.design, ratings.rules, words, full)
    sheet = assembly.assemble(report, opening, ratings, write)
    return sheet if full else replace(sheet, write=lambda: map(_headed_by_verdict, sheet.chapters))


def _headed_by_verdict(chapter: Chapter) -> Chapter:
    """A chapter with no working is a few lines long, so its verdict serves as its heading."""
    if not chapter.regulation or any(isinstance(each, Line) for each in chapter.blocks):
        return chapter
    blocks = (
        each._replace(headline=f"{chapter.member} · {chapter.regulation}. {each.headline}")
        if isinstance(each, Banner)
        else each
        for each in chapter.blocks
        if not isinstance(each, Heading)
    )
    return chapter._replace(blocks=tuple(blocks))


def rating_summary(
    design: Design,
    rules: Sequence[RuleSet],
    ratings: Iterable[Rating],
    words: Language,
    full: bool = False,
) -> Iterator[Block]:
    """For the terminal. `full` adds each rating's checks."""
    answer, checks = RatingAnswer(design.members, rules, words), list[Block]()
    notes = Notices(len(design.members), rules, words)
    for rating in ratings:
        answer.add(rating)
        result, detail = rating.result, rating.result.detail
        title = wording.title(result.member, detail.rules, words)
        notes.add_for(result, verdict.explanations(result, words, _EXPLAINED))
        notes.add_for(result, verdict.warnings(result, words))
        if full and detail.stations:
            checks.append(Heading(f"{title}. {one_rating.headline(rating, words)}"))
            checks += map(Paragraph, one_rating.shown_under(rating, words) if rating.reason else ())
            checks.append(
                one_rating.checks_in_short(detail, list(detail.checks), words, clauses=False)
            )
    yield from answer.of_the_weakest()
    if len(design.members) > 1:
        yield from answer.of_each(on_sheet=False)
    yield from listed(msg("Notes"), notes, words)
    yield from checks


def _introduction(rating: Rating, words: Language) -> Iterator[Block]:
    rated = rating.result.detail.member
    what, *remarks = member.introduction(rated, words)
    if rating.given and isinstance(what, Paragraph):
        is_live = load_words.is_by_live_load(rated)
        text = N_("Given live load: {load}.") if is_live else N_("Given total force: {load}.")
        given = words(text, load=load_words.with_si(rating.given, words, given=True))
        what = what._replace(text=f"{what.text} {given}")
    yield from (what, *remarks)
    if load_words.has_wind(rating):
        yield Paragraph(words(msg("The wind and any horizontal force stay as they are given.")))


def _write_in_short(ratings: Sequence[Rating], ledger: Ledger) -> None:
    words = ledger.words
    for rating in ratings:
        detail = rating.result.detail
        ledger.start(detail.rules)
        ledger.add([one_rating.banner(rating, words)])
        if keys := one_rating.telling_checks(detail, rating.governing):
            ledger.add([one_rating.checks_in_short(detail, keys, words)])
        for text in verdict.assumptions(rating.result, words):
            if not text.endswith(wording.PROVISIONAL):  # those are footnotes
                ledger.appendix.add_assumption(text, rating.result.member, detail.rules)


def _write_working(ratings: Sequence[Rating], ledger: Ledger) -> None:
    """Each regulation has its own load, and so its own statics."""
    words, details = ledger.words, [rating.result.detail for rating in ratings]
    workings = [member.working_of(detail, ledger.full) for detail in details]
    first = next((detail for detail in details if detail.stations), details[0])
    ledger.add(figures.drawings(first, words))
    if first.member.loads:
        member.add_data(first, workings, ledger)
    for rating, detail, working in zip(ratings, details, workings, strict=True):
        ledger.start(detail.rules)
        ledger.add([one_rating.banner(rating, words)])
        if rating.loads:
            ledger.add([Paragraph(words(_AT_THIS_LOAD))])
        if detail.stations:
            if not detail.member.loads:  # the forces are among the data
                member.add_data(detail, [working], ledger)
            ledger.add([*figures.scheme(detail, words), *load_table(detail, words)])
        member.add_check(rating.result, working, ledger)
        if one_rating.is_limited_abruptly(rating):
            _write_just_above(rating, ledger)


def _write_just_above(rating: Rating, ledger: Ledger) -> None:
    """The check that limits the load, under a load at which it shows."""
    assert rating.governing
    words, detail = ledger.words, under_more_load(rating, _JUST_ABOVE).detail
    if key := worst_of_each(detail).get(rating.governing.id):
        working = sheet_working(detail, [key])
        ledger.add([Heading(words(msg("Under 1 % more load")), 3)])
        if load_words.is_by_live_load(detail.member):
            ledger.add(load_table(detail, words))
            member.add_load_working(detail, working, ledger)
        else:
            member.add_data(detail, [working], ledger)
        member.add_sections(detail, working.sections, ledger)
        ledger.add([one_rating.checks_in_short(detail, [key], words)])
        ledger.add(
            map(Paragraph, filter(None, [wording.why(detail.checks[key], detail.rules, words)]))
        )
