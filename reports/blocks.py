"""What a sheet holds, as plain data in one language. Every string prints exactly as it is."""

from typing import Literal, NamedTuple

from .maths import Math
from .shapes import Drawable

HeadingLevel = Literal[1, 2, 3]
Badge = Literal["pass", "fail", "open", "none"]
"""Drawn as a tick, a cross, a question mark or nothing, always beside words."""


class Footnote(NamedTuple):
    """A reason for a starred figure, in full and without the star.

    A PDF prints it at the foot of every page that carries it, and other forms once a chapter.
    """

    text: str
    regulation: str = ""


Notes = tuple[Footnote, ...]


class Anchor(NamedTuple):
    """Marks the place of the next block. Of two with one name, the first counts."""

    name: str


class PageOf(NamedTuple):
    """Where something stands, from one anchor to another. Forms without pages print `name`."""

    first: str
    last: str
    name: str


class Heading(NamedTuple):
    text: str
    level: HeadingLevel = 2


class Paragraph(NamedTuple):
    text: str
    small: bool = False
    notes: Notes = ()


class Bullets(NamedTuple):
    items: tuple[str, ...]


class Banner(NamedTuple):
    """The answer, in a frame at the head of a chapter."""

    badge: Badge
    headline: str
    details: tuple[str, ...] = ()
    notes: Notes = ()


class StatusCell(NamedTuple):
    badge: Badge
    text: str
    detail: str = ""
    notes: Notes = ()


class Gauge(NamedTuple):
    """A utilisation, where 1 is the limit."""

    share: float
    text: str
    notes: Notes = ()


class Noted(NamedTuple):
    """A cell with a second, smaller line. An `inline` detail follows the text where it fits."""

    text: str
    detail: str
    inline: bool = False
    notes: Notes = ()


Cell = str | Math | StatusCell | Gauge | Noted | PageOf


class Column(NamedTuple):
    title: str | Math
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
    see: PageOf | None = None
    """Where the result was worked out. It stands in place of `margin`."""
    notes: Notes = ()


class Figure(NamedTuple):
    caption: str
    height: float
    shapes: tuple[Drawable, ...]


class Signatures(NamedTuple):
    """A line to sign on for each role, with the name of whoever signs, where that is known."""

    roles: tuple[str, ...]
    names: tuple[str, ...] = ()


Block = Anchor | Heading | Paragraph | Bullets | Banner | Table | Line | Figure | Signatures


class Masthead(NamedTuple):
    """What stands at the head of a whole sheet."""

    title: str
    project: str
    date: str
    lang: str

    @property
    def name(self) -> str:
        """For a window or a tab."""
        return ": ".join(filter(None, (self.title, self.project)))

    @property
    def dated(self) -> str:
        return " · ".join(filter(None, (self.title, self.date)))


class Chapter(NamedTuple):
    """`member` and `regulation` stand in the title block and the bookmarks.

    With neither, its first heading is its bookmark. Without `new_page`, it runs on under the last.
    """

    blocks: tuple[Block, ...]
    member: str = ""
    regulation: str = ""
    new_page: bool = True
