"""Reads the worked statics as a checking engineer would."""

from itertools import chain

from builders import design
from printed import by_hand, printed_number
from pytest import approx
from varied_members import CONCRETE, typed

import zelbet
from zelbet.checks.results.working import sheet_working
from zelbet.codes.language.tree import calculate
from zelbet.designs.notation.units import Measure
from zelbet.locales import language, rounded
from zelbet.reports.sheets.common.lines import step_line
from zelbet.working.entries import UnderLoads

FROM_NOWHERE = {"alpha_g", "alpha_p", "beta_g", "beta_p", "M_P", "Q_P", "x_M"}
SOLVED = {"M", "Q", "N", "M_head", "A_z", "Q_h", "D_f", "D_t", "k_w", "k_m", "M_E", "phi_r"}
"""The symbols of the shipped rule sets whose values a solver gives."""


def details(members, code):
    """Of members in bare kg and cm."""
    named = [typed(each) | {"name": f"M{i}"} for i, each in enumerate(members)]
    return [each.detail for each in zelbet.check(design(*named, concrete=CONCRETE), code)]


def whole_working(detail):
    return sheet_working(detail, detail.checks)


def steps_of(*parts):
    return [step for part in chain(*parts) for step in part.steps]


def assert_nothing_is_stated(working):
    for step in steps_of(working.loads, working.cases, working.sections):
        assert step.symbol not in FROM_NOWHERE, step
        assert not (step.symbol in SOLVED and step.kind == "stated" and step.value), step
    assert all(isinstance(part.entries[0], UnderLoads) for part in working.cases)


def assert_statics_repeat(working):
    """Each line's printed numbers give its result, and each root satisfies its equation."""
    words = language("en")
    conversions = [step for step in steps_of(working.sections) if step.converts]
    for step in steps_of(working.loads, working.cases) + conversions:
        line = step_line(step, words)
        if step.kind == "root":
            left, right = (calculate(side, lambda leaf: leaf.value) for side in step.formula.args)
            terms = [abs(leaf.value) for leaf in step.formula.walk() if leaf.name in step.unknowns]
            assert left == approx(right, rel=3e-3, abs=0.02 * max(terms, default=0)), line
        elif line.numbers:
            result = printed_number(str(line.result), "en")
            assert by_hand(str(line.numbers), "en") == approx(result, rel=2e-3), line


def assert_every_number_is_known(detail, working):
    """It is a length or a load of the design, in kg and m, or the result of an earlier line."""
    given = [each * 100**power for each in _measures(detail.member) for power in (0, -1, 1, 2)]
    given += [datum.value for datum in working.data]
    given += [row.area for i in detail.all_stations for row in detail.batch.station(i).steel]
    given += [
        row.thinnest / 100 for i in detail.all_stations for row in detail.batch.station(i).steel
    ]
    printed = set()
    conversions = [step for step in steps_of(working.sections) if step.converts]
    for step in steps_of(working.loads, working.cases) + conversions:
        for leaf in step.formula.walk() if step.formula else ():
            own = step.kind == "root" and leaf.name in (step.symbol, *step.unknowns)
            if leaf.op == "name" and not own and (leaf.name, leaf.value) not in printed:
                assert any(abs(leaf.value - each) <= 6e-4 * abs(each) for each in given), step
        printed.add((step.symbol, float(rounded(step.value, step.digits))))


def _measures(given):
    if isinstance(given, Measure):
        yield float(given)
    elif isinstance(given, tuple | dict):
        for each in given.values() if isinstance(given, dict) else given:
            yield from _measures(each)
    elif hasattr(given, "model_fields_set"):
        yield from _measures(vars(given))
