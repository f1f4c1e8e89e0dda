"""Steps as lines of working."""

from ....checks.results.working import Conclusion
from ....codes.rule_sets.rule_set import RuleSet
from ....designs.errors import printable
from ....locales import Language
from ....working.steps import Step
from ... import maths
from ...blocks import Line
from . import wording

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
        numbers = maths.equation(step.formula, words, step.symbol)
    elif step.formula:
        formula = maths.formula(step.formula, words, numbers=False)
        if step.formula.args and step.formula.names():
            numbers = maths.formula(step.formula, words, numbers=True)
        elif step.formula.args:
            formula, numbers = None, formula
    return Line(
        printable(words(step.text)),
        result,
        _symbol(step.symbol, words),
        formula,
        numbers,
        root=step.kind == "root",
        margin=wording.cited(step.reference, words),
    )


def conclusion_line(conclusion: Conclusion, rules: RuleSet, words: Language) -> Line:
    check = conclusion.check
    assert check.value is not None
    assert check.limit is not None
    digits = wording.compared(check)
    sides = [
        maths.joined("=", [*filter(None, [_symbol(name, words)]), maths.text(number)])
        for name, number in (
            (conclusion.value_symbol, words.number(check.value, digits)),
            (conclusion.limit_symbol, words.quantity(check.limit, check.unit, digits)),
        )
    ]
    signs = ("≥", "<") if check.at_least else ("≤", ">")
    relation = "=" if not check.met and check.value == check.limit else signs[not check.met]
    return Line(
        wording.check_name(check, rules, words, placed=False),
        maths.joined(relation, sides),
        margin=wording.cited(check, words),
        status=wording.check_status(check, words),
    )


def _symbol(name: str, words: Language) -> maths.Math | None:
    return None if name in _NAMELESS else maths.symbol(name, words)
