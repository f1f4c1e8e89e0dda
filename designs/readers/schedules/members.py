"""Turns the groups of a row into the keys of a member."""

from collections.abc import Container
from typing import Any

from ....locales import msg
from ...errors import Fault, Faults, KeyPath, missing
from ...notation.bars import BarGroup, Bars
from ...notation.units import Measure
from .wording import NOT_FOR_A_COLUMN

Keys = dict[str, Any]

_LAYERS = {
    "bars": ("bars", "top_bars", "short_bars", "total_bars"),
    "support_bars": ("support_bars", "support_bottom_bars"),
    "cross_bars": ("cross_bars",),
}
_LISTED_LOADS = {"point": "points", "patch": "patches"}
_LOADS = ("loads", *_LISTED_LOADS, "vehicle")
_RARE = frozenset(
    ("support_bars", "support_bottom_bars", "cross_bars", "short_bars", "close_stirrups")
) | {"clear_spans", "vehicle", *_LISTED_LOADS}
_CORNERS = 4


def arrange(keys: Keys) -> None:
    """Put each group where a design file has it, in place. Raises `Faults`."""
    if "short_bars" in keys and "depth" in keys.get("bars", ()):
        keys["short_bars"].setdefault("depth", keys["bars"]["depth"])
    layers = [keys.pop(group) for group in ("bars", "top_bars") if group in keys]
    total = keys.pop("total_bars", None)
    keys["bars"] = layers or [{}]  # a row without bars leaves them to sizing
    faults = () if _RARE.isdisjoint(keys) else _arrange_rare(keys)
    if keys.get("type") == "column" and "stirrups" in keys and "ties" not in keys:
        # Polish, Russian and German have one word for both.
        keys["ties"] = {key: size for key, size in keys["stirrups"].items() if key != "legs"}
        if "legs" not in keys["stirrups"]:
            del keys["stirrups"]
    if faults:
        raise Faults(*faults)
    if total:
        if layers or keys.get("type") in ("slab", "beam"):
            message = msg("A total is for a column with no other bars. Give the bars by layer.")
            raise Faults((("total_bars", "bars"), message))
        keys["bars"] = _around(total, keys.get("section", {}))


def _arrange_rare(keys: Keys) -> tuple[Fault, ...]:
    """The groups that most rows lack. A fault's path is the key of a column."""
    for key in "support_bars", "cross_bars":
        if found := [keys.pop(group) for group in _LAYERS[key] if group in keys]:
            keys[key] = found
    for group, key in _LISTED_LOADS.items():
        if group in keys:
            keys.setdefault("loads", {})[key] = [keys.pop(group)]
    if "vehicle" in keys:
        keys.setdefault("loads", {})["vehicle"] = keys.pop("vehicle")
    faults: list[Fault] = []
    if "short_bars" in keys:
        faults += _add_short_bars(keys, keys.pop("short_bars"))
    if "close_stirrups" in keys:
        faults += _add_close_stirrups(keys, keys.pop("close_stirrups"))
    if "clear_spans" in keys:
        clear = keys.pop("clear_spans")
        if keys.setdefault("clear_span", clear) != clear:
            message = msg("Another cell of this row gives a different value. Keep one.")
            faults.append((("clear_spans",), message))
    return tuple(faults)


def _add_short_bars(keys: Keys, layer: Keys) -> list[Fault]:
    if keys.get("type") == "column":
        return [(("short_bars",), msg(NOT_FOR_A_COLUMN))]
    faults = [] if "bars" in layer or "area" in layer else [missing("short_bars", "bars")]
    if "short" not in layer:
        faults.append(missing("short_bars", "short"))
    keys["bars"].append(layer)
    return faults


def _add_close_stirrups(keys: Keys, near_supports: Keys) -> list[Fault]:
    if keys.get("type") == "column":
        return [(("close_stirrups",), msg(NOT_FOR_A_COLUMN))]
    if "stirrups" not in keys:
        message = msg("Closer stirrups need the others too. Fill in “stirrups”, or clear this.")
        return [(("close_stirrups",), message)]
    keys["stirrups"]["near_supports"] = near_supports
    return []


def column_key(path: KeyPath, filled: Container[str]) -> str:
    """The column that a path in an arranged member came from.

    `filled` has the keys of the row's filled columns, and their groups.
    """
    match path:
        case (str(key), int(layer), *rest) if key in _LAYERS:
            return _layer_column(key, layer, str(rest[0]) if rest else "bars", filled)
        case ("loads",):
            return next((group for group in _LOADS if group in filled), "loads")
        case ("loads", "points", _, *rest):
            path = ("point", *rest)
        case ("loads", "patches", *rest):
            path = ("patch", *rest[1:])
        case ("loads", "vehicle", *rest):
            path = ("vehicle", *rest)
        case ("stirrups", "near_supports", *rest):
            path = ("close_stirrups", *rest)
        case ("clear_span", *_) if "clear_span" not in filled and "clear_spans" in filled:
            return "clear_spans"
        case ("ties", *rest) if "stirrups" in filled and "ties" not in filled:
            path = ("stirrups", *rest)
    return ".".join(part for part in path[:2] if isinstance(part, str))


def _layer_column(key: str, layer: int, field: str, filled: Container[str]) -> str:
    groups = [group for group in _LAYERS[key] if group in filled]
    if groups in ([], ["short_bars"]):
        groups.insert(0, key)  # the layer that is left to sizing
    group = groups[min(layer, len(groups) - 1)]
    if group == "total_bars" and field != "bars":
        return "total_bars.edge"
    column = f"{group}.{field}"
    if column == "short_bars.depth" and column not in filled and "bars" in groups:
        return "bars.depth"
    return column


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
