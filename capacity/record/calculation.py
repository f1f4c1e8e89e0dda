"""A calculation in kg and cm that also keeps what a sheet needs to know of its lines."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from ...codes.language.tree import Node
from ...locales import Message
from ...working.calculation import Calculation
from ...working.parts import Entry
from ...working.steps import Step
from .groundwork import Groundwork

Origin = str | Callable[[Groundwork], Node]
"""A formula in a sheet's symbols and units, or what works one out."""
Supplement = Callable[[Groundwork], object]


class Stage(Enum):
    """Where a topic stands on a sheet."""

    LOADS = auto()
    FAILURE = auto()
    DESIGN = auto()
    PERMITTED = auto()


class Explained(NamedTuple):
    step: Step
    origin: Origin


class Listed(NamedTuple):
    """A dimension, which needs no line of its own."""

    step: Step


@dataclass
class Topic:
    """A part of the working. Of those of one `kind`, a sheet prints only the ones that govern."""

    title: Message
    locations: tuple[str, ...]
    stage: Stage
    in_metres: bool
    kind: str | None
    entries: list[Entry | Explained | Listed | Supplement] = field(default_factory=list)
    below: list[Entry] = field(default_factory=list)


class FailureCalculation(Calculation):
    """Origins and supplements are only kept here. They are worked out if a sheet is asked for."""

    def __init__(self) -> None:
        self.topics: list[Topic] = []
        self.figures: list[tuple[str, str]] = []
        """Each symbol and value up to the permitted load, to tell if a regulation changes any."""
        self._governing: set[tuple[str, str | None]] = set()
        super().__init__()

    def open(
        self,
        title: Message,
        source: str | None,
        locations: Sequence[str | None] = (),
        *,
        stage: Stage = Stage.FAILURE,
        in_metres: bool = False,
        kind: str | None = None,
    ) -> None:
        """With `in_metres` it is statics, which a sheet prints in kg and m."""
        super().open(title, source, locations)
        self.topics.append(Topic(title, tuple(filter(None, locations)), stage, in_metres, kind))

    def show(self, entry: Entry) -> None:
        super().show(entry)
        self.topics[-1].entries.append(entry)
        if isinstance(entry, Step) and self.topics[-1].stage != Stage.PERMITTED:
            self.figures.append((entry.symbol, f"{entry.value:.6g}"))

    def show_below(self, entry: Entry) -> None:
        super().show_below(entry)
        self.topics[-1].below.append(entry)

    def dimension(self, symbol: str, value: float, unit: str, text: Message) -> None:
        self.state(symbol, value, unit, text)
        self.topics[-1].entries.append(Listed(self._take_last()))

    def explain(self, origin: Origin) -> None:
        """How a sheet arrives at the last step's value."""
        self.topics[-1].entries.append(Explained(self._take_last(), origin))

    def omit(self) -> None:
        """A sheet has no need of the last step."""
        self._take_last()

    def supplement(self, write: Supplement) -> None:
        """Lines that only a sheet has."""
        self.topics[-1].entries.append(write)

    def adopt(self, steps: Iterable[Step]) -> None:
        """A sheet traces the rule set in its own way, so it keeps only the last, to `explain`."""
        entries = self.topics[-1].entries
        before = len(entries)
        super().adopt(steps)
        del entries[before:-1]

    def governs(self, kind: str, location: str | None) -> None:
        self._governing.add((kind, location))

    def is_needed(self, topic: Topic) -> bool:
        places = topic.locations or (None,)
        return not topic.kind or any((topic.kind, each) in self._governing for each in places)

    def _take_last(self) -> Step:
        last = self.topics[-1].entries.pop()
        step = last.step if isinstance(last, Listed) else last
        assert isinstance(step, Step)
        return step
