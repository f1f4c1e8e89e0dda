"""The verdict on a whole design, and each command's exit status, as docs/commands.md has them."""

import json
import os
import signal
import subprocess
import sys
from itertools import combinations

import pytest
from builders import AUSTRIA, PRUSSIA, beam, column, design, forces, layer

import zelbet

# A member for each verdict under the Prussian rules.
MEMBERS = {
    "pass": beam(name="pass"),
    "fail": beam(name="fail", forces=forces(2e6)),
    "incomplete": column(name="incomplete", length=None, forces=forces(axial=1000)),
    "out-of-scope": beam(name="out-of-scope", structure="bridge", span="6 m"),
}
MIXES = {
    "pass": "pass",
    "fail": "fail",
    "incomplete": "incomplete",
    "out-of-scope": "incomplete",
    "pass fail": "fail",
    "pass incomplete": "incomplete",
    "pass out-of-scope": "incomplete",
    "fail incomplete": "fail",
    "fail out-of-scope": "fail",
    "incomplete out-of-scope": "incomplete",
    "pass fail incomplete": "fail",
    "pass fail out-of-scope": "fail",
    "pass incomplete out-of-scope": "incomplete",
    "fail incomplete out-of-scope": "fail",
    "pass fail incomplete out-of-scope": "fail",
}
STATUSES = {"pass": 0, "fail": 1, "incomplete": 3}
READING = "check", "report", "compare", "rate", "size", "capacity --method=thullie"


@pytest.fixture
def saved(tmp_path):
    def save(*members):
        path = tmp_path / "design.json"
        path.write_text(json.dumps({"members": members}), encoding="utf-8")
        return path

    return save


@pytest.mark.parametrize(
    "mix", [mix for size in range(1, 5) for mix in combinations(MEMBERS, size)], ids="+".join
)
def test_every_mix_of_verdicts(cli, saved, mix):
    members, expected = [MEMBERS[each] for each in mix], MIXES[" ".join(mix)]
    results = zelbet.check(design(*members), PRUSSIA)
    assert results.verdict == expected
    assert tuple(each.verdict for each in results) == mix
    assert cli("check", saved(*members[::-1]), "--code", PRUSSIA)[0] == STATUSES[expected]


@pytest.mark.parametrize("way", [1, -1])
def test_every_code_counts_towards_the_verdict(way):
    member = MEMBERS["out-of-scope"] | {"forces": forces(100_000)}
    results = zelbet.check(design(member), [AUSTRIA, PRUSSIA][::way])
    assert results.verdict == "incomplete"
    assert [each.verdict for each in results][::way] == ["pass", "out-of-scope"]


def test_a_failure_is_not_forgotten_in_a_long_survey():
    # About 12 000 sections are checked at a time. These have more, and they pass.
    bars = [layer("4ø30", 39), layer("4ø30", 3)]
    keys = {"bars": bars, "spans": ["2 m"] * 3, "loads": {"dead": "100 kg/m"}}
    members = [beam(name=f"B{i}", **keys) for i in range(700)]
    results = zelbet.check(design(MEMBERS["fail"], *members), PRUSSIA)
    assert (results.verdict, results[-1].verdict) == ("fail", "pass")


@pytest.mark.parametrize("form", ["--json", "--trace", "-o out.csv", "-o out.xlsx"])
def test_the_status_of_check_is_the_same_in_every_form(cli, saved, form):
    for verdict, status in STATUSES.items():
        path = saved(beam(), MEMBERS[verdict])
        assert cli("check", path, "--code", PRUSSIA, *form.split())[0] == status


@pytest.mark.parametrize("command", ["report -o out.txt", *READING[2:]])
def test_other_commands_are_done_whatever_the_verdicts(cli, saved, command):
    status, out, err = cli(*command.split(), saved(*MEMBERS.values()), "--code", PRUSSIA)
    assert (status, bool(out), err) == (0, True, "")


@pytest.mark.parametrize(
    "words", ["codes", "codes prussia-1907", "new beam", "schema", "--help", "--version", ""]
)
def test_commands_that_read_no_design_are_done(cli, words):
    status, out, err = cli(*words.split())
    assert (status, bool(out), err) == (0, True, "")


@pytest.mark.parametrize("command", READING)
def test_a_bad_design_is_bad_input_for_every_command(cli, saved, command):
    status, out, err = cli(*command.split(), saved(beam(span="5 kg")))
    assert (status, out, "design.json:1" in err) == (2, "", True)


@pytest.mark.parametrize("words", ["codes nowhere", "new nothing", "schema extra", "nothing"])
def test_bad_words_are_bad_input(cli, words):
    status, out, err = cli(*words.split())
    assert (status, out, words.split()[-1] in err) == (2, "", True)


@pytest.mark.parametrize("words", [("new", "beam"), ("codes",)], ids=["text", "a ruled table"])
def test_a_closed_pipe_ends_the_program_quietly(words):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "zelbet", *words]
    ended = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, check=False)
    os.close(writing)
    assert (ended.returncode, ended.stderr) == (128 + signal.SIGPIPE, b"")


def test_an_interrupt_ends_the_program_quietly(saved):
    # The JSON is more than a pipe holds, so the program is still writing when the signal comes.
    path = saved(*(beam(name=f"B{i}") for i in range(100)))
    with subprocess.Popen(
        [sys.executable, "-m", "zelbet", "check", path, "--json", "--code", PRUSSIA],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        # A job in the background would hand on that the signal is to be ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as program:
        program.stdout.read(1)
        program.send_signal(signal.SIGINT)
        _, err = program.communicate(timeout=60)
    assert (program.returncode, err) == (128 + signal.SIGINT, b"")
