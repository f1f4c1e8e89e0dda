"""A file's bytes, and the text that they hold."""

import codecs
import re
from collections.abc import Callable
from pathlib import Path

from ...locales import msg
from ..errors import InputError, refusal

MOST_BYTES = 100_000_000
CODE_PAGES = ("cp1250", "cp1251", "cp1252")
_SAMPLE = 200_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_POLISH, _GERMAN, _FRENCH = "ąćęłńóśźż", "äöüß", "àâçèéêëîïôùûœ"
# In the wrong code page a word mixes alphabets, or turns into accents only. Higher is surer.
_LIKELY_WORDS = {
    r"[0-9]*[x×]?[øф][0-9]*|[cdm]?m[²³]": 3,
    rf"[0-9]*[а-яё]+[0-9]*|[{_POLISH}{_GERMAN}][0-9]*": 2,
    rf"(?=.*[a-z])(?:[a-z0-9{_POLISH}]+|[a-z0-9{_GERMAN}]+)": 2,
    rf"(?=.*[a-z])[a-z0-9{_FRENCH}]+": 1,
}


def read_bytes(path: Path, most: int = MOST_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except FileNotFoundError:
        raise refusal(msg("There is no such file. Check the name and the folder."), path) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        raise refusal(msg("The file cannot be read: {cause}.", cause=cause), path) from None
    if len(data) > most:
        message = msg("The file is larger than {most} MB. Split it.", most=most // 1_000_000)
        raise refusal(message, path)
    return data


def decode(data: bytes, file: object, known_words: Callable[[str], int] = lambda _: 0) -> str:
    """The text, in Unicode or in a Windows code page.

    Code pages are told apart by the `known_words` that each yields, and then by spelling.
    """
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    encoding = encoding or _unmarked_utf16(data[:_SAMPLE])
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        if encoding or b"\0" in data or _mostly_utf8(data):
            raise _unreadable(file, line) from None
        text = _in_code_page(data, file, line, known_words)
    if "\0" in text:
        raise _unreadable(file, text.count("\n", 0, text.index("\0")) + 1)
    return text.lstrip("\ufeff").removesuffix("\x1a")  # DOS ends a file with Ctrl-Z


def _unmarked_utf16(sample: bytes) -> str | None:
    """Digits and punctuation have a zero byte, always on the same side."""
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) * 20 <= len(sample):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", "replace")
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return beyond_ascii >= 2 * text.count("\ufffd")


def _in_code_page(data: bytes, file: object, line: int, known_words: Callable[[str], int]) -> str:
    words = set(re.findall(rb"[A-Za-z0-9\x80-\xff]+", data[-_SAMPLE:] + b" " + data[:_SAMPLE]))
    telling = [word for word in words if not word.isascii() and len(word) < 50]
    scores = {}
    for page in CODE_PAGES:
        try:
            text = data.decode(page)
        except UnicodeDecodeError:
            continue
        spelling = sum(_likelihood(word.decode(page).lower()) for word in telling)
        scores[text] = known_words(text), spelling
    best = [text for text, score in scores.items() if score == max(scores.values())]
    if len(best) != 1:
        message = msg("The code page of this file cannot be told from its text. Save it as UTF-8.")
        raise refusal(message, file, line)
    return best[0]


def _likelihood(word: str) -> int:
    return next((n for pattern, n in _LIKELY_WORDS.items() if re.fullmatch(pattern, word)), 0)


def _unreadable(file: object, line: int) -> InputError:
    return refusal(msg("The file is not readable text. Save it as UTF-8."), file, line)
