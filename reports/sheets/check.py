"""The calculation sheet: one chapter for each member and regulation."""

from collections.abc import Iterator

from ...checks import diagrams
from ...checks.engine import Results
from ...checks.results.detail import Detail
from ...checks.results.result import Result
from ...checks.results.working import working
from ...designs.notation.units import in_unit
from ...locales import Language, msg
from .. import maths
from ..blocks import Block, Bullets, Chapter, Figure, Heading
from ..figures.beam import beam_figure
from ..figures.plot import Curve, Spot, plot
from ..sheet import Sheet
from .common import assembly, data, statics, verdict, wording
from .common.working import terminal_working, working_blocks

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
    if trace or len(results) <= _MOST_DETAILED:
        for result in results:
            yield from _one_result(result, words, trace)
    yield Heading(words(msg("Verdicts")))
    yield from overview(results, words)


def _one_result(result: Result, words: Language, trace: bool) -> Iterator[Block]:
    yield Heading(wording.title(result.member, result.detail.rules, words))
    if result.detail.stations:
        if trace:
            yield from statics.reactions(result.detail, words)
            yield from terminal_working(working(result.detail).parts, words)
        yield verdict.checks_table(result, words, clauses=False)[0]
        if trace:
            yield from statics.lengths_of_bars(result.detail, words)
    notes = [*verdict.explanations(result, words, ("fail", *_UNCHECKED))]
    notes += verdict.assumptions(result, words, brief=not trace)
    yield Bullets(tuple(dict.fromkeys(notes)))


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
    shared_data, parts = working(detail)
    if parts:
        yield data.data_table(shared_data, words, data.other_rows(member, words))
        if envelopes := diagrams.envelopes(detail):
            yield beam_figure(member, envelopes, words)
        yield from statics.reactions(detail, words)
        yield from working_blocks(parts, words)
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
