import json
import os
import pty
import re
import shutil
import subprocess
import sys

import pytest
import yaml
from builders import CODES, EXAMPLES, LANGUAGES, beam, column
from printed import pdf_pages
from pytest import approx

import zelbet
from zelbet.designs.starter import KINDS

BEAM = EXAMPLES / "beam.yaml"


def saved(tmp_path, *members):
    path = tmp_path / "design.yaml"
    path.write_text(yaml.safe_dump({"members": list(members)}), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("member", "code", "status"),
    [
        (beam(), "austria-1911", 0),
        (beam(), "russia-1911", 1),
        (column(length=None), "austria-1911", 3),
        (beam(structure="bridge"), "prussia-1907", 3),
        (beam(section={"width": "5"}), "austria-1911", 2),
    ],
)
def test_exit_status_of_check(cli, tmp_path, member, code, status):
    assert cli("check", saved(tmp_path, member), "--code", code)[0] == status


@pytest.mark.parametrize("command", ["check", "compare", "rate"])
def test_terminal_output(cli, command, snapshot):
    assert cli(command, BEAM)[1] == snapshot


def test_json_result(cli):
    _, out, _ = cli("check", BEAM, "--json", "--trace")
    found = json.loads(out)
    first = found["results"][0]
    assert (found["format"], [each["code"] for each in found["results"]]) == (1, list(CODES))
    assert first["checks"][0] == {
        "id": "concrete-compression",
        "status": "pass",
        "value": approx(25.23, rel=1e-3),
        "limit": 37,
        "unit": "kg/cm2",
        "utilisation": approx(0.682, rel=1e-3),
        "clause": "§ 6(1)",
        "source": "Thullie 1915, § 4",
        "provisional": False,
    }
    assert first["values"]["neutral_axis"] == approx(12.45, rel=1e-3)
    step = next(step for step in first["steps"] if step["symbol"] == "sigma_b")
    assert (step["formula"], step["substituted"]) == ("M * x / J", "800000 * 12.45 / 394800")
    assert "steps" not in json.loads(cli("check", BEAM, "--json")[1])["results"][0]


def test_a_large_survey_gives_the_same_json_and_a_plain_table(cli, tmp_path):
    path = saved(tmp_path, *(beam(name=f"B{i}") for i in range(301)))
    assert json.loads(cli("check", path, "--json")[1]) == zelbet.check(zelbet.load(path)).to_dict()
    assert cli("check", path)[1].count("passes 0.81") == 301


def test_trace_shows_the_working(cli):
    assert "σb = M · x / J = 800 000 · 12.45 / 394 800 = 25.23" in cli("check", BEAM, "--trace")[1]


def test_report_in_several_languages(cli, tmp_path):
    assert cli("report", BEAM, "--lang", "pl,ru,de", "-o", "out.pdf")[0] == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "out.de.pdf",
        "out.pl.pdf",
        "out.ru.pdf",
    ]
    assert "кг/см²" in pdf_pages(tmp_path / "out.ru.pdf")[1]


def test_report_as_text_and_under_the_files_own_name(cli, tmp_path):
    cli("report", BEAM, "-o", "out.txt")
    expected = zelbet.sheet(zelbet.check(zelbet.load(BEAM))).to_text()
    assert (tmp_path / "out.txt").read_text(encoding="utf-8") == expected
    cli("report", BEAM, "--brief")
    assert len(pdf_pages(tmp_path / "beam.pdf")) == 1


@pytest.mark.parametrize("command", ["compare", "rate"])
def test_json_stays_clean_beside_a_sheet(cli, tmp_path, command):
    status, out, err = cli(command, BEAM, "--json", "-o", "out.pdf")
    assert (status, len(json.loads(out)["results"]), err) == (0, 4, "Wrote out.pdf\n")
    assert pdf_pages(tmp_path / "out.pdf")


def test_results_as_a_table(cli, tmp_path):
    assert cli("check", BEAM, "-o", "out.csv")[0] == 1
    assert len((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()) == 5


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["check", "absent.yaml"], "absent.yaml: There is no such file."),
        (["check", "."], "cannot be read"),
        (["check", BEAM, "--code", "prusia-1907"], "Did you mean “prussia-1907”?"),
        (["check", BEAM, "--code"], "--code needs a value."),
        (["check", BEAM, "--jsn"], "This is not understood: --jsn."),
        (["check"], "This is missing: FILE."),
        (["chek"], "Did you mean “check”?"),
        (["check", BEAM, "--lang", "fr"], "There is no language “fr”."),
        (["check", BEAM, "-o", "out.pdf"], "must end in one of: .csv, .xlsx"),
        (["report", BEAM, "-o", "absent/out.pdf"], "The folder does not exist."),
        (["codes", "nowhere"], "neither a known regulation"),
        (["new", "bem"], "Did you mean “beam”?"),
    ],
)
def test_bad_input_is_explained(cli, tmp_path, words, complaint):
    status, out, err = cli(*words)
    assert (status, out, list(tmp_path.iterdir())) == (2, "", [])
    assert complaint in err


