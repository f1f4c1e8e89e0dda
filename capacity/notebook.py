"""What a method writes down: its working in parts, its tables, its figures and its caveats."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..designs.along.rows import Row
from ..locales import Message, msg
from ..working.steps import Step, Working

_MOST_TERMS = 12


class Listing(NamedTuple):
    """A table of numbers. A column is a symbol and a unit; a row starts with words or a place."""

    caption: Message
    columns: Sequence[tuple[str, str]]
    rows: Sequence[tuple[Message | str | None, Sequence[float | None]]]


@dataclass(slots=True)
class Part:
    title: Message
    places: tuple[str, ...]
    steel: tuple[Row, ...] | None
    """If it is given, the section is drawn with it."""
    start: int
    listings: list[Listing] = field(default_factory=list)


class Notebook(Working):
    def __init__(self) -> None:
        super().__init__()
        self.values: dict[str, float] = {}
        """The method's figures for the JSON result, in kg and cm, and strains in ‰."""
        self.sections: dict[str, dict[str, float]] = {}
        """The same for each named place."""
        self.notes: dict[str, bool] = {}
        """Each caveat's id, and whether it makes the failure load provisional."""
        self._parts: list[Part] = []

    def open(
        self,
        title: Message,
        source: str | None,
        places: Sequence[str | None] = (),
        steel: tuple[Row, ...] | None = None,
    ) -> None:
        """Start a part of the working."""
        self.source = source
        self._parts.append(Part(title, tuple(filter(None, places)), steel, len(self._steps)))

    def adopt(self, steps: Iterable[Step]) -> None:
        """Lines of a regulation's working, which keep their own references."""
        for step in steps:
            self._steps.append(step)
            self._values[step.symbol] = step.value

    def table(self, listing: Listing) -> None:
        """It follows the steps of the open part."""
        self._parts[-1].listings.append(listing)

    def note(self, id_: str, *, assumed: bool = False) -> None:
        self.notes[id_] = assumed

    def record(self, place: str | None, **values: float) -> None:
        """Figures of one place. Those of a member's only section are the member's."""
        (self.sections.setdefault(place, {}) if place else self.values).update(values)

    def total(self, symbol: str, terms: Sequence[str], unit: str, text: Message) -> float:
        """A sum, carried forward over several lines if it is long."""
        terms, carried = list(terms), 0
        while len(terms) > _MOST_TERMS:
            carried += 1
            first = " + ".join(terms[:_MOST_TERMS])
            self.derive(f"S_{carried}", first, unit, msg("Sum carried forward"))
            terms[:_MOST_TERMS] = [f"S_{carried}"]
        return self.derive(symbol, " + ".join(terms), unit, text)

    @property
    def parts(self) -> list[tuple[Part, list[Step]]]:
        steps = self.steps
        stops = [*(part.start for part in self._parts), len(steps)][1:]
        return [(p, steps[p.start : stop]) for p, stop in zip(self._parts, stops, strict=True)]
