"""Whatever sizing reports as a design passes its check, read back from the file that it writes."""

import json
import random

import pytest
from builders import CODES, CONCRETE, design
from printed import assert_lines_repeat, assert_no_number_from_nowhere
from thoroughness import FULL

import zelbet
from zelbet.sizing.design_file import design_text

PRICES = {"concrete_per_m3": 24, "steel_per_t": 500, "formwork_per_m2": 2}


def open_member(chance):
    """A member with its depth open, so that a design always exists."""
    member = chance.choice([open_slab, open_beam, open_beam, open_column])(chance)
    sizing = member.get("sizing", {}) | {"series": chance.choice(["metric", "metric", "inch"])}
    if chance.random() < 0.25:
        sizing |= {"method": "cheapest", "prices": PRICES, "step": "5 cm"}
    setting = {
        "exposed": chance.random() < 0.2,
        "loading": chance.choice(["static", "static", "vibration", "impact"]),
    }
    return {"name": "X", "concrete": CONCRETE, **member, **setting, "sizing": sizing}


def scheme(chance, span):
    spans = [f"{span:.1f} m", f"{span * chance.uniform(0.7, 1.2):.1f} m"]
    return chance.choice(
        [
            {"span": spans[0]},
            {"spans": spans},
            {"spans": [*spans, "1 m"], "ends": ["simple", "free"], "support_bars": [{}, {}]},
            {"span": spans[0], "ends": "fixed"},
            {"span": f"{span / 3:.1f} m", "ends": "cantilever"},
        ]
    )


def open_slab(chance):
    span = chance.uniform(1.5, 4)
    two_way = {"span": f"{span:.1f} m", "cross_span": f"{span * 1.2:.1f} m", "cross_bars": [{}]}
    return {
        "type": "slab",
        "section": {"width": "100 cm"},
        "bars": [{}],
        "loads": {"live": f"{chance.randint(150, 900)} kg/m2"},
        **(two_way if chance.random() < 0.25 else scheme(chance, span)),
    }


def open_beam(chance):
    tee = {"width": "150 cm", "flange": f"{chance.randint(8, 14)} cm"}
    moment = chance.randint(2, 15)
    by_forces = {"forces": {"moment": f"{chance.choice([1, -1]) * moment} t*m", "shear": "6 t"}}
    loads = {"live": f"{chance.randint(300, 1500)} kg/m"}
    return {
        "type": "beam",
        "section": chance.choice([{"width": "30 cm"}, tee, tee | {"web": "30 cm"}]),
        "bars": [{}] * chance.randint(1, 2),
        "sizing": {"shear": chance.choice(["stirrups", "stirrups", "bent-bars"])},
        **chance.choice([by_forces, {"loads": loads} | scheme(chance, chance.uniform(3, 7))]),
    }


def open_column(chance):
    axial = chance.randint(10, 70)
    moment = axial * chance.choice([0, 0, 0.02, 0.1, -0.3])
    straight = chance.random() < 0.7
    return {
        "type": "column",
        "section": {"width": "35 cm"}
        if straight
        else {"shape": chance.choice(["round", "octagon"])},
        "bars": [{}] * (1 + straight),
        "length": f"{chance.uniform(2.5, 7):.1f} m",
        "forces": {"axial": f"{axial} t", "moment": f"{moment:.2f} t*m"},
        "sizing": {"hooped": not (straight or moment)},
    }


def confirmed(member, code, folder):
    found = zelbet.size(design(member), code)
    json.dumps(found.to_dict(trace=True), allow_nan=False)
    sheet = zelbet.sheet(found)
    assert_lines_repeat(sheet)
    assert_no_number_from_nowhere(sheet)
    assert all(
        bool(each.shortfall) == (each.area < each.needed - 1e-7) for each in found[0].provided
    )
    if found[0].reason:
        assert found[0].verdict != "pass"
        assert found[0].advice
        return None
    path = folder / "finished.yaml"
    path.write_text(design_text(found, code, folder), encoding="utf-8")
    (result,) = zelbet.check(zelbet.load(path))
    assert (result.code, result.verdict) == (code, "pass")
    # Sizing's cover and gaps are those of the bars, and its stirrups lie within that cover.
    bare = result.detail.member.model_copy(update=dict.fromkeys(("stirrups", "ties", "spiral")))
    (notes,) = zelbet.check(result.detail.design.with_members([bare]))
    assert all(check.met for check in notes.checks if check.id in ("cover", "bar-spacing"))
    return found[0].member


@pytest.mark.parametrize("seed", range(24 if FULL else 12))
def test_every_sized_design_passes_its_check(seed, tmp_path):
    chance, code = random.Random(seed), CODES[seed % len(CODES)]
    member = open_member(chance)
    finished = confirmed(member, code, tmp_path)
    assert finished
    # A given depth may be too small for any design, but never gives one that fails.
    key = "diameter" if finished.section.radial else "depth"
    depth = max(round(finished.section.full_depth * chance.uniform(0.7, 1.2)), 16)
    confirmed(member | {"section": member["section"] | {key: f"{depth} cm"}}, code, tmp_path)
