"""Each conversion of site data is a line, and unknown steel is named wherever steel is."""

import random

import pytest
from builders import AUSTRIA, CODES, PRUSSIA, beam, design, forces, section
from found_members import found_member
from printed import assert_lines_repeat, assert_no_number_from_nowhere, blocks

import zelbet
from zelbet.reports.figures.as_built.drawings import member_drawings
from zelbet.reports.shapes import BLACK, Circle, Path

RIB = beam(
    section=section(120, 50, 25, 10) | {"sides": 1},
    bars=[{"bars": "4□20", "cover": "2.5 cm", "loss": "15 %"}],
    stirrups={"legs": 4, "flat": "30 x 2 mm", "spacing": "20 cm"},
    forces=forces(500_000, shear=6000),
)
COMMANDS = {
    "check": zelbet.check,
    "rate": zelbet.rate,
    "size": zelbet.size,
    "capacity": lambda given, code: zelbet.capacity(given, "thullie", code),
}


@pytest.mark.parametrize("command", COMMANDS)
def test_the_conversions_are_lines(command):
    sheet = zelbet.sheet(COMMANDS[command](design(RIB), AUSTRIA))
    numbers = {line["numbers"] for line in blocks(sheet, "step")}
    assert {"50 − 2.5 − 0.2 − 2 / 2", "4 · 2² · (1 − 0.15)", "(160 + 25) / 2"} <= numbers
    assert_lines_repeat(sheet)
    assert_no_number_from_nowhere(sheet)


@pytest.mark.parametrize("seed", range(8))
def test_any_site_data_can_be_followed_by_hand(seed):
    found = zelbet.check(design(found_member(random.Random(seed))), CODES[seed % 4])
    sheet = zelbet.sheet(found, full=seed % 2 == 1)
    assert_lines_repeat(sheet)
    assert_no_number_from_nowhere(sheet)


def test_a_brief_sheet_gives_the_cover_and_the_loss_in_letters_that_the_font_has():
    text = zelbet.sheet(zelbet.check(design(RIB), AUSTRIA), brief=True).to_text()
    assert "4 sq 20; cover 2.5 cm; loss 15 %" in text.replace("\u00a0", " ")


@pytest.mark.parametrize("command", ["check", "rate", "size"])
def test_the_sheet_says_what_is_unknown(command):
    sheet = zelbet.sheet(COMMANDS[command](design(RIB | {"stirrups": "unknown"}), PRUSSIA))
    text = sheet.to_text()
    assert "The stirrups are unknown." in text
    assert "It turns on what is unknown: stirrups." in text
    assert command == "size" or "stirrups or ties unknown" in text  # in the drawing
    assert "With no stirrups" not in text


def test_square_bars_are_drawn_square_in_a_web_at_the_edge():
    (figure,) = member_drawings(design(RIB).members[0], zelbet.locales.language("en"))
    paths = [each for each in figure.shapes if isinstance(each, Path)]
    bars = [each for each in paths if each.fill == BLACK and len(each.points) == 4]
    left, *_, right = sorted(x for x, _ in paths[0].points)
    assert not any(isinstance(each, Circle) for each in figure.shapes)
    assert len(bars) == 4
    assert all(0 < (x - left) / (right - left) < 25 / 120 for bar in bars for x, _ in bar.points)
