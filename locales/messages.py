"""Text that waits for a language."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Message:
    """A catalogue key with the values of its `{placeholders}`.

    A string value is printed as it is, a number is localised, a message is translated, and a
    tuple becomes a list with commas. With a `plural`, the value `count` chooses the form.
    """

    key: str
    values: tuple[tuple[str, object], ...] = ()
    plural: str = ""


def msg(key: str, /, **values: object) -> Message:
    """A message. Write `key` as a literal, so that it reaches the catalogues."""
    return Message(key, tuple(values.items()))


def plural(one: str, other: str, count: float, /, **values: object) -> Message:
    """A message in the form that goes with `count`, which it may print as `{count}`."""
    return Message(one, (("count", count), *values.items()), other)


def N_(key: str) -> str:
    """Mark a literal for the catalogues without translating it yet."""
    return key
