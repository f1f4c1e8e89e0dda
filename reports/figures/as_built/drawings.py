"""The member as built: its elevation or plan, and its distinct sections."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ....designs.along.reinforcement import AlongTheLength, Reinforcement, as_listed, changes_along
from ....designs.model.locations import locations
from ....designs.model.member import Member
from ....designs.model.section import UNKNOWN_LAYER
from ....locales import Language, Message, msg
from ....working.figures import Binding
from ...blocks import Figure
from ...shapes import DARK, FIGURE_WIDTH, MID, PALE, rectangle
from ..drafting import marks
from ..drafting.layout import GUTTER, figures, packed
from ..drafting.sketch import Place, Sketch
from .cross_section import CrossSection

_SPANS_IN_A_ROW = 6
_ELEVATION_WIDTH, _SHORT_WIDTH, _FRAME_WIDTH = 460.0, 250.0, 205.0
_LEAST_DEPTH, _MOST_DEPTH, _FRAME_HEIGHT = 10.0, 42.0, 120.0
_SECTION_WIDTH, _SLAB_WIDTH, _SECTION_HEIGHT = 145.0, 115.0, 54.0
_NUMERALS = (("L", 50), ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1))


class _Cut(NamedTuple):
    """`x` runs from the left end. It is NaN for what does not lie along the member."""

    x: float
    name: str
    steel: Reinforcement


def member_drawings(member: Member, words: Language) -> list[Figure]:
    cuts = _cuts(member)
    notes = [msg("To scale. Sections in cm, with y from the top face.")]
    sections = _sections({cut.name: cut.steel for cut in cuts}, bool(member.loads), words)
    beside = FIGURE_WIDTH - sections[0].bounds().width - 3 * GUTTER
    views: list[Sketch] = []
    if member.cross_span and member.loads:
        from .plan import SlabPlan

        views = [SlabPlan(member, 110, 62, words).with_bars(cuts[0].name, cuts[1].name)]
    elif member.loads:
        views, stretch = _elevations(member, cuts, beside if len(sections) == 1 else 0, words)
        notes += _notes(member, stretch)
    elif member.type == "column" and member.length:
        views = [_lying_column(cuts[0].steel, member.length, min(beside, _SHORT_WIDTH), words)]
        notes.append(msg("The column is drawn lying, with its buckling length."))
    layouts = [[*views, *sections]]
    if member.portal or member.cross_span:  # a tall view has room for rows of sections beside it
        room = FIGURE_WIDTH - sum(view.bounds().width for view in views) - 2 * GUTTER
        if max(each.bounds().width for each in sections) < room:
            layouts.append([*views, packed(sections, room)])
    found = (figures(layout, " ".join(map(words, notes))) for layout in layouts)
    return min(found, key=lambda each: sum(figure.height for figure in each))


def _cuts(member: Member) -> list[_Cut]:
    """At mid-spans and over supports. Those with the same steel have one name."""
    supports = member.beam.span_ends
    places = [e for e in locations(member) if not e.reversed and e.kind != "column-axial"]
    held = {each.index for each in places if each.kind == "support"}
    along = AlongTheLength(member, held) if member.loads and changes_along(member) else None
    names: dict[object, str] = {}
    cuts = []
    for place in places:
        x, steel = math.nan, as_listed(member, place)
        if place.kind == "span":
            x = sum(supports[place.index : place.index + 2]) / 2
            steel = along.in_span(place.index, x) if along else steel
        elif place.kind == "support":
            x = supports[place.index]
            steel = along.over(place.index) if along else steel
        layers = tuple(row.unknown or (row.layer.bars, row.area, row.depth) for row in steel.steel)
        key = layers, steel.stirrups, steel.member.section, place.kind == "cross-span"
        cuts.append(_Cut(x, names.setdefault(key, _roman(len(names) + 1)), steel))
    return cuts


def _roman(number: int) -> str:
    numeral, value = next((each for each in _NUMERALS if each[1] <= number), ("", 0))
    return numeral + _roman(number - value) if value else ""


def _elevations(
    member: Member, cuts: list[_Cut], beside: float, words: Language
) -> tuple[list[Sketch], int]:
    """In rows of a few spans, and the factor by which depths are enlarged.

    A single span takes only the width `beside` its section, if it is deep enough then.
    """
    from .elevation import Elevation, beyond_supports

    spans, depth = member.beam.spans, member.section.full_depth
    step = math.ceil(len(spans) / math.ceil(len(spans) / _SPANS_IN_A_ROW))
    parts = [range(i, min(i + step, len(spans))) for i in range(0, len(spans), step)]
    longest = max(sum(spans[i] for i in part) for part in parts) + sum(beyond_supports(member))
    if member.portal:
        scale, stretch = (
            min(_FRAME_WIDTH / longest, _FRAME_HEIGHT / (member.portal.height + depth)),
            1,
        )
    else:
        beside = min(beside - 10, _SHORT_WIDTH)
        short = len(spans) == 1 and beside / longest * depth >= _LEAST_DEPTH
        scale = min((beside if short else _ELEVATION_WIDTH) / longest, _MOST_DEPTH / depth)
        stretch = math.ceil(_LEAST_DEPTH / (scale * depth) - 1e-9)
    named = [(cut.x, cut.name) for cut in cuts]
    return [Elevation(member, part, scale, stretch, words).draw(named) for part in parts], stretch


def _notes(member: Member, stretch: int) -> Iterator[Message]:
    from .bar_runs import bar_runs, bends, unknown_stirrups

    runs = [run for run in bar_runs(member) if run.layer is not UNKNOWN_LAYER]
    ends = [end for run in runs for end in (run.left, run.right)]
    if member.portal:
        yield msg("In a column, y is from the outer face.")
    if any(unknown_stirrups(member)):
        yield msg("A question mark stands for unknown stirrups.")
    if stretch > 1:
        yield msg("In the elevation, depths are enlarged {factor} : 1.", factor=stretch)
    if any(end.distance for end in ends):
        yield msg("A number at the end of a bar is its distance from the support’s centre, in cm.")
    if any(end.kind == "open" for end in ends) or any(not b.bars.length for b in bends(member)):
        yield msg(
            "Dashed: no end is given, so the bars are taken to run as needed, to mid-span at most."
        )


def _sections(distinct: dict[str, Reinforcement], named: bool, words: Language) -> list[Sketch]:
    """All to one scale. That is a little smaller if two then fit side by side."""

    def drawn(name: str, steel: Reinforcement, scale: float) -> Sketch:
        drawing = CrossSection(steel.member.section, scale, words)
        drawing.draw(steel.steel, Binding.of(steel.member, steel.stirrups))
        if named:
            places: list[Place] = [(-drawing.right - 7, 7, "end"), (drawing.right + 14, 7, "start")]
            drawing.sketch.label(f"{name}–{name}", *places)
        return drawing.sketch

    sections = [each.member.section for each in distinct.values()]
    wide = _SECTION_WIDTH if sections[0].flange else _SLAB_WIDTH
    scale = min(min(wide / each.full_width, _SECTION_HEIGHT / each.full_depth) for each in sections)
    found = [drawn(*each, scale) for each in distinct.items()]
    excess = max(each.bounds().width for each in found) - (FIGURE_WIDTH - GUTTER - 1) / 2
    smaller = scale - excess / sections[0].full_width
    if len(found) > 1 and 0.7 * scale < smaller < scale:
        return [drawn(*each, smaller) for each in distinct.items()]
    return found


def _lying_column(steel: Reinforcement, length: float, wide: float, words: Language) -> Sketch:
    from .elevation import comb

    sketch, member = Sketch(), steel.member
    binding, depth = Binding.of(member), member.section.full_depth
    scale = min(wide / length, _MOST_DEPTH / depth)
    right, foot = scale * length, -scale * depth
    sketch.area(rectangle(0, foot, right, 0), PALE, 0.7)
    if core := binding.core:
        half = scale * core.diameter / 2
        sketch.area(rectangle(0, foot / 2 - half, right, foot / 2 + half), MID)
    if binding.hoops:
        pitch = max(scale * binding.hoops.spacing, 1.7)
        sketch.line(*comb(0, right, pitch, 0.94 * foot, 0.06 * foot), width=0.3, grey=DARK)
    if spiral := binding.spiral:
        half, step = scale * spiral.core / 2, max(scale * spiral.pitch, 1.7) / 2
        turns = (
            (i * step, foot / 2 + (-1) ** i * half) for i in range(max(int(right / step), 1) + 1)
        )
        sketch.line(*turns, width=0.3, grey=DARK)
    # Of a ring, the bars between the outermost would hide the spiral.
    depths = [row.depth for row in steel.steel if row.layer.ring]
    for row in steel.steel:
        if row.layer.ring and min(depths) < row.depth < max(depths):
            continue
        for side in {-(row.layer.height or 0) / 2, (row.layer.height or 0) / 2}:
            y = -scale * (row.depth + side)
            sketch.line((0, y), (right, y), width=0.8)
    marks.across(sketch, [0, right], foot - 7, [marks.metres(length, words)])
    return sketch
