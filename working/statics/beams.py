"""The support moments of a beam, by the three-moment equations."""

from functools import cached_property

import numpy as np

from ...codes.language.tree import Node, number
from ...locales import Message, msg
from ...mechanics.beam import Scheme
from ..simplify import filled, value_of
from ..steps import Step
from .cases import CaseWorking
from .placing import Placing
from .step_log import MOMENT, ZERO, leaf, minus, placed, signed_sum

_WALLS = "Thullie 1915, § 75"
_NOISE = 1e-10
"""Of the greatest support moment."""


class BeamWorking(CaseWorking):
    """The spans of `group` are solved as a beam. The fixed ends hold the share `fixity`."""

    def __init__(self, placing: Placing, group: range, fixity: Node | None = None) -> None:
        super().__init__(placing)
        self._group, self._fixity = group, fixity

    def support_moment(self, support: int) -> Node:
        if self._carries_overhang(support) is not None:
            return self._of_overhang(support)
        ends = {0: self.scheme.left, self.scheme.count: self.scheme.right}
        if ends.get(support) == "simple":
            return ZERO
        if self._fixity is None:
            return self._fixed.get(support, ZERO)
        if self._fixity.value == 0:
            return self._hinged.get(support, ZERO)
        fixed, hinged = self._fixed.get(support, ZERO), self._hinged.get(support, ZERO)
        formula = filled("k * A + (1 - k) * B", k=self._fixity, A=fixed, B=hinged)
        text = placed(_over(support), msg("fixed as far as the wall can hold"))
        return self.log.derive(f"M_{support + 1}", formula, MOMENT, text, _WALLS)

    @cached_property
    def _fixed(self) -> dict[int, Node]:
        if self._fixity is None:
            return self._solve(self.scheme, "", None)
        return self._solve(self.scheme, "_prime", msg("with fixed ends"))

    @cached_property
    def _hinged(self) -> dict[int, Node]:
        blended = self._fixity is not None and self._fixity.value != 0
        suffix = "_prime_prime" if blended else ""
        return self._solve(self.scheme.hinged(), suffix, msg("with simple ends"))

    def _carries_overhang(self, support: int) -> int | None:
        own = (span for span in self.scheme.beside(support) if span in self._group)
        return next(filter(self.scheme.overhangs, own), None)

    def _of_overhang(self, support: int) -> Node:
        span = self._carries_overhang(support)
        if span is None:
            return ZERO
        terms = self.overhang(span).moment_terms()
        return self.log.add_up(f"M_{support + 1}", terms, MOMENT, _over(support))

    def _solve(self, scheme: Scheme, suffix: str, how: Message | None) -> dict[int, Node]:
        """The moments that statics alone do not give. One is derived, and several are roots."""
        group = self._group
        unknown = list(range(group.start + 1, group.stop))
        unknown += [0] if scheme.left == "fixed" and 0 in group else []
        unknown += [group.stop] if scheme.right == "fixed" and group.stop == scheme.count else []
        unknown = sorted(each for each in unknown if self._carries_overhang(each) is None)
        equations = [self._equation(support) for support in unknown]
        known = {
            support: self._of_overhang(support)
            for factors, _ in equations
            for support in factors
            if support not in unknown
        }

        def text(support: int) -> Message:
            if len(unknown) == 1:
                words = msg("Three-moment equation at support {number}", number=support + 1)
            else:
                words = msg(
                    "Three-moment equations, solved together: support {number}", number=support + 1
                )
            return placed(words, how) if how else words

        if len(unknown) == 1:
            (support,), ((factors, loads),) = unknown, equations
            others = (filled("k * M", k=factors[i], M=known[i]) for i in known)
            whole = signed_sum([loads, *others])
            formula = minus(filled("S / k", S=whole, k=factors[support]))
            return {
                support: self.log.derive(f"M_{support + 1}{suffix}", formula, MOMENT, text(support))
            }
        values = _roots(unknown, equations, known)
        moments = {
            i: leaf(f"M_{i + 1}{suffix}", each) for i, each in zip(unknown, values, strict=True)
        }
        if not any(values):
            return {}
        symbols = tuple(each.name for each in moments.values())
        for support, (factors, loads) in zip(unknown, equations, strict=True):
            left = (filled("k * M", k=k, M=(known | moments)[i]) for i, k in factors.items())
            equation, own = Node("==", (signed_sum(left), minus(loads))), moments[support]
            step = Step(
                own.name, own.value, MOMENT, text(support), "root", equation, unknowns=symbols
            )
            self.log.write(step)
        return {support: each if each.value else ZERO for support, each in moments.items()}

    def _equation(self, support: int) -> tuple[dict[int, Node], Node]:
        """The factor of each moment, and the loads' terms. Equal spans are divided out."""
        spans = self.scheme.beside(support)
        lengths = [self.placing.lengths[span] for span in spans]
        alike = len({each.value for each in lengths}) == 1
        own = number(2 * len(spans)) if alike else filled("2 * l", l=signed_sum(lengths))
        factors, terms = {support: own}, list[Node]()
        for span, length in zip(spans, lengths, strict=True):
            factors[span if span < support else span + 1] = number(1) if alike else length
            loaded, partial = self.placing.span(span), self.load_term(span, support - span)
            formulas = ("q * l**2 / 4", "T / l") if alike else ("q * l**3 / 4", "T")
            terms += (loaded.term(formula, T=partial) for formula in formulas)
        return dict(sorted(factors.items())), signed_sum(terms)


def _roots(
    unknown: list[int], equations: list[tuple[dict[int, Node], Node]], known: dict[int, Node]
) -> list[float]:
    if not unknown:
        return []
    matrix = [[value_of(factors.get(i, ZERO)) for i in unknown] for factors, _ in equations]
    sides = [
        -value_of(loads)
        - sum(value_of(k) * known[i].value for i, k in factors.items() if i in known)
        for factors, loads in equations
    ]
    found = np.linalg.solve(matrix, sides)
    return list(np.where(abs(found) > _NOISE * abs(found).max(), found, 0).tolist())


def _over(support: int) -> Message:
    return msg("Moment over support {number}", number=support + 1)
