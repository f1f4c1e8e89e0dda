"""Members to start from, and short ways to check them."""

from pathlib import Path

import zelbet

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
LAYERS = [
    "locales",
    "mechanics",
    "designs",
    "codes",
    "working",
    "checks",
    "sizing",
    "capacity",
    "reports",
    "cli",
]
AUSTRIA, PRUSSIA, RUSSIA, FRANCE = CODES = (
    "austria-1911",
    "prussia-1907",
    "russia-1911",
    "france-1906",
)
LANGUAGES = "en", "pl", "ru", "de"
CONCRETE = {"cement": "350 kg/m3", "strength": "180 kg/cm2", "strength_90d": "200 kg/cm2"}


def layer(bars, depth):
    """`bars` is notation such as 4ø30, or an area in cm²."""
    steel = {"bars": bars} if isinstance(bars, str) else {"area": f"{float(bars)!r} cm2"}
    return steel | {"depth": f"{float(depth)!r} cm"}


def section(width, depth, web=None, flange=None):
    sizes = {"width": width, "depth": depth, "web": web, "flange": flange}
    return {key: f"{float(size)!r} cm" for key, size in sizes.items() if size}


def forces(moment=None, axial=None, shear=None):
    given = ("moment", moment, "kg*cm"), ("axial", axial, "kg"), ("shear", shear, "kg")
    return {key: f"{value:.12e} {unit}" for key, value, unit in given if value is not None}


def _member(usual, changes):
    if "loads" in changes:
        usual = usual | {"forces": None}
    return {key: value for key, value in (usual | changes).items() if value is not None}


def beam(**changes):
    """Thullie's T-beam of § 21. A change to None removes the key."""
    usual = {
        "name": "B1",
        "type": "beam",
        "concrete": CONCRETE,
        "section": section(150, 42, 27, 10),
        "bars": [layer("4ø30", 39)],
        "forces": forces(800_000),
    }
    return _member(usual, changes)


def slab(**changes):
    """Thullie's slab of § 19."""
    usual = {
        "name": "P1",
        "type": "slab",
        "concrete": CONCRETE,
        "section": section(100, 20),
        "bars": [layer("9ø11", 17)],
        "forces": forces(124_000),
    }
    return _member(usual, changes)


def column(**changes):
    """Thullie's column of § 50."""
    usual = {
        "name": "S1",
        "type": "column",
        "concrete": {"cement": "470 kg/m3", "strength": "200 kg/cm2", "strength_90d": "200 kg/cm2"},
        "section": section(30, 30),
        "bars": [layer("2ø20", 2.5), layer("2ø20", 27.5)],
        "length": "4 m",
        "ties": {"diameter": "7 mm", "spacing": "25 cm"},
        "forces": forces(axial=30_000),
    }
    return _member(usual, changes)


def design(*members, **keys):
    return zelbet.Design(members=list(members), **keys)


def result(member, code=AUSTRIA):
    return zelbet.check(design(member), code)[0]


def checked(member, check, code=AUSTRIA, location=None):
    """One check of a member, or None if it does not apply."""
    found = (c for c in result(member, code).checks if (c.id, c.location) == (check, location))
    return next(found, None)
