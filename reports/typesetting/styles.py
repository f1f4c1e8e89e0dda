"""The page and the type."""

from ..shapes import DARK, FIGURE_WIDTH
from .fonts import Style

PAGE_WIDTH, PAGE_HEIGHT = 595.276, 841.89
LEFT, TOP, BOTTOM = 56.7, 36.0, 42.0  # room on the left for binding
WIDTH = FIGURE_WIDTH

BODY = Style(9)
CELL = Style(8.3)
CELL_STRONG = Style(8.3, "SemiBold")
SMALL = Style(7.3, grey=DARK)
LABEL = Style(7.5)
WORDS = Style(7.8, grey=0.15)
HEADLINE = Style(12.5, "SemiBold")
HEADINGS = {1: Style(15, "SemiBold"), 2: Style(11, "SemiBold"), 3: Style(9.5, "SemiBold")}
