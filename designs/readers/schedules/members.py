"""Turns the groups of a row into the keys of a member."""

from collections.abc import Container
from typing import Any

from ....locales import msg
from ...errors import Fault, Faults, KeyPath, missing
from .column_bars import around
from .unknowns import UNKNOWN
from .wording import NOT_FOR_A_COLUMN

Keys = dict[str, Any]

_LAYERS = {
    "bars": ("bars", "top_bars", "short_bars", "total_bars"),
    "support_bars": ("support_bars", "support_bottom_bars"),
    "cross_bars": ("cross_bars",),
}
_LISTED_LOADS = {"point": "points", "patch": "patches"}
_LOADS = ("loads", *_LISTED_LOADS, "vehicle", "build_up")
_RARE = frozenset(
    ("support_bars", "support_bottom_bars", "cross_bars", "short_bars", "close_stirrups")
) | {"clear_spans", "vehicle", "build_up", "storey_height", *_LISTED_LOADS}
_NOT_OF_TIES = "legs", "flat", "loss"


def arrange(keys: Keys) -> None:
    """Put each group where a design file has it, in place. Raises `Faults`."""
    if (
        "short_bars" in keys
        and "depth" in keys.get("bars", ())
        and "cover" not in keys["short_bars"]
    ):
        keys["short_bars"].setdefault("depth", keys["bars"]["depth"])
    layers = [keys.pop(group) for group in ("bars", "top_bars") if group in keys]
    total = keys.pop("total_bars", None)
    keys["bars"] = layers or [{}]  # a row without bars leaves them to sizing
    faults = () if _RARE.isdisjoint(keys) else _arrange_rare(keys)
    if keys.get("type") == "column" and "stirrups" in keys and "ties" not in keys:
        faults += _stirrups_as_ties(keys)
    if faults:
        raise Faults(*faults)
    if total:
        if layers or keys.get("type") in ("slab", "beam"):
            message = msg("A total is for a column with no other bars. Give the bars by layer.")
            raise Faults((("total_bars", "bars"), message))
        keys["bars"] = around(total, keys)


def _stirrups_as_ties(keys: Keys) -> tuple[Fault, ...]:
    """Polish, Russian and German have one word for both."""
    stirrups = keys["stirrups"]
    if stirrups is UNKNOWN:
        keys["ties"], also_stirrups = UNKNOWN, "shear" in keys.get("forces", ())
    else:
        also_stirrups = "legs" in stirrups
        keys["ties"] = {key: size for key, size in stirrups.items() if key not in _NOT_OF_TIES}
    if not also_stirrups:
        del keys["stirrups"]
    lost = () if stirrups is UNKNOWN else (key for key in ("flat", "loss") if key in stirrups)
    return tuple((("stirrups", key), msg(NOT_FOR_A_COLUMN)) for key in lost)


def _arrange_rare(keys: Keys) -> tuple[Fault, ...]:
    """The groups that most rows lack. A fault's path is the key of a column."""
    for key in "support_bars", "cross_bars":
        if keys.get(key) is UNKNOWN:
            continue
        if found := [keys.pop(group) for group in _LAYERS[key] if group in keys]:
            keys[key] = found
    for group, key in _LISTED_LOADS.items():
        if group in keys:
            keys.setdefault("loads", {})[key] = [keys.pop(group)]
    if "vehicle" in keys:
        keys.setdefault("loads", {})["vehicle"] = keys.pop("vehicle")
    if "storey_height" in keys:
        keys["height"] = keys.pop("storey_height")
    faults: list[Fault] = []
    if "build_up" in keys:
        if "dead" in keys.setdefault("loads", {}):
            message = msg("The build-up is the dead load. Add this to it as a layer, or clear it.")
            faults.append((("loads", "dead"), message))
        keys["loads"]["dead"] = keys.pop("build_up")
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
        case ("height",):
            return "storey_height"
        case ("loads", "dead", *rest) if "build_up" in filled and (
            rest or "loads.dead" not in filled
        ):
            return "build_up"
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
    lends = not any(f"bars.{own}" in filled for own in ("bars", "area", "depth", "ring"))
    if lends and ("total_bars" in groups or ("top_bars" in groups and "bars.loss" not in filled)):
        groups = [group for group in groups if group != "bars"]  # it only gave the cover
    if groups in ([], ["short_bars"]):
        groups.insert(0, key)  # the layer that is left to sizing
    group = groups[min(layer, len(groups) - 1)]
    if group == "total_bars" and field not in ("bars", "cover", "loss"):
        return "total_bars.edge" if "total_bars.edge" in filled else "bars.cover"
    column = f"{group}.{field}"
    if field in ("cover", "face", "loss") and column not in filled:
        return next((c for c in (f"{group}.cover", f"bars.{field}") if c in filled), "bars.cover")
    if column == "short_bars.depth" and column not in filled and "bars" in groups:
        return "bars.depth"
    return column
