"""A warning reaches every output that has the verdict."""

import csv

import pytest
import yaml
from builders import AUSTRIA, design
from buildings import carrying_beam, floor_slab, of
from python_calamine import CalamineWorkbook

import zelbet

_WORDS = "brings less floor than"
_HALF_A_FLOOR = floor_slab(), carrying_beam("B", of("P", 1), shape=(25, 50), rib_spacing="2 m")
_HOOPS_OUTSIDE = carrying_beam("H", carries=None, loads={"live": "1 t/m"}) | {
    "bars": [{"bars": "4ø22", "depth": "43.5 cm"}]
}


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "floor.yaml"
    path.write_text(yaml.safe_dump({"members": [*_HALF_A_FLOOR, _HOOPS_OUTSIDE]}), encoding="utf-8")
    return path


@pytest.mark.parametrize(
    "command", ["check", "compare", "rate", "size", "capacity --method szalai"]
)
def test_every_command_prints_it_once(cli, file, command):
    _, out, _ = cli(*command.split(), file, "--code", AUSTRIA, "--code", "russia-1911")
    assert out.count(_WORDS) == 1


def test_a_csv_has_the_warnings_of_the_json(cli, file):
    cli("check", file, "--code", AUSTRIA, "-o", "out.csv")
    with file.with_name("out.csv").open(encoding="utf-8-sig") as table:
        warned = [row["warnings"].split() for row in csv.DictReader(table)]
    assert warned == [[], ["floor-narrower-than-spacing"], ["hoops-outside"]]
    results = zelbet.check(design(*_HALF_A_FLOOR, _HOOPS_OUTSIDE), AUSTRIA)
    assert all(set(ids) <= set(each.assumptions) for ids, each in zip(warned, results, strict=True))


def test_a_workbook_has_them_in_words(cli, file):
    cli("check", file, "--code", AUSTRIA, "-o", "out.xlsx")
    rows = CalamineWorkbook.from_path(file.with_name("out.xlsx")).get_sheet_by_index(0).to_python()
    title, slab, beam, other = (row[-1] for row in rows)
    assert (title, slab) == ("Notes", "")
    assert _WORDS in beam
    assert "do not fit" in other
