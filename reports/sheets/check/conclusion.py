"""What the first page says of a check: a few sentences, and the matrix of members against codes."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ....checks.engine import Results
from ....checks.results.check_result import CheckResult
from ....checks.results.decisive import severity
from ....checks.results.result import Result
from ....designs.errors import printable
from ....locales import N_, Language, msg
from ...blocks import Block, Bullets, Heading, Paragraph, StatusCell, Table
from ..common import assembly
from ..phrases import verdict, wording
from ..phrases.lists import all_of, some_of
from ..phrases.notices import Notices

_EXCEPTIONS = {
    "fail": N_("The rules are not met: {cases}."),
    "incomplete": N_("No verdict, since the check is incomplete: {cases}."),
    "out-of-scope": N_("Not covered by the regulation: {cases}."),
}


class _Outcome(NamedTuple):
    """What the first page needs of a result, which is then let go."""

    member: str
    code: str
    verdict: str
    provisional: bool
    own_limits: bool
    deciding: CheckResult | None
    cell: StatusCell


_ByCode = Mapping[str, Sequence[_Outcome]]


def opening(results: Results, words: Language) -> Iterator[Block]:
    rows, warnings = [], Notices(len(results.design.members), results.rules, words)
    for found in results.by_member():
        rows.append([_outcome(result, words) for result in found])
        for result in found:
            warnings.add_for(result, verdict.warnings(result, words))
    by_code = {own[0].code: own for own in zip(*rows, strict=True)}
    every = [each for own in by_code.values() for each in own]
    sentences = [*_verdicts(by_code, len(rows) == 1, words), *_worst(every, words)]
    reasons = tuple(dict.fromkeys(note for each in every for note in each.cell.notes))
    yield Heading(words(msg("Conclusion")))
    yield Paragraph(" ".join(sentences), notes=reasons)
    if len(every) > 1:
        cells = ((own[0].member, [each.cell for each in own]) for own in rows)
        yield assembly.matrix(results.rules, cells, words, pages=len(rows) > 1)
    if reasons:
        yield Paragraph(
            words(msg("A star marks a verdict that rests on an assumption.")), small=True
        )
    if warnings and len(rows) > 1:  # a single member's stand in its verdict, on this page
        yield Bullets(tuple(warnings))


def overview(results: Results, words: Language) -> Table:
    """The matrix alone."""
    rows = (
        (found[0].member, [wording.verdict_cell(result, words) for result in found])
        for found in results.by_member()
    )
    return assembly.matrix(results.rules, rows, words)


def _outcome(result: Result, words: Language) -> _Outcome:
    return _Outcome(
        printable(result.member),
        wording.code_name(result.detail.rules, words),
        result.verdict,
        result.provisional,
        wording.by_own_limits(result),
        wording.deciding_check(result),
        wording.verdict_cell(result, words),
    )


def _verdicts(by_code: _ByCode, alone: bool, words: Language) -> Iterator[str]:
    """The regulations that are met, and for each other one the members that do not meet it."""
    met = [
        wording.starred(code, any(each.provisional for each in own))
        for code, own in by_code.items()
        if all(each.verdict == "pass" and not each.own_limits for each in own)
    ]
    if met and alone:
        yield words(msg("The member meets the rules of {codes}.", codes=all_of(met, words)))
    elif met:
        yield words(msg("Every member meets the rules of {codes}.", codes=all_of(met, words)))
    for outcome, text in _EXCEPTIONS.items():
        chosen = ([each for each in own if each.verdict == outcome] for own in by_code.values())
        if cases := "; ".join(_case(own, alone, words) for own in chosen if own):
            yield words(text, cases=cases)
    own_limits = (each.member for own in by_code.values() for each in own if each.own_limits)
    if members := list(dict.fromkeys(own_limits)):
        text = N_("Judged by your own limits, and not by the regulation's: {members}.")
        yield words(text, members=some_of(members, words))


def _case(own: Sequence[_Outcome], alone: bool, words: Language) -> str:
    if alone:
        return wording.starred(own[0].code, own[0].provisional)
    names = some_of([wording.starred(x.member, x.provisional) for x in own], words)
    return words(msg("{members} under {code}", members=names, code=own[0].code))


def _worst(every: Sequence[_Outcome], words: Language) -> Iterator[str]:
    """It is left out where no verdict fails and one is open, since that one might be worse."""
    verdicts = {each.verdict for each in every}
    if "incomplete" in verdicts and "fail" not in verdicts:
        return
    judged = [(each.deciding, each) for each in every if each.deciding]
    if not judged:
        return
    check, worst = max(judged, key=lambda pair: severity(pair[0]))
    name, figure = worst.cell.detail, ""
    if check.utilisation is not None:
        figure = wording.utilisation(check.utilisation, check.status == "fail", words)
        figure = wording.starred(figure, worst.provisional)
    if len(every) > 1:
        text = N_("The worst is {member} under {code} ({check}).")
        name += f": {figure}" if figure else ""
        yield words(text, member=worst.member, code=worst.code, check=name)
    else:
        yield words(msg("Governing check: {check}.", check=name))
        if figure:
            yield words(msg("Utilisation: {value}.", value=figure))
