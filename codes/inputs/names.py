"""The names by which a formula reads a member, in kg and cm."""

import math
from collections.abc import Callable
from functools import partial
from operator import attrgetter, eq
from typing import Any, Literal, NamedTuple

from ...designs.along.reinforcement import changes_along
from ...designs.along.rows import clear_gap, edge_distance, lateral_inertia, tightest_level
from ...designs.along.stations import Station, clear_spans, inner_spans, spans
from ...designs.notation.bars import Bars
from ...designs.notation.units import Kind, Measure
from ...locales import N_
from ...mechanics.statics.seek import Seek
from . import facts
from .lookup import Lookup

Reader = Callable[[Any], Any]
KG_M3_PER_KG_CM3 = 1e6


class Input(NamedTuple):
    """`read` takes a section's reinforcement, or a row of it if `layered`. None means "not given".

    If it is `of` a cut it takes that, and if it is of the spans it lists a member's lengths.
    `key` is what the design file must add when it is not. An input without `text` is a flag.
    Below, `s` is the reinforcement of a section, and `c` is a cut.
    """

    read: Reader
    text: str | None = None
    symbol: str = ""
    unit: str = ""
    key: str | None = None
    layered: bool = False
    factor: float = 1.0
    rated: bool = False
    """Rating scales this load."""
    derived: bool = False
    """It repeats another input, so the sheet lists it only where a formula reads it."""
    of: Literal["section", "cut", "spans"] = "section"
    typed: Reader | None = None
    """What it follows from at a glance: the bars of an area, or the angle of a slope."""

    def at(self, station: Station) -> Any:
        """As the design gives it, with its unit."""
        if self.of == "spans":
            lengths = self.read(station.member)
            return min(lengths[i] for i in station.cut.spans)
        return self.read(station.cut if self.of == "cut" else station.reinforcement)

    def as_typed(self, station: Station, layer: int | None) -> Measure | str | None:
        """How the design writes it, if it does."""
        given = self.at(station) if layer is None else self.read(station.steel[layer])
        if self.typed and not isinstance(given, Measure):
            given = self.typed(station.reinforcement if layer is None else station.steel[layer])
        if isinstance(given, Bars):
            return given.text
        return given if isinstance(given, Measure) else None


def _cut(read: Reader) -> Input:
    return Input(read, of="cut")


def _key(key: str, symbol: str, unit: str, text: str, **more: Any) -> Input:
    return Input(Lookup(key), text, symbol, unit, key, **more)


def _is(key: str, value: object = True) -> Input:
    return Input(Lookup(key, partial(eq, value)))


def _has(key: str) -> Input:
    return Input(Lookup(key, bool))


def _force(key: str, symbol: str, unit: str, text: str) -> Input:
    read = Lookup(f"forces.{key}", lambda force: force or 0.0)
    return Input(read, text, symbol, unit, rated=True)


def _load(key: str, kind: Kind, symbol: str, text: str) -> Input:
    read = Lookup(key, lambda load: load if load is not None and load.kind is kind else None)
    return Input(read, text, symbol, kind.unit, key, rated=key == "loads.live")


def _layer(field: str, symbol: str, unit: str, text: str, **more: Any) -> Input:
    return Input(attrgetter(field), text, symbol, unit, "bars.bars", layered=True, **more)


