"""Chooses the real bars of one cage: the lightest that the engine finds no fault with."""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import product

from ...designs.errors import KeyPath
from ...designs.model.member import Member
from ...designs.notation.bars import bar_area
from ...locales import msg
from ..no_design import NoDesign
from ..specification import Specification
from .cages import BarsBySide, Cage, path_at, with_steel
from .faces import MOST_ROWS, NO_BARS, Face, FaceBars
from .required_steel import RequiredSteel

# Rows, cracking and buckling can all call for more than the theoretical steel. The large factors
# are tried only where the section cannot grow instead.
_SLIGHT, _MODERATE, _LARGE = (1.0, 1.03, 1.07), (1.12, 1.2), (1.35, 1.6, 2.0, 2.6)
LEAST_SHARE = 0.98
"""Of the theoretical steel. The check counts bars that the theory leaves out, so less may pass."""
_BY_WEIGHT = (
    (LEAST_SHARE, 0.99, 1.0, 1.01, 1.02, 1.03, 1.04, 1.05),
    (1.065, 1.08, 1.1, 1.12, 1.14, 1.17, 1.2, 1.25),
    _LARGE,
)
"""Finer steps, where the very lightest bars are wanted."""
_BELOW_THE_THEORY = 0.9, 0.92, 0.94, 0.96
"""Another split may save a row of bars, and then less steel in all will do."""
_BEST_FEW = 6
_CHECKED_TOGETHER = 40
_SPLITS, _ALL_SPLITS = (1.0, 0.93), (1.0, 0.93, 0.85, 0.75, 0.6, 1.1, 1.2, 1.35, 1.5)
"""Factors on the steel at the stretched face of a column."""


def rounded_up(spec: Specification, cage: Cage, required: RequiredSteel) -> BarsBySide:
    """The theoretical steel as bars, unchecked."""
    if (found := next(_arrangements(spec, cage, required, 1.0), None)) is not None:
        return found
    area = float(max(map(required.to_place, required.area)))
    perimeter = float(max(required.perimeter.values()))
    if spec.solid_slab or spec.member.section.radial or not perimeter:
        message = msg(
            "Bars of {area} cm² do not fit with their cover and gaps. Widen or deepen the "
            "section, or move the layer inward.",
            area=area,
        )
    else:
        message = msg(
            "Bars of {area} cm² and a perimeter of {perimeter} cm do not fit with their cover and "
            "gaps, even in {rows} rows. Widen or deepen the section, or move the layer inward.",
            area=area,
            perimeter=perimeter,
            rows=MOST_ROWS,
        )
    raise NoDesign("bars-do-not-fit", message)


def lightest_that_pass(
    spec: Specification,
    member: Member,
    cage: Cage,
    estimates: Sequence[RequiredSteel],
    judged: Collection[KeyPath],
) -> BarsBySide:
    """The bars of least effort that fail no check where the `judged` cages stand.

    Shear is left to the stirrups. If all fail, they are those that fail the fewest checks, and the
    check of the whole member then says why.
    """
    nearest_miss: tuple[int, BarsBySide] | None = None
    for tried in _in_order_of_effort(spec, cage, estimates):
        failures = spec.failures(
            [with_steel(member, cage.path, cage.filled(each)) for each in tried],
            ignored=spec.rules.checks_in("shear"),
            judged=lambda location: path_at(member, location) in judged,
        )
        best = int(failures.argmin())
        if not failures[best]:
            return tried[best]
        if not nearest_miss or failures[best] < nearest_miss[0]:
            nearest_miss = int(failures[best]), tried[best]
    return nearest_miss[1] if nearest_miss else rounded_up(spec, cage, estimates[-1])


