"""Chapters as a PDF: pages with title blocks, page numbers, links, bookmarks and metadata.

Each page is laid out and painted once, and only its operators are kept. When the last is done,
the page numbers are known, and go into the blanks that were left for them.
"""

import warnings
from collections import deque
from collections.abc import Iterable, Mapping
from functools import cache, partial
from io import BytesIO
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from ...locales import Language, language, msg
from ..blocks import Anchor, Chapter, Masthead
from ..typesetting.boxes import ASCENT, DESCENT, Bookmark, Glyphs
from ..typesetting.fonts import STAND_IN, font_name, width_of
from ..typesetting.styles import BOTTOM, LEFT, PAGE_HEIGHT, PAGE_WIDTH, TOP
from .pages import paginate
from .painter import Blank, Painter, Painting
from .title_block import Subjects, title_block

_ABOVE_A_MARK = 4


class _Place(NamedTuple):
    page: int
    mark: int

    @property
    def key(self) -> str:
        return f"{self.page}.{self.mark}"


def render(masthead: Masthead, chapters: Iterable[Chapter]) -> bytes:
    """The same chapters always give the same bytes."""
    words, output = language(masthead.lang), BytesIO()
    canvas = _canvas(output, masthead)
    painter, head = Painter(canvas), partial(title_block, words, masthead)

    @cache
    def room(subjects: Subjects) -> float:
        return PAGE_HEIGHT - TOP - BOTTOM - head(subjects, "").height

    painted: deque[tuple[Subjects, Painting]] = deque()
    for page in paginate(chapters, room):
        height = room(page.subjects)
        painted.append((page.subjects, painter.paint(page.box(height), LEFT, BOTTOM + height)))
    places = _places(body for _, body in painted)
    total = len(painted)
    for number in range(1, total + 1):
        subjects, body = painted.popleft()  # the canvas keeps its own copy
        top = painter.paint(head(subjects, f"{number} / {total}"), LEFT, PAGE_HEIGHT - TOP)
        for each in *top.operators, *body.operators:
            if isinstance(each, Blank):
                each = painter.written([_filled(canvas, each, places, words)])
            canvas.addLiteral(each)
        _bookmark(canvas, number, body)
        canvas.showPage()
    canvas.save()
    if painter.lacking:
        message = msg(
            "The font lacks these characters, so “{stand_in}” is printed for them: {characters}.",
            stand_in=STAND_IN,
            characters=tuple(f"{c} (U+{ord(c):04X})" for c in sorted(painter.lacking)),
        )
        warnings.warn(words(message), UnicodeWarning, stacklevel=3)
    return output.getvalue()


def _canvas(output: BytesIO, masthead: Masthead) -> Canvas:
    canvas = Canvas(
        output,
        (PAGE_WIDTH, PAGE_HEIGHT),
        invariant=1,
        lang=masthead.lang,
        initialFontName=font_name("Regular"),  # type: ignore[arg-type]
    )
    canvas.setTitle(masthead.name)
    canvas.setSubject(masthead.title)
    canvas.setAuthor("")
    canvas.setCreator("zelbet")
    return canvas


def _places(pages: Iterable[Painting]) -> dict[str, _Place]:
    places: dict[str, _Place] = {}
    for number, page in enumerate(pages, 1):
        for i, (_, mark) in enumerate(page.marks):
            if isinstance(mark, Anchor):
                places.setdefault(mark.name, _Place(number, i))
    return places


def _bookmark(canvas: Canvas, number: int, page: Painting) -> None:
    for i, (height, mark) in enumerate(page.marks):
        key = _Place(number, i).key
        canvas.bookmarkPage(key, fit="XYZ", top=round(height + _ABOVE_A_MARK))
        if isinstance(mark, Bookmark):
            canvas.addOutlineEntry(mark.title, key, mark.level, closed=True)


def _filled(
    canvas: Canvas, blank: Blank, places: Mapping[str, _Place], words: Language
) -> tuple[float, float, Glyphs]:
    """The text for a blank, over which it lays a link. What is on no page is given by its name."""
    x, y, (of, style, right, worded) = blank
    ends = sorted(places[name] for name in (of.first, of.last) if name in places)
    text = _pages(ends[0].page, ends[-1].page, worded, words) if ends else of.name
    width = width_of(text, style)
    left = x - width if right else x
    if ends:
        area = left, y - DESCENT * style.size, left + width, y + ASCENT * style.size
        canvas.linkAbsolute("", ends[0].key, area, thickness=0)
    return left, y, Glyphs(text, style)


def _pages(first: int, last: int, worded: bool, words: Language) -> str:
    if first == last:
        return words(msg("p. {page}", page=str(first))) if worded else str(first)
    pages = f"{first}–{last}"
    return words(msg("pp. {pages}", pages=pages)) if worded else pages
