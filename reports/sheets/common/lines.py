"""A step or a conclusion as one line of working."""

from ....codes.language.tree import Node
from ....designs.errors import printable
from ....locales import Language
from ....working.entries import Conclusion
from ....working.steps import Step
from ... import maths
from ...blocks import Line
from ..phrases import wording

_NAMELESS = ("", "value", "limit")


def step_line(step: Step, words: Language) -> Line:
    """Words, the formula in symbols and in numbers, the result, and the clause in the margin."""
    result = maths.text(words.quantity(step.value, step.unit, step.digits))
    formula = numbers = None
    if step.formula and step.kind == "table":
        entered = [maths.formula(step.formula, words, numbers=each) for each in (False, True)]
        bracket = maths.Math("brackets", parts=(maths.joined("=", entered),))
        result = maths.row(result, maths.text("  "), bracket)
    elif step.formula and step.kind == "root":
        formula = maths.formula(step.formula, words, numbers=False)
        known = _with_numbers(step.formula, step.unknowns or (step.symbol,))
        numbers = maths.formula(known, words, numbers=False)
    elif step.formula:
        formula = maths.formula(step.formula, words, numbers=False)
        if step.formula.args and step.formula.names():
            numbers = maths.formula(step.formula, words, numbers=True)
        elif step.formula.args:
            formula, numbers = None, formula
        if step.converts and step.formula.names() == [step.symbol]:  # “M = 100 · M” is no equation
            formula = None
        if formula and str(numbers) == words.number(step.value, step.digits):  # as in M = −M′
            numbers = None
    return Line(
        printable(words(step.text)),
        result,
        _symbol(step.symbol, words),
        formula,
        numbers,
        root=step.kind == "root",
        margin=wording.cited(step.reference, words),
    )


def recalled_value(step: Step, words: Language) -> maths.Math:
    """Its result alone, after its symbol or, if it has none, its words."""
    name = _symbol(step.symbol, words) or maths.text(printable(words(step.text)))
    return maths.row(name, maths.text(f" = {words.quantity(step.value, step.unit, step.digits)}"))


def _with_numbers(node: Node, unknowns: tuple[str, ...]) -> Node:
    if node.op == "name":
        return node if node.name in unknowns else Node("number", value=node.value)
    return node._replace(args=tuple(_with_numbers(arg, unknowns) for arg in node.args))


def conclusion_line(conclusion: Conclusion, words: Language) -> Line:
    digits = wording.compared(conclusion)
    value = _named(conclusion.value_symbol, words.number(conclusion.value, digits), words)
    limit = words.quantity(conclusion.limit, conclusion.unit, digits)
    return Line(
        printable(words(conclusion.text)),
        maths.joined(_relation(conclusion), [value, _named(conclusion.limit_symbol, limit, words)]),
        margin=wording.cited(conclusion.reference, words),
        status=wording.check_status(conclusion, words),
    )


def _relation(conclusion: Conclusion) -> str:
    if conclusion.met:
        return "≥" if conclusion.at_least else "≤"
    if conclusion.value == conclusion.limit:  # both are zero, and a limit of zero fails
        return "="
    return "<" if conclusion.at_least else ">"


def _named(name: str, number: str, words: Language) -> maths.Math:
    symbol = _symbol(name, words)
    return maths.joined("=", [symbol, maths.text(number)] if symbol else [maths.text(number)])


def _symbol(name: str, words: Language) -> maths.Math | None:
    return None if name in _NAMELESS else maths.symbol(name, words)