_FLAGS = {
    **{kind: _is("type", kind) for kind in ("slab", "beam", "column")},
    **{loading: _is("loading", loading) for loading in ("static", "vibration", "impact")},
    **{shape: _is("section.shape", shape) for shape in ("round", "octagon")},
    **{
        analysis: _is("analysis", analysis)
        for analysis in ("simplified", "frame", "huber", "danusso")
    },
    "bridge": _is("structure", "bridge"),
    "exposed": _is("exposed"),
    "arch": _is("arch"),
    "deformed": _is("steel.deformed"),
    "lime_mortar": _is("wall", "lime-mortar"),
    "square_hook": _is("anchorage.hook", "square"),
    "round_hook": _is("anchorage.hook", "round"),
    "own_weight": _is("loads.own_weight"),
    "tee": _has("section.flange"),
    "by_loads": _has("loads"),
    "point_loads": Input(Lookup("loads", lambda loads: bool(loads and not loads.uniform))),
    "concentrated": Input(
        Lookup("loads", lambda loads: bool(loads and (loads.points or loads.vehicle)))
    ),
    "vehicle": _has("loads.vehicle"),
    "held_down": Input(Lookup("held_down", lambda held: held or None), key="held_down"),
    "test_points": _has("load_test.points"),
    "two_way": _has("cross_span"),
    "reinforced": Input(lambda s: bool(s.steel)),
    "rolled": Input(lambda s: any(row.layer.height for row in s.steel)),
    "loose_bars": Input(lambda s: any(not row.layer.height for row in s.steel)),
    "steel_varies": Input(lambda s: bool(s.member.loads) and changes_along(s.member)),
    "bars_end": Input(lambda s: bool(s.bent_up) or any(row.ends for row in s.steel)),
    "lapped_i": Input(lambda row: row.source == "span", layered=True),
    "first": _cut(attrgetter("first")),
    "simple_span": Input(lambda s: facts.single_span(s) and "free" not in s.member.ends),
    "single_span": Input(facts.single_span),
    "cantilever": Input(lambda s: bool(s.member.loads) and not facts.span_count(s)),
    "portal": _has("portal"),
    "fixed_feet": _is("portal.feet", "fixed"),
    "side_loads": Input(Lookup("portal", lambda frame: bool(frame and (frame.wind or frame.push)))),
    "continuous": Input(lambda s: facts.span_count(s) > 1),
    "fixed_ends": Input(lambda s: "fixed" in s.member.ends),
    "overhang": Input(lambda s: "free" in s.member.ends),
    "in_span": _cut(lambda c: c.location.kind == "span" and not c.location.reversed),
    "at_support": _cut(lambda c: c.location.kind == "support" and not c.location.reversed),
    "hogs": _cut(lambda c: c.location.sense < 0),
    "most_axial": _cut(lambda c: c.location.kind == "column-axial"),
    "most_shear": _cut(lambda c: c.seek == Seek.SHEAR),
    "at_fixed_end": _cut(attrgetter("at_fixed_end")),
    "deflects": _cut(lambda c: c.stands_for is not None),
    "tested": _cut(attrgetter("tested")),
}

# fmt: off
_MATERIALS = {
    "cement": _key("concrete.cement", "Z", "kg/m3", N_("Cement per m³ of aggregate"),
                   factor=KG_M3_PER_KG_CM3),
    "mix": _key("concrete.mix", "m", "", N_("Parts of aggregate to one of cement")),
    "strength": _key("concrete.strength", "R_28", "kg/cm2", N_("Cube strength at 28 days")),
    "strength_90d": _key("concrete.strength_90d", "R_90", "kg/cm2", N_("Cube strength at 90 days")),
    "tensile_strength": _key("concrete.tensile_strength", "R_t", "kg/cm2",
                             N_("Tensile strength of the concrete")),
    "elastic_limit": _key("steel.elastic_limit", "sigma_el", "kg/cm2",
                          N_("Elastic limit of the steel")),
    "own_concrete": _key("allowable.concrete", "sigma_b_u", "kg/cm2",
                         N_("The user's allowable stress of the concrete")),
    "own_steel": _key("allowable.steel", "sigma_e_u", "kg/cm2",
                      N_("The user's allowable stress of the steel")),
}

