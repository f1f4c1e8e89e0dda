"""The factor on the live load at which each span of a beam, as it is built, becomes a mechanism."""

from collections.abc import Mapping

from ...designs.model.locations import Location
from ...locales import msg
from ...working.calculation import Calculation
from ..loaded_beam import LoadedBeam
from ..members.live_load import write_elastic

SOURCE = "Cohn 1962, § 3"
_COLLAPSE = msg("Factor on the live load at collapse")


def write_mechanisms(
    work: Calculation, beam: LoadedBeam, hinges: Mapping[Location, float]
) -> dict[Location, float]:
    """Cohn's own mechanisms, one a span. `hinges` holds the size of each section's moment."""
    work.open(msg("Moments of the hinges"), "Cohn 1962, § 6")
    for at in (at for at in hinges if not at.reversed):
        number = at.index + 1
        if at.kind == "support":
            text = msg("Moment of the hinge at support {number}", number=number)
        else:
            text = msg("Moment of the hinge in span {number}", number=number)
        work.state(f"X_{'s' if at.kind == 'support' else 'f'}_{number}", hinges[at], "kg*cm", text)
    held = {at.index: f"X_s_{at.index + 1}" for at in hinges if _is_support(at)}
    factors = _collapses(work, beam, held, changed=None)
    for at, factor in factors.items():
        work.record(at.id, collapse_factor=factor)
    return factors


def write_lifting(
    work: Calculation, beam: LoadedBeam, hinges: Mapping[Location, float]
) -> dict[Location, float]:
    """The mechanisms again, where a span without live load cannot take its supports' moments.

    Cohn leaves this to the detailing. The moments are lowered until its middle can take them.
    """
    held = {at.index: f"X_s_{at.index + 1}" for at in hinges if _is_support(at)}
    shares: dict[int, list[str]] = {}
    for i in beam.spans:
        inner = [j for j in (i, i + 1) if 0 < j < beam.count]
        resisted = hinges.get(Location("span", i, reversed=True), 0.0)
        dead = beam.least_at_middle(i)
        if sum(work[held[j]] for j in inner) / 2 <= resisted + dead:
            continue
        work.open(msg("Hogging of a span without live load"), None, [beam.in_span(i).id])
        work.state("X_h", resisted, "kg*cm", msg("Hogging moment that its middle can take"))
        work.state("M_0g", dead, "kg*cm", msg("Free moment of the dead load there"))
        formula = f"2 * (X_h + M_0g) / ({' + '.join(held[j] for j in inner)})"
        work.derive(f"k_{i + 1}", formula, "", msg("Share of its supports' moments that it takes"))
        for j in inner:
            shares.setdefault(j, []).append(f"k_{i + 1}")
    if not shares:
        return {}
    work.note("span-lifts")
    for j, names in shares.items():
        least = f"min({', '.join(names)})" if len(names) > 1 else names[0]
        text = msg("Moment that counts at support {number}", number=j + 1)
        work.derive(f"{held[j]}_prime", f"{least} * {held[j]}", "kg*cm", text)
        held[j] += "_prime"
    return _collapses(work, beam, held, changed=set(shares))


def _is_support(at: Location) -> bool:
    return at.kind == "support" and not at.reversed


def _collapses(
    work: Calculation, beam: LoadedBeam, held: Mapping[int, str], changed: set[int] | None
) -> dict[Location, float]:
    """`held` names each support's moment. With `changed`, only the spans beside those supports."""
    title = msg("Mechanism") if changed is None else msg("Mechanism with the lowered moments")
    factors = {}
    for i in range(beam.count):
        if changed is not None and not changed & {i, i + 1}:
            continue
        if i in beam.spans:
            at = beam.in_span(i)
            if beam.spans[i].live.any():
                work.open(title, SOURCE, [at.id])
                factors[at] = _span(work, beam, i, held)
            continue
        at = Location("support", i + 1 if i == 0 and beam.beam.left == "free" else i)
        if beam.moments[at].live > 0:
            work.open(title, SOURCE, [at.id])
            write_elastic(work, beam.moments[at])
            factors[at] = work.derive("c_k", f"({held[at.index]} - M_g) / M_p", "", _COLLAPSE)
    return factors


def _span(work: Calculation, beam: LoadedBeam, i: int, held: Mapping[int, str]) -> float:
    ends = [held.get(j) for j in (i, i + 1)]
    for side, j in enumerate((i, i + 1)):
        if beam.is_root(j):
            text = msg("Moment of the overhang's dead load, which is all that it gives")
            work.state("M_g", beam.least_at_root(j), "kg*cm", text)
            text = msg("Moment that counts at support {number}", number=j + 1)
            work.derive(f"X_o_{j + 1}", f"min(M_g, {held[j]})", "kg*cm", text)
            ends[side] = f"X_o_{j + 1}"
    left, right = (work[end] if end else 0.0 for end in ends)
    hinge = beam.spans[i].collapse(left, work[f"X_f_{i + 1}"], right)
    assert hinge
    length = work.state("l", beam.beam.spans[i], "cm", msg("Span"))
    text = msg("Place of the hinge over the span's length, where the factor is least")
    work.state("lam", hinge.position / length, "", text)
    for load, moment, text in (
        ("g", hinge.dead, msg("Free moment of the dead load there")),
        ("p", hinge.live, msg("Free moment of the live load there")),
    ):
        if not beam.is_uniform(i):
            work.state(f"M_0{load}", moment, "kg*cm", text)
        else:
            work.derive(f"M_0{load}", f"{load} * l**2 * lam * (1 - lam) / 2", "kg*cm", text)
    terms = [f"{arm} * {end}" for arm, end in zip(("(1 - lam)", "lam"), ends, strict=True) if end]
    formula = f"({' + '.join([f'X_f_{i + 1}', *terms])} - M_0g) / M_0p"
    return work.derive("c_k", formula, "", _COLLAPSE)
