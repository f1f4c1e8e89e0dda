"""Cells that hold several entries: what a member carries, and a floor's build-up."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from ....locales import msg
from ...errors import Faults, quoted
from ...notation.numerals import NUMBER
from ...notation.units import Kind, Measure, parse_measure
from .vocabulary import CHOICES, choice_named, every_name

Entry = dict[str, Any]
Settle = Callable[[str], str]
"""Reads the marks in a text's numbers as the rest of the file has them, or refuses them."""

_LONGEST = 10_000
_BETWEEN_ENTRIES = re.compile("[;\n]")
_BETWEEN_PLACES = re.compile(r",\s|(?<![0-9]),|(?<=\S)\s*\+")
_TIMES = r"×|[xх*](?![^\W\d])"
_THICKNESS_BY_WEIGHT = re.compile(r"×|(?<![^\W\d])[xх]|[xх*·](?=\s*[0-9])(?<!\*\*)")


def read_carries(text: str, unit: str, settle: Settle, decimal_commas: bool) -> list[Entry]:
    """`P: support 1 × 2; B: support 1 at 2 m, 4 m; S2`. `unit` is the header's, for lengths."""
    return [_resting(entry, unit, settle, decimal_commas) for entry in _entries(text)]


def read_build_up(text: str, settle: Settle) -> list[Entry]:
    """`Screed: 4 cm × 2200 kg/m3; Plaster: 20 kg/m2`."""
    return [_finish(entry, settle) for entry in _entries(text)]


def _entries(text: str) -> list[str]:
    if len(text) > _LONGEST:
        raise Faults(msg("This is too long. The limit is {most}.", most=_LONGEST))
    entries = (" ".join(entry.split()) for entry in _BETWEEN_ENTRIES.split(text))
    return list(filter(None, entries)) or [text]


@cache
def _keyword() -> re.Pattern[str]:
    words = [word for names in CHOICES["carries"].values() for word in every_name(names)]
    named = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    return re.compile(rf"(?<![^\W\d])((?:{named})(?![^\W\d])|{_TIMES})\.?\s*=?", re.IGNORECASE)


def _resting(entry: str, unit: str, settle: Settle, decimal_commas: bool) -> Entry:
    name, colon, rest = entry.rpartition(":")
    if not colon:
        return {"member": entry}
    before, *pairs = _keyword().split(rest.replace("@", " at "))
    keys = [choice_named("carries", word) or "times" for word in pairs[::2]]
    found: Entry = {key: text.strip(" ,") for key, text in zip(keys, pairs[1::2], strict=True)}
    whole = re.fullmatch("[0-9]{1,3}", found.get("support", "1"))
    if before.strip() or len(found) < len(keys) or not (name and whole and all(found.values())):
        message = msg(
            "“{text}” does not say what is carried. Write it like “P: support 1 × 2; "
            "B: support 1 at 2 m, 4 m”.",
            text=quoted(entry),
        )
        raise Faults(message)
    if "times" in found:
        found["times"] = settle(found["times"])
    if "at" in found:
        texts = _BETWEEN_PLACES.split(settle(found["at"]))
        if len(texts) == 1 and not decimal_commas and re.search("[0-9],[0-9]", texts[0]):
            message = msg(
                "“{text}” may be one place or two. Write it like “2.4 m”, or “2 m, 4 m”.",
                text=quoted(found["at"]),
            )
            raise Faults(message)
        places = _lengths(texts, unit)
        found["at"] = places if len(places) > 1 else places[0]
    if "eccentricity" in found:
        [found["eccentricity"]] = _lengths([settle(found["eccentricity"])], unit)
    return {"member": name.strip(), **found}


def _lengths(texts: list[str], unit: str) -> tuple[Measure, ...]:
    """In `2, 4 m`, the last unit stands for all."""

    def length(text: str, unit: str) -> Measure:
        bare = unit and re.fullmatch(NUMBER, text)
        return parse_measure(f"{text} {unit}" if bare else text, Kind.LENGTH)

    last = length(texts[-1].strip(), unit)
    return *(length(text.strip(), last.unit) for text in texts[:-1]), last


def _finish(entry: str, settle: Settle) -> Entry:
    name, _, rest = (part.strip() for part in entry.rpartition(":"))
    sizes = [size.strip() for size in _THICKNESS_BY_WEIGHT.split(settle(rest))]
    if not (name and all(sizes)) or len(sizes) > 2:
        message = msg(
            "“{text}” is not a layer of a build-up. Write it like “Screed: 4 cm × 2200 kg/m3; "
            "Plaster: 20 kg/m2”.",
            text=quoted(entry),
        )
        raise Faults(message)
    if len(sizes) == 1:
        return {"name": name, "load": parse_measure(sizes[0], Kind.STRESS, Kind.LINE_LOAD)}
    thickness, weight = map(parse_measure, sizes, (Kind.LENGTH, Kind.DENSITY))
    return {"name": name, "thickness": thickness, "weight": weight}
