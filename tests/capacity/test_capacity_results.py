"""What every method promises: its JSON, its refusals, and its command."""

import json

import pytest
from builders import (
    EXAMPLES,
    PRUSSIA,
    RUSSIA,
    beam,
    column,
    design,
    forces,
    layer,
    slab,
)
from failing import continuous, entry
from printed import arithmetic

import zelbet
from zelbet.cli import run

METHODS = "thullie", "szalai", "cohn"
MEMBERS = beam(), column(), continuous(name="B2")
PORTAL = {
    "height": "4 m",
    "feet": "hinged",
    "column": {key: column()[key] for key in ("section", "bars")},
}


@pytest.mark.parametrize("method", METHODS)
def test_no_method_changes_the_check(method):
    found = zelbet.capacity(design(*MEMBERS), method, [PRUSSIA, RUSSIA]).to_dict(trace=True)
    checked = zelbet.check(design(*MEMBERS), [PRUSSIA, RUSSIA]).to_dict()
    assert json.loads(json.dumps(found, allow_nan=False))["format"] == 1
    for with_failure, plain in zip(found["results"], checked["results"], strict=True):
        assert with_failure["method"] == method
        assert with_failure["values"].items() >= plain.pop("values").items()
        assert set(with_failure["assumptions"]) >= set(plain.pop("assumptions"))
        plain.pop("sections", None)
        assert with_failure.items() >= plain.items()
        for step in (step for step in with_failure["steps"] if "substituted" in step):
            assert arithmetic(step["substituted"]) == pytest.approx(step["value"], rel=2e-3)


def test_the_permitted_load_is_that_of_the_rating():
    rated = zelbet.rate(design(beam()), PRUSSIA).to_dict()["results"][0]["values"]
    assert entry(beam(), "szalai", PRUSSIA)["values"]["permitted_moment"] == rated["moment"]


def test_prussia_s_tenth_of_the_cube_is_a_factor_of_six_on_a_column():
    found = entry(column(), "thullie", PRUSSIA)
    assert found["values"]["safety_factor"] == pytest.approx(0.6 * 10, rel=1e-4)
    assert not found["at_most"]


@pytest.mark.parametrize("length", ["8 m", None])
@pytest.mark.parametrize("method", METHODS[:2])
def test_a_column_that_may_buckle_has_only_an_upper_bound(method, length):
    found = entry(column(length=length), method)
    assert found["at_most"]
    assert "may-buckle" in found["assumptions"]


def test_a_beam_limited_by_shear_has_only_an_upper_bound():
    found = entry(beam(forces=forces(100_000, shear=3000)), "szalai")
    assert found["at_most"]
    assert "other-check-governs" in found["assumptions"]


def test_a_beam_whose_bond_is_not_checked_has_only_an_upper_bound():
    stirrups = {"legs": 4, "diameter": "10 mm", "spacing": "10 cm"}
    member = beam(bars=[layer(28, 39)], stirrups=stirrups, forces=forces(800_000, shear=1000))
    found = entry(member, "szalai", PRUSSIA)
    assert found["at_most"]
    assert "shear-unknown" in found["assumptions"]


def test_a_derived_cube_strength_is_noted():
    found = entry(beam(concrete={"cement": "350 kg/m3"}), "thullie")
    assert "strength-from-cement" in found["assumptions"]


def test_no_safety_factor_without_a_permitted_load():
    found = entry(column(bars=[]), "szalai", RUSSIA)
    assert found["values"]["failure_axial"] == pytest.approx(120 * 900)
    assert "safety_factor" not in found["values"]


ROLLED = {"area": "30 cm2", "depth": "25 cm", "height": "20 cm", "inertia": "2000 cm4"}
TWO_WAY = {"span": "3 m", "cross_span": "4 m", "cross_bars": [layer(6, 16)]}


@pytest.mark.parametrize(
    ("member", "method", "reason"),
    [
        (beam(concrete={"cement": "150 kg/m3"}), "szalai", "no-strength"),
        (beam(bars=[ROLLED]), "szalai", "rolled-steel"),
        (beam(bars=[]), "thullie", "no-resistance"),
        (beam(forces=forces(shear=1000)), "szalai", "no-bending"),
        (beam(), "cohn", "no-spans"),
        (slab(**TWO_WAY, loads={"live": "300 kg/m2"}), "cohn", "two-way"),
        (continuous(loads={"dead": "5 kg/cm"}), "cohn", "no-live-load"),
        (continuous(loads={"points": [{"at": "5 m", "live": "1 t"}]}), "cohn", "no-live-load"),
        (continuous(loads={"dead": "50 kg/cm", "live": "1 kg/cm"}), "cohn", "dead-load"),
        (continuous([5], portal=PORTAL), "szalai", "frame-or-wall"),
    ],
)
def test_a_reason_stands_in_place_of_a_number(member, method, reason):
    found = zelbet.capacity(design(member), method, PRUSSIA)
    result = found.to_dict()["results"][0]
    assert result["reason"] == reason
    assert not {"safety_factor", "load_factor"} & set(result["values"])
    assert "The method gives no failure load" in zelbet.sheet(found).to_text()


CORE = {"diameter": "29 cm", "wall": "1 cm"}
SPIRAL = {"diameter": "6 mm", "pitch": "4 cm", "core": "28.5 cm"}


@pytest.mark.parametrize(
    ("member", "method", "words"),
    [
        (beam(), "salai", "szalai"),
        (beam(capacity={"hardening": 1.4}), "thullie", "capacity.hardening"),
        (beam(capacity={"design_factor": 0.5}), "cohn", "from 1 to 10"),
        (column(capacity={"cast_iron": CORE}), "thullie", "spiral"),
        (column(capacity={"cast_iron": CORE}, spiral=SPIRAL), "thullie", "does not fit"),
        (column(capacity={"cast_iron": CORE | {"wall": "15 cm"}}), "thullie", "radius"),
        (beam(bars=[{"depth": "39 cm"}]), "szalai", "zelbet size"),
    ],
)
def test_bad_input_is_refused(member, method, words):
    with pytest.raises(zelbet.InputError, match=words):
        zelbet.capacity(design(member), method)


def test_the_command(capsys, tmp_path):
    command = ["capacity", str(EXAMPLES / "capacity-column.yaml"), "--method", "szalai"]
    command += ["--lang", "en"]
    assert run([*command, "--json"]) == 0
    assert len(json.loads(capsys.readouterr().out)["results"]) == 4
    assert run([*command, "--code", PRUSSIA, "--trace"]) == 0
    shown = capsys.readouterr().out
    assert all(words in shown for words in ("Szalai (1970)", "Safety factor", "Force in the steel"))
    assert run([*command, "--code", PRUSSIA, "-o", str(tmp_path / "S2.txt")]) == 0
    assert "Failure load" in (tmp_path / "S2.txt").read_text(encoding="utf-8")
    assert run([*command, "-o", str(tmp_path / "S2.csv")]) == 2
