"""Seeded schedules of slabs, T-beams and columns, nearly all different."""

import csv
import random

HEADER = [
    *("name", "type", "width [cm]", "depth [cm]", "web [cm]", "flange [cm]", "bars"),
    *("bar depth [cm]", "top bars", "top bar depth [cm]", "moment [t*m]", "shear [t]", "axial [t]"),
    *("span [m]", "live [kg/m2]", "length [m]", "cement [kg/m3]", "strength [kg/cm2]"),
]


def write_survey(path, count):
    chance = random.Random(count)
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, HEADER)
        writer.writeheader()
        for i in range(count):
            concrete = {
                "cement [kg/m3]": chance.choice([280, 350, 470]),
                "strength [kg/cm2]": chance.randint(150, 260),
            }
            writer.writerow({"name": f"M{i}"} | (_slab, _beam, _column)[i % 3](chance) | concrete)
    return path


def _slab(chance):
    depth = chance.randint(100, 220) / 10
    return {
        "type": "slab",
        "width [cm]": 100,
        "depth [cm]": depth,
        "bars": f"ø{chance.randint(8, 14)} @ {chance.randint(7, 15)} cm",
        "bar depth [cm]": f"{depth - 2:.1f}",
        "span [m]": chance.randint(150, 400) / 100,
        "live [kg/m2]": chance.randint(150, 900),
    }


def _beam(chance):
    depth = chance.randint(350, 900) / 10
    return {
        "type": "beam",
        "width [cm]": chance.randint(100, 220),
        "depth [cm]": depth,
        "web [cm]": chance.randint(25, 40),
        "flange [cm]": chance.randint(8, 15),
        "bars": f"{chance.randint(3, 6)}ø{chance.randint(16, 32)}",
        "bar depth [cm]": f"{depth - 4:.1f}",
        "moment [t*m]": chance.randint(200, 2000) / 100,
        "shear [t]": chance.randint(100, 600) / 100,
    }


def _column(chance):
    depth, bars = chance.randint(28, 60), f"{chance.randint(2, 4)}ø{chance.randint(16, 28)}"
    return {
        "type": "column",
        "width [cm]": chance.randint(28, 50),
        "depth [cm]": depth,
        "bars": bars,
        "bar depth [cm]": depth - 4,
        "top bars": bars,
        "top bar depth [cm]": 4,
        "moment [t*m]": chance.choice([0, chance.randint(10, 400) / 100]),
        "axial [t]": chance.randint(100, 600) / 10,
        "length [m]": chance.randint(280, 600) / 100,
    }
