"""Reads the shipped gettext catalogues."""

import json
import re
from pathlib import Path

FOLDER = Path(__file__).parent
PLURAL_CATEGORIES = "zero", "one", "two", "few", "many", "other"
"""A plural entry has a form for each of these that its language uses, in this order."""
_LINES = r'(?:".*"\n?)+'
_ENTRY = re.compile(r'\nmsgid "(.+)"\nmsgstr "(.+)"')
_PLURAL_ENTRY = re.compile(rf"\nmsgid ({_LINES})msgid_plural {_LINES}((?:msgstr\[\d\] {_LINES})+)")
_FORM = re.compile(rf"msgstr\[\d\] ({_LINES})")


def read_catalogue(code: str) -> dict[str, str]:
    """Every translated message of one language that has one form.

    Babel's reader is slower to import and to run: see docs/performance.md. A test holds the two
    readers equal.
    """
    entries = _ENTRY.findall(_text(code).replace('"\n"', ""))
    return {_unescaped(key): _unescaped(words) for key, words in entries}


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
    return _unescaped(lines.rstrip().replace('"\n"', "")[1:-1])


def _unescaped(text: str) -> str:
    return str(json.loads(f'"{text}"')) if "\\" in text else text
