"""The font, the widths of its text, and the characters that it lacks."""

import unicodedata
from functools import cache, lru_cache
from typing import Literal, NamedTuple

import fontpkg_fira_sans
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

Typeface = Literal["Regular", "SemiBold", "Italic"]
STAND_IN = "?"
_LOOKALIKES = str.maketrans({"\u202f": "\u00a0", "′": "ʹ", "⌀": "ø", "∅": "ø"})


class Style(NamedTuple):
    size: float
    face: Typeface = "Regular"
    grey: float = 0.0

    def scaled(self, factor: float) -> "Style":
        return Style(self.size * factor, self.face, self.grey)


@cache
def _font(face: Typeface) -> TTFont:
    file = fontpkg_fira_sans.ROOT / "files" / f"FiraSans-{face}.ttf"
    # The other faces print little, so they embed only the letters that they use.
    return TTFont(f"zelbet-{face}", str(file), asciiReadable=face == "Regular")


@cache
def font_name(face: Typeface) -> str:
    """The name by which a canvas finds the font. ReportLab has one register for the process."""
    pdfmetrics.registerFont(_font(face))
    return f"zelbet-{face}"


@lru_cache(maxsize=1 << 14)
def printable(text: str, face: Typeface) -> tuple[str, frozenset[str]]:
    """`text` as the font can print it, and the characters that had to be replaced."""
    text = unicodedata.normalize("NFC", text).translate(_LOOKALIKES)
    known = _font(face).face.charWidths
    lacking = frozenset(c for c in text if ord(c) not in known or c < " ")
    return "".join(STAND_IN if c in lacking else c for c in text) if lacking else text, lacking


@lru_cache(maxsize=1 << 16)
def _unit_width(text: str, face: Typeface) -> float:
    return float(_font(face).stringWidth(printable(text, face)[0], 1))


def width_of(text: str, style: Style) -> float:
    return _unit_width(text, style.face) * style.size
