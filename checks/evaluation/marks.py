"""What a value rests on: missing input, assumptions and notes, as bits that travel with it."""

import copy
from typing import Literal, NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from ...codes.rule_sets.schema import Cited
from ...mechanics.arrays import Flags

_Words = NDArray[np.uint64]
Bits = _Words | None
"""(words, stations), or (words, 1) if the same at every station. None: no marks.

The words go only as far as its own marks need. One word serves most designs.
"""


class Mark(NamedTuple):
    """`id` is a design file's key if `missing` or `unknown`, and else a note or an assumption.

    A value that is marked `unknown` is what it would be without that steel, or else NaN.
    """

    kind: Literal["missing", "unknown", "assumed", "note", "reason"]
    id: str


OWN_LIMITS = Mark("assumed", "own-limits")
SOME_ASSUMPTION = Mark("assumed", "")


def mark_of(entry: Cited, name: str) -> Mark | None:
    """The mark that using this provision leaves."""
    if entry.evidence == "assumed":
        return Mark("assumed", entry.note or name)
    return Mark("note", entry.note) if entry.note else None


class Register:
    """Gives each mark its bit."""

    def __init__(self) -> None:
        self._marks: dict[Mark, int] = {SOME_ASSUMPTION: 0}
        self._closed = False

    def closed(self) -> Self:
        """One that reads the same bits, but has no room for the marks of another rule set.

        It takes any new assumption for `SOME_ASSUMPTION`, and drops other new marks.
        """
        other = copy.copy(self)
        other._closed = True
        return other

    def bits(self, mark: Mark | None) -> Bits:
        if self._closed and mark and mark not in self._marks:
            mark = SOME_ASSUMPTION if mark.kind == "assumed" else None
        if mark is None:
            return None
        word, bit = divmod(self._marks.setdefault(mark, len(self._marks)), 64)
        bits = np.zeros((word + 1, 1), np.uint64)
        bits[word] = 1 << bit
        return bits

    def read(self, bits: Bits, station: int) -> tuple[Mark, ...]:
        if bits is None:
            return ()
        words = bits[:, min(station, bits.shape[1] - 1)].tolist()
        whole = sum(word << 64 * i for i, word in enumerate(words))
        return tuple(sorted(mark for mark, i in self._marks.items() if whole >> i & 1))

    def is_assumed(self, bits: Bits, station: int) -> bool:
        return any(mark.kind == "assumed" for mark in self.read(bits, station))

    def assumed(self, bits: Bits) -> Flags:
        """Where any of these marks is an assumption."""
        return self.holds(bits, *(mark for mark in self._marks if mark.kind == "assumed"))

    def unknown(self, bits: Bits) -> Bits:
        """Only those of these marks that name unknown steel."""
        if bits is None:
            return None
        wanted = union(*(self.bits(mark) for mark in self._marks if mark.kind == "unknown"))
        return None if wanted is None else _common(bits, wanted)

    def holds(self, bits: Bits, *marks: Mark) -> Flags:
        """Where `bits` has any of these marks."""
        wanted = union(*(self.bits(mark) for mark in marks if mark in self._marks))
        if bits is None or wanted is None:
            return np.zeros(1, bool)
        return np.asarray(_common(bits, wanted).any(axis=0))


def union(*each: Bits) -> Bits:
    found = None
    for bits in each:
        if bits is not None:
            found = bits if found is None else _padded(found, len(bits)) | _padded(bits, len(found))
    return found


def _padded(bits: _Words, words: int) -> _Words:
    return bits if len(bits) >= words else np.pad(bits, ((0, words - len(bits)), (0, 0)))


def _common(one: _Words, other: _Words) -> _Words:
    return one[: len(other)] & other[: len(one)]


def only(bits: Bits, where: Flags) -> Bits:
    """`bits` at the stations where `where` holds, for any layer if it has layers."""
    if bits is None or not where.any():
        return None
    if where.all():
        return bits
    return np.asarray(bits * (where.any(axis=0) if where.ndim == 2 else where), np.uint64)
