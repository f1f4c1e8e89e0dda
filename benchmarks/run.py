"""Times zelbet beside its peers, in one run on one machine. See docs/performance.md."""

import compileall
import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from peer import seconds_per_section
from surveys import write_survey

from zelbet.mechanics.section import sections, solve

ROOT = Path(__file__).parents[1]
ZELBET = str(Path(sys.executable).with_name("zelbet"))
IMPORTS = "import numpy, pydantic, yaml, babel, reportlab.platypus"
CODES = 4


def process(*command):
    """Wall seconds and peak MB of one run."""
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        sys.exit(f"failed: {command}")
    return time.perf_counter() - start, usage.ru_maxrss / (
        2**20 if sys.platform == "darwin" else 2**10
    )


def best(runs, *commands):
    """The best run of each command. They take turns, so that they meet the same machine."""
    rounds = [[process(*command) for command in commands] for _ in range(runs)]
    return [min(each) for each in zip(*rounds, strict=True)]


def solver():
    chance, count = np.random.default_rng(1), 100_000
    width, depth = chance.uniform(30, 200, count), chance.uniform(30, 90, count)
    section = sections(
        width,
        depth,
        chance.uniform(5, 40, (2, count)),
        [0.08 * depth, 0.92 * depth],
        web=width * chance.uniform(0.2, 0.9, count),
        flange=depth * chance.uniform(0.15, 0.3, count),
    )
    axial = chance.uniform(5e3, 6e4, count)
    moment = axial * depth * chance.uniform(-1.5, 1.5, count)
    times = []
    for _ in range(5):
        start = time.perf_counter()
        found = solve(section, moment, axial, n=15)
        times.append((time.perf_counter() - start) / count)
    return min(times), seconds_per_section(section, moment, axial, found, count=200)


def row(what, measured, ratio, target):
    print(f"| {what} | {measured} | {ratio} | {target} |", flush=True)


def main(folder):
    # An installed package has its bytecode, as the peers do.
    for layer in ROOT.glob("*/__init__.py"):
        compileall.compile_dir(layer.parent, quiet=1)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Measured | Ratio | Target |\n|---|---|---|---|")
    own, peer = solver()
    measured = f"{own * 1e6:.2f} µs a section; structuralcodes {peer * 1e3:.1f} ms"
    row("Solver, 100,000 sections", measured, f"{peer / own:,.0f} × faster", "2,000")

    surveys = {n: write_survey(folder / f"{n}.csv", n) for n in (50, 500, 10_000, 100_000)}
    checks = [(ZELBET, "check", surveys[n], "-o", folder / "out.csv") for n in (10_000, 100_000)]
    (small, _), (large, memory) = best(3, *checks)
    each = large / 100_000 / CODES
    measured = f"{large:.1f} s, {each * 1e6:.0f} µs a member and code"
    row("CSV to CSV, 100,000 rows", measured, f"{peer / each:.0f} × faster", "200")
    row("Its peak memory", f"{memory:.0f} MB", "", "1 GB")
    row("Against 10,000 rows", f"{small:.2f} s", f"{large / small:.1f} × as long", "12")

    def report(design):
        return ZELBET, "report", design, "--lang", "pl", "-o", folder / "out.pdf"

    (sheet, _), (imports, _) = best(
        15, report(ROOT / "examples/beam.yaml"), (sys.executable, "-c", IMPORTS)
    )
    measured = f"{sheet:.2f} s; the imports alone {imports:.2f} s"
    row("One member's PDF, cold", measured, f"{sheet / imports:.2f} × as long", "2")
    (few, _), (many, _) = best(2, report(surveys[50]), report(surveys[500]))
    row(
        "PDF of 500 members",
        f"{many:.0f} s; 50 members {few:.1f} s",
        f"{many / few:.1f} × as long",
        "12",
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
