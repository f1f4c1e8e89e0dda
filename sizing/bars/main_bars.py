"""Chooses the real bars of one cage: the lightest that the engine finds no fault with."""

import math
from collections.abc import Collection, Iterator, Sequence

from ...designs.errors import KeyPath
from ...designs.model.member import Member
from ...designs.notation.bars import bar_area
from ...locales import msg
from ..no_design import NoDesign
from ..specification import Specification
from .cages import Cage, Choices, path_at, with_steel
from .faces import MOST_ROWS, NO_BARS, Choice, Face
from .required_steel import RequiredSteel

# Rows, cracking and buckling can all call for more than the theoretical steel. The large factors
# are tried only where the section cannot grow instead.
_SLIGHT, _MODERATE, _LARGE = (1.0, 1.03, 1.07), (1.12, 1.2), (1.35, 1.6, 2.0, 2.6)
_BEST_FEW = 6
_BATCH = 40
_LEFT_TO_WEB_STEEL = "shear", "stirrups"


def nominal(spec: Specification, cage: Cage, required: RequiredSteel) -> Choices:
    """The theoretical steel rounded up, unchecked."""
    found = next(_rounded(spec, cage, required, 1.0), None)
    if found is None:
        message = msg(
            "Bars of {area} cm² and a perimeter of {perimeter} cm do not fit with their cover and "
            "gaps, even in {rows} rows. Widen or deepen the section, or move the layer inward.",
            area=float(max(required.area.values()) * required.gross),
            perimeter=float(max(required.perimeter.values())),
            rows=MOST_ROWS,
        )
        if spec.solid_slab or spec.member.section.radial or not any(required.perimeter.values()):
            message = msg(
                "Bars of {area} cm² do not fit with their cover and gaps. Widen or deepen the "
                "section, or move the layer inward.",
                area=float(max(required.area.values()) * required.gross),
            )
        raise NoDesign("bars-do-not-fit", message)
    return found


def best(
    spec: Specification,
    member: Member,
    cage: Cage,
    required_by_round: Sequence[RequiredSteel],
    judged: Collection[KeyPath],
) -> Choices:
    """The choice of least effort that fails no check where the `judged` cages stand.

    If all fail, the one that fails the fewest. The check of the whole member then says why.
    """
    seen: set[object] = set()
    fallback: tuple[int, Choices] | None = None
    for surpluses in _SLIGHT, _MODERATE + _LARGE * (not spec.member.section.open_keys):
        pool = []
        for choices in (
            c for s in surpluses for n in required_by_round for c in _rounded(spec, cage, n, s)
        ):
            if (key := tuple((top, c.effort) for top, c in choices.items())) not in seen:
                seen.add(key)
                pool.append(choices)
        pool.sort(key=lambda choices: sum(choice.effort for choice in choices.values()))
        for start in range(0, len(pool), _BATCH):
            tried = pool[start : start + _BATCH]
            failures = spec.failures(
                [with_steel(member, cage.path, cage.filled(choices)) for choices in tried],
                _LEFT_TO_WEB_STEEL,
                lambda location: path_at(member, location) in judged,
            )
            i = int(failures.argmin())
            if not failures[i]:
                return tried[i]
            if not fallback or failures[i] < fallback[0]:
                fallback = int(failures[i]), tried[i]
    return fallback[1] if fallback else nominal(spec, cage, required_by_round[-1])


def _rounded(
    spec: Specification, cage: Cage, required: RequiredSteel, surplus: float
) -> Iterator[Choices]:
    for choices in _pairs(spec, cage, required, surplus):
        sizes = [layer.bars.thickest for layer in cage.given if layer.bars]
        thickest = max([*sizes, *(choice.size or 0.0 for choice in choices.values())])
        placed = {top: cage.faces[top].beside(choice, thickest) for top, choice in choices.items()}
        if all(placed.values()):
            yield {top: choice for top, choice in placed.items() if choice}


def _pairs(
    spec: Specification, cage: Cage, required: RequiredSteel, surplus: float
) -> Iterator[Choices]:
    area = {top: surplus * required.gross * each for top, each in required.area.items()}
    perimeter = {top: surplus * each for top, each in required.perimeter.items()}
    if required.centric and len(cage.faces) > 1:
        yield from _symmetrical(cage, sum(area.values()))
        return
    first, *others = cage.faces.values()
    column = spec.member.type == "column"
    leading = _options(
        first, area[first.top], perimeter[first.top], column or first.top == cage.main
    )
    if not others:
        yield from ({first.top: choice} for choice in leading)
        return
    second, total = others[0], sum(area.values())
    if surplus > _SLIGHT[-1] and second.slots and required.concrete_governs:
        area[second.top] = max(area[second.top], (surplus - 1) * area[first.top] / 2)
    following = _options(second, area[second.top], perimeter[second.top], column)
    yield from ({first.top: one, second.top: other} for one in leading for other in following)
    if column and required.concrete_governs:
        # Bryła: near its minimum the sum hardly changes, so round F either way and let F′ make
        # it up. Rounding then wastes steel once instead of twice.
        for one in leading + _options(first, 0.93 * area[first.top], perimeter[first.top], True):
            for other in _options(second, total - one.area, perimeter[second.top], True)[:3]:
                yield {first.top: one, second.top: other}


def _options(face: Face, area: float, perimeter: float, always: bool) -> list[Choice]:
    return face.choices(area, perimeter)[:_BEST_FEW] if area > 0 or always else [NO_BARS]


def _symmetrical(cage: Cage, total: float) -> Iterator[Choices]:
    """The same bars in every layer, so that the force stays centric."""
    layers = sum(face.least_rows for face in cage.faces.values())
    found = []
    for size in cage.faces[cage.main].diameters:
        each = math.ceil(total / bar_area(size) / layers - 1e-9)
        tried = {top: face.choice(size, each * face.least_rows) for top, face in cage.faces.items()}
        if all(tried.values()):
            found.append({top: choice for top, choice in tried.items() if choice})
    yield from sorted(found, key=lambda choices: sum(c.effort for c in choices.values()))
