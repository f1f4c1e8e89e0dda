"""The static scheme of a straight beam."""

from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

End = Literal["simple", "fixed", "free"]
Sense = Literal[1, -1]
"""1 for a sagging moment, and −1 for a hogging one."""
LEFT, RIGHT = 0, 1
"""The places of a span's two ends in a pair."""

_RELEASED: dict[End, End] = {"simple": "simple", "fixed": "simple", "free": "free"}


@dataclass(frozen=True, slots=True)
class Scheme:
    """`count` spans and overhangs from left to right. Support i stands at the left of span i."""

    count: int
    left: End = "simple"
    right: End = "simple"

    @property
    def between_supports(self) -> range:
        """The spans that are no overhangs. A cantilever has none."""
        first = 1 if self.left == "free" else 0
        return range(first, self.count - 1 if self.right == "free" else self.count)

    @property
    def supports(self) -> range:
        """A free end has a number, but is no support."""
        spans = self.between_supports
        return range(spans.start, spans.stop + 1)

    def overhangs(self, span: int) -> bool:
        return span not in self.between_supports

    def beside(self, support: int) -> list[int]:
        """The spans and overhangs that meet at a support."""
        return [span for span in (support - 1, support) if 0 <= span < self.count]

    def hinged(self) -> "Scheme":
        """With its fixed ends free to turn. A cantilever would fall, and so stays as it is."""
        if not self.between_supports:
            return self
        return Scheme(self.count, _RELEASED[self.left], _RELEASED[self.right])


@dataclass(frozen=True, slots=True)
class Beam:
    """A scheme with the lengths of its spans."""

    spans: tuple[float, ...]
    left: End = "simple"
    right: End = "simple"

    @property
    def span_ends(self) -> list[float]:
        """From its left end: the place of each support, and of a free end too."""
        return [0.0, *accumulate(self.spans)]

    @property
    def scheme(self) -> Scheme:
        return Scheme(len(self.spans), self.left, self.right)

    @property
    def between_supports(self) -> range:
        return self.scheme.between_supports

    def overhangs(self, span: int) -> bool:
        return self.scheme.overhangs(span)
