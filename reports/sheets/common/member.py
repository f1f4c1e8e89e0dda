"""What a report says of a member: once for itself, and then under each regulation."""

from collections.abc import Iterable, Iterator, Sequence

from ....checks.results.decisive import deciding, worth_working
from ....checks.results.detail import Detail
from ....checks.results.member_data import member_data
from ....checks.results.result import Result
from ....checks.results.working import SheetWorking, sheet_working
from ....designs.errors import printable
from ....designs.model.member import Member
from ....locales import Language, msg
from ....working.entries import Conclusion, DataTable, UnderLoads
from ....working.figures import SectionSketch
from ....working.parts import Entry, Part
from ...blocks import Block, Heading, Paragraph
from ...figures import member as figures
from ..phrases import verdict, wording
from ..phrases.description import description
from ..phrases.locations import place_names
from . import data, statics
from .checks_table import checks_table, off_peak_remark
from .ledger import Ledger
from .load_table import load_table
from .working import part_remarks

_RUN_THROUGH = "bars-run-through"


def add_checks(results: Sequence[Result], ledger: Ledger) -> None:
    """The rest of a member's own chapter, which is open, and a chapter for each of its results."""
    workings = [working_of(result.detail, ledger.full) for result in results]
    add_member([result.detail for result in results], workings, ledger)
    for result, working in zip(results, workings, strict=True):
        ledger.start(result.detail.rules)
        ledger.add([verdict.banner(result, ledger.words)])
        add_check(result, working, ledger)


def working_of(detail: Detail, full: bool) -> SheetWorking:
    return sheet_working(detail, worth_working(detail, full))


def add_member(details: Sequence[Detail], workings: Sequence[SheetWorking], ledger: Ledger) -> None:
    """What it is, its data and its loads, and its statics under the first code that covers it."""
    words = ledger.words
    covered = [(d, w) for d, w in zip(details, workings, strict=True) if d.stations]
    first = covered[0][0] if covered else details[0]
    ledger.add([*introduction(first.member, words), *figures.drawings(first, words)])
    add_data(first, workings, ledger)
    if first.member.loads or first.member.carries:
        ledger.add([Heading(words(msg("Loads and statics"))), *figures.scheme(first, words)])
    ledger.add_once(load_table(first, words, ledger.links))
    if covered:
        add_statics(*covered[0], ledger)
    else:
        add_passed_down(first, ledger)
    if covered:
        every = [detail for detail, _ in covered]
        ledger.add([*figures.envelopes(every, words), *figures.permitted_forces(every, words)])


def introduction(member: Member, words: Language) -> Iterator[Block]:
    yield Paragraph(description(member, words))
    if member.remarks:
        yield Paragraph(words(msg("Remarks: {text}", text=printable(member.remarks))))


def add_data(detail: Detail, workings: Iterable[SheetWorking], ledger: Ledger) -> None:
    """All that the user gave, and all else that the workings read."""
    workings = list(workings)
    shared = (datum for each in workings for datum in each.data)
    parts = [part for each in workings for part in (*each.loads, *each.cases, *each.sections)]
    found = member_data(detail, shared, parts)
    for datum in (datum for each in found.steel for datum in each.data):
        ledger.appendix.add_datum(datum)  # the other data are named in their table
    ledger.add(data.member_tables(detail.member, found, ledger.words))


def add_statics(detail: Detail, working: SheetWorking, ledger: Ledger) -> None:
    """From the loads to the forces, as far as the ledger has not printed it."""
    words = ledger.words
    add_load_working(detail, working, ledger)
    tables = list(statics.reactions(detail, words))
    for key in statics.how_reactions_act(detail.member, words) if tables else ():
        ledger.appendix.add_key(key)
    if len(detail.stations) > 1:  # or else its forces were only just worked out
        tables += statics.forces_table(detail, words)
    if new := list(filter(ledger.is_new, tables)):
        ledger.add([Heading(words(msg("Worst of all load cases")), 3), *new])
    add_passed_down(detail, ledger)


