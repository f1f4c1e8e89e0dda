"""A rating in words: its loads, each with its kind, and what it rests on."""

import math
from collections.abc import Iterable, Mapping, Sequence

from ....checks.rated_loads import PER_AREA
from ....checks.rating import Rating
from ....designs.model.arrivals import without_arrivals
from ....designs.model.member import Member
from ....designs.notation.units import Kind, in_unit
from ....locales import N_, Language, msg, rounded_down
from ... import maths
from ...blocks import Badge, Notes, StatusCell
from ..phrases import wording
from ..phrases.loads import LOADS, amount, bounded

_REASONS = {
    "own-weight": N_("fails under its own weight and dead load"),
    "any-load": N_("fails under any load"),
    "rule": N_("fails on a rule that no load changes"),
    "uplift": N_("a support must pull, and is not known to be held down"),
    "out-of-scope": N_("out of scope"),
    "unlimited": N_("no check that could be made limits the load"),
}
_FORCES = {"axial": "N", "moment": "M", "shear": "Q"}
_FROM_THE_FLOOR = "live_load", "live_axial"
"""They are not printed beside the load per area that they come from."""
_UNIFORM = {PER_AREA, *_FROM_THE_FLOOR}
UPPER_BOUND = msg(
    "“At most” marks an upper bound: some checks could not be made, and may permit less."
)


def amounts(
    loads: Mapping[str, float], words: Language, *, si: bool = False, given: bool = False
) -> str:
    """A uniform live load stands once, per area if possible. Only `given` loads may round up."""
    found = []
    for key, load in loads.items():
        if key in _FROM_THE_FLOOR and PER_AREA in loads:
            continue
        unit = LOADS[key].modern_unit if si else LOADS[key].unit
        text = words.quantity(in_unit(load, unit), unit) if given else amount(load, unit, words)
        if key in _FORCES and not si:
            text = f"{maths.symbol(_FORCES[key], words)}\u00a0=\u00a0{text}"
        elif key not in _UNIFORM and not si:
            text = f"{text} ({words(LOADS[key].name)})"
        found.append(text)
    return "; ".join(found)


def on_floors(
    loads: Iterable[float], words: Language, *, si: bool = False, given: bool = False
) -> str:
    return "; ".join(amounts({PER_AREA: load}, words, si=si, given=given) for load in loads)


def permitted(
    rating: Rating, words: Language, floors: Sequence[float] = (), *, si: bool = False
) -> str:
    """The member's own loads, or else the given loads of the `floors` times its factor."""
    if floors and rating.factor is not None:
        return on_floors((rating.factor * load for load in floors), words, si=si)
    return amounts(rating.loads, words, si=si)


def is_by_live_load(member: Member) -> bool:
    """Or else its given forces are rated."""
    return bool(member.loads or member.carries)


def with_si(loads: Mapping[str, float], words: Language, *, given: bool = False) -> str:
    old, new = (amounts(loads, words, si=si, given=given) for si in (False, True))
    return f"{old} ({new})"


def factor(rating: Rating, words: Language) -> str:
    """The permitted load over the given one, rounded down to two decimals."""
    if rating.factor is None:
        return "–"
    ratio = max(rating.factor, 1) if rating.carries_given else rating.factor
    if ratio < 0.01:
        return words.number(rounded_down(ratio, 1))
    return f"{math.floor(100 * ratio + 1e-9) / 100:.2f}".replace(".", words.decimal_mark)


def has_other_live_loads(rating: Rating) -> bool:
    """Beside the uniform one of a floor."""
    member = rating.result.detail.member
    own = without_arrivals(member).loads
    per_length = own and own.live and own.live.kind is not Kind.STRESS
    on_no_floor = per_length and (member.carries or not member.load_width)
    return bool(rating.given.keys() - _UNIFORM or (rating.given and on_no_floor))


def is_upper_bound(rating: Rating) -> bool:
    return bool(rating.loads) and rating.result.verdict != "pass"


def falls_short(rating: Rating) -> bool:
    """The regulation covers the member, and does not permit what it is given."""
    return not rating.carries_given and rating.reason != "out-of-scope"


def _badge(rating: Rating, at_most: bool) -> Badge:
    """A tick says that the given load is permitted, and a cross that a check fails under it."""
    if falls_short(rating):
        stopped = rating.governing and rating.governing.status == "not-checked"
        return "open" if stopped else "fail"
    if at_most or rating.reason == "unlimited":
        return "open"
    return "pass" if rating.given and rating.loads else "none"


def load_cell(
    rating: Rating, words: Language, at_most: bool, provisional: bool, floors: Sequence[float] = ()
) -> StatusCell:
    """The permitted load over its SI twin, or else why there is none."""
    if rating.reason:
        text, si = wording.starred(_reason(rating, words), provisional), ""
    else:
        text = bounded(permitted(rating, words, floors), at_most, provisional, words)
        si = permitted(rating, words, floors, si=True)
    return StatusCell(_badge(rating, at_most), text, si, star_reasons(rating, words))


def _reason(rating: Rating, words: Language) -> str:
    assert rating.reason
    if rating.reason == "own-weight" and has_wind(rating):
        return words(msg("fails under its dead load and the wind"))
    return words(_REASONS[rating.reason])


def has_wind(rating: Rating) -> bool:
    """A frame's horizontal loads are not rated, and so are always on."""
    frame = rating.result.detail.member.portal
    return bool(frame and (frame.wind or frame.push))


def own_cell(rating: Rating, words: Language) -> StatusCell:
    cell = load_cell(rating, words, is_upper_bound(rating), rating.provisional)
    if not (alone := rating.by_stresses):
        return cell
    return cell._replace(detail=by_stresses(amounts(alone.loads, words), words))


def by_stresses(load: str, words: Language) -> str:
    return words(msg("the stresses alone would permit {load}", load=load))


def star_reasons(rating: Rating, words: Language) -> Notes:
    if not rating.provisional:
        return ()
    of_the_limit = wording.reasons(rating.doubts, rating.result.detail.rules, words)
    return tuple(dict.fromkeys([*of_the_limit, *wording.verdict_reasons(rating.result, words)]))


def governing(rating: Rating, words: Language) -> str:
    check, detail = rating.governing, rating.result.detail
    if not check or rating.reason == "unlimited":
        return ""
    return wording.check_name(check, detail.rules, words, member=detail.member)
