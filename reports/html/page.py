"""Chapters as a page of their own, or as a piece of a notebook's page."""

import os
from collections.abc import Iterable, Iterator
from html import escape
from importlib.resources import files

from ...locales import language, msg
from ..blocks import Block, Chapter, Figure, Masthead, Paragraph, Table
from .markup import Markup

_MOST_IN_A_NOTEBOOK = 1200
"""Lines and rows, which make about 25 printed pages."""
_LINES_TO_A_FIGURE = 10


def page(head: Masthead, chapters: Iterable[Chapter]) -> Iterator[str]:
    """Piece by piece. The same chapters always give the same text."""
    running_head = f"@page {{ @top-left {{ content: {_css_string(head.project[:80])}; }} }}"
    yield (
        f'<!DOCTYPE html>\n<html lang="{head.lang}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        '<meta name="generator" content="zelbet">\n'
        f"<title>{escape(head.name)}</title>\n"
        f"<style>\n{_styles('sheet.css')}{_styles('page.css')}{running_head}\n</style>\n"
        "</head>\n<body>\n<main>\n"
    )
    yield from _sheet(head, chapters, "at-")
    yield "</main>\n</body>\n</html>\n"


def fragment(head: Masthead, chapters: Iterable[Chapter]) -> str:
    """The start of a sheet, for a notebook. Its ids are new each time, as it may be shown twice."""
    notice = msg("The rest is too long to show here. to_pdf() and to_html() give the whole sheet.")
    shown = _beginning(chapters, Paragraph(language(head.lang)(notice)))
    body = "".join(_sheet(head, shown, f"zelbet-{os.urandom(6).hex()}-"))
    return f"<style>\n{_styles('sheet.css')}</style>\n{body}"


def _sheet(head: Masthead, chapters: Iterable[Chapter], prefix: str) -> Iterator[str]:
    # A notebook's MathJax would take a user's dollar signs for mathematics.
    yield (
        f'<div class="zelbet tex2jax_ignore mathjax_ignore" lang="{head.lang}">\n'
        f"<header><span>{escape(head.dated)}</span> <b>{escape(head.project)}</b></header>\n"
    )
    markup = Markup(prefix)
    for chapter in chapters:
        yield from markup.chapter(chapter)
    yield "</div>\n"


def _beginning(chapters: Iterable[Chapter], notice: Paragraph) -> Iterator[Chapter]:
    left = _MOST_IN_A_NOTEBOOK
    for chapter in chapters:
        for i, block in enumerate(chapter.blocks):
            if _lines_in(block) > left:
                cut = [block._replace(rows=block.rows[:left])] if isinstance(block, Table) else []
                yield chapter._replace(blocks=(*chapter.blocks[:i], *cut, notice))
                return
            left -= _lines_in(block)
        yield chapter


def _lines_in(block: Block) -> int:
    if isinstance(block, Table):
        return len(block.rows)
    return _LINES_TO_A_FIGURE if isinstance(block, Figure) else 1


def _styles(name: str) -> str:
    return files(__package__).joinpath(name).read_text(encoding="utf-8")


def _css_string(text: str) -> str:
    """Nothing but letters and digits stands as itself, so no text can end the string."""
    return '"' + "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in text) + '"'
