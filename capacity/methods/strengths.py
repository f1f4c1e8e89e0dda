"""The strengths that the methods need: as given, or else derived and noted."""

import math

from ...locales import msg
from ...mechanics.ultimate.laws import SteelLaw
from ..specimen import NoFailureLoad, Specimen

_PRISM_OVER_CUBE = 0.6
_CUBE_OVER_TENSION = 10
_USUAL_ELASTIC_LIMIT = 2400
_STEEL_MODULUS = 2.1e6
_CONCRETE = "Thullie 1915, § 4"


def cube_strength(specimen: Specimen) -> float:
    """Writes R_28, as the rule set has it."""
    work, detail, strength = specimen.work, specimen.detail, specimen.value("R")
    if math.isnan(strength):
        raise NoFailureLoad("no-strength")
    derived = detail.reader.case("R", detail.station)
    work.source = None
    if derived and derived.note:
        work.note(derived.note, assumed=True)
    specimen.quote("R", "R_28", "kg/cm2", msg("Cube strength at 28 days"))
    return strength


def peak_stress(specimen: Specimen) -> float:
    """Writes R_p, the strength of the concrete in a member rather than in a cube."""
    work, text = specimen.work, msg("Peak stress of the concrete")
    if given := specimen.member.concrete.peak_stress:
        work.source = None
        return work.state("R_p", given, "kg/cm2", text)
    cube_strength(specimen)
    work.note("peak-from-cube", assumed=True)
    work.source = _CONCRETE
    return work.derive("R_p", f"{_PRISM_OVER_CUBE} * R_28", "kg/cm2", text)


def tensile_strength(specimen: Specimen) -> float:
    """Writes R_t. It needs R_28, and has no bearing on the failure load."""
    work, text = specimen.work, msg("Tensile strength of the concrete")
    if given := specimen.member.concrete.tensile_strength:
        work.source = None
        return work.state("R_t", given, "kg/cm2", text)
    work.note("tension-from-cube")
    work.source = _CONCRETE
    return work.derive("R_t", f"R_28 / {_CUBE_OVER_TENSION}", "kg/cm2", text)


def steel(specimen: Specimen, source: str) -> SteelLaw:
    """Writes sigma_el and E_e. `source` is the method's own for the modulus."""
    work, given = specimen.work, specimen.member.steel and specimen.member.steel.elastic_limit
    work.source = None if given else "Thullie 1915, § 54"
    if not given:
        work.note("elastic-limit-assumed", assumed=True)
    text = (
        msg("Elastic limit of the steel") if given else msg("Elastic limit of the steel, assumed")
    )
    limit = work.state("sigma_el", given or _USUAL_ELASTIC_LIMIT, "kg/cm2", text)
    work.source = source
    return SteelLaw(work.state("E_e", _STEEL_MODULUS, "kg/cm2", msg("Modulus of the steel")), limit)
