"""The inputs of the forces, spans, supports and loads."""

from operator import attrgetter

from ...designs.along.reinforcement import Reinforcement
from ...designs.along.stations import clear_spans, inner_spans, spans
from ...designs.notation.units import Kind
from ...locales import N_
from . import facts
from .input import Input, of_key
from .lookup import Lookup


def _force(key: str, symbol: str, unit: str, text: str) -> Input:
    """Those of a column that carries other members differ from case to case, and are not these."""

    def read(here: Reinforcement) -> float | None:
        member = here.member
        if not member.forces:
            return 0.0
        return None if member.carries else member.force(key) or 0.0

    return Input(read, text, symbol, unit, rated=True)


def _per_width(key: str, symbol: str, unit: str, text: str) -> Input:
    read = Lookup("forces", lambda forces: forces and forces.per_width(key))
    return Input(read, text, symbol, unit, rated=True)


def _live_actions(here: Reinforcement) -> int:
    """Each span's uniform live load, and each live point load and patch."""
    member = here.member
    if not (loads := member.loads):
        return 0
    partial = [each.live for each in loads.points] + [each.live for each in loads.patches]
    return sum(map(bool, partial)) + (len(member.beam.spans) if loads.live else 0)


def _dead(kind: Kind) -> Input:
    def read(here: Reinforcement) -> float | None:
        load = here.member.added_dead
        return load if load is not None and load.kind is kind else None

    return Input(read, N_("Added dead load"), "g_1", kind.unit, "loads.dead")


def _load(key: str, kind: Kind, symbol: str, text: str) -> Input:
    read = Lookup(key, lambda load: load if load is not None and load.kind is kind else None)
    return Input(read, text, symbol, kind.unit, key, rated=key == "loads.live")


# fmt: off
ACTIONS = {
    "moment": _force("moment", "M", "kg*cm", N_("Bending moment")),
    "shear": _force("shear", "Q", "kg", N_("Shear force")),
    "axial": _force("axial", "N", "kg", N_("Axial force")),
    "moment_per_width": _per_width("moment", "m_0", "kg*cm/cm", N_("Bending moment per width")),
    "shear_per_width": _per_width("shear", "v_0", "kg/cm", N_("Shear force per width")),
    "axial_per_width": _per_width("axial", "n_0", "kg/cm", N_("Axial force per width")),
    "eccentricity": of_key("forces.eccentricity", "e_N", "cm",
                           N_("Eccentricity, from the centroid of the concrete towards the top")),
    "l": Input(spans, N_("Span"), "l", "cm", "span", of="spans"),
    "inner_span": Input(inner_spans, N_("Span beside the overhang"), "l_f", "cm", "span",
                        derived=True, of="spans"),
    "clear_span": Input(clear_spans, N_("Clear span"), "l_0", "cm", "clear_span", of="spans"),
    "a": of_key("rib_spacing", "a", "cm", N_("Spacing of the ribs")),
    "is_rib": Input(attrgetter("member.is_rib")),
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
    "live_patches": Input(lambda here: here.member.live_patches,
                          N_("Live patches, where they are heaviest"), "p_2", "kg/cm",
                          rated=True, derived=True),
    "live_actions": Input(_live_actions),
    "portal_height": of_key("portal.height", "h_c", "cm", N_("Height of the frame")),
    "wind": of_key("portal.wind", "w", "kg/cm", N_("Wind on a column")),
    "wall_thickness": of_key("bearing.thickness", "d_w", "cm", N_("Thickness of the wall")),
    "embedded": of_key("bearing.length", "a_w", "cm", N_("Length of the member in the wall")),
    "wall_weight": of_key("bearing.weight", "G", "kg", N_("Weight of the wall on the member")),
    "wall_allowable": of_key("bearing.allowable", "sigma_m_perm", "kg/cm2",
                             N_("The user's allowable pressure on the wall")),
    "dead_line": _dead(Kind.LINE_LOAD),
    "dead_area": _dead(Kind.STRESS),
    "live_line": _load("loads.live", Kind.LINE_LOAD, "p_1", N_("Live load")),
    "live_area": _load("loads.live", Kind.STRESS, "p_1", N_("Live load")),
    "contact": of_key("loads.contact", "c_P", "cm", N_("Side of a point load's contact area")),
    "fill": of_key("loads.fill", "d_f", "cm", N_("Depth of the fill")),
    "test_line": _load("load_test.load", Kind.LINE_LOAD, "p_t", N_("Test load")),
    "test_area": _load("load_test.load", Kind.STRESS, "p_t", N_("Test load")),
    "test_elastic": of_key("load_test.elastic", "f_el", "cm", N_("Measured elastic deflection")),
    "test_permanent": of_key("load_test.permanent", "f_pl", "cm",
                             N_("Measured permanent deflection")),
}
# fmt: on
