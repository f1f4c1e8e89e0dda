"""The inputs of the concrete, the steel's grade and the user's own limits."""

from ...locales import N_
from .input import of_key

KG_M3_PER_KG_CM3 = 1e6

# fmt: off
MATERIALS = {
    "cement": of_key("concrete.cement", "Z", "kg/m3", N_("Cement per m³ of aggregate"),
                     factor=KG_M3_PER_KG_CM3),
    "mix": of_key("concrete.mix", "m", "", N_("Parts of aggregate to one of cement")),
    "strength": of_key("concrete.strength", "R_28", "kg/cm2", N_("Cube strength at 28 days")),
    "strength_90d": of_key("concrete.strength_90d", "R_90", "kg/cm2",
                           N_("Cube strength at 90 days")),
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
