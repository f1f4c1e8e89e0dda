"""Cores, a class, a mix of three parts, and a concrete that nobody knows."""

import random

import pytest
from builders import (
    AUSTRIA,
    CODES,
    FRANCE,
    PRUSSIA,
    RUSSIA,
    beam,
    checked,
    column,
    design,
    forces,
    layer,
    result,
    section,
    slab,
)
from printed import assert_lines_repeat, assert_no_number_from_nowhere, blocks

import zelbet
from zelbet.cli import run

CORES = {"cores": ["21.5 MPa", "17.2 MPa", "24 MPa"]}
STIRRUPS = {"legs": 2, "diameter": "8 mm", "spacing": "15 cm"}


@pytest.mark.parametrize(
    ("concrete", "cube"),
    [
        (CORES, 175.39),
        (CORES | {"gain": "1,25"}, 140.31),
        ({"cores": ["2000 psi"]}, 140.61),
        *(({"class": name}, 152.96) for name in ("C12/15", "c 12 / 15", "С12/15", "B15", "В15")),
        ({"class": "B12,5"}, 127.46),
    ],
)
def test_the_cube_strength_that_each_regulation_takes(concrete, cube):
    member = beam(concrete=concrete)
    for code, check, limit in (
        (PRUSSIA, "concrete-compression", cube / 6),
        (RUSSIA, "concrete-compression", cube / 4.5),
        (FRANCE, "concrete-compression", 0.28 * cube),
    ):
        found = checked(member, check, code)
        assert (found.limit, found.provisional) == (pytest.approx(limit, rel=1e-4), True)
    for code, least in (AUSTRIA, 130), (RUSSIA, 150):
        found = checked(member, "least-strength", code)
        assert (found.value, found.provisional) == (pytest.approx(cube, rel=1e-4), True)
        assert found.status == ("pass" if cube >= least else "fail")


@pytest.mark.parametrize(("core", "verdict"), [("17.2 MPa", "pass"), ("16 MPa", "fail")])
def test_in_austria_the_cement_sets_the_limit_and_the_cores_must_bear_it_out(core, verdict):
    member = beam(concrete={"cement": "470 kg/m3", "cores": [core]})
    assert checked(member, "concrete-compression").limit == 42
    assert checked(member, "least-strength").limit == 170
    assert (result(member).verdict, result(member).provisional) == (verdict, True)


@pytest.mark.parametrize(("mix", "cement"), [("1:2:4", 230), ("1 : 1,5 : 2,5", 350)])
def test_sand_and_gravel_are_added(mix, cement):
    member = beam(concrete={"mix": mix})
    found = checked(member, "least-cement")
    assert (found.value, found.provisional) == (cement, True)
    assert "mix-of-three" in result(member).assumptions


@pytest.mark.parametrize(
    ("concrete", "key", "mend"),
    [
        (CORES | {"strength": "18 MPa"}, ".strength", "“cores” gives the strength too"),
        (CORES | {"class": "B15"}, ".class", "Keep one of the two"),
        ({"class": "B15", "strength_90d": "18 MPa"}, ".strength_90d", "“class” gives"),
        ({"strength": "18 MPa", "gain": 1.2}, ".gain", "Give them, or remove it"),
        (CORES | {"gain": 0.8}, ".gain", "from 1 to 5"),
        ({"cores": []}, ".cores", "Fill it in"),
        ({"cores": ["18 MPa", "0 MPa"]}, ".cores[2]", "not above zero"),
        ({"cores": ["210 170 kg/cm2"]}, ".cores[1]", "beyond any real size"),
        *(({"class": name}, ".class", "C12/15") for name in ("B160", "C15/12", "C20", "M200")),
        *(({"mix": mix}, ".mix", "1:2:4") for mix in ("1:0:4", "1:2:", "2:2:4", "1:0.5")),
        ({"known": False}, ".known", "unknown"),
        ("C12/15", "", "{class: C12/15}, or the word “unknown”"),
    ],
)
def test_what_is_refused(concrete, key, mend):
    with pytest.raises(zelbet.InputError) as caught:
        design(beam(concrete=concrete))
    [line] = str(caught.value).splitlines()
    assert line.startswith(f"members[1].concrete{key}: ")
    assert mend in line


def test_an_arch_of_unknown_concrete_has_its_stresses_but_no_verdict():
    springing = column(
        concrete="unknown",
        arch=True,
        section=section(100, 60),
        bars=[layer("15ø14", 54)],
        forces=forces(41_695 * 31.5, 41_695),
    )
    concrete, steel = (checked(springing, c) for c in ("concrete-compression", "steel-tension"))
    assert (concrete.value, steel.value) == pytest.approx((35.84, 457.7), rel=2e-4)
    assert (concrete.status, concrete.missing) == ("not-checked", ("concrete",))
    assert (steel.status, steel.provisional) == ("pass", False)
    assert result(springing).verdict == "incomplete"
    assert "concrete-unknown" in result(springing).assumptions