def add_passed_down(detail: Detail, ledger: Ledger) -> None:
    """The working of the reactions that other members carry, as far as it is new."""
    name = detail.member.name
    if name in ledger.links.numbers:
        from ....checks.results.statics.passed_down import passed_down

        ledger.add_once([ledger.links.anchor(name)])
        supports, relieving = ledger.links.supports[name], ledger.links.relieving.get(name, ())
        for part in passed_down(detail, supports, relieving):
            under = next(iter(part.entries), None)
            if isinstance(under, UnderLoads) and part.title:  # the live loads that are on
                on = statics.load_case(under, detail.member, ledger.words, with_dead=False)
                head = [Heading(f"{ledger.words(part.title)} ({on})", 3)]
                ledger.add_working([Part(None, entries=part.entries[1:])], head=head)
            else:
                ledger.add_working([part])


def add_load_working(detail: Detail, working: SheetWorking, ledger: Ledger) -> None:
    ledger.assume(wording.all_reasons(detail, ledger.words))
    # In the member's own chapter, the first part goes on from the table of loads.
    untitled = [part._replace(title=None) for part in working.loads[:1] if not ledger.regulation]
    ledger.add_working([*untitled, *working.loads[len(untitled) :]])
    add_load_cases(detail, working.cases, ledger)


def add_check(result: Result, working: SheetWorking, ledger: Ledger) -> None:
    """All that follows the verdict: what is new of the statics and the sections, and the checks."""
    detail, words = result.detail, ledger.words
    ledger.appendix.add_result(result)
    if not detail.stations:
        return
    if detail.member.carries and ledger.links.numbers:  # a code may bring other reactions
        ledger.add_once(load_table(detail, words, ledger.links))
    add_statics(detail, working, ledger)
    add_sections(detail, working.sections, ledger)
    ledger.add(
        [Heading(words(msg("Checks")), 3), checks_table(detail, words, is_new=ledger.is_new)]
    )
    ledger.add(off_peak_remark(detail, words))
    decides = wording.deciding_check(result)
    said = wording.why(decides, detail.rules, words) if decides else ""
    failures = verdict.explanations(result, words, ("fail",))
    ledger.add(Paragraph(each) for each in failures if not (said and each.endswith(said)))
    # By default they are given once, and only where a result takes the bars to run far enough.
    wanted = ledger.full or (_RUN_THROUGH in detail.assumptions and ledger.is_new(_RUN_THROUGH))
    if wanted and (lengths := list(statics.lengths_of_bars(detail, words))):
        ledger.add_once(lengths)
        ledger.appendix.add_key(Paragraph(words(statics.HOW_BARS_END)))


def add_sections(detail: Detail, sections: Iterable[Part], ledger: Ledger) -> None:
    """The table holds every check, so only one that decides or fails is also a line."""
    key = deciding(detail)
    decides = detail.checks[key] if key else None

    def shown(entry: Entry) -> bool:
        if isinstance(entry, Conclusion) and not ledger.full:
            figures = entry.value, entry.limit
            return not entry.met or bool(decides and figures == (decides.value, decides.limit))
        if isinstance(entry, SectionSketch):
            return _is_bent(entry) and ledger.is_new(_drawn(entry, ledger.full))
        return not isinstance(entry, DataTable)

    # A member's only section needs no heading under the verdict.
    parts = (
        part if part.locations or part.qualifier else part._replace(title=None) for part in sections
    )
    ledger.add_working(parts, shown=shown)


def _is_bent(sketch: SectionSketch) -> bool:
    """An even stress needs no diagram."""
    return bool(sketch.stresses and sketch.stresses.top != sketch.stresses.bottom)


def _drawn(sketch: SectionSketch, full: bool) -> object:
    """A section's stresses are drawn once for each sign of the moment, unless all are wanted."""
    assert sketch.stresses
    steel = tuple((row.area, row.depth) for row in sketch.steel)
    return steel, sketch.stresses if full else sketch.stresses.top > sketch.stresses.bottom


def add_load_cases(detail: Detail, cases: Iterable[Part], ledger: Ledger) -> None:
    """Each under its name and its remarks. It is sketched the first time."""
    words, member = ledger.words, detail.member
    for case in cases:
        under, *steps = case.entries
        assert isinstance(under, UnderLoads)
        title = words(msg("Load case: {loads}", loads=statics.load_case(under, member, words)))
        if member.cross_span:  # each direction is worked apart
            title += f" ({place_names(case.locations, words, member)})"
        sketch = figures.load_case(member, under, words) if ledger.is_new(title) else None
        head: list[Block] = [Heading(title, 3), *part_remarks(case, words)]
        ledger.add_working(
            [Part(None, entries=tuple(steps))], head=[*head, sketch] if sketch else head
        )
