"""Where a command's answer goes: the terminal, JSON, or files."""

import json
import sys
from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from pydantic_core import to_json

from ..checks.answers import Answer
from ..checks.engine import FORMAT, Results
from ..designs.errors import printable, refusal
from ..designs.output import replacing
from ..locales import Language, language, msg
from ..reports.blocks import Block
from ..reports.sheet import Sheet

SHEET_SUFFIXES = (".pdf", ".html", ".txt")
_MOST_INDENTED = 200
_LONG_WORK = 100
"""Members, from which a terminal shows a progress bar."""

_Answer = TypeVar("_Answer")


def require_output(options: Namespace, suffixes: Sequence[str] = SHEET_SUFFIXES) -> None:
    """Refuse a wrong output before any work is done."""
    if options.output is None:
        return
    require_suffix(options.output, suffixes)
    inputs = [options.file, *map(Path, options.codes or ())]
    for target in options.output, *_sheet_paths(options).values():
        if any(_same_file(target, source) for source in inputs):
            raise refusal(msg("This would overwrite the input. Give another name."), target)


def require_suffix(path: Path, suffixes: Sequence[str]) -> None:
    if path.suffix.lower() not in suffixes:
        message = msg("The name must end in one of: {suffixes}.", suffixes=tuple(suffixes))
        raise refusal(message, path)


def deliver(
    options: Namespace,
    as_json: Callable[[], object],
    as_sheet: Callable[[Language], Sheet],
    as_summary: Callable[[Language], Iterable[Block]],
) -> None:
    """Write the sheets if `-o` asks for them. Print JSON if asked, or else the summary."""
    if options.output:
        write_sheets(options, as_sheet)
    if options.json:
        print_json(as_json())
    elif not options.output:
        show(as_summary(options.words))


def write_sheets(options: Namespace, as_sheet: Callable[[Language], Sheet]) -> None:
    for lang, path in _sheet_paths(options).items():
        sheet = as_sheet(language(lang))
        match path.suffix.lower():
            case ".pdf":
                sheet.to_pdf(path)
            case ".html":
                _write_pieces(path, sheet.html_pieces())
            case _:
                _write_pieces(path, sheet.text_pieces())
        announce(path, options)


def write_text(path: Path, text: str) -> None:
    _write_pieces(path, [text])


def _write_pieces(path: Path, pieces: Iterable[str]) -> None:
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8") as file:
        file.writelines(pieces)


def announce(path: Path, options: Namespace) -> None:
    stream = sys.stderr if getattr(options, "json", False) else sys.stdout
    print(printable(options.words(msg("Wrote {file}", file=str(path)))), file=stream)


def show(blocks: Iterable[Block]) -> None:
    from ..reports import terminal

    terminal.show(blocks)


def print_json(data: object) -> None:
    print(_json(data, indent=2))


def print_results(
    results: Iterable[Answer], count: int, trace: bool, more: Callable[[], dict[str, Any]] = dict
) -> None:
    """Many come one a line, which is faster, and never holds a large survey whole.

    `more` gives the keys that follow them, once they have all been read.
    """
    if count <= _MOST_INDENTED:
        print_json(
            {"format": FORMAT, "results": [each.to_dict(trace) for each in results], **more()}
        )
        return
    separator = f'{{"format": {FORMAT}, "results": [\n'
    for result in results:
        sys.stdout.write(separator + _json(result.to_dict(trace)))
        separator = ",\n"
    after = "".join(f',\n"{key}": {_json(value)}' for key, value in more().items())
    print(f"\n]{after}}}")


@contextmanager
def following(results: Results) -> Iterator[None]:
    """Shows how far the block has read through `results`, which are worked out on demand."""
    with _progress(len(results.design.members)) as reached:
        results.watcher = reached
        yield


def followed(answers: Iterable[_Answer], members: int, codes: int) -> Iterator[_Answer]:
    """Passes on one answer per member and code, and shows how far it has come."""
    with _progress(members) as reached:
        for count, answer in enumerate(answers, 1):
            yield answer
            reached(count // codes)


@contextmanager
def _progress(members: int) -> Iterator[Callable[[int], None]]:
    """A function that takes the number of the member reached. It draws only on a terminal."""
    if members < _LONG_WORK or not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeElapsedColumn

    columns = BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
    console = Console(stderr=True)
    with Progress(
        *columns, console=console, transient=True, redirect_stdout=sys.stdout.isatty()
    ) as bar:
        task = bar.add_task("", total=members)
        yield lambda reached: bar.update(task, completed=reached)


def _json(data: object, indent: int | None = None) -> str:
    ascii_only = (sys.stdout.encoding or "").lower() != "utf-8"
    if ascii_only or indent:
        return json.dumps(data, indent=indent, ensure_ascii=ascii_only, allow_nan=False)
    return to_json(data, inf_nan_mode="null").decode()  # three times as fast, for surveys


def _sheet_paths(options: Namespace) -> dict[str, Path]:
    path: Path = options.output
    if len(options.langs) == 1:
        return {options.langs[0]: path}
    return {lang: path.with_suffix(f".{lang}{path.suffix}") for lang in options.langs}


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return False
