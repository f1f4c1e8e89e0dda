"""The report of a check: the conclusion, and then each member with its regulations."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ...checks.engine import Results
from ...checks.results.result import Result
from ...designs.errors import printable
from ...locales import N_, Language, msg
from ..blocks import Block, Heading, Paragraph, StatusCell, Table
from ..sheet import Sheet
from .common import assembly, wording
from .common.ledger import Ledger
from .common.member import write_checks

TITLE = msg("Calculation sheet")
_EXCEPTIONS = {
    "fail": N_("Not met: {cases}."),
    "incomplete": N_("No verdict, since the check is incomplete: {cases}."),
    "out-of-scope": N_("Not covered by the regulation: {cases}."),
}


class _Outcome(NamedTuple):
    """What the first page needs of a result, which is then let go."""

    member: str
    verdict: str
    provisional: bool
    own_limits: bool
    cell: StatusCell


def check_sheet(results: Results, words: Language, full: bool = False) -> Sheet:
    def write(own: Sequence[Result], ledger: Ledger) -> None:
        # Everything runs on, but a whole matrix has the first page to itself.
        members = results.design.members
        has_matrix = len(members) > 1 and len(results.rules) > 1
        write_checks(own, ledger, new_page=has_matrix and ledger.member is members[0])

    report = assembly.Report(TITLE, results.design, results.rules, words, full)
    return assembly.assemble(report, lambda: opening(results, words), results, write)


def opening(results: Results, words: Language) -> Iterator[Block]:
    """The conclusion, and the matrix of members against codes."""
    rows = [[_outcome(result, words) for result in own] for own in results.by_member()]
    codes = [wording.code_name(rules, words) for rules in results.rules]
    by_code = dict(zip(codes, zip(*rows, strict=True), strict=True))
    yield Heading(words(msg("Conclusion")))
    reasons = (note for own in by_code.values() for each in own for note in each.cell.notes)
    yield Paragraph(" ".join(_conclusion(by_code, words)), notes=tuple(dict.fromkeys(reasons)))
    if len(results) > 1:
        cells = ((own[0].member, [each.cell for each in own]) for own in rows)
        yield assembly.matrix(results.rules, cells, words, pages=len(rows) > 1)


def overview(results: Results, words: Language) -> Table:
    """The matrix alone."""
    rows = (
        (found[0].member, [wording.verdict_cell(result, words) for result in found])
        for found in results.by_member()
    )
    return assembly.matrix(results.rules, rows, words)


def _outcome(result: Result, words: Language) -> _Outcome:
    own_limits, cell = wording.by_own_limits(result), wording.verdict_cell(result, words)
    return _Outcome(printable(result.member), result.verdict, result.provisional, own_limits, cell)


def _conclusion(by_code: Mapping[str, Sequence[_Outcome]], words: Language) -> Iterator[str]:
    """The regulations that are met, and for each other one the members that do not meet it."""
    alone = all(len(own) == 1 for own in by_code.values())
    met = [
        wording.starred(code, any(each.provisional for each in own))
        for code, own in by_code.items()
        if all(each.verdict == "pass" and not each.own_limits for each in own)
    ]
    if met:
        text = N_("The member meets: {codes}.") if alone else N_("Every member meets: {codes}.")
        yield words(text, codes=wording.all_of(met, words))
    for verdict, text in _EXCEPTIONS.items():
        chosen = {c: [x for x in own if x.verdict == verdict] for c, own in by_code.items()}
        if cases := "; ".join(_cases(chosen, alone, words)):
            yield words(text, cases=cases)
    own_limits = (each.member for own in by_code.values() for each in own if each.own_limits)
    if members := list(dict.fromkeys(own_limits)):
        text = N_("Judged by your own limits, and not by the regulation's: {members}.")
        yield words(text, members=wording.some_of(members, words))
    if any(each.provisional for own in by_code.values() for each in own):
        yield words(msg("A star marks a verdict that rests on an assumption."))


def _cases(by_code: dict[str, list[_Outcome]], alone: bool, words: Language) -> Iterable[str]:
    for code, own in by_code.items():
        if own and alone:
            yield wording.starred(code, own[0].provisional)
        elif own:
            names = wording.some_of([wording.starred(x.member, x.provisional) for x in own], words)
            yield words(msg("{members} under {code}", members=names, code=code))