_SECTION = {
    "b": Input(Lookup("section.full_width"), N_("Width"), "b", "cm"),
    "d": Input(Lookup("section.full_depth"), N_("Full depth"), "d", "cm"),
    "b_0": _key("section.web", "b_0", "cm", N_("Width of the web")),
    "e": _key("section.flange", "e", "cm", N_("Thickness of the flange")),
    "area_i": _layer("area", "F_e", "cm2", N_("Area of steel"), typed=facts.own_bars),
    "depth_i": _layer("depth", "y", "cm", N_("Depth of the steel from the top face")),
    "perimeter_i": _layer("perimeter", "u", "cm", N_("Perimeter of the bars")),
    "diameter_i": _layer("thickest", "dia", "cm", N_("Diameter of the bars")),
    "height_i": _layer("layer.height", "t", "cm", N_("Height of the rolled section")),
    "inertia_i": _layer("layer.inertia", "J_e", "cm4", N_("Second moment of the rolled section")),
    "breadth_i": Input(attrgetter("breadth"), N_("Width that the bars take up"), "b_s", "cm",
                       layered=True),
    "bars_from_i": Input(attrgetter("start"), N_("Start of the bars, from the left end"), "x_l",
                         "cm", layered=True),
    "bars_to_i": Input(attrgetter("stop"), N_("End of the bars, from the left end"), "x_r", "cm",
                       layered=True),
    "handing_over": Input(attrgetter("handing_over"), N_("Area of all the support's top bars"),
                          "F_o", "cm2", derived=True),
    "bent_up": Input(attrgetter("bent_up"), N_("Area of the bottom bars that are bent up by here"),
                     "F_u", "cm2", derived=True),
    "level_bars": Input(lambda s: tightest_level(s.member.section, s.steel).bars,
                        N_("Width of the bars of all layers at one depth"), "b_e", "cm"),
    "level_room": Input(lambda s: tightest_level(s.member.section, s.steel).concrete,
                        N_("Width of the concrete at that depth"), "b_b", "cm", derived=True),
    "thinnest": Input(lambda s: min(facts.loose_sizes(s, "thinnest"), default=None),
                      N_("Diameter of the thinnest bar"), "dia_min", "cm", "bars.bars",
                      derived=True),
    "thickest": Input(lambda s: max(facts.loose_sizes(s, "thickest"), default=None),
                      N_("Diameter of the thickest bar"), "dia_max", "cm", "bars.bars",
                      derived=True),
    "edge": Input(lambda s: edge_distance(s.member.section, s.steel),
                  N_("From the face to the centres of the bars"), "c_e", "cm", "bars",
                  derived=True),
    "clear_gap": Input(lambda s: clear_gap(s.member.section, s.steel),
                       N_("Least clear gap between bars"), "s_c", "cm", "bars.bars"),
    "J_ez": Input(lambda s: lateral_inertia(s.member.section, s.steel),
                  N_("Second moment of the steel about the z axis (along the depth)"),
                  "J_ez", "cm4"),
}

_DETAILS = {
    "legs": _key("stirrups.legs", "n_s", "", N_("Legs of a stirrup")),
    "stirrup_diameter": _key("stirrups.diameter", "dia_s", "cm", N_("Diameter of the stirrups")),
    "stirrup_spacing": _key("stirrups.spacing", "e_s", "cm", N_("Spacing of the stirrups")),
    "bent_area": Input(lambda s: s.bent_bars and s.bent_bars.bars.area(0),
                       N_("Area of the bars bent up together"), "F_d", "cm2", "bent_bars",
                       typed=Lookup("bent_bars.bars")),
    "bent_spacing": _key("bent_bars.spacing", "e_d", "cm", N_("Spacing of the bent bars")),
    "bent_length": _key("bent_bars.length", "l_d", "cm",
                        N_("Length from the support that the bent bars cover")),
    "bent_sine": Input(Lookup("bent_bars.angle", lambda angle: angle and math.sin(angle)),
                       N_("Slope of the bent bars, sin α"), "s_d",
                       typed=Lookup("bent_bars.angle")),
    "listed_area": Input(facts.listed_area, N_("Area of the bars that could be bent up"), "F_l",
                         "cm2", derived=True),
    "anchor_length": _key("anchorage.length", "c_0", "cm",
                          N_("Length of the bars beyond the support")),
    "anchored_perimeter": Input(facts.anchored_perimeter,
                                N_("Perimeter of the bars that reach the support"), "u_a", "cm",
                                typed=Lookup("anchorage.bars")),
    "haunch_slope": Input(lambda s: math.tan(s.member.haunch) if s.member.haunch else None,
                          N_("Slope of the haunch, tan α"), "i_h", typed=Lookup("haunch")),
    "L": Input(facts.free_length, N_("Buckling length"), "L", "cm", "length"),
    "tie_spacing": Input(facts.tie_spacing, N_("Spacing of the ties or the spiral"), "s", "cm",
                         "ties", derived=True),
    "tie_diameter": _key("ties.diameter", "dia_t", "cm", N_("Diameter of the ties")),
    "tie_pitch": _key("ties.spacing", "s_t", "cm", N_("Spacing of the ties")),
    "spiral_diameter": _key("spiral.diameter", "dia_w", "cm", N_("Diameter of the spiral's wire")),
    "spiral_pitch": _key("spiral.pitch", "s_w", "cm", N_("Pitch of the spiral")),
    "spiral_core": _key("spiral.core", "D_k", "cm", N_("Diameter of the core")),
}

