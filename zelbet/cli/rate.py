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
    ratings = Ratings(design, rules_for(design, options.codes), ())
    with output.progress(len(design.members)) as reached:
        for rating in each_rating(design, ratings.rules):
            ratings.append(rating)
            reached(len(ratings) // len(ratings.rules))
    output.deliver(
        options,
        partial(ratings.to_dict, options.trace),
        partial(rating_sheet, ratings),
        partial(rating_summary, ratings),
    )
    return 0
