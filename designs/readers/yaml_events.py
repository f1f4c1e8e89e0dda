"""The YAML parser's events, mended where YAML misreads JSON or a decimal comma."""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ESCAPE = re.compile(r"\\\\|(\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})", re.IGNORECASE)
# Text copied from a web page has no-break spaces, which YAML does not take for spaces.
_PASTED_SPACES = re.compile(r"^[- ]*\u00a0[- \u00a0]*|[:,]\u00a0+", re.MULTILINE)
_DECIMAL_COMMA = re.compile(",(?<=[0-9],)[0-9]")
_JSON = re.compile(r'\s*\{\s*"')


def yaml_events(text: str) -> Iterator[Any]:
    if _JSON.match(text):
        # JSON may have tabs anywhere between values, and writes rare characters as two escapes.
        text = _ESCAPE.sub(_one_character, text.replace("\t", " "))
    if "\u00a0" in text:
        text = _PASTED_SPACES.sub(lambda found: found[0].replace("\u00a0", " "), text)
    events: Iterator[Any] = yaml.parse(text, _LOADER)
    return _rejoined(events) if _DECIMAL_COMMA.search(text) else events


def _one_character(escape: re.Match[str]) -> str:
    return str(json.loads(f'"{escape[1]}"')) if escape[1] else escape[0]


def error_line(error: Exception, text: str) -> int | None:
    """The line at which the parser gave up."""
    if mark := getattr(error, "problem_mark", None):
        return int(mark.line) + 1
    forbidden = yaml.reader.Reader.NON_PRINTABLE.search(text)
    return text.count("\n", 0, forbidden.start()) + 1 if forbidden else None


def _rejoined(events: Iterator[Any]) -> Iterator[Any]:
    """Events with `{width: 12,5 cm}` mended, which YAML splits at the decimal comma.

    Each scalar is `held` until the next event shows whether it goes on. In a mapping YAML takes
    `5 cm` for a key, and gives it an empty `spare_value`, which is dropped.
    """
    held, spare_value = None, False
    in_mapping: list[bool] = []
    for event in events:
        scalar = isinstance(event, yaml.ScalarEvent)
        if spare_value:
            spare_value = False
            if scalar and not event.value:
                continue
        if held and scalar and _continues(held, event):
            held.value, held.end_mark = f"{held.value},{event.value}", event.end_mark
            spare_value = in_mapping[-1]
            continue
        if held:
            yield held
        held = event if scalar else None
        if isinstance(event, yaml.CollectionStartEvent):
            in_mapping.append(isinstance(event, yaml.MappingStartEvent))
        elif isinstance(event, yaml.CollectionEndEvent):
            in_mapping.pop()
        if not scalar:
            yield event


def _continues(before: Any, after: Any) -> bool:
    return (
        after.start_mark.index == before.end_mark.index + 1
        and after.start_mark.line == before.end_mark.line
        and not (before.style or after.style)
        and bool(re.fullmatch("[0-9]{2}", before.value[-1:] + after.value[:1]))
    )
