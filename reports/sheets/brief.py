"""A check in brief: one page a member, with the codes side by side."""

from collections.abc import Sequence

from ...checks.engine import Results
from ...checks.results.result import Result
from ...checks.results.working import data_at
from ...locales import Language, msg
from ..blocks import Chapter, Heading, Paragraph
from ..figures.section import section_figure
from ..sheet import Sheet
from .check import TITLE
from .common import assembly, data, wording
from .compare import checks_against_codes, reservations


def brief_sheet(results: Results, words: Language) -> Sheet:
    chapters = (_chapter(found, words) for found in results.by_member())
    return assembly.assemble(TITLE, results.design, words, chapters)


def _chapter(results: Sequence[Result], words: Language) -> Chapter:
    detail = next((each.detail for each in results if each.detail.stations), results[0].detail)
    member = detail.member
    blocks = [*checks_against_codes(results, words), *data.description(member, words)]
    if detail.stations:
        station = detail.twins.get(detail.station, detail.station)
        if place := wording.place(detail.location(station).id, words):
            blocks.append(Heading(words(msg("Section: {place}", place=place)), 3))
        given = [datum for datum in data_at(detail, station) if datum.given is not None]
        cut = detail.batch.station(station)
        blocks.append(section_figure(cut.member.section, cut.steel, words))
        rows = data.data_table(given, words, data.other_rows(member, words)).rows
        blocks.append(Paragraph(" ".join(f"{row[0]}: {row[2]}." for row in rows), small=True))
    regulation = wording.code_name(detail.rules, words) if len(results) == 1 else ""
    return assembly.chapter(
        member.name, regulation, [*blocks, *reservations(results, words)], words
    )
