"""Seeded members of every kind, for property tests."""

import random

from builders import beam, column, forces, layer, section, slab


def random_members(count, seed):
    chance = random.Random(seed)
    makers = _by_forces, _by_loads, _slab, _column, _column
    members = (makers[i % len(makers)](chance) | _setting(chance) for i in range(count))
    return [member | {"name": f"M{i}"} for i, member in enumerate(members)]


def _setting(chance):
    concrete = chance.choice(
        [
            {"cement": "470 kg/m3", "strength": "220 kg/cm2", "tensile_strength": "24 kg/cm2"},
            {"cement": "350 kg/m3"},
            {"strength_90d": "260 kg/cm2"},
            {"mix": "1:4", "strength": "190 kg/cm2"},
        ]
    )
    return {
        "concrete": concrete,
        "exposed": chance.random() < 0.4,
        "loading": chance.choice(["static", "vibration", "impact"]),
        "structure": "bridge" if chance.random() < 0.15 else "building",
    }


def _beam_section(chance):
    depth, web = chance.randint(40, 90), chance.randint(25, 45)
    shape = (
        section(web * 4, depth, web, chance.randint(5, 16))
        if chance.random() < 0.6
        else section(web, depth)
    )
    bars = [layer(f"{chance.randint(3, 5)}ø{chance.randint(16, 30)}", depth - 4.3)]
    bars.append(layer(f"{chance.randint(2, 5)}ø{chance.randint(12, 26)}", 3.9))
    stirrups = {"legs": chance.choice([2, 4]), "diameter": "8 mm", "spacing": "14 cm"}
    return {"section": shape, "bars": bars, "stirrups": stirrups if chance.random() < 0.7 else None}


def _by_forces(chance):
    axial = chance.choice([None, None, chance.uniform(-4e4, 6e4), chance.uniform(-2e3, 2e3)])
    moment = chance.choice([1, 1, -1, 0.02]) * chance.uniform(1e5, 9e5)
    given = forces(moment, axial, chance.choice([None, chance.uniform(-9e3, 9e3)]))
    haunch = "15 deg" if chance.random() < 0.15 else None
    return beam(**_beam_section(chance), forces=given, span="7 m", length="5 m", haunch=haunch)


def _by_loads(chance):
    spans = [f"{chance.randint(300, 700)} cm" for _ in range(chance.choice([1, 1, 2, 4]))]
    loads = {"dead": "90 kg/m2", "live": f"{chance.choice([200, 500, 1200])} kg/m2"}
    if chance.random() < 0.4:
        loads["points"] = [
            {"live": "1.5 t", "dead": "400 kg", "at": f"{chance.randint(20, 290)} cm"}
        ]
    return beam(
        **_beam_section(chance),
        spans=spans,
        loads=loads,
        rib_spacing="1.8 m",
        ends=chance.choice(["simple", "simple", "fixed", "cantilever"]),
        analysis=chance.choice(["elastic", "elastic", "simplified", "frame"]),
        anchorage={"hook": chance.choice(["none", "round", "square"]), "length": "45 cm"},
    )


def _slab(chance):
    loads = {"dead": "50 kg/m2", "live": f"{chance.randint(150, 900)} kg/m2"}
    if chance.random() < 0.3:
        loads |= {"points": [{"live": "1 t", "at": "1 m"}], "fill": "15 cm", "contact": "10 cm"}
    across = {
        "cross_span": f"{chance.randint(200, 480)} cm",
        "cross_bars": [layer("ø8 @ 12 cm", 13.2)],
        "analysis": chance.choice(["elastic", "elastic", "huber", "danusso"]),
    }
    keys = across if chance.random() < 0.5 else {}
    bars = [layer(f"ø10 @ {chance.randint(8, 14)} cm", 14.2)]
    return slab(section=section(100, 16), bars=bars, span="2.8 m", loads=loads, **keys)


def _column(chance):
    size, shape = chance.randint(28, 55), chance.choice(["round", "octagon", None, None])
    thickness = chance.choice([10, 16, 22, 34])
    if shape:
        keys = {
            "section": {"shape": shape, "diameter": f"{size} cm"},
            "bars": [{"bars": f"{chance.randint(5, 8)}ø{thickness}", "ring": f"{size - 8} cm"}],
        }
        if chance.random() < 0.5:
            keys["spiral"] = {"diameter": "8 mm", "pitch": "5 cm", "core": f"{size - 4} cm"}
    else:
        lower = layer(f"{chance.choice([2, 2, 3])}ø{thickness}", size - 4)
        keys = {"section": section(32, size), "bars": [layer(f"2ø{thickness}", 4), lower]}
    axial = chance.uniform(5e3, 4e4)
    moment = chance.choice([0, 0.05, -0.12, 0.4, -0.9]) * axial * size
    shear = chance.choice([None, None, 1500])
    return column(
        **keys, forces=forces(moment, axial, shear), length=f"{chance.randint(250, 900)} cm"
    )
