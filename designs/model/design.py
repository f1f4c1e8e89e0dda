"""A whole design: its members, and where in a file each came from."""

import datetime
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, PrivateAttr, ValidationError, model_validator

from ...locales import Message, msg
from ..errors import Faults, InputError, KeyPath, Problem, quoted
from .consistency import WITH_LOADS
from .fields import Model, Text
from .member import Member
from .project import Project
from .validation import NEEDS_KEYS, Locate, input_error, unplaced

SHARED_KEYS = tuple(Member.model_fields)
"""A member's key at the top of a design stands for every member that does not give it."""
_DISPLACED = {
    "forces": ("loads", *WITH_LOADS),
    "loads": ("forces",),
    "carries": ("forces", "loads"),
    "span": ("spans",),
    "spans": ("span",),
}
"""Shared keys that a member's own key leaves no room for."""


class Design(Model):
    """Members to check. It takes the keys of a design file, and raises `InputError`.

    Its attributes and methods are internal.
    """

    also_accepts: ClassVar[tuple[str, ...]] = SHARED_KEYS

    format: Literal[1, "1"] = 1
    title: Text | None = None
    project: Project | None = None
    date: datetime.date | None = None
    codes: Annotated[tuple[Text, ...], Field(min_length=1)] | None = None
    members: Annotated[tuple[Member, ...], Field(min_length=1)]

    _locate: Locate | None = PrivateAttr(None)
    _folder: Path = PrivateAttr(Path())

    def __init__(self, /, **keys: Any) -> None:
        self._read(keys, unplaced)

    @classmethod
    def read(cls, keys: object, locate: Locate, folder: Path) -> Self:
        """A design from a file in `folder`, whose problems `locate` can place."""
        design = cls.__new__(cls)
        design._read(keys, locate)
        design._folder = folder
        return design

    def _read(self, keys: object, locate: Locate) -> None:
        if not isinstance(keys, Mapping):
            raise InputError([locate((), msg(NEEDS_KEYS))])
        try:
            super().__init__(**_shared_out(keys))
        except ValidationError as error:
            raise input_error(error, Design, locate) from None
        self._locate = None if locate is unplaced else locate

    @model_validator(mode="after")
    def _fit_together(self) -> Self:
        seen: set[str] = set()
        twins = []
        for i, member in enumerate(self.members):
            if member.name in seen:
                name = quoted(member.name)
                message = msg("Another member is called “{name}”. Rename one.", name=name)
                twins.append((("members", i, "name"), message))
            seen.add(member.name)
        if twins:
            raise Faults(*twins)
        if self.has_load_path:
            from .load_path import faults

            if found := list(faults(self.members)):
                raise Faults(*found)
        return self

    @property
    def has_load_path(self) -> bool:
        """Whether any member carries another."""
        return any(member.carries for member in self.members)

    @property
    def folder(self) -> Path:
        """Where the paths in `codes` start from."""
        return self._folder

    def problem(self, path: KeyPath, message: Message) -> Problem:
        """A problem that a later stage finds, placed in the design's file."""
        return (self._locate or unplaced)(path, message)

    def with_members(self, members: Iterable[Member]) -> Self:
        return self.model_copy(update={"members": tuple(members)})

    def require_complete(self) -> None:
        """Refuse a design that leaves something open for sizing."""
        message = msg("This key is missing. Add it, or let “zelbet size” find it.")
        problems = [
            self.problem(("members", i, *path), message)
            for i, member in enumerate(self.members)
            for path in open_paths(member)
        ]
        if problems:
            raise InputError(problems)


def open_paths(member: Member) -> Iterator[KeyPath]:
    """What a member leaves for sizing to find."""
    for key in member.section.open_keys:
        yield "section", key
    steel: dict[KeyPath, Any] = {("bars",): member.bars}
    if member.loads:
        steel |= {("support_bars",): member.support_bars, ("cross_bars",): member.cross_bars}
        steel |= {("at", name, "bars"): place.bars for name, place in (member.at or {}).items()}
    for path, layers in steel.items():
        for i, layer in enumerate(layers or ()):
            for key in layer.open_keys:
                yield *path, i, key


def _shared_out(keys: Mapping[str, Any]) -> dict[str, Any]:
    """The keys with the shared ones moved into each member. A member's own value replaces one."""
    shared = {key: value for key, value in keys.items() if key in SHARED_KEYS}
    own = {key: value for key, value in keys.items() if key not in shared}
    if shared and isinstance(members := keys.get("members"), list | tuple):
        own["members"] = [
            _inheriting(member, shared) if isinstance(member, Mapping) else member
            for member in members
        ]
    return own


def _inheriting(member: Mapping[str, Any], shared: Mapping[str, Any]) -> dict[str, Any]:
    displaced = {key for own, keys in _DISPLACED.items() if member.get(own) for key in keys}
    return {**{key: value for key, value in shared.items() if key not in displaced}, **member}
