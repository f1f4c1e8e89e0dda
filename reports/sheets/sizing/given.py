"""A member's own chapter: what is given, and what is left open."""

from collections.abc import Iterator, Sequence

from ....checks.results.detail import Detail
from ....checks.results.member_data import MemberData, member_data
from ....designs.model.design import open_paths
from ....designs.model.member import Member
from ....locales import N_, Language, msg
from ....sizing.result import Sized
from ....sizing.working.in_order import SizingWorking
from ....working.entries import Datum
from ...blocks import Block, Paragraph, Table
from ..common import data
from ..common.ledger import Ledger
from ..common.load_table import load_table
from ..common.member import introduction
from ..phrases.lists import all_of

_OPEN = {"depth": N_("the depth"), "diameter": N_("the diameter"), "web": N_("the web's width")}
_MEANINGS = {
    "d": msg("Full depth"),
    "h": msg("Effective depth"),
    "x": msg("Neutral axis, from the compressed face"),
    "F": msg("Tension steel needed"),
    "F_b": msg("Area of the concrete"),
    "e_s": msg("Spacing of the stirrups"),
}
"""For the list of symbols. The line that first has one of these speaks only of its own case."""


def add_given(sizings: Sequence[Sized], workings: Sequence[SizingWorking], ledger: Ledger) -> None:
    member, words = sizings[0].given, ledger.words
    ledger.add(introduction(member, words))
    conventions = dict.fromkeys(words(each) for sized in sizings for each in sized.conventions)
    if sentences := [*_left_open(member, words), *conventions]:
        ledger.add([Paragraph(" ".join(sentences))])
    for symbol, text in _MEANINGS.items():
        ledger.appendix.add_datum(Datum(symbol, symbol, 0, "", text, None, None))
    if detail := next(filter(None, (sized.detail for sized in sizings)), None):
        found = _data(detail, workings)
        for datum, _ in found.data:
            ledger.appendix.add_datum(datum)
        ledger.add([*data.member_tables(member, found, words), *_loads(member, detail, words)])


def _data(detail: Detail, workings: Sequence[SizingWorking]) -> MemberData:
    """Those of a finished member that are the same for any design of it."""
    given = [datum for each in workings for datum in each.given]
    parts = [part for each in workings for part in each.parts]
    # What holds only at some sections, as a frame column's depth does, must not count as shared.
    placed = {(d.symbol, d.value) for d, at in member_data(detail, (), parts).data if at}
    found = member_data(detail, (d for d in given if (d.symbol, d.value) not in placed), parts)
    values = {(datum.symbol, datum.value) for datum in given}
    # Unequal spans are listed under symbols of their own.
    kept = [(d, at) for d, at in found.data if d.name == "l" or (d.symbol, d.value) in values]
    return found._replace(data=kept, steel=[])


def _left_open(member: Member, words: Language) -> Iterator[str]:
    paths = list(open_paths(member))
    names = [words(_OPEN[key]) for key in member.section.open_keys]
    if any(path[0] != "section" for path in paths):
        names.append(words(msg("the bars")))
    if names:
        yield words(msg("To be found: {what}.", what=all_of(names, words)))


def _loads(member: Member, detail: Detail, words: Language) -> Iterator[Block]:
    """The own weight of an open section and the sums are worked out under each regulation."""
    for block in () if member.carries else load_table(detail, words):
        if not (isinstance(block, Table) and member.section.open_keys):
            yield block
            continue
        titles, as_given = [column.title for column in block.columns], words(msg("As given"))
        if as_given in titles:
            yield block._replace(
                rows=tuple(row for row in block.rows if row[titles.index(as_given)])
            )
