"""A sheet's section arithmetic: no idle line, no hidden unknown, and no number from nowhere."""

from dataclasses import replace
from pathlib import Path

import pytest
from builders import (
    AUSTRIA,
    CODES,
    FRANCE,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    result,
    section,
)
from members import random_members
from printed import assert_lines_repeat, assert_no_number_from_nowhere, blocks, printed_number
from pytest import approx

import zelbet
from zelbet.checks.results.trace import Trace
from zelbet.reports import maths
from zelbet.reports.blocks import Line, Table
from zelbet.working.simplify import value_of

SHAPES = {
    "round": {"shape": "round", "diameter": "45 cm"},
    "octagon": {"shape": "octagon", "diameter": "45 cm"},
}
RING = [{"bars": "8ø20", "ring": "37 cm"}]
PULLED = beam(
    section=section(30, 50), bars=[layer("4ø20", 46)], forces=forces(400_000, -3000, 4000)
)


def sheet_of(member, code=AUSTRIA, lang="en"):
    return zelbet.sheet(zelbet.check(design(member), code), lang, full=True)


def lines_of(member, code=AUSTRIA):
    return {line["symbol"]: line for line in blocks(sheet_of(member, code), "step", "root")}


def step_of(member, name, code=AUSTRIA):
    """The last step of a name's working on a sheet."""
    detail = result(member, code).detail
    trace = Trace(detail.reader, detail.station, for_sheet=True)
    trace.name(name)
    return trace.steps[-1]


def doctored(sheet, change):
    """`change` gives a block's replacement, or None to drop it."""
    chapters = [
        each._replace(blocks=tuple(filter(None, map(change, each.blocks))))
        for each in sheet.chapters
    ]
    return replace(sheet, write=lambda: chapters)


def test_lines_that_compute_nothing_are_left_to_the_trace():
    member = beam(bars=[layer("4ø30", 3), layer("2ø16", 39)], forces=forces(-400_000, shear=3000))
    lines = lines_of(member)
    assert not {"h", "u"} & lines.keys()
    assert (lines["Mʹ"]["formula"], lines["Mʹ"]["result"]) == ("|M|", "400\u00a0000\u00a0kg·cm")
    assert not [line for line in lines.values() if "min(" in str(line["formula"])]
    assert lines_of(beam())["bef"]["formula"].startswith("min(")  # that one is a provision
    assert {"h", "u"} <= {step["symbol"] for step in result(member).to_dict(trace=True)["steps"]}


def test_the_lever_arm_in_pure_bending_is_worked_out():
    # n·F / b = 6.283, so x = 6.283 · (√(1 + 2 · 46 / 6.283) − 1) = 18.57, and z = 46 − x / 3.
    lines = lines_of(PULLED)
    assert printed_number(lines["x0"]["result"], "en") == approx(18.57, abs=0.01)
    assert printed_number(lines["z0"]["result"], "en") == approx(39.81, abs=0.01)
    assert lines["z0"]["numbers"]


def test_a_formula_that_a_users_solver_does_not_follow_is_not_printed(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "id: own\nextends: austria-1911\nsolvers:\n"
        "  bending: {method: lever-arm, with: {width: b_ef, area: F_i, n: 10, sense: 1}}\n"
    )
    step = step_of(PULLED, "z_0", str(tmp_path / "own.yaml"))
    assert (step.kind, step.value) == ("stated", approx(40.71, abs=0.01))  # x = 15.88 at n = 10


@pytest.mark.parametrize(
    ("changes", "name", "expected"),
    [
        ({}, "J_ez", 12.566 * 12.5**2),
        ({"bars": [layer("3ø20", 2.5), layer("1ø20", 27.5)]}, "J_ez", 6.283 * 12.5**2),
        ({"section": SHAPES["round"], "bars": RING}, "J_ez", 25.133 * 18.5**2 / 2),
        ({"section": SHAPES["round"], "bars": RING}, "clear_gap", 37 * 0.38268 - 2),
        ({"bars": [layer("2ø20", 4), layer("2ø20", 27)]}, "edge", 3),
        ({"bars": [layer("2ø20", 4), layer("3ø10", 4.3)]}, "level_bars", 2 * 1.908 + 3 * 1),
    ],
)
def test_an_input_that_was_not_typed_has_its_working(changes, name, expected):
    step = step_of(column(**changes), name)
    assert value_of(step.formula) == approx(expected, rel=1e-3)


