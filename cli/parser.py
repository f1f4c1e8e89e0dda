"""argparse, speaking the user's language."""

import argparse
import re
from typing import Any, NoReturn

from ..designs.errors import quoted, refusal, suggestion
from ..locales import Language, Message, msg


class Parser(argparse.ArgumentParser):
    """Raises `InputError` where argparse would print English and exit."""

    def __init__(self, *, words: Language, **more: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, formatter_class=_Formatter, **more)
        self._words = words
        self._arguments = self.add_argument_group(words(msg("arguments")))
        self._options = self.add_argument_group(words(msg("options")))
        self.add("-h", "--help", action="help", help=words(msg("Show this help.")))

    def add(self, *flags: str, **settings: Any) -> None:
        """`add_argument`, under a translated heading. argparse's own two stay empty, and unseen."""
        group = self._options if flags[0].startswith("-") else self._arguments
        group.add_argument(*flags, **settings)

    def format_help(self) -> str:
        return f"{self._words(msg('Usage:'))} {super().format_help()}"

    def error(self, message: str) -> NoReturn:
        complaint = _translated(message)
        raise refusal(
            msg("{problem} See “{command} --help”.", problem=complaint, command=self.prog)
        )


class _Formatter(argparse.HelpFormatter):
    """Leaves out argparse's English “usage:”."""

    def add_usage(self, usage: Any, actions: Any, groups: Any, prefix: Any = None) -> None:
        super().add_usage(usage, actions, groups, "")


def _translated(complaint: str) -> Message:
    """argparse gives only its English sentence, so that is taken apart."""
    if match := re.fullmatch("the following arguments are required: (.*)", complaint):
        return msg("This is missing: {what}.", what=match[1])
    if match := re.fullmatch("unrecognized arguments: (.*)", complaint, re.DOTALL):
        return msg("This is not understood: {what}.", what=quoted(match[1]))
    if match := re.fullmatch("argument (.*): expected one argument", complaint):
        return msg("{option} needs a value.", option=match[1])
    if match := re.search(r"invalid choice: '?(.*?)'? \(choose from (.*)\)", complaint):
        hint = suggestion(match[1], match[2].replace("'", "").split(", "))
        return msg("“{text}” is not possible here. {hint}", text=quoted(match[1]), hint=hint)
    return msg("This is not understood: {what}.", what=complaint)
