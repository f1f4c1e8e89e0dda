"""Starter files, the JSON Schema, and how files are written."""

import json
import re

import pytest

from zelbet.checks.engine import check
from zelbet.designs.errors import InputError
from zelbet.designs.json_schema import design_schema
from zelbet.designs.model.member import Member
from zelbet.designs.output import replacing
from zelbet.designs.readers.loader import load
from zelbet.designs.starter import KINDS, starter_yaml, write_starter_schedule
from zelbet.locales import LANGUAGES


@pytest.mark.parametrize("kind", [kind for kind in KINDS if kind != "schedule"])
def test_a_starter_passes_and_is_the_same_in_every_language(read, kind):
    first, *others = (read(starter_yaml(kind, lang), "a.yaml") for lang in LANGUAGES)
    assert check(first).verdict == "pass"
    assert all(other.members == first.members for other in others)


def test_the_starter_schedule_passes_and_is_the_same_in_every_form(tmp_path):
    designs = []
    for lang in LANGUAGES:
        for path in tmp_path / "a.csv", tmp_path / "a.xlsx":
            write_starter_schedule(path, lang)
            designs.append(load(path))
    assert check(designs[0]).verdict == "pass"
    assert all(design.members == designs[0].members for design in designs)


def test_an_unknown_starter_is_refused(tmp_path):
    with pytest.raises(InputError, match="Did you mean “beam”"):
        starter_yaml("baem")
    with pytest.raises(InputError, match=r"\.xlsx or \.csv"):
        write_starter_schedule(tmp_path / "a.pdf")


def test_the_schema_lets_a_members_keys_stand_at_the_top():
    schema = design_schema()
    assert set(Member.model_fields) < set(schema["properties"])
    assert schema["required"] == ["members"]
    assert "required" not in schema["$defs"]["Member"]
    needed_somewhere = {rule["if"]["not"]["required"][0] for rule in schema["allOf"]}
    assert needed_somewhere == {"name", "type", "concrete", "section", "bars"}


def test_every_reference_in_the_schema_leads_somewhere():
    schema = design_schema()
    for reference in re.findall(r'"\$ref": "#/([^"]+)"', json.dumps(schema, allow_nan=False)):
        node = schema
        for part in reference.split("/"):
            node = node[part]


def test_an_interrupted_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "out.csv"
    path.write_text("old")

    def write_half():
        with replacing(path) as scratch:
            scratch.write_text("ne")
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_half()
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("out.csv", "old")]


@pytest.mark.parametrize("name", ["absent/a.xlsx", "a" * 300 + ".xlsx", "a\0.csv"], ids=len)
def test_a_path_that_cannot_be_written(tmp_path, name):
    with pytest.raises(InputError):
        write_starter_schedule(tmp_path / name)
    assert not list(tmp_path.iterdir())
