"""zelbet rate"""

from argparse import Namespace
from functools import partial

from ..checks.engine import rules_for
from ..checks.rating import Ratings, each_rating
from ..designs.loader import load
from ..reports.sheets.rate import rating_sheet, rating_summary
from . import output


def run(options: Namespace) -> int:
    output.require_output(options)
    design = load(options.file)
    design.require_complete()
    rules = rules_for(design, options.codes)
    found = output.gathered(each_rating(design, rules), len(design.members), len(rules))
    ratings = Ratings(design, rules, found)
    output.deliver(
        options,
        partial(output.print_results, ratings, options.trace),
        partial(rating_sheet, ratings),
        partial(rating_summary, ratings),
    )
    return 0
