"""Turns pydantic's errors into problems that name the place and the mend."""

import re
from collections.abc import Callable, Iterator
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from ...locales import N_, Message, msg
from ..errors import Fault, Faults, InputError, KeyPath, Problem, dotted, quoted, suggestion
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
            yield from (((*path, *rest), message) for rest, message in cause.faults)
        elif not (detail["type"] == "too_short" and path in inner):  # its items are just wrong
            yield path, _message(detail, model)


def _message(detail: ErrorDetails, model: type[BaseModel]) -> Message:
    kind, context, path = detail["type"], detail.get("ctx", {}), detail["loc"]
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
