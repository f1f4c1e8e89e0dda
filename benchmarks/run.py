"""Times zelbet beside its peers, in one run on one machine. See docs/performance.md."""

import argparse
import compileall
import os
import platform
import subprocess
import sys
import tempfile
import time
from functools import cache, partial
from pathlib import Path
from statistics import mean
from typing import NamedTuple

import numpy as np
from chains import chains, typed_in, write_design
from peer import seconds_per_section
from surveys import three_span_beams, write_beams, write_survey

import zelbet
from zelbet.mechanics.section import sections, solve

ROOT = Path(__file__).parents[1]
ZELBET = str(Path(sys.executable).with_name("zelbet"))
IMPORTS = "import numpy, pydantic, yaml, babel, reportlab.platypus"
CODES = 4
PEER_SECONDS = 3
RSS_UNITS_IN_A_MEGABYTE = 2**20 if sys.platform == "darwin" else 2**10


class Run(NamedTuple):
    seconds: float
    """On the wall clock."""
    peak_megabytes: float


def timed(*command):
    start = time.perf_counter()
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
        sys.exit(f"failed: {command}")
    return Run(time.perf_counter() - start, usage.ru_maxrss / RSS_UNITS_IN_A_MEGABYTE)


def best(runs, *commands):
    """The best run of each command. They take turns, so that they meet the same machine."""
    rounds = [[timed(*command) for command in commands] for _ in range(runs)]
    return [min(each) for each in zip(*rounds, strict=True)]


def beside(peer, runs, *commands):
    """The mean time of the peer, and the mean run of each command.

    A shared machine changes its speed from second to second, so the peer runs before each command.
    """
    peers, rounds = [], []
    for _ in range(runs):
        rounds.append([])
        for command in commands:
            end = time.perf_counter() + PEER_SECONDS
            while time.perf_counter() < end:
                peers.append(peer())
            rounds[-1].append(timed(*command))
    columns = (zip(*each, strict=True) for each in zip(*rounds, strict=True))
    return mean(peers), [Run(mean(seconds), max(memory)) for seconds, memory in columns]


@cache
def section_times():
    """zelbet's seconds a section, and a function that measures structuralcodes'."""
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
    return min(times), partial(seconds_per_section, section, moment, axial, found, count=200)


def print_row(what, measured, ratio, target):
    print(f"| {what} | {measured} | {ratio} | {target} |", flush=True)


def solver(_):
    own, measure_peer = section_times()
    peer = measure_peer()
    measured = f"{own * 1e6:.2f} µs a section; structuralcodes {peer * 1e3:.1f} ms"
    print_row("Solver, 100,000 sections", measured, f"{peer / own:,.0f} × faster", "2,000")


def survey(folder):
    _, measure_peer = section_times()
    surveys = [write_survey(folder / f"{n}.csv", n) for n in (10_000, 100_000)]
    checks = [(ZELBET, "check", each, "-o", folder / "out.csv") for each in surveys]
    peer, [(small, _), (large, memory)] = beside(measure_peer, 3, *checks)
    each = large / 100_000 / CODES
    measured = f"{large:.1f} s, {each * 1e6:.0f} µs a member and code"
    measured += f"; structuralcodes {peer * 1e3:.1f} ms"
    print_row("CSV to CSV, 100,000 rows", measured, f"{peer / each:.0f} × faster", "200")
    print_row("Its peak memory", f"{memory:.0f} MB", "", "1 GB")
    print_row("Against 10,000 rows", f"{small:.2f} s", f"{large / small:.1f} × as long", "12")


