"""The three-moment equations of beams of constant stiffness on rigid supports, solved once."""

import numpy as np

from ..arrays import Floats
from ..beam import LEFT, RIGHT, Scheme


class Beams:
    """Members of one scheme, with their `spans`: (spans, members)."""

    def __init__(self, scheme: Scheme, spans: Floats) -> None:
        self.scheme, self.spans = scheme, spans
        self._solved: dict[tuple[Scheme, range], Floats] = {}

    def group(self, span: int, reach: int) -> range:
        """The spans that are solved with this one, if continuity counts `reach` spans each way.

        An overhang is a load on its support, so it goes with the span beside it.
        """
        inner = self.scheme.between_supports
        width = min(len(inner), 2 * reach + 1) if reach else len(inner)
        first = min(max(span - width // 2, inner.start), inner.stop - width)
        start = 0 if first == inner.start else first
        return range(start, self.scheme.count if first + width == inner.stop else first + width)

    def influence(self, scheme: Scheme, group: range) -> Floats:
        """(supports, spans, 2, members): each support's moment for a unit of each load term.

        A span's two terms are those of `Span.load_terms`. An overhang's are its own end moments.
        """
        if (scheme, group) not in self._solved:
            self._solved[scheme, group] = self._solve(scheme, group)
        return self._solved[scheme, group]

    def _solve(self, scheme: Scheme, group: range) -> Floats:
        """One equation for each support, with one right-hand side for each load term.

        Where the beam is continuous or fixed, it is lᵢ Mᵢ₋₁ + 2 (lᵢ + lᵢ₊₁) Mᵢ + lᵢ₊₁ Mᵢ₊₁ = the
        terms of the two spans. Elsewhere the moment is known: an overhang's own, or else 0.
        """
        count, members = self.spans.shape
        matrix = np.zeros((members, count + 1, count + 1))
        terms = np.zeros((count + 1, count, 2))
        for i in group:
            matrix[:, i : i + 2, i : i + 2] += self.spans[i, :, None, None] * [[2, 1], [1, 2]]
            terms[i, i, LEFT] = terms[i + 1, i, RIGHT] = 1

        unknown = set(range(group.start + 1, group.stop))
        if scheme.left == "fixed" and 0 in group:
            unknown.add(0)
        if scheme.right == "fixed" and count - 1 in group:
            unknown.add(count)
        overhangs = {}  # by the support that carries each: its span, and its end at that support
        if scheme.left == "free" and 0 in group:
            overhangs[1] = 0, RIGHT
        if scheme.right == "free" and count - 1 in group:
            overhangs[count - 1] = count - 1, LEFT

        for support in range(count + 1):
            if support in overhangs or support not in unknown:
                matrix[:, support], terms[support] = np.eye(count + 1)[support], 0
        for support, (span, end) in overhangs.items():
            terms[support, span, end] = 1
        moments = np.linalg.inv(matrix) @ terms.reshape(count + 1, -1)
        return np.moveaxis(moments, 0, -1).reshape(count + 1, count, 2, members)
