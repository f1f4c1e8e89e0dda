"""What a sheet holds, as plain data in one language. Every string prints exactly as it is."""

from dataclasses import dataclass
from typing import Literal

from .maths import Math
from .shapes import Drawable

HeadingLevel = Literal[1, 2, 3]
Badge = Literal["pass", "fail", "open", "none"]
"""Drawn as a tick, a cross, a question mark or nothing, always beside words."""


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    level: HeadingLevel = 2


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    small: bool = False


@dataclass(frozen=True, slots=True)
class Bullets:
    items: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Banner:
    """The answer, in a frame at the head of a chapter."""

    badge: Badge
    headline: str
    details: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class StatusCell:
    badge: Badge
    text: str
    detail: str = ""


@dataclass(frozen=True, slots=True)
class Gauge:
    """A utilisation, where 1 is the limit."""

    share: float
    text: str


@dataclass(frozen=True, slots=True)
class Noted:
    """A cell with a second, smaller line."""

    text: str
    detail: str


@dataclass(frozen=True, slots=True)
class PageOf:
    """The number of the page on which a chapter starts."""

    chapter: int


Cell = str | Math | StatusCell | Gauge | Noted | PageOf


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    weight: float = 1.0
    right: bool = False


@dataclass(frozen=True, slots=True)
class Table:
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]


@dataclass(frozen=True, slots=True)
class Line:
    """A line of working. With `root`, `formula` and `numbers` are the equation that it solves."""

    text: str
    result: Math
    symbol: Math | None = None
    formula: Math | None = None
    numbers: Math | None = None
    root: bool = False
    margin: str = ""
    status: StatusCell | None = None


@dataclass(frozen=True, slots=True)
class Figure:
    caption: str
    height: float
    shapes: tuple[Drawable, ...]


@dataclass(frozen=True, slots=True)
class Signatures:
    roles: tuple[str, ...]


Block = Heading | Paragraph | Bullets | Banner | Table | Line | Figure | Signatures


@dataclass(frozen=True, slots=True)
class Chapter:
    """Starts a page. `member` and `regulation` stand in the title block and the bookmarks."""

    blocks: tuple[Block, ...]
    member: str = ""
    regulation: str = ""
    one_page: bool = False
