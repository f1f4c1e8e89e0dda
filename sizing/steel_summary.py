"""The bars of a finished candidate, set beside the steel that the theory asks."""

from collections.abc import Iterator

from ..checks.results.result import Result
from ..designs.along.rows import rows
from ..designs.model.section import Section
from ..locales import Message, msg
from .bars.cages import BarsBySide, Cage, is_open
from .bars.faces import NO_BARS, Ring
from .bars.required_steel import RequiredSteel
from .result import Provided
from .side import Side

_NOTABLE_SURPLUS = 1.15
_NOISE = 1e-9
_BY_SUM = msg("less than needed: the other face makes up the sum, and the check confirms it")
_BY_OTHER_FACE = msg(
    "less than needed: the theory leaves out the bars at the other face, and the check with them "
    "confirms it"
)
_BY_CHECK = msg(
    "less than needed: that figure goes with exactly the theory's steel at the other face. With "
    "the bars chosen there, the stresses worked out next are within their limits"
)
_UNCONFIRMED = msg("less than needed, and the check does not confirm it")


def areas_by_layer(section: Section, cage: Cage, required: RequiredSteel) -> list[float]:
    """A given layer has its own area. A face that the file left out comes last."""
    areas = [
        0.0 if is_open(layer) else sum(row.area for row in rows(section, [layer]))
        for layer in cage.layers
    ]
    for side, face in cage.faces.items():
        for slot in face.slots:
            areas[slot] = required.area[side] / len(face.slots)
        if required.area[side] and not face.slots:
            areas.append(required.area[side])
    return areas


def provided(
    cage: Cage, chosen: BarsBySide, required: RequiredSteel, result: Result
) -> Iterator[Provided]:
    """`result` is the check of the member with the `chosen` bars."""
    for side, face in cage.faces.items():
        bars = chosen.get(side, NO_BARS)
        short = bars.area < required.to_place(side) * (1 - _NOISE)
        if bars.layers or face.slots or short:
            yield Provided(
                path=cage.path,
                side=None if isinstance(face, Ring) else side,
                theory=required.area[side],
                needed=required.to_place(side),
                layers=bars.layers,
                area=bars.area,
                shortfall=_why_short(chosen, required, result) if short else None,
            )


def _why_short(chosen: BarsBySide, required: RequiredSteel, result: Result) -> Message:
    """The theory sizes each face at its centroid, and leaves out bars that it does not need.

    A column's sum hardly depends on how it is shared (Bryła), so one face may be rounded down.
    """
    stresses = result.detail.rules.checks_in("normal-stress")
    if any(c.status in ("fail", "not-checked") for c in result.checks if c.id in stresses):
        return _UNCONFIRMED
    total, needed = (
        sum(bars.area for bars in chosen.values()),
        map(required.to_place, required.area),
    )
    if result.detail.member.type == "column":
        return _BY_SUM if total >= sum(needed) else _BY_CHECK
    both_faces = all(chosen.get(side, NO_BARS).layers for side in Side)
    return _BY_OTHER_FACE if both_faces and not required.in_compression else _BY_CHECK


def remarks(cage: Cage, chosen: BarsBySide, required: RequiredSteel) -> Iterator[Message]:
    for side, face in cage.faces.items():
        bars = chosen.get(side, NO_BARS)
        if bars.layers and not face.slots:
            yield msg("The file has no layer at a face that needs one. It is added.")
        if face.slots and not bars.layers:
            yield msg("An open layer that needs no steel is left out.")
        if len(bars.layers) > face.least_rows:
            yield msg("The bars need more than one row. The inner rows lessen the effective depth.")
        if bars.area > _NOTABLE_SURPLUS * required.to_place(side):
            yield msg(
                "Some bars well exceed the theoretical area. No lighter ones pass every check and "
                "keep the usual spacing."
            )
    if required.placed_over_counted > 1:
        yield msg("Since not all the steel counts, each layer needs more in the same proportion.")
    both_faces = all(chosen.get(side, NO_BARS).layers for side in Side)
    if required.concrete_governs and not both_faces:
        yield msg(
            "The concrete governs, so the steel is not fully used. More depth, or an open layer at "
            "the compressed face, would save steel."
        )
