"""Puts boxes on a ReportLab canvas."""

from collections.abc import Sequence

from reportlab.pdfgen.canvas import Canvas

from ..shapes import Circle, Path
from .boxes import Box, Glyphs, PageNumber
from .fonts import font_name, printable, width_of

_ARC = 0.5523  # a quarter circle as one Bézier curve


class Painter:
    """`first_pages` holds each chapter's page. `lacking` collects what the font cannot print."""

    def __init__(self, canvas: Canvas, first_pages: Sequence[int]) -> None:
        self.lacking: set[str] = set()
        self._canvas, self._first_pages = canvas, first_pages
        self._shapes: list[str] = []
        self._texts: list[tuple[float, float, Glyphs]] = []

    def paint(self, box: Box, x: float, y: float, scale: float = 1.0) -> None:
        """Draw a box with its top left corner here: all its shapes, and then all its text."""
        self._shapes, self._texts = [], []
        self._collect(box, 0, -box.above)
        canvas = self._canvas
        canvas.saveState()
        canvas.transform(scale, 0, 0, scale, x, y)
        canvas.addLiteral("\n".join(self._shapes))
        self._draw_texts()
        canvas.restoreState()

    def _collect(self, box: Box, left: float, base: float) -> None:
        for dx, dy, item in box.items:
            x, y = left + dx, base + dy
            if isinstance(item, Box):
                self._collect(item, x, y)
            elif isinstance(item, Glyphs):
                self._texts.append((x, y, item))
            elif isinstance(item, PageNumber):
                page = str(self._first_pages[item.of.chapter])
                self._texts.append((x - width_of(page, item.style), y, Glyphs(page, item.style)))
            else:
                self._shapes.append(
                    _path(item, x, y) if isinstance(item, Path) else _circle(item, x, y)
                )

    def _draw_texts(self) -> None:
        """All in one text object, whose font and grey are set only where they change."""
        writer = self._canvas.beginText()
        last_font, last_grey = None, None
        for x, y, (text, style) in self._texts:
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
        self._canvas.drawText(writer)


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
