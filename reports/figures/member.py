"""The figures of a member's chapter."""

from collections.abc import Sequence

from ...checks import diagrams
from ...checks.results.detail import Detail
from ...designs.model.member import Member
from ...designs.notation.units import in_unit
from ...locales import Language, msg
from ...working.entries import UnderLoads
from .. import maths
from ..blocks import Figure
from .beam import beam_figure
from .plot import Curve, Spot, plot
from .section import section_figure


def drawings(detail: Detail, words: Language) -> list[Figure]:
    """The member as built."""
    cut = detail.batch.station(detail.first)
    return [section_figure(cut.member.section, cut.steel, words)]


def scheme(detail: Detail, words: Language) -> list[Figure]:
    """The static scheme with its loads. A member that is given by its forces has none."""
    return []


def load_case(member: Member, under: UnderLoads, words: Language) -> Figure | None:
    """A small sketch without a caption. None if it would only repeat the scheme."""
    return None


def envelopes(details: Sequence[Detail], words: Language) -> list[Figure]:
    """Of one member under several codes."""
    found = diagrams.envelopes(details[0])
    return [beam_figure(details[0].member, found, words)] if found else []


def permitted_forces(details: Sequence[Detail], words: Language) -> list[Figure]:
    """The N–M diagram of an eccentric column under several codes."""
    member = details[0].member
    forces = member.forces
    if not (member.type == "column" and forces and forces.moment and (forces.axial or 0) > 0):
        return []
    assert forces.axial
    regions = (diagrams.permitted_region(detail) for detail in details if detail.stations)
    curves = [Curve([0, *in_unit(m, "t*m"), 0], [0, *in_unit(n, "t"), 0]) for m, n in regions]
    spot = Spot(in_unit(forces.moment, "t*m"), in_unit(forces.axial, "t"), words(msg("the load")))
    axes = maths.with_unit("M", "t*m", words), maths.with_unit("N", "t", words)
    caption = msg("The forces that the limits on normal stress and buckling permit (shaded).")
    return [plot(words(caption), curves, axes, words, [spot], height=170)]
