"""The JSON Schema of a design file, for editors."""

import re
from typing import Any

from .model.design import Design
from .model.member_keys import BOTH_ENDS

Schema = dict[str, Any]

_NUMBER = {"type": "number"}
# An editor's YAML parser gives these a type that zelbet's, which keeps all text, does not.
_ALSO = {
    "boolean": {"enum": ["yes", "no", "true", "false", "on", "off"]},
    "integer": {"type": "string", "pattern": "^[0-9]+$"},
}


def design_schema() -> Schema:
    """The keys and the forms of their values. Units and sizes are checked only on loading."""
    schema = Design.model_json_schema()
    for model in (schema, *schema["$defs"].values()):
        model["properties"] = {key: _as_typed(each) for key, each in model["properties"].items()}
    member = schema["$defs"]["Member"]
    keys = member["properties"]
    keys["ends"] = {"anyOf": [keys["ends"], {"enum": list(BOTH_ENDS)}], "default": "simple"}
    keys["concrete"] = {"anyOf": [keys["concrete"], {"const": "unknown"}]}
    schema["properties"] |= {key: {"$ref": f"#/$defs/Member/properties/{key}"} for key in keys}
    # A member must have one of these keys unless it stands at the top.
    schema["allOf"] = [
        {
            "if": {"not": {"required": [key]}},
            "then": {"properties": {"members": {"items": {"required": [key]}}}},
        }
        for key in member.pop("required")
    ]
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "zelbet design",
        "description": "Slabs, beams and columns. A member's key at the top stands for all.",
    }


def _as_typed(value: Schema) -> Schema:
    """A field's schema, widened to what a file may hold for it."""
    value = {key: each for key, each in value.items() if key != "title"}
    if "anyOf" in value:
        return value | {"anyOf": [_as_typed(each) for each in value["anyOf"]]}
    if "items" in value:
        return value | {"items": _as_typed(value["items"])}
    kind, examples = value.get("type", ""), value.get("examples", ())
    if kind in _ALSO:
        return {"anyOf": [value, _ALSO[kind]]}
    if kind == "string" and "minLength" in value:  # a name such as 12, or no
        return value | {"type": ["string", "number", "boolean"]}
    if examples and re.fullmatch("[0-9.:]+", examples[0]):  # YAML 1.1 reads 1:4 as 64
        return {"anyOf": [value, _NUMBER]}
    if examples:
        return value | {"pattern": r"[^0-9\s.,+-]"}  # more than a number: it needs a unit
    return value
