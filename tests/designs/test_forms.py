"""A value of the wrong shape is refused with an example of its own key."""

import re

import pytest
from builders import beam, design

import zelbet
from zelbet.designs.json_schema import design_schema
from zelbet.designs.model.forms import form_at
from zelbet.designs.readers.document import parse_document

ONE = "This needs a single value, not a list. Write it like "


def refusal(member):
    with pytest.raises(zelbet.InputError) as caught:
        design(member)
    return str(caught.value).splitlines()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"span": ["4 m", "5 m"]}, f"span: {ONE}“span: 5 m”, or “spans: [5 m, 4 m]”."),
        ({"concrete": {"strength": ["2 MPa"]}}, "18 MPa”, or “cores: [21 MPa, 17 MPa]”."),
        ({"concrete": {"mix": ["1", "4"]}}, f"concrete.mix: {ONE}“mix: 1:4”."),
        ({"type": ["beam"]}, f"type: {ONE}“type: beam”."),
        ({"exposed": []}, f"exposed: {ONE}“exposed: true”."),
        ({"bars": [{"bars": ["2ø20", "2ø16"], "depth": "39 cm"}]}, "“bars: 2ø20+2ø16”."),
        (
            {"bars": "4ø20"},
            "This needs a list. Write it like “bars: [{bars: 4ø20, depth: 46 cm}]”.",
        ),
        ({"concrete": {"cores": "2 MPa"}}, "a list. Write it like “cores: [21 MPa, 17 MPa]”."),
        (
            {"section": ["30 cm"]},
            "not a list. Write it like “section: {width: 30 cm, depth: 50 cm}”.",
        ),
        ({"stirrups": [{"legs": 2}]}, "“stirrups: {legs: 2, diameter: 8 mm, spacing: 15 cm}”."),
    ],
)
def test_the_form_to_use(change, message):
    [line] = refusal(beam(**change))
    assert line.endswith(message)


def key_paths():
    """Of every key of a member, with 0 for the item of a list."""
    schema = design_schema()

    def walk(node, path):
        if "$ref" in node:
            node = schema["$defs"][node["$ref"].rpartition("/")[2]]
        for each in node.get("anyOf", ()):
            yield from walk(each, path)
        if "items" in node:
            yield from walk(node["items"], (*path, 0))
        for key, each in node.get("properties", {}).items():
            yield *path, key
            yield from walk(each, (*path, key))

    return list(walk(schema["$defs"]["Member"], ()))


def problems_at(path, value):
    """Those at or under this path, in a beam that has this value there."""
    for part in reversed(path[1:]):
        value = [value] if part == 0 else {part: value}
    place = "members[1]" + "".join("[1]" if part == 0 else f".{part}" for part in path)
    try:
        design(beam() | {path[0]: value})
    except zelbet.InputError as error:
        return [
            line for line in str(error).splitlines() if re.match(rf"{re.escape(place)}\W", line)
        ]
    return []


def test_every_key_shows_a_form_that_it_takes():
    paths = key_paths()
    assert len(paths) > 150
    unread = "Write it like|is not (a|possible)|is unknown|This needs .*such as|has no unit"
    for path in paths:
        form = form_at(("members", 0, *path))
        assert form, path
        shown = problems_at(path, [[["1 m"]]])
        assert any(form in line or "such as" in line for line in shown), (path, shown)
        if "…" not in form:
            [example] = parse_document(form, "form").data.values()
            assert not [p for p in problems_at(path, example) if re.search(unread, p)], path
