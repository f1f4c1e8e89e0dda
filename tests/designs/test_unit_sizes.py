"""Every spelling of every unit, read from a design, against the unit's definition."""

import math
import sys

import pytest
from batches import assert_each, figure, limit, value
from builders import AUSTRIA, FRANCE, beam, design, forces, slab

# In cm and kg. Russia's inch was the English one, and its pood was 16.3804964 kg.
INCH, POOD, NEWTON = 2.54, 16.3804964, 1 / 9.80665
SAZHEN, METRE = 7 * 12 * INCH, 100
POUND, FOOT = 4.4482216152605 * NEWTON, 12 * INCH  # NIST SP 811, appendix B
PASCAL = NEWTON / METRE**2


def spelled(sizes):
    return {name: size for names, size in sizes.items() for name in names.split()}


LENGTHS = spelled(
    {
        "mm мм": METRE / 1000,
        "cm см": METRE / 100,
        "dm дм": METRE / 10,
        "m м mb lfm": METRE,
        "in inch inches дюйм дюйма дюймов дюймы \" ″ ” “ '' ’’": INCH,
        "ft foot feet фут фута футов футы ' ′ ’": SAZHEN / 7,
        "vershok вершок вершка вершков верш": SAZHEN / 48,
        "arshin arshins arszyn arszyny arszynów arschin": SAZHEN / 3,
        "аршин аршина аршинов аршины арш": SAZHEN / 3,
        "sazhen sazhens sażeń sażenie sażeni saschen сажень сажени саженей саж": SAZHEN,
    }
)
AREAS = {"qmm": (METRE / 1000) ** 2, "qcm": 1, "qm": METRE**2}
FORCES = spelled(
    {
        "kg kgf kp кг кгс": 1,
        "t tf Mp т тс": 1000,
        "N Н": NEWTON,
        "daN": 10 * NEWTON,
        "kN кН": 1000 * NEWTON,
        "MN МН": 1_000_000 * NEWTON,
        "funt funts funty funtów фунт фунта фунтов фунты": POOD / 40,
        "pood poods pud pudy pudów пуд пуда пудов пуды": POOD,
        "lb lbs lbf": POUND,
        "kip kips": 1000 * POUND,
    }
)
STRESSES = spelled(
    {"at ат": 1, "Pa Па": PASCAL, "kPa кПа": 1000 * PASCAL, "MPa МПа": 1_000_000 * PASCAL}
    | {"psi": POUND / INCH**2, "ksi": 1000 * POUND / INCH**2}
    | {"psf": POUND / FOOT**2, "ksf": 1000 * POUND / FOOT**2}
)
ANGLES = spelled({"deg ° град": 2 * math.pi / 360, "rad рад": 1})

PRODUCTS = spelled(
    {
        "t*m t·m t⋅m t∙m t•m t×m t.m t-m tm mt Mpm тс·м тсм тм": 1000 * METRE,
        "kgcm cmkg кг·см": 1,
        "kNm кН·м": 1000 * NEWTON * METRE,
        "Nmm": NEWTON * METRE / 1000,
        "пуд·фут": POOD * 12 * INCH,
        "kip*ft kip-ft kipft ft-kips": 1000 * POUND * FOOT,
        "lb*in in-lb lbf·in inlb": POUND * INCH,
        "lbft ft.lbs": POUND * FOOT,
    }
) | {"kN m": 1000 * NEWTON * METRE}
PER_AREA = spelled(
    {
        "kg/cm2 kg/cm² kg/cm^2 kg/cm**2 kg/qcm kg/cm/cm кгс/см²": 1,
        "t/m2 t/qm": 1000 / METRE**2,
        "N/mm2 MN/m2": 1_000_000 * PASCAL,
        "kN/m²": 1000 * PASCAL,
    }
) | {"пуд/кв. дюйм": POOD / INCH**2, "funt/sq ft": POOD / 40 / (12 * INCH) ** 2}
PER_LENGTH = {
    "kg/m": 1 / METRE,
    "kg/mb": 1 / METRE,
    "kg/lfd. m": 1 / METRE,
    "кг/пог. м": 1 / METRE,
    "kN/m": 1000 * NEWTON / METRE,
    "пуд/пог. саж": POOD / SAZHEN,
    "lb/ft": POUND / FOOT,
    "plf": POUND / FOOT,
    "klf": 1000 * POUND / FOOT,
}
PER_VOLUME = spelled({"kg/m3 kg/m³ kg/cbm": 1, "t/m3": 1000}) | {
    "пуд/куб. саж": POOD * (METRE / SAZHEN) ** 3,
    "funt/cu ft": POOD / 40 * (METRE / (12 * INCH)) ** 3,
    "lb/ft3": POUND * (METRE / FOOT) ** 3,
    "pcf": POUND * (METRE / FOOT) ** 3,
}