@pytest.mark.parametrize("given", [(250_000, 15_000, 2000), (200_000, 0, 2000), (9000, -9000)])
@pytest.mark.parametrize("shape", [*SHAPES, "tee"])
def test_each_equation_holds_its_unknown_and_known_numbers_only(shape, given):
    keys = {"section": SHAPES[shape], "bars": RING} if shape in SHAPES else {}
    tee = {"section": section(90, 45, 25, 8), "bars": [layer("4ø20", 41), layer("4ø20", 4)]}
    member = column(**(keys or tee), exposed=True, forces=forces(*given))
    detail = result(member).detail
    trace = Trace(detail.reader, detail.station, for_sheet=True)
    for name in "sigma_e", "sigma_t", "z_0":
        trace.name(name)
    known = {datum.symbol for datum in trace.data}
    for step in trace.steps:
        known.add(step.symbol)
        assert step.formula or step.symbol in ("n", "nu")
        assert set(step.formula.names() if step.formula else ()) <= known
        if step.kind == "root":
            left, right = map(value_of, step.formula.args)
            assert left == approx(right)
            assert step.symbol in step.formula.names()


def test_every_line_names_its_quantity_and_a_percentage_its_unit():
    stirrups = {"legs": 2, "diameter": "8 mm", "spacing": "15 cm"}
    sheared = beam(
        forces=forces(800_000, shear=9000),
        stirrups=stirrups,
        bent_bars={"bars": "1ø30", "spacing": "50 cm"},
    )
    oblong = column(section=section(40, 30))
    for member in sheared, oblong:
        texts = {line["text"] for line in blocks(sheet_of(member, CODES), "step")}
        assert not [text for text in texts if text.startswith(("Limit", "Value"))]
    assert "Greatest spacing of the ties" in texts
    assert lines_of(oblong, RUSSIA)["μ"]["result"] == "1.047\u00a0%"  # 12.57 cm² in 1200


def test_a_users_nameless_limit_takes_the_name_of_its_check(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "id: own\nextends: austria-1911\nchecks:\n"
        "  stubby: {text: Stubbiness, value: d, limit: b / 2, unit: cm, cites: n}\n"
    )
    texts = {line["text"] for line in blocks(sheet_of(beam(), str(tmp_path / "own.yaml")), "step")}
    assert "Limit (Stubbiness)" in texts


def test_no_number_of_random_members_comes_from_nowhere():
    sheet = zelbet.sheet(zelbet.check(design(*random_members(5, 12)), [AUSTRIA, FRANCE]), "pl")
    assert assert_no_number_from_nowhere(sheet) > 300
    assert assert_lines_repeat(sheet) > 50


class TestTheReadersCanFail:
    @pytest.fixture
    def sheet(self):
        path = Path(__file__).parents[2] / "examples/beam.yaml"
        return zelbet.sheet(zelbet.check(zelbet.load(path), AUSTRIA))

    @staticmethod
    def of(block, symbol):
        return isinstance(block, Line) and str(block.symbol) == symbol

    def test_not_on_the_true_sheet(self, sheet):
        assert assert_no_number_from_nowhere(doctored(sheet, lambda block: block)) > 20

    def test_on_a_line_that_is_missing(self, sheet):
        with pytest.raises(AssertionError, match="J = 394"):
            assert_no_number_from_nowhere(doctored(sheet, lambda b: None if self.of(b, "J") else b))

    def test_on_data_that_are_missing(self, sheet):
        with pytest.raises(AssertionError, match="b0 = 27"):
            assert_no_number_from_nowhere(
                doctored(sheet, lambda block: None if isinstance(block, Table) else block)
            )

    def test_on_a_wrong_root(self, sheet):
        wrong = doctored(
            sheet, lambda b: b._replace(result=maths.text("12.55 cm")) if self.of(b, "x") else b
        )
        with pytest.raises(AssertionError, match=r"x = 12\.45"):
            assert_no_number_from_nowhere(wrong)
        with pytest.raises(AssertionError, match="root"):
            assert_lines_repeat(wrong)
