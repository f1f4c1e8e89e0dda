"""zelbet size"""

from argparse import Namespace
from functools import partial

from ..checks.engine import rules_for
from ..codes.rule_sets.loader import shipped_ids
from ..designs.errors import refusal
from ..designs.model.design import Design
from ..designs.readers.loader import load
from ..locales import msg
from ..reports.sheets.sizing.sheet import sizing_sheet
from ..reports.sheets.sizing.summary import sizing_summary
from ..sizing.design_file import design_text
from ..sizing.engine import each_sizing
from ..sizing.result import Sizings
from . import output

_DESIGN_SUFFIXES = ".yaml", ".yml"


def run(options: Namespace) -> int:
    output.require_output(options, (*output.SHEET_SUFFIXES, *_DESIGN_SUFFIXES))
    design = load(options.file)
    rules = rules_for(design, options.codes)
    as_design = options.output and options.output.suffix.lower() in _DESIGN_SUFFIXES
    if as_design and len(rules) > 1:
        message = msg("A finished design is for one regulation. Name it with --code.")
        raise refusal(message, options.output)
    found = output.followed(each_sizing(design, rules), len(design.members), len(rules))
    sizings = Sizings(design, rules, found)
    if as_design:
        _write_design(options, sizings)
        return 0
    output.deliver(
        options,
        partial(sizings.to_dict, options.trace),
        partial(sizing_sheet, sizings, full=options.full),
        partial(sizing_summary, sizings, trace=options.trace, full=options.full),
    )
    return 0


def _write_design(options: Namespace, sizings: Sizings) -> None:
    code = options.codes[0] if options.codes else _own_code(sizings.design)
    output.write_text(options.output, design_text(sizings, code, options.output.parent))
    output.announce(options.output, options)
    if options.json:
        output.print_json(sizings.to_dict(options.trace))


def _own_code(design: Design) -> str:
    """A path in the file runs from the file's folder."""
    code = (design.codes or shipped_ids())[0]
    return code if code in shipped_ids() else str(design.folder / code)
