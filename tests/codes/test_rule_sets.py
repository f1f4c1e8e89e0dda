import re

import pytest
from builders import CODES, EXAMPLES, LAYERS, ROOT, beam, checked, column, design, result

import zelbet
from zelbet.codes.rule_sets.loader import FOLDER, load_rule_set, rule_set, shipped_ids
from zelbet.codes.rule_sets.provisions import provisions

CITED = 'clause: null, source: "Own copy", evidence: reported'


@pytest.fixture
def mine(tmp_path):
    def write(body, extends="russia-1911", name="mine"):
        path = tmp_path / f"{name}.yaml"
        path.write_text(f"id: {name}\nextends: {extends}\n{body}\n", encoding="utf-8")
        return path

    return write


def refusal(path):
    with pytest.raises(zelbet.InputError) as error:
        zelbet.check(design(beam()), path)
    return str(error.value).replace(f"{path.parent}/", "")


def test_the_shipped_codes_are_the_four():
    assert shipped_ids() == list(CODES)


@pytest.mark.parametrize("code", CODES)
def test_a_shipped_code_is_sound(code):
    assert load_rule_set(FOLDER / f"{code}.yaml").id == code


@pytest.mark.parametrize("code", CODES)
def test_every_provision_has_its_evidence(code):
    rules = rule_set(code)
    for cited in (each.cited for each in provisions(rules)):
        assert bool(cited.clause) == (cited.evidence == "quoted")
        assert cited.evidence != "assumed" or cited.note
        assert not cited.source or cited.source.split(",")[0] in rules.references


def test_no_python_names_a_country():
    for layer in LAYERS:
        # A starter file shows the ids in a comment.
        for path in set((ROOT / layer).rglob("*.py")) - {ROOT / "designs/starter.py"}:
            text = path.read_text(encoding="utf-8")
            assert not re.search(r"(?i)austria|prussia|france|russia\b", text), path


def test_a_corrected_value_is_no_longer_provisional(mine):
    path = mine(
        'parameters:\n  steel_stress: {value: 1000, clause: "§ 6", source: Own, evidence: quoted}'
    )
    found = result(beam(), path)
    assert (found.code, found.verdict, found.provisional) == ("mine", "pass", False)
    assert (found.checks[1].limit, found.checks[1].clause) == (1000, "§ 6")


def test_a_rule_set_extends_another_of_the_users(mine):
    mine(f"parameters:\n  bending_divisor: {{value: 9, {CITED}}}", name="first")
    assert checked(beam(), "concrete-compression", mine("", extends="first.yaml")).limit == 20


def test_a_designs_codes_are_found_beside_it(mine, tmp_path):
    mine("")
    text = (EXAMPLES / "beam.yaml").read_text(encoding="utf-8")
    (tmp_path / "beam.yaml").write_text(
        f"codes: [mine.yaml, prussia-1907]\n{text}", encoding="utf-8"
    )
    assert [each.code for each in zelbet.check(zelbet.load(tmp_path / "beam.yaml"))] == [
        "mine",
        "prussia-1907",
    ]


def test_the_betonverein_example():
    path = EXAMPLES / "betonverein-1904.yaml"
    assert [check.limit for check in result(beam(), path).checks[:2]] == [40, 1000]
    assert result(beam(), path).assumptions[0] == "steel_bending"
    assert result(column(), path).verdict == "incomplete"


@pytest.mark.parametrize(
    ("formula", "status"),
    [
        ("R / (n - 15)", "not-checked"),
        ("sqrt(-R)", "not-checked"),
        ("-R", "fail"),
        ("R - R", "fail"),
        ("min(R, 1 / (R - R))", "not-checked"),
    ],
)
def test_a_broken_limit_never_passes(mine, formula, status):
    path = mine(f'quantities:\n  concrete_bending: "{formula}"')
    assert checked(beam(), "concrete-compression", path).status == status
    assert zelbet.sheet(result(beam(), path)).to_text()


def test_a_rule_set_whose_checks_never_apply_passes_nothing(mine):
    path = mine(
        f"quantities: {{active: 1}}\nchecks:\n  odd: {{when: column, value: 1, limit: 2, {CITED}}}",
        extends="[]",
    )
    assert result(beam(), path).verdict == "incomplete"
    assert "incomplete" in zelbet.sheet(result(beam(), path)).to_text()


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            "parameter: {}",
            "mine.yaml:3: parameter: This key is unknown. Did you mean “parameters”?",
        ),
        (
            "parameters:\n  n: {value: 10}",
            "mine.yaml:4: parameters.n.evidence: This key is missing.",
        ),
        (
            f"parameters:\n  n: {{value: 99, {CITED}}}",
            "mine.yaml:4: parameters.n: This is out of range.",
        ),
        (f"parameters:\n  bending_divisor: {{value: 0, {CITED}}}", "It must be > 0."),
        (
            f"parameters:\n  bending_divisr: {{value: 5, {CITED}}}",
            "mine.yaml:4: parameters.bending_divisr: Nothing reads this",
        ),
        (
            "parameters:\n  n: {value: 9, clause: null, source: X, evidence: quoted}",
            "needs its clause",
        ),
        (
            "quantities:\n  nu: 1\n  nu: 2",
            "mine.yaml:5: quantities.nu: This key is also on line 4.",
        ),
        (
            "quantities:\n  concrete_shear: R / divisor_\n",
            "mine.yaml:4: quantities.concrete_shear.formula: “divisor_” is not defined.",
        ),
        (
            "quantities:\n  concrete_shear: 9**9**9",
            "mine.yaml:4: quantities.concrete_shear.formula: An exponent",
        ),
        (
            "quantities:\n  R: concrete_bending * 2",
            "mine.yaml:4: quantities.R: These depend on each other",
        ),
        ("quantities:\n  b: 5", "This name is taken"),
        ("quantities:\n  concrete_shear: area_i", "a value for each layer"),
        ("quantities:\n  nu: {formula: 1, note: nowhere}", "“nowhere” is not defined"),
        ("quantities:\n  nu: {solution: cracked.axes}", "Did you mean “cracked.axis”?"),
        ("checks:\n  mine: {value: d, limit: b}", "Give clause, source and evidence"),
        (f"checks:\n  mine: {{value: d, {CITED}}}", "Only a note can do without a limit."),
    ],
)
def test_a_fault_is_named_with_its_line(mine, body, expected):
    assert expected in refusal(mine(body))


def test_a_long_chain_and_a_doubling_formula_are_refused(mine):
    for formula, count in ("q{0}", 60), ("q{0} + q{0}", 16):
        chain = "".join(f"  q{i}: {formula.format(i + 1)}\n" for i in range(count))
        assert "too many other quantities" in refusal(
            mine(f"quantities:\n  nu: q0\n{chain}  q{count}: 1")
        )


def test_what_a_regulation_must_supply_is_asked_for(mine):
    assert "“concrete_bending” has no value" in refusal(mine("", extends="working-stress"))


def test_bad_extends_and_ids(mine):
    assert "in a circle" in refusal(mine("", extends="mine.yaml"))
    assert "Did you mean “russia-1911”?" in refusal(mine("", extends="rusia-1911"))
    assert "no such file" in refusal(mine("", extends="absent.yaml"))
    assert "A shipped regulation has this id" in refusal(mine("", name="france-1906"))
