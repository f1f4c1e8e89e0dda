"""Steel that nobody has opened up."""

from collections.abc import Callable
from difflib import get_close_matches
from enum import Enum
from typing import Any, Final, Literal

from pydantic import GetPydanticSchema
from pydantic_core import core_schema

from ...locales import msg
from ..errors import Faults, quoted


class Unknown(Enum):
    """It is false, since no steel can be counted on. Only `is None` means that there is none."""

    UNKNOWN = "unknown"

    def __bool__(self) -> Literal[False]:
        return False


UNKNOWN: Final = Unknown.UNKNOWN


def or_unknown(known: Any) -> GetPydanticSchema:
    """A field of this type, or the word. A union would report each fault once for either."""

    def schema(_: Any, handler: Any) -> core_schema.CoreSchema:
        inner = handler.generate_schema(known)
        written = core_schema.wrap_serializer_function_ser_schema(_write, schema=inner)
        return core_schema.no_info_wrap_validator_function(_read, inner, serialization=written)

    return GetPydanticSchema(
        schema, lambda core, handler: {"anyOf": [handler(core), {"const": UNKNOWN.value}]}
    )


def _read(value: object, as_known: Callable[[object], object]) -> object:
    if isinstance(value, str):
        if value.lower() == UNKNOWN.value:
            return UNKNOWN
        if value.lower() in ("none", "no"):
            raise Faults(msg("Where there is no such steel, leave this key out."))
        if get_close_matches(quoted(value).lower(), [UNKNOWN.value]):
            raise Faults(msg("Did you mean “{word}”?", word=UNKNOWN.value))
    return value if value is UNKNOWN else as_known(value)


def _write(value: object, as_known: Callable[[object], object]) -> object:
    return UNKNOWN.value if value is UNKNOWN else as_known(value)
