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
        return self._replace(size=self.size * factor)


@cache
def font(face: Typeface) -> TTFont:
    file = fontpkg_fira_sans.ROOT / "files" / f"FiraSans-{face}.ttf"
    loaded = TTFont(f"zelbet-{face}", str(file))
    pdfmetrics.registerFont(loaded)
    return loaded


@lru_cache(maxsize=1 << 14)
def printable(text: str, face: Typeface) -> tuple[str, frozenset[str]]:
    """`text` as the font can print it, and the characters that had to be replaced."""
    text = unicodedata.normalize("NFC", text).translate(_LOOKALIKES)
    glyphs = font(face).face.charToGlyph
    lacking = frozenset(c for c in text if ord(c) not in glyphs or c < " ")
    return "".join(STAND_IN if c in lacking else c for c in text) if lacking else text, lacking


@lru_cache(maxsize=1 << 16)
def _unit_width(text: str, face: Typeface) -> float:
    return float(font(face).stringWidth(printable(text, face)[0], 1))


def width_of(text: str, style: Style) -> float:
    return _unit_width(text, style.face) * style.size
