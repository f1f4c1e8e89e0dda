"""The words for the ids of units."""

from .messages import N_, Message, msg, plural

_SIGNS = {
    N_("mm"), N_("cm"), N_("dm"), N_("m"), N_("kg"), N_("kgf"), N_("kp"), N_("t"), N_("tf"),
    N_("Mp"), N_("N"), N_("daN"), N_("kN"), N_("MN"), N_("at"), N_("Pa"), N_("kPa"), N_("MPa"),
    N_("rad"), N_("lb"), N_("kip"), N_("plf"), N_("klf"), N_("psi"), N_("ksi"), N_("psf"),
    N_("ksf"), N_("pcf"),
}  # fmt: skip
_NOUNS = {
    noun.key: noun.plural
    for noun in (
        plural("in", "in", 1),
        plural("ft", "ft", 1),
        plural("vershok", "vershoks", 1),
        plural("arshin", "arshins", 1),
        plural("sazhen", "sazhens", 1),
        plural("funt", "funts", 1),
        plural("pood", "poods", 1),
    )
}


def unit_word(name: str, count: float) -> Message | None:
    """One unit as it stands after this number. None if the name is no unit's id."""
    if name in _NOUNS:
        return plural(name, _NOUNS[name], count)
    return msg(name) if name in _SIGNS else None
