"""zelbet new"""

import os
from argparse import Namespace
from pathlib import Path

from ..designs.errors import refusal
from ..designs.starter import starter_yaml, write_starter_schedule
from ..locales import msg
from . import output


def run(options: Namespace) -> int:
    lang, is_schedule = options.words.code, options.kind == "schedule"
    path: Path | None = options.output or (Path("schedule.xlsx") if is_schedule else None)
    if path is None:
        print(starter_yaml(options.kind, lang), end="")
        return 0
    if os.path.lexists(path):
        raise refusal(msg("This file exists already. Give another name."), path)
    if is_schedule:
        write_starter_schedule(path, lang)
    else:
        output.require_suffix(path, (".yaml", ".yml"))
        output.write_text(path, starter_yaml(options.kind, lang))
    output.announce(path, options)
    return 0
