"""Chapters as a PDF: pages with title blocks, bookmarks and metadata."""

import warnings
from collections.abc import Sequence
from io import BytesIO
from itertools import accumulate

from reportlab.pdfgen.canvas import Canvas

from ...locales import Language, language, msg
from ..blocks import Chapter
from ..shapes import BLACK, Path, rectangle
from .boxes import Box, glyphs, lines, padded, placed, stacked, with_shapes
from .flow import paginate
from .fonts import STAND_IN, font_name
from .painter import Painter
from .styles import BOTTOM, CELL_STRONG, LEFT, PAGE_HEIGHT, PAGE_WIDTH, SMALL, TOP, WIDTH

_FIELD_EDGES = 0, 180, 310, 435, WIDTH
_MOST_FIELD_LINES = 2
_UNDER_TITLE_BLOCK = 10


def render(title: str, project: str, date: str, lang: str, chapters: Sequence[Chapter]) -> bytes:
    """The same chapters always give the same bytes."""
    words, output = language(lang), BytesIO()
    canvas = Canvas(
        output,
        (PAGE_WIDTH, PAGE_HEIGHT),
        invariant=1,
        lang=lang,
        initialFontName=font_name("Regular"),  # type: ignore[arg-type]
    )
    canvas.setTitle(": ".join(filter(None, (title, project))))
    canvas.setSubject(title)
    canvas.setAuthor("")
    canvas.setCreator("zelbet")

    def title_block(chapter: Chapter, page: str) -> Box:
        label = " · ".join(filter(None, (title, date)))
        return _title_block(words, label, (project, chapter.member, chapter.regulation, page))

    rooms = [PAGE_HEIGHT - TOP - BOTTOM - title_block(each, "").height for each in chapters]
    laid_out = [
        paginate(chapter.blocks, float("inf") if chapter.one_page else room)
        for chapter, room in zip(chapters, rooms, strict=True)
    ]
    *first_pages, after_last = accumulate(map(len, laid_out), initial=1)
    last_page = after_last - 1
    painter = Painter(canvas, first_pages)
    for i, (chapter, pages, room) in enumerate(zip(chapters, laid_out, rooms, strict=True)):
        _bookmark(canvas, i, chapter, chapters[i - 1] if i else None, title)
        for number, boxes in enumerate(pages, first_pages[i]):
            painter.paint(title_block(chapter, f"{number} / {last_page}"), LEFT, PAGE_HEIGHT - TOP)
            body = stacked(boxes)
            scale = min(room / body.height, 1) if chapter.one_page else 1
            painter.paint(body, LEFT, BOTTOM + room, scale)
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


def _bookmark(canvas: Canvas, i: int, chapter: Chapter, before: Chapter | None, title: str) -> None:
    canvas.bookmarkPage(f"chapter-{i}")
    if not (before and chapter.member and before.member == chapter.member):
        canvas.addOutlineEntry(chapter.member or title, f"chapter-{i}", 0, closed=True)
    if chapter.member and chapter.regulation:
        canvas.bookmarkPage(f"regulation-{i}")
        canvas.addOutlineEntry(chapter.regulation, f"regulation-{i}", 1)


def _title_block(words: Language, title: str, fields: tuple[str, ...]) -> Box:
    labels = title, words(msg("Member")), words(msg("Regulation")), words(msg("Page"))
    parts = []
    for label, value, left, right in zip(
        labels, fields, _FIELD_EDGES, _FIELD_EDGES[1:], strict=False
    ):
        room = right - left - 16
        shown = lines(value or "–", CELL_STRONG, room)
        if len(shown) > _MOST_FIELD_LINES:
            shown[_MOST_FIELD_LINES - 1 :] = [shown[_MOST_FIELD_LINES - 1] + "…"]
        boxes = [glyphs(line, SMALL) for line in lines(label, SMALL, room)]
        parts.append(
            (left + 4, 0.0, stacked(boxes + [glyphs(each, CELL_STRONG) for each in shown]))
        )
    box = padded(placed(WIDTH, parts), 2.5, 2.5)
    frame = rectangle(0, -box.below, WIDTH, box.above)
    rules = [Path([(x, -box.below), (x, box.above)], 0.4) for x in _FIELD_EDGES[1:-1]]
    framed = with_shapes(box, Path([*frame, *frame[:2]], 0.7, BLACK), *rules)
    return padded(framed, below=_UNDER_TITLE_BLOCK)
