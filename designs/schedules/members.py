"""Turns the groups of a row into the keys of a member."""

from collections.abc import Container
from typing import Any

from ...locales import msg
from ..bars import BarGroup, Bars
from ..errors import Faults, KeyPath
from ..units import Measure

Keys = dict[str, Any]

_LAYERS = {
    "bars": ("bars", "top_bars", "total_bars"),
    "support_bars": ("support_bars", "support_bottom_bars"),
    "cross_bars": ("cross_bars",),
}
_RARE = frozenset(("support_bars", "support_bottom_bars", "cross_bars", "point"))
_CORNERS = 4


def arrange(keys: Keys) -> None:
    """Make lists of the layers and the point load, in place. Raises `Faults`."""
    layers = [keys.pop(group) for group in ("bars", "top_bars") if group in keys]
    total = keys.pop("total_bars", None)
    keys["bars"] = layers or [{}]  # a row without bars leaves them to sizing
    if not _RARE.isdisjoint(keys):
        for key in "support_bars", "cross_bars":
            if found := [keys.pop(group) for group in _LAYERS[key] if group in keys]:
                keys[key] = found
        if "point" in keys:
            keys.setdefault("loads", {})["points"] = [keys.pop("point")]
    if keys.get("type") == "column" and "stirrups" in keys and "ties" not in keys:
        # Polish, Russian and German have one word for both.
        keys["ties"] = {key: size for key, size in keys["stirrups"].items() if key != "legs"}
        if "legs" not in keys["stirrups"]:
            del keys["stirrups"]
    if total:
        if layers or keys.get("type") in ("slab", "beam"):
            message = msg("A total is for a column with no other bars. Give the bars by layer.")
            raise Faults((("total_bars", "bars"), message))
        keys["bars"] = _around(total, keys.get("section", {}))


def column_key(path: KeyPath, filled: Container[str]) -> str:
    """The column that a path in an arranged member came from, given the row's filled groups."""
    match path:
        case (str(key), int(layer), *rest) if key in _LAYERS:
            groups = [group for group in _LAYERS[key] if group in filled] or [key]
            group, field = groups[min(layer, len(groups) - 1)], rest[0] if rest else "bars"
            return f"{group}.{'edge' if group == 'total_bars' and field != 'bars' else field}"
        case ("loads", "points", _, *rest):
            return ".".join(map(str, ("point", *rest)))
        case ("ties", *rest) if "stirrups" in filled and "ties" not in filled:
            return ".".join(map(str, ("stirrups", *rest)))
    return ".".join(part for part in path[:2] if isinstance(part, str))


def _around(total: Keys, section: Keys) -> list[Keys]:
    """A column's bars in a ring, or spread evenly over its four faces."""
    bars, edge = total.get("bars"), total.get("edge")
    radial = section.get("shape") in ("round", "octagon")
    size = section.get("diameter" if radial else "depth")
    if not isinstance(edge, Measure) or not isinstance(size, Measure) or not 0 < 2 * edge < size:
        message = msg(
            "A total of bars needs the section's size, and the distance from a face to the "
            "centres of the bars, which is less than half of it. Give both."
        )
        raise Faults((("total_bars", "edge"), message))
    if radial:
        return [{"bars": bars, "ring": _cm(size - 2 * edge)}]
    if not isinstance(bars, Bars):
        return [{"bars": bars, "depth": _cm(size - edge)}, {"bars": bars, "depth": edge}]
    gaps, odd = divmod(bars.groups[0].count or 0, _CORNERS)
    if odd or not 0 < gaps <= 12 or len(bars.groups) > 1:
        message = msg(
            "Only 4, 8, 12 … 48 equal bars can be spread evenly over four faces. Give these as "
            "“bars” and “top bars”."
        )
        raise Faults((("total_bars", "bars"), message))
    return [
        {
            "bars": Bars((BarGroup(bars.groups[0].diameter, 2 if 0 < i < gaps else gaps + 1),)),
            "depth": _cm(size - edge - i * (size - 2 * edge) / gaps),
        }
        for i in range(gaps + 1)
    ]


def _cm(length: float) -> Measure:
    return Measure(round(length, 9), "cm")
