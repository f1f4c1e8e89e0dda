"""The first page of the failure loads: the conclusion, the table, and each warning once."""

from collections.abc import Iterable, Iterator, Sequence

from ....capacity.result import Capacities, Capacity
from ....designs.errors import printable
from ....locales import N_, Language, msg
from ...blocks import (
    Block,
    Bullets,
    Cell,
    Column,
    Footnote,
    Heading,
    Noted,
    Paragraph,
    StatusCell,
    Table,
)
from ..common import assembly
from ..phrases import verdict, wording
from ..phrases.lists import some_of
from ..phrases.notices import Notices
from .amounts import Amounts, amounts_of, factor_text, loads_text
from .answer import limiting_check, reason, verdict_cell, warnings
from .id_words import METHODS

_COLLAPSE = "dead-load", "no-resistance"
"""The reasons for no failure load that lie in the member, and not in the method."""


def summary(capacities: Capacities, words: Language, *, printed: bool) -> Iterator[Block]:
    """A terminal has no SI and no pages, and the reasons for stars only after the table."""
    every = list(capacities)
    yield Heading(words(msg("Conclusion")))
    conclusion = _conclusion(every, words)
    yield conclusion if printed else conclusion._replace(notes=())
    yield _table(every, len(capacities.rules), words, printed)
    method = msg(
        "The method is that of {author}. It is no part of any regulation, and changes no verdict.",
        author=msg(METHODS[every[0].method]),
    )
    yield Bullets((*_remarks(capacities, words), words(method)))


def _conclusion(capacities: Sequence[Capacity], words: Language) -> Paragraph:
    """Of several members it names the one that is nearest to failure."""
    found = [each for capacity in capacities if (each := amounts_of(capacity, words))]
    sentences, notes = [], list[Footnote]()
    several = len({each.result.member for each in capacities}) > 1
    collapsing = _members((c for c in capacities if c.reason in _COLLAPSE), words)
    if collapsing:
        text = N_("By this method, these fail even without live load: {members}.")
        sentences.append(words(text, members=collapsing))
    if loaded := [each for each in found if each.reserve.load_factor is not None]:
        weakest = min(loaded, key=lambda each: _rank(each, each.reserve.load_factor))
        own = (x for x in loaded if x.capacity.result.member == weakest.capacity.result.member)
        differs = len({_rank(each, each.reserve.load_factor)[0] for each in own}) > 1
        sentences.append(_against_given(weakest, several, differs, bool(collapsing)))
        notes += weakest.failure_notes()
    if rated := [each for each in found if each.reserve.safety_factor]:
        least = min(rated, key=lambda each: _rank(each, each.reserve.safety_factor))
        sentences.append(_against_permitted(least, several, alone=len(rated) == 1))
        notes += least.notes()
    lifting = (c for c in capacities if "lifts-off" in c.specimen.work.notes)
    without = (c for c in capacities if not c.reserve and c.reason not in _COLLAPSE)
    for text, those in (
        (N_("These may lift off or tip over before they break: {members}."), lifting),
        (N_("The method gives no failure load for: {members}."), without),
    ):
        if members := _members(those, words):
            sentences.append(words(text, members=members))
    return Paragraph(" ".join(sentences), notes=tuple(dict.fromkeys(notes)))


def _members(capacities: Iterable[Capacity], words: Language) -> str:
    names = dict.fromkeys(printable(each.result.member) for each in capacities)
    return some_of(list(names), words)


def _rank(found: Amounts, factor: float | None) -> tuple[float, bool]:
    """Of equal figures, one that is only an upper bound speaks for all."""
    return round(factor or 0, 6), not found.capacity.at_most