def some_members(rng):
    for _ in range(12):
        setting = {"exposed": rng.random() < 0.4, "loading": rng.choice(["static", "impact"])}
        loads = {
            "span": f"{rng.randint(2, 7)} m",
            "loads": {"live": f"{rng.randint(1, 30)}00 kg/m"},
        }
        yield beam(stirrups=rng.choice([None, STIRRUPS]), **setting, **loads)
        yield slab(structure=rng.choice(["building", "bridge"]), **setting, **loads)
        yield column(
            bars=[layer(rng.choice(["2ø10", "2ø20"]), depth) for depth in (2.5, 27.5)],
            length=f"{rng.randint(3, 9)} m",
            forces=forces(rng.choice([0, 2e5]), rng.uniform(5e3, 5e4)),
            **setting,
        )


@pytest.mark.parametrize("code", CODES)
def test_what_unknown_concrete_decides_holds_for_every_concrete(code):
    members = list(some_members(random.Random(13)))

    def statuses(concrete):
        named = (m | {"name": f"M{i}", "concrete": concrete} for i, m in enumerate(members))
        results = zelbet.check(design(*named), code)
        return {(i, c.id, c.location): c.status for i, r in enumerate(results) for c in r.checks}

    unknown, decided = statuses("unknown"), ("pass", "fail")
    assert {"pass", "fail", "not-checked"} <= set(unknown.values())
    for concrete in (
        {"cement": "280 kg/m3", "strength": "130 kg/cm2"},
        {"cement": "470 kg/m3", "strength": "600 kg/cm2"},
        {"cement": "470 kg/m3", "cores": ["5 MPa"]},
    ):
        known = statuses(concrete)
        assert {k: s for k, s in unknown.items() if s in decided and known.get(k) != s} == {}
        assert {k for k, s in known.items() if s == "fail" and k not in unknown} == set()


def found_concretes():
    given = [CORES | {"gain": 1.1}, {"class": "C16/20"}, {"mix": "1:1.5:2.5"}, "unknown"]
    loaded = {"span": "4 m", "loads": {"live": "900 kg/m"}, "stirrups": STIRRUPS}
    return design(*(beam(name=f"B{i}", concrete=c, **loaded) for i, c in enumerate(given)))


@pytest.mark.parametrize("command", ["check", "rate", "capacity"])
def test_each_conversion_is_a_line_that_can_be_repeated(command):
    more = {"method": "szalai"} if command == "capacity" else {}
    sheet = zelbet.sheet(getattr(zelbet, command)(found_concretes(), codes=PRUSSIA, **more))
    assert_lines_repeat(sheet)
    assert_no_number_from_nowhere(sheet)
    numbers = {line["numbers"] for line in blocks(sheet, "step")}
    assert {"min(219.2, 175.4, 244.7)", "175.4 / 1.1"} <= numbers
    if command == "rate":  # it works out the weakest member alone
        return
    assert "1.5 + 2.5" in numbers
    rows = [row for table in blocks(sheet, "table") for row in table["rows"]]
    assert any(row[0] == "Strength of core 2" and "17.2\u00a0MPa" in row for row in rows)
    assert any(row[0] == "Cube strength of the class C16/20" for row in rows)


def test_unknown_concrete_has_only_an_upper_bound_and_no_failure_load():
    unknown = design(beam(concrete="unknown"))
    rated = zelbet.rate(unknown, PRUSSIA)[0].to_dict()
    assert "load_factor" in rated["upper_bound"]
    assert "load_factor" not in rated["values"]
    broken = zelbet.capacity(unknown, codes=PRUSSIA, method="thullie")[0]
    assert broken.to_dict()["reason"] == "no-strength"


def test_a_sized_design_keeps_its_concrete_as_given(tmp_path):
    (tmp_path / "a.yaml").write_text(
        "type: slab\nsection: {width: 1 m}\nbars: [{}]\nforces: {moment: 1 t*m}\nmembers:\n"
        "- {name: a, concrete: {cores: [21.5 MPa, 17.2 MPa], gain: 1.1}}\n"
        "- {name: b, concrete: {class: В20, mix: 1:2:4}}\n"
        "- {name: c, concrete: unknown, allowable: {concrete: 3 MPa}}\n",
        encoding="utf-8",
    )
    given, sized = tmp_path / "a.yaml", tmp_path / "b.yaml"
    assert run(["size", str(given), "--code", PRUSSIA, "-o", str(sized)]) == 0
    before, after = ([m.concrete for m in zelbet.load(path).members] for path in (given, sized))
    assert before == after
    assert (after[1].mix.text, after[2].known) == ("1:2:4", False)
