"""Which layers of a row its covers and losses hold for, and from which face."""

from typing import Any

_TAKE_THE_COVER = "top_bars", "support_bars", "support_bottom_bars"
_OTHER_FACE = {"top_bars": "top", "support_bottom_bars": "bottom"}
"""The layers that do not lie at the face that a design file takes by default."""
_PLACED = "depth", "cover", "ring"


def spread_covers(keys: dict[str, Any]) -> None:
    """A survey has one column “cover”. It holds for each layer that has no place of its own.

    Cross bars lie inside the others, so they need their own.
    """
    main = keys.get("bars", {})
    for group in _TAKE_THE_COVER:
        if not isinstance(layer := keys.get(group), dict):
            continue
        if "cover" in main and layer.keys().isdisjoint(_PLACED):
            layer["cover"] = main["cover"]
        if "cover" in layer and group in _OTHER_FACE:
            layer["face"] = _OTHER_FACE[group]
    if short := keys.get("short_bars"):
        if "cover" in main and short.keys().isdisjoint(_PLACED):
            short["cover"] = main["cover"]
        if "face" in main and "cover" in short:
            short["face"] = main["face"]
        if "loss" in main:
            short["loss"] = main["loss"]
    if "total_bars" in keys and main.keys() <= {"cover", "loss"}:
        keys["total_bars"] |= keys.pop("bars", {})
    elif "top_bars" in keys and main.keys() == {"cover"}:  # a cantilever's only steel
        del keys["bars"]
