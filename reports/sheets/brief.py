"""A check in brief: a page a member, with its loads, and the codes side by side."""

from collections.abc import Iterator, Sequence

from ...checks.engine import Results
from ...checks.results.decisive import deciding
from ...checks.results.member_data import member_data
from ...checks.results.result import Result
from ...designs.errors import printable
from ...locales import N_, Language
from ..blocks import Block, Bullets, Cell, Chapter, Heading
from ..figures import member as figures
from ..sheet import Sheet
from .check import TITLE
from .common import assembly, data, statics, verdict, wording
from .common.appendix import disclaimer
from .common.load_table import load_table
from .common.member import introduction
from .compare import checks_against_codes

_FORCES = {
    "M": (N_("Moment at the governing check"), "kg*m"),
    "Q": (N_("Shear force at the governing check"), "kg"),
    "N": (N_("Axial force at the governing check"), "kg"),
}


def brief_sheet(results: Results, words: Language) -> Sheet:
    report = assembly.Report(TITLE, results.design, results.rules, words)

    def chapters() -> Iterator[Chapter]:
        for number, own in enumerate(results.by_member()):
            member = printable(own[0].member)
            regulation = wording.code_name(own[0].detail.rules, words) if len(own) == 1 else ""
            head = [] if number else assembly.letterhead(report)
            heading = Heading(" · ".join(filter(None, (member, regulation))), 1)
            yield Chapter((heading, *head, *_blocks(own, words)), member, regulation)

    return assembly.as_sheet(report, chapters)


def _blocks(results: Sequence[Result], words: Language) -> Iterator[Block]:
    detail = next((each.detail for each in results if each.detail.stations), results[0].detail)
    member = detail.member
    yield from introduction(member, words)
    yield from figures.drawings(detail, words)[-1:]
    yield data.in_one_paragraph(member, member_data(detail, (), ()), words)
    yield from load_table(detail, words)
    table = checks_against_codes(results, words)
    verdicts, *checks = table.rows
    yield table._replace(rows=(verdicts, *_forces(results, words), *checks))
    yield Bullets(tuple(_reservations(results, words)))
    yield disclaimer(words)


def _forces(results: Sequence[Result], words: Language) -> Iterator[tuple[Cell, ...]]:
    """Those at the section and under the load case of each code's deciding check."""
    if not results[0].detail.member.loads:
        return
    details = [result.detail for result in results]
    stations = [key[0] if (key := deciding(detail)) else None for detail in details]
    for name, (label, unit) in _FORCES.items():
        values = [
            0 if i is None else d.value(name, i) for d, i in zip(details, stations, strict=True)
        ]
        if any(abs(value) > 0 for value in values):
            yield (
                words(label),
                *(statics.with_si(x, unit, words) if abs(x) > 0 else "–" for x in values),
            )


def _reservations(results: Sequence[Result], words: Language) -> Iterator[str]:
    """Why a check fails or is not made, and any warning. A starred figure has its footnote."""
    codes: dict[str, list[str]] = {}
    for result in results:
        rules = result.detail.rules
        found = [*verdict.explanations(result, words, ("fail", "not-checked"))]
        if not result.detail.stations:
            found += verdict.findings(result, words)
        assumed = verdict.assumptions(result, words, brief=True)
        for text in *found, *(each for each in assumed if not each.endswith(wording.PROVISIONAL)):
            codes.setdefault(text, []).append(wording.code_name(rules, words))
    return (f"{', '.join(names)}: {text}" for text, names in codes.items())
