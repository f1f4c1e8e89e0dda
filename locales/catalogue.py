"""Reads the shipped gettext catalogues."""

import json
import re
from pathlib import Path

FOLDER = Path(__file__).parent
PLURAL_CATEGORIES = "zero", "one", "two", "few", "many", "other"
"""A plural entry has a form for each of these that its language uses, in this order."""
_LINES = r'(?:".*"\n?)+'
_ENTRY = re.compile(rf"^msgid ({_LINES})msgstr ({_LINES})", re.MULTILINE)
_PLURAL_ENTRY = re.compile(rf"\nmsgid ({_LINES})msgid_plural {_LINES}((?:msgstr\[\d\] {_LINES})+)")
_FORM = re.compile(rf"msgstr\[\d\] ({_LINES})")


def read_catalogue(code: str) -> dict[str, str]:
    """Every translated message of one language that has one form.

    Babel's reader is slower to import and to run: see docs/performance.md. A test holds the two
    readers equal.
    """
    entries = ((_joined(key), _joined(words)) for key, words in _ENTRY.findall(_text(code)))
    return {key: words for key, words in entries if key and words}


def read_plurals(code: str) -> dict[str, tuple[str, ...]]:
    """The forms of every translated plural message, by its English singular."""
    entries = (
        (_joined(key), tuple(map(_joined, _FORM.findall(forms))))
        for key, forms in _PLURAL_ENTRY.findall(_text(code))
    )
    return {key: forms for key, forms in entries if all(forms)}


def _text(code: str) -> str:
    return (FOLDER / f"{code}.po").read_text(encoding="utf-8")


def _joined(lines: str) -> str:
    text = lines.rstrip().replace('"\n"', "")
    return str(json.loads(text)) if "\\" in text else text[1:-1]
