"""The commands and their options."""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..designs.errors import words_for
from ..locales import LANGUAGES, N_, Language, msg, user_language
from ..reports.version import VERSION
from .parser import Parser


class _Option(NamedTuple):
    flags: tuple[str, ...]
    help: str
    settings: dict[str, Any]
    """Further keywords of argparse's `add_argument`."""


class _Command(NamedTuple):
    purpose: str
    options: str
    """Keys of `_OPTIONS`, with spaces between them."""


_OPTIONS = {
    "file": _Option(
        ("file",),
        N_("A design in YAML or JSON, or a schedule in CSV, TSV or XLSX."),
        {"type": Path, "metavar": "FILE"},
    ),
    "code": _Option(
        ("--code",),
        N_("A regulation's id, or the path of your own rule set. Repeat it for several."),
        {"action": "append", "metavar": "ID_OR_PATH", "dest": "codes"},
    ),
    "json": _Option(("--json",), N_("Print JSON, in kg and cm."), {"action": "store_true"}),
    "trace": _Option(
        ("--trace",),
        N_("Add every step of the working. For compare and rate, only to the JSON."),
        {"action": "store_true"},
    ),
    "brief": _Option(("--brief",), N_("One page a member."), {"action": "store_true"}),
    "full": _Option(
        ("--full",),
        N_("Leave nothing out: every check on the terminal, every section worked on a sheet."),
        {"action": "store_true"},
    ),
    "sheet": _Option(
        ("-o", "--output"),
        N_("Write the sheet to this .pdf, .html or .txt file."),
        {"type": Path, "metavar": "OUT"},
    ),
    "table": _Option(
        ("-o", "--output"),
        N_("Write the results to this .csv or .xlsx file."),
        {"type": Path, "metavar": "OUT"},
    ),
    "sized": _Option(
        ("-o", "--output"),
        N_("Write the sheet to this .pdf, .html or .txt file, or the design to this .yaml file."),
        {"type": Path, "metavar": "OUT"},
    ),
    "starter": _Option(
        ("-o", "--output"),
        N_("Write to this new file: .yaml, or for a schedule .xlsx or .csv."),
        {"type": Path, "metavar": "OUT"},
    ),
    "method": _Option(
        ("--method",),
        N_("Whose method of finding the failure load to use."),
        {"choices": ("thullie", "szalai", "cohn"), "required": True},
    ),
    "id": _Option(
        ("id",),
        N_("A regulation's id, or the path of a rule set, to list its provisions."),
        {"nargs": "?", "metavar": "ID"},
    ),
    "kind": _Option(
        ("kind",),
        N_("What to start with: slab, beam, column, continuous, floor, building or schedule."),
        {"metavar": "KIND"},
    ),
}
_COMMANDS = {
    "check": _Command(N_("Check every member."), "file code json trace full table"),
    "report": _Command(N_("Write the calculation sheets."), "file code brief full sheet"),
    "compare": _Command(
        N_("Set the regulations side by side, and say why they differ."),
        "file code json trace full sheet",
    ),
    "rate": _Command(
        N_("Find the greatest load that each regulation permits."),
        "file code json trace full sheet",
    ),
    "size": _Command(
        N_("Find what the file leaves open: depth and bars."), "file code json trace full sized"
    ),
    "capacity": _Command(
        N_("Find the failure load, beside the permitted one."),
        "file method code json trace full sheet",
    ),
    "codes": _Command(N_("List the regulations, or the provisions of one."), "id json"),
    "new": _Command(N_("Start a design file or a schedule."), "kind starter"),
    "schema": _Command(N_("Print the JSON Schema of a design file, for editors."), ""),
}
_ABOUT = N_("Checks reinforced concrete against the regulations of 1907–1911.")
_STATUSES = N_(
    "Exit status of check: 0 all pass, 1 something fails, 3 something is incomplete or out of "
    "scope. Bad input is 2 for every command."
)
_LANG = N_("The language: {choices}. For sheets, several may be joined by commas.")


def message_language(argv: Sequence[str]) -> str:
    """The language of help and errors, which is needed before the arguments are parsed."""
    asked = []
    for word, following in zip(argv, [*argv[1:], ""], strict=False):
        option, equals, value = word.partition("=")
        if option == "--lang":
            asked.append(value if equals else following)
    wanted = asked[-1].lower().split(",") if asked else []
    return wanted[0] if len(wanted) == 1 and wanted[0] in LANGUAGES else user_language()


def parse(argv: Sequence[str], words: Language) -> argparse.Namespace:
    """The options, with `words` for the terminal and `langs` for the sheets."""
    parser = Parser(words=words, prog="zelbet", description=words(_ABOUT), epilog=words(_STATUSES))
    parser.add("--version", action=_Version, nargs=0, help=words(msg("Show the version.")))
    _add_lang(parser, words, default=words.code)
    commands = parser.add_subparsers(
        dest="command", metavar="COMMAND", title=words(msg("commands")), prog="zelbet"
    )
    for name, (purpose, taken) in _COMMANDS.items():
        command = commands.add_parser(
            name, words=words, help=words(purpose), description=words(purpose)
        )
        for key in taken.split():
            option = _OPTIONS[key]
            command.add(*option.flags, help=words(option.help), **option.settings)
        _add_lang(command, words, default=argparse.SUPPRESS)
    options = parser.parse_args(argv)
    if not options.command:
        parser.print_help()
        parser.exit()
    options.words, options.langs = words, _languages(options.lang)
    return options


def _add_lang(parser: Parser, words: Language, default: str) -> None:
    parser.add("--lang", default=default, help=words(_LANG, choices=LANGUAGES))


def _languages(listed: str) -> list[str]:
    return list(dict.fromkeys(words_for(lang.strip().lower()).code for lang in listed.split(",")))


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        print(f"zelbet {VERSION}")
        parser.exit()
