"""Blocks as plain text and as plain data."""

from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any

from .blocks import (
    Anchor,
    Banner,
    Block,
    Bullets,
    Cell,
    Figure,
    Footnote,
    Gauge,
    Heading,
    Line,
    Noted,
    Notes,
    PageOf,
    Paragraph,
    Signatures,
    StatusCell,
    Table,
)
from .maths import Math, joined, row, sign
from .shapes import Label

_UNDERLINES = {1: "=", 2: "-", 3: "."}


def notes_in(cells: Iterable[Cell]) -> Notes:
    carriers = (cell for cell in cells if isinstance(cell, StatusCell | Gauge | Noted))
    return tuple(dict.fromkeys(note for cell in carriers for note in cell.notes))


def notes_of(block: Block) -> Notes:
    match block:
        case Paragraph() | Banner():
            return block.notes
        case Line():
            return block.notes + (block.status.notes if block.status else ())
        case Table():
            return notes_in(cell for each in block.rows for cell in each)
    return ()


def note_paragraphs(notes: Iterable[Footnote]) -> Iterator[Paragraph]:
    """A reason that several regulations share stands once, after all their names."""
    sharing: dict[str, list[str]] = {}
    for note in notes:
        sharing.setdefault(note.text, []).append(note.regulation)
    for text, regulations in sharing.items():
        names = f"{', '.join(regulations)}: " if all(regulations) else ""
        yield Paragraph(f"* {names}{text}", small=True)


def with_notes(blocks: Iterable[Block]) -> Iterator[Block]:
    """The blocks, with each note once, as a paragraph after the first block that carries it."""
    printed: set[Footnote] = set()
    for block in blocks:
        yield block
        new = [note for note in dict.fromkeys(notes_of(block)) if note not in printed]
        printed.update(new)
        yield from note_paragraphs(new)


def signers(signatures: Signatures) -> list[str]:
    """Each role, with its name if it has one."""
    pairs = zip_longest(signatures.roles, signatures.names, fillvalue="")
    return [f"{role}: {name}" if name else role for role, name in pairs]


def cell_text(cell: Cell) -> str:
    match cell:
        case StatusCell() | Noted():
            return f"{cell.text} ({cell.detail})" if cell.detail else cell.text
        case Gauge():
            return cell.text
        case PageOf():
            return cell.name
    return str(cell)


def line_rows(line: Line) -> list[Math]:
    """A line's mathematics in the order in which it is printed."""
    answer = [part for part in (line.symbol, line.result) if part]
    if line.root and line.formula and line.numbers:
        return [
            line.formula,
            row(line.numbers, sign("→"), *answer[:-1], Math("text", " = "), line.result),
        ]
    middle = [part for part in (line.formula, line.numbers) if part]
    return [joined("=", [*answer[:-1], *middle, line.result])]


def _margin(line: Line) -> str:
    return line.see.name if line.see else line.margin


def block_text(block: Block) -> str:
    match block:
        case Anchor():
            return ""
        case Heading(text, level):
            return f"\n{text}\n{_UNDERLINES[level] * min(len(text), 100)}\n"
        case Paragraph(text):
            return f"{text}\n"
        case Bullets(items):
            return "".join(f"- {item}\n" for item in items)
        case Banner(_, headline, details):
            return "".join(f"{each}\n" for each in (headline, *details))
        case Table():
            return f"\n{_table_text(block)}\n"
        case Line():
            ending = f": {block.status.text}" if block.status else ""
            body = "\n".join(f"    {each}" for each in line_rows(block))
            margin = _margin(block)
            return f"{block.text}{f' [{margin}]' if margin else ''}\n{body}{ending}\n"
        case Figure(caption):
            return f"[{caption}: {'; '.join(figure_labels(block))}]\n"
        case Signatures():
            return "".join(f"{signer}: ____________________\n" for signer in signers(block))


def _table_text(table: Table) -> str:
    rows = [[str(column.title) for column in table.columns]]
    rows += [[cell_text(cell) for cell in each] for each in table.rows]
    widths = [min(max(map(len, column)), 60) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    lines = (
        "  ".join(
            cell.rjust(width) if column.right else cell.ljust(width)
            for cell, width, column in zip(cells, widths, table.columns, strict=True)
        )
        for cells in rows
    )
    return "".join(f"{line.rstrip()}\n" for line in lines)


def figure_labels(figure: Figure) -> list[str]:
    return [str(shape.text) for shape in figure.shapes if isinstance(shape, Label)]


def block_dict(block: Block) -> dict[str, Any]:
    """An anchor gives an empty one."""
    match block:
        case Anchor():
            return {}
        case Heading(text, level):
            return {"type": "heading", "text": text, "level": level}
        case Paragraph(text):
            return {"type": "paragraph", "text": text}
        case Bullets(items):
            return {"type": "list", "items": list(items)}
        case Banner(_, headline, details):
            return {"type": "verdict", "text": headline, "details": list(details)}
        case Table(columns, rows):
            cells = [[cell_text(cell) for cell in each] for each in rows]
            return {
                "type": "table",
                "columns": [str(each.title) for each in columns],
                "rows": cells,
            }
        case Line():
            parts = {key: getattr(block, key) for key in ("symbol", "formula", "numbers", "result")}
            return {
                "type": "check" if block.status else "root" if block.root else "step",
                "text": block.text,
                **{key: part and str(part) for key, part in parts.items()},
                "clause": _margin(block),
                "status": block.status and block.status.text,
            }
        case Figure(caption):
            return {"type": "figure", "text": caption, "labels": figure_labels(block)}
        case Signatures():
            return {"type": "signatures", "items": signers(block)}
