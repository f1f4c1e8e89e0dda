"""A figure as a box, with its labels moved clear of one another."""

from ..blocks import Figure
from ..shapes import WHITE, Circle, Drawable, Label, Path, Point, rectangle
from .boxes import Box, placed, stacked, with_shapes, wrapped
from .styles import LABEL, WIDTH
from .typeset import inline

_TALLEST = 560.0
"""A taller figure is drawn smaller, so that it fits a page with its heading and its caption."""

_PlacedLabel = tuple[float, float, Box]


def figure_box(figure: Figure) -> Box:
    """Without the caption. The baseline is the figure's lower edge."""
    height, shapes = min(figure.height, _TALLEST), figure.shapes
    if height < figure.height:
        shapes = tuple(_shrunk(shape, height / figure.height) for shape in shapes)
    drawn = [shape for shape in shapes if not isinstance(shape, Label)]
    labels: list[_PlacedLabel] = []
    for label in (shape for shape in shapes if isinstance(shape, Label)):
        labels.append(_cleared(label, labels))
    # A white ground keeps lines from striking through a label.
    grounds = (rectangle(x - 1, y - 1.6, x + b.width + 1, y + b.above - 0.8) for x, y, b in labels)
    drawn += [Path(ground, stroke=None, fill=WHITE) for ground in grounds]
    return with_shapes(placed(WIDTH, [(0, 0, Box(WIDTH, height, 0)), *labels]), *drawn)


def _cleared(label: Label, taken: list[_PlacedLabel]) -> _PlacedLabel:
    """The label's place: inside the page, and as near to its point as other labels permit."""
    words = label.text
    box = stacked(wrapped(words, LABEL, WIDTH)) if isinstance(words, str) else inline(words, LABEL)
    share = {"start": 0, "middle": 0.5, "end": 1}[label.anchor]
    at_x, at_y = label.at
    x = min(max(at_x - share * box.width, 0), WIDTH - box.width)
    wanted = at_y - 0.3 * LABEL.size
    barred = [
        (y - other.below - box.above, y + other.above + box.below)
        for left, y, other in taken
        if left < x + box.width + 2 and x < left + other.width + 2
    ]
    heights = [wanted, *(edge for edges in barred for edge in edges)]
    free = (y for y in heights if not any(low < y < high for low, high in barred))
    return x, min(free, key=lambda y: abs(y - wanted)), box


def _shrunk(shape: Drawable, scale: float) -> Drawable:
    """Towards the middle of the figure's lower edge. Labels keep their size."""

    def moved(point: Point) -> Point:
        return WIDTH / 2 + scale * (point[0] - WIDTH / 2), scale * point[1]

    match shape:
        case Path():
            return shape._replace(points=list(map(moved, shape.points)))
        case Circle():
            return shape._replace(centre=moved(shape.centre), radius=scale * shape.radius)
        case Label():
            return shape._replace(at=moved(shape.at))