def beams(folder, many=20_000, few=2_000, rated=1_000, compared=48):
    from envelopes import seconds_per_envelope  # the other parts run without PyCBA

    files = {n: write_beams(folder / f"beams-{n}.csv", n) for n in (many, few, rated, compared)}
    results = zelbet.check(zelbet.load(files[compared]), "austria-1911")
    measure_peer = partial(seconds_per_envelope, list(three_span_beams(compared)), results)

    def against_peer(what, peer, seconds, count, target):
        each = seconds / count / CODES
        measured = f"{seconds:.1f} s, {each * 1e6:,.0f} µs a member and code"
        measured += f"; PyCBA {peer * 1e3:.1f} ms"
        print_row(what, measured, f"{peer / each:.1f} × faster", target)

    checks = [(ZELBET, "check", files[n], "-o", folder / "out.csv") for n in (few, many)]
    peer, [(small, _), (large, memory)] = beside(measure_peer, 3, *checks)
    against_peer(f"Three spans, CSV to CSV, {many:,} rows", peer, large, many, "20")
    print_row("Its peak memory", f"{memory:.0f} MB", "", "1 GB")
    print_row(f"Against {few:,} rows", f"{small:.2f} s", f"{large / small:.1f} × as long", "12")
    rate = ZELBET, "rate", files[rated]
    peer, [(as_json, _), (as_table, _)] = beside(measure_peer, 3, (*rate, "--json"), rate)
    against_peer(f"Three spans, rating {rated:,} rows, as JSON", peer, as_json, rated, "2")
    against_peer("The same as a table", peer, as_table, rated, "2")


def carries(folder, count=1_000):
    members = chains(count)
    files = [
        write_design(folder / f"{i}.yaml", x) for i, x in enumerate((members, typed_in(members)))
    ]
    (carried, _), (typed, _) = best(
        3, *[(ZELBET, "check", x, "-o", folder / "out.csv") for x in files]
    )
    measured = f"{carried:.2f} s; typed in {typed:.2f} s"
    print_row(
        f"{count:,} members in chains five deep", measured, f"{carried / typed:.2f} × as long", "3"
    )
    designs = list(map(zelbet.load, files))
    rounds = [list(map(seconds_to_verdict, designs)) for _ in range(5)]
    carried, typed = map(min, zip(*rounds, strict=True))
    measured = f"{carried:.2f} s; typed in {typed:.2f} s"
    print_row(
        "The same without reading and writing", measured, f"{carried / typed:.2f} × as long", "3"
    )


def seconds_to_verdict(design):
    start = time.perf_counter()
    assert zelbet.check(design).verdict
    return time.perf_counter() - start


def sheets(folder):
    def report(design):
        return ZELBET, "report", design, "--lang", "pl", "-o", folder / "out.pdf"

    (sheet, _), (imports, _) = best(
        15, report(ROOT / "examples/beam.yaml"), (sys.executable, "-c", IMPORTS)
    )
    measured = f"{sheet:.2f} s; the imports alone {imports:.2f} s"
    print_row("One member's PDF, cold", measured, f"{sheet / imports:.2f} × as long", "2")
    surveys = [write_survey(folder / f"{n}.csv", n) for n in (50, 500)]
    (few, _), (many, _) = best(2, *map(report, surveys))
    print_row(
        "PDF of 500 members",
        f"{many:.0f} s; 50 members {few:.1f} s",
        f"{many / few:.1f} × as long",
        "12",
    )
    floors = [write_beams(folder / f"beams-{n}.csv", n) for n in (10, 100)]
    (few, _), (many, memory) = best(2, *map(report, floors))
    measured = f"{many:.0f} s; 10 beams {few:.1f} s"
    print_row("PDF of 100 three-span beams", measured, f"{many / few:.1f} × as long", "12")
    print_row("Its peak memory", f"{memory:.0f} MB", "", "400 MB")


PARTS = {part.__name__: part for part in (solver, survey, beams, carries, sheets)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    listed = ", ".join(PARTS)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{listed}. Default: all")
    names = parser.parse_args().parts or PARTS
    if unknown := [name for name in names if name not in PARTS]:
        parser.error(f"there is no part {unknown[0]!r}. Choose from {listed}")
    # An installed package has its bytecode, as the peers do.
    compileall.compile_dir(ROOT, maxlevels=0, quiet=1)
    for layer in ROOT.glob("*/__init__.py"):
        compileall.compile_dir(layer.parent, quiet=1)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Measured | Ratio | Target |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for name in names:
            PARTS[name](Path(scratch))


if __name__ == "__main__":
    main()
