"""Cells that say that nobody has looked. They must never count as empty."""

from collections.abc import Iterable
from typing import Any

from ....locales import msg
from ...errors import Fault, Faults
from .vocabulary import COLUMNS, KnownColumn, printed

UNKNOWN = "unknown"
"""As a design file writes it."""
_WHOLES = {
    "concrete": "concrete",
    "stirrups": "stirrups",
    "ties": "ties",
    "bent_bars": "bent_bars.bars",
    "support_bars": "support_bars.bars",
}
"""The groups that can be unknown, each with the column that names it."""
_BESIDE = {"stirrups": "close_stirrups", "support_bars": "support_bottom_bars"}
"""Groups that a design file holds inside another."""
_NO_GRADE = "concrete.gain", "concrete.tensile_strength", "concrete.peak_stress"


def unknown_in(column: KnownColumn) -> str:
    """The value of a cell that says so. Raises `Faults` where nothing can be unknown."""
    if column.group in _WHOLES and column.key not in _NO_GRADE:
        return UNKNOWN
    message = msg(
        "Only the concrete, stirrups, ties, bent bars and support bars can be unknown. Give a "
        "value."
    )
    raise Faults(message)


def settle_unknowns(keys: dict[str, Any], columns: Iterable[KnownColumn]) -> list[Fault]:
    """Makes the whole group of each of these columns unknown. It must have no other value."""
    faults: list[Fault] = []
    for group, column in {column.group: column for column in columns}.items():
        beside = keys.pop(_BESIDE.get(group, ""), None)
        if beside or any(value is not UNKNOWN for value in keys[group].values()):
            message = msg(
                "Only the whole of “{header}” can be unknown, but another cell gives a part of "
                "it. Clear that cell, or this one.",
                header=printed(COLUMNS[_WHOLES[group]].names, "en"),
            )
            faults.append((tuple(column.key.split(".")), message))
        keys[group] = UNKNOWN
    return faults
