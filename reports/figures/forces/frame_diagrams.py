"""A frame's diagrams: its beam between its columns, all to one scale of length and of moment."""

import numpy as np

from ....designs.model.member import Member
from ....locales import Language
from ... import maths
from ...shapes import PALE, Point
from ..drafting import marks
from ..drafting.pens import legend
from ..drafting.sketch import LINE, Anchor, Sketch
from .band import Band, peaks
from .beam_diagrams import BeamDiagrams, moment_text
from .envelope_groups import CodeGroup

_WIDEST, _HIGHEST = 200.0, 108.0
_MOMENTS, _SHEARS, _AXIAL = 52.0, 28.0, 12.0
_NUMBER = 30.0
"""The room that a column's moment needs beside the axis."""


def frame_sketch(member: Member, group: CodeGroup, words: Language) -> Sketch:
    assert member.portal
    sketch, span, height = Sketch(), member.beam.spans[0], member.portal.height
    along = min(_WIDEST / span, _HIGHEST / height)
    sizes = [group.extent(i) for i in range(6)]
    across = _MOMENTS / (max(sum(sizes[i : i + 2]) for i in (0, 2, 4)) or 1)
    wide, title = along * span, maths.with_unit("M", "kg*m", words)
    beam = BeamDiagrams(member.beam, wide, words)
    beam.moments(sketch, group, across)
    _, bottom, _, top = sketch.bounds()
    sketch.label(title, (wide / 2, top + 6, "middle"))
    level = bottom - 8 - _SHEARS / 2
    beam.shears(sketch, [group], level, _SHEARS)
    sketch.label(maths.with_unit("Q", "kg", words), (0.65 * wide, level + 10, "middle"))
    legend(sketch, group.legend, ((wide - _WIDEST) / 2, sketch.bounds().bottom - 8), _WIDEST)
    left, _, right, _ = sketch.bounds()
    foot = top - 2 - along * height
    for column, (edge, inwards) in enumerate(((left, 1), (right, -1))):
        inner, outer = (max(across * sizes[2 + 2 * column + i], _NUMBER) for i in (0, 1))
        x = edge - inwards * (inner + 8)
        band = Band(sketch, (x, foot), along, inwards * across, upright=True)
        _column_moments(band, group, column, height, words)
        sketch.label(title, (x, top + 8, "middle"))
        marks.numbered(sketch, (x, foot - 11), column + 1)
        forces = group.each[0].columns[column].axial
        _axial(sketch, (x - inwards * (outer + 16), foot), along * height, -inwards, forces, words)
    return sketch


def _column_moments(
    band: Band, group: CodeGroup, column: int, height: float, words: Language
) -> None:
    """A face that is never in tension has no line."""
    faces = [(sign, group.lines(2 + 2 * column + i)) for i, sign in enumerate((1, -1))]
    least = max(lines[0].moment.max() for _, lines in faces) / 20
    for sign, lines in faces:
        if any(line.moment.any() for line in lines):
            band.moments(sign, lines, group.pens)
        for x, size in peaks(lines[0], (0, height / 2, height), least):
            if abs(x - height / 2) > 1e-6 * height:
                band.value(x, sign * size, moment_text(sign * size, words))
    band.axis(height)


def _axial(
    sketch: Sketch,
    foot: Point,
    height: float,
    outwards: int,
    forces: tuple[float, float],
    words: Language,
) -> None:
    x, y = foot
    band = Band(
        sketch, foot, height, outwards * _AXIAL / (max(map(abs, forces)) or 1), upright=True
    )
    band.area(np.array([0.0, 1.0]), np.array(forces), PALE)
    band.axis(1)
    middle = x + outwards * _AXIAL / 2
    sketch.label(words.number(forces[0]), (middle, y - 6.5, "middle"), step=-LINE)
    sketch.label(words.number(forces[1]), (middle, y + height + 6, "middle"))
    side: Anchor = "start" if outwards > 0 else "end"
    sketch.label(
        maths.with_unit("N", "kg", words), (x + outwards * (_AXIAL + 3), y + height / 2, side)
    )
