"""Atsagortsyan's slab, built with real bars and checked under the regulation.

His is no method of the period, so the slab stands beside the design and never for it.
"""

from dataclasses import replace
from typing import NamedTuple

from ..checks.results.result import Result
from ..designs.model.member import Member
from ..designs.model.section import Layer
from ..designs.notation.units import Kind
from ..working.calculation import Calculation
from .bars import fittings
from .bars.cages import cages
from .rounding import cm, round_up
from .side import Side
from .specification import Specification
from .theory.atsagortsyan import optimum

_DEEPEST = 1e4
_STEP, _MOST_STEPS = 0.5, 8


class UltimateSlab(NamedTuple):
    work: Calculation
    result: Result | None
    """The check of his slab. None if its bars do not fit."""


def ultimate_slab(spec: Specification) -> UltimateSlab | None:
    """None unless the member is a solid slab on one simple span, under a uniform load."""
    member, given, prices = spec.member, spec.options.atsagortsyan, spec.options.prices
    simple = member.ends == ("simple", "simple") and len(member.beam.spans) == 1
    if not (given and prices and spec.solid_slab and member.loads and simple):
        return None
    width = member.section.full_width
    spread = filter(None, (member.added_dead, member.loads.live))
    load = sum(each if each.kind is Kind.STRESS else each / width for each in spread)
    if not member.loads.uniform or member.cross_span or not load:
        return None
    span, density = member.beam.spans[0] / 100, spec.constant("gamma") * 1e3
    work = optimum(load * 1e4, span, density, given, prices)
    slab = _built(spec, work["h"], work["mu"] * width * work["h"])
    return UltimateSlab(work, spec.check(slab) if slab else None)


def _built(spec: Specification, effective_depth: float, area: float) -> Member | None:
    """The thinnest slab, in half centimetres, whose bars have this area and effective depth."""
    bare = {"bars": (Layer(),), "stirrups": None, "bent_bars": None, "analysis": "elastic"}
    spec = replace(spec, member=spec.member.model_copy(update=bare))
    too_thin = round_up(min(effective_depth, _DEEPEST) + spec.cover, _STEP)
    for steps in range(1, _MOST_STEPS + 1):
        section = spec.member.section.model_copy(update={"depth": cm(too_thin + steps * _STEP)})
        options = cages(spec, section)[0].faces[Side.BOTTOM].options(area)
        if options and (options[0].layers[0].depth or 0) >= effective_depth:
            return fittings.in_section(spec, section).model_copy(update={"bars": options[0].layers})
    return None
