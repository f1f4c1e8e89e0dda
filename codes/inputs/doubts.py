"""Inputs that stand on steel which is unknown, or on a judgement about steel as it was found.

They are marked where they are read, so that any rule set's checks inherit the doubt.
"""

from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from ...designs.along.reinforcement import greatest_loss, layers_at
from ...designs.along.stations import Station
from ...designs.model.covers import UNKNOWN_HOOP
from ...designs.model.locations import Location, locations
from ...designs.model.section import UNKNOWN_LAYER
from ...designs.model.unknown import UNKNOWN
from ...locales import msg
from ...mechanics.arrays import Flags
from .batch import Batch

UNKNOWN_STEEL = "unknown-steel"
"""The reason of a check that turns on it."""
JUDGEMENTS = {
    "hoop-assumed": msg(
        "The stirrups or ties are unknown. Under the cover they are taken as {size} mm thick, "
        "which keeps the bars far from the face. Thinner ones would change the stresses a little.",
        size=round(10 * UNKNOWN_HOOP),
    ),
    "even-rust": msg(
        "Rust is taken to have eaten evenly all round the bars, and to have left the bond sound."
    ),
    "worst-rust": msg(
        "Bars that are bent up or anchored are taken to have lost as much as the worst layer."
    ),
}
"""The words of the assumptions, by their ids."""
_NOWHERE = np.asarray(False)


class Doubt(NamedTuple):
    """`id` is the key that is unknown, or that of a judgement."""

    kind: Literal["unknown", "assumed"]
    id: str
    inputs: frozenset[str]
    where: Callable[[Batch], Flags]


def _flag(name: str) -> Callable[[Batch], Flags]:
    return lambda batch: np.asarray(batch.compact(name) == 1)


def _among(batch: Batch, suspects: Flags, holds: Callable[[Station], bool]) -> Flags:
    """Only the suspects are looked at one by one. Most batches have none."""
    if not suspects.any():
        return _NOWHERE
    found = np.zeros(len(batch), bool)
    indices = np.flatnonzero(np.broadcast_to(suspects, len(batch)))
    found[indices] = [holds(batch.station(i)) for i in indices.tolist()]
    return found


def _without_support_bars(batch: Batch) -> Flags:
    return _among(batch, _flag("support_bars_unknown")(batch), _turns_on_support_bars)


def _turns_on_support_bars(station: Station) -> bool:
    """Over a support, and where a span beside it hogs: nobody knows how far its bars reach."""
    member, here = station.member, station.location
    if here.kind != "span" or not here.reversed:
        return any(row.unknown for row in station.steel)
    beside = (Location("support", here.index + i) for i in (0, 1))
    lists = (layers_at(member, each) for each in beside if each in locations(member))
    return any(layer is UNKNOWN_LAYER for layers in lists for layer in layers)


def _unknown_hoops(batch: Batch) -> Flags:
    return np.asarray(batch.compact("stirrups_unknown") + batch.compact("ties_unknown") > 0)


def _under_unknown_hoops(batch: Batch) -> Flags:
    return _among(batch, _unknown_hoops(batch), depth_is_judged)


def depth_is_judged(station: Station) -> bool:
    by_cover = any(row.layer.cover is not None for row in station.steel)
    return by_cover and UNKNOWN in station.reinforcement.hoops


def _rusted(batch: Batch) -> Flags:
    return np.asarray((batch.compact("loss_i") > 0).any(axis=0))


def _rusted_anywhere(batch: Batch) -> Flags:
    if not _rusted(batch).any():
        return _NOWHERE
    given = ~np.isnan(batch["bent_area"]) | ~np.isnan(batch["anchored_perimeter"])
    return _among(batch, given, lambda station: greatest_loss(station.member) > 0)


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


# fmt: off
DOUBTS = (
    Doubt("unknown", "stirrups",
          _names("legs stirrup_diameter stirrup_spacing leg_area flat_width flat_thickness"),
          _flag("stirrups_unknown")),
    Doubt("unknown", "bent_bars", _names("bent_area bent_spacing bent_length bent_sine"),
          _flag("bent_bars_unknown")),
    Doubt("unknown", "ties", _names("tie_spacing tie_diameter tie_pitch"), _flag("ties_unknown")),
    Doubt("unknown", "support_bars",
          _names("reinforced area_i depth_i perimeter_i diameter_i thinnest thickest edge "
                 "clear_gap"),
          _without_support_bars),
    Doubt("assumed", "hoop-assumed", _names("depth_i edge J_ez depth_other"), _under_unknown_hoops),
    Doubt("assumed", "hoop-assumed", _names("hoop_thickness"), _unknown_hoops),
    Doubt("assumed", "even-rust", _names("perimeter_i thinnest bar_gyration inertia_i"), _rusted),
    Doubt("assumed", "worst-rust", _names("bent_area anchored_perimeter"), _rusted_anywhere),
)
# fmt: on
