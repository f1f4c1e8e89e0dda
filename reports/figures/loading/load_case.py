"""One load case as a small sketch: which live loads are on, and where a vehicle stands."""

from ....designs.model.loads import Loads
from ....designs.model.member import Member
from ....locales import Language
from ....working.entries import UnderLoads
from ... import maths
from ...blocks import Figure
from ...maths import Math
from ...shapes import LIGHT, MID, PALE
from ..drafting import marks
from ..drafting.layout import figure
from .scheme import SchemeSketch

_DEAD, _LIVE = 3.0, 9.6


def load_case_figure(member: Member, under: UnderLoads, words: Language) -> Figure | None:
    loads, on = member.loads, set(under.actions)
    if not loads or member.cross_span or _is_every_load(member, loads, on):
        return None

    def symbol(name: str) -> Math:
        return maths.symbol(name, words)

    count = len(member.beam.spans)
    scheme = SchemeSketch(member, min(140 + 60 * count, 440), 28, words)
    sketch = scheme.sketch
    scheme.spread(0, scheme.length, _DEAD, PALE)
    sketch.label(symbol("g"), (scheme.right + 7, 6, "start"))
    scheme.level += _DEAD
    loaded = [i for i in _loaded_spans(member, on) if loads.live]
    for span in loaded:
        start, stop = scheme.supports[span : span + 2]
        scheme.spread(start, stop, _LIVE, LIGHT, symbol("p"))
    scheme.level += _LIVE if loaded else 0
    patches = [(i, p) for i, p in enumerate(loads.patches, 1) if p.dead or f"patch-{i}" in on]
    for number, patch in patches:
        live = f"patch-{number}" in on
        scheme.spread(patch.start, patch.stop, _DEAD, MID if live else PALE)
        x = scheme.scale * (patch.start + patch.stop) / 2
        names = [name for name, acts in (("g", patch.dead), ("p", live)) if acts]
        text = maths.joined("+", [symbol(f"q_{number}_{name}") for name in names])
        sketch.label(text, (x, scheme.level + _DEAD + 6.5, "middle"), step=11)
    scheme.level += _DEAD if patches else 0
    for number, point in enumerate(loads.points, 1):
        # On a slab, a dead point load may be left out, as the strip beside it does without it.
        dead = point.dead and (member.type != "slab" or f"dead-point-{number}" in on)
        names = [name for name, acts in (("g", dead), ("p", f"point-{number}" in on)) if acts]
        if names:
            scheme.force(point.at, maths.joined("+", [symbol(f"P_{number}_{n}") for n in names]))
    for number, at in enumerate(under.axles, 1):
        if 0 <= round(at, 6) <= round(scheme.length, 6):
            scheme.force(at, symbol(f"A_{number}"))
    for side, wind in (-1, "wind-left"), (1, "wind-right"):
        if member.portal and wind in on:
            scheme.side_loads(member.portal, side, symbol("w"), symbol("W"))
    if count > 1:
        for x, support in zip(scheme.supports, scheme.numbers(), strict=True):
            if support:
                marks.numbered(sketch, (scheme.scale * x, -marks.SUPPORT_HEIGHT - 6.5), support)
    return figure(sketch)


def _loaded_spans(member: Member, on: set[str]) -> list[int]:
    """`live` stands for all the spans, but not for an overhang."""
    beam = member.beam
    return [
        span
        for span in range(len(beam.spans))
        if f"live-span-{span + 1}" in on or ("live" in on and not beam.overhangs(span))
    ]


def _is_every_load(member: Member, loads: Loads, on: set[str]) -> bool:
    """Then the static scheme shows it already. That never holds with a vehicle or with wind."""
    if loads.vehicle or (member.portal and (member.portal.wind or member.portal.push)):
        return False
    points, patches = enumerate(loads.points, 1), enumerate(loads.patches, 1)
    wanted = {f"patch-{i}" for i, patch in patches if patch.live}
    for i, point in points:
        wanted |= {f"point-{i}"} if point.live else set()
        wanted |= {f"dead-point-{i}"} if point.dead and member.type == "slab" else set()
    all_spans = len(_loaded_spans(member, on)) == len(member.beam.spans)
    return wanted <= on and (all_spans or not loads.live)
