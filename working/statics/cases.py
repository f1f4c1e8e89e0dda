"""One load case of a member, once something says what its support moments are."""

from abc import ABC, abstractmethod

from ...codes.language.tree import Node
from ...locales import Message, msg
from ...mechanics.beam import LEFT, RIGHT
from .placing import Placing
from .span_loads import SAME_PLACE
from .spans import LOAD_TERM, OverhangWorking, SpanNames, SpanWorking
from .step_log import FORCE, ZERO


class CaseWorking(ABC):
    """Spans and supports count from 0, and x runs from a span's left end, as in the solver."""

    def __init__(self, placing: Placing) -> None:
        self.placing, self.scheme, self.log = placing, placing.scheme, placing.log

    @abstractmethod
    def support_moment(self, support: int) -> Node: ...

    def span(self, span: int) -> SpanWorking:
        def end_moment(end: int) -> Node:
            return self.support_moment(span + end)

        return SpanWorking(self.log, self.placing.span(span), self.names(span), end_moment)

    def overhang(self, span: int) -> OverhangWorking:
        root = span + 1 if self.placing.runs_leftwards(span) else span
        measured = msg("overhang, from support {number}", number=root + 1)
        names = SpanNames(str(span + 1), msg("overhang"), measured, (self._shear_name(root, span),))
        return OverhangWorking(self.log, self.placing.span(span), names)

    def names(self, span: int) -> SpanNames:
        return SpanNames(
            str(span + 1),
            msg("span {number}", number=span + 1),
            msg("from support {number}", number=span + 1),
            (self._shear_name(span, span), self._shear_name(span + 1, span)),
        )

    def moment(self, span: int, x: float) -> Node:
        if (support := self.support_at(span, x)) is not None:
            return self.support_moment(support)
        if self.scheme.overhangs(span):
            return self.overhang(span).moment(self._from_root(span, x))
        return self.span(span).moment(x)

    def shear(self, span: int, x: float, beside: float) -> Node:
        if self.scheme.overhangs(span):
            return self.overhang(span).shear(*(self._from_root(span, each) for each in (x, beside)))
        return self.span(span).shear(x, beside)

    def deflection(self, span: int, x: float) -> Node:
        """EJ times that at x, or at the tip of an overhang."""
        if not self.scheme.overhangs(span):
            return self.span(span).deflection(x)
        beside, end = (span + 1, LEFT) if self.placing.runs_leftwards(span) else (span - 1, RIGHT)
        turn = ZERO
        if self.scheme.between_supports:
            turn = self.span(beside).turn(end, self.load_term(beside, end))
        return self.overhang(span).deflection(turn)

    def load_term(self, span: int, end: int) -> Node:
        """That of a span's point loads and patches, in the three-moment equation of one end."""
        near, far = span + end + 1, span + 2 - end
        text = msg(
            "Load term of the point loads and patches of span {span}, at support {number}",
            span=span + 1,
            number=near,
        )
        return self.log.add_up(
            f"T_{near}_{far}", self.placing.span(span).load_terms(end), LOAD_TERM, text
        )

    def reactions_beside(self, span: int, x: float) -> None:
        """Those of the support at x, or else of the span's own."""
        at = self.support_at(span, x)
        for support in (span, span + 1) if at is None else (at,):
            if support in self.scheme.supports:
                self.reaction(support)

    def reaction(self, support: int) -> Node:
        terms = []
        for span in self.scheme.beside(support):
            if self.scheme.overhangs(span):
                terms += self.overhang(span).shear_terms()
            else:
                terms += self.span(span).end_terms(support - span)
        terms += self.placing.on_support(support)
        return self.log.add_up(f"V_{support + 1}", terms, FORCE, self.reaction_text(support))

    def reaction_text(self, support: int) -> Message:
        return msg("Reaction of support {number}", number=support + 1)

    def support_at(self, span: int, x: float) -> int | None:
        for end, place in (LEFT, 0), (RIGHT, self.placing.lengths[span].value):
            if abs(x - place) < SAME_PLACE and span + end in self.scheme.supports:
                return span + end
        return None

    def _shear_name(self, support: int, span: int) -> tuple[str, Message]:
        """Q_2_1 is that at support 2, on the side of 1. At an outer one it is the reaction."""
        if len(self.scheme.beside(support)) == 1 and not self.placing.on_support(support):
            return f"V_{support + 1}", self.reaction_text(support)
        if span < support:
            text = msg("Shear force left of support {number}", number=support + 1)
            return f"Q_{support + 1}_{support}", text
        text = msg("Shear force right of support {number}", number=support + 1)
        return f"Q_{support + 1}_{support + 2}", text

    def _from_root(self, span: int, x: float) -> float:
        return self.placing.lengths[span].value - x if self.placing.runs_leftwards(span) else x
