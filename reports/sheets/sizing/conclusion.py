"""What the sizing of a whole design comes to, in a few sentences."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from ....designs.errors import printable
from ....locales import N_, Language, msg
from ....sizing.result import Sized, Sizings
from ..phrases import wording
from ..phrases.lists import all_of, some_of
from .outcome import REASONS, by_own_limits

_EXCEPTIONS: dict[str, Callable[[Sized], bool]] = {
    N_("No design was found: {cases}."): lambda sized: sized.reason in REASONS,
    N_("No verdict, since the check is incomplete: {cases}."): lambda s: s.reason == "incomplete",
    N_("Not covered by the regulation: {cases}."): lambda sized: sized.reason == "out-of-scope",
    N_("Sized for your own limits, and not for the regulation's: {cases}."): by_own_limits,
}


def conclusion(sizings: Sizings, words: Language) -> str:
    members = [list(own) for _, own in groupby(sizings, lambda sized: sized.given.name)]
    by_code = list(zip(*members, strict=True))
    sentences = [*_met(by_code, words)]
    for text, applies in _EXCEPTIONS.items():
        if cases := "; ".join(_cases(by_code, applies, words)):
            sentences.append(words(text, cases=cases))
    if depths := [each for own in members for each in _depths(own, words)]:
        sentences.append(words(msg("Depth: {members}.", members=some_of(depths, words))))
    sentences += _cheapest(members, words)
    if any(sized.provisional for sized in sizings):
        sentences.append(words(msg("A star marks a verdict that rests on an assumption.")))
    return " ".join(sentences)


def _met(by_code: Sequence[Sequence[Sized]], words: Language) -> Iterator[str]:
    codes = [
        wording.starred(wording.code_name(own[0].rules, words), any(s.provisional for s in own))
        for own in by_code
        if not any(sized.reason or by_own_limits(sized) for sized in own)
    ]
    if not codes:
        return
    text = N_("Every member has a design that meets: {codes}.")
    if len(by_code[0]) == 1:
        text = N_("The member has a design that meets: {codes}.")
    yield words(text, codes=all_of(codes, words))


def _cases(
    by_code: Sequence[Sequence[Sized]], applies: Callable[[Sized], bool], words: Language
) -> Iterator[str]:
    for own in by_code:
        if chosen := list(filter(applies, own)):
            yield _under(chosen, words)


def _under(found: Sequence[Sized], words: Language) -> str:
    starred = [wording.starred(printable(sized.given.name), sized.provisional) for sized in found]
    names = some_of(starred, words)
    code = wording.code_name(found[0].rules, words)
    return words(msg("{members} under {code}", members=names, code=code))


def _depths(own: Sequence[Sized], words: Language) -> Iterator[str]:
    """The range of a member's depth, if that was open."""
    given = own[0].given
    depths = [sized.member.section.full_depth for sized in own if sized.member and not sized.reason]
    if depths and set(given.section.open_keys) - {"web"}:
        least = f"{words.number(min(depths))}–" if min(depths) < max(depths) else ""
        yield f"{printable(given.name)} {least}{words.quantity(max(depths), 'cm')}"


def _cheapest(members: Sequence[Sequence[Sized]], words: Language) -> Iterator[str]:
    """Of each member that has several designs with a cost."""
    found = []
    for own in members:
        costs = {i: s.quantities.values.get("cost") for i, s in enumerate(own) if s.quantities}
        known = {i: cost for i, cost in costs.items() if cost and not own[i].reason}
        if len(known) > 1:
            found.append(own[min(known, key=known.__getitem__)])
    codes = dict.fromkeys(sized.rules.id for sized in found)
    groups = ([sized for sized in found if sized.rules.id == code] for code in codes)
    if cases := "; ".join(_under(each, words) for each in groups):
        yield words(msg("The lowest cost: {cases}.", cases=cases))
