"""A file's bytes, and the text that they hold."""

import codecs
from pathlib import Path

from ..locales import msg
from .errors import refusal

MOST_BYTES = 200_000_000
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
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


def decode(data: bytes, file: object) -> str:
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8-sig")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        raise refusal(msg("The file is not readable text. Save it as UTF-8."), file) from None