_ACTIONS = {
    "moment": _force("moment", "M", "kg*cm", N_("Bending moment")),
    "shear": _force("shear", "Q", "kg", N_("Shear force")),
    "axial": _force("axial", "N", "kg", N_("Axial force")),
    "l": Input(spans, N_("Span"), "l", "cm", "span", of="spans"),
    "inner_span": Input(inner_spans, N_("Span beside the overhang"), "l_f", "cm", "span",
                        derived=True, of="spans"),
    "clear_span": Input(clear_spans, N_("Clear span"), "l_0", "cm", "clear_span", of="spans"),
    "a": _key("rib_spacing", "a", "cm", N_("Spacing of the ribs")),
    "load_width": Input(attrgetter("member.load_width"), N_("Width of floor that is carried"),
                        "b_q", "cm", "rib_spacing", derived=True),
    "l_other": Input(lambda s: facts.other_direction(s).span, N_("Span in the other direction"),
                     "l_2", "cm", "cross_span"),
    "area_other": Input(lambda s: facts.other_direction(s).area, N_("Steel in the other direction"),
                        "F_2", "cm2", "cross_bars"),
    "depth_other": Input(lambda s: facts.other_direction(s).depth,
                         N_("Depth of the steel in the other direction"), "h_2", "cm",
                         "cross_bars"),
    "point_dead": Input(facts.point_total("dead"), N_("Sum of the dead point loads"), "P_g", "kg",
                        derived=True),
    "point_live": Input(facts.point_total("live"), N_("Sum of the live point loads"), "P_p", "kg",
                        rated=True, derived=True),
    "live_patches": Input(facts.live_patches, N_("Live patches, where they are heaviest"), "p_2",
                          "kg/cm", rated=True, derived=True),
    "portal_height": _key("portal.height", "h_c", "cm", N_("Height of the frame")),
    "wind": _key("portal.wind", "w", "kg/cm", N_("Wind on a column")),
    "wall_thickness": _key("bearing.thickness", "d_w", "cm", N_("Thickness of the wall")),
    "embedded": _key("bearing.length", "a_w", "cm", N_("Length of the member in the wall")),
    "wall_weight": _key("bearing.weight", "G", "kg", N_("Weight of the wall on the member")),
    "wall_allowable": _key("bearing.allowable", "sigma_m_perm", "kg/cm2",
                           N_("The user's allowable pressure on the wall")),
    "dead_line": _load("loads.dead", Kind.LINE_LOAD, "g_1", N_("Added dead load")),
    "dead_area": _load("loads.dead", Kind.STRESS, "g_1", N_("Added dead load")),
    "live_line": _load("loads.live", Kind.LINE_LOAD, "p_1", N_("Live load")),
    "live_area": _load("loads.live", Kind.STRESS, "p_1", N_("Live load")),
    "contact": _key("loads.contact", "c_P", "cm", N_("Side of a point load's contact area")),
    "fill": _key("loads.fill", "d_f", "cm", N_("Depth of the fill")),
    "test_line": _load("load_test.load", Kind.LINE_LOAD, "p_t", N_("Test load")),
    "test_area": _load("load_test.load", Kind.STRESS, "p_t", N_("Test load")),
    "test_elastic": _key("load_test.elastic", "f_el", "cm", N_("Measured elastic deflection")),
    "test_permanent": _key("load_test.permanent", "f_pl", "cm",
                           N_("Measured permanent deflection")),
}
# fmt: on

INPUTS: dict[str, Input] = _FLAGS | _MATERIALS | _SECTION | _DETAILS | _ACTIONS
