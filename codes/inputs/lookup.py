"""Reads one key of a design file, for one section or for all those of a batch."""

from collections.abc import Callable, Sequence
from typing import Any

from ...designs.along.reinforcement import Reinforcement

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
            value = getattr(value, part) if value else None
        return self.then(value) if self.then else value


class Columns:
    """Reads keys for all the sections of a batch.

    Keys with a common start, such as `loads.dead` and `loads.live`, share the walk to it. The walk
    ends where no member has the key, as with `spiral` in a survey of beams.
    """

    def __init__(self, sections: Sequence[Reinforcement]) -> None:
        self._found: dict[tuple[str, ...], Sequence[Any]] = {(): sections}

    def read(self, lookup: Lookup) -> Sequence[Any]:
        """One value for each section, or a single one that holds for all."""
        values = self._at(lookup.path)
        return list(map(lookup.then, values)) if lookup.then else values

    def _at(self, path: tuple[str, ...]) -> Sequence[Any]:
        if path not in self._found:
            owners, name = self._at(path[:-1]), path[-1]
            values = [getattr(owner, name) if owner else None for owner in owners]
            given = any(value is not None for value in values)
            self._found[path] = values if given else [None]
        return self._found[path]
