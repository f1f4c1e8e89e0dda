"""Writes files whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ..locales import msg
from .errors import refusal


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A scratch file that takes the place of `path` once the block has ended without an error."""
    if "\0" in os.fspath(path):
        raise refusal(msg("This is not an ordinary file. Give another name."), path)
    target = Path(os.path.realpath(path))
    scratch = target.parent / f".zelbet-{os.urandom(6).hex()}.tmp"
    try:
        if not target.parent.is_dir():
            raise refusal(msg("The folder does not exist. Create it, or choose another."), path)
        if target.exists() and not target.is_file():
            raise refusal(msg("This is not an ordinary file. Give another name."), path)
        yield scratch
        with suppress(OSError):
            scratch.chmod(target.stat().st_mode)  # a private file stays private
        scratch.replace(target)
    except OSError as error:
        message = msg("The file cannot be written: {cause}.", cause=error.strerror or str(error))
        raise refusal(message, path) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


@contextmanager
def new_workbook(path: str | os.PathLike[str]) -> Iterator[Any]:
    """An XlsxWriter workbook that replaces `path`. Its rows must be written from the top down."""
    from tempfile import TemporaryDirectory

    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    with replacing(path) as scratch, TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        workbook = Workbook(scratch, {"constant_memory": True, "tmpdir": folder})
        yield workbook
        try:
            workbook.close()
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError, for `replacing` to report
