"""The steps of a sizing as JSON gives them: with the symbols and units of the first release.

A sheet prints them beside the check's, where these symbols have other meanings.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..working.parts import Part, json_steps
from ..working.steps import Step, renamed
from .symbols import MONEY

_RELEASED_SYMBOLS = {
    "Delta_M": "m",
    "F_0": "F_i",
    "S_h": "K",
    "S_m": "K",
    "a_0": "a",
    "c_b": "c",
    "k_g": "m",
    "psi": "p",
    "q_0": "p",
    "u_min": "u",
    "z_0": "u",
}
_RELEASED_WITHOUT_UNIT = "%", "1/cm"


def released_steps(parts: Iterable[Part]) -> list[dict[str, Any]]:
    return json_steps(part._replace(entries=tuple(map(_released, part.steps))) for part in parts)


def _released(step: Step) -> Step:
    bare = step.unit in _RELEASED_WITHOUT_UNIT or MONEY in step.unit
    return replace(renamed(step, _RELEASED_SYMBOLS), unit="" if bare else step.unit)
