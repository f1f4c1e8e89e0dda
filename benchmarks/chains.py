"""Members in chains five deep, and the same members with their loads typed in."""

import random

import yaml

import zelbet

_CONCRETE = {"cement": "470 kg/m3", "strength": "210 kg/cm2"}
_STIRRUPS = {"legs": 2, "diameter": "8 mm", "spacing": "15 cm"}


def chains(count):
    """Each is a slab, a rib, a girder and two columns, with sizes of its own."""
    chance, members = random.Random(1), []
    for i in range(count // 5):
        bay, slab, rib, girder, side = (
            round(chance.uniform(*each), 1)
            for each in ((180, 240), (9, 13), (40, 55), (70, 90), (35, 45))
        )
        column = {
            "type": "column",
            "section": {"width": f"{side} cm", "depth": f"{side} cm"},
            "bars": [_layer("2ø22", 4), _layer("2ø22", side - 4)],
            "ties": {"diameter": "7 mm", "spacing": "20 cm"},
            "length": "4 m",
        }
        members += [
            {
                "name": f"P{i}",
                "type": "slab",
                "section": {"width": "100 cm", "depth": f"{slab} cm"},
                "bars": [_layer("ø10 @ 12 cm", slab - 1.5)],
                "span": f"{bay} cm",
                "loads": {"dead": "100 kg/m2", "live": f"{chance.randint(200, 600)} kg/m2"},
            },
            {
                "name": f"B{i}",
                "type": "beam",
                "section": {
                    "width": f"{bay} cm",
                    "depth": f"{rib} cm",
                    "web": "25 cm",
                    "flange": f"{slab} cm",
                },
                "bars": [_layer("4ø22", rib - 4)],
                "stirrups": _STIRRUPS,
                "span": "5 m",
                "rib_spacing": f"{bay} cm",
                "carries": [{"member": f"P{i}", "support": 1, "times": 2}],
            },
            {
                "name": f"G{i}",
                "type": "beam",
                "section": {"width": "40 cm", "depth": f"{girder} cm"},
                "bars": [_layer("6ø28", girder - 4)],
                "stirrups": _STIRRUPS,
                "span": "6 m",
                "carries": [{"member": f"B{i}", "support": 1, "times": 2, "at": ["2 m", "4 m"]}],
            },
            column | {"name": f"S{i}", "carries": [{"member": f"G{i}", "support": 1, "times": 2}]},
            column | {"name": f"T{i}", "carries": [{"member": f"S{i}", "times": 2}]},
        ]
    return members


def _layer(bars, depth):
    return {"bars": bars, "depth": f"{depth:.1f} cm"}


def typed_in(members):
    results = zelbet.check(zelbet.Design(concrete=_CONCRETE, members=members), "austria-1911")
    return [_typed(member, each.to_dict()) for member, each in zip(members, results, strict=True)]


def _typed(member, result):
    own = {key: value for key, value in member.items() if key != "carries"}
    if "carries" not in member:
        return own
    if member["type"] == "column":
        return own | {"forces": {"axial": f"{result['values']['axial']:.2f} kg"}}
    (carried,) = result["carried"]
    if "at" in carried:
        forces = {key: f"{carried[key]:.2f} kg" for key in ("dead", "live")}
        return own | {"loads": {"points": [{"at": f"{at} cm"} | forces for at in carried["at"]]}}
    dead, live = result["values"]["line_load"] - carried["live"], carried["live"]
    loads = {"dead": f"{dead:.4f} kg/cm", "live": f"{live:.4f} kg/cm", "own_weight": False}
    return own | {"loads": loads}


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data):
        return True


def write_design(path, members):
    keys = {"concrete": _CONCRETE, "members": members}
    path.write_text(yaml.dump(keys, Dumper=_Dumper, allow_unicode=True), encoding="utf-8")
    return path
