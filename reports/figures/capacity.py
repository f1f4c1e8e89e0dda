"""The curves of a failure load."""

from collections.abc import Iterator

import numpy as np

from ...capacity import diagrams
from ...capacity.loaded_beam import LoadedBeam
from ...capacity.result import Capacity
from ...capacity.sections.at_failure import SectionAtFailure
from ...checks.diagrams import permitted_region
from ...locales import Language, msg
from .. import maths
from ..blocks import Figure
from .plot import Curve, Spot, plot

_TONNE, _TONNE_METRE = 1e3, 1e5


def capacity_figures(capacity: Capacity, words: Language) -> Iterator[Figure]:
    drawn, work = capacity.specimen.drawn, capacity.specimen.work
    if isinstance(drawn, LoadedBeam):
        yield _design_moments(drawn, work.values.get("design_factor", 1.0), words)
    elif drawn and capacity.method == "thullie":
        if drawn.bent:
            yield from _stress_paths(drawn, work["R_t"], words)
    elif drawn:
        if capacity.specimen.member.forces:
            yield _envelope(capacity, drawn, words)
        if drawn.bent:
            yield _moment_curvature(drawn, work["R_p"], words)


def _envelope(capacity: Capacity, each: SectionAtFailure, words: Language) -> Figure:
    axials, moments = diagrams.failure_envelope(each.section)
    curves = [Curve(moments / _TONNE_METRE, axials / _TONNE, words(msg("failure")))]
    if capacity.result.detail.stations:
        moments, axials = permitted_region(capacity.result.detail)
        edge = np.r_[0, moments, 0] / _TONNE_METRE, np.r_[0, axials, 0] / _TONNE
        curves.append(Curve(*edge, words(msg("permitted")), filled=True))
    given = each.critical.given
    spots = [Spot(given.moment / _TONNE_METRE, given.axial / _TONNE, words(msg("the load")))]
    if raised := each.raised:
        ray = [0, raised.moment / _TONNE_METRE], [0, raised.axial / _TONNE]
        curves.append(Curve(*ray, words(msg("the load, raised"))))
    caption = msg(
        "The section's failure envelope. Inside it, the compressive forces that the regulation's "
        "limits on normal stress and buckling permit (shaded)."
    )
    axes = maths.with_unit("M", "t*m", words), maths.with_unit("N", "t", words)
    return plot(words(caption), curves, axes, words, spots)


def _moment_curvature(each: SectionAtFailure, peak_stress: float, words: Language) -> Figure:
    assert each.bent
    found = diagrams.moment_curvature(each, peak_stress)
    curves = [
        Curve(c.rotation, c.moment / _TONNE_METRE, f"N = {words.quantity(c.axial / _TONNE, 't')}")
        for c in found
    ]
    rotation = each.critical.sense * (each.bent.top - each.bent.bottom)
    spot = Spot(rotation, abs(each.bent.moment) / _TONNE_METRE, maths.symbol("M_u", words))
    across = maths.row(
        maths.symbol("phi", words), maths.sign("·"), maths.with_unit("d", "‰", words)
    )
    caption = msg("Moment against curvature. The full line is at the given axial force.")
    return plot(words(caption), curves, (across, maths.with_unit("M", "t*m", words)), words, [spot])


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
            Curve(path.moment / _TONNE_METRE, getattr(path, field), name)
            for path, name in zip(paths, names, strict=True)
        ]
        axes = maths.with_unit("M", "t*m", words), maths.with_unit(symbol, "kg/cm2", words)
        yield plot(words(caption), curves, axes, words, height=150)


def _design_moments(beam: LoadedBeam, factor: float, words: Language) -> Figure:
    found = diagrams.design_moments(beam, factor)
    x = found.x / 100
    outline = np.r_[x, x[::-1], x[0]], np.r_[found.greatest, found.least[::-1], found.greatest[0]]
    curves = [Curve(outline[0], outline[1] / _TONNE_METRE, words(msg("elastic")), filled=True)]
    for moments, name in (found.table, msg("his table")), (found.optimum, msg("his optimum")):
        if moments is not None:
            curves.append(Curve(x, moments / _TONNE_METRE, words(name)))
    caption = msg(
        "The elastic envelope under the dead load and {factor} times the live load (shaded), with "
        "sagging upwards. Any other line hangs each loaded span from a design's support moments.",
        factor=factor,
    )
    return plot(
        words(caption),
        curves,
        (maths.with_unit("x", "m", words), maths.with_unit("M", "t*m", words)),
        words,
    )
