"""One load case of a portal frame, by Thullie's formulas (1915, § 77).

Its corners are the supports of its beam, and its columns count as spans 1 and 2.
"""

from functools import cached_property

from ...codes.language.tree import Node
from ...locales import Message, msg
from ...mechanics.beam import LEFT, RIGHT
from ..simplify import filled
from .cases import CaseWorking
from .frame_constants import SOURCE, FrameConstants
from .placing import Placing
from .span_loads import LoadedSpan, SpanLoad
from .spans import SpanNames, SpanWorking
from .step_log import FORCE, MOMENT, ZERO, minus, placed


class FrameWorking(CaseWorking):
    """`windward` is the column on which wind and push act, if they do."""

    def __init__(self, placing: Placing, frame: FrameConstants, windward: int | None) -> None:
        super().__init__(placing)
        self._frame, self._windward = frame, windward

    def support_moment(self, support: int) -> Node:
        uniform = "6 * (phi + 2)" if self._frame.fixed else "4 * (2 * phi + 3)"
        terms = [minus(self._uniform(uniform)), self._of_partial_loads]
        terms += [self._swayed(support), *self._of_side_loads(support, "B", "C")]
        text = msg("Moment at corner {number}", number=support + 1)
        return self.log.add_up(f"M_{support + 1}", terms, MOMENT, text, SOURCE)

    def foot_moment(self, side: int) -> Node:
        if not self._frame.fixed:
            return ZERO
        terms = [self._uniform("12 * (phi + 2)"), minus(filled("M / 2", M=self._of_partial_loads))]
        terms += [self._swayed(side), *self._of_side_loads(side, "A", "D")]
        text = msg("Moment at the foot of column {number}", number=side + 1)
        return self.log.add_up(f"M_F{side + 1}", terms, MOMENT, text, SOURCE)

    def moment(self, span: int, x: float) -> Node:
        return self._column(span - 1).moment(x) if span else super().moment(span, x)

    def shear(self, span: int, x: float, beside: float) -> Node:
        if not span:
            return super().shear(span, x, beside)
        if span - 1 == self._windward:
            return self._column(span - 1).shear(x, beside)
        thrust = self._thrust(span - 1)
        return Node("abs", (thrust,)) if thrust.value < 0 else thrust

    def axial(self, span: int, x: float) -> Node:
        """In the beam it is the shear of a column with no load on it."""
        if not span:
            return self._thrust(LEFT if self._windward == RIGHT else RIGHT)
        side, frame = span - 1, self._frame
        terms, at = [self.reaction(side)], self._column(side).place(x)
        if at != frame.height:
            terms.append(filled("g * (h - x)", g=frame.column_weight, h=frame.height, x=at))
        text = placed(msg("Axial force"), _column_name(side))
        return self.log.add_up(f"N_c{side + 1}", terms, FORCE, text)

    def reactions_beside(self, span: int, x: float) -> None:
        if not span:
            super().reactions_beside(span, x)
        self.axial(0, 0)  # the thrust

    def reaction_text(self, support: int) -> Message:
        return msg("Load of the beam on column {number}", number=support + 1)

    def _thrust(self, side: int) -> Node:
        foot, corner = self.foot_moment(side), self.support_moment(side)
        formula = filled("(A - B) / h", A=foot, B=corner, h=self._frame.height)
        return self.log.derive("H", formula, FORCE, msg("Thrust"))

    def _column(self, side: int) -> SpanWorking:
        frame, number = self._frame, side + 1
        loaded = LoadedSpan(frame.height, frame.wind if side == self._windward else ZERO)
        if side == self._windward and frame.push != ZERO and frame.push_level != frame.height:
            push = SpanLoad(frame.push, frame.push_level, ZERO, frame.push_level.value)
            loaded = loaded._replace(loads=[push])
        ends = (
            (f"Q_F{number}", msg("Shear force at the foot of column {number}", number=number)),
            (f"Q_K{number}", msg("Shear force at the head of column {number}", number=number)),
        )
        measured = msg("from the foot of column {number}", number=number)

        def end_moment(end: int) -> Node:
            return self.foot_moment(side) if end == LEFT else self.support_moment(side)

        names = SpanNames(f"c{number}", _column_name(side), measured, ends)
        return SpanWorking(self.log, loaded, names, end_moment)

    def _uniform(self, divisor: str) -> Node:
        return self.placing.span(0).term(f"q * l**2 / ({divisor})", phi=self._frame.stiffness)

    def _of_side_loads(self, side: int, windward: str, leeward: str) -> list[Node]:
        if self._windward is None:
            return []
        return self._frame.side_moments(windward if side == self._windward else leeward)

    @cached_property
    def _of_partial_loads(self) -> Node:
        """The mean of the corners' moments (equations 328 and 331)."""
        share = "S / ((phi + 2) * l)" if self._frame.fixed else "3 * S / (2 * (2 * phi + 3) * l)"
        whole = self._sum("F * (a * b - c**2 / 12)", "kg*m2")
        formula = minus(self.placing.span(0).term(share, S=whole, phi=self._frame.stiffness))
        text = msg("Moment at the corners from point loads and patches")
        return self.log.derive("M_c_P", formula, MOMENT, text, SOURCE)

    def _swayed(self, side: int) -> Node:
        return minus(self._sway) if side == LEFT else self._sway

    @cached_property
    def _sway(self) -> Node:
        if not self._frame.fixed:
            return ZERO
        whole = self._sum("F * (a * b - c**2 / 4) * (l - 2 * a)", "kg*m3")
        share = "S / (2 * l**2 * (1 + 6 * phi))"
        formula = self.placing.span(0).term(share, S=whole, phi=self._frame.stiffness)
        text = msg("Moment from the sway under point loads and patches")
        return self.log.derive("M_v", formula, MOMENT, text, SOURCE)

    def _sum(self, formula: str, unit: str) -> Node:
        """Over the loads on part of the beam. b is a load's distance from the right corner."""
        span = self.placing.span(0)
        terms = (
            load.term(formula, b=span.arms(load, LEFT)[1], l=span.length) for load in span.loads
        )
        return self.log.sum_of(terms, unit)


def _column_name(side: int) -> Message:
    return msg("column {number}", number=side + 1)
