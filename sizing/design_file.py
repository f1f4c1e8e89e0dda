"""The finished design as the text of a design file."""

import os
from pathlib import Path
from typing import Any

import yaml

from ..codes.rule_sets.loader import shipped_ids
from ..designs.errors import InputError
from ..designs.model.arrivals import without_arrivals
from ..locales import msg
from .result import Sizings


def design_text(sizings: Sizings, code: str, folder: Path) -> str:
    """`code` is the id or the path of the one rule set, and `folder` is where the file will lie.

    Raises `InputError` unless every member passes.
    """
    design = sizings.design
    unfinished = msg("No design of this member passes, so no file is written.")
    problems = [
        design.problem(("members", i), message)
        for i, sized in enumerate(sizings)
        if sized.reason
        for message in (unfinished, *sized.advice)
    ]
    if problems:
        raise InputError(problems)
    keys: dict[str, Any] = {
        "title": design.title,
        "project": design.project and design.project.model_dump(exclude_none=True),
        "date": design.date,
        "codes": [code if code in shipped_ids() else _seen_from(folder, Path(code))],
        "members": [
            without_arrivals(s.member).model_dump(mode="json", exclude_defaults=True, by_alias=True)
            for s in sizings
            if s.member
        ],
    }
    return yaml.safe_dump(
        {key: value for key, value in keys.items() if value},
        allow_unicode=True,
        sort_keys=False,
        default_flow_style=None,
        width=100,
    )


def _seen_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return str(path.resolve())
