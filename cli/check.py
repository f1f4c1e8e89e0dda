"""zelbet check"""

from argparse import Namespace

from ..checks.engine import check
from ..designs.readers.loader import load
from ..reports.sheets.check.terminal import check_terminal
from . import output

_STATUSES = {"pass": 0, "fail": 1, "incomplete": 3}


def run(options: Namespace) -> int:
    output.require_output(options, (".csv", ".xlsx"))
    results = check(load(options.file), options.codes)
    with output.following(results):
        if options.output:
            from ..reports.export import write_results

            write_results(results, options.output, options.words.code)
            output.announce(options.output, options)
        if options.json:
            output.print_results(results, len(results), options.trace)
        elif not options.output:
            shown = check_terminal(results, options.words, full=options.full, trace=options.trace)
            output.show(shown)
        return _STATUSES[results.verdict]
