"""The frame at the head of each page."""

from itertools import pairwise
from typing import NamedTuple

from ...locales import Language, msg
from ..blocks import Masthead
from ..shapes import BLACK, Path, rectangle
from ..typesetting.boxes import Box, glyphs, lines, padded, placed, stacked, with_shapes, wrapped
from ..typesetting.styles import CELL_STRONG, SMALL, WIDTH

_EDGES = 0, 175, 290, 438, WIDTH
_INSET = 4
_MOST_LINES = 2
_ROOM_BELOW = 10


class Subjects(NamedTuple):
    """The members and the regulations that stand on a page."""

    members: tuple[str, ...] = ()
    regulations: tuple[str, ...] = ()

    def including(self, member: str, regulation: str) -> "Subjects":
        return Subjects(_with(self.members, member), _with(self.regulations, regulation))


def _with(names: tuple[str, ...], name: str) -> tuple[str, ...]:
    return (*names, name) if name and name not in names else names


def title_block(words: Language, masthead: Masthead, subjects: Subjects, page: str) -> Box:
    labels = masthead.dated, words(msg("Member")), words(msg("Regulation")), words(msg("Page"))
    values = masthead.project, ", ".join(subjects.members), ", ".join(subjects.regulations), page
    parts = [
        (left + _INSET, 0.0, _field(label, value, right - left - 2 * _INSET))
        for label, value, (left, right) in zip(labels, values, pairwise(_EDGES), strict=True)
    ]
    box = padded(placed(WIDTH, parts), 2.5, 2.5)
    frame = rectangle(0, -box.below, WIDTH, box.above)
    rules = [Path([(x, -box.below), (x, box.above)], 0.4) for x in _EDGES[1:-1]]
    framed = with_shapes(box, Path([*frame, *frame[:2]], 0.7, BLACK), *rules)
    return padded(framed, below=_ROOM_BELOW)


def _field(label: str, value: str, width: float) -> Box:
    shown = lines(value or "–", CELL_STRONG, width)
    if len(shown) > _MOST_LINES:
        shown[_MOST_LINES - 1 :] = [shown[_MOST_LINES - 1][:-2] + "…"]
    return stacked([*wrapped(label, SMALL, width), *(glyphs(each, CELL_STRONG) for each in shown)])
