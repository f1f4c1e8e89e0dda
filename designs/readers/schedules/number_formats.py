"""A worksheet's number as its format shows it: 7 as 007, 1.1 as 1.10, 120 as 120 mm."""

import re

from ....locales import msg
from .table import Formatted, RawCell

_LITERAL = r'(?:"[^"]*"|\\.|[ -])*'
_FORMAT = re.compile(
    rf"({_LITERAL})(?:General|[#,]*(0*)(?:\.(0*)#*)?)({_LITERAL})(?:_.)?(?:;.*)?", re.DOTALL
)
_LONGEST = 255


def formatted(value: float, code: str) -> RawCell:
    if "%" in code:
        return msg("This cell is formatted as a percentage. Format it as a number, and check it.")
    match = _FORMAT.fullmatch(code) if len(code) <= _LONGEST else None
    if not match:
        return value
    prefix, suffix = (re.sub(r'["\\]', "", match[i]) for i in (1, 4))
    whole, _, decimals = f"{value:.15g}".partition(".")
    decimals = decimals.ljust(len(match[3] or ""), "0")
    shown = f"{prefix}{whole.zfill(len(match[2] or ''))}{'.' * bool(decimals)}{decimals}{suffix}"
    return Formatted(value, shown.strip(), suffix.strip())
