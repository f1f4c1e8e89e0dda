"""The units that are refused as ambiguous, and those of a slab's forces per width."""

import pytest

from zelbet.designs.errors import Faults
from zelbet.designs.notation.units import Kind, parse_measure


def refusal(text, kind):
    with pytest.raises(Faults) as caught:
        parse_measure(text, kind)
    return caught.value.first_message.key


@pytest.mark.parametrize("unit", ["ton", "Tons", "ton*m", "ft-tons", "tons/sq ft", "tonm", "tsf"])
def test_a_ton_is_refused_with_its_three_sizes(unit):
    assert "1000 kg, 2000 lb or 2240 lb. Write t" in refusal(f"3 {unit}", Kind.FORCE)


@pytest.mark.parametrize("text", ["2.000 psi", "2,000 psi", "1.200 psf", "2.500 lb/in2"])
def test_thousands_of_a_small_unit_are_not_read_as_decimals(text):
    assert "can be read in two ways" in refusal(text, Kind.STRESS)


@pytest.mark.parametrize(
    ("text", "kg"),
    [
        *((f"6 {unit}", 6000 / 9.80665) for unit in ("kNm/m", "kN*m/m", "kNm/mb", "кН·м/пог. м")),
        ("0,6 тсм/м", 600),
        ("2 kip-ft/ft", 907.18474),
        ("1200 lb*in/ft", 45.359237),
    ],
)
def test_a_moment_per_width_is_a_force(text, kg):
    assert parse_measure(text, Kind.MOMENT, Kind.FORCE) == pytest.approx(kg)
