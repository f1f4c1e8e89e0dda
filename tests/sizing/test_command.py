"""zelbet size, and its sheets."""

import json
import shutil
from functools import cache

import pytest
import yaml
from builders import AUSTRIA, CODES, EXAMPLES, LANGUAGES, beam, design, section, slab
from printed import assert_lines_repeat, assert_no_number_from_nowhere, assert_well_set
from pytest import approx

import zelbet

COLUMN = EXAMPLES / "size-column.yaml"


def saved(path, *members, **keys):
    path.write_text(yaml.safe_dump({**keys, "members": list(members)}), encoding="utf-8")
    return path


@cache
def example(name):
    return zelbet.size(zelbet.load(EXAMPLES / f"size-{name}.yaml"), AUSTRIA)


def test_json(cli):
    status, out, _ = cli("size", COLUMN, "--json", "--trace")
    (entry,) = json.loads(out)["results"]
    assert (status, entry["verdict"]) == (0, "pass")
    assert entry["values"]["bar_areas"] == approx([47.1, 73.5], abs=0.05)
    assert {"k_max", "F_prime", "sigma_b"} <= {step["symbol"] for step in entry["steps"]}


def test_the_terminal_sets_the_codes_side_by_side(cli, tmp_path):
    status, out, _ = cli("size", saved(tmp_path / "a.yaml", beam(bars=[{}])), "--trace")
    assert status == 0
    assert all(name in out for name in ("Austria", "Prussia", "Russia", "France", "Steel, kg"))
    assert "Tension steel needed" in out


@pytest.mark.parametrize("code", CODES)
def test_the_finished_design_passes_check(cli, tmp_path, code):
    members = slab(name="007", bars=[{}]), beam(name="no", bars=[{}], sizing={"series": "inch"})
    prices = {"prices": {"concrete_per_m3": 24.125, "steel_per_t": 3600}}
    path = saved(tmp_path / "a.yaml", *members, title="1911", date="1911-06-15", sizing=prices)
    assert cli("size", path, "--code", code, "-o", "done.yaml")[0] == 0
    assert cli("check", "done.yaml")[0] == 0
    done = zelbet.load(tmp_path / "done.yaml")
    assert [member.name for member in done.members] == ["007", "no"]
    assert (done.title, str(done.date), done.codes) == ("1911", "1911-06-15", (code,))


@pytest.mark.parametrize("named_in_file", [True, False])
def test_a_rule_set_is_found_from_the_finished_file(cli, tmp_path, named_in_file):
    for folder in "in", "out":
        (tmp_path / folder).mkdir()
    shutil.copy(EXAMPLES / "betonverein-1904.yaml", tmp_path / "in" / "own.yaml")
    saved(tmp_path / "in" / "a.yaml", slab(bars=[{}]), codes=["own.yaml"])
    option = () if named_in_file else ("--code", "in/own.yaml")
    assert cli("size", "in/a.yaml", *option, "-o", "out/done.yaml")[0] == 0
    assert cli("check", "out/done.yaml")[0] == 0


def test_a_finished_design_needs_one_code(cli, tmp_path):
    status, _, err = cli("size", saved(tmp_path / "a.yaml", beam(bars=[{}])), "-o", "done.yaml")
    assert (status, "--code" in err) == (2, True)


def test_an_impossible_design_is_reported_but_not_written(cli, tmp_path):
    path = saved(tmp_path / "a.yaml", slab(section=section(100, 8), bars=[{}]), codes=[AUSTRIA])
    status, out, _ = cli("size", path)
    assert (status, "too small" in out) == (0, True)
    status, _, err = cli("size", path, "-o", "done.yaml")
    assert (status, "too small" in err) == (2, True)
    assert not (tmp_path / "done.yaml").exists()


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", ["column", "cheapest"])
def test_sizing_sheet(name, lang, snapshot):
    assert zelbet.sheet(example(name), lang).to_text() == snapshot


@pytest.mark.parametrize("lang", LANGUAGES)
def test_sheet_of_two_codes_with_no_design(lang, snapshot):
    found = zelbet.size(design(slab(section=section(100, 8), bars=[{}])), CODES[:2])
    assert zelbet.sheet(found, lang).to_text() == snapshot


@pytest.mark.parametrize(("name", "lang"), [("column", "pl"), ("cheapest", "ru")])
def test_a_sheet_can_be_repeated_by_hand_and_is_well_set(name, lang, tmp_path):
    sheet = zelbet.sheet(example(name), lang)
    assert assert_lines_repeat(sheet) > 20
    assert assert_no_number_from_nowhere(sheet) > 60
    sheet.to_pdf(tmp_path / "sheet.pdf")
    assert_well_set(tmp_path / "sheet.pdf")
