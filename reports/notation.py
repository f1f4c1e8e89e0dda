"""Bars and measures as each language's drawings write them."""

import re

from ..designs.model.details import Stirrups, Ties
from ..designs.notation.bars import diameter_text
from ..designs.notation.unit_names import unit_id
from ..designs.notation.units import Measure
from ..locales import N_, Language, msg, plural

_GIVEN_DIGITS = 6
_NUMBER = r"[0-9]+(?:\.[0-9]+)?"
# One group of `Bars.text`: 4ø30, 2ø1.2 cm, 4ø1 3/8", ø10 @ 12 cm or 4□20.
_GROUP = re.compile(
    rf"(?P<count>[0-9]*)(?P<sign>[ø□])"
    rf'(?:(?P<inches>[0-9 /]+")|(?P<size>{_NUMBER})(?: (?P<unit>[^@]+?))?)'
    rf"(?: @ (?P<spacing>{_NUMBER}) (?P<spacing_unit>.+))?"
)
_LEGS = {
    1: N_("single-leg stirrups {wire}"),
    2: N_("two-leg stirrups {wire}"),
    3: N_("three-leg stirrups {wire}"),
    4: N_("four-leg stirrups {wire}"),
}


def as_given(measure: Measure, words: Language) -> str:
    """In the unit that the user chose, under the reader's name for it: 2000 pudów, 16 Zoll."""
    return words.quantity(measure.number, unit_id(measure.unit), _GIVEN_DIGITS)


def localised_bars(text: str, words: Language) -> str:
    """`Bars.text` for the reader: ø10 co 12 cm. Other text only gets the reader's decimal mark."""
    groups = [_GROUP.fullmatch(part) for part in text.split("+")]
    if not all(groups):
        return text.replace(".", words.decimal_mark)
    plus = " + " if "@" in text or "□" in text else "+"
    return plus.join(_group(group, words) for group in groups if group)


def spaced(bars: str, spacing: float, words: Language) -> str:
    """Stirrups, ties, a spiral or bent bars, such as `ø8` or `2ø20`, at a spacing in cm."""
    return _at_spacing(localised_bars(bars, words), words.quantity(spacing, "cm"), words)


def hoops(hoops: Stirrups | Ties, words: Language, spacing: float | None = None) -> str:
    """The wire or the flat of stirrups or ties, at their own spacing or at another."""
    if isinstance(hoops, Stirrups) and (flat := hoops.flat):
        alike = flat.width.unit == flat.thickness.unit
        width = (
            words.number(flat.width.number, _GIVEN_DIGITS) if alike else as_given(flat.width, words)
        )
        size = f"{width} × {as_given(flat.thickness, words)}"
        return _at_spacing(size, words.quantity(spacing or hoops.spacing, "cm"), words)
    assert hoops.diameter
    return spaced(f"ø{diameter_text(hoops.diameter)}", spacing or hoops.spacing, words)


def stirrups(stirrups: Stirrups, words: Language) -> str:
    """With their legs, and their closer spacing if they have one. It begins in lower case."""
    wire = hoops(stirrups, words)
    if near := stirrups.near_supports:
        closer, length = (words.quantity(each, "cm") for each in (near.spacing, near.length))
        message = msg(
            "{wire} (every {spacing} within {length} of a support)",
            wire=wire,
            spacing=closer,
            length=length,
        )
        wire = words(message)
    legs = stirrups.legs
    if legs in _LEGS:
        return words(_LEGS[legs], wire=wire)
    return words(
        plural("{count}-leg stirrups {wire}", "{count}-leg stirrups {wire}", legs, wire=wire)
    )


def _group(group: re.Match[str], words: Language) -> str:
    size = group["inches"] or _measure(group["size"], group["unit"], words)
    bars = f"{group['count']}ø{size}"
    if group["sign"] == "□":  # the font has no such sign
        square = words(msg("sq {size}", size=size))
        bars = f"{group['count']} {square}".strip().replace(" ", "\u00a0")
    if not group["spacing"]:
        return bars
    return _at_spacing(bars, _measure(group["spacing"], group["spacing_unit"], words), words)


def _measure(number: str, unit: str | None, words: Language) -> str:
    return words.quantity(float(number), unit_id(unit) if unit else "", _GIVEN_DIGITS)


def _at_spacing(bars: str, spacing: str, words: Language) -> str:
    # The German stroke of ø10/12 cm would be misread after a unit or a fraction of an inch.
    if re.fullmatch("ø[0-9.,]+", bars):
        return words(msg("{bars} @ {spacing}", bars=bars, spacing=spacing))
    return words(msg("{bars} every {spacing}", bars=bars, spacing=spacing))
