"""Names and sentences in a row."""

import re
from collections.abc import Iterable, Sequence

from ....locales import Language, Message, msg
from ...blocks import Block, Bullets, Heading

_MOST_NAMED = 8


def listed(title: Message, items: Iterable[str], words: Language) -> list[Block]:
    """A heading over a list, or nothing if the list is empty."""
    found = tuple(dict.fromkeys(items))
    return [Heading(words(title)), Bullets(found)] if found else []


def all_of(names: Sequence[str], words: Language) -> str:
    """A, B and C."""
    if len(names) < 2:
        return "".join(names)
    return words(msg("{some} and {last}", some=", ".join(names[:-1]), last=names[-1]))


def numbered(numbers: Sequence[str], words: Language) -> str:
    """1, 2 and 3. A line does not break around the last word."""
    return re.sub("(?<!,) ", "\u00a0", all_of(numbers, words))


def some_of(names: Sequence[str], words: Language) -> str:
    """The first few of a long list, and how many follow."""
    if len(names) <= _MOST_NAMED:
        return all_of(names, words)
    first, rest = names[: _MOST_NAMED - 2], len(names) - _MOST_NAMED + 2
    return words(msg("{some} and {count} more", some=", ".join(first), count=rest))