def _in_order_of_effort(
    spec: Specification, cage: Cage, estimates: Sequence[RequiredSteel]
) -> Iterator[list[BarsBySide]]:
    """Each arrangement once, a batch at a time: first those near the theory, then heavier ones."""
    heavier = _MODERATE if spec.member.section.open_keys else _MODERATE + _LARGE
    stages: Sequence[Sequence[float]] = _BY_WEIGHT if spec.by_weight_alone else (_SLIGHT, heavier)
    if spec.any_split:
        stages = (_BELOW_THE_THEORY, *stages)
    seen: set[object] = set()
    waiting: list[BarsBySide] = []
    for surpluses in stages:
        pool, waiting = waiting, []
        for surplus, required in product(surpluses, estimates):
            for bars in _arrangements(spec, cage, required, surplus):
                key = tuple((side, each.effort) for side, each in bars.items())
                if key not in seen:
                    seen.add(key)
                    pool.append(bars)
        pool.sort(key=_effort)
        if spec.by_weight_alone and surpluses is not stages[-1]:
            # What is heavier than this stage's steps must wait for the lighter ones of the next.
            most = surpluses[-1] * sum(map(estimates[0].to_place, cage.faces))
            waiting = [bars for bars in pool if _effort(bars) > most]
            pool = pool[: len(pool) - len(waiting)]
        for start in range(0, len(pool), _CHECKED_TOGETHER):
            yield pool[start : start + _CHECKED_TOGETHER]


def _effort(bars: BarsBySide) -> float:
    return sum(each.effort for each in bars.values())


def _arrangements(
    spec: Specification, cage: Cage, required: RequiredSteel, surplus: float
) -> Iterator[BarsBySide]:
    """Ways to give `surplus` times the required steel, with all bars as far in as the thickest."""
    given_sizes = [layer.bars.thickest for layer in cage.given if layer.bars]
    for bars in _for_each_face(spec, cage, required, surplus):
        thickest = max([*given_sizes, *(each.size or 0.0 for each in bars.values())])
        placed = {side: cage.faces[side].beside(each, thickest) for side, each in bars.items()}
        if all(placed.values()):
            yield {side: each for side, each in placed.items() if each}


def _for_each_face(
    spec: Specification, cage: Cage, required: RequiredSteel, surplus: float
) -> Iterator[BarsBySide]:
    area = {side: surplus * required.to_place(side) for side in required.area}
    perimeter = {side: surplus * each for side, each in required.perimeter.items()}
    total, column = sum(area.values()), spec.member.type == "column"
    if required.centric and len(cage.faces) > 1:
        yield from _symmetrical(cage, total)
        return

    def options(face: Face, its_area: float, needs_bars: bool = column) -> list[FaceBars]:
        if its_area > 0 or needs_bars:
            return face.options(its_area, perimeter[face.side])[:_BEST_FEW]
        return [NO_BARS]

    first, *others = cage.faces.values()
    leading = options(first, area[first.side], column or first.side is cage.usually_stretched)
    if not others:
        yield from ({first.side: one} for one in leading)
        return
    second = others[0]
    if surplus > _SLIGHT[-1] and second.slots and required.concrete_governs:
        area[second.side] = max(area[second.side], (surplus - 1) * area[first.side] / 2)
    for one, other in product(leading, options(second, area[second.side])):
        yield {first.side: one, second.side: other}
    if column and required.concrete_governs:
        # Bryła: near its minimum the sum hardly changes, so round F either way and let F′ make
        # it up. Rounding then wastes steel once instead of twice.
        splits = _ALL_SPLITS if spec.any_split else _SPLITS
        for split in splits:
            for one in options(first, split * area[first.side]):
                for other in options(second, total - one.area)[:3]:
                    yield {first.side: one, second.side: other}


def _symmetrical(cage: Cage, total: float) -> list[BarsBySide]:
    """The same bars in every layer, so that the force stays centric."""
    layers = sum(face.least_rows for face in cage.faces.values())
    found: list[BarsBySide] = []
    for size in cage.faces[cage.usually_stretched].diameters:
        per_layer = math.ceil(total / bar_area(size) / layers - 1e-9)
        bars = {
            side: face.bars(size, per_layer * face.least_rows) for side, face in cage.faces.items()
        }
        if all(bars.values()):
            found.append({side: each for side, each in bars.items() if each})
    return sorted(found, key=_effort)