def read_back(units, amount, member, pick, expected=None):
    """The same amount, written in each unit, gives the same figure."""
    cases = [
        (member(f"{amount / size:.11e} {name}"), amount if expected is None else expected)
        for name, size in units.items()
    ]
    assert_each(FRANCE, pick, cases, rel=1e-8)


def test_no_unit_is_without_its_definition_here():
    design(beam())
    # The readers' table is internal, so it is found by what it holds.
    modules = [module for name, module in sys.modules.items() if name.startswith("zelbet.")]
    tables = [
        each
        for module in modules
        for each in vars(module).values()
        if isinstance(each, dict) and "sazhen" in each
    ]
    defined = {name.lower() for name in LENGTHS | AREAS | FORCES | STRESSES | ANGLES}
    defined |= {"plf", "klf", "pcf"}
    assert {name for table in tables for name in table} == defined


def test_lengths():
    def member(text):
        return slab(section={"width": text, "depth": "20 cm"})

    read_back(LENGTHS, 120, member, figure("effective_width"))


def test_areas():
    def member(text):
        return slab(bars=[{"area": text, "depth": "10 cm"}], forces=forces(axial=-6000))

    read_back(AREAS | {"кв. дюйм": INCH**2, "mm²": 0.01}, 8, member, value("steel-tension"), 750)


def test_second_moments():
    # A rolled section alone under tension and a moment: σ = N / F + M · 5 / J.
    def member(text):
        rolled = {"area": "30 cm2", "depth": "10 cm", "height": "10 cm", "inertia": text}
        return slab(bars=[rolled], forces=forces(1000, -30_000))

    units = {"cm4": 1, "cm⁴": 1, "mm^4": 0.1**4, "in4": INCH**4}
    read_back(units, 500, member, value("steel-tension"), 1010)


@pytest.mark.parametrize(("key", "units"), [("shear", FORCES), ("moment", PRODUCTS)])
def test_forces_and_moments(key, units):
    read_back(units, 5000, lambda text: beam(forces={key: text}), figure(key))


def test_stresses():
    def member(text):
        return beam(allowable={"steel": text})

    read_back(STRESSES | PER_AREA, 900, member, limit("steel-tension"))


def test_loads_per_length():
    def member(text):
        return beam(span="5 m", loads={"dead": text, "own_weight": False})

    read_back(PER_LENGTH, 7, member, figure("line_load"))


def test_weights_per_volume():
    cases = [
        (beam(concrete={"cement": f"{400 / size:.11e} {name}"}), 400)
        for name, size in PER_VOLUME.items()
    ]
    assert_each(AUSTRIA, value("least-cement"), cases, rel=1e-8)


def test_angles():
    # Thullie (1915), § 45: τ = (Q − M tan α / h) / (7/8 b h).
    def member(text):
        return slab(haunch=text, forces=forces(124_000, shear=6200))

    tau = (6200 - 124_000 * math.tan(0.3) / 17) / (7 / 8 * 100 * 17)
    read_back(ANGLES, 0.3, member, value("shear"), tau)
