"""Fills pages with the strips of chapters, and gives each page away as soon as it is full."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..blocks import (
    Anchor,
    Banner,
    Block,
    Chapter,
    Figure,
    Footnote,
    Heading,
    Line,
    Notes,
    Paragraph,
)
from ..plain import note_paragraphs
from ..shapes import DARK, Path
from ..typesetting.boxes import Bookmark, Box, gap, padded, placed, stacked, with_shapes, wrapped
from ..typesetting.styles import SMALL, WIDTH
from .flow import Strip, marking, strips
from .title_block import Subjects

_CLOSING_STRIPS = 3
"""They stay together, so that no last sentence has a page to itself."""
_TALLEST_GROUP, _TALLEST_WITH_A_FIGURE = 260.0, 700.0
_TALLEST_NOTES = 250.0
_ABOVE_A_CHAPTER = 7.0


class Page(NamedTuple):
    strips: tuple[Strip, ...] = ()
    notes: Notes = ()
    subjects: Subjects = Subjects()
    used: float = 0.0
    """Down to the foot of the last strip's box."""

    def including(self, group: Sequence[Strip], chapter: Chapter) -> "Page":
        """At the head of a page, a row comes under its table's header, and with no room above."""
        if not self.strips:
            header = [Strip(group[0].header)] if group[0].header else []
            start = next((i for i, strip in enumerate(group) if strip.box.height), 0)
            group = [
                *header,
                *(s._replace(above=0) for s in group[: start + 1]),
                *group[start + 1 :],
            ]
        added = sum(strip.above + strip.box.height + strip.below for strip in group)
        between = self.strips[-1].below if self.strips else 0
        return Page(
            (*self.strips, *group),
            tuple(dict.fromkeys((*self.notes, *(note for s in group for note in s.notes)))),
            self.subjects.including(chapter.member, chapter.regulation),
            self.used + between + added - group[-1].below,
        )

    @property
    def height(self) -> float:
        return self.used + _footnotes(self.notes).height

    def box(self, room: float) -> Box:
        """The strips from the top down, and the notes at the foot."""
        body = stacked([padded(strip.box, strip.above, strip.below) for strip in self.strips])
        notes = _footnotes(self.notes)
        return placed(WIDTH, [(0, -body.above, body), (0, notes.below - room, notes)])


def paginate(chapters: Iterable[Chapter], room: Callable[[Subjects], float]) -> Iterator[Page]:
    """`room` gives the height that is left under a title block."""
    page, member = Page(), ""
    for chapter in chapters:
        if chapter.new_page and page.strips:
            yield page
            page = Page()
        opening = [Strip(gap(), True, _ABOVE_A_CHAPTER), *map(marking, _bookmarks(chapter, member))]
        for group in _groups(_closed(_strips(chapter, opening))):
            fuller = page.including(group, chapter)
            if fuller.height > room(fuller.subjects) and page.strips and _has_height(group):
                yield page
                fuller = Page().including(group, chapter)
            page = fuller
        member = chapter.member
    yield page


def _has_height(group: Iterable[Strip]) -> bool:
    return any(strip.box.height for strip in group)


def _bookmarks(chapter: Chapter, last_member: str) -> Iterator[Bookmark]:
    if not chapter.member:
        headings = (block.text for block in chapter.blocks if isinstance(block, Heading))
        if title := chapter.regulation or next(headings, ""):
            yield Bookmark(title, 0)
        return
    if chapter.member != last_member:
        yield Bookmark(chapter.member, 0)
    if chapter.regulation:
        yield Bookmark(chapter.regulation, 1)


def _strips(chapter: Chapter, opening: Iterable[Strip]) -> Iterator[Strip]:
    """Notes too long for a page's foot run in the text."""
    yield from opening
    blocks = chapter.blocks
    for i, block in enumerate(blocks):
        long_notes: dict[Footnote, None] = {}
        for strip in _kept_with_next(strips(block)) if _leads_in(blocks, i) else strips(block):
            if strip.notes and _footnotes(strip.notes).height > _TALLEST_NOTES:
                long_notes |= dict.fromkeys(strip.notes)
                strip = strip._replace(notes=())
            yield strip
        for paragraph in note_paragraphs(long_notes):
            yield from strips(paragraph)


def _leads_in(blocks: Sequence[Block], i: int) -> bool:
    """A verdict stays with what follows it, and so does a sentence or a sketch that opens it."""
    block = blocks[i]
    if isinstance(block, Paragraph) and not block.small:
        following = (blocks[k] for k in range(i + 1, len(blocks)))
        return isinstance(
            next((b for b in following if not isinstance(b, Anchor)), None), Line | Figure
        )
    return isinstance(block, Banner) or (isinstance(block, Figure) and not block.caption)


def _kept_with_next(every: Iterable[Strip]) -> list[Strip]:
    *rest, last = every
    return [*rest, last._replace(keep_with_next=True)]


def _closed(every: Iterable[Strip]) -> Iterator[Strip]:
    held: deque[Strip] = deque()
    for strip in every:
        held.append(strip)
        if len(held) > _CLOSING_STRIPS:
            yield held.popleft()
    yield from (strip._replace(keep_with_next=True) for strip in held)


def _groups(every: Iterable[Strip]) -> Iterator[list[Strip]]:
    """The strips that move to a new page together. A group that would grow too tall is ended."""
    group: list[Strip] = []
    for strip in every:
        if _has_height(group) and _is_too_tall([*group, strip]):
            end = max(i for i, each in enumerate(group, 1) if each.box.height)
            yield group[:end]
            group = group[end:]  # the marks of this strip
        group.append(strip)
        if not strip.keep_with_next:
            yield group
            group = []
    if group:
        yield group


def _is_too_tall(group: Sequence[Strip]) -> bool:
    """A figure does not count, or a tall one would part from its heading and its caption."""
    alone = Page().including(group, Chapter(()))
    tallest = max(strip.box.height for strip in group)
    return alone.used - tallest > _TALLEST_GROUP or alone.height > _TALLEST_WITH_A_FIGURE


@lru_cache(maxsize=64)
def _footnotes(notes: Notes) -> Box:
    if not notes:
        return gap()
    texts = (paragraph.text for paragraph in note_paragraphs(notes))
    box = stacked([line for text in texts for line in wrapped(text, SMALL, WIDTH)])
    rule = Path([(0, box.above + 2), (WIDTH / 4, box.above + 2)], 0.4, DARK)
    return padded(with_shapes(box, rule), 7)
