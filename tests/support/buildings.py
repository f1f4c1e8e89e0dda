"""Buildings whose members carry one another, made at random."""

from builders import AUSTRIA, CONCRETE, design, layer, section

import zelbet

GAMMA = 0.0024
"""kg/cm³"""
_STEEL = {"stirrups": {"legs": 2, "diameter": "8 mm", "spacing": "15 cm"}, "concrete": CONCRETE}


def results_by_name(*members, code=AUSTRIA):
    return {each.member: each for each in zelbet.check(design(*members), code)}


def floor_slab(name="P", depth=10, **keys):
    return {
        "name": name,
        "type": "slab",
        "concrete": CONCRETE,
        "section": section(100, depth),
        "bars": [layer("ø10 @ 12 cm", depth - 1.5), layer("ø10 @ 12 cm", 1.5)],
        "loads": {"dead": "108 kg/m2", "live": "400 kg/m2"},
        **({} if "spans" in keys else {"span": "2 m"}),
    } | keys


def carrying_beam(name, *carries, shape=(200, 45, 25, 10), **keys):
    return {
        "name": name,
        "type": "beam",
        "section": section(*shape),
        "bars": [layer("4ø22", shape[1] - 4), layer("4ø22", 4)],
        "carries": list(carries),
        **_STEEL,
        **({} if "spans" in keys else {"span": "5 m"}),
    } | keys


def carrying_column(name, *carries, side=35, **keys):
    return {
        "name": name,
        "type": "column",
        "concrete": CONCRETE,
        "section": section(side, side),
        "bars": [layer("2ø20", 3.7), layer("2ø20", side - 3.7)],
        "ties": {"diameter": "7 mm", "spacing": "20 cm"},
        "length": "4 m",
        "carries": list(carries),
    } | keys


def of(member, support=None, **keys):
    return {"member": member} | ({"support": support} if support else {}) | keys


def random_building(rng):
    """Every support of every member is carried once. Also all its dead and live load, in kg.

    A slab spans across ribs, which rest on a girder at each of their supports. Each girder has
    its own columns, storey on storey. The members come in any order.
    """

    def spans(least, most):
        usual = rng.randrange(least, most, 10)
        return [usual + rng.choice([0, 0, 20]) for _ in range(rng.randint(1, 2))]

    def typed(lengths):
        return [f"{each} cm" for each in lengths]

    bays, along = spans(150, 250), spans(400, 600)
    ribs = [0, *(sum(bays[: i + 1]) for i in range(len(bays)))]
    girder = ribs[-1] + 100
    members, dead, live = [], 0.0, 0.0
    for storey in range(rng.randint(1, 2)):
        depth, screed, load = rng.randint(8, 14), rng.randint(1, 6), rng.randrange(200, 700, 50)
        build_up = [
            {"name": "Screed", "thickness": f"{screed} cm", "weight": "2000 kg/m3"},
            {"name": "Plaster", "load": "20 kg/m2"},
        ]
        loads = {"dead": build_up, "live": f"{load} kg/m2"}
        loading = rng.choice(["static", "vibration", "impact"])
        slab = f"P{storey}"
        members.append(floor_slab(slab, depth, spans=typed(bays), loads=loads, loading=loading))
        area = sum(bays) * sum(along)
        dead += area * (GAMMA * depth + 0.002 * screed + 0.002)
        live += area * load / 1e4
        for i in range(len(ribs)):
            web, height = rng.randint(20, 30), rng.randint(40, 55)
            keys = {"shape": (150, height, web, depth), "spans": typed(along), "rib_spacing": "2 m"}
            members.append(carrying_beam(f"B{storey}{i}", of(slab, i + 1), **keys))
            dead += GAMMA * web * (height - depth) * sum(along)
        for j in range(len(along) + 1):
            on_it = [of(f"B{storey}{i}", j + 1, at=f"{x + 40} cm") for i, x in enumerate(ribs)]
            wall = rng.choice([0, 3])
            keys = {"shape": (40, 80), "span": f"{girder} cm", "loads": {"dead": f"{wall} kg/cm"}}
            members.append(carrying_beam(f"G{storey}{j}", *on_it, **keys))
            dead += (GAMMA * 40 * 80 + wall) * girder
            for end in 1, 2:
                arm = rng.choice([{}, {"eccentricity": f"{rng.randint(-15, 15)} cm"}])
                above = [of(f"S{storey - 1}{j}{end}")] if storey else []
                height = rng.choice([None, 330])
                keys = {"height": f"{height} cm"} if height else {}
                entries = of(f"G{storey}{j}", end, **arm), *above
                members.append(carrying_column(f"S{storey}{j}{end}", *entries, **keys))
                dead += GAMMA * 35 * 35 * (height or 400)
    rng.shuffle(members)
    return members, dead, live
