"""The sheet for any kind of result."""

from .checks.comparison import Comparison
from .checks.engine import Results
from .checks.rating import Ratings
from .checks.result import Result
from .designs.errors import quoted, refusal, suggestion
from .locales import LANGUAGES, Language, language, msg
from .reports.sheet import Sheet
from .reports.sheets.check import check_sheet
from .reports.sheets.compare import brief_sheet, comparison_sheet
from .reports.sheets.rate import rating_sheet


def sheet(
    result: Result | Results | Comparison | Ratings, lang: str = "en", *, brief: bool = False
) -> Sheet:
    """The sheet for what `check`, `compare` or `rate` returned, or for one result of a check.

    `brief` gives a check one page a member.
    """
    words = words_for(lang)
    if isinstance(result, Result):
        detail = result.detail
        result = Results(detail.design.with_members([detail.member]), [detail.rules])
    if isinstance(result, Results):
        return (brief_sheet if brief else check_sheet)(result, words)
    if isinstance(result, Comparison):
        return comparison_sheet(result.results, words)
    if isinstance(result, Ratings):
        return rating_sheet(result, words)
    raise TypeError(f"there is no sheet for a {type(result).__name__}")


def words_for(lang: str) -> Language:
    if lang not in LANGUAGES:
        hint = suggestion(str(lang), LANGUAGES)
        raise refusal(msg("There is no language “{lang}”. {hint}", lang=quoted(lang), hint=hint))
    return language(lang)
