"""Reads the shipped gettext catalogues."""

import json
import re
from pathlib import Path

FOLDER = Path(__file__).parent
_LINES = r'((?:".*"\n?)+)'
_ENTRY = re.compile(rf"^msgid {_LINES}msgstr {_LINES}", re.MULTILINE)


def read_catalogue(code: str) -> dict[str, str]:
    """Every translated message of one language.

    Babel's reader is slower to import and to run: see docs/performance.md. A test holds the two
    readers equal.
    """
    text = (FOLDER / f"{code}.po").read_text(encoding="utf-8")
    entries = ((_joined(key), _joined(words)) for key, words in _ENTRY.findall(text))
    return {key: words for key, words in entries if key and words}


def _joined(lines: str) -> str:
    text = lines.rstrip().replace('"\n"', "")
    return str(json.loads(text)) if "\\" in text else text[1:-1]
