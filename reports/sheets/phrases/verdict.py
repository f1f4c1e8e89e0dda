"""A result in short: its banner, and what it rests on."""

from collections.abc import Iterable, Iterator, Sequence

from ....checks.results.check_result import CheckResult
from ....checks.results.result import Result
from ....locales import N_, Language, msg
from ...blocks import Banner, Notes
from . import wording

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
    details, notes = tuple(findings(result, words)), banner_reasons(result, words)
    return Banner(wording.badge(result.verdict), headline, details, notes)


def banner_reasons(result: Result, words: Language) -> Notes:
    """For the stars of the verdict and of its `findings`."""
    detail = result.detail
    doubts = detail.doubts(*detail.governing_key) if detail.governing_key else []
    found = *wording.verdict_reasons(result, words), *wording.reasons(doubts, detail.rules, words)
    return tuple(dict.fromkeys(found))


def findings(result: Result, words: Language) -> Iterator[str]:
    """The check that decides, and then the `reservations`."""
    detail, rules = result.detail, result.detail.rules
    if decides := wording.deciding_check(result):
        yield _governs(decides, result, words)
        if (worse := detail.governing) and worse != decides:
            text = msg(
                "This failure rests on no assumption. An assumed value gives {value}: {check}.",
                value=_utilisation(worse, words),
                check=wording.check_name(worse, rules, words, member=detail.member),
            )
            yield words(text)
    if not detail.stations:
        yield from (wording.why(check, rules, words) for check in result.checks)
    yield from reservations(result, words)


def reservations(result: Result, words: Language) -> Iterator[str]:
    """What was left unchecked, whose limits they are, and any warning."""
    yield from (
        words(msg("Not checked: {what}", what=each))
        for each in explanations(result, words, ("not-checked",))
    )
    yield from own_limits(result, words)
    yield from warnings(result, words)


def _governs(check: CheckResult, result: Result, words: Language) -> str:
    rules = result.detail.rules
    name = wording.check_name(check, rules, words, member=result.detail.member)
    sentences = [words(msg("Governing check: {check}.", check=name))]
    if check.utilisation is not None:
        sentences.append(words(msg("Utilisation: {value}.", value=_utilisation(check, words))))
    return " ".join([*sentences, wording.why(check, rules, words)]).strip()


def _utilisation(check: CheckResult, words: Language) -> str:
    share = wording.utilisation(check.utilisation, check.status == "fail", words)
    return wording.starred(share, check.provisional)


def own_limits(result: Result, words: Language) -> list[str]:
    """The warning that the user's limits, and not the regulation's, gave this verdict."""
    used = wording.by_own_limits(result)
    return [wording.note("own-limits", result.detail.rules, words)] if used else []


def warnings(result: Result, words: Language, but: str = "") -> list[str]:
    """The notes without which a verdict could be misread, `but` for the one of this id."""
    rules, noted = result.detail.rules, result.detail.assumptions.items()
    ids = (id_ for id_, provisional in noted if not provisional and rules.notes[id_].warning)
    return [wording.note(id_, rules, words) for id_ in ids if id_ != but]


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
    rules, member = result.detail.rules, result.detail.member
    return {
        f"{wording.check_name(check, rules, words, check.status == 'fail', member)}. {reason}": None
        for check in result.checks
        if check.status in statuses and (reason := wording.why(check, rules, words))
    }
