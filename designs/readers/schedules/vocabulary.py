"""The headers and words of a schedule, in every language."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from ...notation.units import Kind
from ..document import read_document

Names = Mapping[str, list[str]]
"""By language. The first name of each is the one that is printed."""

_UNIT_KINDS = {
    "length": (Kind.LENGTH,),
    "lengths": (Kind.LENGTH,),
    "length or lengths": (Kind.LENGTH,),
    "sides": (Kind.LENGTH,),
    "size": (Kind.LENGTH,),
    "flat": (Kind.LENGTH,),
    "area": (Kind.AREA,),
    "force": (Kind.FORCE,),
    "forces": (Kind.FORCE,),
    "moment": (Kind.MOMENT,),
    "load": (Kind.STRESS, Kind.LINE_LOAD),
    "stress": (Kind.STRESS,),
    "stresses": (Kind.STRESS,),
    "carries": (Kind.LENGTH,),
    "density": (Kind.DENSITY,),
    "angle": (Kind.ANGLE,),
}
_PER_WIDTH = {
    "forces.moment": Kind.FORCE,
    "forces.shear": Kind.LINE_LOAD,
    "forces.axial": Kind.LINE_LOAD,
}


@dataclass(frozen=True, eq=False)
class KnownColumn:
    """`key` is a member's key, or a group and a key in it, such as `section.width`."""

    key: str
    holds: str
    header_only: bool
    """Its name means nothing in a title, and over an empty column it is never refused."""
    names: Names

    @property
    def group(self) -> str:
        return self.key.partition(".")[0]

    @property
    def field(self) -> str:
        return self.key.partition(".")[2]

    @property
    def kinds(self) -> tuple[Kind, ...]:
        """The kinds of unit that its numbers may have."""
        return _UNIT_KINDS.get(self.holds, ())

    def kinds_in(self, text: str) -> tuple[Kind, ...]:
        """With a stroke in its unit, a force may be one per width of a slab: kNm/m."""
        per_width = _PER_WIDTH.get(self.key) if "/" in text else None
        return (*self.kinds, per_width) if per_width else self.kinds


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """`text` without what typists vary: Höhe, HOEHE and hohe all come out the same."""
    letters = unicodedata.normalize("NFKD", text).casefold().replace("ł", "l")
    return re.sub("(?<=[aou])e", "", "".join(filter(str.isalnum, letters)))


def every_name(names: Names) -> list[str]:
    return list(chain.from_iterable(names.values()))


def printed(names: Names, lang: str) -> str:
    return names.get(lang, names["en"])[0]


def _data(name: str) -> Any:
    return read_document(Path(__file__).with_name(name)).data


COLUMNS = {
    key: KnownColumn(key, entry.pop("holds"), entry.pop("header_only", None) == "true", entry)
    for key, entry in _data("columns.yaml").items()
}
CHOICES: dict[str, dict[str, Names]] = _data("choices.yaml")
_BY_HEADER = {
    folded(name): column
    for column in COLUMNS.values()
    for name in (column.key, *every_name(column.names))
}
_BY_WORD = {
    (holds, folded(word)): choice
    for holds, choices in CHOICES.items()
    for choice, names in choices.items()
    for word in every_name(names)
}


def column_named(header: str) -> KnownColumn | None:
    return _BY_HEADER.get(folded(header))


def choice_named(holds: str, word: str) -> str | None:
    # Folding drops punctuation, but “no?” and “0,1” are not answers.
    return None if re.search(r"\?|[0-9]\W|\W[0-9]", word) else _BY_WORD.get((holds, folded(word)))
