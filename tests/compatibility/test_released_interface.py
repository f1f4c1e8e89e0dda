"""The released CSV columns, Python names, commands and options are still there."""

import inspect
import json

import pytest
from offered import RELEASES, arguments, csv_columns, objects, options, other_keys, printed, read

import zelbet

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)


def held(release, part):
    return read(release / "interface.yaml")[part]


def test_the_csv_begins_with_its_released_columns(release, tmp_path):
    columns = held(release, "csv")
    assert csv_columns(release / "designs/examples/survey.csv", tmp_path)[: len(columns)] == columns


def test_python_names_attributes_and_arguments(release):
    python, owners = held(release, "python"), objects(release)
    assert set(python["zelbet"]) <= set(zelbet.__all__)
    for owner, attributes in python.items():
        for name, released in attributes.items():
            assert hasattr(owners[owner], name), (owner, name)
            found = getattr(owners[owner], name)
            if released is None:
                assert not inspect.isroutine(found), (owner, name)
                continue
            now = arguments(found)
            assert now[: len(released)] == released, (owner, name)
            assert all("=" in added for added in now[len(released) :]), (owner, name)
    for name in "Results", "Result", "CheckResult", "Sheet":
        assert isinstance(owners[name], getattr(zelbet, name))
    assert isinstance(owners["comparison"].results, zelbet.Results)
    assert isinstance(owners["ratings"], list)
    assert isinstance(owners["rating"].governing, zelbet.CheckResult)


def test_a_design_is_built_from_a_files_keys(release):
    path = release / "designs/examples/warehouse.yaml"
    built, loaded = zelbet.Design(**read(path)), zelbet.load(path)
    code = "austria-1911"
    assert zelbet.check(built, code).to_dict() == zelbet.check(loaded, code).to_dict()


def test_the_keys_of_sheets_and_of_the_lists_of_codes(release):
    keys = {(place, key) for place, names in held(release, "keys").items() for key in names.split()}
    assert keys - other_keys(release) == set()


def test_commands_and_their_options(release):
    for command, released in held(release, "options").items():
        assert released.items() <= options(*command.split()).items(), command


def test_the_commands_that_give_no_results(release, tmp_path):
    for kind in held(release, "starters"):
        path = tmp_path / f"{kind}.{'csv' if kind == 'schedule' else 'yaml'}"
        printed("new", kind, "-o", path)
        assert zelbet.load(path).members, kind
    assert "members" in json.loads(printed("schema"))["properties"]
    beam, sheet = release / "designs/examples/beam.yaml", tmp_path / "beam.txt"
    printed("report", beam, "--code", "austria-1911", "--brief", "--output", sheet)
    assert "B1" in sheet.read_text(encoding="utf-8")
