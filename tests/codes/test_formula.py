import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import arithmetic

from zelbet.codes.language.formula import parse_formula
from zelbet.codes.language.tree import as_text, calculate
from zelbet.designs.errors import Faults
from zelbet.locales import language


def value(text):
    return calculate(parse_formula(text), lambda leaf: math.nan)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("2 + 3 * 4", 14), ("-2**2", -4), ("max(1, 5, 3) / sqrt(4)", 2.5), ("0.1 + 0.2 <= 0.3", 1)],
)
def test_arithmetic(text, expected):
    assert value(text) == expected


@pytest.mark.parametrize(
    "text", ["1 / 0", "min(1 / 0, 5)", "1 / (1 / 0)", "sqrt(-1)", "x < 1", "0 * x"]
)
def test_what_cannot_be_computed_stays_unknown(text):
    assert math.isnan(value(text))


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("9**9**9", "exponent"),
        ("2**x", "exponent"),
        ("__import__('os')", "holds only"),
        ("open(x)", "not a function"),
        ("x.real", "holds only"),
        ("x[0]", "holds only"),
        ("lambda: 1", "holds only"),
        ("[x for x in y]", "holds only"),
        ("1 < x < 2", "holds only"),
        ("x ^ 2", "holds only"),
        ("1e999", "holds only"),
        ("sqrt(1, 2)", "one argument"),
        ("min(1)", "two arguments"),
        ("(1 +", "not a formula"),
        ("x" + " + x" * 300, "longer than 1000"),
        ("-" * 50 + "1", "40 levels"),
        ("(" * 400 + "1" + ")" * 400, "not a formula"),
    ],
)
def test_refusals(text, complaint):
    with pytest.raises(Faults) as error:
        parse_formula(text)
    assert complaint in language("en")(error.value.faults[0][1])


TOKENS = [
    *"+-*/()<,.x1 ",
    "**",
    "if ",
    " else ",
    " and ",
    "not ",
    "min",
    "1e9",
    "'",
    "\\",
    "\0",
    ":=",
]


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.text() | st.lists(st.sampled_from(TOKENS)).map("".join))
def test_any_text_is_read_or_refused(text):
    with contextlib.suppress(Faults):
        assert parse_formula(text).op


def _joined(parts):
    pairs = st.tuples(parts, st.sampled_from("+-*/"), parts).map(lambda p: "({} {} {})".format(*p))
    return pairs | parts.map("(-{})".format) | parts.map("({}**2)".format)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.recursive(st.sampled_from(["2.0", "3.0", "7.0"]), _joined, max_leaves=8))
def test_a_tree_prints_with_the_brackets_that_it_needs(text):
    if math.isfinite(value(text)):
        printed = as_text(parse_formula(text), lambda leaf: str(leaf.value))
        assert arithmetic(printed) == pytest.approx(arithmetic(text), abs=1e-9)
