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
    book, detail, strength = specimen.book, specimen.detail, specimen.value("R")
    if math.isnan(strength):
        raise NoFailureLoad("no-strength")
    derived = detail.reader.case("R", detail.station)
    book.source = None
    if derived and derived.note:
        book.note(derived.note, assumed=True)
    specimen.quote("R", "R_28", "kg/cm2", msg("Cube strength at 28 days"))
    return strength


def peak_stress(specimen: Specimen) -> float:
    """Writes R_p, the strength of the concrete in a member rather than in a cube."""
    book, text = specimen.book, msg("Peak stress of the concrete")
    if given := specimen.member.concrete.peak_stress:
        book.source = None
        return book.state("R_p", given, "kg/cm2", text)
    cube_strength(specimen)
    book.note("peak-from-cube", assumed=True)
    book.source = _CONCRETE
    return book.derive("R_p", f"{_PRISM_OVER_CUBE} * R_28", "kg/cm2", text)


def tensile_strength(specimen: Specimen) -> float:
    """Writes R_t. It needs R_28, and has no bearing on the failure load."""
    book, text = specimen.book, msg("Tensile strength of the concrete")
    if given := specimen.member.concrete.tensile_strength:
        book.source = None
        return book.state("R_t", given, "kg/cm2", text)
    book.note("tension-from-cube")
    book.source = _CONCRETE
    return book.derive("R_t", f"R_28 / {_CUBE_OVER_TENSION}", "kg/cm2", text)


def steel(specimen: Specimen, source: str) -> SteelLaw:
    """Writes sigma_el and E_e. `source` is the method's own for the modulus."""
    book, given = specimen.book, specimen.member.steel and specimen.member.steel.elastic_limit
    book.source = None if given else "Thullie 1915, § 54"
    if not given:
        book.note("elastic-limit-assumed", assumed=True)
    text = msg("Elastic limit of the steel")
    limit = book.state("sigma_el", given or _USUAL_ELASTIC_LIMIT, "kg/cm2", text)
    book.source = source
    return SteelLaw(book.state("E_e", _STEEL_MODULUS, "kg/cm2", msg("Modulus of the steel")), limit)
