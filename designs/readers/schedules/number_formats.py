"""A worksheet's number as its format shows it: 7 as 007, 1.1 as 1.10, 120 as 120 mm."""

import re

from ....locales import N_, msg
from .table import Formatted, RawCell

_LITERAL = r'(?:"[^"]*"|\\.|[ -])*'
_FORMAT = re.compile(
    rf"(?P<prefix>{_LITERAL})"
    r"(?:General|[#,]*(?P<whole>0*)(?:\.(?P<decimals>0*)#*)?)"
    rf"(?P<suffix>{_LITERAL})(?:_.)?(?:;.*)?",
    re.DOTALL,
)
_LONGEST = 255
PERCENTAGE = N_("This cell is formatted as a percentage. Format it as a number, and check it.")
"""Refuses the cell, except in a column of shares, which reads the message's `shown`."""


def formatted(value: float, code: str) -> RawCell:
    if "%" in code:
        scales = "%" in re.sub(r'"[^"]*"|\\.', "", code[:_LONGEST])  # a quoted sign does not
        return msg(PERCENTAGE, shown=f"{100 * value if scales else value:.2f} %")
    match = _FORMAT.fullmatch(code) if len(code) <= _LONGEST else None
    if not match:
        return value
    prefix, suffix = (re.sub(r'["\\]', "", match[part]) for part in ("prefix", "suffix"))
    whole, _, decimals = f"{value:.15g}".partition(".")
    whole = whole.zfill(len(match["whole"] or ""))
    decimals = decimals.ljust(len(match["decimals"] or ""), "0")
    number = f"{whole}.{decimals}" if decimals else whole
    return Formatted(value, f"{prefix}{number}{suffix}".strip(), suffix.strip())
