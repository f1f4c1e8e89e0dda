"""Random members with their steel as a survey gives it."""

from builders import CONCRETE, section


def found_member(chance, left_open=False):
    """With `left_open`, something is left for sizing."""
    member = chance.choice([_beam, _beam, _beam, _column, _slab])(chance)
    if left_open:
        _leave_open(member, chance)
    return {"name": "M", "concrete": CONCRETE} | member


def _layer(chance, count, sizes=(16, 18, 20), **more):
    sign = chance.choice(["ø", "□", " sq "])
    layer = {
        "bars": f"{count}{sign}{chance.choice(sizes)}",
        "cover": f"{chance.randint(15, 35)} mm",
    }
    return layer | ({"loss": f"{chance.randint(1, 30)} %"} if chance.random() < 0.4 else {}) | more


def _stirrups(chance):
    size = chance.choice([{"diameter": "8 mm"}, {"flat": "30 x 2 mm"}])
    known = {"legs": chance.choice([2, 4]), "spacing": "15 cm"} | size
    return chance.choice([known, known | {"loss": "20 %"}, "unknown"])


def _beam(chance):
    tee = section(110, 55, 30, 10) | {"sides": chance.choice([1, 2])}
    member = {
        "type": "beam",
        "section": chance.choice([section(30, 55), tee]),
        "bars": [_layer(chance, 5), _layer(chance, 2, (12,), face="top")],
        "stirrups": _stirrups(chance),
    }
    scheme = chance.choice(["forces", "span", "spans", "portal", "overhang"])
    if chance.random() < 0.4:
        bent = {"bars": chance.choice(["1ø16", "1□16"]), "spacing": "50 cm"}
        placed = bent if scheme == "forces" else bent | {"length": "1 m"}
        member["bent_bars"] = chance.choice([bent, placed, "unknown"])
    if scheme == "forces":
        return member | {"forces": {"moment": "4 t*m", "shear": f"{chance.randint(2, 9)} t"}}
    member |= {"loads": {"live": f"{chance.randint(5, 22)}00 kg/m"}}
    if scheme == "span":
        return member | {"span": "5 m", "anchorage": {"hook": "round", "bars": "3□16"}}
    member["support_bars"] = chance.choice([[_layer(chance, 5)], "unknown"])
    if scheme == "portal":
        column = {key: _column(chance, "square")[key] for key in ("section", "bars", "ties")}
        return member | {
            "span": "5 m",
            "portal": {"height": "3 m", "feet": "hinged", "column": column},
        }
    if scheme == "overhang":
        return member | {"spans": ["5 m", "1.5 m"], "ends": ["simple", "free"]}
    return member | {"spans": ["5 m", "4 m"], "at": {"span-2": {"stirrups": _stirrups(chance)}}}


def _column(chance, shape=None):
    side = _layer(chance, 3)
    outline, bars = section(35, 35), [side, side | {"face": "top"}]
    if (shape or chance.choice(["round", "square"])) == "round":
        outline, bars = {"shape": "round", "diameter": "40 cm"}, [_layer(chance, 8)]
    return {
        "type": "column",
        "section": outline,
        "bars": bars,
        "ties": chance.choice([{"diameter": "7 mm", "spacing": "20 cm"}, "unknown"]),
        "length": "3.5 m",
        "forces": {"axial": f"{chance.randint(15, 40)} t"}
        | chance.choice([{}, {"moment": "1 t*m"}]),
    }


def _slab(chance):
    def spaced():
        return {"bars": f"{chance.choice('ø□')}10 @ 10 cm", "cover": "1 cm"}

    member = {"type": "slab", "section": section(100, 14), "bars": [spaced()], "span": "3 m"}
    two_way = {"cross_span": "3.5 m", "cross_bars": [spaced() | {"loss": "5 %"}]}
    return member | {"loads": {"live": "300 kg/m2"}} | chance.choice([{}, two_way])


def _leave_open(member, chance):
    what = chance.choice([{"depth"}, {"bars"}, {"depth", "bars"}])
    if "depth" in what:
        kept = member["section"].items()
        member["section"] = {key: size for key, size in kept if key not in ("depth", "diameter")}
    for key in ("bars", "support_bars", "cross_bars") if "bars" in what else ():
        if isinstance(member.get(key), list):
            member[key] = [
                {k: each[k] for k in ("cover", "face") if k in each} for each in member[key]
            ]
    if chance.random() < 0.6:
        member.pop("stirrups", None)
        member.pop("ties", None)
