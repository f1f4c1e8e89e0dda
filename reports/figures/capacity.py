"""The curves of a failure load."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...capacity import diagrams
from ...capacity.loaded_beam import LoadedBeam
from ...capacity.result import Capacity
from ...capacity.sections.at_failure import SectionAtFailure
from ...checks.diagrams import permitted_region
from ...designs.errors import printable
from ...designs.notation.units import in_unit
from ...locales import Language, msg
from .. import maths
from ..blocks import Figure
from .plot import Curve, Spot, plot

_HEIGHT = 150


def section_figures(
    capacity: Capacity, under_all: Sequence[Capacity], words: Language
) -> Iterator[Figure]:
    """Of the section that fails first, in kg and cm. `under_all` is the member under each code."""
    drawn, work = capacity.specimen.drawn, capacity.specimen.work
    if not isinstance(drawn, SectionAtFailure):
        return
    if capacity.method == "thullie":
        if drawn.bent:
            yield from _stress_paths(drawn, work["R_t"], words)
        return
    if capacity.specimen.member.forces:
        yield _envelope(under_all, drawn, words)
    if drawn.bent:
        yield _moment_curvature(drawn, work["R_p"], words)


def beam_figures(capacity: Capacity, words: Language) -> Iterator[Figure]:
    """Cohn's design moments, in kg and m."""
    drawn, values = capacity.specimen.drawn, capacity.specimen.work.values
    if isinstance(drawn, LoadedBeam) and "design_factor" in values:
        yield _design_moments(drawn, values["design_factor"], words)


def _envelope(capacities: Sequence[Capacity], each: SectionAtFailure, words: Language) -> Figure:
    axials, moments = diagrams.failure_envelope(each.section)
    curves = [Curve(moments, axials, words(msg("failure")))]
    for detail in (capacity.result.detail for capacity in capacities):
        if detail.stations:
            moments, axials = permitted_region(detail)
            name = printable(words(detail.rules.name))
            curves.append(Curve(np.r_[0, moments, 0], np.r_[0, axials, 0], name, filled=True))
    given = each.critical.given
    spots = [Spot(given.moment, given.axial, words(msg("the load")))]
    if raised := each.raised:
        curves.append(Curve([0, raised.moment], [0, raised.axial], words(msg("the load, raised"))))
    caption = msg(
        "The N–M diagram of the section at failure. Inside it, the compressive forces that each "
        "regulation's limits on normal stress and buckling permit (shaded)."
    )
    axes = maths.with_unit("M", "kg*cm", words), maths.with_unit("N", "kg", words)
    return plot(words(caption), curves, axes, words, spots)


def _moment_curvature(each: SectionAtFailure, peak_stress: float, words: Language) -> Figure:
    assert each.bent
    found = diagrams.moment_curvature(each, peak_stress)
    curves = [Curve(c.rotation, c.moment, f"N = {words.quantity(c.axial, 'kg')}") for c in found]
    rotation = each.critical.sense * (each.bent.top - each.bent.bottom)
    spot = Spot(rotation, abs(each.bent.moment), maths.symbol("M_u", words))
    across = maths.row(
        maths.symbol("phi", words), maths.sign("·"), maths.with_unit("d", "‰", words)
    )
    caption = msg("Moment against curvature. The full line is at the given axial force.")
    return plot(
        words(caption),
        curves,
        (across, maths.with_unit("M", "kg*cm", words)),
        words,
        [spot],
        height=_HEIGHT,
    )


def _stress_paths(
    each: SectionAtFailure, tensile_strength: float, words: Language
) -> Iterator[Figure]:
    paths = diagrams.stress_paths(each, tensile_strength)
    names = words(msg("phases IIb, III")), words(msg("phases I, IIa"))
    for field, symbol, caption in (
        ("steel", "sigma_e", msg("The stress of the steel as the moment rises to failure.")),
        ("concrete", "sigma_b", msg("The stress of the concrete as the moment rises to failure.")),
    ):
        curves = [
            Curve(path.moment, getattr(path, field), name)
            for path, name in zip(paths, names, strict=True)
        ]
        axes = maths.with_unit("M", "kg*cm", words), maths.with_unit(symbol, "kg/cm2", words)
        yield plot(words(caption), curves, axes, words, height=_HEIGHT)


def _design_moments(beam: LoadedBeam, factor: float, words: Language) -> Figure:
    found = diagrams.design_moments(beam, factor)
    x = found.x / 100
    outline = np.r_[x, x[::-1], x[0]], np.r_[found.greatest, found.least[::-1], found.greatest[0]]
    curves = [Curve(outline[0], in_unit(outline[1], "kg*m"), words(msg("elastic")), filled=True)]
    designs = (found.table, msg("Cohn's table")), (found.optimum, msg("Cohn's optimum"))
    for moments, name in designs:
        if moments is not None:
            curves.append(Curve(x, in_unit(moments, "kg*m"), words(name)))
    caption = msg(
        "The elastic envelope under the dead load and {factor} times the live load (shaded), with "
        "sagging upwards. Any other line hangs each loaded span from a design's support moments.",
        factor=factor,
    )
    return plot(
        words(caption),
        curves,
        (maths.with_unit("x", "m", words), maths.with_unit("M", "kg*m", words)),
        words,
        height=_HEIGHT - 25,
    )
