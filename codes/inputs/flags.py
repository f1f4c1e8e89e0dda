"""The inputs that say what kind of member, and which place of it, a station is."""

from functools import partial
from operator import attrgetter, is_

from ...designs.along.reinforcement import changes_along
from ...designs.model.unknown import UNKNOWN
from ...mechanics.statics.seek import Seek
from . import facts
from .input import Input, has_key, key_is, of_cut
from .lookup import Lookup

FLAGS = {
    **{kind: key_is("type", kind) for kind in ("slab", "beam", "column")},
    **{loading: key_is("loading", loading) for loading in ("static", "vibration", "impact")},
    **{shape: key_is("section.shape", shape) for shape in ("round", "octagon")},
    **{
        analysis: key_is("analysis", analysis)
        for analysis in ("simplified", "frame", "huber", "danusso")
    },
    "bridge": key_is("structure", "bridge"),
    "exposed": key_is("exposed"),
    "arch": key_is("arch"),
    "deformed": key_is("steel.deformed"),
    "lime_mortar": key_is("wall", "lime-mortar"),
    "square_hook": key_is("anchorage.hook", "square"),
    "round_hook": key_is("anchorage.hook", "round"),
    "own_weight": key_is("loads.own_weight"),
    "tee": has_key("section.flange"),
    "edge_beam": key_is("section.sides", 1),
    **{
        f"{key}_unknown": Input(Lookup(key, partial(is_, UNKNOWN)))
        for key in ("stirrups", "bent_bars", "ties", "support_bars")
    },
    "by_loads": has_key("loads"),
    "point_loads": Input(Lookup("loads", lambda loads: bool(loads and not loads.uniform))),
    "concentrated": Input(
        Lookup("loads", lambda loads: bool(loads and (loads.points or loads.vehicle)))
    ),
    "vehicle": has_key("loads.vehicle"),
    "held_down": Input(Lookup("held_down", lambda held: held or None), key="held_down"),
    "test_points": has_key("load_test.points"),
    "two_way": has_key("cross_span"),
    "reinforced": Input(lambda s: bool(s.steel)),
    "rolled": Input(lambda s: any(row.layer.height for row in s.steel)),
    "loose_bars": Input(lambda s: any(not row.layer.height for row in s.steel)),
    "steel_varies": Input(lambda s: bool(s.member.loads) and changes_along(s.member)),
    "bars_end": Input(lambda s: bool(s.bent_up) or any(row.ends for row in s.steel)),
    "lapped_i": Input(lambda row: row.source == "span", layered=True),
    "first": of_cut(attrgetter("first")),
    "simple_span": Input(lambda s: facts.single_span(s) and "free" not in s.member.ends),
    "single_span": Input(facts.single_span),
    "cantilever": Input(lambda s: bool(s.member.loads) and not facts.span_count(s)),
    "portal": has_key("portal"),
    "fixed_feet": key_is("portal.feet", "fixed"),
    "side_loads": Input(Lookup("portal", lambda frame: bool(frame and (frame.wind or frame.push)))),
    "continuous": Input(lambda s: facts.span_count(s) > 1),
    "fixed_ends": Input(lambda s: "fixed" in s.member.ends),
    "overhang": Input(lambda s: "free" in s.member.ends),
    "in_span": of_cut(lambda c: c.location.kind == "span" and not c.location.reversed),
    "at_support": of_cut(lambda c: c.location.kind == "support" and not c.location.reversed),
    "hogs": of_cut(lambda c: c.location.sense < 0),
    "most_axial": of_cut(lambda c: c.location.kind == "column-axial"),
    "most_shear": of_cut(lambda c: c.seek == Seek.SHEAR),
    "at_fixed_end": of_cut(attrgetter("at_fixed_end")),
    "deflects": of_cut(lambda c: c.stands_for is not None),
    "tested": of_cut(attrgetter("tested")),
}
