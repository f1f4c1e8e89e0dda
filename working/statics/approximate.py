"""Moments by a regulation's approximate rules: shares of the free or the fixed-end moments."""

from ...codes.language.tree import Node
from ...locales import Message, msg
from ...mechanics.beam import LEFT, RIGHT
from ..simplify import filled
from .cases import CaseWorking
from .spans import SpanNames, SpanWorking
from .step_log import MOMENT, ZERO, minus, placed, signed_sum

_FRAMES = "Thullie 1915, § 76"
_BY_RULE = msg("by the approximate rule")


def share_in_span(case: CaseWorking, span: int, x: float, share: Node) -> Node:
    formula = filled("k * M", k=share, M=_free(case, span).moment(x))
    text = placed(msg("Moment in span {number}", number=span + 1), _BY_RULE)
    return case.log.derive(f"M_x{span + 1}_n", formula, MOMENT, text)


def share_over_support(case: CaseWorking, span: int, end: int, peak: float, share: Node) -> Node:
    """`peak` is where the span's free moment is greatest under all its loads."""
    if _is_outer(case, span, end) and not _is_fixed(case, end):
        return case.support_moment(span + end)
    formula = minus(filled("k * M", k=share, M=_free(case, span).moment(peak)))
    text = placed(msg("Moment over support {number}", number=span + end + 1), _BY_RULE)
    return case.log.derive(f"M_{span + end + 1}_n", formula, MOMENT, text)


def in_frame(case: CaseWorking, span: int, x: float, relief: Node | None) -> Node:
    """Hogging is that with fixed ends. Sagging has the share `relief` of it, at inner supports."""

    def end_moment(end: int) -> Node:
        if relief is None:
            return fixed_end_moment(case, span, end)
        if _is_outer(case, span, end):
            return ZERO if _is_fixed(case, end) else case.support_moment(span + end)
        formula = filled("k * M", k=relief, M=fixed_end_moment(case, span, end))
        text = msg("Moment over support {number} that relieves the span", number=span + end + 1)
        return case.log.derive(f"M_{span + end + 1}_n", formula, MOMENT, text, _FRAMES)

    name = msg("span {number}, by the approximate rule", number=span + 1)
    names = _names(span, "n", name, case)
    return SpanWorking(case.log, case.placing.span(span), names, end_moment).moment(x)


def fixed_end_moment(case: CaseWorking, span: int, end: int) -> Node:
    """That of an overhang is its own."""
    if case.scheme.overhangs(span):
        terms = case.overhang(span).moment_terms()
    else:
        terms = list(map(minus, case.placing.span(span).fixed_end_terms(end)))
    near, far = span + end + 1, span + 2 - end
    text = msg("Fixed-end moment of span {span} at support {number}", span=span + 1, number=near)
    return case.log.add_up(f"M_{near}_{far}", terms, MOMENT, text, _FRAMES)


def column_head(case: CaseWorking, support: int) -> Node:
    """The difference of the fixed-end moments that meet there."""
    first, *second = (
        fixed_end_moment(case, span, support - span) for span in case.scheme.beside(support)
    )
    difference = signed_sum([first, *map(minus, second)])
    text = msg("Moment at the head of the column under support {number}", number=support + 1)
    return case.log.derive(f"M_k{support + 1}", Node("abs", (difference,)), MOMENT, text, _FRAMES)


def _free(case: CaseWorking, span: int) -> SpanWorking:
    names = _names(span, "0", msg("span {number} as a simple beam", number=span + 1), case)
    return SpanWorking(case.log, case.placing.span(span), names, lambda _: ZERO)


def _names(span: int, mark: str, name: Message, case: CaseWorking) -> SpanNames:
    text = placed(msg("Shear force at the left end"), name)
    shear = f"Q_{span + 1}_{span + 2}_{mark}", text
    return SpanNames(f"{span + 1}_{mark}", name, case.names(span).measured, (shear,))


def _is_outer(case: CaseWorking, span: int, end: int) -> bool:
    inner = case.scheme.between_supports
    return span == {LEFT: inner.start, RIGHT: inner.stop - 1}[end]


def _is_fixed(case: CaseWorking, end: int) -> bool:
    return (case.scheme.left, case.scheme.right)[end] == "fixed"
