"""Numbers as people type them: 12.5, 12,5, 1 250, 3/4, 1 1/2, ¾."""

import math
import re
import unicodedata

from ...locales import msg
from ..errors import Faults, quoted

_SPACE = "[ \u00a0\u2009\u202f]"
NUMBER = (
    rf"[-+−–]?(?:(?:[0-9]+(?:{_SPACE}|-))?[0-9]+/[0-9]+|(?:[0-9]+{_SPACE}?)?[¼½¾⅛⅜⅝⅞]"
    rf"|(?:[0-9]+(?:{_SPACE}[0-9]{{3}}(?![0-9/])|[.,'’][0-9]+)*\.?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?)"
)
"""What a number looks like at the start of a value. `parse_number` decides whether it is one."""

LONGEST = 100
_NUMBER = re.compile(NUMBER)
_FRACTION = re.compile(rf"(?:([0-9]+)(?:{_SPACE}|-))?([0-9]+)/([0-9]+)")
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
_TWO_READINGS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_GROUPED = re.compile(
    rf"([1-9][0-9]{{0,2}}({_SPACE}|[.,'’])[0-9]{{3}}(?:\2[0-9]{{3}})*)(?:(?!\2)[.,]([0-9]+))?"
)
_PLAIN = re.compile(r"(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")


def parse_number(text: str, doubtful: str = ",") -> float:
    """The number in `text`.

    A mark in `doubtful` is refused where it could group thousands as well as start the decimals.
    """
    text = text.strip()
    if len(text) <= LONGEST and _NUMBER.fullmatch(text):
        value = _unsigned(text.lstrip("+-−–"), doubtful)
        if value is not None:
            return -value if text[0] in "-−–" else value
    raise Faults(msg("“{text}” is not a number. Write one such as 12.5.", text=quoted(text)))


def require_usual_fraction(text: str) -> None:
    """Refuse 30/50, which is two sizes, and 11/4, which may be 1 1/4 without its space."""
    if match := _FRACTION.search(text):
        above, below = int(match[2]), int(match[3])
        usual = below in _DENOMINATORS and math.gcd(above, below) == 1
        if not usual or above > max(below, 9) or (match[1] and above > below):
            message = msg(
                "“{text}” is not a usual fraction. Write one number, such as 1 1/4 or 1.25.",
                text=text,
            )
            raise Faults(message)


def _unsigned(text: str, doubtful: str) -> float | None:
    if _TWO_READINGS.fullmatch(text) and text[-4] in doubtful:
        whole, rest = text[:-4], text[-3:]
        raise Faults(
            msg(
                "“{text}” can be read in two ways. Write {thousands} or {decimal}.",
                text=text,
                thousands=whole + rest,
                decimal=f"{whole}.{rest[:-1] if rest[-1] == '0' else rest + '0'}",
            )
        )
    if _PLAIN.fullmatch(text):
        value = float(text.replace(",", "."))
        vanished = not value and re.match("[0.,]*[1-9]", text)  # 1e-999
        return None if vanished else value
    if match := _GROUPED.fullmatch(text):
        return float(f"{match[1].replace(match[2], '')}.{match[3] or 0}")
    if match := _FRACTION.fullmatch(text):
        return int(match[1] or 0) + int(match[2]) / int(match[3]) if int(match[3]) else None
    if not text[-1].isascii():
        return int(text[:-1].strip() or 0) + unicodedata.numeric(text[-1])
    return None
