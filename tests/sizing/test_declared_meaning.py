"""What a check means is what its rule set declares, whatever its id."""

import ast

import pytest
from builders import CODES, PRUSSIA, ROOT, beam, design, section, slab

import zelbet
from zelbet.codes.rule_sets.loader import rule_set
from zelbet.locales import language
from zelbet.sizing import readings

SHALLOW = beam(section=section(60, 36), bars=[{}], span="6 m", loads={"live": "50 kg/m"})
CITED = "source: Own, evidence: reported"
LEAST_DEPTH = "text: Depth, kind: requirement, unit: cm, value: d, least: l / 15"


@pytest.fixture
def with_check(tmp_path):
    def write(name, keys):
        path = tmp_path / "mine.yaml"
        path.write_text(
            f"id: mine\nextends: {PRUSSIA}\nchecks:\n  {name}: {{{keys}, {CITED}}}\n", "utf-8"
        )
        return path

    return write


def advice(member, code):
    found = zelbet.size(design(member), code)[0]
    assert found.verdict == "fail"
    return " ".join(map(language("en"), found.advice))


@pytest.mark.parametrize("code", CODES)
def test_every_shipped_check_declares_its_group_and_each_that_can_fail_its_mend(code):
    for name, check in rule_set(code).checks.items():
        assert "group" in check.model_fields_set, name
        compares = any(case.bound or case.status == "fail" for case in check.cases)
        assert check.mend or not compares, name


@pytest.mark.parametrize("name", ["least-depth", "bond-depth", "anything"])
def test_the_advice_is_the_declared_mend(with_check, name):
    said = advice(SHALLOW, with_check(name, f"{LEAST_DEPTH}, group: dimension, mend: Dig deeper."))
    assert "Depth. Dig deeper." in said
    assert "comes out as 40 cm" in said  # 600 / 15


@pytest.mark.parametrize("once", ["true", "false"])
def test_with_no_mend_none_is_made_up(with_check, once):
    said = advice(SHALLOW, with_check("least-depth", f"{LEAST_DEPTH}, once: {once}"))
    assert "does not say what mends it" in said
    assert "concrete" not in said


@pytest.mark.parametrize("once", ["true", "false"])
def test_an_open_depth_grows_to_meet_a_users_requirement(with_check, once):
    member = SHALLOW | {"section": section(60, None)}
    code = with_check("least-depth", f"{LEAST_DEPTH}, once: {once}")
    assert zelbet.size(design(member), code)[0].to_dict()["design"]["section"]["depth"] == 40


def test_a_check_that_replaces_another_keeps_its_mend(with_check):
    said = advice(slab(bars=[{}]), with_check("cover", "kind: requirement, value: cover, least: 4"))
    assert "sizing.cover" in said
    assert "concrete" not in said


@pytest.mark.parametrize(
    ("name", "declared", "at_most"),
    [
        ("punching", ", group: shear", True),
        ("punching", "", False),
        ("shear-of-mine", "", True),  # as the first release, which had no groups, took it
        ("shear-of-mine", ", group: other", False),
    ],
)
def test_a_failure_load_is_an_upper_bound_if_a_check_of_shear_governs(
    with_check, name, declared, at_most
):
    code = with_check(name, f"text: Mine, value: abs(M), limit: 1000{declared}")
    entry = zelbet.capacity(design(beam()), "szalai", code)[0].to_dict()
    assert entry["at_most"] == at_most


def test_a_group_that_does_not_exist_is_refused_with_those_that_do(with_check):
    with pytest.raises(zelbet.InputError, match=r"mine\.yaml.*group.*shear"):
        zelbet.check(design(beam()), with_check("x", f"{LEAST_DEPTH}, group: sheer"))


def test_the_shared_method_has_all_that_sizing_declares():
    rules = rule_set(PRUSSIA)
    assert {*readings.FOR_EVERY_MEMBER, *readings.FOR_SOME_MEMBERS} <= set(rules.definitions)
    assert set(readings.CHECKS) <= set(rules.checks)
    assert set(readings.OPTIONAL) <= {name for code in CODES for name in rule_set(code).definitions}


def test_sizing_reads_a_rule_set_only_through_its_declarations():
    for path in set((ROOT / "sizing").rglob("*.py")) - {ROOT / "sizing/readings.py"}:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
                owner = ast.unparse(node.func.value)
                assert node.func.attr not in ("value", "startswith"), (path, node.lineno)
                assert not (node.func.attr == "check" and "detail" in owner), (path, node.lineno)


def test_a_rule_set_that_lacks_an_entry_is_refused_by_its_name(tmp_path):
    path = tmp_path / "bare.yaml"
    check = f"{{value: d, limit: 99, {CITED}}}"
    path.write_text(f"id: bare\nquantities: {{active: '1'}}\nchecks: {{depth: {check}}}")
    with pytest.raises(zelbet.InputError, match="“M”, and the rule set “bare” has no such entry"):
        zelbet.size(design(beam(bars=[{}])), path)
