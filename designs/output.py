"""Writes files whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..locales import msg
from .errors import refusal


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A scratch file that takes the place of `path` once the block has ended without an error."""
    target = Path(os.path.realpath(path))
    if not target.parent.is_dir():
        raise refusal(msg("The folder does not exist. Create it, or choose another."), path)
    if target.exists() and not target.is_file():
        raise refusal(msg("This is not an ordinary file. Give another name."), path)
    scratch = target.with_name(f".zelbet-{secrets.token_hex(6)}.tmp")
    try:
        yield scratch
        scratch.replace(target)
    except OSError as error:
        message = msg("The file cannot be written: {cause}.", cause=error.strerror or str(error))
        raise refusal(message, path) from None
    finally:
        with suppress(OSError):
            scratch.unlink()
