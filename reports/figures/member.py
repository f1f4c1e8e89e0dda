"""The figures of a member's chapter. Each kind is imported only for a member that has it."""

import math
from collections.abc import Sequence

from ...checks.results.detail import Detail
from ...designs.errors import printable
from ...designs.model.design import Design
from ...designs.model.member import Member
from ...designs.notation.units import in_unit
from ...locales import Language, msg
from ...working.entries import UnderLoads
from .. import maths
from ..blocks import Figure
from .as_built.drawings import member_drawings


def drawings(detail: Detail, words: Language) -> list[Figure]:
    """The member as built. Only one of very many spans or sections takes more than one figure."""
    return member_drawings(detail.member, words)


def scheme(detail: Detail, words: Language) -> list[Figure]:
    """The static scheme with its loads. A member that is given by its forces has none."""
    if not detail.member.loads:
        return []
    from .loading.loads import loaded_scheme

    dead = detail.value("g", detail.first) if "g" in detail.rules.definitions else math.nan
    return loaded_scheme(detail.member, dead, words)


def load_case(member: Member, under: UnderLoads, words: Language) -> Figure | None:
    """A small sketch without a caption. None if it would only repeat the scheme."""
    from .loading.load_case import load_case_figure

    return load_case_figure(member, under, words)


def load_path(design: Design, words: Language) -> list[Figure]:
    """What rests on what."""
    if not design.has_load_path:
        return []
    from .load_path import load_path_figures

    return load_path_figures(design.members, words)


def envelopes(details: Sequence[Detail], words: Language) -> list[Figure]:
    """Of one member under several codes."""
    if not (details and details[0].member.loads):
        return []
    from ...checks.envelopes import member as lines
    from .forces.envelope_groups import Coded
    from .forces.envelopes import envelope_figures

    found = ((_name(detail, words), lines.envelopes(detail)) for detail in details)
    codes = [Coded(name, each) for name, each in found if each]
    return envelope_figures(details[0].member, codes, words) if codes else []


def permitted_forces(details: Sequence[Detail], words: Language) -> list[Figure]:
    """The N–M diagram of an eccentric column under several codes."""
    member, checked = details[0].member, list(filter(_has_limits, details))
    moment, axial = member.force("moment"), member.force("axial")
    if not (checked and member.type == "column" and moment and axial):
        return []
    if axial < 0 or member.carries:
        return []
    from ...checks.diagrams import permitted_region
    from .plot import Curve, Spot, plot

    curves = []
    for detail in checked:
        moments, axials = permitted_region(detail)
        edge = [0, *in_unit(moments, "kg*m"), 0], [0, *in_unit(axials, "kg"), 0]
        curves.append(Curve(*edge, _name(detail, words), filled=len(checked) == 1))
    load = in_unit(moment, "kg*m"), in_unit(axial, "kg")
    axes = maths.with_unit("M", "kg*m", words), maths.with_unit("N", "kg", words)
    caption = msg("The limits on normal stress and buckling permit the forces within the line.")
    spot = Spot(*load, words(msg("the load")))
    return [plot(words(caption), curves, axes, words, [spot], height=125)]


def _has_limits(detail: Detail) -> bool:
    """With a limit unknown, the others would show room that may not be there."""
    bounding = detail.rules.checks_in("normal-stress", "buckling")
    unknown = (
        c.status == "not-checked" for (_, name), c in detail.checks.items() if name in bounding
    )
    return bool(detail.stations) and not any(unknown)


def _name(detail: Detail, words: Language) -> str:
    return printable(words(detail.rules.name))
