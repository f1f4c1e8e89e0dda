"""Numbers as the JSON results hold them."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any


@lru_cache(maxsize=1024)  # limits and places recur through a result
def tidy(value: float | None) -> float | None:
    """Finite, and without the noise of its last bits."""
    if value is None or not math.isfinite(value):
        return None
    return float(f"{value:.10g}") + 0  # adding 0 turns −0.0 into 0.0


def tidied(values: Mapping[str, float]) -> dict[str, Any]:
    return {key: tidy(value) for key, value in values.items()}
