"""The inputs of a section, its bars and its other steel."""

import math
from operator import attrgetter
from typing import Any

from ...designs.along.rows import (
    clear_gap,
    edge_distance,
    gaps_between_legs,
    lateral_inertia,
    tightest_level,
)
from ...locales import N_
from . import facts
from .input import Input, of_key
from .lookup import Lookup


def _layer(field: str, symbol: str, unit: str, text: str, **more: Any) -> Input:
    return Input(attrgetter(field), text, symbol, unit, "bars.bars", layered=True, **more)


# fmt: off
SECTION = {
    "b": Input(Lookup("section.full_width"), N_("Width"), "b", "cm"),
    "d": Input(Lookup("section.full_depth"), N_("Full depth"), "d", "cm"),
    "b_0": of_key("section.web", "b_0", "cm", N_("Width of the web")),
    "e": of_key("section.flange", "e", "cm", N_("Thickness of the flange")),
    "area_i": _layer("area", "F_e", "cm2", N_("Area of steel"), typed=facts.own_bars),
    "depth_i": _layer("depth", "y", "cm", N_("Depth of the steel from the top face")),
    "perimeter_i": _layer("perimeter", "u", "cm", N_("Perimeter of the bars")),
    "diameter_i": _layer("thickest", "dia", "cm", N_("Diameter of the bars")),
    "side_i": Input(facts.square_side, N_("Side of the square bars"), "a_e", "cm", layered=True),
    "height_i": _layer("layer.height", "t", "cm", N_("Height of the rolled section")),
    "inertia_i": Input(facts.own_inertia, N_("Second moment of the rolled section"), "J_e", "cm4",
                       "bars.bars", layered=True),
    "cover_i": Input(attrgetter("layer.cover"), N_("Cover over the outermost steel"), "c_m", "cm",
                     layered=True),
    "loss_i": Input(attrgetter("layer.loss"), N_("Share of the area that is lost to rust"), "eta_r",
                    layered=True, typed=lambda row: facts.written_loss(row.layer.loss)),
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
    "bar_gyration": Input(facts.bar_gyration, N_("Least radius of gyration of a bar"), "i_e", "cm",
                          derived=True),
    "edge": Input(lambda s: edge_distance(s.member.section, s.steel),
                  N_("From the face to the centres of the bars"), "c_e", "cm", "bars",
                  derived=True),
    "clear_gap": Input(lambda s: clear_gap(s.member.section, s.steel),
                       N_("Least clear gap between bars"), "s_c", "cm", "bars.bars"),
    "gap_count": Input(lambda s: gaps_between_legs(s.member.section, s.steel),
                       N_("Number of gaps in the tightest row of bars"), "n_c", derived=True),
    "J_ez": Input(lambda s: lateral_inertia(s.member.section, s.steel),
                  N_("Second moment of the steel about the z axis (along the depth)"),
                  "J_ez", "cm4"),
}

DETAILS = {
    "legs": of_key("stirrups.legs", "n_s", "", N_("Legs of a stirrup")),
    "stirrup_diameter": Input(Lookup("stirrups", facts.leg_diameter),
                              N_("Diameter of the stirrups"), "dia_s", "cm", "stirrups.diameter"),
    "flat_width": of_key("stirrups.flat.width", "b_fl", "cm", N_("Width of the flat stirrups")),
    "flat_thickness": of_key("stirrups.flat.thickness", "t_fl", "cm",
                             N_("Thickness of the flat stirrups")),
    "stirrup_loss": Input(Lookup("stirrups.loss"),
                          N_("Share of the stirrups' area that is lost to rust"), "eta_s",
                          typed=Lookup("stirrups.loss", facts.written_loss)),
    "leg_area": Input(Lookup("stirrups", facts.leg_area), N_("Area of one leg of a stirrup"),
                      "F_leg", "cm2", derived=True),
    "hoop_thickness": Input(facts.hoop, N_("Thickness of the steel round the bars"), "t_s", "cm",
                            derived=True),
    "stirrup_spacing": of_key("stirrups.spacing", "e_s", "cm", N_("Spacing of the stirrups")),
    "bent_area": Input(facts.bent_area, N_("Area of the bars bent up together"), "F_d", "cm2",
                       "bent_bars", typed=Lookup("bent_bars.bars")),
    "bent_spacing": of_key("bent_bars.spacing", "e_d", "cm", N_("Spacing of the bent bars")),
    "bent_length": of_key("bent_bars.length", "l_d", "cm",
                          N_("Length from the support that the bent bars cover")),
    "bent_sine": Input(Lookup("bent_bars.angle", lambda angle: angle and math.sin(angle)),
                       N_("Slope of the bent bars, sin α"), "s_d",
                       typed=Lookup("bent_bars.angle")),
    "listed_area": Input(facts.listed_area, N_("Area of the bars that could be bent up"), "F_l",
                         "cm2", derived=True),
    "anchor_length": of_key("anchorage.length", "c_0", "cm",
                            N_("Length of the bars beyond the support")),
    "anchored_perimeter": Input(facts.anchored_perimeter,
                                N_("Perimeter of the bars that reach the support"), "u_a", "cm",
                                typed=Lookup("anchorage.bars")),
    "haunch_slope": Input(lambda s: math.tan(s.member.haunch) if s.member.haunch else None,
                          N_("Slope of the haunch, tan α"), "i_h", typed=Lookup("haunch")),
    "L": Input(facts.free_length, N_("Buckling length"), "L", "cm", "length"),
    "tie_spacing": Input(facts.tie_spacing, N_("Spacing of the ties or the spiral"), "s", "cm",
                         "ties", derived=True),
    "tie_diameter": of_key("ties.diameter", "dia_t", "cm", N_("Diameter of the ties")),
    "tie_pitch": of_key("ties.spacing", "s_t", "cm", N_("Spacing of the ties")),
    "spiral_diameter": of_key("spiral.diameter", "dia_w", "cm",
                              N_("Diameter of the spiral's wire")),
    "spiral_pitch": of_key("spiral.pitch", "s_w", "cm", N_("Pitch of the spiral")),
    "spiral_core": of_key("spiral.core", "D_k", "cm", N_("Diameter of the core")),
}
# fmt: on
