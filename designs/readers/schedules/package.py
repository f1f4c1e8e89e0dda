"""The zip archive of a workbook: its size, its worksheets and its number formats."""

import io
import posixpath
import zipfile
from collections.abc import Callable
from xml.parsers import expat

from ....locales import msg
from ...errors import InputError, refusal

MOST_UNPACKED = 500_000_000
MOST_PACKING = 100
"""A part above a few megabytes may unpack to this many times its size. Real ones reach 30."""
_SMALL = 5_000_000
_MOST_PARTS = 10_000
_MOST_SMALL_PART = 30_000_000
_BUILT_IN_FORMATS = {"1": "0", "2": "0.00", "9": "0%", "10": "0.00%"}

Attributes = dict[str, str]


class Package:
    """A damaged archive raises whatever the zip and XML readers do."""

    def __init__(self, data: bytes, file: str) -> None:
        self.file, self._archive = file, zipfile.ZipFile(io.BytesIO(data))
        self._parts = {
            part.filename.lower().replace("\\", "/"): part for part in self._archive.infolist()
        }
        self._require_modest()
        targets = {
            each["Id"]: posixpath.join("/xl", each["Target"])[1:]
            for tag, each in self._elements("xl/_rels/workbook.xml.rels")
            if tag == "Relationship" and each["Type"].endswith("/worksheet")
        }
        book = self._elements("xl/workbook.xml")
        self.sheets = {
            each["name"]: targets[value]
            for tag, each in book
            for key, value in each.items()
            if tag == "sheet" and key.endswith(":id") and value in targets
        }
        """The part that holds each worksheet."""
        self.uncalculated = any(each.get("fullCalcOnLoad") in ("1", "true") for _, each in book)
        """A program wrote it that does not work out formulas, and may store 0 for them."""
        self.formats = self._formats() if "xl/styles.xml" in self._parts else {}
        """The number format of each style that has one."""
        self.string_lengths = self._string_lengths()
        """Of the texts that cells share. Each cell gets its own copy when it is read."""

    def _require_modest(self) -> None:
        parts = self._archive.infolist()
        large = [part for part in parts if part.file_size > _SMALL]
        unpacked = sum(part.file_size for part in parts)
        dense = any(part.file_size > MOST_PACKING * part.compress_size for part in large)
        if dense or unpacked > MOST_UNPACKED or len(parts) > _MOST_PARTS:
            raise too_dense(self.file)
        if len(self._parts) < len(parts):
            raise ValueError("two parts of one name")
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("a compression that workbooks do not use")
            # A part that is larger than it claims fails its checksum here.
            with self._archive.open(part) as stream:
                while stream.read(1 << 20):
                    pass

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        text: Callable[[str], None] | None = None,
    ) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.CharacterDataHandler = start, text
        parser.StartDoctypeDeclHandler = _refuse_entities
        with self._archive.open(self._parts[part.lower()]) as stream:
            while chunk := stream.read(1 << 20):
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def _elements(self, part: str) -> list[tuple[str, Attributes]]:
        if self._parts[part].file_size > _MOST_SMALL_PART:
            raise ValueError(part)
        found = []
        self.parse(part, lambda tag, each: found.append((tag.rpartition(":")[2], each)))
        return found

    def _string_lengths(self) -> list[int]:
        lengths = [0]

        def start(tag: str, _: Attributes) -> None:
            if tag.rpartition(":")[2] == "si":
                lengths.append(0)

        def text(piece: str) -> None:
            lengths[-1] += len(piece)

        for name in self._parts:
            if name.endswith("sharedstrings.xml"):
                self.parse(name, start, text)
        return lengths[1:]

    def _formats(self) -> dict[str, str]:
        codes, styles, section = dict(_BUILT_IN_FORMATS), [], ""
        for tag, each in self._elements("xl/styles.xml"):
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                section = tag
            elif (section, tag) == ("numFmts", "numFmt"):
                codes[each["numFmtId"]] = each["formatCode"]
            elif (section, tag) == ("cellXfs", "xf"):
                styles.append(codes.get(each.get("numFmtId", "")))
        return {str(i): code for i, code in enumerate(styles) if code and code != "General"}


def too_dense(file: str) -> InputError:
    message = msg(
        "The workbook unpacks to more than {most} MB, or to more than {times} times its "
        "size. Save the schedule as CSV.",
        most=MOST_UNPACKED // 1_000_000,
        times=MOST_PACKING,
    )
    return refusal(message, file)


def _refuse_entities(*_: object) -> None:
    raise ValueError("a document type, which could define entities")
