"""A finished document, and its three forms."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from ..designs.output import replacing
from .blocks import Chapter
from .plain import block_dict, block_text, with_notes

FORMAT = 1


@dataclass(frozen=True, slots=True)
class Sheet:
    """The same content as a PDF, as text and as plain data. See docs/python.md."""

    title: str
    project: str
    date: str
    lang: str
    write: Callable[[], Iterable[Chapter]] = field(repr=False)
    """Writes the chapters afresh and one by one, so that no long report is ever held whole."""

    @property
    def chapters(self) -> Iterator[Chapter]:
        return iter(self.write())

    def to_pdf(self, path: str | os.PathLike[str]) -> None:
        """Write the PDF, whole or not at all. Warns of characters that the font lacks."""
        from .pdf.document import render

        data = render(self.title, self.project, self.date, self.lang, self.chapters)
        with replacing(path) as scratch:
            scratch.write_bytes(data)

    def to_text(self) -> str:
        head = " | ".join(filter(None, (self.title, self.project, self.date)))
        body = (block_text(block) for each in self.chapters for block in with_notes(each.blocks))
        return f"{head}\n{''.join(body)}".replace("\n\n\n", "\n\n")

    def to_dict(self) -> dict[str, Any]:
        chapters = [
            {
                "member": chapter.member,
                "regulation": chapter.regulation,
                "blocks": list(filter(None, map(block_dict, with_notes(chapter.blocks)))),
            }
            for chapter in self.chapters
        ]
        head = {"title": self.title, "project": self.project, "date": self.date, "lang": self.lang}
        return {"format": FORMAT, **head, "chapters": chapters}
