"""Cohn (1962): the working of the moments that a continuous beam is to be designed for."""

from functools import partial

import numpy as np

from ...codes.language.tree import Node
from ...locales import msg
from ...working.entries import NumberRow, NumberTable, Symbols, headed
from ...working.simplify import plainer
from ...working.statics.step_log import MOMENT, ZERO, leaf
from ..loaded_beam import LoadedBeam, SpanPoint
from ..members.live_load import work_out
from ..record.calculation import FailureCalculation, Stage
from ..record.groundwork import Groundwork
from .cohn_mechanisms import explain_free
from .cohn_shares import (
    IN_SPANS,
    Designs,
    Shares,
    designs,
    even_shares,
    hinge_places,
    live_moments,
    mechanisms,
    refusal,
    support_reduction,
)

_TABLE, _OPTIMUM = "Cohn 1962, § 5", "Cohn 1962, § 3"

_TRIAL = "trial of the table"
DESIGN = msg("Moments for design")


def write_designs(work: FailureCalculation, beam: LoadedBeam) -> None:
    """It needs c and w."""
    table, optimum = found = designs(beam)
    if reason := refusal(beam):
        work.note(reason)
    if not (table or optimum):
        return
    work.open(DESIGN, _TABLE, stage=Stage.DESIGN, in_metres=True)
    usual = [each for at, each in beam.moments.items() if not at.reversed]
    work.supplement(lambda ground: work_out(ground, beam, usual))
    if table:
        _write_table(work, beam)
    if optimum:
        _write_optimum(work, beam)
    work.show_below(_moments(work, beam, found))
    if table:
        _write_trial(work, beam, table)


def _write_table(work: FailureCalculation, beam: LoadedBeam) -> None:
    reduction, note = support_reduction(beam)
    if note:
        work.note(note)
    work.state("Delta_s", reduction, "", msg("Reduction at the supports, by Cohn's table"))
    work.state("Delta_f", IN_SPANS, "", msg("Reduction in the spans, by Cohn's table"))
    work.derive("x_s", "1 - Delta_s", "", msg("Share of the live moment at the supports"))
    work.derive("x_f", "1 - Delta_f", "", msg("Share of the live moment in the spans"))
    work.source = "Cohn 1962, § 6"
    text = msg("Redistribution factor at the supports")
    supports = work.derive("r_s", "(w / c + 1) / (w / c + x_s)", "", text)
    work.explain("(w + c) / (w + x_s * c)")
    text = msg("Redistribution factor in the spans")
    spans = work.derive("r_f", "(w / c + 1) / (w / c + x_f)", "", text)
    work.explain("(w + c) / (w + x_f * c)")
    text = msg("Factor on the live load at the first hinge of this design")
    if work.derive("c_T", "x_s * c", "", text) < 1:
        work.note("table-hinge-in-service")
    work.values |= {
        "support_reduction": reduction,
        "span_reduction": IN_SPANS,
        "support_redistribution": supports,
        "span_redistribution": spans,
    }


def _write_optimum(work: FailureCalculation, beam: LoadedBeam) -> None:
    span, hinge = max(
        mechanisms(beam, even_shares(beam, 1, 1)).items(), key=lambda item: item[1].factor
    )
    work.source, number = _OPTIMUM, span + 1
    text = msg("Place of the hinge in span {number}, over its length", number=number)
    work.state("lam", hinge.position / beam.beam.spans[span], "", text)
    work.state("M_0p", hinge.live, "kg*cm", msg("Free moment of the live load there"))
    explain_free(work, beam, SpanPoint(span, hinge.position), live=True)
    texts = (
        msg("Elastic live moment at the left support"),
        msg("Elastic live moment in the span"),
        msg("Elastic live moment at the right support"),
    )
    for side, at, text in zip("lfr", hinge_places(beam, span), texts, strict=True):
        moments = beam.moments.get(at)
        work.state(f"M_p_{side}", moments.live if moments else 0, "kg*cm", text)
        if side == "r" and np.isclose(work["M_p_r"], work["M_p_l"]):
            work.explain("M_p_l")
        elif moments:
            work.explain(partial(_elastic_live, beam, moments.live_at))
    formula = "M_0p / ((1 - lam) * M_p_l + M_p_f + lam * M_p_r)"
    text = msg("Share at the supports in Cohn's optimum: the least of any span")
    work.values["optimum_share"] = work.derive("x_0", formula, "", text)


