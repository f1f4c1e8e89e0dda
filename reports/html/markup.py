"""Blocks as HTML elements. Every string that a block holds is escaped here."""

from collections.abc import Iterable, Iterator
from html import escape

from ..blocks import (
    Anchor,
    Badge,
    Banner,
    Block,
    Bullets,
    Cell,
    Chapter,
    Column,
    Figure,
    Gauge,
    Heading,
    Line,
    Noted,
    PageOf,
    Paragraph,
    Signatures,
    StatusCell,
    Table,
)
from ..maths import Math
from ..plain import line_rows, signers, with_notes
from .mathml import mathml
from .svg import svg

_SIGNS = {"pass": "✓", "fail": "✗", "open": "?"}
_FULL_GAUGE = 1.5


class Markup:
    """Writes the chapters of one sheet. Its ids start with `prefix`, and hold no user's text."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._ids: dict[str, str] = {}
        self._placed: set[str] = set()

    def chapter(self, chapter: Chapter) -> Iterator[str]:
        yield '<section class="z-page">\n' if chapter.new_page else "<section>\n"
        yield from (f"{self._block(block)}\n" for block in with_notes(chapter.blocks))
        yield "</section>\n"

    def _block(self, block: Block) -> str:
        match block:
            case Anchor(name):
                if name in self._placed:
                    return ""
                self._placed.add(name)
                return f'<div class="z-anchor" id="{self._id(name)}"></div>'
            case Heading(text, level):
                return f"<h{level}>{escape(text)}</h{level}>"
            case Paragraph(text, small):
                return ('<p class="z-small">' if small else "<p>") + f"{escape(text)}</p>"
            case Bullets(items):
                return f"<ul>{_each('li', items)}</ul>"
            case Banner(badge, headline, details):
                head = f'<p class="z-headline">{_marked(badge, headline)}</p>'
                return f'<div class="z-verdict z-{badge}">{head}{_each("p", details)}</div>'
            case Table():
                return self._table(block)
            case Line():
                return self._line(block)
            case Figure(caption):
                return f"<figure>{svg(block)}<figcaption>{escape(caption)}</figcaption></figure>"
            case Signatures():
                return f'<div class="z-signatures">{_each("p", signers(block))}</div>'

    def _id(self, name: str) -> str:
        return self._ids.setdefault(name, f"{self._prefix}{len(self._ids) + 1}")

    def _line(self, line: Line) -> str:
        rows = list(map(mathml, line_rows(line)))
        if line.status:
            rows[-1] += f" <strong>{_marked(line.status.badge, line.status.text)}</strong>"
        return (
            f'<div class="z-line{" z-check" if line.status else ""}">'
            f'<div class="z-words">{escape(line.text)}</div>'
            f'<div class="z-maths">{"".join(f"<div>{row}</div>" for row in rows)}</div>'
            f'<div class="z-margin">{self._cell(line.see or line.margin)}</div></div>'
        )

    def _table(self, table: Table) -> str:
        """The first cell of a row is its header."""
        total = sum(column.weight for column in table.columns)
        widths = "".join(f'<col style="width:{c.weight / total:.1%}">' for c in table.columns)
        head = "".join(self._field(each.title, each, "col") for each in table.columns)
        rows = (
            "".join(
                self._field(cell, column, "row" if i == 0 else "")
                for i, (cell, column) in enumerate(zip(cells, table.columns, strict=True))
            )
            for cells in table.rows
        )
        body = "".join(f"<tr>{row}</tr>\n" for row in rows)
        return (
            f'<div class="z-table"><table><colgroup>{widths}</colgroup>\n'
            f"<thead><tr>{head}</tr></thead>\n<tbody>{body}</tbody></table></div>"
        )

    def _field(self, cell: Cell, column: Column, heads: str) -> str:
        right = ' class="z-right"' if column.right else ""
        if heads and cell:
            return f'<th scope="{heads}"{right}>{self._cell(cell)}</th>'
        return f"<td{right}>{self._cell(cell)}</td>"

    def _cell(self, cell: Cell) -> str:
        match cell:
            case Math():
                return mathml(cell)
            case StatusCell(badge, text, detail):
                return f'<span class="z-{badge}">{_marked(badge, text)}</span>{_detail(detail)}'
            case Noted(text, detail, inline):
                return escape(text) + _detail(detail, inline)
            case Gauge(share, text):
                filled = min(max(0, share), _FULL_GAUGE) / _FULL_GAUGE
                bar = f'<span style="width:{filled:.1%}"></span>'
                over = " z-over" if share > 1 else ""
                return f'<span class="z-gauge{over}" aria-hidden="true">{bar}</span> {escape(text)}'
            case PageOf(first, _, name):
                return f'<a href="#{self._id(first)}">{escape(name)}</a>'
        return escape(cell)


def _each(tag: str, texts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)


def _marked(badge: Badge, text: str) -> str:
    """The sign only repeats the words, so it is not read aloud."""
    if badge == "none":
        return escape(text)
    return f'<span class="z-sign" aria-hidden="true">{_SIGNS[badge]}</span>{escape(text)}'


def _detail(text: str, inline: bool = False) -> str:
    if not text:
        return ""
    return (' <small class="z-inline">' if inline else " <small>") + f"{escape(text)}</small>"
