"""The working of any command is a list of titled parts."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ..locales import Message
from .entries import Conclusion, DataTable, NumberTable, UnderLoads
from .figures import Graph, SectionSketch
from .precision import for_print
from .steps import Step

Entry = Step | Conclusion | UnderLoads | DataTable | NumberTable | SectionSketch | Graph


class Part(NamedTuple):
    """Entries under one heading, in the order in which they are read. `remarks` close it.

    The heading is the title, the locations, and then the qualifier. With no title there is none.
    """

    title: Message | None
    locations: tuple[str, ...] = ()
    """The ids of those that it holds for. Mirror images share one part."""
    entries: tuple[Entry, ...] = ()
    remarks: tuple[Message, ...] = ()
    qualifier: Message | None = None

    @property
    def steps(self) -> list[Step]:
        return [entry for entry in self.entries if isinstance(entry, Step)]


def rounded_for_print(parts: Sequence[Part]) -> list[Part]:
    """Parts that share their symbols, so that a value has the same digits in all of them."""
    printed = iter(for_print([step for part in parts for step in part.steps]))

    def rounded(part: Part) -> Part:
        entries = (next(printed) if isinstance(each, Step) else each for each in part.entries)
        return part._replace(entries=tuple(entries))

    return [rounded(part) for part in parts]


def json_steps(parts: Iterable[Part]) -> list[dict[str, Any]]:
    """What `--trace` adds to a JSON result."""
    return [
        step.to_dict(part.locations[0] if part.locations else None)
        for part in parts
        for step in part.steps
    ]
