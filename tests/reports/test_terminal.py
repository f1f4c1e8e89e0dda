"""The terminal leads to the answer, and nothing on it is too wide."""

import json
from pathlib import Path

import pytest
from builders import AUSTRIA, PRUSSIA, RUSSIA, beam, forces
from rich.cells import cell_len
from rich.text import Text

from zelbet.reports import maths, terminal
from zelbet.reports.blocks import (
    Banner,
    Bullets,
    Column,
    Figure,
    Footnote,
    Heading,
    Line,
    Noted,
    Paragraph,
    Signatures,
    StatusCell,
    Table,
)

BEAM = Path(__file__).parents[2] / "examples/beam.yaml"
LONG = "Балка перекрытия над подвалом, в осях 3–4 " * 6 + "梁" * 120 + " " + "x" * 250


@pytest.fixture
def check(cli, tmp_path):
    def printed(members, *options):
        (tmp_path / "a.json").write_text(json.dumps({"members": members}))
        return cli("check", "a.json", *options)[1]

    return printed


def test_a_passing_member_shows_only_its_governing_check(check):
    out = check([beam()], "--code", AUSTRIA)
    assert "passes 0.81" in out  # Thullie's 807 kg/cm², of 1000
    assert "Steel in tension" in out
    assert "Concrete in compression" not in out
    assert "What would mend it" not in out
    assert "25.23 kg/cm²" in check([beam()], "--code", AUSTRIA, "--full")


def test_a_failing_member_shows_each_failing_check_and_its_mend(check):
    out = check([beam(forces=forces(1_600_000))], "--code", AUSTRIA)
    failures, mends = out.split("Checks that fail")[1].split("What would mend it")
    assert [line.split("✗ ")[1] for line in failures.splitlines() if "✗" in line] == [
        "1.36",
        "1.61",
    ]
    assert "Cement" not in failures
    assert "Concrete in compression. It needs a larger section" in mends
    assert "Steel in tension. It needs more tension bars" in mends


@pytest.mark.parametrize("options", [(), ("--full",), ("--trace",)])
def test_each_note_stands_once(check, options):
    members = [beam(name=name, concrete={"mix": "1:4"}) for name in ("B1", "B2")]
    out = check(members, *options)
    for note in "It is taken from the mix", "800 kg/cm² is assumed", "No provision on tension":
        assert out.count(note) == 1


def test_a_mend_names_no_member_under_a_regulation_that_it_meets(check):
    members = [beam(name="light"), beam(name="heavy", forces=forces(1_100_000))]
    out = check(members, "--code", RUSSIA, "--code", PRUSSIA)
    assert "- light · Russia 1911; heavy: Steel in tension." in out


def test_a_firm_failure_shows_the_firm_figure_and_stars_the_assumed_one(check):
    out = check([beam(forces=forces(1_600_000))], "--code", RUSSIA)
    assert "✗ fails 1.26\n" in out  # 50.5 kg/cm², of 180 / 4.5
    assert "✗ 2.02*" in out  # 1614 kg/cm², of an assumed 800
    assert "* No source at hand gives the Russian limit" in out


@pytest.mark.parametrize("colours", [False, True])
@pytest.mark.parametrize("width", [40, 79, 200])
def test_no_block_is_wider_than_the_terminal(width, colours, monkeypatch, capsys):
    monkeypatch.setenv("COLUMNS", str(width))
    if colours:
        monkeypatch.setenv("FORCE_COLOR", "1")
        monkeypatch.setenv("TERM", "xterm")
    status = StatusCell("fail", "не проходит", LONG, (Footnote(LONG),))
    cells = LONG, status, Noted("1", LONG), "", "5"
    columns = tuple(Column("Коэффициент использования", right=i > 2) for i in range(5))
    terminal.show(
        [
            Heading(LONG),
            Paragraph(LONG),
            Bullets((LONG,)),
            Banner("pass", LONG, (LONG,)),
            Line(LONG, maths.text(LONG), margin=LONG),
            Figure(LONG, 1, ()),
            Signatures((LONG,)),
            Table(columns, (cells,)),
            Table(columns[:2], (("B1", "не проходит " * 5),) * 300 + (cells[:2],)),
        ]
    )
    out = Text.from_ansi(capsys.readouterr().out).plain
    assert max(map(cell_len, out.splitlines())) <= width
    assert out.count("梁") == 120 * 16  # nothing is cut off


@pytest.mark.parametrize(
    "command", ["check --trace", "compare", "rate", "capacity --method szalai"]
)
def test_each_command_fits_forty_columns(cli, command, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    out = cli(*command.split(), BEAM, "--lang", "ru")[1]
    assert 30 < max(map(cell_len, out.splitlines())) <= 40
