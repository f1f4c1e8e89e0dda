"""Mathematics as plain data, already in the reader's language."""

from typing import Literal, NamedTuple

from ..codes.language.tree import Node, bracketed
from ..locales import Language

_SIGNS = {"+": "+", "-": "−", "*": "·", "==": "="}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Math(NamedTuple):
    """`sign` is an operator, where a line may break. `group` has brackets only on one line."""

    kind: Literal[
        "text", "sign", "symbol", "row", "fraction", "power", "root", "brackets", "group", "bars"
    ]
    text: str = ""
    parts: tuple["Math", ...] = ()
    subscript: str = ""

    def __str__(self) -> str:
        """The same on one line of text."""
        parts = [str(part) for part in self.parts]
        match self.kind:
            case "sign":
                return f"{self.text} " if self.text in ",;" else f" {self.text} "
            case "fraction":
                return " / ".join(parts)
            case "power":
                return parts[0] + (
                    parts[1].translate(_RAISED) if parts[1].isdigit() else f"^{parts[1]}"
                )
            case "root":
                return f"√({parts[0]})"
            case "brackets" | "group":
                return f"({parts[0]})"
            case "bars":
                return f"|{parts[0]}|"
        return self.text + self.subscript + "".join(parts)


def text(words: str) -> Math:
    return Math("text", words)


def sign(operator: str) -> Math:
    return Math("sign", operator)


def row(*parts: Math) -> Math:
    return Math("row", parts=parts)


def joined(operator: str, parts: list[Math]) -> Math:
    return row(*[each for part in parts for each in (sign(operator), part)][1:])


def symbol(name: str, words: Language) -> Math:
    """A symbol of the working in the reader's own letters: `sigma_e_perm` is σ_а,доп in Russian."""
    letter, index = words.symbols[name]
    return Math("symbol", letter, subscript=index)


def with_unit(name: str, unit: str, words: Language) -> Math:
    """The title of an axis or a column: M, t·m."""
    return followed_by_unit(symbol(name, words), unit, words)


def followed_by_unit(symbols: Math, unit: str, words: Language) -> Math:
    return row(symbols, text(f", {words.unit(unit)}")) if unit else symbols


def formula(node: Node, words: Language, *, numbers: bool) -> Math:
    """A step's tree in symbols or, with `numbers`, with the values that its leaves hold."""
    return _Writer(words, numbers).write(node)


class _Writer(NamedTuple):
    words: Language
    numbers: bool

    def write(self, node: Node) -> Math:
        if node.op == "pi":
            return text("π")
        if not node.args:
            if node.op == "name" and not self.numbers:
                return symbol(node.name, self.words)
            return text(self.words.number(node.value, 15))
        if node.op in ("/", "**", "neg", *_SIGNS):
            return self._operation(node)
        inner = joined(self.words.separator, [self.write(arg) for arg in node.args])
        if node.op in ("sqrt", "abs"):
            return Math("root" if node.op == "sqrt" else "bars", parts=(inner,))
        name = "arccos" if node.op == "acos" else node.op
        return row(text(name), Math("brackets", parts=(inner,)))

    def _operation(self, node: Node) -> Math:
        parts = tuple(self._operand(node, i) for i in range(len(node.args)))
        if node.op == "neg":
            return row(text("−"), *parts)
        if node.op in _SIGNS:
            return joined(_SIGNS[node.op], list(parts))
        return Math("fraction" if node.op == "/" else "power", parts=parts)

    def _operand(self, node: Node, position: int) -> Math:
        child, written = node.args[position], self.write(node.args[position])
        if written.kind == "text" and written.text.startswith("−") and node.op != "==":
            return Math("brackets", parts=(written,))
        if bracketed(node, position):
            return Math("group" if node.op == "/" else "brackets", parts=(written,))
        if node.op == "*" and position == 1 and child.op == "/":
            return Math("group", parts=(written,))
        return written
