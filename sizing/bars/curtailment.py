"""Where bars of a simply supported beam may end (Thullie 1915, § 30, § 39)."""

import math
from dataclasses import replace
from typing import NamedTuple

from ...checks.results.result import Result
from ...designs.along.reinforcement import changes_along, with_depths
from ...designs.model.member import Member
from ...designs.notation.bars import Bars
from ...locales import msg
from ...working.calculation import Calculation
from ..readings import read
from ..sources import thullie
from ..specification import Specification

_FEWEST_THROUGH = 2


class _Thinned(NamedTuple):
    """A member without those of its bottom bars that are `ending`."""

    ending: int
    size: float
    member: Member


def permitted_moment(result: Result) -> float:
    """Stresses in bending are proportional to the moment."""
    normal_stress = result.detail.rules.checks_in("normal-stress")
    used = (
        check.utilisation or math.inf
        for check in result.checks
        if check.id in normal_stress and check.kind != "note" and check.limit
    )
    return abs(read(result.detail, "M")) / max(used, default=math.inf)


def curtailment(spec: Specification, result: Result) -> Calculation | None:
    """The most bars that may stop short of the supports. The design itself keeps them all."""
    member, detail = result.detail.member, result.detail
    uniform = member.loads and read(detail, "closed_form") == 1 and not member.cross_span
    given = spec.member.anchorage and spec.member.anchorage.bars
    if not uniform or given or changes_along(member):
        return None
    if not (thinned := _thinned(member)):
        return None
    work = Calculation(msg("Where bars may end"))
    at_supports = spec.rules.checks_in("shear", "bond")
    checked = spec.check_all([each.member for each in thinned])
    stopping = [
        (each, rest)
        for each, rest in zip(thinned, checked, strict=True)
        if all(check.status in ("pass", "note") for check in rest.checks if check.id in at_supports)
    ]
    if not stopping:
        work.remark(msg("Bond and shear at the supports need every bar: none may end."))
        return work
    (count, size, _), rest = stopping[-1]
    work.state("l", read(detail, "l"), "cm", msg("Span"))
    work.state("M", read(detail, "M"), "kg*cm", msg("Bending moment"))
    work.state("n_e", count, "", msg("Number of bars that end, from the innermost row"))
    work.state("dia", size, "cm", msg("Diameter of the bars"))
    work.state(
        "sigma_e_perm", read(detail, "steel_limit"), "kg/cm2", msg("Allowable stress of the steel")
    )
    work.state("tau_h_perm", read(detail, "bond_limit"), "kg/cm2", msg("Allowable bond"))
    text = msg("Moment that the check permits the section without them")
    work.state("M_r", permitted_moment(rest), "kg*cm", text)
    work.source = thullie("§ 30")
    text = msg("Length in the middle of the span over which the moment is greater")
    work.derive("l_M", "l * sqrt(max(1 - M_r / M, 0))", "cm", text)
    text = msg("Length over which bond takes up a bar's force")
    work.derive("l_1", "sigma_e_perm * dia / (4 * tau_h_perm)", "cm", text)
    length = work.derive("l_e", "l_M + 2 * l_1", "cm", msg("Least length of the bars that end"))
    if length < work["l"]:
        work.values |= {"ending_bars": count, "ending_bar_length": length}
        work.remark(
            msg("The design, its check and its quantities keep every bar over the whole span.")
        )
    else:
        work.remark(msg("That is no less than the span: nothing is saved."))
    return work


def _thinned(member: Member) -> list[_Thinned]:
    """The member with 1, 2, … of its bottom bars taken away, up to half of them."""
    half, layers = member.section.full_depth / 2, list(with_depths(member, ("bars",), member.bars))
    bottom = [layer for layer in layers if (layer.depth or 0) > half]
    groups = [layer.bars.groups if layer.bars else () for layer in bottom]
    plain = all(len(each) == 1 and each[0].count for each in groups)
    if not plain or len({each[0].diameter for each in groups}) != 1:
        return []
    size, total = groups[0][0].diameter, sum(each[0].count or 0 for each in groups)
    found = []
    for count in range(1, total - max(math.ceil(total / 2), _FEWEST_THROUGH) + 1):
        inner = min(
            (each for each in layers if (each.depth or 0) > half), key=lambda e: e.depth or 0
        )
        assert inner.bars
        left = replace(inner.bars.groups[0], count=(inner.bars.groups[0].count or 0) - 1)
        i = layers.index(inner)
        if left.count:
            layers[i] = inner.model_copy(update={"bars": Bars((left,))})
        else:
            del layers[i]
        found.append(
            _Thinned(count, float(size), member.model_copy(update={"bars": tuple(layers)}))
        )
    return found
