"""A member's own chapter: what is given, and what is left open."""

from collections.abc import Iterator, Sequence

from ....checks.results.detail import Detail
from ....checks.results.member_data import LOADS, MemberData
from ....checks.results.trace import in_order
from ....designs.model.design import open_paths
from ....designs.model.member import Member
from ....locales import N_, Language, msg
from ....sizing.result import Sized
from ....sizing.working.in_order import SizingWorking
from ...blocks import Block, Paragraph, Table
from ..common import data, wording
from ..common.ledger import Ledger
from ..common.load_table import load_table
from ..common.member import introduction

_OPEN = {"depth": N_("the depth"), "diameter": N_("the diameter"), "web": N_("the web's width")}


def add_given(sizings: Sequence[Sized], workings: Sequence[SizingWorking], ledger: Ledger) -> None:
    member, words = sizings[0].given, ledger.words
    first, *remarks = introduction(member, words)
    assert isinstance(first, Paragraph)
    conventions = dict.fromkeys(words(each) for sized in sizings for each in sized.conventions)
    ledger.add(
        [Paragraph(" ".join([first.text, *_left_open(member, words), *conventions])), *remarks]
    )
    given = {(d.symbol, d.value): d for each in workings for d in each.given if d.name not in LOADS}
    for datum in given.values():
        ledger.appendix.add_datum(datum)
    if given:
        found = MemberData([(datum, ()) for datum in in_order(given.values())], [], {})
        ledger.add(data.member_tables(member, found, words))
    if detail := next(filter(None, (sized.detail for sized in sizings)), None):
        ledger.add(_loads(member, detail, words))


def _left_open(member: Member, words: Language) -> Iterator[str]:
    paths = list(open_paths(member))
    names = [words(_OPEN[key]) for key in member.section.open_keys]
    if any(path[0] != "section" for path in paths):
        names.append(words(msg("the bars")))
    if names:
        yield words(msg("To be found: {what}.", what=wording.all_of(names, words)))


def _loads(member: Member, detail: Detail, words: Language) -> Iterator[Block]:
    """The own weight of an open section and the sums are worked out under each regulation."""
    for block in load_table(detail, words):
        if not (isinstance(block, Table) and member.section.open_keys):
            yield block
            continue
        titles, as_given = [column.title for column in block.columns], words(msg("As given"))
        if as_given in titles:
            yield block._replace(
                rows=tuple(row for row in block.rows if row[titles.index(as_given)])
            )
