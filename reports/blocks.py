"""What a sheet holds, as plain data in one language. Every string prints exactly as it is."""

from typing import Literal, NamedTuple

from .maths import Math
from .shapes import Drawable

HeadingLevel = Literal[1, 2, 3]
Badge = Literal["pass", "fail", "open", "none"]
"""Drawn as a tick, a cross, a question mark or nothing, always beside words."""


class Heading(NamedTuple):
    text: str
    level: HeadingLevel = 2


class Paragraph(NamedTuple):
    text: str
    small: bool = False


class Bullets(NamedTuple):
    items: tuple[str, ...]


class Banner(NamedTuple):
    """The answer, in a frame at the head of a chapter."""

    badge: Badge
    headline: str
    details: tuple[str, ...] = ()


class StatusCell(NamedTuple):
    badge: Badge
    text: str
    detail: str = ""


class Gauge(NamedTuple):
    """A utilisation, where 1 is the limit."""

    share: float
    text: str


class Noted(NamedTuple):
    """A cell with a second, smaller line."""

    text: str
    detail: str


class PageOf(NamedTuple):
    """The number of the page on which a chapter starts."""

    chapter: int


Cell = str | Math | StatusCell | Gauge | Noted | PageOf


class Column(NamedTuple):
    title: str
    weight: float = 1.0
    right: bool = False


class Table(NamedTuple):
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]


class Line(NamedTuple):
    """A line of working. With `root`, `formula` and `numbers` are the equation that it solves."""

    text: str
    result: Math
    symbol: Math | None = None
    formula: Math | None = None
    numbers: Math | None = None
    root: bool = False
    margin: str = ""
    status: StatusCell | None = None


class Figure(NamedTuple):
    caption: str
    height: float
    shapes: tuple[Drawable, ...]


class Signatures(NamedTuple):
    roles: tuple[str, ...]


Block = Heading | Paragraph | Bullets | Banner | Table | Line | Figure | Signatures


class Chapter(NamedTuple):
    """Starts a page. `member` and `regulation` stand in the title block and the bookmarks."""

    blocks: tuple[Block, ...]
    member: str = ""
    regulation: str = ""
    one_page: bool = False
