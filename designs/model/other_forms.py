"""Keys from other ways of describing a member, each with the form that a design file uses."""

from ...locales import N_, Message, msg
from ..errors import KeyPath

_RECTANGLE = "section: {width: 30 cm, depth: 50 cm}"
_TEE = "section: {width: 150 cm, depth: 50 cm, web: 25 cm, flange: 10 cm}"
_BY_COVER = "bars: [{bars: 4ø20, cover: 2 cm}]"
_COVER = N_("The cover belongs to each layer of bars. Write it like {form}."), _BY_COVER
_DEPTH = (
    N_("Each layer of bars has its “depth” from the top face, or its “cover”: {form}."),
    "bars: [{bars: 4ø20, depth: 46 cm}]",
)
_NAMED_BARS = N_("One text gives the number or the spacing of the bars, and their size: {form}.")
_SIZES = N_("A section has a “width” and a full “depth”, which is a slab's thickness: {form}.")
_FLANGED = N_(
    "A T has the flange's “width”, the full “depth”, the width of the “web” and the thickness of "
    "the “flange”: {form}."
)
_ROUND = N_("A round section is given by its diameter: {form}.")
_FLAT = N_("Stirrups have a “diameter”, or else are “flat”: {form}.")

_IN_SECTION = {
    "height thickness h b d t breadth size side full_depth total_depth overall_depth": (
        _SIZES,
        _RECTANGLE,
    ),
    "flange_width flange_thickness flange_depth web_width web_thickness rib rib_width slab "
    "slab_thickness effective_width bw b_w b0 b_0 bf b_f beff b_eff hf h_f tf t_f": (
        _FLANGED,
        _TEE,
    ),
    "radius r": (_ROUND, "section: {shape: round, diameter: 40 cm}"),
    "effective_depth h0 h_0": _DEPTH,
    "cover": _COVER,
}
_IN_LAYER = {
    "count number n diameter dia size side square spacing pitch": (
        _NAMED_BARS,
        "{bars: 4ø20}, {bars: ø10 @ 12 cm}, {bars: 4 sq 20}",
    ),
    "effective_depth d h h0 h_0 y position": _DEPTH,
}
_FORMS = {
    "section": _IN_SECTION,
    "bars": _IN_LAYER,
    "support_bars": _IN_LAYER,
    "cross_bars": _IN_LAYER,
    "stirrups": {
        "width thickness size bars": (
            _FLAT,
            "stirrups: {legs: 2, flat: 30 x 2 mm, spacing: 20 cm}",
        ),
        "cover": _COVER,
    },
    "members": {
        "cover": _COVER,
        "effective_depth": _DEPTH,
        "width depth thickness": (_SIZES, _RECTANGLE),
    },
}


def form_to_use(path: KeyPath) -> Message | None:
    """For an unknown key. One at the top of a design stands for its members."""
    holder = next((part for part in reversed(path[:-1]) if isinstance(part, str)), "members")
    for keys, (text, form) in _FORMS.get(holder, {}).items():
        if str(path[-1]).lower().replace("-", "_").replace(" ", "_") in keys.split():
            return msg(text, form=form)
    return None
