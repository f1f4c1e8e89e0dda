"""Blocks as plain text and as plain data."""

from typing import Any

from .blocks import (
    Banner,
    Block,
    Bullets,
    Cell,
    Figure,
    Gauge,
    Heading,
    Line,
    Noted,
    PageOf,
    Paragraph,
    Signatures,
    StatusCell,
    Table,
)
from .maths import Math, joined, row, sign
from .shapes import Label

_UNDERLINES = {1: "=", 2: "-", 3: "."}


def cell_text(cell: Cell) -> str:
    match cell:
        case StatusCell() | Noted():
            return f"{cell.text} ({cell.detail})" if cell.detail else cell.text
        case Gauge():
            return cell.text
        case PageOf():
            return f"#{cell.chapter + 1}"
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


def block_text(block: Block) -> str:
    match block:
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
            return f"{block.text}{f' [{block.margin}]' if block.margin else ''}\n{body}{ending}\n"
        case Figure(caption):
            return f"[{caption}: {'; '.join(_labels(block))}]\n"
        case Signatures(roles):
            return "".join(f"{role}: ____________________\n" for role in roles)


def _table_text(table: Table) -> str:
    rows = [[column.title for column in table.columns]]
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


def _labels(figure: Figure) -> list[str]:
    return [str(shape.text) for shape in figure.shapes if isinstance(shape, Label)]


def block_dict(block: Block) -> dict[str, Any]:
    match block:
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
            return {"type": "table", "columns": [each.title for each in columns], "rows": cells}
        case Line():
            parts = {key: getattr(block, key) for key in ("symbol", "formula", "numbers", "result")}
            return {
                "type": "check" if block.status else "root" if block.root else "step",
                "text": block.text,
                **{key: part and str(part) for key, part in parts.items()},
                "clause": block.margin,
                "status": block.status and block.status.text,
            }
        case Figure(caption):
            return {"type": "figure", "text": caption, "labels": _labels(block)}
        case Signatures(roles):
            return {"type": "signatures", "items": list(roles)}
