"""What must hold for any member under any regulation."""

import json
import math

import pytest
from builders import CODES, design
from members import random_members
from printed import arithmetic
from pytest import approx

import zelbet
from zelbet.checks import engine
from zelbet.checks.results.working import working
from zelbet.codes.solvers.section import sections_of
from zelbet.mechanics.section import solve
from zelbet.working.entries import DataTable

MEMBERS = random_members(120, seed=7)


@pytest.fixture(scope="module")
def results():
    return zelbet.check(design(*MEMBERS))


def test_the_members_reach_every_verdict(results):
    assert {each.verdict for each in results} == {"pass", "fail", "incomplete", "out-of-scope"}


def test_a_pass_means_that_every_check_was_made_and_met(results):
    for result in results:
        statuses = {check.status for check in result.checks}
        assert (result.verdict == "fail") == ("fail" in statuses)
        if result.verdict == "pass":
            assert "not-checked" not in statuses
            assert 0 <= result.utilisation <= 1
        for check in (check for check in result.checks if check.status == "pass"):
            assert check.limit > 0
            assert (check.limit - check.value) * (-1 if check.at_least else 1) > -1e-9


def test_whatever_is_not_checked_says_why(results):
    unchecked = [c for result in results for c in result.checks if c.status == "not-checked"]
    assert unchecked
    assert all(check.missing or check.reason for check in unchecked)


def test_json_is_strict_and_every_step_can_be_repeated(results):
    found = json.loads(json.dumps(results.to_dict(trace=True), allow_nan=False))
    steps = [
        step for result in found["results"] for step in result["steps"] if "substituted" in step
    ]
    assert len(steps) > 5000
    for step in steps:
        assert arithmetic(step["substituted"]) == approx(step["value"], rel=1e-3), step


def test_every_symbol_is_explained_before_it_is_used(results):
    for result in results:
        shared, parts = working(result.detail)
        known = {datum.symbol: datum.value for datum in shared}
        for part in parts:
            for table in (each for each in part.entries if isinstance(each, DataTable)):
                known |= {datum.symbol: datum.value for datum in table.data}
            for step in part.steps:
                leaves = step.formula.walk() if step.formula and step.kind != "root" else ()
                for leaf in (leaf for leaf in leaves if leaf.op == "name"):
                    assert known[leaf.name] == approx(leaf.value, rel=1e-3), (result, step.symbol)
                known[step.symbol] = step.value


def test_every_root_satisfies_its_printed_equation(results):
    count = 0
    for detail in (result.detail for result in results):
        for station in detail.stations:
            for name in "x", "x_t":
                if math.isfinite(detail.value(name, station)) and _is_used(detail, name, station):
                    sides = detail.reader.case(name, station).equation.args
                    left, right = (detail.reader.value(side, station) for side in sides)
                    assert left == approx(right, rel=1e-5)
                    count += 1
    assert count > 500


def _is_used(detail, name, station):
    if name == "x":
        return detail.value("cracked", station)
    others = ("radial", "whole_compressed", "whole_stretched", "plain")
    same_face = detail.value("top", station) == detail.value("whole_top", station)
    return same_face and not any(detail.value(each, station) for each in others)


@pytest.mark.parametrize("code", range(len(CODES)))
def test_the_printed_formulas_agree_with_the_solver(results, code):
    evaluation = next(results.blocks())[code]
    value = evaluation.evaluate.per_station
    section = sections_of(evaluation.batch, value("b_ef"), evaluation.evaluate("F_i").data)
    moment = value("M") + value("N") * (value("y_b") - value("y_0"))
    plane = solve(section, moment, value("N"), n=15)
    usual = (value("plain") == 0) & (value("hooped") == 0) & (value("solved") == 1)
    assert value("sigma_b")[usual] == approx(plane.compression[usual], rel=1e-6, abs=1e-9)
    steel = plane.steel(section.bar_depth)
    steel[~evaluation.batch.present] = -math.inf
    pulled = usual & (value("sigma_e") > 0)
    assert value("sigma_e")[pulled] == approx(steel.max(axis=0)[pulled], rel=1e-6)


def test_a_member_has_the_same_result_alone_as_among_others(results, monkeypatch):
    expected = results.to_dict()["results"][:60]
    monkeypatch.setattr(engine, "BLOCK", 1)
    assert zelbet.check(design(*MEMBERS[:15])).to_dict()["results"] == expected


def test_an_error_in_the_calculation_never_passes_for_the_end_of_the_results(monkeypatch):
    def broken(_):
        raise IndexError

    monkeypatch.setattr(engine, "Batch", broken)
    with pytest.raises(IndexError):
        list(zelbet.check(design(*MEMBERS[:2])))
