"""A check in brief: a page a member, with its loads, and the codes side by side."""

from collections.abc import Iterator, Sequence

from ....checks.engine import Results
from ....checks.results.check_result import CheckResult
from ....checks.results.decisive import deciding, worst_of_each
from ....checks.results.member_data import member_data
from ....checks.results.result import Result
from ....designs.errors import printable
from ....locales import N_, Language, msg
from ....working.figures import Binding
from ...blocks import Block, Bullets, Cell, Chapter, Column, Heading, StatusCell, Table
from ...figures.section import section_figure
from ...sheet import Sheet
from ..common import assembly, data, statics
from ..common.appendix import disclaimer
from ..common.load_table import load_table
from ..common.member import introduction
from ..phrases import verdict, wording
from ..phrases.locations import place_name
from ..phrases.notices import Notices
from .sheet import TITLE

_FORCES = {
    "M": (N_("Moment there"), "kg*m"),
    "N": (N_("Axial force there"), "kg"),
}
_Row = tuple[Cell, ...]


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
    key = deciding(detail)
    here = detail.batch.station(key[0] if key else detail.first)
    binding = Binding.of(here.member, here.reinforcement.stirrups)
    figure = section_figure(here.member.section, here.steel, words, None, binding)
    place = place_name(here.cut.location.id, words, member)
    yield (
        figure._replace(caption=f"{wording.capitalised(place)}. {figure.caption}")
        if place
        else figure
    )
    yield data.in_one_paragraph(member, member_data(detail, (), ()), words)
    yield from load_table(detail, words)
    codes = (Column(wording.code_name(each.detail.rules, words)) for each in results)
    verdicts: _Row = (
        words(msg("Verdict")),
        *(wording.verdict_cell(each, words) for each in results),
    )
    rows = verdicts, *_at_the_deciding_check(results, words), *_checks(results, words)
    yield Table((Column("", 1.45), *codes), rows)
    yield Bullets(tuple(_reservations(results, words)))
    yield disclaimer(words)


def _at_the_deciding_check(results: Sequence[Result], words: Language) -> Iterator[_Row]:
    """Its two sides, its section's forces under its load case, and the member's greatest shear."""
    keys = [(result.detail, wording.named_check(result)) for result in results]
    sides = [_sides(detail.checks[key], words) if key else "" for detail, key in keys]
    if any(sides):
        yield words(msg("Its value / limit")), *sides
    keys = [(d, key if key and not d.rules.checks[key[1]].once else None) for d, key in keys]
    for name, (label, unit) in _FORCES.items() if results[0].detail.member.loads else ():
        values = [detail.value(name, key[0]) if key else 0 for detail, key in keys]
        cells = [statics.with_si(x, unit, words) if abs(x) > 0 else "" for x in values]
        if any(cells):
            yield words(label), *cells
    if results[0].detail.member.loads and any(shears := list(map(_greatest_shear, results))):
        cells = [statics.with_si(x, "kg", words) if x else "" for x in shears]
        yield words(msg("Greatest shear force")), *cells


def _greatest_shear(result: Result) -> float:
    detail = result.detail
    return max((detail.values(i).get("shear", 0) for i in detail.stations), default=0)


def _sides(check: CheckResult, words: Language) -> str:
    if check.value is None:
        return ""
    digits = wording.compared(check)
    if check.limit is None:
        return f"{words.quantity(check.value, check.unit)} / –"
    return (
        f"{words.number(check.value, digits)} / {words.quantity(check.limit, check.unit, digits)}"
    )


def _checks(results: Sequence[Result], words: Language) -> Iterator[_Row]:
    """The utilisation of each where it is worst. The requirements that are met share a row."""
    rows: dict[str, dict[str, StatusCell]] = {}
    met: dict[str, StatusCell] = {}
    for result in (each for each in results if each.detail.stations):
        detail = result.detail
        for key in worst_of_each(detail).values():
            check = detail.checks[key]
            notes = wording.reasons(detail.doubts(*key), detail.rules, words)
            cell = wording.check_status(check, words)._replace(notes=notes)
            if check.kind == "requirement" and check.status == "pass":
                before = met.get(result.code, cell)
                starred = cell if check.provisional else before
                met[result.code] = starred._replace(
                    notes=tuple(dict.fromkeys(before.notes + notes))
                )
            elif check.kind != "note" and check.status != "not-regulated":
                if check.utilisation is not None:
                    share = wording.utilisation(check.utilisation, not check.met, words)
                    share += "" if check.met else " > 1"
                    cell = cell._replace(text=wording.starred(share, check.provisional))
                name = wording.check_name(check, detail.rules, words, placed=False)
                rows.setdefault(name, {})[result.code] = cell
    if met:
        rows[words(msg("Other requirements"))] = met
    for name, cells in rows.items():
        yield name, *(cells.get(result.code, "") for result in results)


def _reservations(results: Sequence[Result], words: Language) -> Notices:
    """Why a check fails or is not made, and any warning. A starred figure has its footnote."""
    notices = Notices(1, [each.detail.rules for each in results], words)
    for result in results:
        why = verdict.explanations(result, words, ("fail", "not-checked", "not-regulated"))
        notices.add_for(result, [*why, *verdict.warnings(result, words)])
    return notices