def _against_given(found: Amounts, several: bool, by_code: bool, of_the_rest: bool) -> str:
    """`by_code`: the figures are not the same under every regulation."""
    capacity, reserve, words = found
    member, load = printable(capacity.result.member), found.failure()
    if by_code:
        member += f" ({wording.code_name(capacity.result.detail.rules, words)})"
    if of_the_rest:
        text = N_("Of the rest, {member} is nearest to failure, at a total load of {load}.")
    elif several:
        text = N_("Nearest to failure is {member}, with a total failure load of {load}.")
    else:
        text = N_("The total failure load of {member} is {load}.")
    first, factor = words(text, member=member, load=load), reserve.load_factor or 0
    if not reserve.given:
        return first
    if factor < 1:
        text = N_("That is less than the given total load, {given}.")
    else:
        text = N_("That is {factor} times the given total load, {given}.")
    given = loads_text(reserve.given, words)
    return f"{first} {words(text, factor=factor_text(factor, words), given=given)}"


def _against_permitted(found: Amounts, several: bool, alone: bool) -> str:
    capacity, reserve, words = found
    if alone:
        text = N_(
            "The safety factor is {factor} ({case}): the failure load, {failure}, over the "
            "permitted total load, {permitted}."
        )
    else:
        text = N_(
            "The least safety factor is {factor} ({case}): the failure load, {failure}, over the "
            "permitted total load, {permitted}."
        )
    rules, case = capacity.result.detail.rules, []
    case.append(printable(capacity.result.member) if several else "")
    case.append(wording.code_name(rules, words))
    case.append(words(wording.OWN_LIMITS) if _by_own_limits(capacity) else "")
    return words(
        text,
        factor=found.safety(),
        case=", ".join(filter(None, case)),
        failure=loads_text(reserve.failure, words),
        permitted=loads_text(reserve.permitted, words),
    )


def _by_own_limits(capacity: Capacity) -> bool:
    return wording.by_own_limits(capacity.specimen.rating.result)


def _table(capacities: Sequence[Capacity], codes: int, words: Language, printed: bool) -> Table:
    titles = (
        (msg("Member"), 0.8),
        (msg("Regulation"), 1.1),
        (msg("Verdict under the given load"), 1.2),
        (msg("Permitted total load"), 1.9),
        (msg("Total load at failure"), 1.5),
        (msg("Failure load over permitted load"), 1.3),
    )
    columns = tuple(Column(words(title), weight) for title, weight in titles)
    rows = [_row(each, words, si=printed) for each in capacities]
    if not printed or len(capacities) == codes:
        return Table(columns, tuple(rows))
    return Table(
        (*columns, Column(words(msg("Page")), 0.5, right=True)),
        tuple(
            (*row, "" if i % codes else assembly.page_of(i // codes)) for i, row in enumerate(rows)
        ),
    )


def _row(capacity: Capacity, words: Language, si: bool) -> tuple[Cell, ...]:
    result, found = capacity.result, amounts_of(capacity, words)
    cells: list[Cell] = ["–", "–", "–"]
    if capacity.reason in _COLLAPSE:
        cells[1] = StatusCell("fail", words(msg("fails without live load")))
    if found:
        modern = loads_text(found.reserve.failure, words, modern=True) if si else ""
        cells[1] = Noted(found.failure(), modern, notes=found.failure_notes())
    if found and found.reserve.safety_factor:
        details = (
            loads_text(found.reserve.permitted, words, modern=True) if si else "",
            found.permitted_live(si),
            words(wording.OWN_LIMITS) if _by_own_limits(capacity) else "",
            limiting_check(capacity, words),
        )
        detail = "; ".join(filter(None, details))
        cells[0] = Noted(found.permitted(), detail, notes=found.permitted_notes())
        cells[2] = Noted(found.safety(), "", notes=found.notes())
    code = wording.code_name(result.detail.rules, words)
    return printable(result.member), code, verdict_cell(capacity, words), *cells


def _remarks(capacities: Capacities, words: Language) -> Notices:
    notices = Notices(len(capacities.design.members), capacities.rules, words)
    for each in capacities:
        # No method covers shear, whether a shear force is given or not, and each says so.
        of_the_check = verdict.warnings(each.result, words, but="no-shear-force")
        notices.add_for(each.result, [*reason(each, words), *warnings(each, words), *of_the_check])
    return notices
