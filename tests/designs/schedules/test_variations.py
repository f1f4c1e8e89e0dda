"""However a survey is saved, it gives the numbers of the clean file."""

import pytest

from zelbet.checks.engine import check

HEADER = (
    "name,type,width [cm],depth [cm],web [cm],flange [cm],bars,bar depth [cm],moment [kg*m],"
    "cement [kg/m3],strength [kg/cm2]\n"
)
ROWS = """\
B1,beam,150,42,27,10,4ø30,39,8000,350,180
007,slab,100,20,,,9ø11,17,1240,470,200
1.10,beam,20,36.5,,,3ø16,33.5,1250,280,150
"""
CLEAN = HEADER + ROWS
BARE = "name,type,width,depth,web,flange,bars,bar depth,moment,cement,strength\n"
UNITS = ",,cm,[cm],(cm),см,-,cm,kg*m,kg/m3,kg/cm2\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".5", ",5")

POLISH = """\
Przegląd stropu
;;;;;;;;;;
Nazwa;Typ;Szerokość [cm];Wysokość [cm];Szerokość żebra [cm];Grubość płyty [cm];Pręty;\
Wysokość użyteczna [cm];Moment [tm];Cement [kg/m3];Wytrzymałość [kG/cm2]
B1;Belka;150;42;27;10;4 fi 30;39;8;350;180
007;Płyta;100;20;;;9 fi 11;17;1,24;470;200
1.10;Belka;20;36,5;;;3 fi 16;33,5;1,25;280;150
;;;;;;;;;;
"""
RUSSIAN = """\
Обследование перекрытия
;;;;;;;;;;
Марка;Тип;Ширина, см;Высота, см;Ширина ребра, см;Толщина полки, см;Арматура;\
Рабочая высота, см;Момент, тс·м;Цемент, кг/м3;Прочность, кгс/см2
B1;балка;150;42;27;10;4Ф30;39;8;350;180
007;плита;100;20;;;9Ф11;17;1,24;470;200
1.10;балка;20;36,5;;;3Ф16;33,5;1,25;280;150
"""
GERMAN = """\
Position;Typ;Breite (cm);Höhe (cm);Stegbreite (cm);Plattendicke (cm);Bewehrung;Nutzhöhe (cm);\
Moment (Mpm);Zement (kg/m³);Festigkeit (kp/cm²)
B1;Balken;150;42;27;10;4 Ø 30;39;8;350;180
007;Platte;100;20;;;9 Ø 11;17;1,24;470;200
1.10;Balken;20;36,5;;;3 Ø 16;33,5;1,25;280;150
"""
VARIATIONS = {
    "polish": POLISH.encode("cp1250"),
    "russian": RUSSIAN.encode("cp1251"),
    "german": GERMAN.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
    "german cp1252": GERMAN.encode("cp1252"),
    "german without umlauts": GERMAN.replace("ö", "oe"),
    "polish without accents": POLISH.translate(str.maketrans("śćżłę", "sczle")),
    "russian utf-16 without a mark": RUSSIAN.encode("utf-16-le"),
    **{each: CLEAN.encode(each) for each in ("utf-8-sig", "utf-16-be", "utf-32", "cp1252")},
    "carriage returns": CLEAN.replace("\n", "\r"),
    "end of file mark": CLEAN + "\x1a",
    "semicolons": SEMICOLONS,
    "declared delimiter": "sep=;\n" + SEMICOLONS,
    "tabs": CLEAN.replace(",", "\t"),
    "padded": CLEAN.replace(",", " , "),
    "quoted decimal commas": CLEAN.replace("36.5", '"36,5"').replace("33.5", '"33,5"'),
    "spaces in thousands": CLEAN.replace("8000", "8 000").replace("1240", "1\u00a0240"),
    "grouped with decimals": SEMICOLONS.replace("8000", "8.000,0"),
    "three decimals among points": CLEAN.replace("33.5", "33.500"),
    "capitals": CLEAN.upper(),
    "dotted keys": CLEAN.replace("width", "section.width").replace("bar depth", "Bar_Depth"),
    "units after the name": CLEAN.replace(" [cm]", " in cm").replace(" [kg*m]", " / kg*m"),
    "a row of units": BARE + UNITS + ROWS,
    "units twice": HEADER + UNITS + ROWS,
    "units in cells": CLEAN.replace("150,42", "1.5 m,420 mm").replace("8000", "8 t*m"),
    "titles": "Survey, 1911\nName,Kowalski\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n  \n"),
    "trailing columns": CLEAN.replace("\n", ",,,\n"),
    "trailing commas": HEADER + ROWS.replace("\n", ",\n"),
    "leading column": "".join(f",{line}\n" for line in CLEAN.splitlines()),
    "dashes": CLEAN.replace(",,,", ",-,—,"),
    "numbered columns": HEADER + "1,2,3,4,5,6,7,8,9,10,11\n" + ROWS,
    "repeated header": CLEAN.replace("007", HEADER + "007"),
    "comment": CLEAN.replace("007", "# first floor, east\n007"),
    "left out": HEADER.replace("\n", ",Lp.,# photo\n") + ROWS.replace("\n", ',1,"a,\nb"\n'),
    "names guarded by a formula": CLEAN.replace("007", '="007"'),
}


def numbers(design):
    return check(design).to_dict()


def test_the_clean_file_gives_thullies_t_beam(read):
    design = read(CLEAN)
    assert [member.name for member in design.members] == ["B1", "007", "1.10"]
    assert check(design, "austria-1911")[0].values["neutral_axis"] == pytest.approx(12.45, abs=0.01)


@pytest.mark.parametrize("name", VARIATIONS)
def test_a_variation_gives_the_same_members(read, name):
    assert read(VARIATIONS[name], "a.txt").members == read(CLEAN).members


@pytest.mark.parametrize("name", ["polish", "russian", "german"])
def test_each_language_gives_identical_results(read, name):
    assert numbers(read(VARIATIONS[name])) == numbers(read(CLEAN))


def test_the_first_title_names_the_design(read):
    assert read(VARIATIONS["polish"]).title == "Przegląd stropu"


def test_a_workbook_gives_the_same_members(read, workbook):
    rows = [line.split(",") for line in CLEAN.splitlines()]
    rows = [
        [row[0], *(float(c) if c[-1:].isdigit() and "ø" not in c else c for c in row[1:])]
        for row in rows
    ]
    assert read(workbook({"A": [["Survey"], [], *rows]}), "a.xlsx").members == read(CLEAN).members
