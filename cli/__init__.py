"""The command line. A command's module is imported only when it runs."""

import gc
import io
import os
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn, TextIO

from ..designs.errors import InputError, printable
from ..locales import language
from .arguments import message_language, parse

BAD_INPUT = 2
_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main() -> NoReturn:
    """The `zelbet` program. It owns its process, so it alone may change global settings."""
    _tune_process()
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
        sys.stderr.flush()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except BrokenPipeError:
        status = _PIPE_CLOSED
    for stream in sys.stdout, sys.stderr:
        _flush_or_discard(stream)
    # Every file is closed by now. This spares the collector a last walk through all the modules.
    gc.freeze()
    sys.exit(status)


def _tune_process() -> None:
    """docs/performance.md gives what each of these gains."""
    # Importing and loading allocate much and free little, so frequent collections only cost time.
    gc.set_threshold(200_000, 50, 100)
    # No matrix here is large enough to repay starting a pool of threads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pydantic would search every installed package for plugins, and zelbet has no use for any.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")


def _flush_or_discard(stream: TextIO) -> None:
    """Python flushes once more as it exits, and would complain there of a closed pipe."""
    try:
        stream.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def run(argv: Sequence[str]) -> int:
    """Run one command, and give its exit status."""
    lang = message_language(argv)
    try:
        options = parse(argv, language(lang))
        with warnings.catch_warnings(record=True) as raised:
            warnings.simplefilter("always", UnicodeWarning)
            status: int = import_module(f".{options.command}", __name__).run(options)
    except InputError as error:
        print(error.describe(lang), file=sys.stderr)
        return BAD_INPUT
    except SystemExit as leaving:  # after --help and --version
        return int(leaving.code or 0)
    for warning in raised:
        print(printable(str(warning.message)), file=sys.stderr)
    return status
