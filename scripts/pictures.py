"""Draws the pictures of the README and the tutorial, from the reports as they are now."""

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import zelbet
from zelbet.reports.blocks import Block, Chapter, Figure, Heading, Line, Table

ROOT = Path(__file__).parents[1]
SCALE = 1.6
"""Pixels to the point."""
UNDER_THE_TITLE_BLOCK = 68


def pages(sheet: zelbet.Sheet) -> list[tuple[str, Image.Image]]:
    """The text and the picture of each."""
    with tempfile.TemporaryDirectory() as folder:
        sheet.to_pdf(path := Path(folder) / "sheet.pdf")
        with pypdfium2.PdfDocument(path) as document:
            return [
                (page.get_textpage().get_text_range(), page.render(SCALE).to_pil().convert("L"))
                for page in document
            ]


def save(picture: Image.Image, name: str) -> None:
    framed = ImageOps.expand(picture, 1, fill=160)
    framed.quantize(16).save(ROOT / f"docs/pictures/{name}.png", optimize=True)


def save_excerpt(sheet: zelbet.Sheet, blocks: Sequence[Block], name: str) -> None:
    """These blocks alone, without the page around them."""
    plain = (each._replace(see=None) if isinstance(each, Line) else each for each in blocks)
    chapters = [Chapter(tuple(plain))]
    _, page = pages(replace(sheet, write=lambda: chapters))[0]
    body = page.crop((0, round(UNDER_THE_TITLE_BLOCK * SCALE), *page.size))
    save(ImageOps.expand(body.crop(ImageOps.invert(body).getbbox()), 12, fill=255), name)


def last_heading(blocks: Sequence[Block], start: str) -> int:
    return where(blocks, lambda each: isinstance(each, Heading) and each.text.startswith(start))[-1]


def where(blocks: Sequence[Block], wanted: Callable[[Block], bool]) -> list[int]:
    return [i for i, block in enumerate(blocks) if wanted(block)]


def for_the_readme() -> None:
    found = pages(zelbet.sheet(zelbet.check(zelbet.load(ROOT / "examples/warehouse.yaml"))))
    save(found[0][1], "first-page")
    save(next(page for text, page in found if "Three-moment equation" in text), "working")


def for_the_tutorial() -> None:
    sheet = zelbet.sheet(zelbet.check(zelbet.load(ROOT / "examples/mill.yaml")))
    first, member, austria, *_ = (chapter.blocks for chapter in sheet.chapters)
    drawing = where(member, lambda each: isinstance(each, Figure))[0]
    loads, case = last_heading(member, "Loads and statics"), last_heading(member, "Load case")
    load_table = next(i for i in where(member, lambda each: isinstance(each, Table)) if i > loads)
    section, checks = last_heading(austria, "Working: support"), last_heading(austria, "Checks")
    conclusion = [
        each._replace(notes=()) if hasattr(each, "notes") else each
        for each in first
        if not isinstance(each, Table)
    ]
    save_excerpt(sheet, member[drawing : drawing + 1], "drawing")
    save_excerpt(sheet, [*member[loads : load_table + 1], *member[case:]], "statics")
    save_excerpt(sheet, austria[section:checks], "section")
    save_excerpt(sheet, conclusion, "conclusion")


if __name__ == "__main__":
    for_the_readme()
    for_the_tutorial()