def _elastic_live(beam: LoadedBeam, point: SpanPoint, ground: Groundwork) -> Node:
    return ground.cases(beam).moment(point, live=True)


def _moments(work: FailureCalculation, beam: LoadedBeam, found: Designs) -> NumberTable:
    columns = headed(M_g="kg*cm", M_p="kg*cm", X_el="kg*cm")
    named = [(name, shares) for name, shares in found._asdict().items() if shares]
    for name, _ in named:
        index = "T" if name == "table" else "O"
        columns += [Symbols(f"x_{index}"), Symbols(f"X_{index}", "kg*cm")]
    rows = []
    for at, (dead, live, *_) in beam.moments.items():
        if at.reversed:
            continue
        sign = -1 if at.kind == "support" else 1
        row = [dead, live, dead + work["c"] * live]
        work.record(at.id, elastic_moment=sign * row[-1])
        for name, shares in named:
            row += [shares[at], dead + shares[at] * work["c"] * live]
            work.record(at.id, **{f"{name}_moment": sign * row[-1]})
        rows.append(NumberRow(at.id, row))
    work.supplement(partial(_first_row, beam, *named[0]))
    caption = msg(
        "The index el marks the elastic design, with a share of 1, T that by Cohn's table, and O "
        "his optimum, in which every span collapses at the live load for design."
    )
    return NumberTable(columns, rows, caption)


def _first_row(beam: LoadedBeam, name: str, shares: Shares, ground: Groundwork) -> None:
    """The formula of the table's design moments, at the first support that has one."""
    at = next(each for each in shares if each.kind == "support")
    cases, moments = ground.cases(beam), beam.moments[at]
    dead, live = (cases.moment(moments.live_at, live=each) for each in (False, True))
    symbol, share = ("X_T", "x_s") if name == "table" else ("X_O", "x_0")
    text = msg("Moment for design at support {number}", number=at.index + 1)
    sizes = {"M_g": plainer(dead), "M_p": plainer(live)}
    ground.derive(symbol, f"M_g + {share} * c * M_p", MOMENT, text, **sizes)


def _write_trial(work: FailureCalculation, beam: LoadedBeam, table: Shares) -> None:
    """A sheet needs it only if a beam built to the table would collapse too early."""
    title = msg("A beam built to Cohn's table")
    work.open(title, _TABLE, stage=Stage.DESIGN, in_metres=True, kind=_TRIAL)
    rows = []
    for i, hinge in mechanisms(beam, table).items():
        place = beam.in_span(i).id
        work.record(place, table_collapse_ratio=hinge.factor)
        share = hinge.position / beam.beam.spans[i]
        numbers = share, hinge.live, *live_moments(beam, i, table), hinge.factor
        rows.append(NumberRow(place, numbers))
        if hinge.factor < 1:
            work.note("table-falls-short")
            work.governs(_TRIAL, None)
    columns = headed(lam="", M_0p="kg*cm", M_l="kg*cm", M_f="kg*cm", M_r="kg*cm", k="")
    caption = msg(
        "The mechanisms of a beam built to Cohn's table. The moments of its hinges, at the left, "
        "in the span and at the right, are the table's shares of the elastic live moments."
    )
    work.show(NumberTable(columns, rows, caption))
    work.supplement(partial(_weakest_row, min(rows, key=lambda row: round(row.values[-1] or 0, 9))))


def _weakest_row(row: NumberRow, ground: Groundwork) -> None:
    share, *moments = (value or 0 for value in row.values[:-1])
    names = "M_0p", "M_l", "M_f", "M_r"
    pairs = zip(names, moments, strict=True)
    known = {name: leaf(name, moment / 100) if moment else ZERO for name, moment in pairs}
    formula = "((1 - lam) * M_l + M_f + lam * M_r) / M_0p"
    text = msg("Live load at collapse over that for design, in the weakest span")
    ground.derive("k", formula, "", text, lam=leaf("lam", share), **known)
