"""YAML and JSON files."""

import json

import pytest

from zelbet.designs.errors import InputError
from zelbet.designs.readers import document
from zelbet.designs.readers.loader import load

BEAM = """\
concrete: {cement: 350 kg/m3}
members:
  - name: B1
    type: beam
    section: {width: 20 cm, depth: 42 cm}
    bars:
      - {bars: 4ø20, depth: 39 cm}
    forces: {moment: 2 t*m}
"""
KEYS = {
    "members": [
        {
            "name": "Żebro 𝔅 \\ud835",
            "type": "beam",
            "concrete": {"cement": "350 kg/m3"},
            "section": {"width": "20 cm", "depth": "42 cm"},
            "bars": [{"bars": '4ø3/4"', "depth": "39 cm"}],
            "forces": {"moment": "2 t*m"},
        }
    ]
}


@pytest.fixture
def member(read):
    return lambda old, new: read(BEAM.replace(old, new), "a.yaml").members[0]


@pytest.mark.parametrize(
    ("encoding", "name", "bars"),
    [
        *((each, "Żebro Б", "4ø20") for each in ("utf-8-sig", "utf-16", "utf-32")),
        *((each, "Żebro Б", "4ø20") for each in ("utf-16-le", "utf-16-be")),
        ("cp1250", "Słup główny", "4 fi 20"),
        ("cp1250", "Podciąg", "4 fi 20"),
        ("cp1251", "Балка", "4Ф20"),
        ("cp1251", "B1", "4Ф20"),
        ("cp1252", "Träger", "4 fi 20"),
        ("cp1252", "B1", "4ø20"),
    ],
)
def test_encodings(read, encoding, name, bars):
    text = BEAM.replace("B1", name).replace("4ø20", bars).replace("\n", "\r\n")
    found = read(text.encode(encoding), "a.yaml").members[0]
    assert (found.name, found.bars[0].bars.text) == (name, "4ø20")


def test_a_code_page_is_not_guessed(refused):
    data = BEAM.replace("ø", " fi ").encode().replace(b"B1", b"\xdc1")  # Ü1 or Ь1
    assert refused(data, "a.yaml") == [
        "a.yaml:3: The code page of this file cannot be told from its text. Save it as UTF-8."
    ]


def test_a_stray_byte_in_utf8_is_placed(refused):
    data = BEAM.encode().replace(b"beam", b"beam\xff")
    assert refused(data, "a.yaml") == ["a.yaml:4: The file is not readable text. Save it as UTF-8."]


@pytest.mark.parametrize("name", ["no", "007", "1.10", "1:4", "1e3", "2024-01-02"])
def test_a_name_stays_as_typed(member, name):
    assert member("B1", name).name == name


def test_values_that_yaml_would_misread(member):
    assert member("20 cm", "12,5 cm").section.width == 12.5
    assert member("42 cm}", "42,5 cm}").section.depth == 42.5
    assert member("cement: 350 kg/m3", "mix: 1:4").concrete.mix == 4
    assert member("4ø20", '4ø3/4"').bars[0].bars.groups[0].diameter == 1.905
    assert member("4ø20", "ø10 @ 12,5 cm").bars[0].bars.groups[0].spacing == 12.5
    assert member("    type: beam", "\u00a0" * 4 + "type:\u00a0beam").type == "beam"


@pytest.mark.parametrize(
    "options", [{}, {"indent": "\t"}, {"separators": (",", ":")}, {"ensure_ascii": False}]
)
def test_json(read, options):
    text = json.dumps(KEYS, **options).replace("/", "\\/")
    found = read(text, "a.json").members[0]
    assert (found.name, found.forces.moment) == ("Żebro 𝔅 \\ud835", 200_000)


def test_every_problem_is_reported_at_once(refused):
    text = BEAM.replace("width", "widht").replace("2 t*m", "2") + "    type: slab\n"
    assert refused(text.replace("350 kg/m3", "350 kg"), "a.yaml") == [
        "a.yaml:1: concrete.cement: “350 kg” is a force. This needs a weight per volume, such as "
        "“350 kg/m3”.",
        "a.yaml:5: members[1].section.widht: This key is unknown. Did you mean “width”?",
        "a.yaml:8: members[1].forces.moment: “2” has no unit. Add one, as in “8 t*m”.",
        "a.yaml:9: members[1].type: This key is also on line 4. Keep only one.",
    ]


def test_anchors_and_merges_work(read):
    text = BEAM.replace("- name", "- &first\n    name") + "  - {<<: *first, name: B2}\n"
    first, second = read(text, "a.yaml").members
    assert (second.name, second.section) == ("B2", first.section)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("# nothing\n", "a.yaml: The file is empty."),
        ("a: 1\n---\nb: 2\n", "a.yaml:2: The file holds two documents."),
        ("members:\n\t- a\n", "a.yaml:2: This is not valid YAML or JSON"),
        ("title: a\nmembers: \x01\n", "a.yaml:2: This is not valid YAML or JSON"),
        ("title: *x\n", "a.yaml:1: “*x” refers to nothing above it."),
        ("members: &a [*a]\n", "a.yaml:1: “*a” refers to nothing above it."),
        ("[" * 31 + "]" * 31, "a.yaml:1: This is nested more than 30 levels deep."),
        ("[" * 100_000, "a.yaml:1: This is n"),  # the parser may give up first
        (
            "a0: &a0 [x, x]\n"
            + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(20)),
            "a.yaml:6: Aliases make this file far too large.",
        ),
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_an_unreadable_document(refused, text, start):
    assert refused(text, "a.yaml")[0].startswith(start)


def test_a_file_past_the_size_limit(refused, monkeypatch):
    monkeypatch.setattr(document, "MOST_BYTES", 1_000_000)
    assert refused(" " * 1_000_001, "a.yaml") == ["a.yaml: The file is larger than 1 MB. Split it."]


def test_a_missing_file_or_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        load(tmp_path / "absent.csv")
    with pytest.raises(InputError, match="cannot be read"):
        load(tmp_path)
