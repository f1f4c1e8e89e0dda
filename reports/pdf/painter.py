"""Turns boxes into PDF operators, which take a small part of the boxes' memory."""

from collections.abc import Iterable
from typing import NamedTuple

from reportlab.pdfgen.canvas import Canvas

from ..shapes import Circle, Path
from ..typesetting.boxes import Box, Glyphs, Mark, PageNumber
from ..typesetting.fonts import font_name, printable

_ARC = 0.5523  # a quarter circle as one Bézier curve


class Blank(NamedTuple):
    """The place of a page number that is yet to be known."""

    x: float
    y: float
    number: PageNumber


class Painting(NamedTuple):
    """The operators in reading order, and each mark with its height on the page."""

    operators: list[str | Blank]
    marks: list[tuple[float, Mark]]


class Painter:
    """`lacking` collects what the font cannot print."""

    def __init__(self, canvas: Canvas) -> None:
        self.lacking: set[str] = set()
        self._canvas = canvas
        self._shapes: list[str] = []
        self._texts: list[tuple[float, float, Glyphs]] = []
        self._painting = Painting([], [])

    def paint(self, box: Box, x: float, y: float) -> Painting:
        """A box with its top left corner here: all its shapes, and then all its text."""
        self._shapes, self._texts, self._painting = [], [], Painting([], [])
        self._collect(box, x, y - box.above)
        self._painting.operators.insert(0, "\n".join(self._shapes))
        self._painting.operators.append(self.written(self._texts))
        return self._painting

    def _collect(self, box: Box, left: float, base: float) -> None:
        for dx, dy, item in box.items:
            x, y = left + dx, base + dy
            if isinstance(item, Box):
                self._collect(item, x, y)
            elif isinstance(item, Glyphs):
                self._texts.append((x, y, item))
            elif isinstance(item, Path):
                self._shapes.append(_path(item, x, y))
            elif isinstance(item, Circle):
                self._shapes.append(_circle(item, x, y))
            elif isinstance(item, PageNumber):
                self._painting.operators.extend((self.written(self._texts), Blank(x, y, item)))
                self._texts = []
            else:
                self._painting.marks.append((y, item))

    def written(self, texts: Iterable[tuple[float, float, Glyphs]]) -> str:
        """All in one text object, whose font and grey are set only where they change."""
        writer = self._canvas.beginText()
        last_font, last_grey = None, None
        for x, y, (text, style) in texts:
            if style.grey != last_grey:
                last_grey = style.grey
                writer.setFillGray(style.grey)
            if (style.face, style.size) != last_font:
                last_font = style.face, style.size
                writer.setFont(font_name(style.face), _hundredths(style.size), leading=0)
            shown, lacking = printable(text, style.face)
            self.lacking |= lacking
            writer.setTextOrigin(_hundredths(x), _hundredths(y))
            writer.textLine(shown)  # unlike textOut, it does not measure the text again
        return writer.getCode()


def _hundredths(points: float) -> float:
    """As finely as shapes are placed. NumPy's own floats would round ties differently."""
    return round(float(points), 2)


def _path(path: Path, x: float, y: float) -> str:
    """PDF operators, written directly: the canvas's own path calls take several times as long."""
    first, *rest = (f"{x + px:.2f} {y + py:.2f}" for px, py in path.points)
    outline = f"{first} m " + "".join(f"{point} l " for point in rest)
    fill = "" if path.fill is None else f"{path.fill} g "
    if path.stroke is None:
        return f"{fill}{outline}f"
    pen = f"{path.stroke} G {path.width:.2f} w [{' '.join(map(str, path.dash))}] 0 d "
    return f"{pen}{fill}{outline}{'b' if fill else 'S'}"


def _circle(circle: Circle, x: float, y: float) -> str:
    """Four Bézier curves. Points are complex numbers, so that × 1j is a quarter turn."""
    centre, radius = complex(x + circle.centre[0], y + circle.centre[1]), circle.radius

    def point(offset: complex) -> str:
        at = centre + radius * offset
        return f"{at.real:.2f} {at.imag:.2f}"

    arcs = (
        f"{point(turn * (1 + _ARC * 1j))} {point(turn * (_ARC + 1j))} {point(turn * 1j)} c"
        for turn in (1, 1j, -1, -1j)
    )
    return f"0 G 0.4 w [] 0 d {circle.fill} g {point(1)} m {' '.join(arcs)} b"
