"""Seeded schedules: a survey of slabs, T-beams and columns, and T-beams over three spans."""

import csv
import math
import random
from itertools import cycle

HEADER = [
    *("name", "type", "width [cm]", "depth [cm]", "web [cm]", "flange [cm]", "bars"),
    *("bar depth [cm]", "top bars", "top bar depth [cm]", "moment [t*m]", "shear [t]", "axial [t]"),
    *("span [m]", "live [kg/m2]", "length [m]", "cement [kg/m3]", "strength [kg/cm2]"),
]


def write_survey(path, count):
    chance, kinds = random.Random(count), cycle([_slab, _beam, _column])
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, HEADER)
        writer.writeheader()
        for i in range(count):
            concrete = {
                "cement [kg/m3]": chance.choice([280, 350, 470]),
                "strength [kg/cm2]": chance.randint(150, 260),
            }
            writer.writerow({"name": f"M{i}"} | next(kinds)(chance) | concrete)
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


def write_beams(path, count):
    with path.open("w", newline="", encoding="utf-8") as file:
        rows = three_span_beams(count)
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    return path


def three_span_beams(count):
    """Rows of a schedule. No two share their spans, section, depths, loads or strengths."""
    chance = random.Random(count)
    return [{"name": f"B{i}"} | _three_span_beam(chance) for i in range(count)]


def _three_span_beam(chance):
    """Proportioned by rules of thumb, with a margin that varies, so that some fail."""

    def between(low, high):
        return round(chance.uniform(low, high), 5)

    usual = between(4, 6.5)
    spans = [between(0.88 * usual, 1.12 * usual) for _ in range(3)]
    ribs, flange, web = between(1.5, 2.4), between(9, 13), between(28, 38)
    dead, live, strength = between(50, 150), between(250, 600), between(200, 280)
    load = (dead + live + 24 * flange) * ribs / 100 + 0.0024 * web * 45  # kg/cm
    moment = load * (100 * max(spans)) ** 2 / 10
    depth = round(math.sqrt(moment / (5.5 * web)) * between(0.95, 1.35) + 4, 5)
    area = moment / (1000 * 0.87 * (depth - 4)) * between(0.95, 1.4)

    def bars(share):
        count = chance.randint(4, 6)
        return f"{count}ø{math.ceil(10 * math.sqrt(4 * share * area / (math.pi * count)))}"

    return {
        "type": "beam",
        "width [cm]": round(100 * ribs, 3),
        "depth [cm]": depth,
        "web [cm]": web,
        "flange [cm]": flange,
        "bars": bars(0.9),
        "bar depth [cm]": round(depth - between(3.5, 4.5), 5),
        "top bars": f"2ø{chance.randint(14, 20)}",
        "top bar depth [cm]": between(3.5, 4.5),
        "support bars": bars(1.15),
        "support bar depth [cm]": between(3.5, 4.5),
        "support bottom bars": f"{chance.randint(2, 4)}ø{chance.randint(16, 22)}",
        "support bottom bar depth [cm]": round(depth - between(3.5, 4.5), 5),
        "stirrups": f"4ø{chance.randint(8, 10)} @ {between(9, 15)} cm",
        "spans [m]": " + ".join(map(str, spans)),
        "rib spacing [m]": ribs,
        "dead [kg/m2]": dead,
        "live [kg/m2]": live,
        "cement [kg/m3]": between(350, 500),
        "strength [kg/cm2]": strength,
        "strength 90d [kg/cm2]": between(1.1 * strength, 1.25 * strength),
    }
