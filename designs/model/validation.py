"""Turns pydantic's errors into problems that name the place and the mend."""

import re
from collections.abc import Callable, Iterator
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ...locales import N_, Message, msg
from ..errors import Fault, Faults, InputError, KeyPath, Problem, dotted, quoted, suggestion
from .fields import NEEDS_ONE_VALUE
from .forms import form_at
from .other_forms import form_to_use

Locate = Callable[[KeyPath, Message], Problem]
"""Puts a message at the place in a file that a path leads to."""

NEEDS_KEYS = N_("This needs keys with values, such as {width: 30 cm}.")
_NEEDS_LIST = N_("This needs a list. Start each item with “- ”, or put them in [ ].")
_PLAIN = {
    "missing": N_("This key is missing. Add it."),
    "model": NEEDS_KEYS,
    "dict": NEEDS_KEYS,
    "tuple": _NEEDS_LIST,
    "list": _NEEDS_LIST,
    "bool": N_("Write true or false."),
    "int": N_("Write a whole number."),
    "float": N_("Write a number."),
    "finite": N_("Write a number."),
    "date": N_("Write the date like 1911-06-15."),
    "string": N_("Write a short text."),
}
_FOR_SEVERAL = {"span": "spans", "strength": "cores"}
"""The keys that take a list in place of these."""


def unplaced(path: KeyPath, message: Message) -> Problem:
    """For data that came from no file."""
    return Problem(message, key=dotted(path))


def input_error(error: ValidationError, model: type[BaseModel], locate: Locate) -> InputError:
    """Every problem of a failed validation, in the order of the file."""
    problems = [locate(path, message) for path, message in faults(error, model)]
    return InputError(sorted(problems, key=lambda problem: problem.line or 0))


def faults(error: ValidationError, model: type[BaseModel]) -> Iterator[Fault]:
    details = error.errors(include_url=False)
    inner = {each["loc"][:i] for each in details for i in range(len(each["loc"]))}
    for detail in details:
        path, cause = detail["loc"], detail.get("ctx", {}).get("error")
        if isinstance(cause, Faults):
            for rest, message in cause.faults:
                one = message.key == NEEDS_ONE_VALUE
                shown = _with_form("one", (*path, *rest), detail["input"], model) if one else None
                yield (*path, *rest), shown or message
        elif not (detail["type"] == "too_short" and path in inner):  # its items are just wrong
            yield path, _message(detail, model)


def _message(detail: ErrorDetails, model: type[BaseModel]) -> Message:
    kind, context, path = detail["type"], detail.get("ctx", {}), detail["loc"]
    if kind.endswith("_type") or kind == "literal_error":
        wanted = kind.split("_")[0]
        if shown := _with_form(wanted, path, detail["input"], model):
            return shown
    if kind == "extra_forbidden":
        if form := form_to_use(path):
            return msg("This key is unknown. {hint}", hint=form)
        hint = suggestion(str(path[-1]), _keys_at(model, path[:-1]))
        return msg("This key is unknown. {hint}", hint=hint)
    if kind == "literal_error":
        text = quoted(detail["input"])
        hint = suggestion(text, re.findall("'([^']*)'", context["expected"]))
        return msg("“{text}” is not possible here. {hint}", text=text, hint=hint)
    if kind.endswith("too_short"):
        return msg("This is empty or too short. Fill it in.")
    if kind.endswith("too_long"):
        return msg("This is too long. The limit is {most}.", most=context["max_length"])
    if kind.startswith(("greater_than", "less_than")):
        signs = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}
        bound = next(f"{sign} {context[key]}" for key, sign in signs.items() if key in context)
        return msg("This is out of range. It must be {bound}.", bound=bound)
    return msg(_PLAIN.get(kind.split("_")[0]) or N_("This value cannot be used here. Check it."))


def _with_form(wanted: str, path: KeyPath, given: object, model: type[BaseModel]) -> Message | None:
    """For a list in place of one value, or the reverse. `wanted` is pydantic's name of a type."""
    listed = isinstance(given, list | tuple)
    form = form_at(path) if "members" in model.model_fields else None
    if isinstance(given, list) and given and path and not form and isinstance(given[0], str):
        form = f"{path[-1]}: {quoted(given[0])}" if _PLAIN.get(wanted) != NEEDS_KEYS else None
    if not form:
        return None
    if wanted in ("tuple", "list"):
        return msg("This needs a list. Write it like “{form}”.", form=form)
    if wanted in ("model", "dict"):
        if listed:
            return msg(
                "This needs keys with values, not a list. Write it like “{form}”.", form=form
            )
        return msg("This needs keys with values. Write it like “{form}”.", form=form)
    if not listed:
        return None
    if path[-1] in _FOR_SEVERAL and not {"load_test", "cast_iron"} & set(path):
        return msg(
            "This needs a single value, not a list. Write it like “{form}”, or “{several}”.",
            form=form,
            several=form_at((_FOR_SEVERAL[str(path[-1])],)),
        )
    return msg("This needs a single value, not a list. Write it like “{form}”.", form=form)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for part in path:
        if part in model.model_fields:
            model = _model_in(model.model_fields[str(part)].annotation) or model
    keys = (field.alias or name for name, field in model.model_fields.items())
    return [*keys, *getattr(model, "also_accepts", ())]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
