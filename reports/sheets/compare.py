"""The codes side by side."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...checks.comparison import Difference, differences
from ...checks.engine import Results
from ...checks.results.check_result import CheckResult
from ...checks.results.result import Result
from ...designs.errors import printable
from ...locales import Language, msg
from .. import maths
from ..blocks import Block, Bullets, Cell, Column, Heading, StatusCell, Table
from ..figures.bars import ChartRow, bar_chart
from ..sheet import Sheet
from .check import opening, overview
from .common import assembly, wording
from .common.ledger import Ledger
from .common.lines import step_line
from .common.member import introduction

_SEVERITY = {"fail": 2, "not-checked": 1}
_MOST_DETAILED = 50


def comparison_sheet(results: Results, words: Language, full: bool = False) -> Sheet:
    title = msg("Comparison of regulations")
    report = assembly.Report(title, results.design, results.rules, words, full)
    return assembly.assemble(report, lambda: opening(results, words), results, _write)


def comparison_summary(results: Results, words: Language) -> Iterator[Block]:
    """For the terminal."""
    if len(results.design.members) <= _MOST_DETAILED:
        for found in results.by_member():
            yield Heading(printable(found[0].member))
            yield checks_against_codes(found, words)[0]
            yield Bullets(tuple(_account(found, words)))
    yield Heading(words(msg("Verdicts")))
    yield overview(results, words)


def _write(results: Sequence[Result], ledger: Ledger) -> None:
    words = ledger.words
    entries = [
        ChartRow(_name(result, words), result.utilisation, wording.verdict_cell(result, words).text)
        for result in results
    ]
    caption = words(msg("Utilisation of the governing check under each regulation."))
    blocks = [
        *introduction(results[0].detail.member, words),
        bar_chart(caption, entries, words(msg("limit"))),
        Heading(words(msg("Checks"))),
        *checks_against_codes(results, words),
        *wording.listed(msg("Why the regulations differ"), _account(results, words), words),
    ]
    ledger.start()
    ledger.add(blocks)
    for result in results:
        ledger.appendix.add_result(result, brief=True)


def _name(result: Result, words: Language) -> str:
    return wording.code_name(result.detail.rules, words)


def checks_against_codes(results: Sequence[Result], words: Language) -> list[Block]:
    """Each check at its worst section, as value / limit."""
    worst = [_worst(result) for result in results]
    named = {
        id_: (check, result.detail.rules)
        for found, result in zip(worst, results, strict=True)
        for id_, check in found.items()
    }
    rows: list[tuple[Cell, ...]] = [
        (words(msg("Verdict")), *(wording.verdict_cell(result, words) for result in results))
    ]
    for id_, (check, rules) in sorted(named.items(), key=lambda each: each[1][0].kind != "stress"):
        cells = (_cell(found[id_], words) if id_ in found else "" for found in worst)
        rows.append((wording.check_name(check, rules, words, placed=False), *cells))
    codes = (Column(_name(result, words), 1.1) for result in results)
    first = Column(words(msg("Check: utilisation, value / limit")))
    return assembly.with_footnote(Table((first, *codes), tuple(rows)), words)


def _worst(result: Result) -> dict[str, CheckResult]:
    checks = [check for check in result.checks if check.kind != "note" and result.detail.stations]
    return {
        id_: max((check for check in checks if check.id == id_), key=_severity)
        for id_ in dict.fromkeys(check.id for check in checks)
    }


def _severity(check: CheckResult) -> tuple[int, float]:
    """A failure with no utilisation is the worst of all."""
    ratio = math.inf if check.utilisation is None else round(check.utilisation, 9)
    return _SEVERITY.get(check.status, 0), ratio if check.status in ("pass", "fail") else 0


def _cell(check: CheckResult, words: Language) -> StatusCell:
    status, place = wording.check_status(check, words), wording.place(check.location, words)
    if check.value is None or check.limit is None:
        return status._replace(detail=place)
    digits = wording.compared(check)
    value, limit = (
        words.number(check.value, digits),
        words.quantity(check.limit, check.unit, digits),
    )
    if check.utilisation is not None and (check.kind == "stress" or not check.met):
        share = wording.utilisation(check.utilisation, not check.met, words)
        share = share if check.met else f"{share} > 1"
        status = status._replace(text=wording.starred(share, check.provisional))
    return status._replace(detail="; ".join(filter(None, (f"{value} / {limit}", place))))


def _account(results: Sequence[Result], words: Language) -> Iterator[str]:
    """What governs under each code, and the values at which the codes part ways."""
    governing: dict[str, list[str]] = {}
    for result in results:
        rules, code = result.detail.rules, _name(result, words)
        if check := result.detail.governing:
            governing.setdefault(wording.check_name(check, rules, words), []).append(code)
        elif not result.detail.stations:
            yield f"{code}: {wording.why(result.checks[0], rules, words)}"
    for name, codes in governing.items():
        yield words(
            msg("{codes}: the governing check is “{check}”.", codes=tuple(codes), check=name)
        )
    names = {result.code: _name(result, words) for result in results}
    yield from (_difference(each, names, words) for each in differences(results))


def _difference(difference: Difference, names: dict[str, str], words: Language) -> str:
    alike: dict[str, list[str]] = {}
    for code, step in difference.steps.items():
        line = step_line(
            replace(step, formula=step.formula if step.kind == "formula" else None), words
        )
        shown = str(maths.joined("=", [*filter(None, [line.formula or line.numbers]), line.result]))
        shown = wording.starred(shown, code in difference.provisional)
        alike.setdefault(shown, []).append(names[code])
    each = "; ".join(f"{', '.join(codes)}: {shown}" for shown, codes in alike.items())
    return f"{printable(words(difference.text))}. {each}."
