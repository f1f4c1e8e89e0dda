"""Members at the edges of what a design may hold, for the layout of figures."""

from builders import beam, column, forces, layer, section, slab

_UNIFORM = {"dead": "300 kg/m", "live": "900 kg/m"}
_BARS = [layer("4ø20", 46), layer("2ø12", 4)]
_STIRRUPS = {"legs": 2, "diameter": "8 mm", "spacing": "20 cm"}


def _beam(name, **changes):
    return beam(**{"name": name, "section": section(30, 50), "bars": _BARS} | changes)


def _frame(name, span, height, **changes):
    post = {"section": section(30, 40), "bars": [layer("3ø20", 4), layer("3ø20", 36)]}
    portal = {"height": height, "feet": "fixed", "column": post, "wind": "120 kg/m"}
    portal["push"] = {"force": "1 t", "at": "1.5 m"}
    return _beam(name, span=span, portal=portal, **{"loads": _UNIFORM} | changes)


def extreme_members():
    points = [{"at": f"{20 + 19 * i} cm", "dead": "123.4 kg", "live": "2 t"} for i in range(30)]
    close = [{"at": f"{i} cm", "live": "12345 kg", "dead": "1 t"} for i in (0, 1, 2, 599, 600)]
    patches = [
        {"from": f"{i} cm", "to": f"{i + 35} cm", "live": "1 t/m"} for i in range(0, 200, 25)
    ]
    train = {"axles": ["12.5 t"] * 12, "gaps": ["1.35 m"] * 11}
    many = [layer("2ø10", 3 + 1.5 * i) for i in range(30)]
    places = {f"span-{i}": {"bars": [layer(f"{i}ø12", 46)]} for i in range(2, 9)}
    hooped = {
        "section": {"shape": "octagon", "diameter": "40 cm"},
        "bars": [{"bars": "8ø16", "ring": "32 cm"}],
        "spiral": {"diameter": "8 mm", "pitch": "5 cm", "core": "35 cm"},
        "capacity": {"cast_iron": {"diameter": "15 cm", "wall": "2 cm"}},
    }
    rolled = {"area": "33 cm2", "height": "20 cm", "inertia": "2140 cm4", "depth": "25 cm"}
    return [
        _beam(
            "20 spans",
            spans=[f"{425 + 85 * (i % 3)} cm" for i in range(20)],
            support_bars=[layer("4ø20", 4) | {"reach": "140 cm"}],
            stirrups=_STIRRUPS | {"near_supports": {"spacing": "8 cm", "length": "1 m"}},
            at=places,
            loads=_UNIFORM,
        ),
        _beam("uneven", spans=["12 cm", "30 m", "15 cm", "20 cm", "9 m"], loads=_UNIFORM),
        _beam("30 points", span="6 m", loads=_UNIFORM | {"points": points}),
        _beam("close points", span="6 m", loads={"points": close}),
        _beam("patches", span="6 m", loads={"patches": patches}),
        _beam("train", span="4 m", loads={"vehicle": train}),
        _beam("30 layers", bars=many, span="6 m", loads=_UNIFORM),
        _beam("no load", span="6 m", loads={"own_weight": False, "dead": "0 kg/m"}),
        _beam("no bars", bars=[], span="2 m", loads=_UNIFORM),
        _beam("rolled", bars=[rolled], span="5 m", loads=_UNIFORM, stirrups=_STIRRUPS),
        _beam("huge", section=section(2000, 400, 60, 20), bars=[layer(300, 390)]),
        _beam(
            "wall", section=section(8, 400), bars=[layer("1ø20", 390)], span="1 m", loads=_UNIFORM
        ),
        _frame("tower", "1.5 m", "12 m"),
        _frame("shed", "30 m", "1.6 m", loads={"points": close[:3]}),
        slab(
            name="tiny", section=section(5, 2), bars=[layer("1ø3", 1.5)], span="9 m", loads=_UNIFORM
        ),
        slab(
            name="strip",
            cross_bars=[layer("ø8 @ 12.5 cm + ø10 @ 12.5 cm", 16)],
            span="0.5 m",
            cross_span="12 m",
            loads={"live": "300 kg/m2", "points": [{"at": "20 cm", "live": "1 t"}]},
        ),
        column(name="cored", ties=None, **hooped),
        column(name="eccentric", forces=forces(-900_000, 2_000_000), length="30 m"),
    ]
