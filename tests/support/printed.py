"""Reads sheets back as their reader would: repeats their lines, and measures their pages."""

import math
import re
from itertools import combinations

import pypdfium2
import pypdfium2.raw
import pytest

_FUNCTIONS = {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "pi": math.pi}
_FUNCTIONS |= {"arccos": math.acos, "__builtins__": {}}
_PLAIN = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹−·", "0123456789-*", "\u00a0")
MARGINS = 50, 35, 563, 812  # left, bottom, right, top, in points


def arithmetic(text):
    """The value of a JSON step's `substituted`."""
    return eval(text, _FUNCTIONS)  # noqa: S307


def by_hand(text, lang):
    """The value of a line of printed numbers."""
    if lang != "en":
        text = text.replace(",", ".").replace(";", ",")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹]+", r"**\g<0>", text).translate(_PLAIN)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text)
    return arithmetic(text.replace("√", "sqrt").replace("π", "pi").replace("^", "**"))


def printed_number(text, lang):
    return by_hand(re.match(r"−?[0-9\u00a0.,]+(e-?[0-9]+)?", text)[0], lang)


def blocks(sheet, *types):
    chapters = sheet.to_dict()["chapters"]
    return [block for each in chapters for block in each["blocks"] if block["type"] in types]


def assert_lines_repeat(sheet):
    """Every line's numbers give its result within 0.2 %. Returns how many lines were repeated."""
    lines = [line for line in blocks(sheet, "step") if line["numbers"]]
    for line in lines:
        printed = printed_number(line["result"], sheet.lang)
        assert by_hand(line["numbers"], sheet.lang) == pytest.approx(printed, rel=2e-3), line
    return len(lines)


def pdf_pages(path):
    """The text of each page."""
    with pypdfium2.PdfDocument(path) as document:
        return [page.get_textpage().get_text_range() for page in document]


def assert_well_set(path):
    """No text lies outside the margins, and no two pieces of text overlap."""
    with pypdfium2.PdfDocument(path) as document:
        for number, page in enumerate(document, 1):
            texts = page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT])
            boxes = sorted((text.get_bounds() for text in texts), key=lambda box: box[1])
            assert boxes
            for box in boxes:
                assert _overlap(box, MARGINS) == _overlap(box, box), f"page {number}: {box}"
            for band in range(0, len(boxes), 40):
                for one, other in combinations(boxes[band : band + 80], 2):
                    assert min(_overlap(one, other)) < 1, f"page {number}: {one} over {other}"


def _overlap(one, other):
    """Width and height of what two boxes share. Italic letters overhang by under a point."""
    across = min(one[2], other[2]) - max(one[0], other[0])
    return across, min(one[3], other[3]) - max(one[1], other[1])
