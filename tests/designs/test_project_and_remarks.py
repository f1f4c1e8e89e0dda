"""A design's project and a member's remarks are text, and come out as they went in."""

import datetime
import json

import pytest
from builders import beam, design

import zelbet
from zelbet.designs.json_schema import design_schema
from zelbet.designs.starter import starter_yaml

MEMBER = """
members:
  - name: P1
    type: slab
    concrete: {cement: 470 kg/m3}
    section: {width: 100 cm, depth: 14 cm}
    bars: [{bars: ø10 @ 10 cm, depth: 12 cm}]
    forces: {moment: 0.4 t*m}
"""
HEADER = "name,type,section [cm],bars,bar depth [cm],mix,moment [t*m]"
ROW = "B1,beam,30 x 50,4ø20,46,1:4,2.5"
AS_TYPED = "007", "1.10", "1911-06-15", "1:4", "no", "12,5", "1e3", "<b>&"


def test_both_are_optional(read):
    found = read(MEMBER, "a.yaml")
    assert (found.project, found.members[0].remarks) == (None, None)


@pytest.mark.parametrize("text", AS_TYPED)
def test_numbers_and_dates_stay_as_typed(read, text):
    found = read(f"project:\n  number: {text}{MEMBER}    remarks: {text}\n", "a.yaml")
    assert (found.project.number, found.members[0].remarks) == (text, text)
    assert found.project.client is None
    assert read(f'{HEADER},remarks\n{ROW},"{text}"\n').members[0].remarks == text


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        ("project: Warehouse", "1: project: This needs keys with values, such as “name: "),
        ("project: {adress: Lwów}", "project.adress: This key is unknown. Did you mean “address”?"),
        ("project: {author: [A, B]}", "1: project.author: This needs a single value, not a list."),
        ("remarks: {crack: 2 mm}", "1: remarks: Write a short text."),
    ],
)
def test_what_is_no_text_is_refused(refused, keys, complaint):
    [line] = refused(keys + MEMBER, "a.yaml")
    assert complaint in line


@pytest.mark.parametrize("header", ["Notes", "uwagi", "Примечание", "Bemerkungen"])
def test_a_schedule_fills_the_remarks_in_each_language(read, header):
    found = read(f'{HEADER},{header}\n{ROW},"a,\nb"\n{ROW.replace("B1", "B2")},-\n')
    assert [member.remarks for member in found.members] == ["a,\nb", None]


def test_a_place_keeps_its_header_and_a_hashed_column_is_left_out(read):
    found = read(f"{HEADER},Floor,# photo,remarks\n{ROW},2,17,cracked\n")
    assert found.members[0].remarks == "Floor: 2; cracked"


def test_remarks_never_refuse_a_schedule_nor_decide_its_decimal_mark(read):
    row = ROW.replace("2.5", "2.500")
    for text in '"1,5"', "#N/A", "x" * 5000:
        assert read(f"{HEADER},remarks\n{row},{text}\n").members[0].forces.moment == 250_000


def test_a_worksheets_date_and_number_become_text(read, workbook):
    def add_date(book, sheet):
        day = book.add_format({"num_format": "dd.mm.yyyy"})
        sheet.write_datetime(1, 7, datetime.date(1911, 6, 15), day)

    rows = [[*HEADER.split(","), "remarks", "drawing"], [*ROW.split(","), "", 12]]
    [member] = read(workbook({"A": rows}, add_date), "a.xlsx").members
    assert member.remarks == "1911-06-15; drawing: 12"


def test_a_finished_design_keeps_both(cli, tmp_path):
    project = {"name": "Skład", "number": "007", "client": "null", "checker": "1911-06-15"}
    member = beam(bars=[{}], remarks="1.10\nno: “cracks”")
    (tmp_path / "a.json").write_text(json.dumps({"project": project, "members": [member]}))
    assert cli("size", "a.json", "--code", "austria-1911", "-o", "b.yaml")[0] == 0
    found = zelbet.load(tmp_path / "b.yaml")
    assert found.project.model_dump(exclude_none=True) == project
    assert found.members[0].remarks == member["remarks"]


def test_a_starters_keys_can_be_switched_on(read):
    text = starter_yaml("floor").replace("# project:", "project:").replace("#   ", "  ")
    found = read(text.replace("# remarks:", "remarks:").replace("…", "7"), "a.yaml")
    assert set(found.project.model_dump().values()) == {found.members[-1].remarks} == {"7"}


def test_an_editor_accepts_a_number_there():
    models = design_schema()["$defs"]
    for key in models["Project"]["properties"]["number"], models["Member"]["properties"]["remarks"]:
        assert "number" in key["anyOf"][0]["type"]


def test_they_change_no_result():
    remarked = design(beam(remarks="cracked"), project={"name": "Warehouse"})
    assert zelbet.check(remarked).to_dict() == zelbet.check(design(beam())).to_dict()
