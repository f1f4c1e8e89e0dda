"""The factor on the live load at which each span of a beam, as it is built, becomes a mechanism."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from ...codes.language.tree import Node
from ...designs.model.locations import Location
from ...locales import msg
from ...working.entries import NumberRow, NumberTable, headed
from ...working.statics.step_log import minus
from ..loaded_beam import LoadedBeam, SpanPoint
from ..members.live_load import span_leaf, write_elastic, write_span
from ..record.calculation import FailureCalculation
from ..record.groundwork import Groundwork
from ..sections.at_failure import SectionAtFailure, write_strength

SOURCE = "Cohn 1962, § 3"
_OWN, _LOWERED = "mechanism", "lowered mechanism"
_COLLAPSE = msg("Factor on the live load at collapse")


class _Mechanism(NamedTuple):
    """`share` is the hinge's place over the span's length. An overhang has none."""

    factor: float
    share: float | None


_Mechanisms = dict[Location, _Mechanism]
_Sections = Mapping[Location, SectionAtFailure]


def write_collapse(
    work: FailureCalculation, beam: LoadedBeam, sections: _Sections
) -> tuple[Location, float]:
    """Writes c_k of every mechanism, and gives the least with its place."""
    own = _write_mechanisms(work, beam, sections)
    work.values["collapse_factor"] = min(each.factor for each in own.values())
    lowered = _write_lifting(work, beam, sections)
    found = own | lowered
    at = min(found, key=lambda each: round(found[each].factor, 9))
    work.governs(_LOWERED if at in lowered else _OWN, at.id)
    if len(own) + len(lowered) > 1:
        work.open(msg("Every mechanism"), None)
        work.show(_every_mechanism(own, lowered))
    return at, found[at].factor


def explain_free(
    work: FailureCalculation, beam: LoadedBeam, point: SpanPoint, *, live: bool
) -> None:
    """The last step is the free moment there. It needs lam, the place over the span's length."""
    if beam.is_uniform(point.span):
        formula = f"{'p' if live else 'g'} * l**2 * lam * (1 - lam) / 2"
        work.explain(lambda ground: ground.formula(formula, l=span_leaf(beam, point.span)))
    else:
        work.explain(lambda ground: ground.cases(beam).moment(point, live=live, free=True))


def _write_mechanisms(
    work: FailureCalculation, beam: LoadedBeam, sections: _Sections
) -> _Mechanisms:
    """Cohn's own mechanisms, one a span."""
    work.open(msg("Moments of the hinges"), "Cohn 1962, § 6", in_metres=True)
    for at in (at for at in sections if not at.reversed):
        number = at.index + 1
        if at.kind == "support":
            symbol, text = "X_s", msg("Moment of the hinge at support {number}", number=number)
        else:
            symbol, text = "X_f", msg("Moment of the hinge in span {number}", number=number)
        write_strength(work, f"{symbol}_{number}", sections[at], text)
    held = {at.index: f"X_s_{at.index + 1}" for at in sections if _is_support(at)}
    found = _collapses(work, beam, held, changed=None)
    for at, each in found.items():
        work.record(at.id, collapse_factor=each.factor)
    return found


def _write_lifting(work: FailureCalculation, beam: LoadedBeam, sections: _Sections) -> _Mechanisms:
    """The mechanisms again, where a span without live load cannot take its supports' moments.

    Cohn leaves this to the detailing. The moments are lowered until its middle can take them.
    """
    held = {at.index: f"X_s_{at.index + 1}" for at in sections if _is_support(at)}
    shares: dict[int, list[str]] = {}
    for i in beam.spans:
        inner = [j for j in (i, i + 1) if 0 < j < beam.count]
        middle = sections.get(Location("span", i, reversed=True))
        dead = beam.least_at_middle(i)
        if sum(work[held[j]] for j in inner) / 2 <= (middle.strength if middle else 0) + dead:
            continue
        title = msg("Hogging of a span without live load")
        work.open(title, None, [beam.in_span(i).id], in_metres=True)
        write_strength(work, "X_h", middle, msg("Hogging moment that the span's middle can take"))
        work.state("M_0g", dead, "kg*cm", msg("Free moment of the dead load there"))
        work.explain(partial(_free_at_middle, beam, i))
        formula = f"2 * (X_h + M_0g) / ({' + '.join(held[j] for j in inner)})"
        text = msg("Share of the supports' moments that the span can take")
        work.derive(f"k_{i + 1}", formula, "", text)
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


