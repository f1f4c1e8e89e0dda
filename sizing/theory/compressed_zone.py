"""The compressed concrete of a cracked rectangle or T, per unit of stress at the edge.

It is a sum of triangular wedges that end at the neutral axis: the whole width from the top, less
the overhangs from the underside of the flange, less the web from the bottom face if the axis lies
beyond it. Each function gives a formula, in which a wedge counts only once the axis reaches it.
"""

from .loaded_section import LoadedSection


def force(loaded: LoadedSection, axis: str = "x", *, may_fill: bool = False) -> str:
    """`may_fill`: the axis may lie below the section, whose depth d must then be known."""
    formula = f"b * {axis} / 2"
    for width, top in _taken_away(loaded, may_fill):
        formula += f" - ({_wedge(width, top, axis)} if {axis} > {top} else 0)"
    return f"({formula})"


def moment(loaded: LoadedSection, about: str, axis: str = "x", *, may_fill: bool = False) -> str:
    """About a depth. Concrete above that depth counts as positive."""
    formula = f"b * {axis} / 2 * ({about} - {axis} / 3)"
    for width, top in _taken_away(loaded, may_fill):
        arm = f"({about} - ({axis} + 2 * {top}) / 3)"
        formula += f" - ({_wedge(width, top, axis)} * {arm} if {axis} > {top} else 0)"
    return f"({formula})"


def _wedge(width: str, top: str, axis: str) -> str:
    return f"{width} * ({axis} - {top})**2 / (2 * {axis})"


def _taken_away(loaded: LoadedSection, may_fill: bool) -> list[tuple[str, str]]:
    """The width of each wedge, and the depth at which it starts."""
    wedges = []
    if loaded.flanged:
        wedges.append(("(b - b_0)", "e"))
    if may_fill:
        wedges.append(("b_0" if loaded.flanged else "b", "d"))
    return wedges
