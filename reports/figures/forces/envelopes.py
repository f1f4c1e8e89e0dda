"""The envelopes of one member under several codes, inside the lines of what its bars can carry."""

from collections.abc import Iterator, Sequence

import numpy as np

from ....designs.model.member import Member
from ....locales import Language, Message, msg
from ....mechanics.beam import Beam
from ... import maths
from ...blocks import Figure
from ...shapes import FIGURE_WIDTH
from ..drafting import marks
from ..drafting.layout import GUTTER, figures
from ..drafting.pens import legend
from ..drafting.sketch import LINE, Sketch, text_width
from .beam_diagrams import HOGGING, SAGGING, BeamDiagrams
from .envelope_groups import Coded, CodeGroup, grouped
from .frame_diagrams import frame_sketch

_MOMENTS, _SINGLE_SPAN, _SHEARS = 58.0, 40.0, 28.0
_MOST_IN_A_ROW, _WIDEST_LEGEND = 4, 150.0


def envelope_figures(member: Member, codes: Sequence[Coded], words: Language) -> list[Figure]:
    groups = grouped(codes)
    if member.portal:
        sketches = [frame_sketch(member, group, words) for group in groups]
    elif len(member.beam.spans) == 1:
        sketches = _side_by_side(member.beam, groups, words)
    else:
        sketches = _one_below_another(member.beam, groups, words)
    return figures(sketches, " ".join(map(words, _caption(member, groups))))


def _caption(member: Member, groups: list[CodeGroup]) -> Iterator[Message]:
    lines = [line for group in groups for each in group.each for line in each.moment_lines]
    yield msg(
        "Envelopes of moment, on the side in tension, and of shear. The line round the moments "
        "is what the section can carry within the limits on normal stress."
    )
    if any(line.exceeded for line in lines):
        yield msg("Dark: the moment exceeds it.")
    if any(np.isnan(line.limit).any() for line in lines):
        yield msg("There is no line where a limit is not known.")
    if member.portal:
        yield msg("For the line, N grows in proportion to M. The greatest N is drawn.")
    elif len({round(group.each[0].shear.greatest.sum(), 3) for group in groups}) > 1:
        yield msg("Values of Q follow the order of the diagrams of M.")


def _across(groups: list[CodeGroup], height: float) -> float:
    """One scale of moments for all the groups, so that they can be compared."""
    return height / (max(group.extent(SAGGING) + group.extent(HOGGING) for group in groups) or 1)


def _side_by_side(beam: Beam, groups: list[CodeGroup], words: Language) -> list[Sketch]:
    """Each has its title and its legend under it."""
    count = len(groups) + 1
    wide = FIGURE_WIDTH / (count if count <= _MOST_IN_A_ROW else 3) - 1.5 * GUTTER
    diagrams, across = BeamDiagrams(beam, wide, words), _across(groups, _SINGLE_SPAN)
    title, found = maths.with_unit("M", "kg*m", words), []
    for group in groups:
        found.append(sketch := Sketch())
        diagrams.moments(sketch, group, across)
        x, y = text_width(title) + 3, sketch.bounds().bottom - 7
        sketch.label(title, (0, y, "start"))
        legend(sketch, group.legend, (x, y), wide - x + GUTTER / 2)
    found.append(sketch := Sketch())
    diagrams.shears(sketch, groups, 0, _SINGLE_SPAN)
    sketch.label(maths.with_unit("Q", "kg", words), (0, sketch.bounds().bottom - 7, "start"))
    return found


def _one_below_another(beam: Beam, groups: list[CodeGroup], words: Language) -> list[Sketch]:
    """Each has its title and its legend on the left."""
    names = (name for group in groups for each in group.names for name in each)
    gutter = min(max(map(text_width, names)) + 32, _WIDEST_LEGEND)
    diagrams, across = (
        BeamDiagrams(beam, FIGURE_WIDTH - gutter - 12, words),
        _across(groups, _MOMENTS),
    )
    found = []
    for group in groups:
        found.append(sketch := Sketch())
        top = across * group.extent(HOGGING) - LINE / 2
        sketch.label(maths.with_unit("M", "kg*m", words), (-gutter, top, "start"))
        legend(sketch, group.legend, (-gutter, top - LINE - 1), gutter - 8)
        diagrams.moments(sketch, group, across)
    found.append(sketch := Sketch())
    sketch.label(maths.with_unit("Q", "kg", words), (-gutter, 0, "start"))
    diagrams.shears(sketch, groups, 0, _SHEARS)
    y = sketch.bounds().bottom - 6.5
    for support in beam.scheme.supports:
        marks.numbered(sketch, (diagrams.along * diagrams.supports[support], y), support + 1)
    for sketch in found:
        sketch.reserve(-gutter, FIGURE_WIDTH - gutter)
    return found
