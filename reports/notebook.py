"""What a notebook shows for a result."""

from collections.abc import Sized
from typing import Any

from ..checks.comparison import Comparison
from .any_result import sheet

_MOST_RESULTS = 200
"""A sheet opens with a conclusion on all of them, and a notebook should not wait for more."""


def result_html(result: Any) -> str:
    """Never the sheet of some of the members, whose conclusion could be taken for that of all."""
    found = result.results if isinstance(result, Comparison) else result
    if isinstance(found, Sized) and len(found) > _MOST_RESULTS:
        return (
            f"<p>{len(found):,} results are too many to show here. "
            "<code>zelbet.sheet()</code> gives their sheet.</p>"
        )
    return sheet(result)._repr_html_()
