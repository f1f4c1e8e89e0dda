"""The calculation sheet: one chapter for each member and regulation."""

from collections.abc import Iterator, Sequence

from ...checks import diagrams
from ...checks.engine import Results
from ...checks.results.analysis import LoadedPoint
from ...checks.results.detail import Detail
from ...checks.results.result import Result
from ...checks.results.trace import Datum
from ...checks.results.working import Part, working
from ...designs.notation.units import in_unit
from ...locales import Language, msg
from ...working.steps import Step
from .. import maths
from ..blocks import Block, Bullets, Chapter, Figure, Heading
from ..figures.beam import beam_figure
from ..figures.plot import Curve, Spot, plot
from ..figures.section import section_figure
from ..sheet import Sheet
from .common import assembly, data, statics, verdict, wording
from .common.working import conclusion_line, step_line

TITLE = msg("Calculation sheet")
_MOST_DETAILED = 24
"""With more results than this, the terminal shows the matrix alone."""
_UNCHECKED = ("not-checked", "not-regulated")


def check_sheet(results: Results, words: Language) -> Sheet:
    opening = overview(results, words) if len(results) > 1 else []
    chapters = (check_chapter(result, words) for result in results)
    return assembly.assemble(TITLE, results.design, words, chapters, opening)


def overview(results: Results, words: Language) -> list[Block]:
    """The matrix of members against codes."""
    rows = (
        (found[0].member, [wording.verdict_cell(result, words) for result in found])
        for found in results.by_member()
    )
    return assembly.matrix(results.rules, rows, words)


def check_summary(results: Results, words: Language, trace: bool) -> Iterator[Block]:
    """For the terminal: each result's checks, and last the matrix."""
    for result in results if trace or len(results) <= _MOST_DETAILED else ():
        yield Heading(wording.title(result.member, result.detail.rules, words))
        if result.detail.stations:
            if trace:
                yield from statics.reactions(result.detail, words)
                yield from _working(result.detail, working(result.detail), words, figures=False)
            yield verdict.checks_table(result, words, clauses=False)[0]
            if trace:
                yield from statics.lengths_of_bars(result.detail, words)
        notes = [*verdict.explanations(result, words, ("fail", *_UNCHECKED))]
        notes += verdict.assumptions(result, words, brief=not trace)
        yield Bullets(tuple(dict.fromkeys(notes)))
    yield Heading(words(msg("Verdicts")))
    yield from overview(results, words)


def check_chapter(result: Result, words: Language) -> Chapter:
    blocks = [verdict.banner(result, words), *check_blocks(result, words)]
    return assembly.chapter(
        result.member, wording.code_name(result.detail.rules, words), blocks, words
    )


def check_blocks(result: Result, words: Language, *more_sources: str) -> Iterator[Block]:
    """All that follows the verdict: data, figures, working, checks, assumptions and sources."""
    detail, member = result.detail, result.detail.member
    yield Heading(words(msg("Data")))
    yield from data.description(member, words)
    if parts := working(detail):
        yield data.data_table(_shared_data(parts), words, data.other_rows(member, words))
        if envelopes := diagrams.envelopes(detail):
            yield beam_figure(member, envelopes, words)
        yield from statics.reactions(detail, words)
        yield from _working(detail, parts, words, figures=True)
        yield Heading(words(msg("Checks")))
        yield from verdict.checks_table(result, words)
        yield from _region(detail, words)
        yield from statics.lengths_of_bars(detail, words)
        failed = verdict.explanations(result, words, ("fail",))
        yield from assembly.listed(msg("Why checks fail"), failed, words)
        unchecked = verdict.explanations(result, words, _UNCHECKED)
        yield from assembly.listed(msg("Not checked"), unchecked, words)
        yield from assembly.listed(msg("Assumptions"), verdict.assumptions(result, words), words)
    yield from assembly.sources([detail.rules], words, *more_sources)


def _station_figure(detail: Detail, station: int, words: Language) -> Figure:
    cut, plane = detail.batch.station(station), diagrams.stress_plane(detail, station)
    return section_figure(cut.member.section, cut.steel, words, plane)


def _shared_data(parts: Sequence[Part]) -> list[Datum]:
    """The data that does not change from section to section."""
    first, *others = parts
    elsewhere = [{(datum.symbol, datum.value) for datum in part.data} for part in others]
    return [
        datum
        for datum in first.data
        if all(datum.layer is None and (datum.symbol, datum.value) in each for each in elsewhere)
    ]


def _working(detail: Detail, parts: list[Part], words: Language, figures: bool) -> Iterator[Block]:
    shared = {datum.symbol for datum in _shared_data(parts)}
    for before, part in zip([None, *parts], parts, strict=False):
        again = before is not None and before.location == part.location
        heading = msg("Working")
        if part.location.id:
            heading = msg("Working: {place}", place=wording.places(detail, part.station, words))
        if again:
            heading = msg("{working}, where the steel differs", working=heading)
        if part.location.id or again:
            yield Heading(words(heading), 2 if figures else 3)
        if figures:
            if own := [datum for datum in part.data if datum.symbol not in shared]:
                yield data.data_table(own, words)
            yield _station_figure(detail, part.station, words)
        if figures and not (part.location.id or again):
            yield Heading(words(heading))
        for line in part.lines:
            if isinstance(line, Step):
                yield step_line(line, words)
            elif isinstance(line, LoadedPoint):
                spans = len(detail.member.beam.spans)
                yield Heading(statics.section_and_case(line, part.location, spans, words), 3)
            else:
                yield conclusion_line(line, detail.rules, words)


def _region(detail: Detail, words: Language) -> Iterator[Figure]:
    forces = detail.member.forces
    column = detail.member.type == "column"
    if not (column and forces and forces.moment and forces.axial and forces.axial > 0):
        return
    moments, axials = diagrams.permitted_region(detail)
    curve = Curve([0, *in_unit(moments, "t*m"), 0], [0, *in_unit(axials, "t"), 0], filled=True)
    spot = Spot(in_unit(forces.moment, "t*m"), in_unit(forces.axial, "t"), words(msg("the load")))
    axes = maths.with_unit("M", "t*m", words), maths.with_unit("N", "t", words)
    caption = msg("The forces that the limits on normal stress and buckling permit (shaded).")
    yield plot(words(caption), [curve], axes, words, [spot], height=170)
