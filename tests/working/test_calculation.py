"""A formula is written once: the tree that is solved or tried is the tree that is printed."""

import numpy as np
import pytest
from builders import beam, design
from pytest import approx

from zelbet.locales import language, msg
from zelbet.reports.plain import block_text
from zelbet.reports.sheets.common.appendix import Appendix
from zelbet.reports.sheets.common.ledger import Ledger
from zelbet.reports.sheets.common.links import Links
from zelbet.reports.sheets.common.working import terminal_working
from zelbet.working.calculation import Calculation, Derivation
from zelbet.working.entries import NumberRow, NumberTable, Symbols, headed
from zelbet.working.figures import Graph, GraphLine
from zelbet.working.parts import json_steps

TEXT = msg("Auxiliary value")


@pytest.fixture
def work():
    work = Calculation(msg("Working"), "span-2")
    work.state("a", 3, "cm", TEXT)
    return work


def last_step(work):
    return json_steps(work.parts)[-1]


@pytest.mark.parametrize("condition", ["a**2 + 16 <= x**2", "x**2 >= a**2 + 16"])
def test_a_condition_is_solved_and_then_printed_as_an_equation(work, condition):
    x = work.solve("x", condition, 0.1, 100)
    assert x == approx(5, rel=1e-11)
    assert "x" not in work
    work.root("x", x, condition, "cm", TEXT)
    assert last_step(work)["formula"] == condition.replace("<=", "=").replace(">=", "=")


def test_a_condition_that_never_holds_has_no_solution(work):
    assert work.solve("x", "a <= x", 0.1, 2) is None


@pytest.mark.parametrize(("x", "printed", "value"), [(2, "x", 2), (5, "x - (x - a)**2", 1)])
def test_only_the_branch_that_is_taken_is_printed(work, x, printed, value):
    line = Derivation("y", "x - ((x - a)**2 if x > a else 0)", "cm", TEXT)
    assert work.try_out([line], x=np.array([2.0, 5.0]))["y"].tolist() == [2, 1]
    work.state("x", x, "cm", TEXT)
    assert work.derive(*line) == value
    assert last_step(work)["formula"] == printed


def test_a_trial_writes_nothing_and_changes_no_value(work):
    found = work.try_out(
        [Derivation("b", "2 * a", "", TEXT), Derivation("c", "b + 1", "", TEXT)], a=5
    )
    assert (found["b"], found["c"], work["a"]) == (10, 11, 3)
    assert len(json_steps(work.parts)) == 1


def test_a_small_difference_gets_the_digits_that_repeat_it(work):
    """At four digits the line would read 1000 − 1000."""
    work.state("b", 1000.123456, "", TEXT)
    work.open(msg("Section"), None)
    work.state("c", 1000.0, "", TEXT)
    work.derive("d", "b - c", "", TEXT)
    assert last_step(work)["substituted"] == "1000.1235 - 1000"
    assert work.parts[0].steps[1].digits == 8


def test_a_part_is_printed_in_order_and_the_terminal_leaves_out_its_figures(work):
    work.remark(msg("Sizing"))
    work.show_below(NumberTable(headed(M="kg*cm"), [NumberRow("support-1", [None])]))
    work.show(Graph(msg("Cost"), Symbols("h", "cm"), msg("Cost"), [GraphLine([0, 1], [0, 1])]))
    work.derive("b", "2 * a", "cm", TEXT)
    work.open(msg("Section"), None)  # it stays empty, and so has no heading
    words = language("en")
    (member,) = design(beam()).members
    ledger = Ledger(member, 0, Appendix([], 1, words), False, Links())
    ledger.start()
    ledger.add_working(work.parts)
    _anchor, _heading, *sheet = next(ledger.chapters).blocks
    terminal = list(terminal_working(work.parts, member, words))
    kinds = ["Heading", "Line", "Figure", "Line", "Table", "Paragraph"]
    assert [type(block).__name__ for block in sheet] == kinds
    assert [type(block).__name__ for block in terminal] == [k for k in kinds if k != "Figure"]
    assert sheet[0].text == "Working: span\u00a02"
    assert block_text(sheet[3]) == "Auxiliary value\n    b = 2 · a = 2 · 3 = 6\u00a0cm\n"
    assert sheet[4].rows == (("support\u00a01", "–"),)
