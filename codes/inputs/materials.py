"""The inputs of the concrete, the steel's grade and the user's own limits."""

from ...locales import N_
from .input import Input, of_key
from .lookup import Lookup

KG_M3_PER_KG_CM3 = 1e6

# fmt: off
MATERIALS = {
    "cement": of_key("concrete.cement", "Z", "kg/m3", N_("Cement per m³ of aggregate"),
                     factor=KG_M3_PER_KG_CM3),
    "mix": of_key("concrete.mix", "m", "", N_("Parts of aggregate to one of cement")),
    "sand_parts": of_key("concrete.mix.sand", "m_sand", "", N_("Parts of sand to one of cement")),
    "gravel_parts": of_key("concrete.mix.gravel", "m_gravel", "",
                           N_("Parts of gravel to one of cement")),
    "strength": of_key("concrete.strength", "R_28", "kg/cm2", N_("Cube strength at 28 days")),
    "strength_90d": of_key("concrete.strength_90d", "R_90", "kg/cm2",
                           N_("Cube strength at 90 days")),
    "least_core": Input(Lookup("concrete.cores", lambda cores: cores and min(cores)),
                        N_("Least strength of the cores"), "R_c", "kg/cm2", "concrete.cores"),
    "core_gain": of_key("concrete.gain", "k_age", "", N_("Strength today over that at 28 days")),
    "class_cube": Input(Lookup("concrete.strength_class.cube"), N_("Cube strength of the class"),
                        "R_cl", "kg/cm2", "concrete.class"),
    "concrete_known": Input(Lookup("concrete.known", lambda known: known or None), key="concrete"),
    "tensile_strength": of_key("concrete.tensile_strength", "R_t", "kg/cm2",
                               N_("Tensile strength of the concrete")),
    "elastic_limit": of_key("steel.elastic_limit", "sigma_el", "kg/cm2",
                            N_("Elastic limit of the steel")),
    "own_concrete": of_key("allowable.concrete", "sigma_b_u", "kg/cm2",
                           N_("The user's allowable stress of the concrete")),
    "own_steel": of_key("allowable.steel", "sigma_e_u", "kg/cm2",
                        N_("The user's allowable stress of the steel")),
}
# fmt: on
