"""The program ends like any other, and the library leaves its host's process as it found it."""

import gc
import os
import pstats
import subprocess
import sys

import pytest
from builders import EXAMPLES
from reportlab import rl_config

import zelbet
from zelbet.cli import run

BEAM = EXAMPLES / "beam.yaml"
# Output must wait in Python's buffer, as it does by default.
BUFFERED = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}


def python(*words, **streams):
    return subprocess.run([sys.executable, *words], env=BUFFERED, check=False, **streams)


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


def test_a_profiler_sees_a_whole_run(tmp_path):
    profile = tmp_path / "profile"
    python("-m", "cProfile", "-o", profile, "-m", "zelbet", "--help", capture_output=True)
    assert "print_help" in pstats.Stats(str(profile)).get_stats_profile().func_profiles


def test_an_exit_hook_runs_and_the_status_is_kept():
    program = "import atexit, zelbet.cli; atexit.register(print, 'hook'); zelbet.cli.main()"
    done = python("-c", program, "no-such-command", capture_output=True)
    assert (done.returncode, done.stdout.strip()) == (2, b"hook")


def test_a_closed_output_ends_the_program_quietly(closed_pipe):
    done = python("-m", "zelbet", "--help", stdout=closed_pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_closed_error_stream_gives_the_same_status(closed_pipe):
    assert python("-m", "zelbet", "no-such-command", stderr=closed_pipe).returncode == 141


def test_an_interruption_is_quiet_though_it_has_closed_the_pipe(closed_pipe):
    program = (
        "import zelbet.cli\n"
        "def interrupted(_): print('unsent'); raise KeyboardInterrupt\n"
        "zelbet.cli.run = interrupted\n"
        "zelbet.cli.main()"
    )
    done = python("-c", program, stdout=closed_pipe, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (130, b"")


def test_the_library_changes_no_setting_of_its_host(tmp_path, monkeypatch):
    calls, environment = [], dict(os.environ)
    for name in "disable", "enable", "freeze", "unfreeze", "set_threshold":
        monkeypatch.setattr(gc, name, lambda *_, name=name: calls.append(name))
    monkeypatch.setattr(rl_config, "useA85", 1)

    results = zelbet.check(zelbet.load(BEAM), "austria-1911")
    zelbet.sheet(results, brief=True).to_pdf(tmp_path / "out.pdf")
    run(["check", str(EXAMPLES / "survey.csv"), "-o", str(tmp_path / "out.csv")])

    assert (calls, dict(os.environ)) == ([], environment)
    assert b"ASCII85Decode" in (tmp_path / "out.pdf").read_bytes()
    assert (tmp_path / "out.csv").exists()


def test_a_member_that_is_given_by_its_forces_loads_no_statics(tmp_path):
    program = "import sys, zelbet.cli; zelbet.cli.run(sys.argv[1:]); print(*sys.modules)"
    report = "report", BEAM, "--lang", "pl", "-o", tmp_path / "out.pdf"
    loaded = set(python("-c", program, *report, capture_output=True).stdout.decode().split())
    assert "zelbet.reports.pdf.document" in loaded
    assert not loaded & {"zelbet.mechanics.statics.structure", "zelbet.reports.html", "babel"}