def _free_at_middle(beam: LoadedBeam, span: int, ground: Groundwork) -> Node:
    if beam.is_uniform(span):
        return ground.formula("g * l**2 / 8", l=span_leaf(beam, span))
    least = SpanPoint(span, beam.beam.spans[span] / 2, -1)
    return minus(ground.cases(beam).moment(least, live=False, free=True))


def _at_root(beam: LoadedBeam, support: int, ground: Groundwork) -> Node:
    return minus(ground.cases(beam).moment(beam.over_support(support), live=False))


def _every_mechanism(own: _Mechanisms, lowered: _Mechanisms) -> NumberTable:
    columns, caption = headed(lam="", c_k=""), msg("The least factor governs.")
    rows = [NumberRow(at.id, [each.share, each.factor]) for at, each in own.items()]
    if lowered:
        columns += headed(lam_prime="", c_k_prime="")
        caption = msg("A prime marks those with the lowered moments. The least factor governs.")
        again = (lowered[at][::-1] if at in lowered else (None, None) for at in own)
        rows = [NumberRow(a.name, [*a.values, *b]) for a, b in zip(rows, again, strict=True)]
    return NumberTable(columns, rows, caption)


def _is_support(at: Location) -> bool:
    return at.kind == "support" and not at.reversed


def _collapses(
    work: FailureCalculation, beam: LoadedBeam, held: Mapping[int, str], changed: set[int] | None
) -> _Mechanisms:
    """`held` names each support's moment. With `changed`, only the spans beside those supports."""
    title = msg("Mechanism") if changed is None else msg("Mechanism with the lowered moments")
    kind, factors = _OWN if changed is None else _LOWERED, {}
    for i in range(beam.count):
        if changed is not None and not changed & {i, i + 1}:
            continue
        if i in beam.spans:
            at = beam.in_span(i)
            if beam.spans[i].live.any():
                work.open(title, SOURCE, [at.id], in_metres=True, kind=kind)
                factors[at] = _span(work, beam, i, held)
            continue
        at = Location("support", i + 1 if i == 0 and beam.beam.left == "free" else i)
        if beam.moments[at].live > 0:
            work.open(title, SOURCE, [at.id], in_metres=True, kind=kind)
            write_elastic(work, beam, beam.moments[at])
            factor = work.derive("c_k", f"({held[at.index]} - M_g) / M_p", "", _COLLAPSE)
            factors[at] = _Mechanism(factor, None)
    return factors


def _span(
    work: FailureCalculation, beam: LoadedBeam, i: int, held: Mapping[int, str]
) -> _Mechanism:
    ends = [held.get(j) for j in (i, i + 1)]
    for side, j in enumerate((i, i + 1)):
        if beam.is_root(j):
            text = msg("Moment of the overhang's dead load, which is all that it gives")
            work.state("M_g", beam.least_at_root(j), "kg*cm", text)
            work.explain(partial(_at_root, beam, j))
            text = msg("Moment that counts at support {number}", number=j + 1)
            work.derive(f"X_o_{j + 1}", f"min(M_g, {held[j]})", "kg*cm", text)
            ends[side] = f"X_o_{j + 1}"
    left, right = (work[end] if end else 0.0 for end in ends)
    hinge = beam.spans[i].collapse(left, work[f"X_f_{i + 1}"], right)
    assert hinge
    write_span(work, beam, i)
    text = msg("Place of the hinge over the span's length, where the factor is least")
    share = work.state("lam", hinge.position / beam.beam.spans[i], "", text)
    for load, moment, text in (
        ("g", hinge.dead, msg("Free moment of the dead load there")),
        ("p", hinge.live, msg("Free moment of the live load there")),
    ):
        if not beam.is_uniform(i):
            work.state(f"M_0{load}", moment, "kg*cm", text)
            explain_free(work, beam, SpanPoint(i, hinge.position), live=load == "p")
        else:
            work.derive(f"M_0{load}", f"{load} * l**2 * lam * (1 - lam) / 2", "kg*cm", text)
    terms = [f"{arm} * {end}" for arm, end in zip(("(1 - lam)", "lam"), ends, strict=True) if end]
    formula = f"({' + '.join([f'X_f_{i + 1}', *terms])} - M_0g) / M_0p"
    return _Mechanism(work.derive("c_k", formula, "", _COLLAPSE), share)
