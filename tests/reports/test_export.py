"""Results as CSV and XLSX."""

import csv
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from zelbet.checks import engine
from zelbet.checks.engine import check
from zelbet.designs.errors import InputError
from zelbet.designs.model.design import Design
from zelbet.reports.export import write_results

CONCRETE = {"cement": "350 kg/m3", "strength": "180 kg/cm2", "strength_90d": "200 kg/cm2"}
# Thullie § 21: concrete 25.23 and steel 807 kg/cm², against 37 and 1000.
BEAM = {
    "name": "B1",
    "type": "beam",
    "section": {"width": "150 cm", "depth": "42 cm", "web": "27 cm", "flange": "10 cm"},
    "bars": [{"bars": "4ø30", "depth": "39 cm"}],
    "forces": {"moment": "8 t*m"},
}
# 32 400 kg on 900 + 15 × 12 cm² is 30 kg/cm².
COLUMN = {
    "name": "S1",
    "type": "column",
    "section": {"width": "30 cm", "depth": "30 cm"},
    "bars": [{"area": "6 cm2", "depth": "3 cm"}, {"area": "6 cm2", "depth": "27 cm"}],
    "forces": {"axial": "32400 kg"},
}
CONTINUOUS = {"name": "B2", "forces": None, "spans": ["5 m", "5 m"], "loads": {"live": "1 t/m"}}
MIXED = [BEAM, COLUMN, BEAM | CONTINUOUS, BEAM | {"name": "B3", "structure": "bridge"}]
AWKWARD = ["=1+1", "+1", "-1", "@A", "\tB", 'a,"b"\nc', "007", "<r>a</r>", "Żebro Б"]


def results(members, codes="austria-1911"):
    return check(Design(concrete=CONCRETE, members=members), codes)


@pytest.fixture
def as_csv(tmp_path):
    def as_csv(results, **options):
        write_results(results, tmp_path / "a.csv", **options)
        assert (tmp_path / "a.csv").read_bytes().startswith(b"\xef\xbb\xbfmember,code,verdict,")
        with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    return as_csv


@pytest.fixture
def as_xlsx(tmp_path):
    def as_xlsx(results):
        write_results(results, tmp_path / "a.xlsx")
        sheet = CalamineWorkbook.from_path(tmp_path / "a.xlsx").get_sheet_by_index(0)
        header, *rows = sheet.to_python()
        return [dict(zip(header, row, strict=True)) for row in rows]

    return as_xlsx


def test_thullies_t_beam_as_csv(as_csv):
    [row] = as_csv(results([BEAM]), lang="pl")
    assert list(row.values())[:4] == ["B1", "austria-1911", "pass", "false"]
    assert row["governing"] == "steel-tension"
    assert float(row["utilisation"]) == pytest.approx(0.807, abs=0.001)
    assert float(row["concrete_compression_kg_cm2"]) == pytest.approx(25.23, abs=0.01)
    assert row["concrete_compression_limit_kg_cm2"] == "37.00"
    assert row["shear_kg_cm2"] == row["location"] == row["missing"] == ""


def test_thullies_t_beam_as_a_workbook(as_xlsx, tmp_path):
    [row] = as_xlsx(results([BEAM]))
    assert (row["Verdict"], row["Governing check"]) == ("✓ passes", "Steel in tension")
    assert row["Steel in tension [kg/cm²]"] == pytest.approx(807, abs=1)
    with zipfile.ZipFile(tmp_path / "a.xlsx") as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml").decode()
    assert 'state="frozen"' in sheet
    assert "<autoFilter" in sheet


def test_the_table_agrees_with_the_results_across_blocks(as_csv, monkeypatch):
    monkeypatch.setattr(engine, "BLOCK", 3)
    found, done = results(MIXED, None), []
    found.watcher = done.append
    rows = as_csv(found)
    assert done == [0, 3]
    assert {row["verdict"] for row in rows} == {"pass", "fail", "incomplete", "out-of-scope"}
    for row, result in zip(rows, found, strict=True):
        assert (row["member"], row["code"]) == (result.member, result.code)
        assert (row["verdict"], row["governing"]) == (result.verdict, result.governing or "")
        assert row["provisional"] == str(result.provisional).lower()
        assert row["location"] == result.to_dict().get("location", "")
        assert {key for each in result.checks for key in each.missing} <= set(
            row["missing"].split()
        )
        if result.verdict == "incomplete":
            assert row["missing"]


def test_a_bare_failure_does_not_round_to_one(as_csv, as_xlsx):
    steel = results([BEAM])[0].checks[1].value
    failing = results([BEAM | {"allowable": {"steel": f"{steel / 1.000001:.8f} kg/cm2"}}])
    [row] = as_csv(failing)
    assert (row["verdict"], row["utilisation"]) == ("fail", "1.0010")
    assert as_xlsx(failing)[0]["Utilisation"] == 1.001


def test_a_name_stays_text(as_csv, as_xlsx):
    found = results([BEAM | {"name": name} for name in AWKWARD])
    guarded = [f"'{name}" for name in AWKWARD[:5]]
    assert [row["member"] for row in as_csv(found)] == guarded + AWKWARD[5:]
    assert [row["Member"] for row in as_xlsx(found)] == AWKWARD


@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_an_interruption_leaves_no_file(tmp_path, name):
    def interrupt(_):
        raise KeyboardInterrupt

    found = results([BEAM])
    found.watcher = interrupt
    with pytest.raises(KeyboardInterrupt):
        write_results(found, tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_another_ending_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"\.csv or \.xlsx"):
        write_results(results([BEAM]), tmp_path / "a.xls")
