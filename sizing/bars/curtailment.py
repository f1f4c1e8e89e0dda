"""Where bars of a simply supported beam may end (Thullie 1915, § 30, § 39)."""

import math
from dataclasses import replace

from ...checks.results.result import Result
from ...designs.along.reinforcement import changes_along
from ...designs.model.member import Member
from ...designs.notation.bars import Bars
from ...locales import msg
from ..passages import Passage, thullie
from ..specification import Specification

_NORMAL_STRESS = "concrete-", "steel-"
_AT_SUPPORT = "bond", "shear", "stirrups"
_FEWEST_THROUGH = 2


def permitted_moment(result: Result) -> float:
    """Stresses in bending are proportional to the moment."""
    used = (
        c.utilisation or math.inf
        for c in result.checks
        if c.id.startswith(_NORMAL_STRESS) and c.limit
    )
    return abs(result.detail.value("M")) / max(used, default=math.inf)


def curtailment(spec: Specification, result: Result) -> Passage | None:
    """The most bars that may stop short of the supports. The design itself keeps them all."""
    member, detail = result.detail.member, result.detail
    uniform = member.loads and detail.value("closed_form") == 1 and not member.cross_span
    given = spec.member.anchorage and spec.member.anchorage.bars
    trials = _thinned(member) if uniform and not (given or changes_along(member)) else []
    if not trials:
        return None
    passage = Passage(msg("Where bars may end"))
    checked = spec.check_all([thinned for _, _, thinned in trials])
    stopping = [
        (count, size, each)
        for (count, size, _), each in zip(trials, checked, strict=True)
        if all(c.status == "pass" for c in each.checks if c.id in _AT_SUPPORT)
    ]
    if not stopping:
        passage.remarks.append(msg("Bond and shear at the supports need every bar: none may end."))
        return passage
    count, size, rest = stopping[-1]
    work = passage.work
    work.state("l", detail.value("l"), "cm", msg("Span"))
    work.state("M", detail.value("M"), "kg*cm", msg("Bending moment"))
    work.state("n_e", count, "", msg("Number of bars that end, from the innermost row"))
    work.state("dia", size, "cm", msg("Diameter of the bars"))
    work.state(
        "sigma_e_perm", detail.value("steel_limit"), "kg/cm2", msg("Allowable stress of the steel")
    )
    work.state("tau_h_perm", detail.value("bond_limit"), "kg/cm2", msg("Allowable bond"))
    text = msg("Moment that the check permits the section without them")
    work.state("M_r", permitted_moment(rest), "kg*cm", text)
    work.source = thullie("§ 30")
    text = msg("Length in the middle of the span over which the moment is greater")
    work.derive("l_M", "l * sqrt(max(1 - M_r / M, 0))", "cm", text)
    text = msg("Length over which bond takes up a bar's force")
    work.derive("l_1", "sigma_e_perm * dia / (4 * tau_h_perm)", "cm", text)
    length = work.derive("l_e", "l_M + 2 * l_1", "cm", msg("Least length of the bars that end"))
    if length < work["l"]:
        passage.values |= {"ending_bars": count, "ending_bar_length": length}
        passage.remarks.append(
            msg("The design, its check and its quantities keep every bar over the whole span.")
        )
    else:
        passage.remarks.append(msg("That is no less than the span: nothing is saved."))
    return passage


def _thinned(member: Member) -> list[tuple[int, float, Member]]:
    """The member with 1, 2, … of its bottom bars taken away, up to half of them."""
    half, layers = member.section.full_depth / 2, list(member.bars)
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
        layers[i : i + 1] = [inner.model_copy(update={"bars": Bars((left,))})] if left.count else []
        found.append((count, float(size), member.model_copy(update={"bars": tuple(layers)})))
    return found
