"""The one error that bad input raises."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from ..locales import LANGUAGES, Language, Message, language, msg

KeyPath = tuple[str | int, ...]
Fault = tuple[KeyPath, Message]
MOST_SHOWN = 100


@dataclass(frozen=True, slots=True)
class Problem:
    """What is wrong and how to mend it, with as much of the place as is known."""

    message: Message
    file: str | None = None
    line: int | None = None
    key: str | Message | None = None

    def describe(self, words: Language) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        key = words(self.key) if isinstance(self.key, Message) else self.key
        return printable(": ".join(part for part in (place, key, words(self.message)) if part))


class InputError(Exception):
    """A design, schedule, rule set or argument that cannot be used. Lists every problem found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def describe(self, lang: str = "en") -> str:
        """The problems in the given language, one a line."""
        words = words_for(lang)
        lines = [problem.describe(words) for problem in self.problems[:MOST_SHOWN]]
        if (more := len(self.problems) - MOST_SHOWN) > 0:
            lines.append(words(msg("Further problems, not shown: {count}.", count=more)))
        return "\n".join(lines)

    def __str__(self) -> str:
        return self.describe()


def refusal(message: Message, file: object = None, line: int | None = None) -> InputError:
    """An error of one problem."""
    return InputError([Problem(message, None if file is None else str(file), line)])


class Faults(ValueError):
    """Raised by a parser or validator. Each message's path leads on from the value being read."""

    def __init__(self, *faults: Message | Fault) -> None:
        self.faults = [((), each) if isinstance(each, Message) else each for each in faults]
        super().__init__(*faults)

    @property
    def first_message(self) -> Message:
        _, message = self.faults[0]
        return message


def missing(*path: str | int) -> Fault:
    return path, msg("This key is missing. Add it.")


def dotted(path: KeyPath) -> str:
    """A path as users read it, counting from 1: members[2].section.width."""
    parts = (f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path)
    return "".join(parts).removeprefix(".")


def quoted(value: object) -> str:
    """A user's value, cut short enough for a message."""
    text = str(value)
    return text if len(text) <= 60 else text[:59] + "…"


def printable(text: str) -> str:
    """`text` without the control characters that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(map(_harmless, text))


def _harmless(character: str) -> str:
    if character.isprintable() or character == "\u00a0":
        return character
    return " " if character.isspace() else "?"


def suggestion(word: str, choices: Sequence[str], most: int = 50) -> Message:
    """The choice that was probably meant, or else the list, if it has at `most` so many."""
    folded = {choice.lower(): choice for choice in choices}
    if close := get_close_matches(quoted(word).lower(), folded, n=1):
        return msg("Did you mean “{word}”?", word=folded[close[0]])
    if len(choices) > most or not choices:
        return msg("Check the spelling, or define it.")
    return msg("Use one of: {choices}.", choices=tuple(choices))


def words_for(lang: str) -> Language:
    """The language that a user has asked for."""
    if lang not in LANGUAGES:
        hint = suggestion(str(lang), LANGUAGES)
        raise refusal(msg("There is no language “{lang}”. {hint}", lang=quoted(lang), hint=hint))
    return language(lang)
