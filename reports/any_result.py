"""The sheet for any kind of result."""

from typing import TYPE_CHECKING

from ..checks.comparison import Comparison
from ..checks.engine import Results
from ..checks.ratings import Ratings
from ..checks.results.result import Result
from ..designs.errors import words_for
from .sheet import Sheet
from .sheets.check.brief import brief_sheet
from .sheets.check.sheet import check_sheet
from .sheets.compare.sheet import comparison_sheet
from .sheets.rate.sheet import rating_sheet

if TYPE_CHECKING:
    from ..capacity.result import Capacities
    from ..sizing.result import Sizings


def sheet(
    result: "Result | Results | Comparison | Ratings | Sizings | Capacities",
    lang: str = "en",
    *,
    brief: bool = False,
    full: bool = False,
) -> Sheet:
    """The sheet for what `check`, `compare`, `rate`, `size` or `capacity` returned.

    It also takes one result of a check. `brief` gives a check one page a member. `full` works
    every section, and not only those that govern.
    """
    words = words_for(lang)
    if isinstance(result, Result):
        detail = result.detail
        result = Results(detail.design.with_members([detail.member]), [detail.rules])
    if isinstance(result, Results):
        return brief_sheet(result, words) if brief else check_sheet(result, words, full)
    if isinstance(result, Comparison):
        return comparison_sheet(result.results, words, full)
    if isinstance(result, Ratings):
        return rating_sheet(result, words, full)
    from ..sizing.result import Sizings
    from .sheets.sizing.sheet import sizing_sheet

    if isinstance(result, Sizings):
        return sizing_sheet(result, words, full)
    from ..capacity.result import Capacities
    from .sheets.capacity.sheet import capacity_sheet

    if isinstance(result, Capacities):
        return capacity_sheet(result, words, full)
    raise TypeError(f"there is no sheet for a {type(result).__name__}")
