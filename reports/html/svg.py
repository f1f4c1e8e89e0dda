"""A figure as inline SVG, drawn from the same box as in the PDF."""

from collections.abc import Iterator
from html import escape

from ..blocks import Figure
from ..plain import figure_labels
from ..shapes import Circle, Path
from ..typesetting.boxes import Box, Glyphs
from ..typesetting.figure import figure_box
from ..typesetting.fonts import width_of

_BLEED = 2
"""Room for the strokes that lie on the figure's edge."""
_FACES = {"Regular": "", "SemiBold": ' font-weight="600"', "Italic": ' font-style="italic"'}


def svg(figure: Figure) -> str:
    box = figure_box(figure)
    view = -_BLEED, -box.above - _BLEED, box.width + 2 * _BLEED, box.height + 2 * _BLEED
    described = escape("; ".join(figure_labels(figure)) or figure.caption)
    return (
        f'<svg viewBox="{" ".join(map(_number, view))}" role="img" aria-label="{described}">'
        f"{''.join(_elements(box, 0, 0))}</svg>"
    )


def _elements(box: Box, left: float, base: float) -> Iterator[str]:
    """In SVG, y runs down."""
    for dx, dy, item in box.items:
        x, y = left + dx, base - dy
        if isinstance(item, Box):
            yield from _elements(item, x, y)
        elif isinstance(item, Glyphs):
            yield _text(item, x, y)
        elif isinstance(item, Path):
            yield _path(item, x, y)
        elif isinstance(item, Circle):
            yield (
                f'<circle cx="{_number(x + item.centre[0])}" cy="{_number(y - item.centre[1])}" '
                f'r="{_number(item.radius)}" fill="{_grey(item.fill)}" '
                'stroke="#000" stroke-width="0.4"/>'
            )


def _text(glyphs: Glyphs, x: float, y: float) -> str:
    """It takes the width that was kept clear for it, whatever font the reader has."""
    text, style = glyphs
    return (
        f'<text x="{_number(x)}" y="{_number(y)}" font-size="{_number(style.size)}"'
        f'{_FACES[style.face]} fill="{_grey(style.grey)}" '
        f'textLength="{_number(width_of(text, style))}" lengthAdjust="spacingAndGlyphs">'
        f"{escape(text)}</text>"
    )


def _path(path: Path, x: float, y: float) -> str:
    points = " ".join(f"{_number(x + px)},{_number(y - py)}" for px, py in path.points)
    pen = ""
    if path.stroke is not None:
        pen = f' stroke="{_grey(path.stroke)}" stroke-width="{_number(path.width)}"'
    if path.dash:
        pen += f' stroke-dasharray="{" ".join(map(_number, path.dash))}"'
    if path.fill is None:
        return f'<polyline points="{points}" fill="none"{pen}/>'
    return f'<polygon points="{points}" fill="{_grey(path.fill)}"{pen}/>'


def _number(points: float) -> str:
    return f"{round(points, 2):zg}"


def _grey(share: float) -> str:
    return "#" + 3 * f"{round(255 * share):02x}"
