"""zelbet capacity"""

from argparse import Namespace
from functools import partial

from ..checks.capacity.engine import each_capacity
from ..checks.capacity.result import Capacities
from ..checks.engine import rules_for
from ..designs.loader import load
from ..reports.sheets.capacity import capacity_sheet, capacity_summary
from . import output


def run(options: Namespace) -> int:
    output.require_output(options)
    design = load(options.file)
    found = Capacities(design, rules_for(design, options.codes), options.method, ())
    with output.progress(len(design.members)) as reached:
        for capacity in each_capacity(design, found.method, found.rules):
            found.append(capacity)
            reached(len(found) // len(found.rules))
    output.deliver(
        options,
        partial(found.to_dict, options.trace),
        partial(capacity_sheet, found),
        partial(capacity_summary, found, trace=options.trace),
    )
    return 0
