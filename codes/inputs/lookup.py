"""Reads one key of a design file, for one section or for all those of a batch."""

from collections.abc import Callable, Iterable, Sequence
from itertools import repeat
from operator import is_not, itemgetter
from typing import Any

from ...designs.along.reinforcement import Reinforcement
from ...designs.model.fields import Model

_PER_SECTION = ("stirrups", "bent_bars")


class Lookup:
    """The value under a dotted `key`, or None, passed through `then`."""

    def __init__(self, key: str, then: Callable[[Any], Any] | None = None) -> None:
        parts = key.split(".")
        self.path = tuple(parts if parts[0] in _PER_SECTION else ("member", *parts))
        self.then = then

    def __call__(self, here: Reinforcement) -> Any:
        value: Any = here
        for part in self.path:
            value = None if value is None else getattr(value, part)
        return self.then(value) if self.then else value


class Columns:
    """Keys with a common start share the walk to it, which ends where no member has the key."""

    def __init__(self, sections: Sequence[Reinforcement]) -> None:
        self._found: dict[tuple[str, ...], Sequence[Any] | None] = {(): sections}

    def read(self, lookup: Lookup) -> Sequence[Any]:
        """One value for each section, or a single one that holds for all."""
        values = self._at(lookup.path) or [None]
        return list(map(lookup.then, values)) if lookup.then else values

    def _at(self, path: tuple[str, ...]) -> Sequence[Any] | None:
        if path not in self._found and (owners := self._at(path[:-1])):
            for name, values in _attributes(owners, path[-1]):
                given = any(map(is_not, values, repeat(None)))
                self._found[*path[:-1], name] = values if given else None
        return self._found.get(path)


def _attributes(owners: Sequence[Any], name: str) -> Iterable[tuple[str, Sequence[Any]]]:
    """The column `name`. A model's fields all come together, since reaching it is what costs."""
    first = next(owner for owner in owners if owner is not None)
    fields = tuple(type(first).model_fields) if isinstance(first, Model) else ()
    if name not in fields or len(fields) == 1:
        return [(name, [None if owner is None else getattr(owner, name) for owner in owners])]
    pick, blank = itemgetter(*fields), (None,) * len(fields)
    rows = [blank if owner is None else pick(owner.__dict__) for owner in owners]
    return zip(fields, zip(*rows, strict=True), strict=True)
