"""A snapshot test of your own: pytest fails when the sheet's content changes."""

from pathlib import Path

import zelbet


def test_the_beams_sheet_has_not_changed(snapshot):
    design = zelbet.load(Path(__file__).with_name("beam.yaml"))
    results = zelbet.check(design, "austria-1911")
    assert results.verdict == "pass"
    assert zelbet.sheet(results, "en").to_text() == snapshot
