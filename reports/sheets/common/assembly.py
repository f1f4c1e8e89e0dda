"""The order of every report: its first page, each member's chapters, and its appendix."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....designs.model.design import Design
from ....locales import Language, Message, msg
from ...blocks import Block, Cell, Chapter, Column, Heading, PageOf, Paragraph, Signatures, Table
from ...sheet import Sheet
from ...version import VERSION
from ..phrases.wording import code_name
from .appendix import Appendix
from .ledger import Ledger, member_anchor
from .links import Links

_Answer = TypeVar("_Answer")
_REACTIONS_ELSEWHERE = msg(
    "“zelbet report” works out the reactions that members carry. The live ones change in "
    "proportion to the live load."
)


class Report(NamedTuple):
    """What is known before anything is written. `full` asks for every section's working."""

    title: Message
    design: Design
    rules: Sequence[RuleSet]
    words: Language
    full: bool = False
    with_reactions: bool = False
    """Each member works out the reactions that others carry, and those refer to its page."""


def assemble(
    report: Report,
    opening: Callable[[], Iterable[Block]],
    answers: Sequence[_Answer],
    write_member: Callable[[Sequence[_Answer], Ledger], None],
) -> Sheet:
    """`answers` run member by member, each under every code. `opening` gives the conclusion."""
    design, words, count = report.design, report.words, len(report.rules)

    heading = Heading(_project_name(design) or words(report.title), 1)

    def chapters() -> Iterator[Chapter]:
        yield Chapter((heading, *letterhead(report), *opening()))
        appendix = Appendix(report.rules, len(design.members), words)
        links = Links.of(design) if report.with_reactions else Links()
        if design.has_load_path and not report.with_reactions:
            appendix.add_key(Paragraph(words(_REACTIONS_ELSEWHERE)))
        for number, member in enumerate(design.members):
            ledger = Ledger(member, number, appendix, report.full, links)
            write_member(answers[number * count : (number + 1) * count], ledger)
            yield from ledger.chapters
        yield appendix.chapter()

    return as_sheet(report, chapters)


def as_sheet(report: Report, chapters: Callable[[], Iterable[Chapter]]) -> Sheet:
    design, words = report.design, report.words
    date = words.date(design.date) if design.date else ""
    return Sheet(words(report.title), _project_name(design), date, words.code, chapters)


def _project_name(design: Design) -> str:
    return printable(design.title or (design.project and design.project.name) or "")


def letterhead(report: Report) -> Iterator[Block]:
    """The project, the program, and the lines to sign on."""
    words, project, name = report.words, report.design.project, _project_name(report.design)
    signers: tuple[str, ...] = ()
    if project:
        facts = (
            (msg("Project"), project.name),
            (msg("Address"), project.address),
            (msg("Client"), project.client),
            (msg("Project number"), project.number),
        )
        for label, text in facts:
            if text and printable(text) != name:
                yield Paragraph(f"{words(label)}: {printable(text)}")
        signers = printable(project.author or ""), printable(project.checker or "")
    yield Paragraph(words(msg("Computed with zelbet {version}.", version=VERSION)), small=True)
    yield Signatures((words(msg("Prepared by")), words(msg("Checked by"))), signers)


def matrix(
    rules: Sequence[RuleSet],
    rows: Iterable[tuple[str, Sequence[Cell]]],
    words: Language,
    *,
    pages: bool = False,
) -> Table:
    """Members against codes. With `pages`, for all the design's members, it is the contents too."""
    columns = [
        Column(words(msg("Member")), 0.8),
        *(Column(code_name(r, words), 1.5) for r in rules),
    ]
    cells = [(printable(member), *found) for member, found in rows]
    if not pages:
        return Table(tuple(columns), tuple(cells))
    columns.append(Column(words(msg("Page")), 0.3 + 0.05 * len(rules), right=True))
    return Table(tuple(columns), tuple((*row, page_of(i)) for i, row in enumerate(cells)))


def page_of(member: int) -> PageOf:
    """Where the chapters of the design's member with this index begin."""
    return PageOf(member_anchor(member), member_anchor(member), f"#{member + 1}")
