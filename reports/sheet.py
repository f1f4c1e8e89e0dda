"""A finished document, and its forms."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from ..designs.output import replacing
from .blocks import Chapter, Masthead
from .plain import block_dict, block_text, with_notes

FORMAT = 1


@dataclass(frozen=True, slots=True)
class Sheet:
    """The same content as a PDF, as HTML, as text and as plain data. See docs/python.md."""

    title: str
    project: str
    date: str
    lang: str
    write: Callable[[], Iterable[Chapter]] = field(repr=False)
    """Writes the chapters afresh and one by one, so that no long report is ever held whole."""

    @property
    def chapters(self) -> Iterator[Chapter]:
        return iter(self.write())

    @property
    def _masthead(self) -> Masthead:
        return Masthead(self.title, self.project, self.date, self.lang)

    def to_pdf(self, path: str | os.PathLike[str]) -> None:
        """Write the PDF, whole or not at all. Warns of characters that the font lacks."""
        from .pdf.document import render

        data = render(self._masthead, self.chapters)
        with replacing(path) as scratch:
            scratch.write_bytes(data)

    def to_html(self) -> str:
        """One page that needs nothing else."""
        return "".join(self.html_pieces())

    def html_pieces(self) -> Iterator[str]:
        from .html.page import page

        return page(self._masthead, self.chapters)

    def _repr_html_(self) -> str:
        from .html.page import fragment

        return fragment(self._masthead, self.chapters)

    def to_text(self) -> str:
        return "".join(self.text_pieces())

    def text_pieces(self) -> Iterator[str]:
        """A chapter's last line ends are held back, since the next may start with a blank line."""
        held = " | ".join(filter(None, (self.title, self.project, self.date))) + "\n"
        for chapter in self.chapters:
            text = held + "".join(map(block_text, with_notes(chapter.blocks)))
            body = text.rstrip("\n")
            yield body.replace("\n\n\n", "\n\n")
            held = text[len(body) :]
        yield held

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
