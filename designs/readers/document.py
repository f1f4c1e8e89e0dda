"""YAML and JSON as plain data that remembers its lines.

Every scalar stays the text that was typed, so `007`, `no` and `1:4` are not turned into numbers.
The models decide what each text means.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ...locales import Message, msg
from ..errors import InputError, KeyPath, Problem, dotted, quoted, refusal
from .text import decode, read_bytes
from .yaml_events import error_line, yaml_events

MOST_BYTES = 50_000_000
MOST_NESTING = 30
MOST_VALUES = 10_000_000
MOST_REPEATS = 100
"""Aliases may make a document this many times larger than it is written."""

_NULLS = ("", "~", "null", "Null", "NULL")


class _Mapping(dict[str, Any]):
    """A dict that knows the line of each key."""

    __slots__ = ("lines",)
    lines: dict[str | int, int]


class _List(list[Any]):
    """A list that knows the line of each item."""

    __slots__ = ("lines",)
    lines: dict[str | int, int]


class Document(NamedTuple):
    file: str
    data: Any
    problems: tuple[Problem, ...]
    """Faults that did not stop the reading, such as a key given twice."""

    def line(self, path: KeyPath) -> int:
        """The line of the deepest part of `path` that the document has."""
        line, node = 1, self.data
        for part in path:
            if part not in getattr(node, "lines", ()):
                break
            line, node = node.lines[part], node[part]
        return line

    def problem(self, path: KeyPath, message: Message) -> Problem:
        return Problem(message, self.file, self.line(path), quoted(dotted(path)))


def read_document(path: Path) -> Document:
    return parse_document(decode(read_bytes(path, MOST_BYTES), path), str(path))


def parse_document(text: str, file: str) -> Document:
    try:
        builder = _Builder(file, yaml_events(text))
        return Document(file, builder.document(), tuple(builder.problems))
    except (yaml.YAMLError, UnicodeError) as error:
        message = msg(
            "This is not valid YAML or JSON ({cause}). Check the indentation, brackets and quotes; "
            "indent with spaces, not tabs.",
            cause=getattr(error, "problem", None) or getattr(error, "reason", ""),
        )
        raise refusal(message, file, error_line(error, text)) from None


class _Builder:
    """Builds values from the parser's events.

    `_written` counts the values in the file, and `_size` those that it has with its aliases
    spelled out. Their ratio shows a file that would swell beyond reason.
    """

    def __init__(self, file: str, events: Iterator[Any]) -> None:
        self.problems: list[Problem] = []
        self._file, self._events = file, events
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._written = self._size = 0

    def document(self) -> Any:
        found = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                if (value := self._value(next(self._events), ())) is not None:
                    found.append(value)
                if len(found) > 1:
                    raise self._refusal(msg("The file holds two documents. Remove “---”."), event)
        if not found:
            raise refusal(msg("The file is empty."), self._file)
        return found[0]

    def _value(self, event: Any, path: KeyPath) -> Any:
        size = self._size
        self._written, self._size = self._written + 1, size + 1
        value: Any
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif len(path) >= MOST_NESTING:
            message = msg(
                "This is nested more than {most} levels deep. Check the brackets.",
                most=MOST_NESTING,
            )
            raise self._refusal(message, event)
        elif isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(path)
        else:
            value = self._list(path)
        if event.anchor:
            self._anchors[event.anchor] = value, self._size - size
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            message = msg(
                "“*{name}” refers to nothing above it. If it is text, put it in quotes.",
                name=quoted(event.anchor),
            )
            raise self._refusal(message, event)
        value, size = self._anchors[event.anchor]
        self._size += size
        if self._size > min(MOST_VALUES, MOST_REPEATS * max(self._written, 1000)):
            raise self._refusal(msg("Aliases make this file far too large. Use fewer."), event)
        return value

    def _list(self, path: KeyPath) -> _List:
        items = _List()
        items.lines = {}
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.lines[len(items)] = _line(event)
            items.append(self._value(event, (*path, len(items))))
        return items

    def _mapping(self, path: KeyPath) -> _Mapping:
        mapping = _Mapping()
        mapping.lines = {}
        merged: list[_Mapping] = []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._refusal(msg("A key must be a plain word."), event)
            key, line = event.value, _line(event)
            value = self._value(start := next(self._events), (*path, key))
            if value is None and getattr(start, "value", None) == "":
                message = msg("This key has no value. Fill it in, or remove it.")
                self.problems.append(Problem(message, self._file, line, dotted((*path, key))))
            if key == "<<" and all(isinstance(each, _Mapping) for each in _listed(value)):
                merged += _listed(value)
            elif key in mapping:
                message = msg(
                    "This key is also on line {line}. Keep only one.", line=mapping.lines[key]
                )
                self.problems.append(Problem(message, self._file, line, dotted((*path, key))))
            else:
                mapping[key], mapping.lines[key] = value, line
        for source in merged:
            for key in [key for key in source if key not in mapping]:
                mapping[key], mapping.lines[key] = source[key], source.lines[key]
        return mapping

    def _refusal(self, message: Message, event: Any) -> InputError:
        return refusal(message, self._file, _line(event))


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, _List) else [value]


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
