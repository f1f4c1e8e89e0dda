"""Boxes: things of known size, placed relative to a baseline."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from ..blocks import Anchor, PageOf
from ..shapes import Circle, Path
from .fonts import Style, width_of

ASCENT, DESCENT = 0.92, 0.3
_SPACE = re.compile(r"(?<!§) |\n")
_TALLEST_WHOLE, _SLICE = 130.0, 45.0


class Glyphs(NamedTuple):
    text: str
    style: Style


class PageNumber(NamedTuple):
    """Known only once every page is laid out. It may be drawn to the left of its place."""

    of: PageOf
    style: Style
    right: bool
    worded: bool = False
    """As "p. 4", where no column's title says that it is a page."""


class Bookmark(NamedTuple):
    title: str
    level: int


Mark = Anchor | Bookmark
"""A place that links lead to. Nothing is drawn for it."""


class Box(NamedTuple):
    """It reaches `above` and `below` its baseline. Each item is (x, y, what stands there)."""

    width: float
    above: float
    below: float
    items: Sequence[tuple[float, float, "Box | Glyphs | PageNumber | Mark | Path | Circle"]] = ()

    @property
    def height(self) -> float:
        return self.above + self.below


@lru_cache(maxsize=1 << 14)
def glyphs(text: str, style: Style) -> Box:
    size = style.size
    return Box(width_of(text, style), ASCENT * size, DESCENT * size, [(0, 0, Glyphs(text, style))])


def gap(width: float = 0, height: float = 0) -> Box:
    return Box(width, 0, height)


def page_number(number: PageNumber, width: float) -> Box:
    size = number.style.size
    return Box(width, ASCENT * size, DESCENT * size, [(width if number.right else 0, 0, number)])


def placed(width: float, parts: Sequence[tuple[float, float, Box]]) -> Box:
    """Boxes at these offsets from the new box's baseline."""
    if not parts:
        return gap(width)
    above = max([y + box.above for _, y, box in parts])
    below = max([box.below - y for _, y, box in parts])
    return Box(width, above, below, parts)


def beside(boxes: Iterable[Box]) -> Box:
    parts, x = [], 0.0
    for box in boxes:
        parts.append((x, 0.0, box))
        x += box.width
    return placed(x, parts)


def stacked(boxes: Sequence[Box], spacing: float = 0, right: float | None = None) -> Box:
    """One under another, on the baseline of the first. With `right`, they end at that width."""
    if len(boxes) == 1 and right is None:
        return boxes[0]
    parts, y = [], 0.0
    for i, box in enumerate(boxes):
        if i:
            y -= boxes[i - 1].below + spacing + box.above
        parts.append((0 if right is None else right - box.width, y, box))
    return placed(right or max((box.width for box in boxes), default=0), parts)


class Stack(NamedTuple):
    """Lines one under another, from `left` on. With `right`, they end that far from it."""

    left: float
    lines: Sequence[Box]
    spacing: float = 0
    right: float | None = None
    lift: float = 0


def abreast(width: float, stacks: Sequence[Stack]) -> list[Box]:
    """Stacks side by side in one box or, if that is tall, in slices that a page can end between."""

    def together(some: Iterable[Stack]) -> Box:
        parts = [(s.left, s.lift, stacked(s.lines, s.spacing, s.right)) for s in some if s.lines]
        return placed(width, parts)

    whole = together(stacks)
    if whole.height <= _TALLEST_WHOLE:
        return [whole]
    cut = ([stack._replace(lines=part, lift=0) for part in _slices(stack)] for stack in stacks)
    return [together(filter(None, level)) for level in zip_longest(*cut)]


def _slices(stack: Stack) -> Iterator[Sequence[Box]]:
    start, used = 0, 0.0
    for i, line in enumerate(stack.lines):
        if i > start and used + line.height > _SLICE:
            yield stack.lines[start:i]
            start, used = i, 0.0
        used += line.height + stack.spacing
    yield stack.lines[start:]


def padded(box: Box, above: float = 0, below: float = 0) -> Box:
    return Box(box.width, box.above + above, box.below + below, box.items)


def with_shapes(box: Box, *shapes: Path | Circle) -> Box:
    """The box drawn over these shapes."""
    under = [(0, 0, shape) for shape in shapes]
    return Box(box.width, box.above, box.below, [*under, *box.items])


def wrapped(text: str, style: Style, width: float) -> list[Box]:
    """One box for each line. A word that is too long for a line is cut."""
    return [glyphs(line, style) for line in lines(text, style, width)]


def lines(text: str, style: Style, width: float) -> list[str]:
    if width_of(text, style) <= width and "\n" not in text:
        return [text]
    found: list[str] = []
    used, space = 0.0, width_of(" ", style)
    for word in _words(text, style, width):
        size = width_of(word, style)
        if found and used + space + size <= width:
            found[-1] += f" {word}"
            used += space + size
        else:
            found.append(word)
            used = size
    return found or [""]


def _words(text: str, style: Style, width: float) -> Iterator[str]:
    for word in filter(None, _SPACE.split(text)):
        if width_of(word, style) <= width:
            yield word
            continue
        # A no-break space may give way between words, but not between a number's thousands.
        pieces = word.split("\u00a0") if any(map(str.isalpha, word)) else [word]
        for piece in pieces:
            start = 0
            for end in range(2, len(piece) + 1):
                if width_of(piece[start:end], style) > width:
                    yield piece[start : end - 1]
                    start = end - 1
            yield piece[start:]
