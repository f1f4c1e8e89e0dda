"""The manual's examples run, and its tables are true."""

import re
import shlex
import shutil

import pytest
from builders import CODES, ROOT, beam, design

import zelbet
from zelbet.cli import run
from zelbet.codes.inputs.names import INPUTS
from zelbet.codes.rule_sets.loader import rule_set
from zelbet.codes.rule_sets.provisions import provisions
from zelbet.codes.rule_sets.schema import Parameter
from zelbet.designs.model.member import Member

MANUAL = sorted((ROOT / "docs").glob("*.md"))
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *MANUAL]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def examples(language):
    return [
        pytest.param(text, id=f"{path.stem}-{i}")
        for path in PAGES
        for i, text in enumerate(re.findall(rf"```{language}\n(.*?)```", page(path), re.DOTALL))
    ]


def table_under(heading, name):
    section = page(name).split(f"{heading}\n")[1].split("\n#")[0]
    rows = [line.strip("|").split("|") for line in section.splitlines() if line.startswith("|")]
    return [[cell.strip() for cell in row] for row in rows[2:]]


@pytest.fixture(autouse=True)
def _beside_the_examples(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("text", examples("yaml"))
def test_yaml(text, tmp_path):
    (path := tmp_path / "example.yaml").write_text(text, encoding="utf-8")
    assert (
        zelbet.check(design(beam()), path)[0].checks
        if "extends:" in text
        else zelbet.load(path).members
    )


@pytest.mark.parametrize("text", examples("csv"))
def test_schedule(text, tmp_path):
    (path := tmp_path / "example.csv").write_text(text, encoding="utf-8")
    assert zelbet.load(path).members


@pytest.mark.parametrize("text", examples("python"))
def test_python(text, capsys):
    """A comment after `print(…)` is what it prints."""
    exec(text, {})  # noqa: S102
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", text)


@pytest.mark.parametrize(
    "text", [each for each in examples("sh") if "\nzelbet " in f"\n{each.values[0]}"]
)
def test_commands(text, capsys):
    for line in (line for line in text.splitlines() if line.startswith("zelbet ")):
        assert run(shlex.split(line, comments=True)[1:]) != 2, capsys.readouterr().err


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_links_lead_somewhere(path):
    targets = re.findall(r'(?:\]\(|src=")([^)#"]+)', page(path))
    assert [target for target in targets if not (path.parent / target).exists()] == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.stem)
def test_files_that_are_named_exist(path):
    named = re.findall(r"`((?:\w+/)+[\w-]+\.(?:py|yaml|md))`", page(path))
    assert [name for name in named if not (ROOT / name).exists()] == []


def test_the_guide_quotes_the_repository():
    sources = page("tests/checks/test_limits.py") + page("codes/prussia-1907.yaml")
    quotes = re.findall(r"\n\n```\n(.*?)```", page("CONTRIBUTING.md"), re.DOTALL)
    assert len(quotes) == 3
    assert [quote for quote in quotes if quote not in sources] == []


def test_the_readme_lists_every_page():
    assert set(re.findall(r"docs/[a-z-]+\.md", page("README.md"))) == {
        f"docs/{p.name}" for p in MANUAL
    }


def test_the_readmes_comparison():
    found = {}
    for name in "warehouse", "bridge":
        opening = zelbet.sheet(zelbet.compare(zelbet.load(f"examples/{name}.yaml"))).to_dict()[
            "chapters"
        ][0]
        matrix = next(block for block in opening["blocks"] if block["type"] == "table")
        found |= {
            member: [cell.split(" (")[0] for cell in cells] for member, *cells, _ in matrix["rows"]
        }
    rows = table_under("## What it tells you", "README.md")
    assert {
        row[0].split()[0]: [cell.replace("\\", "") for cell in row[1:]] for row in rows
    } == found


def test_the_tutorial_has_its_example_and_its_figures():
    text, found = page("docs/tutorial.md"), zelbet.load("examples/mill.yaml")
    assert page("examples/mill.yaml").split("\n", 1)[1] in text
    assert [round(each.utilisation, 2) for each in zelbet.check(found)] == [0.97, 1.21]
    loads = [each.loads["live_load_per_area"] * 1e4 for each in zelbet.rate(found)]
    assert [f"{int(load)} kg/m²" in text for load in loads] == [True, True]


def coverage(code, names):
    rules = rule_set(code)
    read = (each for name in names for each in rules.reads.get(name, ()))
    names = {*names, *(each for each in read if isinstance(rules.definitions.get(each), Parameter))}
    assumed = {each.cited.evidence == "assumed" for each in provisions(rules) if each.name in names}
    kinds = {
        (): "not regulated",
        (False,): "done",
        (True,): "assumed",
        (False, True): "part assumed",
    }
    return kinds[tuple(sorted(assumed))]


def test_the_table_of_provisions():
    rows = table_under("## What is covered", "docs/regulations.md")
    assert len(rows) > 20
    for subject, *cells, entries in rows:
        names = re.findall("`(.*?)`", entries)
        assert [coverage(code, names) for code in CODES] == cells, subject
        assert set(cells) != {"not regulated"}


def test_every_check_key_input_and_public_name_is_documented():
    checks = {name for code in CODES for name in rule_set(code).checks}
    for names, name in (
        (checks, "commands"),
        (Member.model_fields, "design-files"),
        (INPUTS, "rule-sets"),
        (zelbet.__all__, "python"),
    ):
        words = set(re.findall(r"[\w-]+", " ".join(re.findall("`(.*?)`", page(f"docs/{name}.md")))))
        assert set(names) - words == set()


def test_the_snapshot_example_is_the_one_that_runs():
    assert page("examples/test_sheet.py").split('"""\n\n')[1] in page("docs/python.md")
