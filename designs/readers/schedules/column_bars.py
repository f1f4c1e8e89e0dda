"""A column's layers, from the total of its bars."""

from dataclasses import replace
from typing import Any

from ....locales import msg
from ...errors import Faults
from ...model.covers import UNKNOWN_HOOP
from ...notation.bars import Bars
from ...notation.units import Measure
from .unknowns import UNKNOWN

Keys = dict[str, Any]
_CORNERS = 4


def around(total: Keys, member: Keys) -> list[Keys]:
    """In a ring, or spread evenly over the four faces. Raises `Faults`."""
    section, bars = member.get("section", {}), total.get("bars")
    radial = section.get("shape") in ("round", "octagon")
    size = section.get("diameter" if radial else "depth")
    cover, edge = total.get("cover"), total.get("edge")
    if cover is not None and edge is not None:
        raise Faults((("bars", "cover"), msg("Give the cover or the edge distance, but not both.")))
    if cover is not None:
        if not isinstance(cover, Measure):
            raise Faults  # its cell has been refused
        edge = cover + _hoop(member) + (bars.thickest / 2 if isinstance(bars, Bars) else 0)
    if not isinstance(edge, float) or not isinstance(size, Measure) or not 0 < 2 * edge < size:
        message = msg(
            "A total of bars needs the section's size, and the distance from a face to the "
            "centres of the bars, which is less than half of it. Give both."
        )
        raise Faults((("total_bars", "edge") if cover is None else ("bars", "cover"), message))
    rust = {"loss": total["loss"]} if "loss" in total else {}
    if radial:
        place = {"ring": _cm(size - 2 * edge)} if cover is None else {"cover": cover}
        return [{"bars": bars, **place, **rust}]
    rows = _rows(bars) if isinstance(bars, Bars) else [bars, bars]
    gaps = len(rows) - 1
    places: list[Keys] = [
        {"depth": _cm(size - edge - i * (size - 2 * edge) / gaps)} for i in range(gaps + 1)
    ]
    if cover is not None:
        places[0], places[-1] = {"cover": cover}, {"cover": cover, "face": "top"}
    return [{"bars": row, **place, **rust} for row, place in zip(rows, places, strict=True)]


def _rows(bars: Bars) -> list[Any]:
    gaps, odd = divmod(bars.groups[0].count or 0, _CORNERS)
    if odd or not 0 < gaps <= 12 or len(bars.groups) > 1:
        message = msg(
            "Only 4, 8, 12 … 48 equal bars can be spread evenly over four faces. Give these as "
            "“bars” and “top bars”."
        )
        raise Faults((("total_bars", "bars"), message))
    counts = (2 if 0 < i < gaps else gaps + 1 for i in range(gaps + 1))
    return [Bars((replace(bars.groups[0], count=count),)) for count in counts]


def _hoop(member: Keys) -> float:
    """The thickness of the steel round the bars."""
    hoops = (member[key] for key in ("ties", "stirrups", "spiral") if key in member)
    sizes = (UNKNOWN_HOOP if each is UNKNOWN else each.get("diameter") for each in hoops)
    return max((size for size in sizes if isinstance(size, float)), default=0.0)


def _cm(length: float) -> Measure:
    return Measure(round(length, 9), "cm")
