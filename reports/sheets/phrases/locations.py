"""The words for the locations of a member."""

from collections.abc import Iterable
from itertools import groupby

from ....designs.model.member import Member
from ....locales import N_, Language, msg
from .lists import numbered

_PLACES = {
    "span": (N_("span {number}"), N_("spans {number}")),
    "support": (N_("support {number}"), N_("supports {number}")),
    "span hogging": (N_("span {number}, hogging"), N_("spans {number}, hogging")),
    "support sagging": (N_("support {number}, sagging"), N_("supports {number}, sagging")),
    "column": (N_("column {number}"), N_("columns {number}")),
    "column sagging": (
        N_("column {number}, inner face in tension"),
        N_("columns {number}, inner face in tension"),
    ),
    "column axial": (N_("column {number}, greatest force"), N_("columns {number}, greatest force")),
}
"""The name of one place of each kind, and that of several."""
_PLACES_IN_A_FRAME = {
    "span": (N_("girder"),) * 2,
    "span hogging": (N_("girder, hogging"),) * 2,
    "support": (N_("corner {number}"), N_("corners {number}")),
    "support sagging": (N_("corner {number}, sagging"), N_("corners {number}, sagging")),
}


def place_name(location: str | None, words: Language, member: Member | None = None) -> str:
    return place_names([location], words, member) if location else ""


def place_names(locations: Iterable[str], words: Language, member: Member | None = None) -> str:
    """Such as "spans 1 and 3". Given the `member`, frames and plates have their own names."""
    names = dict(_PLACES)
    if member and member.portal:
        names |= _PLACES_IN_A_FRAME
    elif member and member.cross_span:
        names["span"] = (N_("main span"),) * 2
    every, found = set(map(_kind_and_number, locations)), []
    every -= {("column axial", number) for kind, number in every if kind == "column"}
    for kind, alike in groupby(sorted(every), lambda each: each[0]):
        if kind == "cross-span":
            found.append(words(msg("cross span")))
            continue
        numbers = [str(number) for _, number in alike]
        name = words(names[kind][len(numbers) > 1], number=numbered(numbers, words))
        found.append(name.replace(f" {numbers[0]}", f"\u00a0{numbers[0]}"))
    return "; ".join(found)


def _kind_and_number(location: str) -> tuple[str, int]:
    if location == "cross-span":
        return location, 0
    kind, number, *sense = location.split("-")
    return " ".join([kind, *sense]), int(number)
