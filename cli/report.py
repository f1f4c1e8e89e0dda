"""zelbet report"""

from argparse import Namespace
from functools import partial
from pathlib import Path

from ..checks.engine import check
from ..designs.errors import refusal
from ..designs.readers.loader import load
from ..locales import msg
from ..reports.sheets.check.sheet import check_sheet
from . import output


def run(options: Namespace) -> int:
    options.output = options.output or Path(f"{options.file.stem}.pdf")
    output.require_output(options)
    if options.brief and options.full:
        raise refusal(msg("--brief and --full exclude each other. Give one of them."))
    results = check(load(options.file), options.codes)
    with output.following(results):
        if options.brief:
            from ..reports.sheets.check.brief import brief_sheet

            output.write_sheets(options, partial(brief_sheet, results))
        else:
            output.write_sheets(options, partial(check_sheet, results, full=options.full))
    return 0