def test_the_input_is_never_overwritten(cli, tmp_path):
    path = shutil.copy(EXAMPLES / "survey.csv", tmp_path / "survey.csv")
    assert "overwrite the input" in cli("check", path, "-o", "./survey.csv")[2]
    assert path.read_bytes() == (EXAMPLES / "survey.csv").read_bytes()


def test_names_stay_text_on_a_terminal(cli, tmp_path):
    path = saved(tmp_path, beam(name="[red]:smile: \x1b[2J"))
    for command in "check", "compare", "rate":
        out = cli(command, path)[1]
        assert "[red]:smile: ?[2J" in out
        assert "\x1b" not in out


def test_a_lacking_character_is_a_warning_on_stderr(cli, tmp_path):
    status, _, err = cli("report", saved(tmp_path, beam(name="梁")))
    assert (status, "U+6881" in err) == (0, True)


@pytest.mark.parametrize(
    ("lang", "word"), [("pl", "Użycie"), ("ru", "Использование"), ("de", "Aufruf")]
)
def test_help_and_errors_follow_the_language(cli, monkeypatch, lang, word):
    assert cli("check", "--lang", lang, "--help")[1].startswith(word)
    assert "There is no" not in cli("check", "absent.yaml", f"--lang={lang}")[2]
    monkeypatch.setenv("LANGUAGE", lang)
    assert cli("--help")[1].startswith(word)


def test_codes_lists_the_regulations_and_their_provisions(cli):
    assert all(code in cli("codes")[1] for code in CODES)
    line = next(line for line in cli("codes", "russia-1911")[1].splitlines() if "Norms § 4" in line)
    assert line.split()[-1] == "quoted"
    found = {
        each["name"]: each
        for each in json.loads(cli("codes", "russia-1911", "--json")[1])["provisions"]
    }
    assert (found["steel_stress"]["value"], found["steel_stress"]["evidence"]) == (800, "assumed")


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    ("kind", "name"), [("beam", "a.yaml"), ("schedule", "a.xlsx"), ("schedule", "a.csv")]
)
def test_a_starter_file_can_be_checked_and_is_not_written_twice(cli, kind, name, lang):
    assert cli("new", kind, "-o", name, "--lang", lang)[0] == 0
    assert cli("check", name, "--code", "austria-1911")[0] == 0
    assert cli("new", kind, "-o", name)[0] == 2


def test_new_and_schema_print_to_the_terminal(cli):
    assert yaml.safe_load(cli("new", "column")[1])["members"][0]["type"] == "column"
    assert "members" in json.loads(cli("schema")[1])["properties"]
    assert cli("--version")[1].startswith("zelbet ")


def test_progress_is_drawn_on_a_terminal_only(tmp_path):
    path = saved(tmp_path, *(beam(name=f"B{i}") for i in range(100)))
    command = [sys.executable, "-m", "zelbet", "check", path, "-o", tmp_path / "out.csv"]
    assert subprocess.run(command, capture_output=True, check=False).stderr == b""
    screen, terminal = pty.openpty()
    subprocess.run(command, stderr=terminal, check=False, env=os.environ | {"TERM": "xterm"})
    os.close(terminal)
    assert b"/100" in os.read(screen, 1 << 16)
    os.close(screen)


@pytest.mark.parametrize(
    "command", ["check", "compare", "rate", "size", "capacity --method=szalai"]
)
@pytest.mark.parametrize("form", [[], ["--json"]])
def test_a_member_out_of_scope_can_be_traced(cli, tmp_path, command, form):
    path = saved(tmp_path, beam(structure="bridge"))
    status, out, _ = cli(*command.split(), path, "--code", "prussia-1907", "--trace", *form)
    assert status == (3 if command == "check" else 0)
    assert ("out-of-scope" if form else "out of scope") in out


def test_a_name_that_no_file_can_have_is_bad_input(cli, tmp_path):
    assert cli("new", "beam", "-o", tmp_path / f"{'a' * 300}.yaml")[0] == 2
    path = tmp_path / "design.json"
    path.write_text(json.dumps({"codes": ["a\0.yaml"], "members": [beam()]}))
    assert cli("check", path)[0] == 2


def test_a_misspelt_schedule_is_suggested(cli):
    assert "“schedule”?" in cli("new", "schedul")[2]


def test_an_error_refuses_an_unknown_language():
    with pytest.raises(zelbet.InputError) as raised:
        zelbet.Design(members=[])
    with pytest.raises(zelbet.InputError, match="no language"):
        raised.value.describe("xx")


@pytest.mark.parametrize("method", ["thullie", "szalai", "cohn"])
def test_a_live_load_that_bends_nothing_gives_no_failure_load(cli, tmp_path, method):
    loads = {"points": [{"at": "0.000001 cm", "live": "1 kg"}]}
    path = saved(tmp_path, beam(forces=None, span="5 m", loads=loads))
    found = json.loads(cli("capacity", path, "--method", method, "--json")[1])
    assert {each["reason"] for each in found["results"]} == {"no-forces"}


def test_the_help_names_every_kind_of_starter(cli):
    _, out, _ = cli("new", "--help")
    listed = re.search(r"What to start with:([^.]*)\.", out)[1]
    assert set(re.findall(r"\w+", listed)) == {*KINDS, "or"}
