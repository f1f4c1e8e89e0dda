"""Numbers as people type them: 12.5, 12,5, 1 250, 3/4, 1 1/2, ¾."""

import re
import unicodedata

from ..locales import msg
from .errors import Faults, quoted

_SPACE = "[ \u00a0\u2009\u202f]"
NUMBER = (
    rf"[-+−]?(?:(?:[0-9]+(?:{_SPACE}|-))?[0-9]+/[0-9]+|(?:[0-9]+{_SPACE}?)?[¼½¾⅛⅜⅝⅞]"
    rf"|(?:[0-9]+(?:{_SPACE}[0-9]{{3}}(?![0-9/])|[.,'’][0-9]+)*\.?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?)"
)
"""What a number looks like at the start of a value. `parse_number` decides whether it is one."""

LONGEST = 100
_NUMBER = re.compile(NUMBER)
_FRACTION = re.compile(rf"(?:([0-9]+)(?:{_SPACE}|-))?([0-9]+)/([0-9]+)")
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
        value = _unsigned(text.lstrip("+-−"), doubtful)
        if value is not None:
            return -value if text[0] in "-−" else value
    raise Faults(msg("“{text}” is not a number. Write one such as 12.5.", text=quoted(text)))


def _unsigned(text: str, doubtful: str) -> float | None:
    if _TWO_READINGS.fullmatch(text) and text[-4] in doubtful:
        whole, rest = text[:-4], text[-3:]
        raise Faults(
            msg(
                "“{text}” can be read in two ways. Write {thousands} or {decimal}.",
                text=text,
                thousands=whole + rest,
                decimal=f"{whole}.{rest}0",
            )
        )
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", "."))
    if match := _GROUPED.fullmatch(text):
        return float(f"{match[1].replace(match[2], '')}.{match[3] or 0}")
    if match := _FRACTION.fullmatch(text):
        return int(match[1] or 0) + int(match[2]) / int(match[3]) if int(match[3]) else None
    if not text[-1].isascii():
        return int(text[:-1].strip() or 0) + unicodedata.numeric(text[-1])
    return None
