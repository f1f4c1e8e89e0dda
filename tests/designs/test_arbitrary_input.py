"""Whatever they are given, the readers and parsers raise only zelbet's own error."""

import io
import math
import re
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from zelbet.designs.errors import Faults, InputError
from zelbet.designs.notation.bars import parse_bars, parse_wire
from zelbet.designs.notation.units import Kind, parse_measure
from zelbet.designs.readers.loader import load
from zelbet.designs.readers.schedules.vocabulary import COLUMNS
from zelbet.designs.starter import starter_yaml, write_starter_schedule

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)
WORDS = """
0 1 4 12 250 999999 1e9 1e999 . , / - + * ^ ² ½ ' " @ x : ; # ø fi cm m t kg in саж
[ ] { } ( ) &a *a << ! beam column round fixed yes 4ø20 1:4 ٣
"""
TOKENS = [*WORDS.split(), " ", "\n", "\t", "\u00a0", "\0", "30 cm"]
texts = st.lists(st.sampled_from(TOKENS), max_size=7).map("".join) | st.text(max_size=12)
edits = st.lists(st.tuples(st.integers(0, 10_000), texts), min_size=1, max_size=3)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("arbitrary")
    for name in "sound.csv", "sound.xlsx":
        write_starter_schedule(folder / name)
    return folder


def try_loading(path, data):
    path.write_bytes(data)
    try:
        load(path).require_complete()
    except InputError as error:
        assert error.describe("pl")  # noqa: PT017


def edited(text, pattern, changes):
    """`text` with some of the parts that match `pattern` replaced."""
    parts = re.split(f"({pattern})", text)
    for place, new in changes:
        parts[place % (len(parts) // 2) * 2 + 1] = new
    return "".join(parts).encode()


@settings(seeded, max_examples=600)
@given(texts, st.sampled_from(Kind))
def test_units_and_bars(text, kind):
    with suppress(Faults):
        assert math.isfinite(parse_measure(text, kind))
    with suppress(Faults):
        assert 0 < parse_bars(f"4ø{text}").area(100) < math.inf
    with suppress(Faults):
        assert parse_wire(f"ø8 @ {text}").spacing > 0


@seeded
@given(st.binary(max_size=60), st.sampled_from(["a.yaml", "a.csv"]))
def test_bytes(folder, data, name):
    try_loading(folder / name, data)


@seeded
@given(edits)
def test_damaged_yaml(folder, changes):
    text = re.sub("#.*", "", starter_yaml("floor"))
    try_loading(folder / "a.yaml", edited(text, r"[^\s:,{}][^:,{}\n]*", changes))


@seeded
@given(edits)
def test_damaged_csv(folder, changes):
    text = (folder / "sound.csv").read_text(encoding="utf-8")
    try_loading(folder / "a.csv", edited(text, r"[^,\n]+", changes))


@seeded
@given(st.dictionaries(st.sampled_from(list(COLUMNS)), texts | st.just("5 cm"), max_size=4))
def test_any_cell_in_any_column(folder, cells):
    row = {"name": "S1", "type": "column", "section": "30x30 cm", "forces.axial": "9 t"}
    row |= {"concrete.mix": "1:4", "total_bars.bars": "4ø20", "total_bars.edge": "3 cm"} | cells
    try_loading(folder / "a.csv", f"{'|'.join(row)}\n{'|'.join(row.values())}".encode())


@settings(seeded, max_examples=80)
@given(edits, st.sampled_from(["sheet1.xml", "workbook.xml", "styles.xml", "workbook.xml.rels"]))
def test_damaged_workbook(folder, changes, part):
    out = io.BytesIO()
    with zipfile.ZipFile(folder / "sound.xlsx") as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name.endswith(part):
                content = edited(content.decode(), r'(?<==")[^"]+|(?<=>)[^<\n]+', changes)
            target.writestr(name, content)
    try_loading(folder / "a.xlsx", out.getvalue())
